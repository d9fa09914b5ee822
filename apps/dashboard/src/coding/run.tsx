import type { CodingRunOutput } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { useRights } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { Button } from '../ui/button.tsx';
import { Code } from '../ui/code.tsx';
import { duration, unmasked } from '../ui/format.ts';
import { Markdown } from '../ui/markdown.tsx';
import { Section } from '../ui/page.tsx';
import { Loaded, Notice } from '../ui/states.tsx';
import { Terminal } from './terminal.tsx';

type Props = { run: CodingRunOutput };

export function Run({ id }: { id: string }): ReactNode {
  return (
    <div className="min-w-0 space-y-6">
      <Loaded query={useApi('getCodingRun', { id })}>
        {(run) => (
          <>
            <Section title="Output" aside={<Actions run={run} />}>
              <Terminal lines={run.lines} running={run.status === 'running'} />
            </Section>
            <Result run={run} />
            <Section title="The job that it was given">
              <Code>{run.prompt}</Code>
            </Section>
          </>
        )}
      </Loaded>
    </div>
  );
}

function Actions({ run: { turn_id, status, created_at, ended_at } }: Props): ReactNode {
  const { operate } = useRights();
  const stop = useAction((id: string) => api.cancelTurn({ id }), { done: 'The turn is stopped.' });
  return (
    <>
      {ended_at && `Took ${duration(Math.max(0, Date.parse(ended_at) - Date.parse(created_at)))} ·`}
      {turn_id ? (
        <Link to="/turns/$id" params={{ id: turn_id }} className="link">
          Open the turn
        </Link>
      ) : (
        <span>On a satellite</span>
      )}
      {operate && turn_id && status === 'running' && (
        <Button
          icon={Square}
          className="-my-1 ml-1 h-7! text-ink"
          busy={stop.isPending}
          onClick={() => stop.mutate(turn_id)}
        >
          Stop
        </Button>
      )}
    </>
  );
}

function Result({ run: { status, plan, result, turn_id } }: Props): ReactNode {
  if (status === 'failed') return <Notice tone="bad">{unmasked(result || 'It failed.')}</Notice>;
  if (status === 'cancelled') {
    return (
      <Notice tone="info">
        It was stopped{turn_id && ' with its turn'}. What it had changed stays.
      </Notice>
    );
  }
  if (!result) return null;
  return (
    <Section title={plan ? 'Its plan' : 'Its result'}>
      <div className="card p-3.5">
        <Markdown>{result}</Markdown>
      </div>
    </Section>
  );
}
