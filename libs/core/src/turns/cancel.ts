import { turnCancelled } from '@rookery/contracts';
import type { Tx } from '../operations/transaction.ts';
import { releaseThread } from '../tools/runner-calls.ts';
import { endTurn, lockForEnding } from './end.ts';
import type { HeldTurn } from './journal.ts';
import { queueNextTurns } from './runnable.ts';
import type { TurnRef } from './wake.ts';

/**
 * Cancels a turn in the database, whoever runs it and whether or not that worker is alive. The
 * hint only saves the worker a model call: its next write would fail anyway.
 */
export async function cancelTurn(tx: Tx, turn: TurnRef, reason: string): Promise<void> {
  await lockForEnding(tx, turn);
  const [thread] = await tx.sql<Pick<HeldTurn, 'epoch'>>`
    SELECT epoch FROM threads WHERE id = ${turn.thread_id}::uuid FOR NO KEY UPDATE`;
  const open = await tx.db.turn.findFirst({ where: { id: turn.id, ended_at: null } });
  if (!thread || !open) return;

  const ending = {
    status: 'cancelled',
    error: reason,
    interrupted: open.status !== 'waiting',
  } as const;
  await endTurn(tx, { ...open, epoch: thread.epoch }, ending);
  if (open.started_at) releaseThread(tx, turn.thread_id);
  tx.afterCommit(() => {
    tx.platform.bus.publish(turnCancelled, { turn_id: turn.id });
    void queueNextTurns(tx.platform, { id: turn.agent_id, tenant_id: turn.tenant_id });
  });
}

export async function cancelOpenTurns(
  tx: Tx,
  where: { agent_id: string } | { thread_id: string } | { id: string },
  reason: string,
): Promise<void> {
  const turns = await tx.db.turn.findMany({
    where: { ...where, ended_at: null, NOT: tx.caller && { id: tx.caller.turn_id } },
    orderBy: { position: 'desc' },
  });
  for (const turn of turns) await cancelTurn(tx, turn, reason);
}
