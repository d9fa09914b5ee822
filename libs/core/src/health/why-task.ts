import type { Prisma, Rows } from '@rookery/platform/database';
import type { z } from 'zod';
import type { Query } from '../operations/operation.ts';
import { reachable } from '../operations/scope.ts';
import { countsOf } from '../tasks/epics.ts';
import type { TaskRow } from '../tasks/tasks.ts';
import { awaitsOthers } from '../threads/awaited-work.ts';
import { spendingOf } from '../usage/usage.ts';
import type { Why } from './records.ts';
import { costSentence, count, quoted, short, summarise, taskList, when } from './sentences.ts';
import type { Finding, Findings } from './sentences.ts';
import { decisionOn, lastWaking, openTurns, pausesOf } from './why-turns.ts';

const NAMED_TASKS = 3;

export async function whyTask(ctx: Query, task: TaskRow): Promise<z.input<typeof Why>> {
  const { id, title, thread_id, assigned_to } = task;
  const spending = await spendingOf(ctx, { tenant_id: ctx.tenantId, task_ids: { has: id } });
  const isTree = (await ctx.db.task.findFirst({ where: { parent_task_id: id } })) !== null;
  const unwoken = task.type === 'epic' ? 'An epic has no agent to wake.' : 'No agent has it.';
  return {
    id,
    name: title,
    ...summarise(await findingsOf(ctx, task)),
    woke: thread_id
      ? await lastWaking(ctx, { agent_id: assigned_to ?? undefined, thread_id })
      : unwoken,
    cost: costSentence(isTree ? 'with the tasks in it, it' : 'it', spending),
    spending,
  };
}

/** The open tasks that match, in words, and the id of the first. */
export async function someTasks(
  ctx: Query,
  filter: Prisma.TaskWhereInput,
): Promise<{ list: string; first: string } | undefined> {
  const where = { ...filter, ...reachable(ctx), ended_at: null };
  const tasks = await ctx.db.task.findMany({
    where,
    select: { id: true, title: true, status: true },
    // The furthest along come first, since the others often wait for them.
    orderBy: [{ status: 'desc' }, { created_at: 'asc' }],
    take: NAMED_TASKS,
  });
  if (!tasks[0]) return undefined;
  return { list: taskList(tasks, await ctx.db.task.count({ where })), first: tasks[0].id };
}

function lookInto({ first }: { first: string }): string {
  return `those must end, so see "rookery why ${short(first)}"`;
}

async function findingsOf(ctx: Query, task: TaskRow): Promise<Findings> {
  const reason = task.status_reason ? `: ${quoted(task.status_reason)}` : '';
  switch (task.status) {
    case 'planned':
      return [await planned(ctx, task)];
    case 'pending':
      return [await pending(ctx, task), ...(await pausesOf(ctx, task.project_id))];
    case 'assigned':
    case 'in_progress':
      if (task.type === 'task') return underWay(ctx, task);
      return [await openEpic(ctx, task), ...(await pausesOf(ctx, task.project_id))];
    case 'blocked': {
      const doing = `${task.on_hold ? 'a person has put it on hold' : 'it is blocked'}${reason}`;
      const unblock = `"rookery approve ${short(task.id)}" resumes it, and "reject" fails it`;
      return [{ state: 'blocked', doing, unblock }];
    }
    case 'review_pending':
      return [await submitted(ctx, task)];
    default: {
      const ended = when(task.ended_at ?? task.updated_at, ctx.platform.now());
      const doing = `it ${task.status === 'cancelled' ? 'was cancelled' : task.status} ${ended}${reason}`;
      return [{ state: 'ended', doing, unblock: 'it has ended, so nothing is left to do' }];
    }
  }
}

async function planned(ctx: Query, task: TaskRow): Promise<Finding> {
  const above = await ctx.db.task.findMany({
    where: { id: { in: task.lineage }, status: 'planned' },
  });
  const plan = task.lineage.find((id) => above.some((one) => one.id === id)) ?? task.id;
  const asked = await decisionOn(ctx, { task_id: plan, kind: 'plan' });
  const subject = plan === task.id ? 'it is a plan' : `it is part of the plan ${short(plan)}`;
  return {
    state: 'planned',
    doing: `${subject}, which ${asked ? 'waits for approval' : 'is not up for approval now'}`,
    unblock: asked ?? `its planner submits it, or "rookery approve ${short(plan)}" releases it`,
  };
}

async function pending(ctx: Query, task: TaskRow): Promise<Finding> {
  const waits = [
    ['it depends on', { id: { in: task.depends_on } }],
    [
      'it is in an epic that has not begun,',
      { id: { in: task.lineage }, type: 'epic', status: 'pending' },
    ],
  ] satisfies [string, Prisma.TaskWhereInput][];
  for (const [because, filter] of waits) {
    const open = await someTasks(ctx, filter);
    if (!open) continue;
    const unblock = `see "rookery why ${short(open.first)}" for what it waits on`;
    return { state: 'waiting_for_dependencies', doing: `${because} ${open.list}`, unblock };
  }

  const state = 'waiting_for_agent';
  const project = await ctx.db.project.findUniqueOrThrow({ where: { id: task.project_id } });
  if (!project.active) {
    const unblock = `activate it with "rookery projects set ${project.name} --active on"`;
    return { state, doing: `its project ${project.name} is inactive`, unblock };
  }
  if (task.offered_at) {
    const unblock = `${task.team_id ? 'add an agent to the team' : 'connect such an agent with "rookery mcp connect"'}, or assign the task to one`;
    return {
      state,
      doing: `it is ready, and nobody has taken it: ${quoted(task.status_reason ?? '')}`,
      unblock,
    };
  }
  if (!task.status_reason) {
    const unblock = 'if that lasts, check that the dispatcher is running';
    return { state, doing: 'it is ready, and is about to be handed out', unblock };
  }
  return {
    state,
    doing: `it is ready, but no agent can take it: ${quoted(task.status_reason)}`,
    unblock: task.assigned_to
      ? 'resume that agent, or assign the task to another'
      : 'free or create an agent of that soul, or give the task another soul',
  };
}

