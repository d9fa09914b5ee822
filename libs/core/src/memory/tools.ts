import { clip, Json, MemoryConfidence, MemoryLayer, MemoryScope, Text } from '@rookery/contracts';
import type { Config } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { agent } from '../operations/access.ts';
import { fitting, Tags } from '../operations/lists.ts';
import {
  defineOperation,
  defineQuery,
  type Operation,
  type Query,
} from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { notFound } from '../operations/scope.ts';
import { searchFor, SearchLimit, ToolSearch, withRows } from '../search/search.ts';
import { textOfValue } from '../search/split.ts';
import { cascade, placeOf, standpointOf, visibleMemories } from './place.ts';
import { forget, lookUp, remember, resolve, type Rivals } from './store.ts';

export const MemoryKey = z.object({
  key: Text.trim().max(500),
  namespace: Text.trim().max(100).default('default'),
});

export const MemoryContent = z.object({
  value: Json.describe('Any JSON.'),
  tags: Tags.optional(),
  confidence: MemoryConfidence.optional(),
  layer: MemoryLayer.optional(),
});

const Scoped = MemoryKey.extend({ scope: MemoryScope.optional() });

const Rival = z.object({ value: Json, author: z.string() });
const Conflict = z.object({
  conflict: z.literal(true).optional(),
  other_values: z.array(Rival).optional(),
  message: z.string().optional(),
});

/** A long value is cut, and `read_memory` has it whole. */
export const Brief = z.object({
  key: z.string(),
  namespace: z.string().optional(),
  scope: MemoryScope,
  value: Json,
  excerpt: z.string().optional(),
  tags: z.array(z.string()),
  confidence: z.string(),
  author: z.string(),
  written_at: z.string(),
  conflict: z.literal(true).optional(),
});

const BRIEF_CHARS = 1000;

function briefValue(value: unknown): unknown {
  return JSON.stringify(value).length > BRIEF_CHARS ? clip(textOfValue(value), BRIEF_CHARS) : value;
}

export function briefOf(memory: Rows.Memory & { excerpt?: string }): z.infer<typeof Brief> {
  const value = briefValue(memory.value);
  return Brief.parse({
    ...memory,
    value,
    excerpt: value === memory.value ? undefined : memory.excerpt,
    namespace: memory.namespace === 'default' ? undefined : memory.namespace,
    written_at: memory.created_at.toISOString(),
    conflict: memory.conflict_with ? true : undefined,
  });
}

function conflictOf(rivals: Rivals, config: Config, beside?: unknown): z.infer<typeof Conflict> {
  if (rivals.length === 0) return {};
  const taken = Buffer.byteLength(JSON.stringify(beside ?? null));
  const others = rivals.map(({ value, author }) => ({ value: briefValue(value), author }));
  return {
    conflict: true,
    other_values: fitting(others, config, 0.8 - taken / config.ROOKERY_MAX_TOOL_OUTPUT_BYTES),
    message:
      'Others wrote other values, and all are kept. If you know which is right, call resolve_conflict.',
  };
}

function writing(name: string, scope: MemoryScope, more: Pick<Operation, 'same_as'>): Operation {
  return defineOperation({
    name,
    summary:
      'Remember a value under a key, beyond this conversation. What you store in a private chat ' +
      'is recalled only for that person.',
    access: agent('write_memory'),
    ...more,
    input: MemoryKey.extend(MemoryContent.shape).extend({
      scope: MemoryScope.default(scope).describe('For you, your team, or every project.'),
    }),
    output: Conflict.extend({
      key: z.string(),
      namespace: z.string(),
      scope: MemoryScope,
      version: z.int(),
    }),
    async run({ key, namespace, scope, ...content }, ctx) {
      const place = placeOf(standpointOf(ctx.principal), scope, { key, namespace });
      const { memory, rivals } = await remember(ctx, place, content);
      return { ...memory, ...conflictOf(rivals, ctx.config) };
    },
  });
}

export const writeMemory = writing('write_memory', 'agent', {});
export const setMemory = writing('set_memory', 'project', { same_as: 'write_memory' });

export async function valuesOf(
  ctx: Query<ActingAgent>,
  { scope, ...key }: z.infer<typeof Scoped>,
): Promise<Rivals> {
  const [rivals = []] = await lookUp(ctx, [cascade(standpointOf(ctx.principal), key, scope)]);
  return rivals;
}

