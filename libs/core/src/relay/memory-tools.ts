import {
  Json,
  MemoryConfidence,
  MemoryLayer,
  MemoryScope,
  RookeryError,
  Text,
} from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { cascade, placeOf, standpointOf, visibleMemories } from '../memory/place.ts';
import { lookUp, remember, resolve } from '../memory/store.ts';
import { deleteMemory as forgetKey, valuesOf } from '../memory/tools.ts';
import { Tags } from '../operations/lists.ts';
import { notFound } from '../operations/scope.ts';
import { ContextResult, queryContext as searchAll } from '../search/context.ts';
import { searchFor, ToolSearch, withRows } from '../search/search.ts';
import { memoryShape } from './shapes.ts';
import { counted, limit, reading, through, writing, type Reading } from './tool.ts';

const namespace = 'default';
const Keyed = z.object({ key: Text.trim().max(500), scope: MemoryScope.optional() });
const Filter = z.object({ scope: MemoryScope.optional(), tags: Tags.optional() });
const Value = Json.refine((value) => value !== undefined, 'is required').meta({ type: 'string' });

const CONFLICT =
  'Agents wrote different values, and all are kept. Call resolve_conflict with the right one.';

function requireReach({ principal }: Reading, scope: MemoryScope | undefined): void {
  if (scope !== 'global' || !principal.token.project_limit) return;
  throw new RookeryError(
    'forbidden',
    'A global memory is for every project, and this token is limited to one.',
  );
}

function listed(ctx: Reading, memories: Rows.Memory[], chars?: number): object {
  return counted(
    'memories',
    memories.map((memory) => memoryShape(ctx, memory, chars)),
  );
}

export const setMemory = writing({
  name: 'set_memory',
  summary:
    "Remember a value under a key. Another agent's different value stays beside it, as a conflict.",
  input: Keyed.extend({
    value: Value,
    scope: MemoryScope.default('project'),
    tags: Tags.optional(),
    confidence: MemoryConfidence.optional(),
    layer: MemoryLayer.optional().describe('`constraints` for hard rules.'),
    upsert: z
      .boolean()
      .default(false)
      .describe("Archive other agents' values, and flag no conflict."),
  }),
  async run({ key, scope, upsert, ...content }, ctx) {
    requireReach(ctx, scope);
    const place = placeOf(standpointOf(ctx.principal), scope, { key, namespace });
    const { memory, rivals } = await remember(ctx, place, content);
    if (rivals.length === 0) return { memory: memoryShape(ctx, memory) };
    if (upsert) return { memory: memoryShape(ctx, await resolve(ctx, place, content.value)) };
    return { memory: memoryShape(ctx, memory), conflict: true, message: CONFLICT };
  },
});

export const getMemory = reading({
  name: 'get_memory',
  summary: "Recall a key: your own value, else the project's, else the global one.",
  actor: 'as',
  input: Keyed,
  async run({ key, scope }, ctx) {
    const rivals = await valuesOf(ctx, { key, scope, namespace });
    return {
      key,
      ...listed(ctx, rivals.toReversed()),
      ...(rivals.length > 1 && { conflict: true, message: CONFLICT }),
    };
  },
});

export const searchMemory = reading({
  name: 'search_memory',
  summary: "Search your own memories and the team's.",
  actor: 'as',
  input: Filter.extend({ query: ToolSearch.shape.query, limit: limit(20, 50) }),
  async run({ query, limit, ...filter }, ctx) {
    const from = standpointOf(ctx.principal);
    const hits = await searchFor(
      ctx,
      { ...from, ...filter, agent: from.agent_id, kinds: ['memory'] },
      query,
      limit,
    );
    return {
      query,
      ...listed(ctx, await withRows(hits, (where) => ctx.db.memory.findMany({ where })), 1000),
    };
  },
});

export const listMemories = reading({
  name: 'list_memories',
  summary: "List your own memories and the team's, newest first.",
  actor: 'as',
  input: Filter.extend({
    agent: z.string().toLowerCase().optional().describe('The author.'),
    limit: limit(50),
  }),
  async run({ scope, tags = [], agent: author, limit: take }, ctx) {
    const where = {
      ...visibleMemories(ctx),
      scope,
      author,
      archived_at: null,
      tags: { hasEvery: tags },
    };
    return listed(
      ctx,
      await ctx.db.memory.findMany({ where, orderBy: { created_at: 'desc' }, take }),
      1000,
    );
  },
});

export const deleteMemory = writing({
  name: 'delete_memory',
  summary: 'Archive the memory that get_memory finds.',
  input: Keyed,
  async run(input, ctx) {
    const deleted = await through(forgetKey, input, ctx, z.looseObject({ scope: MemoryScope }));
    // Only now is its scope known. A refusal takes the change back.
    requireReach(ctx, deleted.scope);
    return deleted;
  },
});

export const resolveConflict = writing({
  name: 'resolve_conflict',
  summary: 'Settle a key for which agents wrote different values. The others are archived.',
  input: Keyed.extend({ chosen_value: Value }),
  async run({ key, scope, chosen_value }, ctx) {
    const places = cascade(standpointOf(ctx.principal), { key, namespace }, scope);
    const all = await lookUp(
      ctx,
      places.map((place) => [place]),
    );
    const [place] = all.find((rivals) => rivals.length > 1) ?? all.flat();
    if (!place) throw notFound('memory', key);
    requireReach(ctx, place.scope);
    return { resolved: true, memory: memoryShape(ctx, await resolve(ctx, place, chosen_value)) };
  },
});

export const queryContext = reading({
  name: 'query_context',
  summary:
    'Search memories, notes and the results of completed tasks at once. Do it before you begin a task.',
  actor: 'as',
  input: z.object({ query: ToolSearch.shape.query, limit: limit(10, 50) }),
  async run(input, ctx) {
    const { results } = await through(
      searchAll,
      input,
      ctx,
      z.object({ results: z.array(ContextResult) }),
    );
    const shaped = results.map((result) => {
      if (result.type !== 'memory') return result;
      const { author, written_at, ...memory } = result;
      return { ...memory, agent_name: author, updated_at: written_at };
    });
    return { query: input.query, ...counted('results', shaped) };
  },
});
