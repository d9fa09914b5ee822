import type { TurnDelta } from '@rookery/contracts';
import { GrowingText, type StoredEvent, type TokenHolder, type WatchedTurn } from '@rookery/core';
import { knownError, type Gateway } from '../gateway.ts';
import { event } from './frames.ts';
import type { Wire } from './wire.ts';

/** A socket that goes on opening chats forgets the oldest. */
const REMEMBERED = 200;

export interface Session {
  agentId: string;
  sessionKey: string;
  /** Whether the text comes in chunks. */
  stream: boolean;
}

/** Tells a socket of the turns in the chats that it has used, whatever woke them, as `agent` events. */
export class Runs {
  private readonly gateway: Gateway;
  private readonly holder: TokenHolder;
  private readonly wire: Wire;
  private readonly signal: AbortSignal;
  private readonly sessions = new Map<string, Session>();
  private readonly followed = new Map<string, Promise<WatchedTurn | undefined>>();
  private listening: Promise<void> | undefined;

  constructor(gateway: Gateway, holder: TokenHolder, wire: Wire, signal: AbortSignal) {
    this.gateway = gateway;
    this.holder = holder;
    this.wire = wire;
    this.signal = signal;
  }

  /** Call it before `track`. Most sockets never chat, and so do not follow events for it. */
  listen(): Promise<void> {
    const { gateway, holder, signal } = this;
    const ignore = (): void => {};
    const onEvents = (events: StoredEvent[]): Promise<void> => Promise.resolve(this.notice(events));
    return (this.listening ??= gateway.feed
      .follow({ holder, onEvents, onStart: ignore, onGap: ignore, onEnd: ignore })
      .then(
        (unfollow) => (signal.aborted ? unfollow() : signal.addEventListener('abort', unfollow)),
        (error: unknown) => {
          this.listening = undefined;
          throw error;
        },
      ));
  }

  track(threadId: string, session: Session): void {
    keep(this.sessions, threadId, session);
  }

  private notice(events: StoredEvent[]): void {
    for (const { type, data } of events) {
      const session = type === 'turn_update' && this.sessions.get(String(data.thread_id));
      if (session) this.followAlong(String(data.id), session);
      const handed = type === 'handoff' && this.sessions.get(String(data.thread_id));
      if (handed) this.track(String(data.to_thread_id), handed);
    }
  }

  followAlong(turnId: string, session: Session): void {
    this.follow(turnId, session).catch((error: unknown) =>
      knownError(error, this.gateway.platform.log),
    );
  }

  /** Resolves after the run's last event. */
  follow(turnId: string, session: Session): Promise<WatchedTurn | undefined> {
    const following = this.followed.get(turnId) ?? this.narrate(turnId, session);
    keep(this.followed, turnId, following);
    return following;
  }

  private async narrate(
    runId: string,
    { stream, ...session }: Session,
  ): Promise<WatchedTurn | undefined> {
    const tell = (type: string, payload: object = {}): void =>
      this.wire.send(event('agent', { type, ...session, runId, payload }));
    const growing = new GrowingText();
    const chunk = (content: string): void => void (stream && content && tell('chunk', { content }));
    let waitingFor: string | null = null;

    tell('run.started');
    const turn = await this.gateway.watcher.watch(runId, {
      signal: this.signal,
      onDelta(delta) {
        chunk(growing.take(delta));
        if (delta.kind !== 'text') tell(...stepOf(delta));
      },
      onOpen({ waiting_for }) {
        if (waiting_for && waiting_for !== waitingFor)
          tell('activity', { phase: 'waiting', waiting_for });
        waitingFor = waiting_for;
        return false;
      },
    });
    if (turn?.status === 'completed') {
      chunk(growing.finish(turn.response ?? ''));
      tell('run.completed', { content: turn.response ?? '', usage: usageOf(turn) });
    } else if (turn) {
      tell('run.failed', { error: turn.error, cancelled: turn.status === 'cancelled' });
    }
    return turn;
  }
}

export function usageOf({ usage }: WatchedTurn): object {
  const prompt_tokens = usage.input_tokens + usage.cache_read_tokens + usage.cache_write_tokens;
  return {
    ...usage,
    prompt_tokens,
    completion_tokens: usage.output_tokens,
    total_tokens: prompt_tokens + usage.output_tokens,
  };
}

function stepOf({
  kind,
  tool: name,
  call_id: id,
  text,
}: TurnDelta): [type: string, payload: object] {
  if (kind === 'retry') return ['run.retrying', {}];
  if (kind === 'tool_call') return ['tool.call', { name, id, arguments: text }];
  return ['tool.result', { name, id, result: text, is_error: kind === 'tool_error' }];
}

function keep<Value>(map: Map<string, Value>, key: string, value: Value): void {
  map.delete(key);
  map.set(key, value);
  const [oldest] = map.keys();
  if (map.size > REMEMBERED && oldest !== undefined) map.delete(oldest);
}
