import { setTimeout as sleep } from 'node:timers/promises';
import type { Operations } from '@rookery/client';
import type { Activity, CodingLine } from '@rookery/contracts';
import { activityOf } from '../outside/activity.ts';
import type { ServerLink } from './server-link.ts';

export type Report = Operations['reportRun']['input'];

const TICK_MS = 500;
const MAX_SILENCE_MS = 15_000;
/** The server keeps no more. */
const MAX_UNSENT = 300;
/** So many of the longest lines fit in a request. */
const BATCH = 50;

/** Tells the server of one run: its lines, what it is doing, and that it is still alive. */
export class Reporter {
  private unsent: CodingLine[] = [];
  private activity: Activity = 'thinking';
  private sentActivity: Activity | undefined;
  private sentAt = 0;
  private readonly link: ServerLink;
  private readonly report: () => Report;

  constructor(link: ServerLink, report: () => Report) {
    this.link = link;
    this.report = report;
  }

  add(line: CodingLine): void {
    this.unsent = [...this.unsent.slice(1 - MAX_UNSENT), line];
    this.activity = activityOf(line.kind === 'tool_call' ? line.text.split(' ', 1)[0] : undefined);
  }

  /**
   * Keeps reporting, and calls `halt` if the agent is paused or a report is refused. The function
   * that it returns ends the reports, and rejects with that refusal.
   */
  follow(claimTimeoutSeconds: number, halt: () => void): () => Promise<void> {
    const over = new AbortController();
    let refusal: Error | undefined;
    const following = this.untilPaused(over.signal, claimTimeoutSeconds).then(
      halt,
      (error: Error) => {
        if (over.signal.aborted) return;
        refusal = error;
        halt();
      },
    );
    return async () => {
      over.abort();
      await following;
      if (refusal) throw refusal;
    };
  }

  private async untilPaused(signal: AbortSignal, claimTimeoutSeconds: number): Promise<void> {
    const silenceMs = Math.min(MAX_SILENCE_MS, (1000 * claimTimeoutSeconds) / 4 || Infinity);
    for (;;) {
      await sleep(TICK_MS, undefined, { signal });
      const isDue = this.unsent.length > 0 || performance.now() - this.sentAt > silenceMs;
      if (isDue && (await this.send(signal)) === 'paused') return;
    }
  }

  /** Sends all that is unsent, and with the last of it the run's ending, if one is given. */
  async send(
    signal: AbortSignal,
    ending?: Pick<Report, 'status' | 'result' | 'cost_usd'>,
  ): Promise<Operations['reportRun']['output']['hold']> {
    const lines = this.unsent.slice(0, BATCH);
    const isLast = lines.length === this.unsent.length;
    const report = { ...this.report(), lines, ...(isLast && ending) };
    const { hold } = await this.link.call(signal, (api, call) => api.reportRun(report, call));
    this.unsent = this.unsent.filter((line) => !lines.includes(line));
    this.sentAt = performance.now();
    if (!isLast && (ending || !hold)) return this.send(signal, ending);

    const { agent, project } = report;
    const activity = ending ? 'waiting' : this.activity;
    if (activity !== this.sentActivity) {
      await this.link.call(signal, (api, call) =>
        api.reportActivity({ agent, project, activity }, call),
      );
      this.sentActivity = activity;
    }
    return hold;
  }
}
