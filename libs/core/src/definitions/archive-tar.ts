import { Buffer } from 'node:buffer';
import type { EntryData } from 'tar';
import { damaged, notAnArchive, safePath } from './archive-contents.ts';
import type { ArchiveContents, ArchivedFile, ArchiveEntry } from './archive-contents.ts';

const BLOCK = 512;

const KINDS: Partial<Record<EntryData['type'], ArchiveEntry['kind']>> = {
  File: 'file',
  OldFile: 'file',
  ContiguousFile: 'file',
  Directory: 'folder',
  GNUDumpDir: 'folder',
  SymbolicLink: 'symlink',
  Link: 'hardlink',
};

/** The bare parser decompresses nothing by itself, so every unpacked byte is counted here. */
export async function readTar(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  contents: ArchiveContents,
): Promise<void> {
  const { Parser } = await import('tar');
  const parser = new Parser({ strict: true });
  let entry: ArchiveEntry | undefined;
  let parts: Uint8Array[] = [];
  let total = 0;
  let allZero = true;

  function finishEntry(): void {
    if (entry) contents.add(entry, Buffer.concat(parts));
    parts = [];
  }

  function drain(): void {
    for (let event; (event = parser.next()) && event.type !== 'end';) {
      if (event.type === 'entry') {
        finishEntry();
        entry = describe(event.entry);
      } else if (event.type === 'body' && entry) {
        contents.count(entry.name, event.data);
        parts.push(event.data);
      }
    }
  }

  try {
    for await (const chunk of chunks) {
      allZero &&= chunk.every((byte) => byte === 0);
      parser.push(chunk);
      if (!allZero) drain();
      contents.checkTotal((total += chunk.length));
    }
    // An archive of nothing is only its ending, which the parser does not recognise.
    if (allZero && total >= 2 * BLOCK) return;
    parser.end();
    drain();
  } catch (error) {
    const inFirstHeader = !entry && parser.offset <= BLOCK && 'tarCode' in (error as Error);
    throw inFirstHeader ? notAnArchive() : error;
  }
  // Cut between two entries, a tar file is whole but for the empty block that ends it.
  if (parser.offset !== parser.position + BLOCK) throw damaged('its end is missing');
  finishEntry();
}

function describe({ path, type, mode = 0, linkpath, extended }: EntryData): ArchiveEntry {
  safePath(path);
  const kind = extended?.sparse ? 'special' : (KINDS[type] ?? 'special');
  return { name: path, kind, mode, target: linkpath };
}

/** The same files always give the same bytes. */
export async function writeTar(files: ArchivedFile[]): Promise<Buffer> {
  const { Header, Pax } = await import('tar');
  const blocks = files.flatMap(({ path, bytes, executable }) => {
    const size = bytes.length;
    const mode = executable ? 0o755 : 0o644;
    const header = Buffer.alloc(BLOCK);
    const needsPax = new Header({ path, size, mode, type: 'File', mtime: new Date(0) }).encode(
      header,
    );
    const padding = Buffer.alloc((BLOCK - (size % BLOCK)) % BLOCK);
    return [...(needsPax ? [new Pax({ path, size }).encode()] : []), header, bytes, padding];
  });
  return Buffer.concat([...blocks, Buffer.alloc(2 * BLOCK)]);
}
