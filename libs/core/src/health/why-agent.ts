import type { Rows } from '@rookery/platform/database';
import type { z } from 'zod';
import { rhythmOf } from '../heartbeats/soul-rhythms.ts';
import type { Query } from '../operations/operation.ts';
import { readable } from '../operations/scope.ts';
import { OVERDUE_MS } from '../time/catch-up.ts';
import { spendingOf } from '../usage/usage.ts';
import type { Why } from './records.ts';
import { costSentence, count, quoted, short, summarise, when } from './sentences.ts';
import type { Finding, Findings } from './sentences.ts';
import { lastSeen, someTasks } from './why-task.ts';
import { lastWaking, openTurns, pausesOf } from './why-turns.ts';

export async function whyAgent(ctx: Query, agent: Rows.Agent): Promise<z.input<typeof Why>> {
  const spending = await spendingOf(ctx, { agent_id: agent.id });
  return {
    id: agent.id,
    name: agent.name,
    ...summarise(await findingsOf(ctx, agent)),
    woke: await lastWaking(ctx, { agent_id: agent.id }),
    cost: costSentence('it', spending),
    spending,
  };
}

async function findingsOf(ctx: Query, agent: Rows.Agent): Promise<Findings> {
  if (agent.terminated_at) {
    const doing = `it was terminated ${when(agent.terminated_at, ctx.platform.now())}`;
    return [{ state: 'terminated', doing, unblock: 'that is final, so create another agent' }];
  }
  const pauses = await pausesOf(ctx, agent.project_id, agent);
  const turns = await openTurns(ctx, { agent_id: agent.id }, pauses.length > 0);
  const [first, ...rest] = [...pauses, ...turns];
  if (first) return [first, ...rest];
  return [
    await idling(ctx, agent),
    ...(await nextSchedule(ctx, agent)),
    ...(await openWork(ctx, agent)),
  ];
}

async function idling(ctx: Query, agent: Rows.Agent): Promise<Finding> {
  const state = 'idle';
  if (agent.kind === 'external') return lastSeen(ctx, agent, state);
  const beat = await ctx.db.heartbeat.findUnique({ where: { agent_id: agent.id } });
  if (!beat) {
    const unblock = 'a message, mail or a task wakes it';
    return { state, doing: 'it is idle and has no heartbeat', unblock };
  }

  const now = ctx.platform.now();
  const due = when(beat.next_at, now);
  if (now.getTime() - beat.next_at.getTime() > OVERDUE_MS) {
    const unblock = 'check that the scheduler is running';
    return { state, doing: `it is idle, and its heartbeat was due ${due}`, unblock };
  }
  const { version } = await ctx.db.soul.findUniqueOrThrow({ where: { id: agent.soul_id } });
  const { soul } = await rhythmOf(ctx, { soul_id: agent.soul_id, version });
  const next = beat.next_at > now ? due : 'now';
  return {
    state,
    doing: `it is idle, and its next heartbeat comes ${next}${outlook(soul.proactive, beat)}`,
    unblock: `nothing holds it up, and "rookery agents wake ${agent.name}" wakes it now`,
  };
}

function outlook(proactive: string, { has_work, skips_left }: Rows.Heartbeat): string {
  if (has_work) return ', with work waiting for it';
  if (proactive === 'never') return ', but wakes it only if work is waiting';
  if (proactive !== 'backoff' || skips_left === 0) return '';
  return `, but having found nothing to do it skips ${count(skips_left, 'beat')} unless there is news or a day passes`;
}

async function nextSchedule(ctx: Query, agent: Rows.Agent): Promise<Finding[]> {
  const schedule = await ctx.db.schedule.findFirst({
    where: { ...readable(ctx), agent_id: agent.id, next_at: { not: null } },
    orderBy: { next_at: 'asc' },
  });
  if (!schedule?.next_at) return [];
  const due = when(schedule.next_at, ctx.platform.now());
  return [{ state: 'idle', doing: `its schedule ${quoted(schedule.name)} is due ${due}` }];
}

async function openWork(ctx: Query, agent: Rows.Agent): Promise<Finding[]> {
  const own = await someTasks(ctx, { assigned_to: agent.id });
  const open =
    own ?? (await someTasks(ctx, { project_id: agent.project_id, created_by_agent_id: agent.id }));
  if (!open) return [];
  const doing = `${own ? 'it has' : 'it filed and awaits'} ${open.list}`;
  return [{ state: 'idle', doing, unblock: `see "rookery why ${short(open.first)}"` }];
}
