import { setImmediate as breathe } from 'node:timers/promises';
import { isStorable, RookeryError, SkippedFile } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { notePathProblem, parseNote, unpackArchive } from '../definitions/index.ts';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery, type Command, type Query } from '../operations/operation.ts';
import { PageInput, pageOf, readCursor, toPage } from '../operations/paging.ts';
import { NotePath } from './notes.ts';
import { VaultInput } from './operations.ts';
import {
  hashOf,
  removeNotes,
  storeNotes,
  storeSkipped,
  type ReadNote,
  type Skipped,
} from './store.ts';
import { noteOutcome } from './sync.ts';
import { findVault, holdVault, requireChangeable } from './vaults.ts';

const STAMPS_A_PAGE = 5000;
const BATCH = 100;

const Force = z.boolean().default(false).describe('Also where a note was edited on the server.');

const Kept = z.array(SkippedFile).describe('Notes that were edited on the server, and stay so.');

async function pushedVault(
  ctx: Query,
  { id, project }: z.infer<typeof VaultInput>,
): Promise<Rows.Vault> {
  const vault = requireChangeable(ctx, await findVault(ctx, id, project));
  if (vault.source === 'pushed') return vault;
  throw new RookeryError(
    'conflict',
    `The vault "${vault.name}" follows the folder ${vault.path}. Push to a vault of another name.`,
  );
}

/** Locks the vault, and returns those of these notes that a person has edited here. */
async function editedAmong(
  ctx: Command,
  vault: Rows.Vault,
  paths: string[],
): Promise<Map<string, Pick<Rows.Note, 'hash' | 'stamp' | 'edited_by'>>> {
  await holdVault(ctx, vault);
  const edited = await ctx.db.note.findMany({
    where: { vault_id: vault.id, edited_by: { not: null } },
    select: { path: true, hash: true, stamp: true, edited_by: true },
  });
  const wanted = new Set(paths);
  return new Map(edited.filter(({ path }) => wanted.has(path)).map((note) => [note.path, note]));
}

export const listPushedFiles = defineQuery({
  name: 'list_pushed_files',
  summary: 'List what was pushed to a vault, so that a client can send only what has changed.',
  access: person('operator'),
  route: 'GET /vaults/:id/files',
  input: VaultInput.extend(PageInput.pick({ cursor: true }).shape),
  output: pageOf(
    z.object({
      path: z.string(),
      sha256: z.string().nullable().describe('Of the file as pushed. Null if it never was.'),
      edited_by: z.string().nullable().describe('Who has changed it on the server since.'),
    }),
  ),
  async run(input, ctx) {
    const { id } = await pushedVault(ctx, input);
    const after = readCursor(input, z.string().refine(isStorable)) ?? '';
    const files = await ctx.sql<{ path: string; sha256: string | null; edited_by: string | null }>`
      SELECT path, stamp AS sha256, edited_by FROM notes
      WHERE vault_id = ${id}::uuid AND path > ${after} ORDER BY path LIMIT ${STAMPS_A_PAGE + 1}::int`;
    return toPage(files, STAMPS_A_PAGE, ({ path }) => path);
  },
});

export const pushNotes = defineOperation({
  name: 'push_notes',
  summary: 'Add or replace notes of a pushed vault, from a ZIP or tar archive of their files.',
  access: person('operator'),
  route: 'POST /vaults/:id/files',
  bytes: 'request',
  input: VaultInput.extend({
    force: Force,
    content: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
  }),
  output: z.object({ stored: z.int(), skipped: z.array(SkippedFile), kept: Kept }),
  audit: (_, { stored }) => ({ stored }),
  async run({ content, force, ...input }, ctx) {
    const vault = await pushedVault(ctx, input);
    const { files, ...archive } = await unpackArchive(content, ctx.config);
    const paths = files.map(({ path }) => path);
    const edited = await editedAmong(ctx, vault, force ? [] : paths);
    const [skipped, kept]: [Skipped[], Skipped[]] = [[...archive.skipped], []];
    const notes: ReadNote[] = [];
    let stored = 0;
    for (const { path, bytes } of files) {
      const note = read(ctx, path, bytes);
      const edit = edited.get(path);
      if ('reason' in note) skipped.push(note);
      else if (!edit || edit.hash === hashOf(note.content)) notes.push(note);
      else if (edit.stamp !== note.stamp) kept.push(keptBecause(path, edit.edited_by));
      if (notes.length < BATCH) continue;
      stored += notes.length;
      await storeNotes(ctx, vault, notes.splice(0));
      await breathe();
    }
    await storeNotes(ctx, vault, notes);
    await storeSkipped(ctx, vault.id, skipped, [...paths, ...skipped.map(({ path }) => path)]);
    await noteOutcome(ctx, vault, { synced_at: new Date() });
    return { stored: stored + notes.length, skipped, kept };
  },
});

function read({ config }: Command, path: string, bytes: Uint8Array): ReadNote | Skipped {
  const problem = notePathProblem(path);
  if (problem) return { path, reason: problem };
  try {
    return { path, stamp: hashOf(bytes), ...parseNote(bytes, { file: path, config }) };
  } catch (error) {
    if (!(error instanceof RookeryError)) throw error;
    return { path, reason: error.message };
  }
}

function keptBecause(path: string, editor: string | null): Skipped {
  return {
    path,
    reason: `${editor} has edited it on the server, and its file has changed or gone.`,
  };
}

export const pruneNotes = defineOperation({
  name: 'prune_notes',
  summary: 'Remove the notes of a pushed vault whose files are gone.',
  access: person('operator'),
  route: 'POST /vaults/:id/prune',
  input: VaultInput.extend({
    paths: z.array(NotePath),
    force: Force,
    skipped: z.array(SkippedFile).optional().describe('Replaces the list of skipped files.'),
  }),
  output: z.object({ removed: z.int(), kept: Kept }),
  audit: (_, { removed }) => ({ removed }),
  async run({ paths, force, skipped, ...input }, ctx) {
    const vault = await pushedVault(ctx, input);
    const edited = await editedAmong(ctx, vault, force ? [] : paths);
    const removed = await removeNotes(
      ctx,
      vault,
      paths.filter((path) => !edited.has(path)),
    );
    if (skipped) await storeSkipped(ctx, vault.id, skipped);
    await noteOutcome(ctx, vault, { synced_at: new Date() });
    return { removed, kept: [...edited].map(([path, note]) => keptBecause(path, note.edited_by)) };
  },
});