async function underWay(ctx: Query, task: TaskRow): Promise<Findings> {
  const { assigned_to: agent_id, thread_id } = task;
  const lost: Finding = {
    state: 'idle',
    doing: 'no turn is open for it, and it waits for nothing',
    unblock: 'assign it again, or cancel it',
  };
  if (!agent_id || !thread_id) return [lost];

  const agent = await ctx.db.agent.findUniqueOrThrow({ where: { id: agent_id } });
  const pauses = await pausesOf(ctx, task.project_id, agent);
  const turns = await openTurns(ctx, { agent_id, thread_id }, pauses.length > 0);
  const outside = agent.kind === 'external' && lastSeen(ctx, agent, 'waiting_for_agent');
  const awaited = outside
    ? [outside]
    : turns.length > 0
      ? []
      : [(await awaitedWork(ctx, thread_id)) ?? lost];
  const findings = [...pauses, ...turns, ...awaited];
  const checkpoint = task.checkpoint ? ` (${quoted(task.checkpoint, 100)})` : '';
  const doing = `it is with ${agent.name}, at ${task.progress_percent}%${checkpoint}`;
  return [{ state: (findings[0] ?? lost).state, doing }, ...findings];
}

/** All that Rookery knows of what an external agent is doing. */
export function lastSeen({ platform }: Query, agent: Rows.Agent, state: Finding['state']): Finding {
  const seen = agent.last_seen_at
    ? `last called ${when(agent.last_seen_at, platform.now())}`
    : 'has never called';
  const seconds = platform.config.ROOKERY_CLAIM_TIMEOUT_SECONDS;
  const lapse =
    seconds > 0 ? `, and a task in progress returns to the pool after ${seconds} s of silence` : '';
  return {
    state,
    doing: `the external agent ${agent.name} ${seen}`,
    unblock: `its own program moves it${lapse}`,
  };
}

async function awaitedWork(ctx: Query, threadId: string): Promise<Finding | undefined> {
  const state = 'waiting_for_work';
  const filed = await someTasks(ctx, { origin_thread_id: threadId });
  if (filed)
    return { state, doing: `it waits for its subtasks: ${filed.list}`, unblock: lookInto(filed) };
  if (!(await awaitsOthers(ctx, threadId))) return undefined;
  const unblock = 'their answer wakes it, and "rookery health" shows what holds them up';
  return { state, doing: 'it waits for agents that it spawned or wrote to', unblock };
}

async function openEpic(ctx: Query, epic: TaskRow): Promise<Finding> {
  const state = 'waiting_for_work';
  const open = await someTasks(ctx, { parent_task_id: epic.id });
  if (!open)
    return {
      state,
      doing: 'it is an epic with no open task',
      unblock: 'add a task to it, or cancel it',
    };
  const { total, completed, failed, cancelled } = await countsOf(ctx, epic);
  const ended = `${completed + failed + cancelled} of ${count(total, 'task')} ended`;
  return {
    state,
    doing: `it is an epic with ${ended}, and waits for ${open.list}`,
    unblock: lookInto(open),
  };
}

async function submitted(ctx: Query, { id: task_id }: TaskRow): Promise<Finding> {
  if (await ctx.db.submission.count({ where: { task_id, status: 'merging' } })) {
    return { state: 'merging', doing: 'it is approved, and its worktree is being merged' };
  }
  if (!(await ctx.db.submission.count({ where: { task_id, status: 'gating' } }))) {
    const unblock = await decisionOn(ctx, { task_id, kind: 'review' });
    return {
      state: 'in_review',
      doing: "it is submitted, and waits for a person's review",
      unblock,
    };
  }
  const unblock = await decisionOn(ctx, { task_id, kind: 'tool_approval' });
  const [review] = await ctx.sql<{ name: string }>`
    SELECT a.name FROM submissions s JOIN turns u ON u.id = s.review_turn_id JOIN agents a ON a.id = u.agent_id
    WHERE s.task_id = ${task_id}::uuid AND u.ended_at IS NULL`;
  if (review) {
    return {
      state: 'gating',
      doing: `it is submitted, and ${review.name} reviews it`,
      unblock: `see "rookery why ${review.name}"`,
    };
  }
  if (!unblock) return { state: 'gating', doing: 'it is submitted, and its gates are running' };
  const doing = "it is submitted, and a gate's command waits for approval";
  return { state: 'waiting_for_approval', doing, unblock };
}
