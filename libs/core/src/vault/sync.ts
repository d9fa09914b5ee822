import { RookeryError, settled } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { parseNote, type VaultListing } from '../definitions/index.ts';
import { transact, type Reader, type Tx } from '../operations/transaction.ts';
import type { VaultFiles } from './files.ts';
import { removeNotes, storeNotes, storeSkipped, type ReadNote, type Skipped } from './store.ts';
import { announceVault, lockVault } from './vaults.ts';

const BATCH_NOTES = 100;
const BATCH_BYTES = 2 * 1024 * 1024;

type File = VaultListing['files'][number];

/**
 * Brings a vault's notes in line with a listing of its files, reading only those that changed.
 * Each batch commits by itself, so a large vault can be searched while it is being read.
 */
export async function syncVault(
  ctx: Reader,
  vault: Rows.Vault,
  files: VaultFiles,
  listing: VaultListing,
  signal: AbortSignal,
): Promise<void> {
  const change = (work: (tx: Tx) => Promise<void>): Promise<void> =>
    transact(ctx.platform, ctx.tenantId, async (tx) => {
      if (await lockVault(tx, vault)) await work(tx);
    });
  const known = await ctx.sql<{ path: string; stamp: string | null; reason: string | null }>`
    SELECT path, stamp, NULL AS reason FROM notes WHERE vault_id = ${vault.id}::uuid UNION ALL
    SELECT path, stamp, reason FROM skipped_files WHERE vault_id = ${vault.id}::uuid`;
  const byPath = new Map(known.map((row) => [row.path, row]));

  const skipped: Skipped[] = vault.source === 'builtin' ? [] : [...listing.skipped];
  const changed: File[] = [];
  for (const file of listing.files) {
    const { stamp, reason } = byPath.get(file.path) ?? {};
    if (stamp !== file.stamp) changed.push(file);
    else if (reason) skipped.push({ ...file, reason });
  }
  for (const batch of batchesOf(changed)) {
    signal.throwIfAborted();
    const read = await Promise.all(batch.map((file) => readNote(ctx, files, file)));
    skipped.push(...read.filter((note) => 'reason' in note));
    await change((tx) =>
      storeNotes(
        tx,
        vault,
        read.filter((note) => 'content' in note),
      ),
    );
  }

  const unread = new Set(skipped.map(({ path }) => path));
  const present = new Set(
    listing.files.map(({ path }) => path).filter((path) => !unread.has(path)),
  );
  // A folder that cannot be listed may still hold its notes.
  const closed = [...unread].filter((path) => path.endsWith('/'));
  const gone = known
    .filter(({ path, reason }) => !reason && !present.has(path))
    .filter(({ path }) => !closed.some((folder) => path.startsWith(folder)));
  const isAsBefore = ({ path, reason, stamp = null }: Skipped | (typeof known)[number]): boolean =>
    byPath.get(path)?.reason === reason && byPath.get(path)?.stamp === stamp;
  const sameSkipped =
    skipped.length === known.filter(({ reason }) => reason).length && skipped.every(isAsBefore);
  if (changed.length + gone.length === 0 && sameSkipped && vault.synced_at && !vault.problem)
    return;

  // A folder that went away while it was being read looks emptied. To list it again throws then.
  if (gone.length > 0) await files.list();
  await change(async (tx) => {
    await removeNotes(
      tx,
      vault,
      gone.map(({ path }) => path),
    );
    if (!sameSkipped) await storeSkipped(tx, vault.id, skipped);
    await noteOutcome(tx, vault, { problem: null, synced_at: new Date() });
  });
}

export async function noteOutcome(
  tx: Tx,
  vault: Rows.Vault,
  data: Partial<Pick<Rows.Vault, 'problem' | 'synced_at'>>,
): Promise<void> {
  await tx.db.vault.updateMany({ where: { id: vault.id }, data });
  announceVault(tx, vault);
  tx.afterCommit(() => {
    Object.assign(vault, data);
    tx.platform.bus.publish(settled, { id: vault.id });
  });
}

function* batchesOf(files: File[]): Generator<File[]> {
  let batch: File[] = [];
  let bytes = 0;
  for (const file of files) {
    bytes += file.size;
    if (batch.push(file) < BATCH_NOTES && bytes < BATCH_BYTES) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

async function readNote(
  { config }: Reader,
  files: VaultFiles,
  { path, stamp }: File,
): Promise<ReadNote | Skipped> {
  try {
    return { path, stamp, ...parseNote(await files.read(path), { file: path, config }) };
  } catch (error) {
    // A file that is being written, or a runner that is away, is no reason to drop a note.
    const lasts =
      error instanceof RookeryError && !['unavailable', 'conflict'].includes(error.code);
    if (!lasts) throw error;
    return { path, stamp, reason: error.message };
  }
}
