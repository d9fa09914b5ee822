import { setTimeout as sleep } from 'node:timers/promises';
import { ApiError, type CallOptions, type Client } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import { isPassing, serverUrl } from '../connection.ts';
import type { Session } from '../session.ts';

/** Longer than a wait for work. A connection whose other end has gone may never say so. */
const ANSWER_MS = 40_000;
const MAX_RETRY_MS = 15_000;

const NEW_TOKEN =
  'Set ROOKERY_TOKEN to one from "rookery tokens create NAME --role agent --agent NAME".';

/** A satellite's calls, which outlast the server's outages. */
export class ServerLink {
  /** How many calls have found the server away. */
  misses = 0;
  private isAway = false;
  private readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  /** Repeats a call until it is answered or refused, or `signal` aborts. */
  async call<T>(
    signal: AbortSignal,
    request: (api: Client, options: CallOptions) => Promise<T>,
  ): Promise<T> {
    const { api, err } = this.session;
    for (let ms = 250; ; ms = Math.min(2 * ms, MAX_RETRY_MS)) {
      const late = AbortSignal.timeout(ANSWER_MS);
      try {
        const answer = await request(api, { signal: AbortSignal.any([signal, late]) });
        if (this.isAway) err.line('Rookery answers again.');
        this.isAway = false;
        return answer;
      } catch (error) {
        signal.throwIfAborted();
        if (!late.aborted && !isPassing(error)) throw this.explain(error);
        const cause = isPassing(error) ? error.message : 'Rookery does not answer in time.';
        if (!this.isAway) err.text(`${cause} Trying again.`, 'yellow');
        this.isAway = true;
        this.misses += 1;
      }
      await sleep(ms * (0.5 + Math.random() / 2), undefined, { signal });
    }
  }

  private explain(error: unknown): unknown {
    if (!(error instanceof ApiError)) return error;
    const { code, message } = error;
    if (code === 'unauthorized') {
      const url = serverUrl(this.session.config);
      return new RookeryError(
        code,
        `Rookery at ${url} refuses the token: it is unknown or was revoked. ${NEW_TOKEN}`,
      );
    }
    if (message.startsWith('start_satellite is for')) {
      return new RookeryError(code, `A satellite takes a token with the role agent. ${NEW_TOKEN}`);
    }
    return new RookeryError(code, message.replace(/^(agent|profile|project):/, '--$1:'));
  }
}

export function requireToken(token: string | undefined): string {
  if (token) return token;
  throw new RookeryError('unauthorized', `A satellite needs a token. ${NEW_TOKEN}`);
}
