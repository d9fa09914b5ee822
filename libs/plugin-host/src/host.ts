import { once } from 'node:events';
import {
  ERROR_STATUS,
  messageOf,
  oneLine,
  RookeryError,
  toStorable,
  type ErrorCode,
  type PluginRef,
} from '@rookery/contracts';
import { within, type Scrubber } from '@rookery/platform';
import { remoteChannel, type HostedChannel } from './channel.ts';
import type { Callbacks, Input, MethodName, Output } from './methods.ts';

/** How long a call that lingers gets to wind up once it is stopped. */
const LINGER_MS = 5000;

export interface CallOptions<Name extends MethodName> {
  /** It starts once the plugin has loaded. */
  timeoutMs?: number;
  signal?: AbortSignal;
  callbacks?: Callbacks<Name>;
  /** After the signal, wait a while for it to end by itself. */
  lingers?: boolean;
}

/** Where a plugin's code is: in this process, or in one of its own. */
export interface Place {
  /** Resolves when the plugin has registered. */
  readonly loaded: Promise<void>;
  readonly hasEnded: boolean;
  invoke(
    method: MethodName,
    input: unknown,
    callbacks: object,
    signal: AbortSignal,
  ): Promise<unknown>;
  /** A call has run out of time, perhaps in a loop that never yields. */
  suspect(): void;
  stop(): Promise<void>;
  channel?(kind: string): HostedChannel | undefined;
}

/** The call neither returned nor threw, so what it has done is unknown. */
export function cutOff(why: string): RookeryError {
  return new RookeryError('unavailable', why, { cut_off: true });
}

/** A loaded plugin. Each failure is a `RookeryError` that holds none of the plugin's secrets. */
export class Host {
  readonly plugin: PluginRef;
  readonly place: Place;
  private readonly scrubber: Scrubber;
  private readonly calls = new Set<Promise<unknown>>();

  constructor(plugin: PluginRef, place: Place, scrubber: Scrubber) {
    this.plugin = plugin;
    this.place = place;
    this.scrubber = scrubber;
  }

  call<Name extends MethodName>(
    method: Name,
    input: Input<Name>,
    options: CallOptions<Name>,
  ): Promise<Output<Name>> {
    const call = this.attempt(method, input, options).catch((error: unknown) => {
      throw this.explained(error);
    });
    this.calls.add(call);
    return call.finally(() => this.calls.delete(call)) as Promise<Output<Name>>;
  }

  /** Its services stop now, and its process when the calls in flight have ended. */
  async retire(): Promise<void> {
    await this.call('stop', {}, { timeoutMs: LINGER_MS }).catch(() => undefined);
    while (this.calls.size > 0) await Promise.allSettled(this.calls);
    await this.place.stop();
  }

  private async attempt<Name extends MethodName>(
    method: Name,
    input: Input<Name>,
    { timeoutMs, signal, callbacks, lingers }: CallOptions<Name>,
  ): Promise<unknown> {
    await this.place.loaded;
    signal?.throwIfAborted();
    const controller = new AbortController();
    const stop = (): void => controller.abort(cutOff('It was stopped.'));
    const late = (): void => {
      controller.abort(cutOff(`It gave no answer within ${Number(timeoutMs) / 1000} s.`));
      this.place.suspect();
    };
    const timer = timeoutMs === undefined ? undefined : setTimeout(late, timeoutMs);
    signal?.addEventListener('abort', stop);
    try {
      const answer = this.place.invoke(method, input, callbacks ?? {}, controller.signal);
      await Promise.race([answer, once(controller.signal, 'abort')]);
      if (!controller.signal.aborted) return await answer;
      if (signal?.aborted) this.place.suspect();
      if (lingers && (await within(LINGER_MS, answer))) return await answer;
      throw controller.signal.reason;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
    }
  }

  private explained(error: unknown): Error {
    const { name, code } = Object(error) as { name?: unknown; code?: string };
    const details = error instanceof RookeryError ? error.details : undefined;
    const isKnown =
      (name === 'PluginError' || name === 'RookeryError') &&
      Object.hasOwn(ERROR_STATUS, code ?? '');
    const message = toStorable(oneLine(this.scrubber.text(messageOf(error)), 2000));
    return Object.assign(
      new RookeryError(isKnown ? (code as ErrorCode) : 'unavailable', message, details),
      { cause: error },
    );
  }
}

/** `hostOf` is asked at each call, so that a process which has ended is replaced. */
export async function hostedChannel(
  kind: string,
  hostOf: () => Promise<Host>,
): Promise<HostedChannel> {
  const { place } = await hostOf();
  await place.loaded;
  return (
    place.channel?.(kind) ??
    remoteChannel(kind, async (...args) =>
      (await hostOf()).call(...(args as unknown as [never, never, never])),
    )
  );
}
