import type { Platform } from '@rookery/platform';
import type { ActingAgent } from '../operations/principal.ts';
import { NO_TENANT, transact, type Reader, type Tx } from '../operations/transaction.ts';
import { resumeTurns } from '../turns/resume.ts';

/** What a tool call returns in place of a result, when its turn must wait for a delegate. */
export interface AwaitedTask {
  task_id: string;
}

/**
 * Lets the turn that waits for a task go on. False if none takes the result, which must then be
 * reported. One that was stopped wants no report. The caller holds the project's lock.
 */
export async function resumeWaiter(tx: Tx, taskId: string): Promise<boolean> {
  const turn = await tx.db.turn.findFirst({
    where: { awaited_task_id: taskId, status: { not: 'completed' } },
  });
  if (turn) await resumeTurns(tx, [turn.id]);
  return turn !== null;
}

/** Whether a thread is parked on the caller's work. An external caller has that in no turn. */
export async function isWaitingFor(
  { sql }: Reader,
  threadId: string,
  { id, token, turn }: ActingAgent,
): Promise<boolean> {
  if (!token && turn.task_ids.length === 0) return false;
  const waiting = await sql`
    SELECT 1 FROM turns u JOIN tasks t ON t.id = u.awaited_task_id
    WHERE u.thread_id = ${threadId}::uuid AND u.ended_at IS NULL AND t.ended_at IS NULL
      AND (t.id = ANY(${turn.task_ids}::uuid[]) OR (${!!token} AND t.assigned_to = ${id}::uuid))`;
  return waiting.length > 0;
}

/** Wakes the turns that have waited as long as they asked to. Their delegations go on. */
export async function endLongWaits(platform: Platform): Promise<void> {
  const due = await platform.database.db.turn.findMany({
    where: { status: 'waiting', wait_kind: 'delegate', resume_at: { lte: platform.now() } },
    select: { id: true },
    take: 500,
  });
  if (due.length > 0)
    await transact(platform, NO_TENANT, (tx) =>
      resumeTurns(
        tx,
        due.map(({ id }) => id),
      ),
    );
}
