import {
  Directive,
  Heartbeat,
  Id,
  Reference,
  RookeryError,
  Text,
  Timestamp,
  Turn,
} from '@rookery/contracts';
import { z } from 'zod';
import { findAgent, refuseExternal, requireLive, terminated } from '../agents/agents.ts';
import { AgentInput } from '../agents/operations.ts';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import { ListInput, listPage, pageOf } from '../operations/paging.ts';
import { byIdPrefix, reachable } from '../operations/scope.ts';
import { inProject } from '../projects/projects.ts';
import { pageOfTurns } from '../turns/operations.ts';
import { flagWork } from './after-beat.ts';
import { rhythmOf } from './soul-rhythms.ts';
import { wakeForBeat } from './wake.ts';

const HOUR_MS = 3_600_000;
const PROJECTED_HOURS = 7 * 24;
const MAX_DIRECTIVES = 20;

export const wakeNow = defineOperation({
  name: 'beat_agent',
  summary: 'Give an agent a heartbeat turn now.',
  access: person('operator'),
  route: 'POST /agents/:id/wake',
  input: AgentInput.extend({ reason: Text.optional().describe('Everyone can read it.') }),
  output: z.object({ turn_id: Id, thread_id: Id }),
  async run({ id, project, reason }, ctx) {
    const agent = await findAgent(ctx, id, project);
    refuseExternal(agent);
    const details = { phase: 'reactive', skipped: 0, missed: 0 } as const;
    const turn = await wakeForBeat(ctx, agent, details, { name: ctx.principal.name, reason });
    if (!turn) throw terminated(agent);
    return { turn_id: turn.id, thread_id: turn.thread_id };
  },
});

export const listAgentHeartbeats = defineQuery({
  name: 'list_agent_heartbeats',
  summary: 'List the beats that woke an agent. Each says how many were skipped before it.',
  access: person('viewer'),
  route: 'GET /agents/:id/heartbeats',
  input: ListInput.extend(AgentInput.shape),
  output: pageOf(Turn),
  run: ({ id, ...input }, ctx) => pageOfTurns(ctx, { ...input, agent: id, cause: 'heartbeat' }),
});

export const listHeartbeats = defineQuery({
  name: 'list_heartbeats',
  summary: 'List the beats that woke any agent.',
  access: person('viewer'),
  route: 'GET /activity/heartbeats',
  input: ListInput.extend({ project: Reference.optional() }),
  output: pageOf(Turn),
  run: (input, ctx) => pageOfTurns(ctx, { ...input, cause: 'heartbeat' }),
});

export const projectHeartbeats = defineQuery({
  name: 'project_heartbeats',
  summary: "List each agent's heartbeat, with its beats in each hour of the next seven days.",
  access: person('viewer'),
  route: 'GET /activity/schedule',
  input: ListInput.extend({ project: Reference.optional(), agent: Reference.optional() }),
  output: pageOf(
    z.object({
      agent_id: Id,
      name: z.string(),
      proactive: z.string(),
      heartbeat: Heartbeat,
      from: Timestamp.describe('The start of the first hour.'),
      beats: z.array(z.int()),
    }),
  ),
  async run({ project, agent, ...input }, ctx) {
    const where = {
      ...reachable(ctx),
      ...(await inProject(ctx, project)),
      id: agent && (await findAgent(ctx, agent, project)).id,
      terminated_at: null,
      heartbeat: { isNot: null },
    };
    const page = await listPage(ctx, input, where, (args) =>
      ctx.db.agent.findMany({ ...args, include: { heartbeat: true, soul: true } }),
    );
    const now = ctx.platform.now().getTime();
    const from = now - (now % HOUR_MS);
    const items = [];
    for (const {
      id,
      name,
      heartbeat,
      soul_id,
      soul: { version },
    } of page.items) {
      if (!heartbeat) continue;
      const { rhythm, soul } = await rhythmOf(ctx, { soul_id, version });
      let next: number | undefined = Math.max(heartbeat.next_at.getTime(), now);
      const beats = Array.from({ length: PROJECTED_HOURS }, (_, hour) => {
        if (next === undefined) return 0;
        const counted = rhythm.countUntil(next, from + (hour + 1) * HOUR_MS);
        next = counted.next;
        return counted.count;
      });
      items.push({
        agent_id: id,
        name,
        proactive: soul.proactive,
        heartbeat,
        from: new Date(from),
        beats,
      });
    }
    return { ...page, items };
  },
});

export const addDirective = defineOperation({
  name: 'add_directive',
  summary:
    'Give an agent a standing instruction. It is in every briefing, and wakes its next beat.',
  access: person('operator'),
  route: 'POST /agents/:id/directives',
  changes: 'directives',
  status: 201,
  input: AgentInput.extend({ text: Text.max(2000) }),
  output: Directive,
  async run({ id, project, text }, ctx) {
    const { id: agent_id, project_id } = requireLive(await findAgent(ctx, id, project));
    if ((await ctx.db.directive.count({ where: { agent_id } })) >= MAX_DIRECTIVES) {
      const problem = `An agent has at most ${MAX_DIRECTIVES} directives. Remove one, or put them in its soul.`;
      throw new RookeryError('unprocessable', problem);
    }
    await flagWork(ctx, agent_id);
    const created_by = ctx.principal.name;
    return ctx.db.directive.create({
      data: { tenant_id: ctx.tenantId, project_id, agent_id, text, created_by },
    });
  },
});

export const listDirectives = defineQuery({
  name: 'list_directives',
  summary: "List an agent's standing instructions.",
  access: person('viewer'),
  route: 'GET /agents/:id/directives',
  input: ListInput.extend(AgentInput.shape),
  output: pageOf(Directive),
  async run({ id, project, ...input }, ctx) {
    const where = { agent_id: (await findAgent(ctx, id, project)).id };
    return listPage(ctx, input, where, (page) => ctx.db.directive.findMany(page));
  },
});

export const removeDirective = defineOperation({
  name: 'remove_directive',
  summary: 'Withdraw a standing instruction.',
  access: person('operator'),
  route: 'DELETE /directives/:id',
  changes: 'directives',
  input: z.object({ id: Reference }),
  output: Directive,
  async run({ id }, ctx) {
    const directive = await byIdPrefix('directive', id, (range) =>
      ctx.db.directive.findMany({ where: { ...reachable(ctx), ...range }, take: 2 }),
    );
    await ctx.db.directive.deleteMany({ where: { id: directive.id } });
    return directive;
  },
});
