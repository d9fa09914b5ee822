import {
  clip,
  Id,
  Priority,
  Reference,
  Submission,
  Task,
  TaskStatus,
  TaskType,
} from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { findBoard } from '../boards/boards.ts';
import { findGoal } from '../goals/goals.ts';
import { agent, person } from '../operations/access.ts';
import { defineQuery, type Query } from '../operations/operation.ts';
import { ListInput, listPage, pageOf, type Page } from '../operations/paging.ts';
import { reachable } from '../operations/scope.ts';
import { containing, Ids, Search } from '../operations/search.ts';
import { inProject } from '../projects/projects.ts';
import { findTask, type TaskRow } from './tasks.ts';

const TaskFilter = ListInput.extend({
  status: TaskStatus.optional(),
  type: TaskType.optional(),
  priority: Priority.optional(),
  parent_task_id: Reference.optional(),
  assigned_to: Reference.optional().describe("An agent's id or name."),
  created_by: Reference.optional().describe("An agent's id or name."),
  open: z.boolean().optional().describe('True leaves out tasks that have ended.'),
  within: Reference.optional().describe('All tasks under this one, at any depth.'),
  goal_id: Reference.optional(),
  board_id: Reference.optional(),
  delegated: z.boolean().optional().describe('True gives only delegations.'),
  link_id: Id.optional(),
  archived: z
    .boolean()
    .optional()
    .describe('Archived tasks are left out, unless asked for here, by id or by parent.'),
  ids: Ids.optional(),
  search: Search.optional().describe('A part of the title.'),
  project: Reference.optional(),
});
type TaskFilter = z.infer<typeof TaskFilter>;

function presence(wanted: boolean | undefined): { not: null } | null | undefined {
  return wanted === undefined ? undefined : wanted ? { not: null } : null;
}

async function matching(
  ctx: Query,
  filter: Omit<TaskFilter, 'order'>,
): Promise<Prisma.TaskWhereInput> {
  const { status, type, priority, parent_task_id, project } = filter;
  const agentId = async (reference?: string): Promise<string | undefined> => {
    if (reference === 'me' && ctx.principal.kind === 'agent') return ctx.principal.id;
    return reference && (await findAgent(ctx, reference, project)).id;
  };
  return {
    ...reachable(ctx),
    ...(await inProject(ctx, project)),
    ...{ status, type, priority },
    parent_task_id: parent_task_id && (await findTask(ctx, parent_task_id)).id,
    assigned_to: await agentId(filter.assigned_to),
    created_by_agent_id: await agentId(filter.created_by),
    ended_at: filter.open ? null : undefined,
    lineage: filter.within ? { has: (await findTask(ctx, filter.within)).id } : undefined,
    goal_id: filter.goal_id && (await findGoal(ctx, filter.goal_id)).id,
    board_id: filter.board_id && (await findBoard(ctx, filter.board_id, project)).id,
    link_id: filter.link_id,
    delegation: presence(filter.delegated),
    archived_at: presence(
      filter.archived ?? ((filter.ids ?? filter.within ?? parent_task_id) ? undefined : false),
    ),
    id: filter.ids && { in: filter.ids },
    title: containing(filter.search),
  };
}

async function pageOfTasks(ctx: Query, filter: TaskFilter): Promise<Page<TaskRow>> {
  return listPage(ctx, filter, await matching(ctx, filter), (page) => ctx.db.task.findMany(page));
}

export const countTasks = defineQuery({
  name: 'count_tasks',
  summary: 'Count tasks by status.',
  access: person('viewer'),
  route: 'GET /tasks/counts',
  input: TaskFilter.omit({ limit: true, cursor: true, order: true, status: true }),
  output: z.record(z.string(), z.int()).describe('A status with no task is left out.'),
  async run(filter, ctx) {
    const where = await matching(ctx, filter);
    const groups = await ctx.db.task.groupBy({ by: 'status', where, _count: true });
    return Object.fromEntries(groups.map(({ status, _count }) => [status, _count]));
  },
});

export const listTasks = defineQuery({
  name: 'list_tasks',
  summary: 'List tasks.',
  access: person('viewer'),
  route: 'GET /tasks',
  input: TaskFilter,
  output: pageOf(Task),
  run: (filter, ctx) => pageOfTasks(ctx, filter),
});

export const listEpics = defineQuery({
  name: 'list_epics',
  summary: "List a project's epics.",
  access: person('viewer'),
  route: 'GET /projects/:id/epics',
  input: ListInput.extend({ id: Reference, status: TaskStatus.optional() }),
  output: pageOf(Task),
  run: ({ id, ...filter }, ctx) => pageOfTasks(ctx, { ...filter, project: id, type: 'epic' }),
});

export const queryTasks = defineQuery({
  name: 'query_tasks',
  summary: 'Find tasks, newest first. "me" stands for yourself. read_task shows one in full.',
  access: agent('query_tasks'),
  input: TaskFilter.omit({
    order: true,
    project: true,
    within: true,
    ids: true,
    delegated: true,
    link_id: true,
    archived: true,
    search: true,
  }).extend({
    limit: z.int().min(1).default(50),
    project_id: Reference.optional(),
  }),
  output: pageOf(Task),
  forModel: ({ items, next_cursor }) => ({
    items: items.map((task) => ({
      task_id: task.id,
      type: task.type,
      title: task.title,
      status: task.status,
      priority: task.priority,
      progress_percent: task.progress_percent,
      note: clip(task.status_reason ?? task.summary ?? task.checkpoint ?? '', 200) || undefined,
      assigned_to: task.assigned_to ?? undefined,
      parent_task_id: task.parent_task_id ?? undefined,
    })),
    next_cursor,
  }),
  run: ({ project_id, limit, ...filter }, ctx) =>
    pageOfTasks(ctx, {
      ...filter,
      limit: Math.min(limit, ctx.config.ROOKERY_MAX_PAGE_ITEMS),
      project: project_id,
      order: 'newest',
    }),
});

async function withSubmission(
  ctx: Query,
  reference: string,
): Promise<TaskRow & { submission: Rows.Submission | null }> {
  const task = await findTask(ctx, reference);
  const submission = await ctx.db.submission.findFirst({
    where: { task_id: task.id },
    orderBy: { attempt: 'desc' },
  });
  return { ...task, submission };
}

export const getTask = defineQuery({
  name: 'get_task',
  summary: 'Get a task, with its latest submission: the claim, the evidence and the gate results.',
  access: person('viewer'),
  route: 'GET /tasks/:id',
  input: z.object({ id: Reference }),
  output: Task.extend({ submission: Submission.nullable() }),
  run: ({ id }, ctx) => withSubmission(ctx, id),
});

export const readTaskTool = defineQuery({
  name: 'read_task',
  summary: 'Read a task in full, with its result and its latest submission.',
  access: agent('query_tasks'),
  input: z.object({ task_id: Reference }),
  // What was observed comes from another agent's transcript, which no agent sees.
  output: Task.extend({ submission: Submission.omit({ observed: true }).nullable() }),
  run: ({ task_id }, ctx) => withSubmission(ctx, task_id),
});

export const listSubmissions = defineQuery({
  name: 'list_submissions',
  summary: 'List every attempt at a task, and what came of each.',
  access: person('viewer'),
  route: 'GET /tasks/:id/submissions',
  input: ListInput.extend({ id: Reference }),
  output: pageOf(Submission),
  async run({ id, ...input }, ctx) {
    const where = { task_id: (await findTask(ctx, id)).id };
    return listPage(ctx, input, where, (page) => ctx.db.submission.findMany(page));
  },
});
