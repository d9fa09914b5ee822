import { createHmac, type Hash } from 'node:crypto';
import { z } from 'zod';

// A backup is a gzipped tar: the manifest, `database/TABLE/N`, `files/FOLDER/...`, the gaps if
// there are any, and the checksum.

export const FORMAT = 1;
export const MANIFEST = 'manifest.json';
/** The paths that could not be read, one a line, as `shown` spells them. */
export const GAPS = 'gaps';
export const CHECKSUM = 'checksum';

/** The folders of a home that a backup holds. */
export const FOLDERS = [
  'workspaces',
  'versions',
  'calls',
  'souls',
  'projects',
  'skills',
  'vaults',
  'plugin-state',
] as const;
export type FolderName = (typeof FOLDERS)[number];

/** The PAX comment of an entry whose names are not UTF-8, and so have one character a byte. */
export const RAW_NAMES = 'names in latin1';

export const DatabaseContents = z.object({
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), rows: z.number() })),
  /** The value that each gives next. */
  sequences: z.array(z.object({ name: z.string(), next: z.string().regex(/^-?\d+$/) })),
});
export type DatabaseContents = z.infer<typeof DatabaseContents>;

export const Manifest = z.object({
  format: z.literal(FORMAT),
  rookery: z.string(),
  /** The migrations of the release that wrote it, by which an archive of files alone is judged. */
  release_migrations: z.array(z.string()).default([]),
  created_at: z.iso.datetime(),
  /** Null if the key was not at hand. */
  key_fingerprint: z.string().nullable(),
  database: DatabaseContents.nullable(),
  files: z.boolean(),
});
export type Manifest = z.infer<typeof Manifest>;

/** A file name may be any bytes, so `path` and `link` hold one character for each byte. */
export interface Entry {
  path: string;
  type: 'File' | 'Directory' | 'SymbolicLink';
  mode: number;
  mtime: Date;
  size: number;
  link?: string;
}

export function bytesOf(name: string): Buffer {
  return Buffer.from(name, 'latin1');
}

/** A path for a message. An agent chose it, so its control characters are spelled out. */
export function shown(path: string): string {
  return JSON.stringify(bytesOf(path).toString());
}

export function hashEntry(hash: Hash, { path, type, mode, size, link = '' }: Entry): void {
  hash.update(JSON.stringify([path, type, mode, size, link]));
}

export function rowsPath(table: string): string {
  return `database/${encodeURIComponent(table)}/`;
}

export function fingerprintOf(hexKey: string): string {
  const mark = createHmac('sha256', Buffer.from(hexKey, 'hex')).update('backup fingerprint');
  return mark.digest('hex').slice(0, 16);
}
