import { clip } from '@rookery/contracts';
import type { Command } from '../operations/operation.ts';
import type { Tx } from '../operations/transaction.ts';
import { closeRequests, openRequest } from '../requests/requests.ts';
import { report } from '../turns/wake.ts';
import { wakeAssignee } from './assignment.ts';
import { stopTask } from './end.ts';
import { label, type TaskRow } from './tasks.ts';
import { moveTask, type Mover } from './transitions.ts';

/** Stops spending on a task until a person decides, and tells whoever filed it. */
export async function blockTask(tx: Tx, task: TaskRow, by: Mover, why: string): Promise<TaskRow> {
  const reason = clip(why, 8000);
  // Whoever delegated it is the one to decide what comes next.
  if (task.delegation && by === 'system') return stopTask(tx, task, 'fail', by, reason);
  // No turn ends an external agent's attempts, so only a hold bounds them.
  const isExternal =
    by === 'system' &&
    (await tx.db.agent.count({ where: { id: task.assigned_to ?? '', kind: 'external' } })) > 0;
  const changes = { status_reason: reason, ...(isExternal && { on_hold: true }) };
  const blocked = await moveTask(tx, task, 'block', by, changes);
  await openRequest(tx, {
    kind: 'question',
    project_id: task.project_id,
    task_id: task.id,
    agent_id: task.assigned_to,
    title: task.title,
    details: { reason },
  });
  await report(tx, task.origin_thread_id, {
    cause: 'result',
    chain: task.chain + 1,
    note: `The ${label(task)} is blocked, and a person has been asked whether it should go on. The reason:`,
    text: reason,
    task_id: task.id,
    from_thread_id: task.thread_id ?? undefined,
  });
  return blocked;
}

export async function resumeTask(ctx: Command, task: TaskRow, notes?: string): Promise<TaskRow> {
  const { name } = ctx.principal;
  const resumed = await moveTask(ctx, task, 'resume', 'person', { reminders: 0 });
  const decision = { status: 'approved', decided_by: name, answer: notes } as const;
  await closeRequests(ctx, { task_id: task.id, kind: 'question' }, decision);
  return wakeAssignee(ctx, resumed, {
    cause: 'answer',
    note: `The task was blocked. ${task.status_reason}\nIt asks: ${task.description}\n${name} says:`,
    text: notes?.trim() ? notes : 'Go on with the task.',
  });
}
