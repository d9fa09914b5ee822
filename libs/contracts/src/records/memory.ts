import { z } from 'zod';
import { Id, Json, stored, Timestamp } from '../fields.ts';

/** In the order of a look-up. */
export const MemoryScope = z.enum(['agent', 'project', 'global']);
export type MemoryScope = z.infer<typeof MemoryScope>;

export const MemoryConfidence = z.enum(['stated', 'inferred', 'observed']);
export const MemoryLayer = z.enum(['constraints', 'behavior', 'context']);

/** One version of a value. */
export const Memory = z
  .object({
    id: Id,
    scope: MemoryScope,
    project_id: Id.nullable().describe('Null for the scope `global`.'),
    agent_id: Id.nullable().describe('Set for the scope `agent`.'),
    owner_id: Id.nullable().describe('Set when it was learned in a private chat.'),
    namespace: z.string(),
    key: z.string(),
    value: Json,
    tags: z.array(z.string()),
    confidence: stored(MemoryConfidence),
    layer: stored(MemoryLayer),
    version: z.int(),
    supersedes: Id.nullable(),
    conflict_with: Id.nullable().describe("Another author's value, which is also in force."),
    author: z.string(),
    author_kind: stored(z.enum(['agent', 'person'])),
    author_id: Id,
    turn_id: Id.nullable(),
    task_id: Id.nullable(),
    created_at: Timestamp,
    archived_at: Timestamp.nullable(),
    archived_by: z.string().nullable(),
    archived_as: stored(z.enum(['replaced', 'overruled', 'deleted', 'shared']).nullable()),
  })
  .meta({ id: 'Memory' });

/** The most characters that each block holds. */
export const BLOCK_LIMITS = {
  persona: 2000,
  learned_preferences: 2000,
  working_context: 3000,
  domain_knowledge: 3000,
} as const;
export type BlockLabel = keyof typeof BLOCK_LIMITS;
export const BlockLabel = z.enum(Object.keys(BLOCK_LIMITS) as [BlockLabel, ...BlockLabel[]]);

export const MemoryBlock = z
  .object({
    label: stored(BlockLabel),
    private: z.boolean().describe('It adds to the shared block, in your own chats.'),
    value: z.string(),
    limit: z.int(),
    updated_by: z.string().nullable(),
    updated_at: Timestamp.nullable(),
  })
  .meta({ id: 'MemoryBlock' });

export const EntityType = z.enum([
  'project',
  'decision',
  'research',
  'lesson',
  'preference',
  'person',
  'system',
  'concept',
]);

export const Entity = z
  .object({
    id: Id,
    project_id: Id,
    agent_id: Id,
    agent_name: z.string(),
    owner_id: Id.nullable().describe('Set when it was learned in a private chat.'),
    name: z.string(),
    entity_type: stored(EntityType),
    content: z.string().describe('Empty while it is only the target of a relation.'),
    confidence: z.int(),
    tags: z.array(z.string()),
    created_at: Timestamp,
    updated_at: Timestamp,
  })
  .meta({ id: 'Entity' });

export const Relation = z
  .object({
    from_id: Id,
    to_id: Id,
    relation_type: z.string(),
    strength: z.int(),
    context: z.string().nullable(),
  })
  .meta({ id: 'Relation' });

/** What every result of a search has. */
export const Match = z.object({
  score: z.number().describe('Higher is better. It compares the results of one search only.'),
  excerpt: z.string().describe('Plain text.'),
  highlights: z
    .array(z.array(z.int()))
    .describe('The start and end of each matched word in the excerpt, in UTF-16 units.'),
});
export type Match = z.infer<typeof Match>;
