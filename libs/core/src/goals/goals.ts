import {
  GoalStatus,
  GoalType,
  Name,
  oneLine,
  Reference,
  RookeryError,
  Text,
  type Goal,
  type GoalTree,
} from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import type { Command, Query } from '../operations/operation.ts';
import { byIdPrefix, reachable } from '../operations/scope.ts';
import { announceList, type Reader } from '../operations/transaction.ts';

const MAX_GOALS = 2000;

export type GoalRecord = z.input<typeof Goal>;

export function findGoal(ctx: Query, reference: string, project_id?: string): Promise<Rows.Goal> {
  return byIdPrefix('goal', reference, (range) =>
    ctx.db.goal.findMany({ where: { project_id, ...reachable(ctx), ...range }, take: 2 }),
  );
}

/** Progress is counted when it is read, so it is never out of step with the tasks. */
export async function withProgress(ctx: Reader, goals: Rows.Goal[]): Promise<GoalRecord[]> {
  const counts = await ctx.sql<{ id: string; total: number; done: number }>`
    WITH RECURSIVE below AS (
      SELECT id AS top, id FROM goals WHERE id = ANY(${goals.map(({ id }) => id)}::uuid[])
      UNION ALL
      SELECT below.top, g.id FROM goals g JOIN below ON g.parent_goal_id = below.id
    )
    SELECT top AS id, count(*)::int AS total, count(*) FILTER (WHERE t.status = 'completed')::int AS done
    FROM below JOIN tasks t ON t.goal_id = below.id
    WHERE t.status <> 'cancelled' AND t.type = 'task' AND t.delegation IS NULL
    GROUP BY top`;
  const byId = new Map(counts.map((row) => [row.id, row]));
  return goals.map((goal) => {
    const { total = 0, done = 0 } = byId.get(goal.id) ?? {};
    return { ...goal, total_tasks: total, done_tasks: done, progress: total && done / total };
  });
}

export async function goalRecord(ctx: Reader, goal: Rows.Goal): Promise<GoalRecord> {
  const [record] = await withProgress(ctx, [goal]);
  return record as GoalRecord;
}

export async function cascadeOf(
  ctx: Reader,
  project_id: string,
): Promise<z.input<typeof GoalTree>[]> {
  const rows = await ctx.db.goal.findMany({
    where: { project_id },
    orderBy: { created_at: 'asc' },
  });
  const byParent = Map.groupBy(await withProgress(ctx, rows), (goal) => goal.parent_goal_id);
  const under = (id: string | null): GoalRecord[] => byParent.get(id) ?? [];
  return under(null).map((top) => ({
    ...top,
    children: under(top.id).map((middle) => ({ ...middle, children: under(middle.id) })),
  }));
}

/** For each goal: those above it from the top down, and last itself. */
export async function ancestries(ctx: Reader, ids: string[]): Promise<Map<string, Rows.Goal[]>> {
  if (ids.length === 0) return new Map();
  const rows = await ctx.sql<Rows.Goal & { of: string }>`
    WITH RECURSIVE above AS (
      SELECT g.id AS of, g.* FROM goals g WHERE id = ANY(${ids}::uuid[])
      UNION ALL
      SELECT above.of, g.* FROM goals g JOIN above ON g.id = above.parent_goal_id
    )
    SELECT * FROM above ORDER BY type`;
  return Map.groupBy(rows, (row) => row.of);
}

/** Tells an agent what its task is for. */
export async function goalLines(ctx: Reader, goalId: string | null): Promise<string[]> {
  const chain = goalId && (await ancestries(ctx, [goalId])).get(goalId);
  if (!chain) return [];
  const lines = (await withProgress(ctx, chain)).map((goal) => {
    const state = goal.status === 'active' ? '' : `, ${goal.status}`;
    const head = `- ${goal.type.replace('_', ' ')}: ${oneLine(goal.title, 200)}`;
    return `${head} (${goal.done_tasks} of ${goal.total_tasks} tasks done${state}) ${oneLine(goal.description, 500)}`.trim();
  });
  return ['It serves these goals:', ...lines];
}

const fields = {
  title: Text.trim().max(500),
  description: z.string().max(20_000).optional(),
  parent_goal_id: Reference.nullish(),
  owner_agent: Name.nullish(),
};

export const NewGoal = z.object({ type: GoalType, ...fields });
export const GoalChanges = z.object({ ...fields, status: GoalStatus }).partial();

/** A parent is always of a higher type, so there is no cycle to look for. */
async function parentFor(
  ctx: Query,
  { type, project_id }: Pick<Rows.Goal, 'type' | 'project_id'>,
  reference: string | null | undefined,
): Promise<string | null | undefined> {
  if (!reference) return reference;
  const parent = await findGoal(ctx, reference, project_id);
  if (GoalType.options.indexOf(parent.type) < GoalType.options.indexOf(type)) return parent.id;
  throw new RookeryError(
    'unprocessable',
    `parent_goal_id: a goal of type ${type} cannot be under one of type ${parent.type}. The order is ${GoalType.options.join(', ')}.`,
  );
}

export async function createGoal(
  ctx: Command,
  project_id: string,
  { type, title, description = '', parent_goal_id, owner_agent }: z.infer<typeof NewGoal>,
): Promise<GoalRecord> {
  await ctx.lockProject(project_id);
  if ((await ctx.db.goal.count({ where: { project_id } })) >= MAX_GOALS) {
    throw new RookeryError(
      'unprocessable',
      `A project has at most ${MAX_GOALS} goals. Delete some.`,
    );
  }
  const goal = await ctx.db.goal.create({
    data: {
      ...{ tenant_id: ctx.tenantId, project_id, type, title, description, owner_agent },
      parent_goal_id: await parentFor(ctx, { type, project_id }, parent_goal_id),
      created_by: ctx.principal.name,
    },
  });
  announceList(ctx, 'goals');
  return goalRecord(ctx, goal);
}

export async function changeGoal(
  ctx: Command,
  reference: string,
  { parent_goal_id, ...changes }: z.infer<typeof GoalChanges>,
): Promise<GoalRecord> {
  await ctx.lockProject((await findGoal(ctx, reference)).project_id);
  const before = await findGoal(ctx, reference);
  const isDone = (changes.status ?? before.status) === 'completed';
  const goal = await ctx.db.goal.update({
    where: { id: before.id },
    data: {
      ...changes,
      parent_goal_id: await parentFor(ctx, before, parent_goal_id),
      completed_at: isDone ? (before.completed_at ?? new Date()) : null,
    },
  });
  announceList(ctx, 'goals');
  return goalRecord(ctx, goal);
}
