import { clip, Id, Json, Reference, RookeryError, TaskStatus, Text } from '@rookery/contracts';
import { z } from 'zod';
import { agent } from '../operations/access.ts';
import { defineOperation, type Command } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { findProject } from '../projects/projects.ts';
import { propose } from '../requests/proposals.ts';
import { blockTask } from './blocking.ts';
import { stopTask } from './end.ts';
import { approvePlan, askToApprove, planOf } from './plans.ts';
import { ownTask, submitWork } from './review.ts';
import { announceTask, label, lockTask, type TaskRow } from './tasks.ts';
import { illegalMove, moverOf } from './transitions.ts';

const OwnTaskId = Reference.optional().describe(
  'Leave it out for the task that you are working on.',
);

const Moved = z.object({ task_id: Id, status: TaskStatus, message: z.string().optional() });

function namedTask(ctx: Command<ActingAgent>, id: string | undefined): Promise<TaskRow> {
  const reference = id ?? ctx.principal.thread.task_id;
  if (reference) return lockTask(ctx, reference);
  throw new RookeryError('invalid_input', 'task_id: is required, as this thread works on no task.');
}

function submitted({ id, status }: TaskRow): z.input<typeof Moved> {
  const message =
    status === 'completed'
      ? 'Accepted. End your turn.'
      : 'Submitted. End your turn; you will be woken if anything must change.';
  return { task_id: id, status, message };
}

