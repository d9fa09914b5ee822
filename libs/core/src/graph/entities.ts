import { RookeryError } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import { lockName } from '../operations/lock-name.ts';
import type { Command, Query } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { byId, notFound, readable } from '../operations/scope.ts';
import { indexSources } from '../search/passages.ts';
import { textPieces } from '../search/split.ts';

function handleOf(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

export function findEntity(ctx: Query, id: string): Promise<Rows.Entity> {
  return byId('entity', id, () => ctx.db.entity.findFirst({ where: { ...readable(ctx), id } }));
}

/** The entities of a name that an agent may see: its own first, and a private before a shared one. */
export async function namesakes(ctx: Query<ActingAgent>, name: string): Promise<Rows.Entity[]> {
  const rows = await ctx.db.entity.findMany({
    where: { ...readable(ctx), handle: handleOf(name) },
    orderBy: [{ confidence: 'desc' }, { created_at: 'asc' }],
    take: 200,
  });
  const rank = ({ agent_id, owner_id }: Rows.Entity): number =>
    Number(agent_id !== ctx.principal.id) * 2 + Number(!owner_id);
  return rows.sort((a, b) => rank(a) - rank(b));
}

/** What a tool's `entity_id` or name stands for. Never empty. */
export async function namedEntities(
  ctx: Query<ActingAgent>,
  id: string | undefined,
  name: string | undefined,
): Promise<Rows.Entity[]> {
  if (id !== undefined) return [await findEntity(ctx, id)];
  if (name === undefined) throw new RookeryError('invalid_input', "Give the entity's name or id.");
  const found = await namesakes(ctx, name);
  if (found.length > 0) return found;
  throw notFound('entity', name, 'Look for it with kg_search.');
}

type Fields = Pick<Rows.Entity, 'name' | 'entity_type' | 'content'> &
  Partial<Pick<Rows.Entity, 'confidence' | 'tags'>>;

/** Makes or changes the caller's own entity of this name. The caller holds `lockGraph`. */
export async function putEntity(
  ctx: Command<ActingAgent>,
  fields: Fields,
): Promise<Rows.Entity & { created: boolean }> {
  const { id: agent_id, name: agent_name, project_id, thread } = ctx.principal;
  const where = { agent_id, owner_id: thread.owner_id, handle: handleOf(fields.name) };
  const old = await ctx.db.entity.findFirst({ where });
  const { confidence = 50, tags = [] } = fields;
  const fresh: Prisma.EntityUncheckedCreateInput = {
    ...{ tenant_id: ctx.tenantId, project_id, agent_name },
    ...{ ...where, ...fields, confidence, tags },
  };
  const entity = old
    ? await ctx.db.entity.update({ where: { id: old.id }, data: fields })
    : await ctx.db.entity.create({ data: fresh });
  const pieces = textPieces(entity.name, entity.content);
  await indexSources(ctx, [{ ...entity, kind: 'entity', pieces }]);
  ctx.emit('list_changed', entity, { list: 'graph' });
  return { ...entity, created: !old };
}

/** Relations join the entities of several agents, so a project's graph changes one call at a time. */
export async function lockGraph(ctx: Command, projectId: string): Promise<void> {
  await lockName(ctx, `graph ${projectId}`);
}

export async function removeEntity(ctx: Command, entity: Rows.Entity): Promise<void> {
  await lockGraph(ctx, entity.project_id);
  await ctx.db.entity.deleteMany({ where: { id: entity.id } });
  ctx.emit('list_changed', entity, { list: 'graph' });
}
