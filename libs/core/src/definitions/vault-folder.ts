import { Buffer } from 'node:buffer';
import { posix } from 'node:path';
import { RookeryError } from '@rookery/contracts';
import type { Config } from '@rookery/platform';
import { boundsOf, codeOf, readConfined, writeConfined } from './confined-files.ts';
import { quote } from './findings.ts';
import { byPath, causeOf, isLeftover, isPrivate, walkFolder } from './folder-walk.ts';

/** Paths are relative to the root, with "/". */
export interface VaultListing {
  /** The stamp changes whenever the file does. */
  files: { path: string; stamp: string; size: number }[];
  /** A path that ends in "/" is a folder that could not be listed, and may still hold notes. */
  skipped: { path: string; reason: string }[];
  /** The real, absolute path of each folder that was entered. */
  folders: string[];
}

interface VaultOptions {
  /** Absolute paths of folders in the root that are never entered. */
  without?: string[];
}

/** The reason for which an attachment is skipped. */
export const NOT_MARKDOWN = 'it is not Markdown';

const MAX_PATH_BYTES = 1000;

export async function listVaultFolder(
  root: string,
  { without }: VaultOptions = {},
): Promise<VaultListing> {
  const walked = await explaining(root, 'listed', async () =>
    walkFolder(await boundsOf(root, without)),
  );
  const { skipped } = walked;
  const files: VaultListing['files'] = [];
  for (const { path, stamp, size } of walked.files) {
    const reason = skipReason(path);
    if (reason) skipped.push({ path, reason });
    else files.push({ path, stamp, size });
  }
  return { files, skipped: skipped.sort(byPath), folders: [...walked.folders] };
}

export async function readVaultFile(
  root: string,
  path: string,
  config: Config,
  { without }: VaultOptions = {},
): Promise<Uint8Array> {
  checkPath(path);
  const limit = config.ROOKERY_MAX_UPLOAD_BYTES;
  const bytes = await explaining(path, 'read', async () =>
    readConfined(await boundsOf(root, without), path, limit),
  );
  if (bytes) return bytes;
  const fix = 'Split it, or raise ROOKERY_MAX_UPLOAD_BYTES.';
  throw new RookeryError('too_large', `${path}: the note is larger than ${limit} bytes. ${fix}`);
}

/** Replaces or creates a note in one step, and makes the folders above it. */
export async function writeVaultFile(
  root: string,
  path: string,
  bytes: Uint8Array,
  { without }: VaultOptions = {},
): Promise<void> {
  checkPath(path);
  await explaining(path, 'written', async () =>
    writeConfined(await boundsOf(root, without), path, bytes),
  );
}

export function isNotePath(path: string): boolean {
  return /\.(md|markdown)$/i.test(path) && !isIgnored(path);
}

/** Why a path that a caller gave cannot name a note. It reads well after "because". */
export function notePathProblem(path: string): string | undefined {
  const parts = path.split('/');
  if (Buffer.byteLength(path) > MAX_PATH_BYTES) {
    return `its path is longer than ${MAX_PATH_BYTES} bytes`;
  }
  if (/^(\/|[a-z]:[\\/])/i.test(path)) return 'its path is absolute, not relative to the vault';
  if (path.includes('\\')) return 'its path holds a backslash, where "/" belongs';
  if (/[\p{Cc}\p{Cs}]/u.test(path)) return 'its path holds a control character';
  if (parts.includes('..')) return 'its path holds "..", which could lead outside the vault';
  if (parts.includes('')) return 'its path has an empty part';
  if (isIgnored(path)) return "it is hidden, in node_modules or an editor's leftover";
  return isNotePath(path) ? undefined : 'its name does not end in .md';
}

/** Why a file is reported as skipped. Undefined for a note, and for what is ignored in silence. */
export function skipReason(path: string): string | undefined {
  if (isIgnored(path)) return undefined;
  return isNotePath(path) ? notePathProblem(path) : NOT_MARKDOWN;
}

function isIgnored(path: string): boolean {
  return path.split('/').some(isPrivate) || isLeftover(posix.basename(path));
}

function checkPath(path: string): void {
  const problem = notePathProblem(path);
  if (!problem) return;
  const message = `${quote(path)} cannot name a note, because ${problem}.`;
  throw new RookeryError('invalid_input', `${message} Use a path such as "plans/launch.md".`);
}

async function explaining<Result>(
  path: string,
  verb: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof RookeryError) throw error;
    throw new RookeryError(
      codeOf(error) === 'ENOENT' ? 'not_found' : 'invalid_input',
      `${path}: cannot be ${verb} (${causeOf(error)}). Check the path and its permissions.`,
    );
  }
}
