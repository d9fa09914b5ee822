import { clip, Json, Name, Priority, Reference, RookeryError, Text } from '@rookery/contracts';
import { z } from 'zod';
import { announceAgent } from '../agents/agents.ts';
import { soulOrProfile } from '../external/profiles.ts';
import { textOfValue } from '../search/split.ts';
import { maySpawn } from '../souls/souls.ts';
import { abandonTask } from '../tasks/assignment.ts';
import { report } from '../turns/wake.ts';
import { blockTask as block } from '../tasks/blocking.ts';
import { claimTask as claim, startTask as start } from '../tasks/claim.ts';
import { fileTask, taskFields } from '../tasks/create.ts';
import { editTask } from '../tasks/edit.ts';
import { stopTask } from '../tasks/end.ts';
import { offerTask } from '../tasks/offer.ts';
import { isReady } from '../tasks/ready-tasks.ts';
import { ownTask, submitWork } from '../tasks/review.ts';
import { label, lockTask, type TaskRow } from '../tasks/tasks.ts';
import { requestUserReview, updateTaskProgress } from '../tasks/tools.ts';
import { illegalMove } from '../tasks/transitions.ts';
import { taskInFull } from './task-queries.ts';
import { list, shared, writing, type RelayTool, type Writing } from './tool.ts';

const Named = z.object({ task_id: Reference });
const Placed = z.object({ board_id: Reference.optional(), goal_id: Reference.optional() });

export const dispatchTask = writing({
  name: 'dispatch_task',
  summary:
    'File a task for a profile, one of whose agents claims it, or for a hosted soul, which Rookery ' +
    'runs. Its outcome comes to your inbox.',
  aliases: { profile_slug: 'profile' },
  input: Placed.extend({
    profile: Name,
    title: taskFields.title,
    description: z.string().optional(),
    priority: Priority.optional(),
    parent_task_id: Reference.optional(),
    depends_on: list(Reference, 200).optional().describe('Ids of tasks that must end first.'),
    assign_to: Reference.optional().describe('One agent, in place of whoever claims it.'),
    reviewer: Reference.optional().describe('A hosted agent that must approve the work.'),
  }),
  async run({ profile, reviewer, ...fields }, ctx) {
    const { project_id } = ctx.principal;
    const soul = await soulOrProfile(ctx, project_id, profile);
    const gates = reviewer
      ? [
          {
            type: 'agent',
            agent: reviewer.toLowerCase(),
            max_retries: 2,
            block_on_failure: true,
          } as const,
        ]
      : [];
    const task = await fileTask(ctx, { ...fields, type: 'task', suggested_soul: soul.name, gates });
    await checkAssignee(ctx, task);
    // So that it is in the inboxes when this answers.
    if (await isReady(ctx, task.id)) await offerTask(ctx, task);
    const takers = {
      project_id,
      terminated_at: null,
      OR: [{ soul_id: soul.id }, { name: soul.name }],
    };
    const isUnheard =
      soul.definition.external &&
      !task.assigned_to &&
      !(await ctx.db.agent.count({ where: takers }));
    return {
      task: await taskInFull(ctx, task.id),
      warning: isUnheard
        ? `No agent has the profile "${soul.name}" yet. The task waits; check the slug with list_profiles.`
        : undefined,
    };
  },
});

/** A profile's `can_spawn` also limits the hosted agents that it names. */
async function checkAssignee(ctx: Writing, { assigned_to }: TaskRow): Promise<void> {
  const { soul } = ctx.principal;
  if (!assigned_to || !soul.can_spawn) return;
  const agent = await ctx.db.agent.findUniqueOrThrow({
    where: { id: assigned_to },
    include: { soul: true },
  });
  if (agent.kind === 'external' || maySpawn(soul, agent.soul.name)) return;
  throw new RookeryError(
    'forbidden',
    `Your profile may not start work for "${agent.soul.name}" (can_spawn).`,
  );
}

/** wrai.th lets an agent start or complete a task that it has not claimed, and that claims it. */
async function taken(ctx: Writing, reference: string): Promise<TaskRow> {
  const task = await lockTask(ctx, reference);
  return ownTask(ctx, task.status === 'pending' ? await claim(ctx, task) : task);
}

/** An external agent shows as active while it has a task in progress. */
async function moved(ctx: Writing, { id, status }: TaskRow): Promise<object> {
  announceAgent(ctx, ctx.principal, status === 'in_progress' ? 'active' : 'idle');
  return taskInFull(ctx, id);
}

export const claimTask = writing({
  name: 'claim_task',
  summary: 'Make a pending task yours. Only one claim wins, and it lapses if you fall silent.',
  input: Named,
  run: async ({ task_id }, ctx) =>
    taskInFull(ctx, (await claim(ctx, await lockTask(ctx, task_id))).id),
});

export const startTask = writing({
  name: 'start_task',
  summary: 'Begin work on a task, or go on with one that you blocked.',
  input: Named,
  run: async ({ task_id }, ctx) =>
    moved(ctx, await start(ctx, await taken(ctx, task_id), 'assignee')),
});

