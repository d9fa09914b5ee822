import {
  Gate,
  Id,
  Json,
  OnDependencyFailure,
  Priority,
  Reference,
  RookeryError,
  Task,
  TaskType,
  Text,
} from '@rookery/contracts';
import { z } from 'zod';
import { checkDepth } from '../agents/agents.ts';
import { agent, either, person } from '../operations/access.ts';
import { jsonOrNull } from '../operations/json-column.ts';
import { defineOperation, type Command } from '../operations/operation.ts';
import { lockActiveProject } from '../projects/projects.ts';
import { refuseCycle } from './cycles.ts';
import { rollUp } from './epics.ts';
import { askToApprove, planChanged } from './plans.ts';
import { requestDispatch } from './ready-tasks.ts';
import { checkMayDelegate, inSameProject, resolveReferences } from './references.ts';
import { announceTask, findTask, gatesBy, label, readTask, type TaskRow } from './tasks.ts';

/** The fields that can be given at creation and changed later. */
export const taskFields = {
  title: Text.max(500),
  description: z.string().describe('All that the agent will know: the goal, files, acceptance.'),
  priority: Priority.describe('P0 is the most urgent. The default is P2.'),
  depends_on: z.array(Reference).max(2000).describe('Ids of tasks that must end first.'),
  on_dependency_failure: OnDependencyFailure.describe(
    'By default the task still runs, and is told what failed.',
  ),
  suggested_soul: Reference.nullable().describe('The soul to do it; worker-generic by default.'),
  assign_to: Reference.nullable().describe('An existing agent to do it, by id or name.'),
  input: Json.describe('Data for the task.'),
  gates: z.array(Gate).max(20).describe('Checks that must pass before the work is reviewed.'),
  goal_id: Reference.nullable(),
  board_id: Reference.nullable(),
  team: Reference.nullable().describe('A team, one of whose members claims it.'),
};

const NewTask = z.strictObject({
  ...z.object(taskFields).partial().shape,
  title: taskFields.title,
  type: TaskType.default('task').describe(
    'An epic holds other tasks, and is not worked on itself.',
  ),
  status: z
    .enum(['planned', 'pending'])
    .optional()
    .describe('A planned task waits for approval. So does an epic, and all that is in it.'),
  parent_task_id: Reference.nullish(),
  project: Reference.optional(),
  project_id: Reference.optional().describe('The same as `project`.'),
});
type NewTask = z.infer<typeof NewTask>;

export const createTask = defineOperation({
  name: 'create_task',
  summary:
    'File a task or an epic. When a task is pending and its dependencies have ended, an agent ' +
    'gets it. Its result is sent to the agent that filed it.',
  access: either(person('operator'), agent('create_task')),
  route: 'POST /tasks',
  status: 201,
  input: NewTask,
  output: Task.extend({ task_id: Id }),
  forModel: ({ task_id, type, title, status }) => ({ task_id, type, title, status }),
  audit: (_, { title, status }) => ({ title, status }),
  async run(input, ctx) {
    const task = await fileTask(ctx, input);
    return { ...task, task_id: task.id };
  },
});

/** A task serves its parent's goal and is on its parent's board, unless it names others. */
export async function fileTask(
  ctx: Command,
  input: NewTask,
  delegated?: Pick<TaskRow, 'delegation' | 'link_id'>,
): Promise<TaskRow> {
  const { principal } = ctx;
  const { project_id, parent } = await placeOf(ctx, input);
  const filer = principal.kind === 'agent' ? principal : undefined;
  if (filer) checkDepth(ctx, filer);
  if (input.type === 'epic') refuseWorkOnEpic(input);

  const { title, description, type, priority, on_dependency_failure } = input;
  const task = await ctx.db.task.create({
    data: {
      ...{ title, description, type, priority, on_dependency_failure },
      ...(await resolveReferences(ctx, project_id, { depends_on: [], ...input })),
      ...(input.goal_id === undefined && { goal_id: parent?.goal_id }),
      ...(input.board_id === undefined && { board_id: parent?.board_id }),
      ...delegated,
      tenant_id: ctx.tenantId,
      project_id,
      parent_task_id: parent?.id,
      lineage: parent ? [...parent.lineage, parent.id] : [],
      status: firstStatus(input, parent, filer !== undefined),
      input: jsonOrNull(input.input),
      gates: gatesBy(principal, input.gates ?? []),
      chain: ctx.caller?.chain,
      created_by: principal.name,
      created_by_agent_id: filer?.id,
      origin_thread_id: filer?.thread.id,
    },
  });
  await refuseCycle(ctx, task);
  announceTask(ctx, task);
  if (parent?.type === 'epic') await rollUp(ctx, parent);

  if (task.status === 'pending') {
    checkMayDelegate(principal, task);
    requestDispatch(ctx, project_id);
  } else if (filer) {
    await planChanged(ctx, task);
  } else if (parent?.status !== 'planned') {
    await askToApprove(ctx, task);
  }
  return task;
}

export function refuseWorkOnEpic({ gates, assign_to }: Pick<NewTask, 'gates' | 'assign_to'>): void {
  if (!gates?.length && !assign_to) return;
  throw new RookeryError(
    'unprocessable',
    'No agent works on an epic, so it takes neither gates nor assign_to. Put them on its tasks.',
  );
}

function firstStatus(
  input: NewTask,
  parent: TaskRow | null,
  byAgent: boolean,
): 'planned' | 'pending' {
  if (parent?.status === 'planned') return 'planned';
  if (input.type === 'task') return input.status ?? 'pending';
  return byAgent ? 'planned' : (input.status ?? 'planned');
}

/** Finds and locks the project, and checks the parent. An agent's own task is the default parent. */
async function placeOf(
  ctx: Command,
  input: NewTask,
): Promise<{ project_id: string; parent: TaskRow | null }> {
  const { principal } = ctx;
  const named = input.parent_task_id ? await findTask(ctx, input.parent_task_id) : null;
  const reference = input.project ?? input.project_id ?? named?.project_id;
  const project_id = await lockActiveProject(ctx, reference);

  if (!named) {
    const id = principal.kind === 'agent' ? principal.thread.task_id : null;
    const own = id
      ? await ctx.db.task.findFirst({ where: { id, project_id, ended_at: null } })
      : null;
    return { project_id, parent: own };
  }

  const parent = inSameProject(await readTask(ctx, named.id), project_id, 'parent_task_id');
  if (parent.ended_at) {
    throw new RookeryError(
      'conflict',
      `The ${label(parent)} is ${parent.status}, and takes no more tasks.`,
    );
  }
  if (
    parent.status === 'planned' &&
    principal.kind === 'agent' &&
    parent.created_by_agent_id !== principal.id
  ) {
    throw new RookeryError('forbidden', `The ${label(parent)} is another's plan. File your own.`);
  }
  const max = ctx.config.ROOKERY_MAX_EPIC_TASKS;
  if ((await ctx.db.task.count({ where: { parent_task_id: parent.id } })) >= max) {
    throw new RookeryError(
      'unprocessable',
      `The ${label(parent)} has ${max} tasks, which is the limit (ROOKERY_MAX_EPIC_TASKS). Start another epic.`,
    );
  }
  return { project_id, parent };
}
