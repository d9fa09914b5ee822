import { text } from 'node:stream/consumers';
import { RookeryError } from '@rookery/contracts';
import type { Config } from '@rookery/platform';
import {
  DatabaseLoad,
  GAPS,
  refuseUnknown,
  shown,
  type ArchiveReader,
} from '@rookery/platform/backup';
import type { DatabaseContents, Manifest, StagedFiles } from '@rookery/platform/backup';
import { isOutage, MIGRATIONS_FOLDER, readMigrations } from '@rookery/platform/database';
import type pg from 'pg';
import { keepDefinitions } from './keep-definitions.ts';
import { moveVaults } from './move-vaults.ts';
import { keepOwnersToken, refuseWork } from './target-database.ts';

export interface Replacement {
  config: Config;
  archive: ArchiveReader;
  files: StagedFiles | undefined;
  force: boolean;
  signal: AbortSignal;
}

export function refuseFiles({ files, force }: Replacement): void {
  const occupied = files && !force ? files.occupied() : [];
  if (occupied.length === 0) return;
  throw new RookeryError(
    'conflict',
    `There are files in ${occupied.join(', ')}. Restore into an empty home, or add --force to replace them.`,
  );
}

export async function replaceFiles(job: Replacement, manifest: Manifest): Promise<void> {
  // The database half would be refused, and by then the files would be replaced.
  const needed =
    manifest.database?.migrations.map(({ name }) => name) ?? manifest.release_migrations;
  refuseUnknown(needed, await readMigrations(MIGRATIONS_FOLDER), 'The backup');
  await unpack(job);
  await swapping(job, async () => {});
}

/** With the files, if they are wanted: both change, or neither. Returns notes for the operator. */
export async function replaceDatabase(
  job: Replacement,
  client: pg.Client,
  contents: DatabaseContents,
): Promise<string[]> {
  const load = new DatabaseLoad(client, contents, await readMigrations(MIGRATIONS_FOLDER));
  const tables = await load.open();
  if (!job.force) await refuseWork(client, tables);
  const reinstateToken = await keepOwnersToken(client);
  await load.empty();
  await unpack(job, load);
  const applied = await load.finish(job.archive);
  await reinstateToken();

  const notes = load.leftOut.map((name) => `The table ${name} is not Rookery's, and was left out.`);
  if (applied.length > 0) notes.push(`Applied ${applied.join(', ')}.`);
  await swapping(job, async () => {
    notes.push(...(await keepDefinitions(client, job.config)));
    if (job.files) notes.push(...(await moveVaults(client, job.config)));
    job.signal.throwIfAborted();
    await commit(client);
  });
  return notes;
}

async function commit(client: pg.Client): Promise<void> {
  try {
    await client.query('COMMIT');
  } catch (error) {
    if (!isOutage(error)) throw error;
    throw new RookeryError(
      'unavailable',
      'The database went away as the restore was committed, so it may hold either state. The files are as they were. Restore again, with --force.',
    );
  }
}

/** Ends only if the whole archive was sound, also the half that is not wanted. */
async function unpack({ archive, files }: Replacement, load?: DatabaseLoad): Promise<void> {
  try {
    for (let entry; (entry = await archive.next());) {
      if (entry.path.startsWith('database/')) await load?.add(entry, archive);
      else if (entry.path.startsWith('files/')) await files?.add(entry, archive);
      else if (entry.path === GAPS) {
        if (files) files.gaps = (await text(archive.body())).split('\n');
      } else throw archive.damaged(`${shown(entry.path)} lies outside the folders of a backup`);
    }
  } catch (error) {
    // Damage can show as a row that Postgres refuses, long before the checksum.
    if (!(error instanceof RookeryError)) await archive.skipRest();
    throw error;
  }
}

async function swapping(job: Replacement, then: () => Promise<void>): Promise<void> {
  const { files, signal } = job;
  signal.throwIfAborted();
  // Unpacking takes long, and a runner may have written meanwhile.
  refuseFiles(job);
  try {
    await files?.swap();
    await then();
  } catch (error) {
    files?.undo();
    throw error;
  }
}