export const readMemory = defineQuery({
  name: 'read_memory',
  summary: "Recall the value of a key: your own, else your team's, else the global one.",
  access: agent('read_memory'),
  input: Scoped,
  output: Conflict.extend({
    key: z.string(),
    namespace: z.string(),
    found: z.boolean(),
    value: Json,
    scope: MemoryScope.optional(),
    version: z.int().optional(),
    author: z.string().optional(),
    tags: z.array(z.string()).optional(),
    confidence: z.string().optional(),
    layer: z.string().optional(),
    known_keys: z.array(z.string()).optional(),
  }),
  async run(input, ctx) {
    const rivals = await valuesOf(ctx, input);
    const newest = rivals.pop();
    if (newest) return { ...newest, found: true, ...conflictOf(rivals, ctx.config, newest.value) };

    const { key, namespace, scope } = input;
    const others = await ctx.db.memory.findMany({
      where: { ...visibleMemories(ctx), namespace, scope, archived_at: null },
      select: { key: true },
      orderBy: { created_at: 'desc' },
      take: 15,
    });
    const known_keys = fitting([...new Set(others.map((other) => other.key))], ctx.config, 0.4);
    return { key, namespace, found: false, value: null, known_keys };
  },
});

const Filter = z.object({ scope: MemoryScope.optional(), tags: Tags.optional() });
const Briefs = z.object({ count: z.int(), memories: z.array(Brief) });

function briefsOf(rows: Rows.Memory[], config: Config): z.infer<typeof Briefs> {
  const memories = fitting(rows.map(briefOf), config);
  return { count: memories.length, memories };
}

export const searchMemory = defineQuery({
  name: 'search_memory',
  summary: "Search your own memories and your team's.",
  access: agent('read_memory'),
  input: ToolSearch.extend(Filter.shape),
  output: Briefs,
  async run({ query, limit, ...filter }, ctx) {
    const from = standpointOf(ctx.principal);
    const reach = { ...from, ...filter, agent: from.agent_id, kinds: ['memory' as const] };
    const hits = await searchFor(ctx, reach, query, limit);
    return briefsOf(await withRows(hits, (where) => ctx.db.memory.findMany({ where })), ctx.config);
  },
});

export const browseMemories = defineQuery({
  name: 'list_memories',
  summary: "List your own memories and your team's, newest first.",
  access: agent('read_memory'),
  input: Filter.extend({
    agent: z.string().optional().describe('The author.'),
    limit: SearchLimit,
  }),
  output: Briefs,
  async run({ scope, tags = [], agent: author, limit }, ctx) {
    const rows = await ctx.db.memory.findMany({
      where: {
        ...visibleMemories(ctx),
        ...{ scope, author: author?.toLowerCase(), archived_at: null },
        tags: { hasEvery: tags },
      },
      orderBy: { created_at: 'desc' },
      take: limit,
    });
    return briefsOf(rows, ctx.config);
  },
});

export const deleteMemory = defineOperation({
  name: 'delete_memory',
  summary: 'Archive a memory that no longer holds: the one that read_memory finds.',
  access: agent('write_memory'),
  input: Scoped,
  output: z.object({ deleted: z.literal(true), key: z.string(), scope: MemoryScope }),
  async run(input, ctx) {
    const rivals = await valuesOf(ctx, input);
    if (!rivals[0]) throw notFound('memory', input.key);
    // In a conflict an author takes back its own value, which settles it.
    const isOwn = ({ author_id }: Rows.Memory): boolean => author_id === ctx.principal.id;
    await forget(ctx, rivals[0], rivals.some(isOwn) ? isOwn : undefined);
    return { deleted: true as const, key: input.key, scope: rivals[0].scope };
  },
});

export const resolveConflict = defineOperation({
  name: 'resolve_conflict',
  summary: 'Settle a key for which agents wrote different values. The others are archived.',
  access: agent('write_memory'),
  input: Scoped.extend({ chosen_value: Json }),
  output: z.object({ resolved: z.literal(true), memory: Brief }),
  async run({ chosen_value, scope, ...key }, ctx) {
    const places = cascade(standpointOf(ctx.principal), key, scope).map((place) => [place]);
    const all = await lookUp(ctx, places);
    const [place] = all.find((rivals) => rivals.length > 1) ?? all.flat();
    if (!place) throw notFound('memory', key.key);
    return { resolved: true as const, memory: briefOf(await resolve(ctx, place, chosen_value)) };
  },
});
