import { Json, Match, Memory, MemoryScope, Reference, RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { AgentInput } from '../agents/operations.ts';
import { person } from '../operations/access.ts';
import { Tags } from '../operations/lists.ts';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import { ListInput, listPage, pageOf } from '../operations/paging.ts';
import { byIdPrefix, requireEveryProject } from '../operations/scope.ts';
import { findProject, inProject } from '../projects/projects.ts';
import { EVERY_AGENT } from '../search/lexemes.ts';
import { resultsOf, RouteSearch, searchFor, withRows } from '../search/search.ts';
import { placeOf, visibleMemories } from './place.ts';
import { forget, remember, resolve } from './store.ts';
import { MemoryContent, MemoryKey } from './tools.ts';

const ById = z.object({ id: Reference });

const Filter = z.object({
  project: Reference.optional(),
  scope: MemoryScope.optional(),
  tags: Tags.optional().describe('It has all of these.'),
});

function findMemory(ctx: Query, id: string): Promise<Rows.Memory> {
  return byIdPrefix('memory', id, (range) =>
    ctx.db.memory.findMany({ where: { ...visibleMemories(ctx), ...range }, take: 2 }),
  );
}

function requireWritable(ctx: Query, scope: MemoryScope): void {
  if (scope === 'global') requireEveryProject(ctx, 'A global memory');
}

async function findInForce(ctx: Query, id: string): Promise<Rows.Memory> {
  const memory = await findMemory(ctx, id);
  requireWritable(ctx, memory.scope);
  if (!memory.archived_at) return memory;
  throw new RookeryError('conflict', `This value of "${memory.key}" is already archived.`);
}

export const listMemories = defineQuery({
  name: 'list_all_memories',
  summary: 'List the memories in force: the shared ones, and those from your own chats.',
  access: person('viewer'),
  route: 'GET /memories',
  input: ListInput.extend({
    ...Filter.shape,
    agent: Reference.optional().describe('Only what this agent holds or wrote.'),
    key: z.string().optional(),
    conflicts: z.boolean().optional().describe('Only values that have a rival.'),
    deleted: z.boolean().optional().describe('The deleted ones, in place of those in force.'),
  }),
  output: pageOf(Memory),
  async run({ project, scope, tags = [], agent, key, conflicts, deleted, ...input }, ctx) {
    const { project_id } = await inProject(ctx, project);
    const id = agent && (await findAgent(ctx, agent, project)).id;
    const where = {
      ...visibleMemories(ctx, project_id),
      ...{ scope, key, tags: { hasEvery: tags } },
      ...(id && { OR: [{ agent_id: id }, { author_id: id }] }),
      ...(conflicts && { conflict_with: { not: null } }),
      ...(deleted ? { archived_as: 'deleted' } : { archived_at: null }),
    };
    return listPage(ctx, input, where, (page) => ctx.db.memory.findMany(page));
  },
});

export const listAgentMemories = defineQuery({
  name: 'list_agent_memories',
  summary: "List an agent's own memories: the shared ones, and those from your own chats.",
  access: person('viewer'),
  route: 'GET /agents/:id/memories',
  input: ListInput.extend(AgentInput.shape),
  output: pageOf(Memory),
  async run({ id, project, ...input }, ctx) {
    const agent_id = (await findAgent(ctx, id, project)).id;
    const where = { ...visibleMemories(ctx), agent_id, archived_at: null };
    return listPage(ctx, input, where, (page) => ctx.db.memory.findMany(page));
  },
});

export const searchMemories = defineQuery({
  name: 'search_memories',
  summary: "Search a project's memories, those of its agents, and the global ones.",
  access: person('viewer'),
  route: 'GET /memories/search',
  input: RouteSearch.extend(Filter.shape),
  output: resultsOf(Memory.extend(Match.shape)),
  async run({ q, limit, project, ...filter }, ctx) {
    const project_id = (await findProject(ctx, project)).id;
    const reach = { ...filter, project_id, agent: EVERY_AGENT, owner_id: ctx.principal.id };
    const hits = await searchFor(ctx, { ...reach, kinds: ['memory'] }, q, limit);
    const items = await withRows(hits, (where) => ctx.db.memory.findMany({ where }));
    return { items, next_cursor: null };
  },
});

export const listMemoryVersions = defineQuery({
  name: 'list_memory_versions',
  summary: "List every value that a memory's key has had, and those that it has now.",
  access: person('viewer'),
  route: 'GET /memories/:id/versions',
  input: ListInput.extend(ById.shape),
  output: pageOf(Memory),
  async run({ id, ...input }, ctx) {
    const { slot } = await findMemory(ctx, id);
    return listPage(ctx, input, { slot }, (page) => ctx.db.memory.findMany(page));
  },
});

export const saveMemory = defineOperation({
  name: 'save_memory',
  summary: "Set the value of a key. A person's value replaces all that agents wrote.",
  access: person('operator'),
  route: 'POST /memories',
  status: 201,
  input: MemoryKey.extend(MemoryContent.shape).extend({
    scope: MemoryScope.optional().describe('By default `agent` with an agent, and else `project`.'),
    project: Reference.optional(),
    agent: Reference.optional(),
    private: z.boolean().default(false).describe('It is recalled only in your own chats.'),
  }),
  output: Memory,
  audit: (_, { scope, version }) => ({ scope, version }),
  async run({ key, namespace, project, agent, scope = agent ? 'agent' : 'project', ...rest }, ctx) {
    if ((scope === 'agent') !== (agent !== undefined)) {
      throw new RookeryError('invalid_input', 'agent: give it for the scope agent, and only then.');
    }
    requireWritable(ctx, scope);
    const holder = agent === undefined ? undefined : await findAgent(ctx, agent, project);
    const from = {
      tenant_id: ctx.tenantId,
      project_id: holder?.project_id ?? (await findProject(ctx, project)).id,
      agent_id: holder?.id ?? null,
      owner_id: rest.private ? ctx.principal.id : null,
    };
    return (await remember(ctx, placeOf(from, scope, { key, namespace }), rest)).memory;
  },
});

export const resolveMemory = defineOperation({
  name: 'resolve_memory',
  summary: 'Settle a conflict in favour of this value, or of another. The rest are archived.',
  access: person('operator'),
  route: 'POST /memories/:id/resolve',
  input: ById.extend({ chosen_value: Json.optional() }),
  output: Memory,
  async run({ id, chosen_value }, ctx) {
    const memory = await findInForce(ctx, id);
    return resolve(ctx, memory, chosen_value === undefined ? memory.value : chosen_value);
  },
});

export const shareMemory = defineOperation({
  name: 'share_memory',
  summary: 'Let everyone recall what was learned in a chat of yours. It replaces a shared value.',
  access: person('operator'),
  route: 'POST /memories/:id/share',
  input: ById,
  output: Memory,
  async run({ id }, ctx) {
    const memory = await findInForce(ctx, id);
    if (!memory.owner_id) throw new RookeryError('conflict', `"${memory.key}" is already shared.`);
    await forget(ctx, memory, (row) => row.id === memory.id, 'shared');
    const from = { ...memory, project_id: memory.project_id ?? '', owner_id: null };
    return (await remember(ctx, placeOf(from, memory.scope, memory), memory)).memory;
  },
});

export const archiveMemory = defineOperation({
  name: 'archive_memory',
  summary: 'Take a value out of force. It stays among the versions of its key.',
  access: person('operator'),
  route: 'DELETE /memories/:id',
  input: ById,
  output: Memory,
  async run({ id }, ctx) {
    const memory = await findInForce(ctx, id);
    await forget(ctx, memory, (row) => row.id === memory.id);
    return findMemory(ctx, memory.id);
  },
});
