import { createHash } from 'node:crypto';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { messageOf, RookeryError } from '@rookery/contracts';
import { isWithin, type Config } from '@rookery/platform';
import { checkSavedSize, type ReadOptions } from './definition-file.ts';

/** A file or folder that was left out. The message starts with its path. */
export interface FileProblem {
  file: string;
  message: string;
}

/** Hidden files, and the locks, backups and swap files that editors leave beside a file. */
const LEFTOVER = /^[.#~]|~$|\.(bak|orig|old|tmp|temp|sw[a-p]|crswap)$|___jb_\w+___$/i;

export const YAML_FILE = /\.ya?ml$/i;

/** The names in a folder, sorted. A missing folder is empty; an unreadable one throws. */
export async function listFolder(folder: string): Promise<string[]> {
  try {
    return (await readdir(folder)).filter((name) => !LEFTOVER.test(name)).sort();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}

/** Follows links, as Kubernetes mounts every entry of a ConfigMap through one. */
export async function isFolder(path: string): Promise<boolean> {
  return (await stat(path)).isDirectory();
}

export async function readDefinitionFile(options: ReadOptions): Promise<Uint8Array> {
  const { file } = options;
  const info = await stat(file);
  // Reading a pipe or a device might never end.
  if (!info.isFile()) throw skipped(file, 'it is not a regular file. Replace it with one.');
  checkSavedSize(info.size, options);
  await refuseWorkspace(file, options.config);
  return readFile(file);
}

/** An agent must never be able to write what defines it, not even by a link that an operator made. */
async function refuseWorkspace(path: string, { ROOKERY_HOME }: Config): Promise<void> {
  const workspaces = await realpath(join(ROOKERY_HOME, 'workspaces')).catch(() => undefined);
  if (!workspaces) return;
  const places = await Promise.all([realpath(path), realpath(dirname(path))]);
  if (!places.some((place) => isWithin(place, workspaces))) return;
  throw skipped(path, 'it lies in a workspace, where agents can write. Move it out.');
}

export function skipped(path: string, reason: string): RookeryError {
  return new RookeryError('invalid_input', `${path}: skipped, because ${reason}`);
}

/** Runs `read`. When it fails, the failure is added to `problems` under the path. */
export async function attempt<Result>(
  path: string,
  problems: FileProblem[],
  read: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await read();
  } catch (error) {
    const message =
      error instanceof RookeryError
        ? error.message
        : `${path}: cannot be read (${messageOf(error)}). Check the path and its permissions.`;
    problems.push({ file: path, message });
    return undefined;
  }
}

/**
 * Where several files define one name, keeps the one that is named for it, or else the one with the
 * shortest name: "coder copy.yaml" sorts before "coder.yaml", and must not take its place.
 */
export function oneForEachName<Item extends { file: string; definition: { name: string } }>(
  items: Item[],
  nameOnDisk: (item: Item) => string,
): [kept: Item[], repeats: FileProblem[]] {
  const rank = (item: Item): number =>
    nameOnDisk(item).toLowerCase() === item.definition.name ? 0 : nameOnDisk(item).length;
  const kept: Item[] = [];
  const repeats: FileProblem[] = [];
  for (const [name, namesakes] of Map.groupBy(items, (item) => item.definition.name)) {
    const best = namesakes.reduce((first, item) => (rank(item) < rank(first) ? item : first));
    kept.push(best);
    for (const { file } of namesakes.filter((item) => item !== best)) {
      const reason = `${best.file} also defines "${name}". Change the name in one of them.`;
      repeats.push({ file, message: skipped(file, reason).message });
    }
  }
  return [kept, repeats];
}

export function hashOf(yaml: string): string {
  return createHash('sha256').update(yaml).digest('hex');
}
