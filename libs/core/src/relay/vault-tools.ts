import { Name } from '@rookery/contracts';
import { z } from 'zod';
import { Tags } from '../operations/lists.ts';
import { ToolSearch } from '../search/search.ts';
import { chosenVaults, findNote, listNotes, NotePath, searchNotes } from '../vault/notes.ts';
import { checkFolder, register, VaultPath } from '../vault/register.ts';
import { counted, limit, reading, writing } from './tool.ts';

const INDEX_WAIT_MS = 10_000;
const PAGE_CHARS = 80_000;

function ownerOf(properties: unknown): string {
  const { owner } = (properties ?? {}) as { owner?: unknown };
  return typeof owner === 'string' ? owner : '';
}

export const registerVault = writing({
  name: 'register_vault',
  summary:
    'Make a folder of Markdown on the server searchable for the project. For a folder on your own ' +
    'machine, a person runs "rookery vault sync".',
  input: z.object({ path: VaultPath, name: Name.optional() }),
  before: (input, ctx) => checkFolder(ctx, input),
  async run(input, ctx) {
    const { id, name, path } = await register(ctx, input);
    return { id, name, path, project: ctx.principal.project };
  },
  async after(vault, _, ctx) {
    const { id } = vault as { id: string };
    const isRead = async (): Promise<true | undefined> =>
      (await ctx.db.vault.count({ where: { id, synced_at: { not: null } } })) > 0 || undefined;
    const status = (await ctx.waitFor(id, INDEX_WAIT_MS, isRead)) ? 'indexed' : 'indexing';
    return {
      ...(vault as object),
      status,
      docs_indexed: await ctx.db.note.count({ where: { vault_id: id } }),
    };
  },
});

export const searchVault = reading({
  name: 'search_vault',
  summary: "Search the project's notes, and Rookery's own manual.",
  input: z.object({ query: ToolSearch.shape.query, tags: Tags.optional(), limit: limit(10, 50) }),
  async run({ query, ...filter }, ctx) {
    const found = await searchNotes(ctx, query, filter);
    const notes = await ctx.db.note.findMany({
      where: { id: { in: found.map(({ id }) => id) } },
      select: { id: true, properties: true },
    });
    const results = found.map(({ id, vault, path, title, tags, excerpt, score }) => ({
      ...{ vault, path, title, excerpt, score },
      owner: ownerOf(notes.find((note) => note.id === id)?.properties),
      tags: JSON.stringify(tags),
    }));
    return { query, ...counted('results', results) };
  },
});

export const getVaultDoc = reading({
  name: 'get_vault_doc',
  summary: 'Read a note, by its path or by the name in a [[wikilink]].',
  input: z.object({
    path: NotePath,
    vault: Name.optional(),
    offset: z.int().min(0).default(0).describe('The `next_offset` of a long note.'),
  }),
  async run({ path, vault, offset }, ctx) {
    const note = await findNote(ctx, path, { vault });
    const content = note.content
      .slice(offset, offset + PAGE_CHARS)
      .replace(/[\uD800-\uDBFF]$/, '')
      .toWellFormed();
    const end = offset + content.length;
    return {
      ...{
        path: note.path,
        title: note.title,
        vault: note.vault.name,
        project: ctx.principal.project,
      },
      ...{ owner: ownerOf(note.properties), tags: JSON.stringify(note.tags), content },
      ...{ size_bytes: note.size, updated_at: note.updated_at },
      next_offset: end < note.content.length ? end : undefined,
    };
  },
});

export const listVaultDocs = reading({
  name: 'list_vault_docs',
  summary: "List the project's notes, by tag or folder.",
  input: z.object({ tags: Tags.optional(), folder: NotePath.optional(), limit: limit(100) }),
  async run({ limit, ...filter }, ctx) {
    const docs = (await listNotes(ctx, filter, { limit })).map(
      ({ vault, path, title, tags, size, updated_at }) => ({
        ...{ vault, path, title, updated_at },
        tags: JSON.stringify(tags),
        size_bytes: size,
      }),
    );
    const vaults = (await chosenVaults(ctx, {})).filter(({ source }) => source !== 'builtin');
    const all = await ctx.db.note.aggregate({
      where: { vault_id: { in: vaults.map(({ id }) => id) } },
      _count: true,
      _sum: { size: true },
    });
    return { ...counted('docs', docs), total_docs: all._count, total_bytes: all._sum.size ?? 0 };
  },
});
