import { setTimeout as sleep } from 'node:timers/promises';
import { oneLine } from '@rookery/contracts';
import { toned, type Span } from '../terminal/output.ts';
import { count, usd } from '../views/words.ts';
import { describeWork, type Work } from './briefing.ts';
import { runOnce, type Ran, type Satellite } from './run.ts';

const MAX_SEEN = 1000;
const MAX_BACKOFF_SECONDS = 600;
/** A server that is shutting down ends each wait at once. */
const MIN_WAIT_MS = 1000;
const SPENT_WAIT_MS = 30_000;
const LEAST_USD = 0.0001;

const HOLDS = {
  paused: 'The agent, its project or its tenant is paused. Nothing runs until that ends.',
  deactivated: 'The agent is deactivated. Nothing runs until it registers again.',
};

/** Runs Claude Code once for each new piece of work. It ends only by rejecting. */
export async function watchForWork(satellite: Satellite): Promise<never> {
  const { options, whose, link, ledger, out, signal } = satellite;
  const say = (...spans: Span[]): void =>
    out.line(toned('dim', `${new Date().toTimeString().slice(0, 8)} `), ...spans);
  const rest = (ms: number): Promise<void> => sleep(ms, undefined, { signal });
  /** The work that a run has had its chance at. */
  let seen: string[] = [];
  let failures = 0;
  let idleBecause: string | undefined;

  for (;;) {
    // The first look does not wait, so that the reason for idling is told at once.
    const input = { ...whose, seen, wait_seconds: idleBecause ? undefined : 0 };
    const work = await link.call(signal, (api, call) => api.waitForWork(input, call));
    const leftToday = (options.dailyUsd || Infinity) - ledger.spentToday;
    const reason = whyIdle(work, leftToday, options.dailyUsd);
    if (reason) {
      if (reason !== idleBecause) say(reason);
      if (idleBecause) await rest(work.items.length > 0 ? SPENT_WAIT_MS : MIN_WAIT_MS);
      idleBecause = reason;
      failures = 0;
      continue;
    }

    idleBecause = undefined;
    say(`Waking Claude Code for ${describeWork(work)}.`);
    const ran = await runOnce(satellite, work, Math.min(options.runUsd || Infinity, leftToday));
    say(summary(ran));
    if (ran.denied.length > 0) {
      say(toned('yellow', `It was not allowed to use ${ran.denied.join(', ')}. See --allow.`));
    }
    signal.throwIfAborted();

    failures = ran.kind === 'failed' ? failures + 1 : 0;
    const isDaySpent = (options.dailyUsd || Infinity) - ledger.spentToday < LEAST_USD;
    const isCutShort = ran.kind === 'interrupted' || (ran.kind === 'limited' && isDaySpent);
    const isRetried = failures > 0 && failures < options.attempts;
    // A run that was cut short may have read the mail about a task, and then only the task is left.
    const keys = work.items.map(({ key }) => key);
    seen = isCutShort || isRetried ? [] : [...seen, ...keys].slice(-MAX_SEEN);

    // The session itself may be what fails.
    if (failures >= 2) await ledger.keepSession(undefined);
    if (isRetried) {
      const seconds = Math.min(options.backoff * 2 ** (failures - 1), MAX_BACKOFF_SECONDS);
      say(`Trying again in ${seconds} s.`);
      await rest(1000 * seconds);
    } else if (failures > 0) {
      const setAside = `This work is set aside after ${count(failures, 'failed run')}.`;
      say(toned('red', `${setAside} New work, or a restart, tries again.`));
      failures = 0;
    }
  }
}

function whyIdle({ hold, items }: Work, leftToday: number, dailyUsd: number): string | undefined {
  if (hold) return HOLDS[hold];
  if (leftToday < LEAST_USD) {
    return `Today's ${usd(dailyUsd)} are spent (--daily-usd). Work waits until 00:00 UTC.`;
  }
  return items.length === 0 ? 'Waiting for work.' : undefined;
}

function summary({ kind, text, costUsd }: Ran): Span {
  const cost = costUsd === undefined ? 'at an unknown cost' : `for ${usd(costUsd)}`;
  if (kind === 'completed') return toned('green', `The run completed, ${cost}.`);
  const verb = kind === 'failed' ? 'failed' : 'was stopped';
  return toned('yellow', `The run ${verb}, ${cost}. ${oneLine(text, 500)}`);
}
