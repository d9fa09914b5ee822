import type { Turn } from '@rookery/client';
import { toned, type Tone, type Toned } from '../terminal/output.ts';

const STATUS_TONES: Record<string, Tone> = {
  active: 'cyan',
  connecting: 'cyan',
  in_progress: 'cyan',
  merging: 'cyan',
  running: 'cyan',
  ask: 'yellow',
  blocked: 'yellow',
  conflict: 'yellow',
  not_run: 'yellow',
  paused: 'yellow',
  planned: 'yellow',
  review_pending: 'yellow',
  waiting: 'yellow',
  approved: 'green',
  completed: 'green',
  connected: 'green',
  on: 'green',
  passed: 'green',
  ready: 'green',
  deny: 'red',
  failed: 'red',
  failing: 'red',
  gate_failed: 'red',
  rejected: 'red',
  cancelled: 'dim',
  disabled: 'dim',
  off: 'dim',
  revoked: 'dim',
  rolled_back: 'dim',
  terminated: 'dim',
  withdrawn: 'dim',
};

export function status(name: string): Toned {
  return toned(STATUS_TONES[name], name);
}

export function shortId(id: string): string {
  return id.slice(0, 8);
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function usd(amount: number): string {
  const digits = { minimumFractionDigits: 2, maximumFractionDigits: amount < 1 ? 6 : 2 };
  return `$${amount.toLocaleString('en', digits)}`;
}

/** Nothing for a turn that made no call, and never zero for a price that is not known. */
export function cost({ model_calls, cost_usd }: Turn['usage']): string | undefined {
  if (model_calls === 0) return undefined;
  return cost_usd === null ? 'unknown' : usd(cost_usd);
}

/** For a column that stays empty, and so is left out, while no turn is flagged. */
export function flagsOf({ flags }: Turn): Toned | undefined {
  return flags.length > 0 ? toned('yellow', flags.join(',')) : undefined;
}

/** The first sentence of a description. */
export function gist(text: string): string {
  return text.trim().split(/(?<=\.) (?=[A-Z])|\n/)[0] ?? '';
}

export function age(time: string): string {
  return duration(Date.now() - Date.parse(time));
}

export function dueIn(time: string): string {
  const ms = Date.parse(time) - Date.now();
  return ms > 0 ? `in ${duration(ms)}` : 'due';
}

/** In the largest unit that it fills. */
function duration(ms: number): string {
  const seconds = Math.max(0, ms / 1000);
  const [unit, length] = Object.entries({ d: 86_400, h: 3600, m: 60 }).find(
    ([, length]) => seconds >= length,
  ) ?? ['s', 1];
  return `${Math.floor(seconds / length)}${unit}`;
}

/** Any JSON value, for reading. */
export function plain(value: unknown): string {
  if (value === null || value === undefined) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}
