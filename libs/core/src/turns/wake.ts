import type { ImageRef, TurnStatus } from '@rookery/contracts';
import { traceparent } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { v7 as uuidv7 } from 'uuid';
import { leaveNotice } from '../mail/notices.ts';
import type { Tx } from '../operations/transaction.ts';

/** Lower goes first. A task adds 0 to 3 for P0 to P3. */
export const PRIORITY = { person: 10, work: 20, background: 30 };

export interface Input {
  cause:
    | 'message'
    | 'mail'
    | 'spawn'
    | 'assignment'
    | 'rejection'
    | 'gate_failure'
    | 'conflict'
    | 'reminder'
    | 'answer'
    | 'result'
    | 'heartbeat'
    | 'schedule'
    | 'offer'
    | 'review'
    | 'handoff';
  /** Rookery's own words about the input, for the briefing. */
  note: string;
  /** The waking text, which reaches the model as written. */
  text: string;
  images?: ImageRef[];
  priority?: number;
  from_thread_id?: string;
  /** By default one more than that of the turn whose tool call this is, and else 0. */
  chain?: number;
  details?: object;
  /** Tasks whose budgets pay for the turn, beside those of its thread. */
  task_ids?: string[];
  /** The task that it is about, if that is not its thread's. */
  task_id?: string;
  person_id?: string;
}

export type TurnRef = Pick<
  Rows.Turn,
  'id' | 'tenant_id' | 'project_id' | 'agent_id' | 'thread_id' | 'owner_id'
>;

/**
 * Stores an input as a queued turn. Returns undefined if the thread's agent is terminated or
 * external. A person's message goes to whoever the chat has been handed to.
 */
export async function wake(tx: Tx, threadId: string, input: Input): Promise<TurnRef | undefined> {
  const { cause, note, text, priority = PRIORITY.work, from_thread_id = null } = input;
  const { chain = tx.caller?.chain ?? 0, details, task_ids = [], images = [] } = input;
  const [turn] = await tx.sql<TurnRef>`
    INSERT INTO turns (id, tenant_id, project_id, agent_id, thread_id, owner_id,
                       cause, note, input, priority, from_thread_id, chain, details, task_ids,
                       traceparent, images, person_id)
    SELECT ${uuidv7()}::uuid, h.tenant_id, h.project_id, h.agent_id, h.id, h.owner_id,
           ${cause}, ${note}, ${text}, ${priority}::int, ${from_thread_id}::uuid,
           ${chain}::int, ${details && JSON.stringify(details)}::jsonb, ${task_ids}::uuid[],
           ${traceparent() ?? null}, ${images.length > 0 ? JSON.stringify(images) : null}::jsonb,
           ${input.person_id ?? null}::uuid
    FROM threads h JOIN agents a ON a.id = h.agent_id
    WHERE a.terminated_at IS NULL AND a.kind = 'hosted' AND h.id = coalesce((
      SELECT handed_to_id FROM threads WHERE id = ${threadId}::uuid AND ${cause} = 'message'
    ), ${threadId}::uuid)
    FOR KEY SHARE OF a
    RETURNING id, tenant_id, project_id, agent_id, thread_id, owner_id`;
  if (turn) announceQueued(tx, { ...turn, priority });
  return turn;
}

/** Wakes a hosted agent, or leaves an external one a message. False if the agent is terminated. */
export async function inform(tx: Tx, threadId: string, input: Input): Promise<boolean> {
  return !!((await wake(tx, threadId, input)) ?? (await leaveNotice(tx, threadId, input)));
}

/** Tells the thread that asked for some work, or if its agent is gone, the one that asked it. */
export async function report(
  tx: Tx,
  threadId: string | null,
  input: Input,
): Promise<TurnRef | undefined> {
  if (threadId === null || threadId === tx.caller?.thread_id) return undefined;
  const turn = await wake(tx, threadId, input);
  if (turn || (await leaveNotice(tx, threadId, input))) return turn;
  const { reply_to_id } = await tx.db.thread.findUniqueOrThrow({ where: { id: threadId } });
  return report(tx, reply_to_id, input);
}

export function announceTurn(tx: Tx, turn: TurnRef, status: TurnStatus): void {
  const { id, agent_id, thread_id } = turn;
  tx.emit('turn_update', turn, { id, agent_id, thread_id, status });
}

export function announceQueued(tx: Tx, turn: TurnRef & { priority: number }): void {
  announceTurn(tx, turn, 'queued');
  tx.afterCommit(() =>
    tx.platform.queue.add({ threadId: turn.thread_id, priority: turn.priority }),
  );
}
