import type { Turn } from '@rookery/client';
import { Link, useParams } from '@tanstack/react-router';
import { Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAgentPlace } from '../agents/agent-place.ts';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { useDeltas } from '../data/deltas.ts';
import { useRights } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { Status } from '../ui/badge.tsx';
import { Button, buttonLook } from '../ui/button.tsx';
import { Code, Fold } from '../ui/code.tsx';
import { cacheHits, compact, cost, count, duration, inputTokens } from '../ui/format.ts';
import { Markdown } from '../ui/markdown.tsx';
import { Figures, Page, Section } from '../ui/page.tsx';
import { Loaded, None, Notice } from '../ui/states.tsx';
import { fullTime } from '../ui/time.tsx';
import { causeLabel, isOpen } from './steps.tsx';
import { Timeline } from './timeline.tsx';
import { lengthOf } from './turns-table.tsx';
import { Waiting } from './waiting.tsx';

export default function TurnPage(): ReactNode {
  const { id = '' } = useParams({ strict: false });
  const query = useApi('getTurn', { id });
  const known = query.data;
  const { operate } = useRights();
  const stop = useAction(() => api.cancelTurn({ id }), { done: 'The turn is stopped.' });
  useDeltas(known?.agent_id);
  return (
    <Page
      title={known ? `${causeLabel(known.cause)} turn` : 'Turn'}
      parent={useAgentPlace(known?.agent_id)}
      badge={known && <Status status={known.status} />}
      actions={
        known && (
          <>
            <Link to="/threads/$id" params={{ id: known.thread_id }} className={buttonLook()}>
              Open the thread
            </Link>
            {operate && isOpen(known) && (
              <Button icon={Square} busy={stop.isPending} onClick={() => stop.mutate()}>
                Stop
              </Button>
            )}
          </>
        )
      }
    >
      <Loaded query={query}>{(turn) => <Body turn={turn} />}</Loaded>
    </Page>
  );
}

function Body({ turn }: { turn: Turn }): ReactNode {
  const { usage, error, waiting_for, recoveries, response } = turn;
  const timeline = useApi('getTurnTimeline', { id: turn.id });
  const length = lengthOf(turn);
  return (
    <>
      <Figures
        figures={{
          Time: length === undefined ? '–' : duration(length),
          'Tokens in': compact(inputTokens(usage)),
          'Tokens out': compact(usage.output_tokens),
          'Cache hits': cacheHits(usage),
          Cost: cost(usage),
        }}
      />
      {error && <Notice tone={turn.status === 'failed' ? 'bad' : 'info'}>{error}</Notice>}
      {turn.flags.includes('suspected_injection') && (
        <Notice tone="warn">
          Text that a tool fetched in this turn looked like a prompt injection. Check what the agent
          did after reading it.
        </Notice>
      )}
      {waiting_for && <Waiting turn={turn} />}
      {recoveries > 0 && (
        <Notice tone="info">
          It was taken over {count(recoveries, 'time')} from a worker that died.
        </Notice>
      )}
      <Section title="Why it woke" aside={fullTime(turn.created_at)}>
        <Code>{turn.input}</Code>
        {timeline.data?.briefing && (
          <Fold
            summary={<span className="text-muted">The whole message, as the model got it</span>}
          >
            <Code>{timeline.data.briefing}</Code>
          </Fold>
        )}
      </Section>
      <Section title="Timeline" aside={turn.soul_version && `Soul version ${turn.soul_version}`}>
        <Loaded query={timeline}>
          {({ steps }) =>
            steps.length === 0 ? (
              <None>It has made no call.</None>
            ) : (
              <Timeline steps={steps} running={turn.status === 'running'} />
            )
          }
        </Loaded>
      </Section>
      {response && (
        <Section title="Response">
          <Markdown>{response}</Markdown>
        </Section>
      )}
    </>
  );
}
