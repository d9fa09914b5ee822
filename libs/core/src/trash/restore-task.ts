import { RookeryError } from '@rookery/contracts';
import type { Command } from '../operations/operation.ts';
import { lockActiveProject } from '../projects/projects.ts';
import { findCycle } from '../tasks/cycles.ts';
import { rollUp } from '../tasks/epics.ts';
import { indexResults } from '../tasks/index-result.ts';
import { askToApprove, planChanged } from '../tasks/plans.ts';
import { announceTask, descendantsOf, label, readTask, type TaskRow } from '../tasks/tasks.ts';
import { putRows, type TrashRow } from './snapshots.ts';
import type { SavedTask, TaskSnapshot } from './task-snapshot.ts';

/** Starts no work: what comes back has ended, or is planned and waits for approval. */
export async function restoreTask(
  ctx: Command,
  item: TrashRow,
  snapshot: TaskSnapshot,
): Promise<void> {
  await lockActiveProject(ctx, item.project_id);
  const saved = snapshot.tasks.find(({ id }) => id === item.item_id);
  if (!saved) throw new Error(`The trash item ${item.id} does not hold its own task.`);
  const parent = await parentToReturnTo(ctx, item, saved);
  const above = parent ? [...parent.lineage, parent.id] : [];

  const rows = snapshot.tasks.map((task) => ({
    ...task,
    parent_task_id: task === saved ? (parent?.id ?? null) : task.parent_task_id,
    lineage: [...above, ...task.lineage.slice(saved.lineage.length)],
  }));
  await putRows(ctx, 'tasks', rows);
  await putRows(ctx, 'submissions', snapshot.submissions);
  await ctx.sql`
    UPDATE requests r SET task_id = link.task_id
    FROM json_to_recordset(${JSON.stringify(snapshot.request_links)}::json)
      AS link(id uuid, task_id uuid)
    WHERE r.id = link.id`;
  await ctx.sql`
    UPDATE tasks t SET assigned_to = NULL FROM agents a
    WHERE t.id = ANY(${rows.map(({ id }) => id)}::uuid[]) AND t.ended_at IS NULL
      AND a.id = t.assigned_to AND a.terminated_at IS NOT NULL`;
  await ctx.sql`
    UPDATE tasks t
    SET goal_id = (SELECT id FROM goals WHERE id = t.goal_id), board_id = (SELECT id FROM boards WHERE id = t.board_id),
        team_id = (SELECT id FROM teams WHERE id = t.team_id)
    WHERE t.id = ANY(${rows.map(({ id }) => id)}::uuid[])`;

  const root = await readTask(ctx, saved.id);
  const tasks = [root, ...(await descendantsOf(ctx, root))];
  for (const task of tasks) announceTask(ctx, task);
  await indexResults(ctx, tasks);
  const planned = tasks.filter(({ status }) => status === 'planned');
  if (planned.length > 0) {
    await refuseCycles(ctx, root, planned);
    await submitPlans(ctx, planned, parent);
  }
  if (parent?.type === 'epic') await rollUp(ctx, parent);
}

/** Null puts it at the top: its parent is gone for good, or has ended and takes no open task. */
async function parentToReturnTo(
  ctx: Command,
  item: TrashRow,
  { parent_task_id: id, status }: SavedTask,
): Promise<TaskRow | null> {
  if (!id) return null;
  const parent = await ctx.db.task.findUnique({ where: { id } });
  if (!parent) {
    const [holder] = await ctx.sql<{ id: string; title: string }>`
      SELECT id, title FROM trash_items
      WHERE tenant_id = ${ctx.tenantId}::uuid AND project_id = ${item.project_id}::uuid
        AND item_type = 'task' AND snapshot -> 'tasks' @> ${JSON.stringify([{ id }])}::jsonb`;
    if (!holder) return null;
    throw new RookeryError(
      'conflict',
      `The parent of "${item.title}" is in the trash too. Restore the item ${holder.id} "${holder.title}" first.`,
      { restore_first: holder.id },
    );
  }
  if (parent.ended_at) return status === 'planned' ? null : parent;

  const max = ctx.config.ROOKERY_MAX_EPIC_TASKS;
  if ((await ctx.db.task.count({ where: { parent_task_id: id } })) < max) return parent;
  throw new RookeryError(
    'unprocessable',
    `The ${label(parent)} is full, with ${max} tasks (ROOKERY_MAX_EPIC_TASKS). Delete one of them first.`,
  );
}

/** Others may have come to depend on each other in new ways while these tasks were away. */
async function refuseCycles(ctx: Command, root: TaskRow, planned: TaskRow[]): Promise<void> {
  const nodes = await ctx.db.task.findMany({
    where: { project_id: root.project_id, ended_at: null },
    select: { id: true, title: true, type: true, parent_task_id: true, depends_on: true },
  });
  // The tree has no cycle of its own, so one must leave it: by a dependency, or by an epic above.
  const own = new Set(planned.map(({ id }) => id));
  const leaving = planned.filter(({ depends_on }) => depends_on.some((id) => !own.has(id)));
  for (const start of [...leaving.map(({ id }) => id), ...root.lineage]) {
    const cycle = findCycle(nodes, start);
    if (!cycle) continue;
    const names = cycle.slice(0, 20).map((id) => `"${nodes.find((n) => n.id === id)?.title}"`);
    throw new RookeryError(
      'unprocessable',
      `Restoring the ${label(root)} would make a cycle, in which each waits for the next: ${names.join(' → ')}. Remove one of these dependencies first.`,
      { cycle },
    );
  }
}

/** Their requests were withdrawn with them, and without one a plan would wait unseen. */
async function submitPlans(
  ctx: Command,
  planned: TaskRow[],
  parent: TaskRow | null,
): Promise<void> {
  const ids = new Set<string | null>(planned.map(({ id }) => id));
  for (const task of planned.filter(({ parent_task_id }) => !ids.has(parent_task_id))) {
    const joinsPlan = parent?.status === 'planned' && task.parent_task_id === parent.id;
    await (joinsPlan ? planChanged(ctx, task) : askToApprove(ctx, task));
  }
}
