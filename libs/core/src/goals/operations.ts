import {
  Goal,
  GoalStatus,
  GoalTree,
  GoalType,
  Name,
  Reference,
  RookeryError,
} from '@rookery/contracts';
import { z } from 'zod';
import { agent, either, person } from '../operations/access.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import { ListInput, listPage, pageOf } from '../operations/paging.ts';
import { reachable } from '../operations/scope.ts';
import { findProject, inProject, lockActiveProject } from '../projects/projects.ts';
import {
  cascadeOf,
  changeGoal,
  createGoal,
  findGoal,
  GoalChanges,
  goalRecord,
  NewGoal,
  withProgress,
} from './goals.ts';

const project = Reference.optional();

export const GoalFilter = z.object({
  type: GoalType.optional(),
  status: GoalStatus.optional(),
  owner_agent: Name.optional(),
});

export const listGoals = defineQuery({
  name: 'list_goals',
  summary: "List the team's goals, with their progress.",
  access: either(person('viewer'), agent('goals')),
  route: 'GET /goals',
  input: ListInput.extend({ ...GoalFilter.shape, project }),
  output: pageOf(Goal),
  async run({ project, type, status, owner_agent, ...input }, ctx) {
    const where = {
      ...reachable(ctx),
      ...(await inProject(ctx, project)),
      type,
      status,
      owner_agent,
    };
    const page = await listPage(ctx, input, where, (args) => ctx.db.goal.findMany(args));
    return { ...page, items: await withProgress(ctx, page.items) };
  },
});

export const getGoalCascade = defineQuery({
  name: 'get_goal_cascade',
  summary: "Get a project's goals as a tree, with progress rolled up from the tasks.",
  access: person('viewer'),
  route: 'GET /goals/cascade',
  input: z.object({ project }),
  output: pageOf(GoalTree),
  async run({ project }, ctx) {
    return { items: await cascadeOf(ctx, (await findProject(ctx, project)).id), next_cursor: null };
  },
});

export const getGoal = defineQuery({
  name: 'get_goal',
  summary: 'Get a goal, with its progress.',
  access: person('viewer'),
  route: 'GET /goals/:id',
  input: z.object({ id: Reference }),
  output: Goal,
  run: async ({ id }, ctx) => goalRecord(ctx, await findGoal(ctx, id)),
});

export const addGoal = defineOperation({
  name: 'create_goal',
  summary:
    'Set a mission, a project goal under it, or an agent goal under that. Tasks name one by `goal_id`.',
  access: either(person('operator'), agent('goals')),
  route: 'POST /goals',
  status: 201,
  input: z.strictObject({ ...NewGoal.shape, project }),
  output: Goal,
  forModel: ({ id, type, title }) => ({ id, type, title }),
  async run({ project, ...input }, ctx) {
    const parent = input.parent_goal_id ? await findGoal(ctx, input.parent_goal_id) : undefined;
    return createGoal(ctx, await lockActiveProject(ctx, project ?? parent?.project_id), input);
  },
});

export const updateGoal = defineOperation({
  name: 'update_goal',
  summary: 'Change a goal, or mark it completed or paused.',
  access: either(person('operator'), agent('goals')),
  route: 'PUT /goals/:id',
  input: z.strictObject({ id: Reference, ...GoalChanges.shape }),
  output: Goal,
  audit: ({ status }) => ({ status }),
  run: ({ id, ...changes }, ctx) => changeGoal(ctx, id, changes),
});

export const deleteGoal = defineOperation({
  name: 'delete_goal',
  summary: 'Delete a goal that has no goal under it. Its tasks go to its parent.',
  access: person('operator'),
  route: 'DELETE /goals/:id',
  changes: 'goals',
  input: z.object({ id: Reference }),
  output: Goal,
  audit: (_, { title }) => ({ title }),
  async run({ id }, ctx) {
    await ctx.lockProject((await findGoal(ctx, id)).project_id);
    const goal = await goalRecord(ctx, await findGoal(ctx, id));
    if (await ctx.db.goal.count({ where: { parent_goal_id: goal.id } })) {
      throw new RookeryError(
        'conflict',
        `"${goal.title}" has goals under it. Move or delete those first.`,
      );
    }
    await ctx.db.task.updateMany({
      where: { goal_id: goal.id },
      data: { goal_id: goal.parent_goal_id },
    });
    await ctx.db.goal.delete({ where: { id: goal.id } });
    return goal;
  },
});
