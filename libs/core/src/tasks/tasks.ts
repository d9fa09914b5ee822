import type { Gate, TaskGate } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import type { Command, Query } from '../operations/operation.ts';
import type { Principal } from '../operations/principal.ts';
import { byIdPrefix, reachable } from '../operations/scope.ts';
import type { Reader, Tx } from '../operations/transaction.ts';
import { mayFreely } from '../tools/policy.ts';

export type TaskRow = Rows.Task;

/** By its id, or by a prefix that only it has. */
export function findTask(ctx: Query, reference: string): Promise<TaskRow> {
  const { tenant_id, project_id = null } = reachable(ctx);
  return byIdPrefix(
    'task',
    reference,
    ({ id }) => ctx.sql<TaskRow>`
      SELECT * FROM tasks
      WHERE id BETWEEN ${id.gte}::uuid AND ${id.lte}::uuid AND tenant_id = ${tenant_id}::uuid
        AND project_id = coalesce(${project_id}::uuid, project_id)
      LIMIT 2`,
  );
}

/** Finds a task for changing it: what is returned stays true until the transaction ends. */
export async function lockTask(ctx: Command, reference: string): Promise<TaskRow> {
  const { id, project_id } = await findTask(ctx, reference);
  await ctx.lockProject(project_id);
  return findTask(ctx, id);
}

export function readTask(ctx: Reader, id: string): Promise<TaskRow> {
  return ctx.db.task.findUniqueOrThrow({ where: { id } });
}

export function parentOf(ctx: Reader, { parent_task_id }: TaskRow): Promise<TaskRow | null> {
  return parent_task_id ? readTask(ctx, parent_task_id) : Promise.resolve(null);
}

/** Parents come before their children. */
export async function descendantsOf(
  ctx: Reader,
  { id }: TaskRow,
  where: Prisma.TaskWhereInput = {},
): Promise<TaskRow[]> {
  const tasks = await ctx.db.task.findMany({ where: { ...where, lineage: { has: id } } });
  return tasks.sort((a, b) => a.lineage.length - b.lineage.length);
}

export function announceTask(tx: Tx, task: TaskRow): TaskRow {
  const { id, title, status, progress_percent, checkpoint } = task;
  tx.emit('task_update', task, { id, title, status, progress_percent, checkpoint });
  return task;
}

/** How a task is named in errors and in messages to agents. */
export function label({ type, id, title }: Pick<TaskRow, 'type' | 'id' | 'title'>): string {
  return `${type} ${id} "${title}"`;
}

export function gatesOf(task: TaskRow): TaskGate[] {
  return task.gates as TaskGate[];
}

/** A gate's command runs on its author's authority, so filing one grants nothing new. */
export function gatesBy(author: Principal, gates: Gate[]): TaskGate[] {
  return gates.map((gate): TaskGate => {
    if (gate.type === 'agent')
      return { ...gate, trust: author.kind === 'person' ? 'person' : 'agent' };
    const mayRun =
      author.kind === 'agent' &&
      !author.token &&
      mayFreely(author.soul, 'shell_exec', gate.command);
    return { ...gate, trust: author.kind === 'person' ? 'person' : mayRun ? 'shell' : 'none' };
  });
}
