import {
  Id,
  Org,
  Reference,
  RookeryError,
  Team,
  TeamRole,
  TeamType,
  Text,
} from '@rookery/contracts';
import { z } from 'zod';
import { findAgent, requireLive } from '../agents/agents.ts';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import { ListInput, listPage, mapPage, pageOf } from '../operations/paging.ts';
import { reachable } from '../operations/scope.ts';
import { inProject, lockActiveProject } from '../projects/projects.ts';
import {
  addMember,
  createOrg,
  createTeam,
  findOrg,
  findTeam,
  NewGroup,
  NewTeam,
  readTeam,
  removeMember,
  teamRecord,
  withRoster,
} from './teams.ts';

const InProject = z.object({ project: Reference.optional() });
const Named = InProject.extend({ id: Reference.describe('Its id or slug.') });

export const listOrgs = defineQuery({
  name: 'list_orgs',
  summary: 'List orgs, which group teams.',
  access: person('viewer'),
  route: 'GET /orgs',
  input: ListInput.extend(InProject.shape),
  output: pageOf(Org),
  async run({ project, ...input }, ctx) {
    const where = { ...reachable(ctx), ...(await inProject(ctx, project)) };
    return listPage(ctx, input, where, (page) => ctx.db.org.findMany(page));
  },
});

export const addOrg = defineOperation({
  name: 'create_org',
  summary: 'Create an org.',
  access: person('operator'),
  route: 'POST /orgs',
  status: 201,
  input: z.strictObject({ ...NewGroup.shape, ...InProject.shape }),
  output: Org,
  run: async ({ project, ...input }, ctx) =>
    createOrg(ctx, await lockActiveProject(ctx, project), input),
});

export const deleteOrg = defineOperation({
  name: 'delete_org',
  summary: 'Delete an org. Its teams stay.',
  access: person('operator'),
  route: 'DELETE /orgs/:id',
  changes: 'teams',
  input: Named,
  output: Org,
  async run({ id, project }, ctx) {
    const org = await findOrg(ctx, id, project);
    await ctx.lockProject(org.project_id);
    await ctx.db.org.deleteMany({ where: { id: org.id } });
    return org;
  },
});

export const listTeams = defineQuery({
  name: 'list_teams',
  summary: 'List teams, with their members.',
  access: person('viewer'),
  route: 'GET /teams',
  input: ListInput.extend(InProject.shape),
  output: pageOf(Team),
  async run({ project, ...input }, ctx) {
    const where = { ...reachable(ctx), ...(await inProject(ctx, project)) };
    const page = await listPage(ctx, input, where, (args) =>
      ctx.db.team.findMany({ ...args, include: withRoster }),
    );
    return mapPage(page, teamRecord);
  },
});

export const addTeam = defineOperation({
  name: 'create_team',
  summary: "Create a team. With a project's first team, the rules on who may write to whom begin.",
  access: person('operator'),
  route: 'POST /teams',
  status: 201,
  input: z.strictObject({ ...NewTeam.shape, ...InProject.shape }),
  output: Team,
  async run({ project, ...input }, ctx) {
    return {
      ...(await createTeam(ctx, await lockActiveProject(ctx, project), input)),
      members: [],
    };
  },
});

export const updateTeam = defineOperation({
  name: 'update_team',
  summary: "Change a team's name, description or type.",
  access: person('operator'),
  route: 'PATCH /teams/:id',
  changes: 'teams',
  input: z.strictObject({
    ...Named.shape,
    name: Text.trim().max(200).optional(),
    description: z.string().max(2000).optional(),
    type: TeamType.optional(),
  }),
  output: Team,
  audit: ({ type }) => ({ type }),
  async run({ id, project, ...data }, ctx) {
    const team = await findTeam(ctx, id, project);
    return teamRecord(
      await ctx.db.team.update({ where: { id: team.id }, data, include: withRoster }),
    );
  },
});

export const deleteTeam = defineOperation({
  name: 'delete_team',
  summary: 'Delete a team that has no unclaimed task. Its messages stay.',
  access: person('operator'),
  route: 'DELETE /teams/:id',
  changes: 'teams',
  input: Named,
  output: z.object({ id: Id, slug: z.string() }),
  audit: (_, { slug }) => ({ slug }),
  async run({ id, project }, ctx) {
    const team = await findTeam(ctx, id, project);
    await ctx.lockProject(team.project_id);
    const open = await ctx.db.task.count({
      where: { team_id: team.id, ended_at: null, assigned_to: null },
    });
    if (open > 0) {
      throw new RookeryError(
        'conflict',
        `${open} tasks wait for the team ${team.slug}. Assign or cancel them first.`,
      );
    }
    await ctx.db.task.updateMany({ where: { team_id: team.id }, data: { team_id: null } });
    await ctx.db.team.deleteMany({ where: { id: team.id } });
    return team;
  },
});

const Membership = Named.extend({ agent: Reference });

export const setTeamMember = defineOperation({
  name: 'set_team_member',
  summary: 'Add an agent to a team, or change its role there.',
  access: person('operator'),
  route: 'PUT /teams/:id/members/:agent',
  input: z.strictObject({ ...Membership.shape, role: TeamRole.default('member') }),
  output: Team,
  audit: ({ agent, role }) => ({ agent, role }),
  async run({ id, project, agent, role }, ctx) {
    const team = await findTeam(ctx, id, project);
    await addMember(ctx, team, requireLive(await findAgent(ctx, agent, team.project_id)).id, role);
    return readTeam(ctx, team.id);
  },
});

export const removeTeamMember = defineOperation({
  name: 'remove_team_member',
  summary: 'Take an agent out of a team.',
  access: person('operator'),
  route: 'DELETE /teams/:id/members/:agent',
  input: Membership,
  output: Team,
  audit: ({ agent }) => ({ agent }),
  async run({ id, project, agent }, ctx) {
    const team = await findTeam(ctx, id, project);
    await removeMember(ctx, team, await findAgent(ctx, agent, team.project_id));
    return readTeam(ctx, team.id);
  },
});
