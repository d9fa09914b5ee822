import { gateText, OPEN_STATUSES, Priority, Reference, TaskStatus } from '@rookery/contracts';
import { z } from 'zod';
import { findBoard } from '../boards/boards.ts';
import { ancestries, findGoal } from '../goals/goals.ts';
import { dependencyLines } from '../tasks/briefing.ts';
import { findTask, gatesOf } from '../tasks/tasks.ts';
import { PREVIEW_CHARS } from './inbox.ts';
import { goalShape, STATUS_WORDS, taskShape, withAssignee } from './shapes.ts';
import { counted, limit, reading, within, type Reading } from './tool.ts';

/** wrai.th's task, with what a hosted agent would be briefed on. */
export async function taskInFull(ctx: Reading, id: string): Promise<object> {
  const { submissions, ...task } = await ctx.db.task.findUniqueOrThrow({
    where: { id },
    include: { ...withAssignee, submissions: { orderBy: { attempt: 'desc' }, take: 1 } },
  });
  const [last] = submissions;
  const goals = task.goal_id
    ? (await ancestries(ctx, [task.goal_id])).get(task.goal_id)
    : undefined;
  const gates = gatesOf(task).map(gateText);
  const dependencies = task.thread_id && !task.ended_at ? await dependencyLines(ctx, task) : [];
  return {
    ...taskShape(
      ctx,
      task.status === 'review_pending' && last
        ? { ...task, result: last.result, summary: last.summary }
        : task,
    ),
    input: task.input ?? undefined,
    goal_chain: goals?.map((goal) => goalShape(ctx, goal, 500)),
    gates: gates.length > 0 ? gates : undefined,
    dependency_results: dependencies.length > 0 ? dependencies.slice(1) : undefined,
    feedback: last?.feedback ?? undefined,
  };
}

export const getTask = reading({
  name: 'get_task',
  summary: 'Get a task in full, with its goals, its gates and the latest feedback.',
  input: z.object({ task_id: Reference, include_subtasks: z.boolean().default(false) }),
  async run({ task_id, include_subtasks }, ctx) {
    const { id } = await findTask(ctx, task_id);
    const task = await taskInFull(ctx, id);
    if (!include_subtasks) return task;
    const below = await ctx.db.task.findMany({
      where: { lineage: { has: id } },
      include: withAssignee,
      orderBy: { created_at: 'asc' },
      take: 200,
    });
    const under = (parent: string): object[] =>
      below
        .filter(({ parent_task_id }) => parent_task_id === parent)
        .map((one) => ({ ...taskShape(ctx, one, PREVIEW_CHARS), subtasks: under(one.id) }));
    return { ...task, subtasks: within(under(id)) };
  },
});

function statusesOf(word: string): TaskStatus[] {
  return word === 'active'
    ? [...OPEN_STATUSES]
    : TaskStatus.options.filter((status) => STATUS_WORDS[status] === word);
}

export const listTasks = reading({
  name: 'list_tasks',
  summary:
    "List the project's tasks, the most urgent and then the newest first. Long texts are cut.",
  aliases: { profile_slug: 'profile' },
  input: z.object({
    status: z.enum(['active', ...new Set(Object.values(STATUS_WORDS))]).optional(),
    profile: Reference.toLowerCase().optional(),
    priority: Priority.optional(),
    assigned_to: Reference.toLowerCase().optional(),
    board_id: Reference.optional(),
    goal_id: Reference.optional(),
    include_archived: z.boolean().default(false),
    limit: limit(50),
  }),
  async run(
    { status, profile, priority, assigned_to, board_id, goal_id, include_archived, limit },
    ctx,
  ) {
    const tasks = await ctx.db.task.findMany({
      where: {
        ...{
          tenant_id: ctx.tenantId,
          project_id: ctx.principal.project_id,
          priority,
          suggested_soul: profile,
        },
        status: status ? { in: statusesOf(status) } : undefined,
        agent: assigned_to ? { name: assigned_to } : undefined,
        board_id: board_id && (await findBoard(ctx, board_id)).id,
        goal_id: goal_id && (await findGoal(ctx, goal_id)).id,
        archived_at: include_archived ? undefined : null,
      },
      include: withAssignee,
      orderBy: [{ priority: 'asc' }, { created_at: 'desc' }],
      take: limit,
    });
    return counted(
      'tasks',
      tasks.map((task) => taskShape(ctx, task, PREVIEW_CHARS)),
    );
  },
});
