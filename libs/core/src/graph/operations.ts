import { Entity, EntityType, Reference, Relation } from '@rookery/contracts';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import { ListInput, listPage } from '../operations/paging.ts';
import { readable } from '../operations/scope.ts';
import { containing, Search } from '../operations/search.ts';
import { inProject } from '../projects/projects.ts';
import { findEntity, removeEntity } from './entities.ts';
import { traverse, Walk } from './traverse.ts';

const MAX_RELATIONS = 2000;

export const listEntities = defineQuery({
  name: 'list_entities',
  summary: "List the entities of the agents' knowledge graphs, with the relations among them.",
  access: person('viewer'),
  route: 'GET /graph/entities',
  input: ListInput.extend({
    project: Reference.optional(),
    agent: Reference.optional(),
    entity_type: EntityType.optional(),
    search: Search.optional().describe('A part of the name or the content.'),
  }),
  output: z.object({
    items: z.array(Entity),
    next_cursor: z.string().nullable(),
    relations: z.array(Relation).describe('Those with both ends on this page.'),
  }),
  async run({ project, agent, entity_type, search, ...input }, ctx) {
    const where = {
      ...readable(ctx),
      ...(await inProject(ctx, project)),
      agent_id: agent && (await findAgent(ctx, agent, project)).id,
      entity_type,
      AND: search ? { OR: [{ name: containing(search) }, { content: containing(search) }] } : {},
    };
    const page = await listPage(ctx, input, where, (args) => ctx.db.entity.findMany(args));
    const ids = { in: page.items.map(({ id }) => id) };
    const relations = await ctx.db.relation.findMany({
      where: { from_id: ids, to_id: ids },
      orderBy: { strength: 'desc' },
      take: MAX_RELATIONS,
    });
    return { ...page, relations };
  },
});

export const getEntity = defineQuery({
  name: 'get_entity',
  summary: 'Get an entity with what its relations lead to.',
  access: person('viewer'),
  route: 'GET /graph/entities/:id',
  input: Walk.pick({ depth: true }).extend({ id: Reference }),
  output: Entity.extend({
    neighbours: z.array(Entity),
    relations: z.array(Relation),
    truncated: z.boolean(),
  }),
  async run({ id, depth }, ctx) {
    const entity = await findEntity(ctx, id);
    const { entities, ...rest } = await traverse(ctx, [entity], Walk.parse({ depth }));
    return { ...entity, ...rest, neighbours: entities.slice(1) };
  },
});

export const deleteEntity = defineOperation({
  name: 'delete_entity',
  summary: 'Remove an entity, with its relations.',
  access: person('operator'),
  route: 'DELETE /graph/entities/:id',
  input: z.object({ id: Reference }),
  output: Entity,
  async run({ id }, ctx) {
    const entity = await findEntity(ctx, id);
    await removeEntity(ctx, entity);
    return entity;
  },
});