export const completeTask = writing({
  name: 'complete_task',
  summary:
    'Submit a finished task. It reads `in-review` until its gates and its review have passed; ' +
    'if it is sent back, the feedback comes to your inbox.',
  input: Named.extend({
    result: Json.meta({ type: 'string' })
      .optional()
      .describe('What you did, and how you checked it.'),
  }),
  async run({ task_id, result }, ctx) {
    const stated = z.object({ summary: Text }).safeParse(result).data?.summary;
    const summary =
      stated ?? (result === undefined ? 'No result was given.' : clip(textOfValue(result), 500));
    return moved(ctx, await submitWork(ctx, await taken(ctx, task_id), { summary, result }));
  },
});

export const blockTask = writing({
  name: 'block_task',
  summary:
    'Say what your task cannot go on without. A person is asked, and whoever filed it is told.',
  input: Named.extend({ reason: Text.default('No reason was given.') }),
  run: async ({ task_id, reason }, ctx) =>
    moved(ctx, await block(ctx, ownTask(ctx, await lockTask(ctx, task_id)), 'assignee', reason)),
});

async function isAdmin({ db, principal }: Writing): Promise<boolean> {
  return (
    (await db.teamMember.count({
      where: { agent_id: principal.id, role: { not: 'observer' }, team: { type: 'admin' } },
    })) > 0
  );
}

/** Anyone can make itself an executive, so that gives no say over what people or hosted agents filed. */
async function mayManage(ctx: Writing, { created_by_agent_id: filer }: TaskRow): Promise<boolean> {
  if (filer === null || filer === ctx.principal.id) return filer !== null;
  return (await ctx.db.agent.count({ where: { id: filer, kind: 'external' } })) > 0 && isAdmin(ctx);
}

export const cancelTask = writing({
  name: 'cancel_task',
  summary:
    'Cancel a task that you filed, with all that is open in it, or give back one that you have.',
  input: Named.extend({ reason: Text.default('No reason was given.') }),
  async run({ task_id, reason }, ctx) {
    const task = await lockTask(ctx, task_id);
    const { id, name } = ctx.principal;
    if (await mayManage(ctx, task))
      return moved(
        ctx,
        await stopTask(ctx, task, 'cancel', 'agent', `${name} cancelled it: ${reason}`),
      );
    if (task.assigned_to !== id)
      throw new RookeryError('forbidden', `You neither filed nor have the ${label(task)}.`);
    if (ownTask(ctx, task).status === 'review_pending')
      throw illegalMove(task, 'give up', ['assigned', 'in_progress', 'blocked']);
    const why = `${name} gave it up: ${reason}`;
    if (task.delegation) return moved(ctx, await stopTask(ctx, task, 'fail', 'assignee', why));
    const note = `The ${label(task)} waits for another claim.`;
    await report(ctx, task.origin_thread_id, {
      cause: 'result',
      chain: task.chain + 1,
      note,
      text: why,
      task_id: task.id,
    });
    return moved(ctx, await abandonTask(ctx, task, 'system'));
  },
});

export const updateTask = writing({
  name: 'update_task',
  summary: 'Change a task that you filed.',
  input: Named.extend({
    ...Placed.shape,
    title: taskFields.title.optional(),
    description: z.string().optional(),
    priority: Priority.optional(),
  }),
  async run({ task_id, ...edits }, ctx) {
    const task = await lockTask(ctx, task_id);
    if (!(await mayManage(ctx, task)))
      throw new RookeryError('forbidden', `You did not file the ${label(task)}.`);
    if (task.status === 'review_pending' && (edits.title ?? edits.description) !== undefined) {
      throw new RookeryError('conflict', 'What submitted work is judged by stays as it is.');
    }
    return taskInFull(ctx, (await editTask(ctx, task, edits)).id);
  },
});

export const moveTask = writing({
  name: 'move_task',
  summary: 'Put a task on another board, or under another goal. "none" takes it off.',
  input: Named.extend(Placed.shape).refine(
    ({ board_id, goal_id }) => board_id ?? goal_id,
    'Give board_id or goal_id.',
  ),
  async run({ task_id, board_id, goal_id }, ctx) {
    const edits = {
      board_id: board_id === 'none' ? null : board_id,
      goal_id: goal_id === 'none' ? null : goal_id,
    };
    const task = await lockTask(ctx, task_id);
    if (
      ![task.assigned_to, task.created_by_agent_id].includes(ctx.principal.id) &&
      !(await isAdmin(ctx))
    ) {
      throw new RookeryError(
        'forbidden',
        `You neither filed nor have the ${label(task)}, and are in no admin team.`,
      );
    }
    return taskInFull(ctx, (await editTask(ctx, task, edits)).id);
  },
});

function batchOf(tool: RelayTool, name: string, listedAs: string): RelayTool {
  const batch = writing({
    name,
    summary: `Several calls of ${tool.operation.name} at once. One that fails is listed in \`errors\`, and the others stand.`,
    input: z.object({
      tasks: list(Json.meta({ type: 'object' }), 100).describe(
        `Each has the arguments of ${tool.operation.name}.`,
      ),
    }),
    run: () => Promise.reject(new Error('A batch runs item by item.')),
  });
  return { ...batch, each: { tool, listedAs } };
}

export const batchDispatchTasks = batchOf(dispatchTask, 'batch_dispatch_tasks', 'dispatched');
export const batchCompleteTasks = batchOf(completeTask, 'batch_complete_tasks', 'completed');

export const reportProgress = shared(
  updateTaskProgress,
  'Report how far your task is. Any call also keeps your claims from lapsing.',
);
export const askForReview = shared(
  requestUserReview,
  'Submit your finished task with evidence. With no task, propose something to a person.',
);
