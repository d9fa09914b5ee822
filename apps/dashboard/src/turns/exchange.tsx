import type { Turn } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { LoaderCircle } from 'lucide-react';
import { memo, useState, type ReactNode } from 'react';
import { useStreamedText } from '../data/deltas.ts';
import { useApi } from '../data/queries.ts';
import { Code, Fold } from '../ui/code.tsx';
import { compact, cost, tokens } from '../ui/format.ts';
import { AgentName } from '../ui/links.tsx';
import { Markdown } from '../ui/markdown.tsx';
import { Notice } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';
import { causeLabel, isOpen, ToolCall } from './steps.tsx';
import { Waiting } from './waiting.tsx';

interface Props {
  turn: Turn;
  /** Several agents speak in the conversation. */
  named: boolean;
}

/** One turn of a conversation: what woke the agent, and what it said and did. */
export const Exchange = memo(function Exchange({ turn, named }: Props): ReactNode {
  const { id, cause, input, status, usage } = turn;
  return (
    <li className="space-y-3">
      {cause === 'message' ? (
        <p className="ml-auto w-fit max-w-[85%] rounded-2xl rounded-br-md bg-hover px-3.5 py-2 text-base whitespace-pre-wrap">
          {input}
        </p>
      ) : (
        <Fold
          className="rounded-lg border border-dashed text-muted"
          summary={
            <>
              <span className="shrink-0 font-medium">{causeLabel(cause)}</span>
              <span className="truncate">{input.slice(0, 200)}</span>
            </>
          }
        >
          <div className="px-3 pb-3">
            <Code>{input}</Code>
          </div>
        </Fold>
      )}
      {named && (
        <p className="mb-1 text-xs font-semibold text-accent">
          <AgentName id={turn.agent_id} />
        </p>
      )}
      <Answer turn={turn} />
      {status === 'failed' && <Notice tone="bad">{turn.error}</Notice>}
      {status === 'waiting' && <Waiting turn={turn} />}
      <p className="flex flex-wrap items-center gap-x-2 text-xs text-muted">
        {(status === 'queued' || status === 'running') && (
          <span className="flex items-center gap-1.5">
            <LoaderCircle className="size-3.5 animate-spin" />
            {status === 'queued' ? 'Queued' : 'Working'}
          </span>
        )}
        {status === 'cancelled' && <span className="font-medium">Stopped.</span>}
        {!isOpen(turn) && (
          <Link to="/turns/$id" params={{ id }} className="py-1 hover:text-ink hover:underline">
            <Time at={turn.created_at} />
            {usage.model_calls > 0 &&
              ` · ${compact(tokens(usage))} tokens · ${usage.cost_usd === null ? 'cost ' : ''}${cost(usage)}`}
          </Link>
        )}
      </p>
    </li>
  );
});

/** Stored steps, then whatever has streamed in and is not among them yet. */
function Answer({ turn }: { turn: Turn }): ReactNode {
  const [wasOpen] = useState(isOpen(turn));
  // A turn that one model call completed has nothing but its response.
  const enabled = wasOpen || turn.usage.model_calls > (turn.status === 'completed' ? 1 : 0);
  const { steps = [] } =
    useApi('getTurnTimeline', { id: turn.id }, { enabled, settled: !wasOpen }).data ?? {};
  const streamed = useStreamedText(turn.id);
  const stored = steps.flatMap((step) => (step.kind === 'model' && step.text) || []);
  const latest = turn.status === 'completed' ? [turn.response ?? ''] : streamed;
  const ahead = latest.filter(
    (text) => text.trim() && !stored.some((whole) => whole.includes(text.trim())),
  );

  const isSilent = turn.status === 'completed' && stored.length + ahead.length === 0;
  return (
    <div className="space-y-2 empty:hidden">
      {steps.map((step, index) =>
        step.kind === 'tool' ? (
          <ToolCall key={step.id} step={step} running={turn.status === 'running'} />
        ) : (
          step.text && <Markdown key={index}>{step.text}</Markdown>
        ),
      )}
      {ahead.map((text, index) => (
        <Markdown key={`ahead ${index}`}>{text}</Markdown>
      ))}
      {isSilent && <p className="text-muted">The agent had nothing to say.</p>}
    </div>
  );
}
