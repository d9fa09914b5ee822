import { closeSync, constants, fstatSync, lstatSync } from 'node:fs';
import { openSync, readlinkSync, readSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import type { ArchiveWriter } from './archive-writer.ts';
import { GAPS, shown, type Entry, type FolderName } from './format.ts';
import { HeldFolder, isAbsent, isContent } from './held-folder.ts';

const { O_RDONLY, O_NOFOLLOW, O_NONBLOCK, O_NOCTTY } = constants;

const CHUNK_BYTES = 1024 * 1024;

/** The entry was removed, or replaced by one of another type, since its folder was listed. */
const GONE = ['ENOENT', 'ENOTDIR', 'ELOOP', 'EINVAL', 'ENXIO', 'ESTALE'];

/**
 * Commands go on while the files are copied. Results come before the workspaces, so a call that has
 * one has all of its effects in the copy. Claims come after them, so a call that has any effect in
 * the copy is never started again. A call with a claim and no result ends as "outcome unknown".
 */
const PASSES: [FolderName, RegExp?][] = [
  ['calls', /\.result$/],
  ['workspaces'],
  ['versions'],
  ['calls', /\.claim$/],
  ['souls'],
  ['projects'],
  ['skills'],
  ['vaults'],
  ['plugin-state'],
];

export interface Packed {
  files: number;
  /** Paths that this user may not read, and the home's folders that lead nowhere. */
  unreadable: string[];
  /** Paths of folders that were removed or moved before all of them was copied. */
  vanished: string[];
  /** Paths of large files that were written to during their copy. */
  torn: string[];
}

interface Packing extends Packed {
  archive: ArchiveWriter;
}

/** Sockets and pipes are left out: they hold no data. */
export async function packFiles(archive: ArchiveWriter, home: string): Promise<Packed> {
  const packing: Packing = { archive, files: 0, unreadable: [], vanished: [], torn: [] };
  for (const [root, wanted] of PASSES) {
    if (isAbsent(join(home, root))) continue;
    using folder = reach(packing, root, () => HeldFolder.open(join(home, root)));
    if (!folder) packing.unreadable.push(shown(root));
    else
      await packInside(
        packing,
        folder,
        root,
        (name) => isContent(name) && wanted?.test(name) !== false,
      );
  }
  // The calls are walked twice.
  const unreadable = [...new Set(packing.unreadable)];
  if (unreadable.length > 0) await archive.addFile(GAPS, Buffer.from(unreadable.join('\n')));
  return { files: packing.files, unreadable, vanished: packing.vanished, torn: packing.torn };
}

/** Undefined if the path is gone, or may not be read, which is noted. */
function reach<T>(packing: Packing, path: string, open: () => T): T | undefined {
  try {
    return open();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'EACCES') packing.unreadable.push(shown(path));
    else if (!GONE.includes(code)) throw error;
    return undefined;
  }
}

async function packInside(
  packing: Packing,
  folder: HeldFolder,
  path: string,
  wanted: (name: string) => boolean = () => true,
): Promise<void> {
  const names = reach(packing, path, () => folder.names().filter(wanted));
  // Once an entry is gone, it is too late to ask what it was.
  const subfolders = new Set(
    names?.filter((name) =>
      reach(packing, `${path}/${name}`, () => lstatSync(folder.at(name)))?.isDirectory(),
    ),
  );
  for (const name of names ?? []) {
    const inner = `${path}/${name}`;
    const gaps = packing.unreadable.length;
    const entered = await pack(packing, folder, name, inner);
    if (subfolders.has(name) && !entered && packing.unreadable.length === gaps) {
      packing.vanished.push(shown(inner));
    }
  }
  if (reach(packing, path, () => folder.isRemoved()) !== false) packing.vanished.push(shown(path));
}

/** Returns whether the entry is a folder that could be entered. */
async function pack(
  packing: Packing,
  parent: HeldFolder,
  name: string,
  path: string,
): Promise<boolean> {
  const address = parent.at(name);
  const stats = reach(packing, path, () => lstatSync(address));
  if (stats?.isSymbolicLink()) {
    const link = reach(packing, path, () => readlinkSync(address, 'latin1'));
    if (link) await packing.archive.add({ ...entryOf(path, 'SymbolicLink', stats), link });
  } else if (stats?.isDirectory()) {
    using folder = reach(packing, path, () => parent.enter(name));
    if (!folder) return false;
    await packing.archive.add(entryOf(path, 'Directory', stats));
    await packInside(packing, folder, path);
    return true;
  } else if (stats?.isFile()) {
    const flags = O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY;
    const file = reach(packing, path, () => openSync(address, flags));
    if (file !== undefined) await packFile(packing, file, path).finally(() => closeSync(file));
  }
  return false;
}

async function packFile(packing: Packing, file: number, path: string): Promise<void> {
  const stats = fstatSync(file);
  if (!stats.isFile()) return;
  const entry = entryOf(path, 'File', stats);
  packing.files += 1;
  if (stats.size <= CHUNK_BYTES) {
    const content = Buffer.alloc(stats.size);
    const size = fill(content, file);
    return packing.archive.add({ ...entry, size }, [content.subarray(0, size)]);
  }
  await packing.archive.add({ ...entry, size: stats.size }, chunksOf(file, stats.size));
  if (fstatSync(file).mtimeMs !== stats.mtimeMs) packing.torn.push(shown(path));
}

/** The size is in the header by now, so a file that shrinks is made up with zeros. */
function* chunksOf(file: number, size: number): Generator<Buffer> {
  for (let offset = 0; offset < size; offset += CHUNK_BYTES) {
    const chunk = Buffer.alloc(Math.min(CHUNK_BYTES, size - offset));
    fill(chunk, file);
    yield chunk;
  }
}

function fill(chunk: Buffer, file: number): number {
  let filled = 0;
  while (filled < chunk.length) {
    const count = readSync(file, chunk, filled, chunk.length - filled, null);
    if (count === 0) break;
    filled += count;
  }
  return filled;
}

function entryOf(path: string, type: Entry['type'], { mode, mtime }: Stats): Entry {
  return { path: `files/${path}`, type, mode: mode & 0o777, mtime, size: 0 };
}
