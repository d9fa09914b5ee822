import type { Agent, CodingRun } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { SquareTerminal } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePages } from '../data/queries.ts';
import { useParam } from '../data/search.ts';
import { Badge, Status } from '../ui/badge.tsx';
import { classes, usd } from '../ui/format.ts';
import { Section } from '../ui/page.tsx';
import { Empty, Loaded, More } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';
import { Run } from './run.tsx';

/** An agent's runs of Claude Code, beside the chosen one, which by default is the newest. */
export function CodingRuns({ agent }: { agent: Agent }): ReactNode {
  const runs = usePages('listCodingRuns', { id: agent.id, limit: 20 });
  const [chosen = runs.data?.[0]?.id] = useParam('run');
  return (
    <Loaded query={runs}>
      {(items) =>
        chosen === undefined ? (
          <Empty icon={SquareTerminal} title="It has not run Claude Code">
            {agent.kind === 'external'
              ? 'Its runs on a satellite show here.'
              : 'An agent whose soul has the capability claude_code can hand it a coding job.'}
          </Empty>
        ) : (
          <div className="grid gap-6 xl:grid-cols-[20rem_minmax(0,1fr)]">
            <Section title="Runs">
              <div className="card max-h-56 overflow-y-auto xl:max-h-[70vh]">
                <ul aria-label="Runs" className="divide-y">
                  {items.map((run) => (
                    <Row key={run.id} run={run} isChosen={run.id === chosen} />
                  ))}
                </ul>
                <More pages={runs} />
              </div>
            </Section>
            <Run key={chosen} id={chosen} />
          </div>
        )
      }
    </Loaded>
  );
}

function Row({ run, isChosen }: { run: CodingRun; isChosen: boolean }): ReactNode {
  const { id, agent_id, prompt, status, plan, model, cost_usd, created_at } = run;
  return (
    <li>
      <Link
        to="/agents/$id"
        params={{ id: agent_id }}
        search={{ tab: 'claude-code', run: id }}
        replace
        aria-current={isChosen || undefined}
        className={classes(
          'block space-y-1 border-l-2 px-3 py-2.5',
          isChosen ? 'border-accent bg-sunken' : 'border-transparent hover:bg-sunken',
        )}
      >
        <span className="flex items-center gap-2">
          <span className="min-w-0 flex-1 truncate font-medium">{prompt.slice(0, 200)}</span>
          {plan && <Badge>Plan</Badge>}
          <Status status={status} />
        </span>
        <span className="flex gap-3 text-xs text-muted tabular-nums">
          <span className="min-w-0 flex-1 truncate">{model}</span>
          <span>{cost_usd === null ? 'cost unknown' : usd(cost_usd)}</span>
          <Time at={created_at} />
        </span>
      </Link>
    </li>
  );
}
