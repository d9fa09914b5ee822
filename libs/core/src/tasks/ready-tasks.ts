import { tasksReady } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { Prisma } from '@rookery/platform/database';
import type { Reader, Tx } from '../operations/transaction.ts';

// Conditions on a task `t`. A dependency that was deleted has no row, and so holds nothing up.

const PENDING = Prisma.sql`t.status = 'pending' AND t.ended_at IS NULL`;

const UNHINDERED = Prisma.sql`
  NOT EXISTS (SELECT FROM tasks d WHERE d.id = ANY(t.depends_on) AND d.ended_at IS NULL)
  AND NOT EXISTS (
    SELECT FROM tasks e WHERE e.id = ANY(t.lineage) AND e.type = 'epic' AND e.status = 'pending')`;

const DOOMED = Prisma.sql`
  t.on_dependency_failure = 'cancel' AND cardinality(t.depends_on) > (
    SELECT count(*) FROM tasks d
    WHERE d.id = ANY(t.depends_on) AND d.status NOT IN ('failed', 'cancelled'))`;

/** One that has been offered waits for a claim, and not for the dispatcher. */
const DUE = Prisma.sql`((t.offered_at IS NULL AND ${UNHINDERED}) OR ${DOOMED})`;

export function requestDispatch(tx: Tx, projectId: string): void {
  const project = { tenant_id: tx.tenantId, project_id: projectId };
  tx.afterCommit(() => tx.platform.bus.publish(tasksReady, project), `dispatch ${projectId}`);
}

export async function isReady(ctx: Reader, taskId: string): Promise<boolean> {
  const rows = await ctx.sql`
    SELECT t.id FROM tasks t
    WHERE t.id = ${taskId}::uuid AND ${PENDING} AND ${UNHINDERED} AND NOT (${DOOMED})`;
  return rows.length > 0;
}

export interface DueTask {
  id: string;
  /** It asked to be cancelled if a dependency did not complete, and one did not. */
  doomed: boolean;
  suggested_soul: string | null;
  assigned_to: string | null;
  team_id: string | null;
  status_reason: string | null;
  type: 'task' | 'epic';
}

/** The most urgent first, and among equals the oldest. */
export function dueTasks(ctx: Reader, projectId: string): Promise<DueTask[]> {
  return ctx.sql<DueTask>`
    SELECT t.id, t.type, t.suggested_soul, t.assigned_to, t.team_id, t.status_reason, ${DOOMED} AS doomed
    FROM tasks t JOIN projects p ON p.id = t.project_id AND p.active
    WHERE t.project_id = ${projectId}::uuid AND ${PENDING} AND ${DUE}
    ORDER BY t.priority, t.created_at`;
}

export function projectsWithDueTasks({
  database,
}: Platform): Promise<{ tenant_id: string; project_id: string }[]> {
  return database.sql`
    SELECT DISTINCT t.tenant_id, t.project_id
    FROM tasks t JOIN projects p ON p.id = t.project_id AND p.active
    WHERE ${PENDING} AND ${DUE}`;
}
