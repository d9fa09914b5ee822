import { all, ApiError, type Client, type SkippedFile, type Vault } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import { isNotePath, NOT_MARKDOWN, packArchive } from '@rookery/core/definitions';
import type { ArchivedFile, VaultListing } from '@rookery/core/definitions';
import type { Config } from '@rookery/platform';
import { count } from '../views/words.ts';
import type { LocalNotes } from './local-notes.ts';

const BATCH_FILES = 200;
const BATCH_BYTES = 2 * 1024 * 1024;
const READS_AT_ONCE = 16;
/** A folder that has none of this many notes is taken for another one of the same name. */
const MANY_NOTES = 10;

type File = VaultListing['files'][number];
type Pushed = { path: string; sha256: string | null };

interface Job {
  api: Client;
  config: Config;
  vault: Vault;
  notes: LocalNotes;
  force: boolean;
}

export interface Outcome {
  stored: number;
  removed: number;
  unchanged: number;
  skipped: SkippedFile[];
  /** Notes that were edited on the server, and stay so. */
  kept: SkippedFile[];
}

/** Whether what was skipped is a note, or a folder that may hold some. */
export function isLostNote({ path }: SkippedFile): boolean {
  return isNotePath(path) || path.endsWith('/');
}

/** Brings a pushed vault in line with a listing of its folder. If cut short, it can be run again. */
export async function mirror(job: Job, listing: VaultListing): Promise<Outcome> {
  const { api, config, vault, notes, force } = job;
  const skipped = [...listing.skipped];
  const outcome: Outcome = { stored: 0, removed: 0, unchanged: 0, skipped, kept: [] };
  const pushed = await all((cursor) => api.listPushedFiles({ id: vault.id, cursor }));
  const hashes = await readEach(listing.files, skipped, (file) => notes.hashOf(file));
  const gone = goneFrom(listing, pushed);
  if (!force) refuseWipe(job, listing, pushed, gone, new Set(hashes.values()));

  const known = new Map(pushed.map(({ path, sha256 }) => [path, sha256]));
  const changed = [...hashes.keys()].filter((file) => hashes.get(file) !== known.get(file.path));
  outcome.unchanged = hashes.size - changed.length;
  const room = Math.min(BATCH_BYTES, config.ROOKERY_MAX_UPLOAD_BYTES);
  for (const batch of batchesOf(changed, ({ size }) => size, room, BATCH_FILES)) {
    const read = await readEach(batch, skipped, (file) => notes.read(file));
    const files = [...read].map(([{ path }, bytes]) => ({ path, bytes, executable: false }));
    if (files.length > 0) await push(job, files, outcome);
  }
  await prune(job, gone, outcome);
  return outcome;
}

/** A file that cannot be read is added to `skipped`. */
async function readEach<Result>(
  files: File[],
  skipped: SkippedFile[],
  read: (file: File) => Promise<Result>,
): Promise<Map<File, Result>> {
  const results = new Map<File, Result>();
  const attempt = (file: File): Promise<Result | undefined> =>
    read(file).catch((error: unknown) => {
      if (!(error instanceof RookeryError)) throw error;
      skipped.push({ path: file.path, reason: error.message });
      return undefined;
    });
  for (let at = 0; at < files.length; at += READS_AT_ONCE) {
    const some = files.slice(at, at + READS_AT_ONCE);
    const found = await Promise.all(some.map(attempt));
    for (const [index, file] of some.entries()) {
      const result = found[index];
      if (result !== undefined) results.set(file, result);
    }
  }
  return results;
}

/** A note without a hash was made on the server, and never had a file. */
function goneFrom({ files, skipped }: VaultListing, pushed: Pushed[]): string[] {
  const present = new Set([...files, ...skipped].map(({ path }) => path));
  const closed = skipped.filter(({ path }) => path.endsWith('/'));
  return pushed
    .filter(({ path, sha256 }) => sha256 !== null && !present.has(path))
    .map(({ path }) => path)
    .filter((path) => !closed.some((folder) => path.startsWith(folder.path)));
}

/** A folder without its notes is more likely unmounted, or the wrong one, than emptied. */
function refuseWipe(
  { notes, vault }: Job,
  { files }: VaultListing,
  pushed: Pushed[],
  gone: string[],
  hashes: Set<string>,
): void {
  const mirrored = pushed.flatMap(({ sha256 }) => sha256 ?? []);
  const isEmptied = files.length === 0 && gone.length > 0;
  const isAnother =
    gone.length >= Math.max(MANY_NOTES, mirrored.length) &&
    !mirrored.some((sha256) => hashes.has(sha256));
  if (!isEmptied && !isAnother) return;
  throw new RookeryError(
    'conflict',
    `${notes.folder} holds none of the notes of the vault ${vault.name}, so nothing was changed. ` +
      `Check the folder, give another --name, or add --force to remove ${count(gone.length, 'note')}.`,
  );
}

/** An archive is refused as a whole, so it is halved until the file to blame is alone. */
async function push(job: Job, files: ArchivedFile[], outcome: Outcome): Promise<void> {
  const { api, vault, force } = job;
  try {
    const answer = await api.pushNotes({ id: vault.id, force, content: await packArchive(files) });
    outcome.stored += answer.stored;
    outcome.skipped.push(...answer.skipped);
    outcome.kept.push(...answer.kept);
  } catch (error) {
    if (!(error instanceof ApiError && [400, 413, 422].includes(error.status))) throw error;
    if (files.length === 1) {
      const refused = files.map(({ path }) => ({ path, reason: `${path}: ${error.message}` }));
      outcome.skipped.push(...refused);
      return;
    }
    const half = Math.ceil(files.length / 2);
    await push(job, files.slice(0, half), outcome);
    await push(job, files.slice(half), outcome);
  }
}

async function prune(job: Job, gone: string[], outcome: Outcome): Promise<void> {
  const { api, config, vault, force } = job;
  const room = config.ROOKERY_MAX_BODY_BYTES * 0.9;
  for (const paths of batchesOf(gone, bytesInJson, room)) {
    const { removed, kept } = await api.pruneNotes({ id: vault.id, paths, force });
    outcome.removed += removed;
    outcome.kept.push(...kept);
  }
  await api.pruneNotes({ id: vault.id, paths: [], skipped: fitting(outcome.skipped, room) });
}

/** The list must go in one request. Attachments are the first to be left out of it. */
function fitting(skipped: SkippedFile[], room: number): SkippedFile[] {
  const rank = ({ reason }: SkippedFile): number => Number(reason === NOT_MARKDOWN);
  const ranked = skipped.toSorted((a, b) => rank(a) - rank(b));
  const [first = []] = batchesOf(ranked, bytesInJson, room);
  const rest = skipped.length - first.length;
  if (rest === 0) return first;
  return [...first, { path: '…', reason: `…: ${count(rest, 'more file')}, too many to list.` }];
}

function bytesInJson(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value)) + 1;
}

/** An item that is larger than the room gets a batch of its own. */
function* batchesOf<Item>(
  items: Item[],
  sizeOf: (item: Item) => number,
  room: number,
  most = Infinity,
): Generator<Item[]> {
  let batch: Item[] = [];
  let used = 0;
  for (const item of items) {
    const size = sizeOf(item);
    if (batch.length > 0 && (batch.length >= most || used + size > room)) {
      yield batch;
      [batch, used] = [[], 0];
    }
    batch.push(item);
    used += size;
  }
  if (batch.length > 0) yield batch;
}
