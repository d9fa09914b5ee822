import {
  toolCallsOf,
  type ToolCall,
  type ToolMessage,
  type ToolResult,
  type TranscriptMessage,
} from '@rookery/contracts';
import type { Session } from '@rookery/platform/database';
import type { Measured } from '../compaction/size.ts';
import { summaryMessage } from '../compaction/summary.ts';
import type { TurnRef } from './wake.ts';

/** The turn was cancelled, or given to another worker. This one must stop, and write nothing. */
export class Superseded extends Error {
  override readonly name = 'Superseded';
}

export type HeldTurn = TurnRef & { epoch: number };

/** Places in the journal. `opening` is before `kept` when the cut fell inside a running turn. */
export interface Compaction {
  summary: string;
  /** What the agent always has before it, which the replaced briefings may have held. */
  standing?: string;
  opening: number;
  kept: number;
}

interface Stored {
  compaction: Compaction | null;
  measured: Measured | null;
  entries: { message: TranscriptMessage; own: boolean }[] | null;
}

/** A thread's transcript as one holder of a turn sees it. What a summary replaces is not loaded. */
export class Journal {
  /** From the compaction's `opening` on. */
  readonly messages: TranscriptMessage[];
  measured: Measured | undefined;
  private readonly turn: HeldTurn;
  /** The place of the first message, and the index of this turn's first. */
  private readonly first: number;
  private readonly start: number;
  private compaction: Compaction | null;

  constructor(turn: HeldTurn, { compaction, measured, entries }: Stored) {
    this.turn = turn;
    this.messages = entries?.map(({ message }) => message) ?? [];
    this.measured = measured ?? undefined;
    this.compaction = compaction;
    this.first = compaction?.opening ?? 1;
    this.start = entries?.filter(({ own }) => !own).length ?? 0;
  }

  static async load(session: Session, turn: HeldTurn): Promise<Journal> {
    const [stored] = await session.sql<Stored>`
      SELECT h.compaction, h.measured, (
        SELECT json_agg(json_build_object('message', message, 'own', turn_id = ${turn.id}::uuid) ORDER BY seq)
        FROM journal_entries
        WHERE thread_id = h.id AND seq >= coalesce((h.compaction ->> 'opening')::int, 1)
      ) AS entries
      FROM threads h WHERE h.id = ${turn.thread_id}::uuid`;
    if (!stored) throw new Superseded();
    return new Journal(turn, stored);
  }

  /** What this turn has added, beginning with its user message, whether or not it is summarized. */
  get own(): TranscriptMessage[] {
    return this.messages.slice(this.start);
  }

  /** This turn's user message, which no compaction takes from the model. */
  get opening(): TranscriptMessage[] {
    return this.messages.slice(this.start, this.start + 1);
  }

  get summary(): string | undefined {
    return this.compaction?.summary;
  }

  /** The user message of the turn that the last compaction cut into. */
  get pinned(): TranscriptMessage[] {
    const { opening = 1, kept = 1 } = this.compaction ?? {};
    return opening < kept
      ? this.messages.slice(opening - this.first, opening - this.first + 1)
      : [];
  }

  get recent(): TranscriptMessage[] {
    return this.messages.slice((this.compaction?.kept ?? 1) - this.first);
  }

  /** What the model is shown. */
  get context(): TranscriptMessage[] {
    if (!this.compaction) return this.messages;
    const { summary, standing } = this.compaction;
    return [summaryMessage(summary, standing), ...this.pinned, ...this.recent];
  }

  /** Replaces the first `count` of `recent`, and any earlier summary, if the epoch still holds. */
  async compact(
    session: Session,
    count: number,
    texts: Pick<Compaction, 'summary' | 'standing'>,
  ): Promise<void> {
    const kept = (this.compaction?.kept ?? 1) + count;
    const compaction = { ...texts, kept, opening: Math.min(kept, this.first + this.start) };
    const written = await session.sql`
      UPDATE threads
      SET compaction = ${JSON.stringify(compaction)}::jsonb, measured = measured || '{"model": ""}'
      WHERE id = ${this.turn.thread_id}::uuid AND epoch = ${this.turn.epoch}::int RETURNING id`;
    if (written.length === 0) throw new Superseded();
    this.compaction = compaction;
    // The next request no longer begins with the measured one. Only the text's density still holds.
    this.measured &&= { ...this.measured, model: '' };
  }

  async append(session: Session, message: TranscriptMessage, measured?: Measured): Promise<void> {
    await this.write(session, message, measured);
    this.messages.push(message);
    this.measured = measured ?? this.measured;
  }

  /**
   * Stores a message if the epoch still holds. Inside a transaction, use this and push to
   * `messages` after the commit, since a failed check rolls back all that came before it.
   */
  async write(session: Session, message: TranscriptMessage, measured?: Measured): Promise<void> {
    const { id, thread_id, epoch } = this.turn;
    const written = await session.sql`
      WITH held AS (
        UPDATE threads
        SET last_seq = last_seq + 1, measured = coalesce(${measured && JSON.stringify(measured)}::jsonb, measured)
        WHERE id = ${thread_id}::uuid AND epoch = ${epoch}::int
        RETURNING tenant_id, id, last_seq
      )
      INSERT INTO journal_entries (tenant_id, thread_id, seq, turn_id, message)
      SELECT held.*, ${id}::uuid, ${JSON.stringify(message)}::json FROM held
      RETURNING seq`;
    if (written.length === 0) throw new Superseded();
  }

  /** For a transaction that writes no entry: it commits only if the turn is still this worker's. */
  async hold(session: Session): Promise<void> {
    const { thread_id, epoch } = this.turn;
    const held = await session.sql`
      SELECT 1 FROM threads WHERE id = ${thread_id}::uuid AND epoch = ${epoch}::int FOR NO KEY UPDATE`;
    if (held.length === 0) throw new Superseded();
  }
}

export function resultMessage(call: ToolCall, result: ToolResult): ToolMessage {
  return { role: 'tool', call_id: call.id, name: call.name, ...result };
}

/** The calls of the latest reply that have no result yet. */
export function unansweredCalls(messages: TranscriptMessage[]): ToolCall[] {
  const at = messages.findLastIndex((message) => message.role !== 'tool');
  const reply = messages[at];
  if (reply?.role !== 'assistant') return [];
  const answered = new Set(messages.slice(at).map((m) => (m.role === 'tool' ? m.call_id : '')));
  return toolCallsOf(reply).filter((call) => !answered.has(call.id));
}
