import { Name, Reference, RookeryError, TeamType, Text, type Team } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import { z } from 'zod';
import type { Command, Query } from '../operations/operation.ts';
import { idOrSlug, isId, notFound, reachable } from '../operations/scope.ts';
import { announceList, type Tx } from '../operations/transaction.ts';
import { findProject } from '../projects/projects.ts';
import { offerToNewMember } from '../tasks/offer.ts';

/** Of teams, of orgs and of boards, in one project. */
const MAX_GROUPS = 200;

export const withRoster = {
  members: {
    where: { agent: { terminated_at: null } },
    include: { agent: { select: { name: true } } },
    orderBy: { created_at: 'asc' },
  },
} as const;

export function teamRecord(
  row: Prisma.TeamGetPayload<{ include: typeof withRoster }>,
): z.input<typeof Team> {
  return {
    ...row,
    members: row.members.map((member) => ({ ...member, agent_name: member.agent.name })),
  };
}

export async function readTeam({ db }: Query, id: string): Promise<z.input<typeof Team>> {
  return teamRecord(await db.team.findUniqueOrThrow({ where: { id }, include: withRoster }));
}

/** An id is looked for in every project that the caller reaches, unless one is named. */
export async function whereNamed(
  ctx: Query,
  reference: string,
  project?: string,
): Promise<ReturnType<typeof reachable> & ReturnType<typeof idOrSlug>> {
  const anywhere = isId(reference) && project === undefined;
  const within = anywhere ? {} : { project_id: (await findProject(ctx, project)).id };
  return { ...reachable(ctx), ...within, ...idOrSlug(reference) };
}

export async function findTeam(
  ctx: Query,
  reference: string,
  project?: string,
): Promise<Rows.Team> {
  const team = await ctx.db.team.findFirst({ where: await whereNamed(ctx, reference, project) });
  if (team) return team;
  throw notFound('team', reference);
}

export async function findOrg(ctx: Query, reference: string, project?: string): Promise<Rows.Org> {
  const org = await ctx.db.org.findFirst({ where: await whereNamed(ctx, reference, project) });
  if (org) return org;
  throw notFound('org', reference);
}

export const NewGroup = z.object({
  name: Text.trim().max(200),
  slug: Name.optional().describe('By default it is made from the name.'),
  description: z.string().max(2000).default(''),
});
export type NewGroup = z.infer<typeof NewGroup>;

export const NewTeam = NewGroup.extend({
  type: TeamType.default('regular'),
  org_id: Reference.optional(),
  parent_team_id: Reference.optional(),
});

/** The columns of a new team, org or board, beside those that its project has of that kind. */
export async function groupFields(
  tx: Tx,
  project_id: string,
  thing: 'team' | 'org' | 'board',
  { name, slug: given, description }: NewGroup,
  siblings: () => Promise<{ slug: string }[]>,
): Promise<Pick<Rows.Org, 'tenant_id' | 'project_id' | 'slug' | 'name' | 'description'>> {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z0-9]+/gi);
  const slug = given ?? Name.safeParse(words?.join('-').slice(0, 64)).data;
  if (!slug) throw new RookeryError('invalid_input', 'slug: is required, as the name gives none.');
  await tx.lockProject(project_id);
  const taken = await siblings();
  if (taken.some((one) => one.slug === slug)) {
    throw new RookeryError(
      'conflict',
      `The ${thing} "${slug}" exists. Use it, or choose another slug.`,
    );
  }
  if (taken.length >= MAX_GROUPS) {
    throw new RookeryError(
      'unprocessable',
      `A project has at most ${MAX_GROUPS} ${thing}s. Delete one.`,
    );
  }
  announceList(tx, thing === 'board' ? 'boards' : 'teams');
  return { tenant_id: tx.tenantId, project_id, slug, name, description };
}

export async function createOrg(
  ctx: Command,
  project_id: string,
  input: NewGroup,
): Promise<Rows.Org> {
  const data = await groupFields(ctx, project_id, 'org', input, () =>
    ctx.db.org.findMany({ where: { project_id } }),
  );
  return ctx.db.org.create({ data });
}

export async function createTeam(
  ctx: Command,
  project_id: string,
  { type, org_id, parent_team_id, ...input }: z.infer<typeof NewTeam>,
): Promise<Rows.Team> {
  const fields = await groupFields(ctx, project_id, 'team', input, () =>
    ctx.db.team.findMany({ where: { project_id } }),
  );
  return ctx.db.team.create({
    data: {
      ...fields,
      type,
      org_id: org_id && (await findOrg(ctx, org_id, project_id)).id,
      parent_team_id: parent_team_id && (await findTeam(ctx, parent_team_id, project_id)).id,
    },
  });
}

/** A member that is there already gets the role. */
export async function addMember(
  tx: Tx,
  team: Rows.Team,
  agent_id: string,
  role: Rows.TeamRole,
): Promise<void> {
  await tx.lockProject(team.project_id);
  const key = { team_id: team.id, agent_id };
  const before = await tx.db.teamMember.findFirst({ where: key });
  await tx.db.teamMember.upsert({
    where: { team_id_agent_id: key },
    create: { ...key, role, tenant_id: tx.tenantId },
    update: { role },
  });
  if (role !== 'observer' && (before?.role ?? 'observer') === 'observer')
    await offerToNewMember(tx, team, agent_id);
  announceList(tx, 'teams');
}

export async function removeMember(tx: Tx, team: Rows.Team, agent: Rows.Agent): Promise<void> {
  const { count } = await tx.db.teamMember.deleteMany({
    where: { team_id: team.id, agent_id: agent.id },
  });
  if (count === 0) throw notFound(`member of ${team.slug} named`, agent.name);
  announceList(tx, 'teams');
}
