import { Reference } from '@rookery/contracts';
import { z } from 'zod';
import {
  ancestries,
  cascadeOf,
  changeGoal,
  createGoal as create,
  findGoal,
  GoalChanges,
  goalRecord,
  NewGoal,
  withProgress,
  type GoalRecord,
} from '../goals/goals.ts';
import { GoalFilter } from '../goals/operations.ts';
import { PREVIEW_CHARS } from './inbox.ts';
import { goalShape } from './shapes.ts';
import { counted, limit, reading, writing, type Reading } from './tool.ts';

type Tree = GoalRecord & { children?: Tree[] };

function treeShape(ctx: Reading, { children = [], ...goal }: Tree): object {
  const below = children.map((child) => treeShape(ctx, child));
  return { ...goalShape(ctx, goal, PREVIEW_CHARS), children: below.length > 0 ? below : undefined };
}

export const createGoal = writing({
  name: 'create_goal',
  summary: 'Set a mission, a project goal under it, or an agent goal under that.',
  input: NewGoal,
  async run(input, ctx) {
    const goal = await create(ctx, ctx.principal.project_id, input);
    return {
      goal: goalShape(ctx, goal),
      hint: `A goal is no task. Dispatch tasks with goal_id "${goal.id}", and their progress rolls up.`,
    };
  },
});

export const updateGoal = writing({
  name: 'update_goal',
  summary: 'Change a goal, or mark it completed or paused.',
  input: GoalChanges.extend({ goal_id: Reference }),
  run: async ({ goal_id, ...changes }, ctx) =>
    goalShape(ctx, await changeGoal(ctx, goal_id, changes)),
});

export const listGoals = reading({
  name: 'list_goals',
  summary: 'List goals, with their progress.',
  input: GoalFilter.extend({ limit: limit(50) }),
  async run({ limit: take, ...filter }, ctx) {
    const where = { ...filter, project_id: ctx.principal.project_id };
    const goals = await withProgress(
      ctx,
      await ctx.db.goal.findMany({ where, orderBy: { created_at: 'desc' }, take }),
    );
    return counted(
      'goals',
      goals.map((goal) => goalShape(ctx, goal, PREVIEW_CHARS)),
    );
  },
});

export const getGoal = reading({
  name: 'get_goal',
  summary: 'Get a goal with its progress, the goals above it and those under it.',
  input: z.object({ goal_id: Reference }),
  async run({ goal_id }, ctx) {
    const goal = await findGoal(ctx, goal_id);
    const above = (await ancestries(ctx, [goal.id])).get(goal.id)?.slice(0, -1) ?? [];
    const below = await ctx.db.goal.findMany({
      where: { parent_goal_id: goal.id },
      orderBy: { created_at: 'asc' },
      take: 200,
    });
    const brief = (goals: Parameters<typeof goalShape>[1][]): object[] | undefined =>
      goals.length > 0 ? goals.map((one) => goalShape(ctx, one, PREVIEW_CHARS)) : undefined;
    return {
      ...goalShape(ctx, await goalRecord(ctx, goal)),
      ancestry: brief(above),
      children: brief(await withProgress(ctx, below)),
    };
  },
});

export const getGoalCascade = reading({
  name: 'get_goal_cascade',
  summary: 'All goals as a tree, with progress rolled up from the tasks.',
  input: z.object({}),
  run: async (_, ctx) =>
    (await cascadeOf(ctx, ctx.principal.project_id)).map((top) => treeShape(ctx, top)),
});
