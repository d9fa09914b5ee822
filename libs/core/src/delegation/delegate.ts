import { clip, Id, Json, oneLine, RookeryError, TaskStatus, type Gate } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import type { Command } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { textOfValue } from '../search/split.ts';
import { fileTask } from '../tasks/create.ts';
import { linkTo, type Passage } from './links.ts';

type Delegator = Command<ActingAgent>;

export const Outcome = z.object({
  task_id: Id,
  status: z.union([TaskStatus, z.literal('deleted')]),
  result: Json.optional(),
  rounds: z.int().optional(),
  error: z.string().optional(),
  message: z.string().optional(),
  waits: z.literal(true).optional(),
});
type Outcome = z.input<typeof Outcome>;

export interface Order {
  agent: string;
  task: string;
  mode: Rows.DelegationMode;
  timeout_seconds: number;
  gates?: () => Promise<Gate[]>;
}

/**
 * Files the task and, unless the mode is `async`, has the turn wait for it. The same call runs again
 * when the turn resumes, and then finds the task on the turn's row.
 */
export async function delegate(ctx: Delegator, order: Order): Promise<Outcome> {
  const { principal, caller } = ctx;
  if (!caller) throw new Error('Only a turn delegates.');
  await ctx.lockProject(principal.project_id);
  const where = { id: caller.turn_id };
  const turn = await ctx.db.turn.findUniqueOrThrow({ where });
  if (turn.awaited_call_id === caller.call_id && turn.awaited_task_id)
    return collect(ctx, turn, turn.awaited_task_id);

  const passage = await linkTo(ctx, order.agent);
  checkChain(ctx, passage, order.mode !== 'async');
  await checkLoad(ctx, passage);
  const { id: task_id, status } = await fileTask(
    ctx,
    {
      type: 'task',
      title: oneLine(order.task, 120),
      description: order.task,
      assign_to: passage.target.id,
      gates: await order.gates?.(),
    },
    { delegation: order.mode, link_id: passage.link.id },
  );
  if (order.mode === 'async')
    return { task_id, status, message: 'Its result will come as a new message.' };

  const resume_at = new Date(ctx.platform.now().getTime() + order.timeout_seconds * 1000);
  await ctx.db.turn.update({
    where,
    data: { awaited_call_id: caller.call_id, awaited_task_id: task_id, resume_at },
  });
  return { task_id, status, waits: true };
}

function checkChain({ config }: Delegator, { target, steps }: Passage, waits: boolean): void {
  const max = config.ROOKERY_MAX_SPAWN_DEPTH;
  if (steps.filter(({ delegation }) => delegation).length >= max) {
    throw new RookeryError(
      'unprocessable',
      `This work has been delegated ${max} times, which is the limit (ROOKERY_MAX_SPAWN_DEPTH). Do it yourself, or report that you cannot.`,
    );
  }
  const waiting = steps.slice(0, steps.findIndex(({ is_awaited }) => !is_awaited) + 1);
  const at = waiting.findIndex(({ agent_id }) => agent_id === target.id);
  if (!waits || at < 0) return;
  const circle = [...waiting.slice(0, at + 1).reverse(), target].map(({ name }) => name);
  throw new RookeryError(
    'conflict',
    `You would wait for each other: ${circle.join(' → ')}. Answer with what you have, and say what you lack.`,
  );
}

async function checkLoad({ db }: Delegator, { link, target }: Passage): Promise<void> {
  const open = await db.task.groupBy({
    by: 'link_id',
    where: { assigned_to: target.id, ended_at: null, delegation: { not: null } },
    _count: true,
  });
  const overLink = open.find(({ link_id }) => link_id === link.id)?._count ?? 0;
  const inAll = open.reduce((sum, { _count }) => sum + _count, 0);
  const full =
    overLink >= link.max_concurrent
      ? `You have ${overLink} delegations open with ${target.name}, which is the link's limit (max_concurrent).`
      : inAll >= target.max_delegation_load &&
        `${target.name} has ${inAll} delegations open, which is its limit (max_delegation_load).`;
  if (full)
    throw new RookeryError('conflict', `${full} Wait for one to end, or choose another agent.`);
}

async function collect(ctx: Delegator, turn: Rows.Turn, task_id: string): Promise<Outcome> {
  const task = await ctx.db.task.findUnique({ where: { id: task_id } });
  const isOpen = task !== null && !task.ended_at;
  if (isOpen && turn.resume_at && turn.resume_at > ctx.platform.now())
    return { task_id, status: task.status, waits: true };

  await ctx.db.turn.update({
    where: { id: turn.id },
    data: { awaited_call_id: null, awaited_task_id: null, resume_at: null },
  });
  if (!task) return { task_id, status: 'deleted', error: 'A person deleted the task.' };
  const { status, status_reason } = task;
  if (isOpen)
    return {
      task_id,
      status,
      message: 'The wait is over and the work goes on. Its result will come as a new message.',
    };

  // Work that never passed its gate is still the best that there is.
  const last = await ctx.db.submission.findFirst({
    where: { task_id },
    orderBy: { attempt: 'desc' },
  });
  const result = task.result ?? last?.result ?? last?.summary;
  const room = ctx.config.ROOKERY_MAX_TOOL_OUTPUT_BYTES / 2;
  const isLong = JSON.stringify(result ?? null).length > room;
  return {
    ...{ task_id, status },
    result: isLong ? clip(textOfValue(result), room) : result,
    rounds: task.delegation === 'evaluate' ? (last?.attempt ?? 0) : undefined,
    error: status_reason ? clip(status_reason, 4000) : undefined,
    message: isLong
      ? 'The result is cut. The task has it whole.'
      : status !== 'completed' && last
        ? 'The result is its last attempt, which was not accepted.'
        : undefined,
  };
}
