import { AgentLink, LinkDirection, Reference, RookeryError } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { findAgent, requireLive } from '../agents/agents.ts';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import { ListInput, listPage, pageOf } from '../operations/paging.ts';
import { hasCapability } from '../operations/principal.ts';
import { byIdPrefix, isId, notFound, reachable } from '../operations/scope.ts';
import { inProject } from '../projects/projects.ts';
import { current, withLatest } from '../souls/souls.ts';
import { USES_LINKS } from './links.ts';

const end = { include: { soul: { include: withLatest } } } as const;
const include = { source: end, target: end } as const;
type Row = Prisma.AgentLinkGetPayload<{ include: typeof include }>;

function warningsOf({ source, target, direction }: Row): string[] {
  const givers = [
    ...(direction === 'inbound' ? [] : [source]),
    ...(direction === 'outbound' ? [] : [target]),
  ];
  return givers.flatMap(({ name, kind, soul }) => {
    if (kind === 'external')
      return `${name} is external, and gives work with dispatch_task, which needs no link.`;
    if (USES_LINKS.some((one) => hasCapability(current(soul).definition, one))) return [];
    return `${name} cannot use it: its soul ${soul.name} has none of the capabilities ${USES_LINKS.join(', ')}.`;
  });
}

async function records({ db }: Query, rows: Row[]): Promise<z.input<typeof AgentLink>[]> {
  const where = { link_id: { in: rows.map(({ id }) => id) }, ended_at: null };
  const open = await db.task.groupBy({ by: 'link_id', where, _count: true });
  return rows.map((row) => ({
    ...row,
    source: row.source.name,
    target: row.target.name,
    open_delegations: open.find(({ link_id }) => link_id === row.id)?._count ?? 0,
    warnings: warningsOf(row),
  }));
}

async function findLink(ctx: Query, id: string): Promise<z.input<typeof AgentLink>> {
  return byIdPrefix('link', id, async (range) =>
    records(
      ctx,
      await ctx.db.agentLink.findMany({ where: { ...reachable(ctx), ...range }, include, take: 2 }),
    ),
  );
}

const People = z.array(Reference).max(200).describe('Members, by id, name or email.');

const Settings = z
  .object({
    direction: LinkDirection,
    description: z.string().max(500).describe('What the target is for. The source reads it.'),
    max_concurrent: z.int().min(1).max(10_000).describe('Open delegations over it; 3 by default.'),
    allow_users: People,
    deny_users: People,
  })
  .partial();

async function idsOf(ctx: Query, references: string[]): Promise<string[]> {
  const ids = new Set<string>();
  for (const reference of references) {
    const named = isId(reference)
      ? { id: reference }
      : { OR: [{ name: reference }, { email: reference }] };
    const [user, another] = await ctx.db.user.findMany({
      where: { tenant_id: ctx.tenantId, ...named },
      take: 2,
    });
    if (!user) throw notFound('member', reference);
    if (another)
      throw new RookeryError('conflict', `Several members are named "${reference}". Give an id.`);
    ids.add(user.id);
  }
  return [...ids];
}

async function columnsOf(
  ctx: Query,
  { allow_users, deny_users, ...rest }: z.infer<typeof Settings>,
): Promise<Partial<Rows.AgentLink>> {
  return {
    ...rest,
    ...(allow_users && { allow_users: await idsOf(ctx, allow_users) }),
    ...(deny_users && { deny_users: await idsOf(ctx, deny_users) }),
  };
}

export const listLinks = defineQuery({
  name: 'list_links',
  summary: 'List the links over which agents may delegate, or hand a chat over.',
  access: person('viewer'),
  route: 'GET /links',
  input: ListInput.extend({
    agent: Reference.optional().describe('At either end.'),
    project: Reference.optional(),
  }),
  output: pageOf(AgentLink),
  async run({ agent, project, ...input }, ctx) {
    const id = agent && (await findAgent(ctx, agent, project)).id;
    const live = { terminated_at: null };
    const where = {
      ...reachable(ctx),
      ...(await inProject(ctx, project)),
      ...{ source: live, target: live },
      OR: id ? [{ source_id: id }, { target_id: id }] : undefined,
    };
    const page = await listPage(ctx, input, where, (args) =>
      ctx.db.agentLink.findMany({ ...args, include }),
    );
    return { ...page, items: await records(ctx, page.items) };
  },
});

export const createLink = defineOperation({
  name: 'create_link',
  summary: 'Let one agent delegate to another. Two agents have at most one link.',
  access: person('admin'),
  route: 'POST /links',
  changes: 'links',
  status: 201,
  input: z.strictObject({
    source: Reference,
    target: Reference,
    ...Settings.shape,
    project: Reference.optional(),
  }),
  output: AgentLink,
  audit: (_, { source, target, direction }) => ({ source, target, direction }),
  async run({ source: from, target: to, project, ...settings }, ctx) {
    const { id: source_id, project_id } = requireLive(await findAgent(ctx, from, project));
    const { id: target_id } = requireLive(await findAgent(ctx, to, project_id));
    if (source_id === target_id)
      throw new RookeryError('unprocessable', 'A link joins two different agents.');
    await ctx.lockProject(project_id);
    const both = { in: [source_id, target_id] };
    const existing = await ctx.db.agentLink.findFirst({
      where: { source_id: both, target_id: both },
    });
    if (existing) {
      throw new RookeryError(
        'conflict',
        `These agents have the link ${existing.id}. Change its direction instead.`,
      );
    }
    const { id } = await ctx.db.agentLink.create({
      data: {
        ...{
          direction: 'outbound',
          description: '',
          max_concurrent: 3,
          allow_users: [],
          deny_users: [],
        },
        ...(await columnsOf(ctx, settings)),
        ...{
          tenant_id: ctx.tenantId,
          project_id,
          source_id,
          target_id,
          created_by: ctx.principal.name,
        },
      },
    });
    return findLink(ctx, id);
  },
});

export const updateLink = defineOperation({
  name: 'update_link',
  summary: "Change a link's direction, limit or lists of people.",
  access: person('admin'),
  route: 'PATCH /links/:id',
  changes: 'links',
  input: z.strictObject({ id: Reference, ...Settings.shape }),
  output: AgentLink,
  audit: ({ id, description, ...changes }) => changes,
  async run({ id, ...settings }, ctx) {
    const link = await findLink(ctx, id);
    await ctx.db.agentLink.updateMany({
      where: { id: link.id },
      data: await columnsOf(ctx, settings),
    });
    return findLink(ctx, link.id);
  },
});

export const deleteLink = defineOperation({
  name: 'delete_link',
  summary: 'Delete a link. Delegations that are under way go on.',
  access: person('admin'),
  route: 'DELETE /links/:id',
  changes: 'links',
  input: z.object({ id: Reference }),
  output: AgentLink,
  audit: (_, { source, target }) => ({ source, target }),
  async run({ id }, ctx) {
    const link = await findLink(ctx, id);
    await ctx.db.agentLink.deleteMany({ where: { id: link.id } });
    return link;
  },
});
