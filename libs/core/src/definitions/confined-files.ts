import { randomUUID } from 'node:crypto';
import { constants, existsSync } from 'node:fs';
import { lstat, mkdir, open, realpath, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { RookeryError } from '@rookery/contracts';
import { isWithin } from '@rookery/platform';

const { O_DIRECTORY, O_NOFOLLOW, O_NONBLOCK, O_RDONLY } = constants;
const DESCRIPTORS = '/proc/self/fd';

/** What may be read and written: a folder, without some of those in it. All are real paths. */
export interface Bounds {
  root: string;
  without: string[];
}

export async function boundsOf(folder: string, without: string[] = []): Promise<Bounds> {
  const root = await realpath(folder);
  const real = await Promise.all(without.map((path) => realpath(path).catch(() => path)));
  return { root, without: real.filter((path) => isWithin(path, root)) };
}

/** Why a real path is out of bounds, if it is. */
export function trespass({ root, without }: Bounds, real: string): string | undefined {
  if (!isWithin(real, root)) return 'it is a link that leads outside the folder';
  if (without.some((folder) => isWithin(real, folder)))
    return 'it is in a folder that is off limits';
  return undefined;
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** Undefined if the file is larger than `maxBytes`. */
export async function readConfined(
  bounds: Bounds,
  path: string,
  maxBytes: number,
): Promise<Uint8Array | undefined> {
  const real = await resolveIn(bounds, join(bounds.root, path), path);
  if (real === bounds.root) throw refusal(path, 'it is not a regular file');
  return holding(bounds, dirname(real), path, async (folder) => {
    // Opening a pipe would wait for its writer.
    const file = await open(join(folder, basename(real)), O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
    try {
      const info = await file.stat();
      if (!info.isFile()) throw refusal(path, 'it is not a regular file');
      if (info.size > maxBytes) return undefined;
      const bytes = await file.readFile();
      return bytes.length > maxBytes ? undefined : bytes;
    } finally {
      await file.close();
    }
  });
}

/** A reader sees the old file or the new one. A link stays, and its target is replaced. */
export async function writeConfined(
  bounds: Bounds,
  path: string,
  bytes: Uint8Array,
): Promise<void> {
  let parent = bounds.root;
  for (const name of path.split('/').slice(0, -1)) {
    await holding(bounds, parent, path, (folder) => mkdir(join(folder, name))).catch(
      ignore('EEXIST'),
    );
    parent = await resolveIn(bounds, join(parent, name), path);
  }
  const named = join(parent, basename(path));
  const exists = await lstat(named).catch(ignore('ENOENT'));
  const real = exists ? await resolveIn(bounds, named, path) : named;
  if (real === bounds.root) throw refusal(path, 'it is not a regular file');

  await holding(bounds, dirname(real), path, async (folder) => {
    const target = join(folder, basename(real));
    const old = await lstat(target).catch(ignore('ENOENT'));
    if (old && !old.isFile()) throw refusal(path, 'it is not a regular file');
    const draft = join(folder, `.${randomUUID()}.tmp`);
    try {
      await writeNew(draft, bytes, old && old.mode & 0o777);
      await rename(draft, target);
    } catch (error) {
      await rm(draft, { force: true });
      throw error;
    }
  });
}

async function writeNew(path: string, bytes: Uint8Array, mode: number | undefined): Promise<void> {
  const file = await open(path, 'wx', mode);
  try {
    // The umask has had its say on the mode above.
    if (mode !== undefined) await file.chmod(mode);
    await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function resolveIn(bounds: Bounds, path: string, label: string): Promise<string> {
  const real = await realpath(path);
  const reason = trespass(bounds, real);
  if (reason) throw refusal(label, reason);
  return real;
}

/**
 * An agent that shares the folder could swap a part of the path for a link after the check. Linux
 * can name an open folder by its descriptor, which no such swap redirects.
 */
async function holding<Result>(
  bounds: Bounds,
  folder: string,
  label: string,
  use: (path: string) => Promise<Result>,
): Promise<Result> {
  const handle = await open(folder, O_RDONLY | O_DIRECTORY);
  try {
    const held = existsSync(DESCRIPTORS) ? `${DESCRIPTORS}/${handle.fd}` : folder;
    await resolveIn(bounds, held, label);
    return await use(held);
  } finally {
    await handle.close();
  }
}

function ignore(code: string): (error: unknown) => undefined {
  return (error) => {
    if (codeOf(error) !== code) throw error;
  };
}

function refusal(path: string, reason: string): RookeryError {
  return new RookeryError('invalid_input', `${path}: ${reason}.`);
}
