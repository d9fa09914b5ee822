import type { Tx } from '../operations/transaction.ts';
import { cancelOnRunner } from '../tools/runner-calls.ts';
import { gatesOf, type TaskRow } from './tasks.ts';

/** The same for every dispatcher, so one that takes over picks up the call and never repeats it. */
export function callIdOf(submissionId: string, index: number): string {
  return `gate_${submissionId}_${index}`;
}

/** Withdraws the submission of a task that was stopped, and ends a gate that is running. Returns its reviewer's turn. */
export async function stopGates(tx: Tx, task: TaskRow): Promise<string | null> {
  const open = await tx.db.submission.findFirst({ where: { task_id: task.id, decided_at: null } });
  if (!open) return null;
  const data = { status: 'withdrawn', decided_at: new Date() } as const;
  await tx.db.submission.update({ where: { id: open.id }, data });
  if (open.status !== 'gating') return null;
  for (const index of gatesOf(task).keys()) await cancelOnRunner(tx, callIdOf(open.id, index));
  return open.review_turn_id;
}
