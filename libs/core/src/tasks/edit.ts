import { Id, Reference, RookeryError, Task, TaskStatus } from '@rookery/contracts';
import { z } from 'zod';
import { retireIfDone } from '../agents/terminate.ts';
import { agent, person } from '../operations/access.ts';
import { jsonOrNull } from '../operations/json-column.ts';
import {
  defineOperation,
  type Command,
  type Operation,
  type Route,
} from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { refuseWorkOnEpic, taskFields } from './create.ts';
import { refuseCycle } from './cycles.ts';
import { planChanged } from './plans.ts';
import { requestDispatch } from './ready-tasks.ts';
import { resolveReferences } from './references.ts';
import { removeTask } from './remove.ts';
import { setStatus } from './set-status.ts';
import { announceTask, gatesBy, label, lockTask, type TaskRow } from './tasks.ts';
import { illegalMove } from './transitions.ts';

const Edits = z.object(taskFields).partial();
type Edits = z.infer<typeof Edits>;

function patching(name: string, route: Route, summary: string): Operation {
  return defineOperation({
    name,
    summary,
    access: person('operator'),
    route,
    input: z.strictObject({
      id: Reference,
      ...Edits.shape,
      status: TaskStatus.optional(),
      from: TaskStatus.optional().describe('Change nothing unless the task still has this status.'),
      reason: z.string().optional().describe('Why the status changes. The agents are told.'),
    }),
    output: Task,
    audit: ({ id, status, from, reason, ...edits }) => ({ status, fields: Object.keys(edits) }),
    async run({ id, status, from, reason, ...edits }, ctx) {
      let task = await lockTask(ctx, id);
      if (from && task.status !== from) throw illegalMove(task, 'change', [from]);
      // Taking a task back comes first, so that the same request can give it to another agent.
      if (status === 'pending' && task.thread_id) task = await setStatus(ctx, task, status, reason);
      if (Object.keys(edits).length > 0) task = await editTask(ctx, task, edits);
      return status && status !== task.status ? setStatus(ctx, task, status, reason) : task;
    },
  });
}

export const patchTask = patching(
  'patch_task',
  'PATCH /tasks/:id',
  "Change a task's fields or its status.",
);
export const putTask = patching('put_task', 'PUT /tasks/:id', 'The same as `patch_task`.');

export const updateTask = defineOperation({
  name: 'update_task',
  summary: 'Change a task that you filed and that is still planned.',
  access: agent('create_task'),
  input: z.strictObject({ task_id: Reference, ...Edits.shape }),
  output: z.object({ task_id: Id, status: TaskStatus }),
  audit: ({ task_id, ...edits }) => ({ fields: Object.keys(edits) }),
  async run({ task_id, ...edits }, ctx) {
    const task = await editTask(
      ctx,
      ownPlanned(ctx.principal, await lockTask(ctx, task_id)),
      edits,
    );
    await planChanged(ctx, task);
    return { task_id: task.id, status: task.status };
  },
});

const Deleted = z.object({ id: Id, trash_id: Id, title: z.string(), deleted: z.int() });

export const deleteTask = defineOperation({
  name: 'delete_task',
  summary:
    'Cancel a task and move it to the trash, with all that is in it. What depends on it no longer waits.',
  access: person('operator'),
  route: 'DELETE /tasks/:id',
  input: z.object({ id: Reference }),
  output: Deleted,
  audit: (_, { title, deleted }) => ({ title, deleted }),
  run: async ({ id }, ctx) => removeTask(ctx, await lockTask(ctx, id)),
});

export const withdrawTask = defineOperation({
  name: 'withdraw_task',
  summary: 'Trash a task that you filed and that is still planned.',
  access: agent('create_task'),
  input: z.object({ task_id: Reference }),
  output: Deleted,
  audit: (_, { title, deleted }) => ({ title, deleted }),
  async run({ task_id }, ctx) {
    const task = ownPlanned(ctx.principal, await lockTask(ctx, task_id));
    await planChanged(ctx, task);
    return removeTask(ctx, task);
  },
});

/** Nobody works on a planned task, so no agent can change the gates of its own work this way. */
function ownPlanned(author: ActingAgent, task: TaskRow): TaskRow {
  if (task.created_by_agent_id === author.id && task.status === 'planned') return task;
  throw new RookeryError(
    'forbidden',
    `You may change only tasks that you filed and that are still planned, which the ${label(task)} is not.`,
  );
}

export async function editTask(ctx: Command, before: TaskRow, edits: Edits): Promise<TaskRow> {
  const { depends_on, suggested_soul, assign_to, team, goal_id, board_id, gates, input, ...plain } =
    edits;
  const onlyMoves = Object.entries(edits).every(
    ([key, value]) => value === undefined || key === 'goal_id' || key === 'board_id',
  );
  if (before.ended_at && !onlyMoves) {
    throw new RookeryError(
      'conflict',
      `The ${label(before)} is ${before.status}, and stays as it is.`,
    );
  }
  const steersDispatch = [depends_on, suggested_soul, assign_to, team].some((v) => v !== undefined);
  if (steersDispatch && before.status !== 'planned' && before.status !== 'pending') {
    throw illegalMove(before, 'change the dependencies, soul or agent of', ['planned', 'pending']);
  }
  if (gates && before.status === 'review_pending') {
    throw new RookeryError(
      'conflict',
      'The gates of submitted work stay as they are. Reject it first.',
    );
  }
  if (before.type === 'epic') refuseWorkOnEpic(edits);

  const task = await ctx.db.task.update({
    where: { id: before.id },
    data: {
      ...plain,
      ...(steersDispatch && { offered_at: null, status_reason: null }),
      ...(await resolveReferences(ctx, before.project_id, edits)),
      input: input === undefined ? undefined : jsonOrNull(input),
      gates: gates && gatesBy(ctx.principal, gates),
    },
  });
  if (depends_on) await refuseCycle(ctx, task);
  if (before.assigned_to && assign_to !== undefined) await retireIfDone(ctx, before.assigned_to);
  requestDispatch(ctx, task.project_id);
  return announceTask(ctx, task);
}
