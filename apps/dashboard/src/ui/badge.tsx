import type { ReactNode } from 'react';
import { classes, words } from './format.ts';

export const TONES = {
  plain: 'bg-muted/10 text-muted',
  good: 'bg-good/10 text-good',
  warn: 'bg-warn/10 text-warn',
  bad: 'bg-bad/10 text-bad',
  info: 'bg-info/10 text-info',
  accent: 'bg-accent/10 text-accent',
};
export type Tone = keyof typeof TONES;

export function Badge({
  tone = 'plain',
  children,
}: {
  tone?: Tone;
  children: ReactNode;
}): ReactNode {
  return (
    <span
      className={classes(
        'inline-flex h-5 shrink-0 items-center gap-1.5 rounded px-1.5 text-xs font-medium whitespace-nowrap',
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}

/** The statuses of tasks, agents, turns, requests, gates, bots, tools and plugins. Any other is plain. */
const STATUSES: Record<Exclude<Tone, 'plain'>, string[]> = {
  good: ['completed', 'approved', 'passed', 'done', 'connected', 'ready', 'on', 'enabled'],
  info: [
    'active',
    'running',
    'in_progress',
    'assigned',
    'gating',
    'merging',
    'connecting',
    'loading',
  ],
  accent: ['review_pending', 'in_review'],
  warn: ['blocked', 'paused', 'waiting', 'not_run', 'lost', 'conflict'],
  bad: [
    'failed',
    'rejected',
    'gate_failed',
    'refused',
    'suspended',
    'failing',
    'missing',
    'invalid',
    'error',
  ],
};

const DOTS: Record<Tone, string> = {
  plain: 'border-[1.5px] border-muted',
  good: 'bg-good',
  warn: 'bg-warn',
  bad: 'bg-bad',
  info: 'bg-info',
  accent: 'bg-accent',
};

function toneOf(status: string): Tone {
  const found = Object.entries(STATUSES).find(([, statuses]) => statuses.includes(status));
  return (found?.[0] ?? 'plain') as Tone;
}

export function statusLabel(status: string): string {
  return status === 'review_pending' ? 'In review' : words(status);
}

export function StatusDot({ status }: { status: string }): ReactNode {
  const pulse = (status === 'active' || status === 'running') && 'animate-pulse';
  return <span className={classes('size-2 shrink-0 rounded-full', DOTS[toneOf(status)], pulse)} />;
}

export function Status({ status }: { status: string }): ReactNode {
  return (
    <Badge tone={toneOf(status)}>
      <StatusDot status={status} />
      {statusLabel(status)}
    </Badge>
  );
}

export function Priority({ priority }: { priority: string }): ReactNode {
  return (
    <Badge tone={priority === 'P0' ? 'bad' : priority === 'P1' ? 'warn' : 'plain'}>
      {priority}
    </Badge>
  );
}
