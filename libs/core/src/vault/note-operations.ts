import { isStorable, Match, Note, NoteSummary, RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { notePathProblem, parseNote } from '../definitions/index.ts';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import { PageInput, pageOf, pageSize, readCursor, toPage } from '../operations/paging.ts';
import { resultsOf, RouteSearch } from '../search/search.ts';
import { filesOf } from './files.ts';
import {
  chosenVaults,
  findNote,
  listNotes,
  NoteFilter,
  NotePath,
  noteRecord,
  searchNotes,
  Where,
} from './notes.ts';
import { hashOf, removeNotes, storeNotes } from './store.ts';
import { holdVault, requireChangeable } from './vaults.ts';

const NoteInput = Where.extend({ path: NotePath });

const Stored = z.string().refine(isStorable);

export const searchVaults = defineQuery({
  name: 'search_notes',
  summary: "Search a project's notes, the global ones, and the manual.",
  access: person('viewer'),
  route: 'GET /vault/search',
  input: RouteSearch.extend(NoteFilter.shape),
  output: resultsOf(NoteSummary.extend({ ...Match.shape, heading: z.string() })),
  run: async ({ q, ...filter }, ctx) => ({
    items: await searchNotes(ctx, q, filter),
    next_cursor: null,
  }),
});

export const listVaultNotes = defineQuery({
  name: 'list_notes',
  summary: "List a project's notes by path. The manual's are listed only with `vault=rookery`.",
  access: person('viewer'),
  route: 'GET /vault/docs',
  input: PageInput.extend({ ...NoteFilter.shape, folder: NotePath.optional() }),
  output: pageOf(NoteSummary),
  async run(input, ctx) {
    const size = pageSize(input, ctx.config);
    const after = readCursor(input, z.tuple([Stored, Stored]));
    const notes = await listNotes(ctx, input, { after, limit: size + 1 });
    return toPage(notes, size, ({ path, vault_id }) => [path, vault_id]);
  },
});

export const getNote = defineQuery({
  name: 'get_note',
  summary: 'Get a note by its path or its wikilink, with its links and backlinks.',
  access: person('viewer'),
  route: 'GET /vault/doc/*path',
  input: NoteInput,
  output: Note,
  run: async ({ path, ...where }, ctx) => noteRecord(ctx, await findNote(ctx, path, where)),
});

/** The vault that is named, else the one that has the note, else the only one. */
async function vaultToWrite(ctx: Query, input: z.infer<typeof NoteInput>): Promise<Rows.Vault> {
  const problem = notePathProblem(input.path);
  if (problem) throw new RookeryError('invalid_input', `path: ${problem}`);
  const all = await chosenVaults(ctx, input);
  const vaults = all.filter(({ source }) => input.vault ?? source !== 'builtin');
  const holders = await ctx.db.note.findMany({
    where: { vault_id: { in: vaults.map(({ id }) => id) }, path: input.path },
    select: { vault_id: true },
  });
  const holder = vaults.find(({ id }) => holders.some(({ vault_id }) => vault_id === id));
  const vault = holder ?? (vaults.length === 1 ? vaults[0] : undefined);
  if (vault) return requireChangeable(ctx, vault);
  throw new RookeryError(
    'invalid_input',
    vaults.length > 0
      ? `vault: say which gets the new note, one of ${vaults.map(({ name }) => name).join(', ')}.`
      : 'The project has no vault. Make one with POST /api/vaults.',
  );
}

function requireUnchanged(path: string, base: string | undefined, now: string | undefined): void {
  if (base === undefined || base === (now ?? 'none')) return;
  throw new RookeryError(
    'conflict',
    base === 'none'
      ? `"${path}" exists. Open it, or choose another path.`
      : `"${path}" has changed since you read it. Read it again, and redo your change.`,
  );
}

/** Under the vault's lock, so that of two saves one sees the other. To repeat it does no harm. */
async function writeFile(
  ctx: Query,
  vault: Rows.Vault,
  { path, content }: { path: string; content: string },
  base: string | undefined,
): Promise<void> {
  const files = await filesOf(ctx, vault);
  // The file may be ahead of the index.
  const bytes = await files.read(path).catch((error: unknown) => {
    if (!(error instanceof RookeryError && error.code === 'not_found')) throw error;
  });
  const old = bytes && parseNote(bytes, { file: path, config: ctx.config }).content;
  if (old === content) return;
  requireUnchanged(path, base, old === undefined ? undefined : hashOf(old));
  await files.write(path, Buffer.from(content));
}

export const saveNote = defineOperation({
  name: 'save_note',
  summary: 'Create or replace a note, and its file if the vault has a folder.',
  access: person('operator'),
  route: 'PUT /vault/doc/*path',
  input: NoteInput.extend({
    content: z.string(),
    base_hash: z
      .string()
      .optional()
      .describe('Change nothing unless the note has this `hash`. "none" means that it is new.'),
  }),
  output: Note,
  audit: (_, { vault, path }) => ({ vault, path }),
  async run({ content, base_hash, ...input }, ctx) {
    const { path } = input;
    const vault = await vaultToWrite(ctx, input);
    await holdVault(ctx, vault);
    const note = { ...parseNote(content, { file: path, config: ctx.config }), path };
    if (vault.source === 'pushed') {
      const old = await ctx.db.note.findFirst({ where: { vault_id: vault.id, path } });
      requireUnchanged(path, base_hash, old?.hash);
      const edited_by = ctx.principal.name;
      await storeNotes(ctx, vault, [{ ...note, stamp: old?.stamp ?? null, edited_by }]);
    } else {
      await storeNotes(ctx, vault, [{ ...note, stamp: null }]);
      await writeFile(ctx, vault, note, base_hash);
    }
    return noteRecord(ctx, await findNote(ctx, path, { vault: vault.id }));
  },
});

export const deleteNote = defineOperation({
  name: 'delete_note',
  summary: 'Delete a note of a pushed vault. In any other, delete its file.',
  access: person('operator'),
  route: 'DELETE /vault/doc/*path',
  input: NoteInput,
  output: Note,
  audit: (_, { vault, path }) => ({ vault, path }),
  async run({ path, ...where }, ctx) {
    const note = await findNote(ctx, path, where);
    const vault = requireChangeable(ctx, note.vault);
    if (vault.source !== 'pushed' || note.path !== path) {
      const way =
        vault.source === 'pushed' ? 'Give its whole path' : `Delete its file in ${vault.path}`;
      throw new RookeryError('conflict', `"${note.path}" was not deleted. ${way}.`);
    }
    await holdVault(ctx, vault);
    await removeNotes(ctx, vault, [path]);
    return noteRecord(ctx, note);
  },
});
