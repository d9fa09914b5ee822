import type { Observed } from '@rookery/contracts';
import { retireIfDone } from '../agents/terminate.ts';
import { resumeWaiter } from '../delegation/waiting.ts';
import { jsonOrNull } from '../operations/json-column.ts';
import type { Tx } from '../operations/transaction.ts';
import { closeRequests } from '../requests/requests.ts';
import { releaseThread } from '../tools/runner-calls.ts';
import { cancelOpenTurns } from '../turns/cancel.ts';
import { report } from '../turns/wake.ts';
import { outcomeLine } from './briefing.ts';
import { countsOf, epicReport, rollUp } from './epics.ts';
import { stopGates } from './gate-calls.ts';
import { expireOffers } from './offer.ts';
import { requestDispatch } from './ready-tasks.ts';
import { descendantsOf, label, parentOf, type TaskRow } from './tasks.ts';
import { moveTask, type Mover } from './transitions.ts';

/** Fails or cancels a task, with its turns, its gates and all that is still open in it. */
export async function stopTask(
  tx: Tx,
  task: TaskRow,
  move: 'fail' | 'cancel',
  by: Mover,
  reason: string,
  result?: unknown,
): Promise<TaskRow> {
  const changes = { status_reason: reason, result: jsonOrNull(result) };
  let stopped = await moveTask(tx, task, move, by, changes);
  const review = task.status === 'review_pending' && (await stopGates(tx, task));
  if (review) await cancelOpenTurns(tx, { id: review }, `The task is ${stopped.status}.`);
  await closeRequests(tx, { task_id: task.id }, { status: 'withdrawn' });
  if (task.offered_at) await expireOffers(tx, task.id);

  await stopDescendants(tx, task, `Its parent is ${stopped.status}.`);
  if (task.thread_id) await stopThread(tx, task.thread_id, `The task is ${stopped.status}.`);
  if (task.type === 'epic') {
    const data = { result: await countsOf(tx, task) };
    stopped = await tx.db.task.update({ where: { id: task.id }, data });
  }
  await afterEnd(tx, stopped);
  return stopped;
}

/** Also reaches an open task under one that has ended. */
export async function stopDescendants(tx: Tx, task: TaskRow, reason: string): Promise<void> {
  await cancelAll(tx, await descendantsOf(tx, task, { ended_at: null }), reason);
}

async function cancelAll(tx: Tx, tasks: TaskRow[], reason: string): Promise<void> {
  for (const { id } of tasks) {
    // Stopping one task may have stopped the next.
    const open = await tx.db.task.findFirst({ where: { id, ended_at: null } });
    if (open) await stopTask(tx, open, 'cancel', 'system', reason);
  }
}

/** Stops the jobs that a thread spawned, and last its own turns, which their ends would wake. */
async function stopThread(tx: Tx, threadId: string, reason: string): Promise<void> {
  const jobs = await tx.db.thread.findMany({ where: { reply_to_id: threadId, kind: 'job' } });
  for (const job of jobs) {
    const filed = { origin_thread_id: job.id, ended_at: null };
    await cancelAll(tx, await tx.db.task.findMany({ where: filed }), reason);
    await stopThread(tx, job.id, reason);
  }
  await cancelOpenTurns(tx, { thread_id: threadId }, reason);
  releaseThread(tx, threadId);
}

/** All that follows from a task's end, however it ended. The caller holds the project's lock. */
export async function afterEnd(tx: Tx, task: TaskRow): Promise<void> {
  const parent = await parentOf(tx, task);
  // An epic reports once for the tasks filed with it. A stopped parent reports for its children.
  const reportedByParent =
    parent?.type === 'epic'
      ? parent.origin_thread_id === task.origin_thread_id
      : parent?.thread_id === task.origin_thread_id &&
        ['failed', 'cancelled'].includes(parent.status);

  const isAwaited = task.delegation !== null && (await resumeWaiter(tx, task.id));
  if (task.origin_thread_id && !reportedByParent && !isAwaited) {
    await report(tx, task.origin_thread_id, {
      cause: 'result',
      chain: await chainAfter(tx, task),
      note: `The ${label(task)} has ended.`,
      task_id: task.id,
      text: task.type === 'epic' ? await epicReport(tx, task) : outcomeLine(task, 60_000),
    });
  }
  if (parent?.type === 'epic') await rollUp(tx, parent);
  if (task.assigned_to) await retireIfDone(tx, task.assigned_to);
  requestDispatch(tx, task.project_id);
}

/** A completed task is progress. A delegation completes by itself, so it counts only if it changed a file. */
async function chainAfter(tx: Tx, { id, status, delegation, chain }: TaskRow): Promise<number> {
  if (status !== 'completed') return chain + 1;
  if (!delegation) return 0;
  const work = await tx.db.submission.findFirst({ where: { task_id: id, status: 'approved' } });
  const { changed_files = [] } = (work?.observed ?? {}) as Partial<Observed>;
  return changed_files.length > 0 ? 0 : chain;
}
