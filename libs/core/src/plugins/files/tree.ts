import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { messageOf, RookeryError, storable } from '@rookery/contracts';
import { decodeText, isWithin, type Config } from '@rookery/platform';
import JSON5 from 'json5';
import type { ArchivedFile } from '../../definitions/index.ts';
import { hashOf } from '../../definitions/folder-entries.ts';

export type Fields = Record<string, unknown>;

const MAX_FILES = 50_000;

/** Installed packages are read apart, and the others may hold a developer's secrets. */
const LEFT_OUT = /^(node_modules|\.git|\.npmrc|\.env(\..*)?|\.DS_Store)$/;

interface Listed {
  path: string;
  real: string;
  size: number;
  mode: number;
  mtimeMs: number;
}

export function invalid(message: string): RookeryError {
  return new RookeryError('invalid_input', message);
}

/** A link counts as its target if that is in the folder. Any other is named in `outside`. */
async function list(
  folder: string,
  leftOut: RegExp,
): Promise<{ files: Listed[]; outside: string[] }> {
  const root = await realpath(folder);
  const [files, outside]: [Listed[], string[]] = [[], []];
  async function enter(prefix: string, trail: string[]): Promise<void> {
    for (const name of (await readdir(join(root, prefix))).sort()) {
      if (leftOut.test(name)) continue;
      const path = posix.join(prefix, name);
      const real = await realpath(join(root, path)).catch(() => '');
      if (!isWithin(real, root)) {
        outside.push(path);
        continue;
      }
      const stats = await stat(real);
      const { size, mode, mtimeMs } = stats;
      if (stats.isFile()) files.push({ path, real, size, mode, mtimeMs });
      else if (stats.isDirectory() && !trail.includes(real)) await enter(path, [...trail, real]);
      if (files.length > MAX_FILES)
        throw new RookeryError('too_large', `${folder} holds more than ${MAX_FILES} files.`);
    }
  }
  await enter('', [root]);
  return { files, outside };
}

export interface Tree {
  files: ArchivedFile[];
  /** Links that lead out of the folder, and so are left out. */
  outside: string[];
}

export async function readPluginFolder(
  folder: string,
  config: Config,
  leftOut = LEFT_OUT,
): Promise<Tree> {
  try {
    const { files: listed, outside } = await list(folder, leftOut);
    checkSize(
      listed.reduce((sum, { size }) => sum + size, 0),
      config,
    );
    const files = [];
    for (const { path, real, mode } of listed)
      files.push({ path, bytes: await readFile(real), executable: (mode & 0o100) !== 0 });
    return { files, outside };
  } catch (error) {
    if (error instanceof RookeryError) throw error;
    throw invalid(`${folder} cannot be read as a plugin's folder (${messageOf(error)}).`);
  }
}

export function checkSize(bytes: number, { ROOKERY_MAX_PLUGIN_BYTES: max }: Config): void {
  if (bytes > max)
    throw new RookeryError(
      'too_large',
      `The plugin is over ${max} bytes (ROOKERY_MAX_PLUGIN_BYTES).`,
    );
}

/** Changes whenever `readPluginFolder` may give another result. It opens no file. */
export async function fingerprintOf(folder: string): Promise<string> {
  return hashOf(JSON.stringify(await list(folder, LEFT_OUT).catch(messageOf)));
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** JSON5, in any encoding that an editor saves. */
export function parseJsonFile(bytes: Uint8Array, file: string): Fields {
  const text = decodeText(bytes, file);
  let value: unknown;
  try {
    value = storable(JSON5.parse(text));
  } catch (error) {
    const { lineNumber = 1 } = error as { lineNumber?: number };
    const problem = messageOf(error).replace(/^JSON5: | at \d+:\d+$/g, '');
    throw invalid(`${file}:${lineNumber}: this is not valid JSON (${problem}).`);
  }
  if (isFields(value)) return value;
  throw invalid(`${file}: it must hold one JSON object.`);
}

/** A file that a format names, in any letter case. */
export function findFile(files: ArchivedFile[], path: string): ArchivedFile | undefined {
  return (
    files.find((file) => file.path === path) ??
    files.find((file) => file.path.toLowerCase() === path.toLowerCase())
  );
}

export function jsonIn(files: ArchivedFile[], path: string): Fields | undefined {
  const file = findFile(files, path);
  return file && parseJsonFile(file.bytes, file.path);
}

/** A path that a manifest names, from the plugin's folder. '' is that folder. */
export function inside(given: string, what: string): string {
  const path = posix.normalize(given.replaceAll('\\', '/')).replace(/\/$/, '');
  if (/^(\/|[a-z]:|\.\.(\/|$))/i.test(path) || given.startsWith('/'))
    throw invalid(`${what} "${given}" is outside the plugin's folder. Name a path inside it.`);
  return path === '.' ? '' : path;
}

export function textsOf(value: unknown): string[] {
  return [value].flat().filter((one) => typeof one === 'string');
}