function asText(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

export const updateTaskProgress = defineOperation({
  name: 'update_task_progress',
  summary: 'Report how far your task is. Do it at milestones, not at every step.',
  access: agent('update_task_progress'),
  input: z.object({
    task_id: OwnTaskId,
    progress_percent: z.number().min(0).max(100),
    checkpoint: z.string().max(1000).optional().describe('What you are doing now.'),
    eta_minutes: z.number().min(0).max(1_000_000).optional(),
  }),
  output: z.object({ task_id: Id, progress_percent: z.int() }),
  async run({ task_id, progress_percent, checkpoint, eta_minutes }, ctx) {
    const { id } = requireUnderWay(ownTask(ctx, await namedTask(ctx, task_id)));
    const task = await ctx.db.task.update({
      where: { id },
      data: {
        progress_percent: Math.round(progress_percent),
        checkpoint,
        estimated_completion:
          eta_minutes === undefined ? undefined : new Date(Date.now() + eta_minutes * 60_000),
      },
    });
    return { ...announceTask(ctx, task), task_id: id };
  },
});

function requireUnderWay(task: TaskRow): TaskRow {
  const underWay = ['assigned', 'in_progress', 'blocked'] as const;
  if (underWay.some((status) => status === task.status)) return task;
  throw illegalMove(task, 'report on', underWay);
}

export const askPerson = defineOperation({
  name: 'ask_person',
  summary: 'Ask a person what your task cannot go on without. It is blocked until they answer.',
  access: agent('request_user_review'),
  input: z.object({ task_id: OwnTaskId, question: Text.max(8000) }),
  output: Moved,
  async run({ task_id, question }, ctx) {
    const task = await blockTask(
      ctx,
      ownTask(ctx, await namedTask(ctx, task_id)),
      'assignee',
      question,
    );
    const message = 'A person has been asked. End your turn; their answer will wake you.';
    return { task_id: task.id, status: task.status, message };
  },
});

export const requestUserReview = defineOperation({
  name: 'request_user_review',
  summary:
    'Submit your finished task for review, or a planned epic of yours for approval. With no task, propose something to a person.',
  access: agent('request_user_review'),
  input: z.object({
    task_id: OwnTaskId,
    summary: Text.describe('What you did, in a few sentences.'),
    evidence: z
      .union([z.string(), z.array(z.unknown()), z.record(z.string(), z.unknown())])
      .meta({ description: 'How you checked it, as text.' })
      .optional(),
    result: Json.optional().describe('Data for the tasks that depend on this one.'),
  }),
  output: z.union([Moved, z.object({ request_id: Id, message: z.string() })]),
  async run({ task_id, summary, evidence, result }, ctx) {
    if (!task_id && !ctx.principal.thread.task_id) {
      const { id } = await propose(
        ctx,
        summary,
        evidence === undefined ? undefined : asText(evidence),
      );
      return { request_id: id, message: 'A person has been asked. Their answer will wake you.' };
    }
    const task = await namedTask(ctx, task_id);
    if (task.status === 'planned' && task.created_by_agent_id === ctx.principal.id) {
      const plan = await planOf(ctx, task);
      await askToApprove(ctx, plan, summary);
      const message = 'A person has been asked to approve the plan. End your turn.';
      return { task_id: plan.id, status: plan.status, message };
    }
    const claim = {
      summary,
      result,
      evidence: evidence === undefined ? undefined : asText(evidence),
    };
    return submitted(await submitWork(ctx, ownTask(ctx, task), claim));
  },
});

export const completeTask = defineOperation({
  name: 'complete_task',
  summary: 'Submit your finished task for review, or with status "failed" give it up.',
  access: agent('complete_task'),
  input: z.object({
    task_id: OwnTaskId,
    result: Json.describe('The outcome, as an object with a "summary"; or why it failed.'),
    status: z.enum(['completed', 'failed']).default('completed'),
  }),
  output: Moved,
  async run({ task_id, result, status }, ctx) {
    const task = ownTask(ctx, await namedTask(ctx, task_id));
    const stated = z.object({ summary: Text }).safeParse(result).data?.summary;
    const summary = stated ?? clip(asText(result), 500);
    if (status === 'completed') return submitted(await submitWork(ctx, task, { summary, result }));

    await stopTask(ctx, requireUnderWay(task), 'fail', 'assignee', summary, result);
    return { task_id: task.id, status };
  },
});

export const approvePlanTool = defineOperation({
  name: 'approve_plan',
  summary: 'Approve a planned epic, so that its tasks are given to agents.',
  access: agent('approve_plan'),
  input: z.object({ epic_id: Reference }),
  output: z.object({
    epic_id: Id,
    epic_title: z.string(),
    status: TaskStatus,
    tasks_activated: z.int(),
    task_ids: z.array(Id).describe('The first 100.'),
  }),
  async run({ epic_id }, ctx) {
    const epic = await lockTask(ctx, epic_id);
    if (!(await findProject(ctx, epic.project_id)).agent_plan_approval) {
      throw new RookeryError('forbidden', 'In this project only a person approves plans.');
    }
    if (epic.type !== 'epic') {
      throw new RookeryError(
        'forbidden',
        `The ${label(epic)} is no epic, so only a person approves it.`,
      );
    }
    if (await ctx.db.request.count({ where: { task_id: epic.id, status: 'rejected' } })) {
      throw new RookeryError(
        'forbidden',
        'A person rejected this plan, so only a person approves it.',
      );
    }
    const { task, released } = await approvePlan(ctx, epic);
    return {
      epic_id: task.id,
      epic_title: task.title,
      status: task.status,
      tasks_activated: released.length,
      task_ids: released.slice(0, 100).map(({ id }) => id),
    };
  },
});

export const cancelTask = defineOperation({
  name: 'cancel_task',
  summary: "Cancel another agent's task or an epic, with all that is still open in it.",
  access: agent('system_maintenance'),
  input: z.object({ task_id: Reference, reason: Text }),
  output: Moved,
  async run({ task_id, reason }, ctx) {
    const { principal } = ctx;
    const task = await lockTask(ctx, task_id);
    const why = `${principal.name} cancelled it: ${reason}`;
    const { id, status } = await stopTask(ctx, task, 'cancel', moverOf(principal, task), why);
    return { task_id: id, status };
  },
});
