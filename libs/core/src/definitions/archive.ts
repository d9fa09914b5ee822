import { Buffer } from 'node:buffer';
import { promisify } from 'node:util';
import { createGunzip, gzip } from 'node:zlib';
import { messageOf, RookeryError } from '@rookery/contracts';
import type { Config } from '@rookery/platform';
import { ArchiveContents, damaged, type ArchivedFile } from './archive-contents.ts';
import { readTar, writeTar } from './archive-tar.ts';
import { readZip } from './archive-zip.ts';
import type { Skipped } from './folder-walk.ts';

export type { ArchivedFile };

/** Unpacks a ZIP, tar or tar.gz archive in memory, or refuses it as a whole. */
export async function unpackArchive(
  bytes: Uint8Array,
  config: Config,
): Promise<{ files: ArchivedFile[]; skipped: Skipped[] }> {
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const contents = new ArchiveContents(config.ROOKERY_MAX_UPLOAD_BYTES);
  contents.checkTotal(archive.length);
  const magic = archive.toString('hex', 0, 4);
  try {
    if (/^504b(0304|0506|0708)/.test(magic)) await readZip(archive, contents);
    else if (magic.startsWith('1f8b')) await readTar(createGunzip().end(archive), contents);
    else await readTar([archive], contents);
  } catch (error) {
    throw error instanceof RookeryError ? error : damaged(messageOf(error));
  }
  return { files: contents.files, skipped: contents.skipped };
}

/** As tar.gz. */
export async function packArchive(files: ArchivedFile[]): Promise<Uint8Array> {
  return promisify(gzip)(await writeTar(files));
}
