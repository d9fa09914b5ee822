import { Buffer, isUtf8 } from 'node:buffer';
import { crc32 } from 'node:zlib';
import type { Entry, ZipFile } from 'yauzl';
import { damaged, refusal, safePath, shown } from './archive-contents.ts';
import type { ArchiveContents, ArchiveEntry } from './archive-contents.ts';

const UTF8_FLAG = 0x800;
const DOS_FOLDER = 0x10;
/** By the type bits of a Unix mode, which a ZIP from Windows leaves at zero. */
const KINDS: Record<number, ArchiveEntry['kind']> = {
  0o00: 'file',
  0o04: 'folder',
  0o10: 'file',
  0o12: 'symlink',
};

export async function readZip(archive: Buffer, contents: ArchiveContents): Promise<void> {
  const { default: yauzl } = await import('yauzl');
  const options = { decodeStrings: false, validateEntrySizes: false };
  const zip = await yauzl.fromBufferPromise(archive, options);
  let packedBytes = 0;
  for await (const entry of zip.eachEntry()) {
    const { fileNameRaw, extraFields } = entry;
    // macOS writes UTF-8 without saying so.
    const flags = isUtf8(fileNameRaw) ? UTF8_FLAG : 0;
    const name = yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, true);
    safePath(name);
    // Entries that share their data would have the same bytes inflated thousands of times.
    packedBytes += entry.compressedSize;
    if (packedBytes > archive.length) throw damaged(`${shown(name)} is not within it`);

    const mode = entry.externalFileAttributes >>> 16;
    const isFolder = /[\\/]$/.test(name) || (entry.externalFileAttributes & DOS_FOLDER) !== 0;
    const kind = isFolder ? 'folder' : (KINDS[mode >> 12] ?? 'special');
    const bytes = isFolder ? Buffer.alloc(0) : await readBody(zip, entry, name, contents);
    const target = kind === 'symlink' ? bytes.toString('utf8', 0, 4096) : undefined;
    contents.add({ name, kind, mode, target }, bytes);
  }
}

async function readBody(
  zip: ZipFile,
  entry: Entry,
  name: string,
  contents: ArchiveContents,
): Promise<Buffer> {
  if (entry.isEncrypted()) throw refusal(name, 'is encrypted', 'Pack it without a password.');
  if (!entry.canDecodeFileData()) {
    const problem = `is compressed with the uncommon method ${entry.compressionMethod}`;
    throw refusal(name, problem, 'Pack it with Deflate, or as tar.gz.');
  }
  const parts: Buffer[] = [];
  for await (const part of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
    contents.count(name, part);
    parts.push(part);
  }
  const bytes = Buffer.concat(parts);
  if (crc32(bytes) !== entry.crc32) throw damaged(`${shown(name)} does not match its checksum`);
  return bytes;
}
