import { z } from 'zod';
import { Id, JsonObject, stored, Timestamp } from '../fields.ts';

export const Vault = z
  .object({
    id: Id,
    project_id: Id.nullable().describe('Null for a vault that every project sees.'),
    name: z.string(),
    source: z
      .enum(['folder', 'workspace', 'pushed', 'builtin'])
      .describe("A folder of the server or of the workspace, pushed notes, or Rookery's manual."),
    path: z.string().nullable(),
    problem: z.string().nullable().describe('Why its folder cannot be read.'),
    synced_at: Timestamp.nullable().describe('Null until it has been indexed whole.'),
    doc_count: z.int(),
    total_bytes: z.int(),
    skipped_count: z.int(),
    created_at: Timestamp,
  })
  .meta({ id: 'Vault' });

export const NoteSummary = z
  .object({
    id: Id,
    vault: z.string(),
    vault_id: Id,
    path: z.string(),
    title: z.string(),
    tags: z.array(z.string()),
    size: z.int(),
    updated_at: Timestamp,
  })
  .meta({ id: 'NoteSummary' });

const Linked = z.object({ vault: z.string(), path: z.string(), title: z.string() });

export const Note = z
  .object({
    ...NoteSummary.shape,
    content: z.string().describe('The whole file, with its front matter.'),
    properties: stored(JsonObject).describe('The front matter.'),
    warnings: z.array(z.string()),
    hash: z.string().describe('Changes with the content. Give it as `base_hash` when you save.'),
    editable: z.boolean(),
    links: z
      .array(z.object({ target: z.string(), note: Linked.nullable() }))
      .describe('`target` is in lower case, without `.md` or a heading.'),
    backlinks: z.array(Linked),
  })
  .meta({ id: 'Note' });

export const SkippedFile = z
  .object({ path: z.string(), reason: z.string() })
  .meta({ id: 'SkippedFile' });
export type SkippedFile = z.infer<typeof SkippedFile>;

export const SkillSummary = z
  .object({
    id: Id,
    project_id: Id.nullable().describe('Null for a skill that every project sees.'),
    name: z.string(),
    description: z.string(),
    file: z.string().nullable().describe('Its SKILL.md on the server. Null when it was uploaded.'),
    warnings: z.array(z.string()),
    created_by: z.string(),
    created_at: Timestamp,
    updated_at: Timestamp,
  })
  .meta({ id: 'SkillSummary' });

export const Skill = z
  .object({
    ...SkillSummary.shape,
    body: z.string(),
    properties: stored(JsonObject).describe('The front matter.'),
    files: z.array(z.object({ path: z.string(), size: z.int(), executable: z.boolean() })),
  })
  .meta({ id: 'Skill' });
