import { isUtf8 } from 'node:buffer';
import { lstat, type Dirent, type Stats } from 'node:fs';
import { readdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { getSystemErrorMap, promisify } from 'node:util';
import { messageOf } from '@rookery/contracts';
import { isWithin } from '@rookery/platform';
import { codeOf, trespass, type Bounds } from './confined-files.ts';

export interface Skipped {
  path: string;
  reason: string;
}

/** Paths are relative, with "/". */
export interface Walked {
  files: { path: string; stamp: string; size: number; executable: boolean }[];
  /** A path that ends in "/" is a folder that could not be listed. */
  skipped: Skipped[];
  /** What `isPrivate` names, unopened. */
  passedOver: string[];
  /** Real paths. */
  folders: Set<string>;
}

/** Several times as fast as the one in fs/promises. */
const statOf = promisify<string, Stats>(lstat);
const BATCH = 256;

/** Hidden, or installed by a package manager. */
export function isPrivate(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/** A lock, backup or swap file of an editor, or what a file manager keeps in a folder. */
export function isLeftover(name: string): boolean {
  return (
    /^~\$|^#.*#$|~$|\.(bak|orig|tmp|temp|sw[a-p]|crswap)$|___jb_(tmp|old|bak)___$/i.test(name) ||
    /^(thumbs\.db|desktop\.ini|icon\r)$/i.test(name)
  );
}

/** The cause of a failed system call, without the path, which may be the server's own business. */
export function causeOf(error: unknown): string {
  const { errno = 0 } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? messageOf(error);
}

/** Lists the files within the bounds. It throws only if the root itself cannot be listed. */
export async function walkFolder(bounds: Bounds): Promise<Walked> {
  const walked: Walked = { files: [], skipped: [], passedOver: [], folders: new Set() };
  const skip = (path: string, reason: string): void => void walked.skipped.push({ path, reason });
  // Following one link to each folder ends every loop, and keeps links from multiplying the work.
  const linkedTo = new Set<string>();

  async function enter(folder: string, prefix: string): Promise<void> {
    const entries = await readdir(folder, { withFileTypes: true, encoding: 'buffer' });
    walked.folders.add(folder);
    const below: Subfolder[] = [];
    for (let at = 0; at < entries.length; at += BATCH) {
      const batch = entries.slice(at, at + BATCH).map((entry) => look(entry, folder, prefix));
      below.push(...(await Promise.all(batch)).filter((found) => found !== undefined));
    }
    for (const { path, real, linked } of below.sort(byPath)) {
      if (linked && isWithin(folder, real)) skip(path, 'it is a link that leads in a circle');
      else if (linked && linkedTo.has(real)) skip(path, 'another link leads to the same folder');
      else {
        if (linked) linkedTo.add(real);
        await enter(real, `${path}/`).catch((error) => {
          if (codeOf(error) !== 'ENOENT')
            skip(`${path}/`, `it cannot be listed (${causeOf(error)})`);
        });
      }
    }
  }

  async function look(
    entry: Dirent<Buffer>,
    folder: string,
    prefix: string,
  ): Promise<Subfolder | undefined> {
    const name = entry.name.toString();
    const path = prefix + name;
    const linked = entry.isSymbolicLink();
    if (isPrivate(name)) return void walked.passedOver.push(path);
    if (!entry.isDirectory() && isLeftover(name)) return undefined;
    if (!isUtf8(entry.name)) return void skip(path, 'its name is not UTF-8');
    try {
      const real = linked ? await realpath(join(folder, name)) : join(folder, name);
      const reason = trespass(bounds, real);
      if (reason) return void skip(path, reason);
      const info = entry.isDirectory() ? undefined : await statOf(real);
      if (!info || info.isDirectory()) return { path, real, linked };
      if (!info.isFile()) return void skip(path, 'it is not a regular file');
      const { size, mtimeMs, ctimeMs, mode } = info;
      const stamp = `${size}:${mtimeMs}:${ctimeMs}`;
      walked.files.push({ path, stamp, size, executable: (mode & 0o100) !== 0 });
    } catch (error) {
      const code = codeOf(error);
      if (code === 'ELOOP') skip(path, 'it is a link that leads in a circle');
      else if (code !== 'ENOENT') skip(path, `it cannot be read (${causeOf(error)})`);
      else if (linked) skip(path, 'it is a broken link');
    }
    return undefined;
  }

  if (!trespass(bounds, bounds.root)) await enter(bounds.root, '');
  walked.files.sort(byPath);
  walked.skipped.sort(byPath);
  return walked;
}

interface Subfolder {
  path: string;
  real: string;
  linked: boolean;
}

export function byPath(a: { path: string }, b: { path: string }): number {
  return a.path < b.path ? -1 : Number(a.path > b.path);
}
