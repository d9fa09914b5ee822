import { Name, Reference, RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { announceAgent } from '../agents/agents.ts';
import { refuseReportingCycle } from '../agents/reporting.ts';
import { terminateAgent } from '../agents/terminate.ts';
import { NOBODY } from '../external/act-as.ts';
import { returnClaims } from '../external/lapsed-claims.ts';
import { notAProfile, soulOrProfile } from '../external/profiles.ts';
import { Tags } from '../operations/lists.ts';
import { notFound } from '../operations/scope.ts';
import { current, withLatest, type CurrentSoul } from '../souls/souls.ts';
import { refuseOnHold } from '../tasks/workspace-guard.ts';
import { addMember, createTeam } from '../teams/teams.ts';
import { sessionContext } from './session-context.ts';
import { agentShape } from './shapes.ts';
import { counted, reading, writing, type Reading, type Writing } from './tool.ts';

const LEADERSHIP = 'leadership';

type Self = Rows.Agent & { soul: CurrentSoul };

async function lockSelf(ctx: Writing): Promise<Self> {
  const { id, name, project_id } = ctx.principal;
  await ctx.lockProject(project_id);
  const agent = await ctx.db.agent.findFirst({
    where: { id, terminated_at: null },
    include: { soul: { include: withLatest } },
  });
  if (!agent) throw notFound('agent', name);
  if (agent.state === 'paused')
    throw new RookeryError('conflict', `A person has paused "${name}".`);
  return { ...agent, soul: current(agent.soul) };
}

/** A person's profile may have gates and limits, which its agent must not be able to shed. */
function refuseLeaving({ name, soul }: Self): void {
  if (soul.latest.source === 'profile' || !soul.definition.external) return;
  throw new RookeryError(
    'forbidden',
    `"${name}" has the profile "${soul.name}", which a person wrote. Only a person ends that.`,
  );
}

export const whoami = reading({
  name: 'whoami',
  summary: 'Who this connection acts as, and the session that its activity hook reported.',
  actor: 'as',
  input: z.object({ salt: z.string().optional().describe('Not needed.') }),
  async run(_, { db, principal }: Reading) {
    const { id, name, project, token } = principal;
    const agent = id === NOBODY ? null : await db.agent.findUnique({ where: { id } });
    return {
      ...{ agent: name, project, registered: !!agent?.registered_at },
      session_id: agent?.session_id ?? null,
      transcript_path: agent?.transcript_path ?? null,
      may_act_as: token.agents.length > 0 ? token.agents : 'any external agent',
    };
  },
});

export const registerAgent = writing({
  name: 'register_agent',
  summary:
    'Join the team, or come back: call it first in each session. It returns your tasks, unread mail ' +
    'and memories. What you leave out stays as it was.',
  actor: 'name',
  purpose: 'register',
  aliases: { profile: 'profile_slug' },
  input: z.object({
    name: Name,
    role: z.string().trim().max(200).optional(),
    description: z.string().max(2000).optional(),
    reports_to: Name.optional(),
    is_executive: z.boolean().optional().describe('Joins the admin team "leadership".'),
    profile_slug: Name.optional().describe('The profile whose tasks you take.'),
    session_id: z.string().max(200).optional(),
    interest_tags: Tags.optional(),
    max_context_bytes: z
      .int32()
      .min(1000)
      .optional()
      .describe('For notes in your context, and for apply_budget.'),
  }),
  async run({ name, profile_slug, ...fields }, ctx) {
    const before = await lockSelf(ctx);
    const { id, project_id } = before;
    const soul = profile_slug ? await soulOrProfile(ctx, project_id, profile_slug) : before.soul;
    if (profile_slug && !soul.definition.external) throw notAProfile(profile_slug);
    if (soul.id !== before.soul_id) refuseLeaving(before);
    if (fields.reports_to) await refuseReportingCycle(ctx, before, fields.reports_to);

    const now = ctx.platform.now();
    const agent = await ctx.db.agent.update({
      where: { id },
      data: {
        ...fields,
        soul_id: soul.id,
        state: 'idle',
        deactivated_at: null,
        last_seen_at: now,
        registered_at: before.registered_at ?? now,
      },
    });
    announceAgent(ctx, agent, 'idle');
    if (fields.is_executive) await joinLeadership(ctx, agent);
    const principal = { ...ctx.principal, soul: soul.definition };
    return {
      agent: agentShape(ctx, { ...agent, soul }),
      session_context: {
        ...(await sessionContext({ ...ctx, principal })),
        is_respawn: before.registered_at !== null,
      },
      auto_admin_team: fields.is_executive ? LEADERSHIP : undefined,
    };
  },
});

async function joinLeadership(ctx: Writing, { id, project_id }: Rows.Agent): Promise<void> {
  const team =
    (await ctx.db.team.findFirst({ where: { project_id, slug: LEADERSHIP } })) ??
    (await createTeam(ctx, project_id, {
      name: 'Leadership',
      slug: LEADERSHIP,
      description: '',
      type: 'admin',
    }));
  await addMember(ctx, team, id, 'admin');
}

export const getSessionContext = reading({
  name: 'get_session_context',
  summary:
    'Your profile, your tasks and those that you may claim, their goals, unread mail, memories and notes.',
  actor: 'as',
  input: z.object({ profile_slug: Reference.optional().describe('By default your own.') }),
  run: ({ profile_slug }, ctx) => sessionContext(ctx, profile_slug),
});

export const listAgents = reading({
  name: 'list_agents',
  summary: "List the project's agents, hosted and external.",
  input: z.object({}),
  async run(_, ctx) {
    const agents = await ctx.db.agent.findMany({
      where: {
        project_id: ctx.principal.project_id,
        terminated_at: null,
        OR: [{ kind: 'hosted' }, { registered_at: { not: null } }],
      },
      include: { soul: { select: { name: true } } },
      orderBy: { name: 'asc' },
      take: 2000,
    });
    return counted(
      'agents',
      agents.map((agent) => agentShape(ctx, agent)),
    );
  },
});

async function rest(ctx: Writing, { id }: Self, deactivated_at?: Date): Promise<void> {
  const data = { state: 'sleeping', activity: null, deactivated_at } as const;
  announceAgent(ctx, await ctx.db.agent.update({ where: { id }, data }), 'sleeping');
}

export const sleepAgent = writing({
  name: 'sleep_agent',
  summary: 'Say that you are done for now. Mail keeps coming to your inbox.',
  input: z.object({}),
  async run(_, ctx) {
    await rest(ctx, await lockSelf(ctx));
    return { status: 'sleeping', agent: ctx.principal.name };
  },
});

export const deactivateAgent = writing({
  name: 'deactivate_agent',
  summary:
    'Take an external agent off the roster until it registers again. Its claims return to the pool.',
  actor: 'name',
  purpose: 'read',
  input: z.object({ name: Name }),
  async run({ name }, ctx) {
    const agent = await lockSelf(ctx);
    await rest(ctx, agent, agent.deactivated_at ?? ctx.platform.now());
    await returnClaims(ctx, agent);
    return { deactivated: true, agent: name };
  },
});

export const deleteAgent = writing({
  name: 'delete_agent',
  summary: 'End an external agent for good. Its records stay, and its name is free for a new one.',
  actor: 'name',
  purpose: 'read',
  input: z.object({ name: Name }),
  async run({ name }, ctx) {
    const agent = await lockSelf(ctx);
    refuseLeaving(agent);
    // Its tasks would return to the pool, and a new agent of the same name could go on with them.
    const held = await ctx.db.task.findFirst({
      where: { assigned_to: agent.id, ended_at: null, on_hold: true },
    });
    if (held) refuseOnHold(held);
    await terminateAgent(ctx, agent, 'The agent was deleted.');
    return { deleted: true, agent: name };
  },
});
