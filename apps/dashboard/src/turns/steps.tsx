import type { Turn, TurnStep } from '@rookery/client';
import { CircleAlert, LoaderCircle, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { Fold, JsonText } from '../ui/code.tsx';
import { duration, words } from '../ui/format.ts';

export type ToolStep = Extract<TurnStep, { kind: 'tool' }>;

export function isOpen({ ended_at }: Turn): boolean {
  return ended_at === null;
}

const CAUSES: Partial<Record<string, string>> = {
  conflict: 'Merge conflict',
  offer: 'Task on offer',
  review: 'Work to review',
};

export function causeLabel(cause: Turn['cause']): string {
  return CAUSES[cause] ?? words(cause);
}

/** The first text among a call's arguments, which is mostly its path, command or title. */
export function gistOf({ arguments: text }: ToolStep): string {
  try {
    const args = JSON.parse(text) as Record<string, unknown>;
    const first = [args.command, args.path, args.title, args.summary, ...Object.values(args)].find(
      (value) => typeof value === 'string',
    );
    return first?.slice(0, 200) ?? '';
  } catch {
    return '';
  }
}

export function ToolDetails({ step }: { step: ToolStep }): ReactNode {
  return (
    <div className="space-y-1.5 px-3 pt-1 pb-3">
      <p className="text-xs text-muted">Arguments</p>
      <JsonText text={step.arguments || '{}'} />
      <p className="pt-1 text-xs text-muted">
        {step.result === null ? 'No result is stored.' : step.is_error ? 'Error' : 'Result'}
      </p>
      {step.result !== null && <JsonText text={step.result} />}
    </div>
  );
}

export function ToolIcon({ step, running }: { step: ToolStep; running: boolean }): ReactNode {
  if (step.is_error)
    return <CircleAlert role="img" aria-hidden={false} aria-label="Failed" className="text-bad" />;
  return step.result === null && running ? (
    <LoaderCircle className="animate-spin text-info" />
  ) : (
    <Wrench className="text-muted" />
  );
}

/** A tool call in a conversation, which folds open. */
export function ToolCall({ step, running }: { step: ToolStep; running: boolean }): ReactNode {
  return (
    <Fold
      className="card"
      summary={
        <>
          <ToolIcon step={step} running={running} />
          <code className="max-w-48 shrink-0 truncate text-xs font-medium">{step.name}</code>
          <span className="min-w-0 flex-1 truncate text-muted">{gistOf(step)}</span>
          {step.duration_ms !== null && (
            <span className="text-xs whitespace-nowrap text-muted">
              {duration(step.duration_ms)}
            </span>
          )}
        </>
      }
    >
      <ToolDetails step={step} />
    </Fold>
  );
}
