import { clip, EntityType, Id, Reference, RookeryError, Text } from '@rookery/contracts';
import { Prisma, type Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { agent } from '../operations/access.ts';
import { fitting, Tags } from '../operations/lists.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import { readable } from '../operations/scope.ts';
import { containing } from '../operations/search.ts';
import { EVERY_AGENT } from '../search/lexemes.ts';
import { searchFor, SearchLimit, ToolSearch, withRows } from '../search/search.ts';
import { lockGraph, namedEntities, namesakes, putEntity, removeEntity } from './entities.ts';
import { RelationType, traverse, Walk } from './traverse.ts';

const EntityName = Text.trim().max(200);
const Percent = z.number().min(0).max(100).overwrite(Math.round);

const Shown = z.object({
  id: Id,
  name: z.string(),
  entity_type: z.string(),
  content: z.string(),
  confidence: z.int(),
  tags: z.array(z.string()),
  agent_name: z.string(),
  depth: z.int().optional(),
});

function shown(entity: Rows.Entity, chars: number): z.infer<typeof Shown> {
  return Shown.parse({ ...entity, content: clip(entity.content, chars) });
}

const MAX_CONTENT_CHARS = 8000;

export const kgStore = defineOperation({
  name: 'kg_store',
  summary: 'Add a thing to your knowledge graph, or change it by its name, with its relations.',
  access: agent('knowledge_graph'),
  input: z.object({
    name: EntityName,
    entity_type: EntityType,
    content: Text.max(MAX_CONTENT_CHARS),
    confidence: Percent.optional(),
    tags: Tags.optional(),
    relations: z
      .array(
        z.object({
          target: EntityName,
          relation_type: RelationType,
          strength: Percent.nullish(),
          context: z.string().max(500).nullish(),
        }),
      )
      .max(50)
      .default([]),
  }),
  output: z.object({
    id: Id,
    name: z.string(),
    created: z.boolean(),
    relations: z.int(),
    new_targets: z.array(z.string()),
  }),
  async run({ relations, ...fields }, ctx) {
    await lockGraph(ctx, ctx.principal.project_id);
    const entity = await putEntity(ctx, fields);
    const new_targets: string[] = [];
    for (const { target: name, relation_type, strength, context } of relations) {
      let [target] = await namesakes(ctx, name);
      if (!target) {
        target = await putEntity(ctx, { name, entity_type: 'concept', content: '', confidence: 0 });
        new_targets.push(name);
      }
      const key = { from_id: entity.id, to_id: target.id, relation_type };
      await ctx.db.relation.upsert({
        where: { from_id_to_id_relation_type: key },
        create: { ...key, tenant_id: ctx.tenantId, strength: strength ?? 50, context },
        update: { strength: strength ?? undefined, context: context ?? undefined },
      });
    }
    return { ...entity, relations: relations.length, new_targets };
  },
});

export const kgSearch = defineQuery({
  name: 'kg_search',
  summary: 'Find things in your knowledge graph, or in those of your team.',
  access: agent('knowledge_graph'),
  input: z.object({
    text: ToolSearch.shape.query.optional(),
    name: z.string().trim().max(200).optional().describe('A part of the name.'),
    entity_type: EntityType.optional(),
    tags: Tags.optional(),
    min_confidence: Percent.default(0),
    agent_name: Reference.optional(),
    include_other_agents: z.boolean().default(false),
    limit: SearchLimit,
  }),
  output: z.object({ count: z.int(), entities: z.array(Shown) }),
  async run({ text, name = '', entity_type, tags = [], min_confidence, limit, ...whose }, ctx) {
    const { id, project_id, thread } = ctx.principal;
    const agent_name = whose.agent_name?.toLowerCase();
    const agent_id = agent_name || whose.include_other_agents ? undefined : id;
    const where = Prisma.sql`(
      SELECT e.confidence >= ${min_confidence}::int AND strpos(lower(e.name), lower(${name})) > 0
        AND e.entity_type = coalesce(${entity_type ?? null}, e.entity_type)
        AND e.agent_name = coalesce(${agent_name ?? null}, e.agent_name)
      FROM entities e WHERE e.id = p.entity_id)`;
    const reach = { project_id, owner_id: thread.owner_id, agent: agent_id ?? EVERY_AGENT, tags };

    const rows = text?.trim()
      ? await withRows(
          await searchFor(ctx, { ...reach, where, kinds: ['entity'] }, text, limit),
          (where) => ctx.db.entity.findMany({ where }),
        )
      : await ctx.db.entity.findMany({
          where: {
            ...readable(ctx),
            ...{ agent_id, agent_name, entity_type, name: containing(name) },
            ...{ tags: { hasEvery: tags }, confidence: { gte: min_confidence } },
          },
          orderBy: [{ confidence: 'desc' }, { updated_at: 'desc' }],
          take: limit,
        });
    const entities = fitting(
      rows.map((row) => shown(row, 2000)),
      ctx.config,
    );
    return { count: entities.length, entities };
  },
});

export const kgTraverse = defineQuery({
  name: 'kg_traverse',
  summary: "Follow the relations of a thing, through your own graph and your team's.",
  access: agent('knowledge_graph'),
  input: Walk.extend({ name: EntityName.optional(), entity_id: Reference.optional() }),
  output: z.object({
    entities: z.array(Shown),
    relations: z.array(
      z.object({
        from: z.string(),
        relation_type: z.string(),
        to: z.string(),
        strength: z.int(),
        context: z.string().nullable(),
      }),
    ),
    truncated: z.boolean(),
  }),
  async run({ name, entity_id, ...walk }, ctx) {
    const found = await traverse(ctx, await namedEntities(ctx, entity_id, name), walk);
    const names = new Map(found.entities.map(({ id, name }) => [id, name]));
    const entities = fitting(
      found.entities.map((row, index) => shown(row, index === 0 ? MAX_CONTENT_CHARS / 2 : 300)),
      ctx.config,
      0.6,
    );
    const relations = fitting(
      found.relations.map(({ from_id, to_id, relation_type, strength, context }) => ({
        ...{ from: names.get(from_id) ?? '', to: names.get(to_id) ?? '' },
        ...{ relation_type, strength, context },
      })),
      ctx.config,
      0.3,
    );
    const cut = entities.length + relations.length < names.size + found.relations.length;
    return { entities, relations, truncated: found.truncated || cut };
  },
});

export const kgDelete = defineOperation({
  name: 'kg_delete',
  summary: 'Remove a thing from your knowledge graph, with its relations.',
  access: agent('knowledge_graph'),
  input: z.object({ entity_name: EntityName.optional(), entity_id: Reference.optional() }),
  output: z.object({ deleted: z.literal(true), id: Id, name: z.string() }),
  async run({ entity_name, entity_id }, ctx) {
    const [entity] = await namedEntities(ctx, entity_id, entity_name);
    if (entity?.agent_id !== ctx.principal.id) {
      throw new RookeryError(
        'forbidden',
        `It is in the graph of ${entity?.agent_name}, not yours.`,
      );
    }
    await removeEntity(ctx, entity);
    return { ...entity, deleted: true as const };
  },
});
