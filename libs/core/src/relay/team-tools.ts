import { Reference, RookeryError, TeamRole } from '@rookery/contracts';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { agentNamed } from '../external/agents.ts';
import * as teams from '../teams/teams.ts';
import { ownMail } from './message-tools.ts';
import { messageShape, plainShape } from './shapes.ts';
import { counted, limit, reading, writing } from './tool.ts';

const MAX_CHANNELS = 200;

const Team = z.object({
  team: Reference.overwrite((slug) => slug.replace(/^team:/, '')).describe('Its slug.'),
});
const Membership = Team.extend({ agent_name: Reference });
const aliases = { agent: 'agent_name' };

export const createOrg = writing({
  name: 'create_org',
  summary: 'Create an org, which groups teams.',
  input: teams.NewGroup,
  run: async (input, ctx) =>
    plainShape(ctx, await teams.createOrg(ctx, ctx.principal.project_id, input)),
});

export const listOrgs = reading({
  name: 'list_orgs',
  summary: "List the project's orgs.",
  input: z.object({}),
  async run(_, ctx) {
    const orgs = await ctx.db.org.findMany({
      where: { project_id: ctx.principal.project_id },
      orderBy: { slug: 'asc' },
    });
    return counted(
      'orgs',
      orgs.map((org) => plainShape(ctx, org)),
    );
  },
});

export const createTeam = writing({
  name: 'create_team',
  summary:
    'Create a team. Once a project has one, an agent writes only to its teams, its manager, its ' +
    'reports and those that it works with.',
  input: teams.NewTeam,
  run: async (input, ctx) =>
    plainShape(ctx, await teams.createTeam(ctx, ctx.principal.project_id, input)),
});

export const listTeams = reading({
  name: 'list_teams',
  summary: 'List teams, with their members.',
  input: z.object({}),
  async run(_, ctx) {
    const rows = await ctx.db.team.findMany({
      where: { project_id: ctx.principal.project_id },
      include: teams.withRoster,
      orderBy: { slug: 'asc' },
    });
    const shaped = rows.map((team) => ({
      ...plainShape(ctx, team),
      members: team.members.map(({ agent, role, created_at }) => ({
        agent_name: agent.name,
        role,
        joined_at: created_at,
      })),
    }));
    return counted('teams', shaped);
  },
});

export const addTeamMember = writing({
  name: 'add_team_member',
  summary: 'Add an agent to a team, or change its role there.',
  aliases,
  input: Membership.extend({ role: TeamRole.default('member') }),
  async run({ team: slug, agent_name, role }, ctx) {
    const team = await teams.findTeam(ctx, slug);
    const { id, name } = await agentNamed(ctx, team.project_id, agent_name);
    await teams.addMember(ctx, team, id, role);
    return { team: team.slug, agent_name: name, role, added: true };
  },
});

export const removeTeamMember = writing({
  name: 'remove_team_member',
  summary: 'Take an agent out of a team.',
  aliases,
  input: Membership,
  async run({ team: slug, agent_name }, ctx) {
    const [team, agent] = [await teams.findTeam(ctx, slug), await findAgent(ctx, agent_name)];
    await teams.removeMember(ctx, team, agent);
    return { team: team.slug, agent_name: agent.name, removed: true };
  },
});

export const getTeamInbox = reading({
  name: 'get_team_inbox',
  summary: 'The latest messages to a team, newest first.',
  input: Team.extend({ limit: limit(50) }),
  async run({ team: slug, limit: take }, ctx) {
    const team = await teams.findTeam(ctx, slug);
    const messages = await ctx.db.message.findMany({
      where: { ...(await ownMail(ctx)), team_id: team.id },
      orderBy: { created_at: 'desc' },
      take,
    });
    return {
      team: team.slug,
      ...counted(
        'messages',
        messages.map((message) => messageShape(ctx, message)),
      ),
    };
  },
});

export const addNotifyChannel = writing({
  name: 'add_notify_channel',
  summary: 'Let yourself write to an agent or a team that no team joins you with.',
  input: z.object({ target: Reference.toLowerCase().describe('A name, or "team:SLUG".') }),
  async run({ target: given }, ctx) {
    const { id: agent_id, name, project_id } = ctx.principal;
    const target = given.startsWith('team:')
      ? `team:${(await teams.findTeam(ctx, given.slice('team:'.length))).slug}`
      : (await agentNamed(ctx, project_id, given)).name;
    await ctx.db.notifyChannel.createMany({
      data: { tenant_id: ctx.tenantId, agent_id, target },
      skipDuplicates: true,
    });
    if ((await ctx.db.notifyChannel.count({ where: { agent_id } })) > MAX_CHANNELS) {
      throw new RookeryError(
        'unprocessable',
        `An agent has at most ${MAX_CHANNELS} notify channels. Join a team instead.`,
      );
    }
    return { agent: name, target, added: true };
  },
});
