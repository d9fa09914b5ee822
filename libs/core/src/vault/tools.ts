import { Name } from '@rookery/contracts';
import { z } from 'zod';
import { agent } from '../operations/access.ts';
import { fitting } from '../operations/lists.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import { ToolSearch } from '../search/search.ts';
import { findNote, listNotes, NoteFilter, NotePath, noteRecord, searchNotes } from './notes.ts';
import { checkFolder, register, VaultPath } from './register.ts';

const Filter = NoteFilter.omit({ project: true });

const Listed = z.object({
  vault: z.string(),
  path: z.string(),
  title: z.string(),
  tags: z.array(z.string()),
});

export const searchVault = defineQuery({
  name: 'search_vault',
  summary: "Search your team's notes, and Rookery's own manual.",
  access: agent('vault'),
  input: ToolSearch.extend(Filter.shape),
  output: z.object({
    count: z.int(),
    results: z.array(
      Listed.extend({ heading: z.string(), excerpt: z.string(), score: z.number() }),
    ),
  }),
  async run({ query, ...filter }, ctx) {
    const results = await searchNotes(ctx, query, filter);
    return { count: results.length, results };
  },
});

export const getVaultDoc = defineQuery({
  name: 'get_vault_doc',
  summary: 'Read a note, by its path or by the name in a [[wikilink]].',
  access: agent('vault'),
  input: z.object({
    path: NotePath,
    vault: Filter.shape.vault,
    offset: z.int().min(0).default(0).describe('The `next_offset` of a long note.'),
  }),
  output: Listed.extend({
    content: z.string(),
    next_offset: z.int().optional(),
    backlinks: z.array(z.string()),
  }),
  async run({ path, vault, offset }, ctx) {
    const note = await noteRecord(ctx, await findNote(ctx, path, { vault }));
    const room = ctx.config.ROOKERY_MAX_TOOL_OUTPUT_BYTES * 0.8;
    let content = note.content.slice(offset, offset + room);
    while (Buffer.byteLength(JSON.stringify(content)) > room) {
      content = content.slice(0, Math.floor(content.length * 0.9));
    }
    content = content.replace(/[\uD800-\uDBFF]$/, '').toWellFormed();
    const end = offset + content.length;
    const backlinks = fitting(
      note.backlinks.map((link) => link.path),
      ctx.config,
      0.05,
    );
    return {
      ...note,
      content,
      backlinks,
      next_offset: end < note.content.length ? end : undefined,
    };
  },
});

export const listVaultDocs = defineQuery({
  name: 'list_vault_docs',
  summary: "List your team's notes, by tag or folder.",
  access: agent('vault'),
  input: Filter.extend({ folder: NotePath.optional(), limit: z.int().min(1).max(200).default(50) }),
  output: z.object({ count: z.int(), total_docs: z.int(), docs: z.array(Listed) }),
  async run({ limit, ...filter }, ctx) {
    const notes = await listNotes(ctx, filter, { limit });
    const docs = fitting(
      notes.map((note) => Listed.parse(note)),
      ctx.config,
    );
    return { count: docs.length, total_docs: notes[0]?.total ?? 0, docs };
  },
});

export const registerVault = defineOperation({
  name: 'register_vault',
  summary: 'Make a folder of Markdown searchable for your team. It is indexed within seconds.',
  access: agent('register_vault'),
  input: z.object({ path: VaultPath, name: Name.optional() }),
  output: z.object({ id: z.string(), name: z.string(), path: z.string().nullable() }),
  audit: (_, { name, path }) => ({ name, path }),
  verify: (input, ctx) => checkFolder(ctx, input),
  run: (input, ctx) => register(ctx, input),
});
