import { RookeryError } from '@rookery/contracts';
import type { Reader } from '../operations/transaction.ts';
import { label, type TaskRow } from './tasks.ts';

export function refuseOnHold(task: TaskRow): TaskRow {
  if (!task.on_hold) return task;
  throw new RookeryError(
    'conflict',
    `A person has blocked the ${label(task)}, or must let it go on. End your turn.`,
  );
}

/** A review shows what happened up to the submission, so its thread may change nothing after it. */
export async function refuseChangesAfterSubmitting(ctx: Reader, taskId: string): Promise<void> {
  const task = await ctx.db.task.findUnique({ where: { id: taskId } });
  if (task && !task.ended_at && refuseOnHold(task).status !== 'review_pending') return;
  throw new RookeryError(
    'conflict',
    `Your task is ${task?.status ?? 'deleted'}, so this thread runs no more commands and writes no more files. End your turn.`,
  );
}
