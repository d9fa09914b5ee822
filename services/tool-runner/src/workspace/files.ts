import { randomUUID } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { lstat, open, rename, rm, writeFile, type FileHandle } from 'node:fs/promises';
import { errnoError, ignoring } from '../system-errors.ts';
import type { Place } from './workspace.ts';

const { O_RDONLY, O_NOFOLLOW, O_NONBLOCK, O_NOCTTY } = constants;

const DRAFT = /^\.rookery-[0-9a-f-]{36}\.tmp$/;

type Address = Pick<Place, 'folder' | 'name' | 'path'>;

export interface OpenFile extends AsyncDisposable {
  handle: FileHandle;
  stats: Stats;
  /** Returns fewer bytes only at the end of the file. */
  read(offset: number, length: number): Promise<Buffer>;
}

/** Opens a regular file. Without O_NONBLOCK, opening a named pipe would wait for ever. */
export async function openFile(place: Address, flags = O_RDONLY): Promise<OpenFile> {
  const handle = await open(
    place.folder.at(place.name),
    flags | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY,
  );
  try {
    const stats = await handle.stat();
    requireRegular(stats, place.path);
    return {
      handle,
      stats,
      read: (offset, length) => readRange(handle, offset, Math.min(length, stats.size - offset)),
      [Symbol.asyncDispose]: () => handle.close(),
    };
  } catch (error) {
    await handle.close();
    throw error;
  }
}

/** Readers see the old file or the new one, never a part. The file keeps its permissions. */
export async function replaceFile(
  { folder, name, path }: Address,
  content: Uint8Array | AsyncIterable<Uint8Array>,
  executable = false,
): Promise<void> {
  const old = await lstat(folder.at(name)).catch(ignoring('ENOENT'));
  if (old) requireRegular(old, path);

  const draft = folder.at(`.rookery-${randomUUID()}.tmp`);
  try {
    await using handle = await open(draft, 'wx');
    if (executable) await handle.chmod(0o755);
    else if (old) await handle.chmod(old.mode & 0o777);
    await writeFile(handle, content);
    await handle.sync();
    await rename(draft, folder.at(name));
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  await folder.sync();
}

/** False for the draft of a file that is being replaced, which no listing shows. */
export function isListed(name: string): boolean {
  return !DRAFT.test(name);
}

/** Differs between any two states of a file. */
export function versionOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino}:${size}:${mtimeMs}:${ctimeMs}`;
}

function requireRegular(stats: Stats, path: string): void {
  if (stats.isDirectory()) throw errnoError('EISDIR', path);
  if (!stats.isFile()) throw errnoError(stats.isSymbolicLink() ? 'ELOOP' : 'ENXIO', path);
}

async function readRange(handle: FileHandle, offset: number, length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(Math.max(length, 0));
  let filled = 0;
  while (filled < bytes.length) {
    const { bytesRead } = await handle.read(bytes, filled, length - filled, offset + filled);
    if (bytesRead === 0) break;
    filled += bytesRead;
  }
  return bytes.subarray(0, filled);
}
