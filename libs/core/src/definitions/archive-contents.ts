import { Buffer } from 'node:buffer';
import { posix } from 'node:path';
import { clip, RookeryError, toStorable } from '@rookery/contracts';
import type { Skipped } from './folder-walk.ts';

export interface ArchivedFile {
  /** Relative, with "/". */
  path: string;
  bytes: Uint8Array;
  executable: boolean;
}

export interface ArchiveEntry {
  /** As the archive has it. */
  name: string;
  kind: 'file' | 'folder' | 'symlink' | 'hardlink' | 'special';
  mode: number;
  target?: string;
}

const MAX_ENTRIES = 5000;
const MAX_PATH_BYTES = 1000;
const MAX_DEPTH = 64;
/** For each entry's headers and padding. */
const OVERHEAD_BYTES = MAX_ENTRIES * 2048;

const CLUTTER = /(^|\/)(__MACOSX|\.DS_Store|\.git|\._[^/]*)(\/|$)/;

/** Takes in the entries of an archive of any format, and throws at the first that is refused. */
export class ArchiveContents {
  readonly files: ArchivedFile[] = [];
  readonly skipped: Skipped[] = [];
  private readonly isFolder = new Map<string, boolean>();
  private readonly maxBytes: number;
  private entries = 0;
  private bytes = 0;

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  /** Of the archive as a whole, with its headers. */
  checkTotal(bytes: number): void {
    if (bytes > this.maxBytes + OVERHEAD_BYTES) throw this.tooLarge('');
  }

  /** Each part of a body is counted as it is unpacked, since a header may lie about the size. */
  count(name: string, part: Uint8Array): void {
    this.bytes += part.length;
    if (this.bytes > this.maxBytes) throw this.tooLarge(`, at ${shown(name)}`);
  }

  add(entry: ArchiveEntry, bytes: Uint8Array): void {
    const { name, kind, mode } = entry;
    if (++this.entries > MAX_ENTRIES) {
      const problem = `The archive has more than ${MAX_ENTRIES} entries.`;
      throw new RookeryError(
        'too_large',
        `${problem} Leave some out, such as .git or node_modules.`,
      );
    }
    const path = safePath(name);
    if (kind === 'symlink' || kind === 'hardlink') checkLink(entry, path);
    if (CLUTTER.test(path) || (path === '' && kind === 'folder')) return;
    if (path === '') throw refusal(name, 'has no name');
    this.claim(path, kind === 'folder');

    if (kind === 'folder') return;
    if (/[\p{Cc}\p{Cs}]/u.test(path)) this.skip(path, 'its name holds a control character');
    else if (kind === 'file') this.files.push({ path, bytes, executable: (mode & 0o100) !== 0 });
    else this.skip(path, kind === 'special' ? 'it is not a regular file' : 'it is a link');
  }

  private skip(path: string, reason: string): void {
    this.skipped.push({ path: toStorable(path), reason });
  }

  private claim(path: string, asFolder: boolean): void {
    const earlier = this.isFolder.get(path);
    if (earlier === undefined) {
      this.isFolder.set(path, asFolder);
      if (path.includes('/')) this.claim(posix.dirname(path), true);
    } else if (earlier !== asFolder) throw refusal(path, 'is both a file and a folder');
    else if (!asFolder) throw refusal(path, 'is there twice');
  }

  private tooLarge(where: string): RookeryError {
    const problem = `The archive unpacks to more than ${this.maxBytes} bytes${where}.`;
    const fix = 'Leave large files out, or raise ROOKERY_MAX_UPLOAD_BYTES.';
    return new RookeryError('too_large', `${problem} ${fix}`);
  }
}

/** The entry's path without "./" and with "/" for Windows' backslashes. */
export function safePath(name: string): string {
  if (Buffer.byteLength(name) > MAX_PATH_BYTES) {
    throw refusal(name, `has a path of more than ${MAX_PATH_BYTES} bytes`);
  }
  const parts = name.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  const path = parts.join('/');
  if (isAbsolute(name) || isAbsolute(path)) throw refusal(name, 'has an absolute path');
  // Windows drops the spaces at the end of a name.
  if (parts.some((part) => part.trimEnd() === '..')) {
    throw refusal(name, 'leads outside its folder, with ".."');
  }
  if (parts.length > MAX_DEPTH) throw refusal(name, `is more than ${MAX_DEPTH} folders deep`);
  return path;
}

function isAbsolute(path: string): boolean {
  return /^([\\/]|[a-z]:)/i.test(path);
}

function checkLink({ name, kind, target = '' }: ArchiveEntry, path: string): void {
  const from = kind === 'symlink' ? posix.dirname(path) : '.';
  const resolved = posix.join(from, target.replaceAll('\\', '/'));
  if (isAbsolute(target) || /^\.\.(\/|$)/.test(resolved)) {
    throw refusal(name, `is a link that leads outside its folder, to ${shown(target)}`);
  }
}

export function refusal(
  name: string,
  problem: string,
  fix = 'Pack the folder again without it.',
): RookeryError {
  return new RookeryError('invalid_input', `The archive's entry ${shown(name)} ${problem}. ${fix}`);
}

export function damaged(cause: string): RookeryError {
  const problem = `The archive is damaged or cut short (${toStorable(clip(cause, 300))}).`;
  return new RookeryError('invalid_input', `${problem} Download or pack it again.`);
}

export function notAnArchive(): RookeryError {
  const problem = 'The file is not a ZIP, tar or tar.gz archive.';
  return new RookeryError('invalid_input', `${problem} Pack the folder as one of these.`);
}

export function shown(name: string): string {
  return `"${toStorable(clip(name, 200)).replace(/\p{Cc}/gu, '\uFFFD')}"`;
}
