import { randomUUID } from 'node:crypto';
import {
  ANY_RUNNER,
  FILE_CHUNK_BYTES,
  RookeryError,
  type TreeEntry,
  type WorkspaceEntry,
} from '@rookery/contracts';
import type { Bus } from '@rookery/platform';
import { askRunner } from './ask-runner.ts';

const MAX_TREE_ENTRIES = 50_000;

/**
 * A file that cannot be read throws before any chunk. One that changes on the way makes `chunks`
 * throw `conflict`, so that nobody gets a mix of two versions.
 */
export async function readWorkspaceFile(
  bus: Bus,
  workspace: string,
  path: string,
): Promise<{ size: number; chunks: AsyncIterable<Uint8Array> }> {
  const first = await askRunner(bus, ANY_RUNNER.download, { workspace, path, offset: 0 });

  async function* chunks(): AsyncIterable<Uint8Array> {
    for (let offset = 0; offset < first.size; offset += FILE_CHUNK_BYTES) {
      const { base64, version } =
        offset === 0
          ? first
          : await askRunner(bus, ANY_RUNNER.download, { workspace, path, offset });
      if (version !== first.version) {
        throw new RookeryError('conflict', `"${path}" changed during the download. Try again.`);
      }
      yield Buffer.from(base64, 'base64');
    }
  }
  return { size: first.size, chunks: chunks() };
}

/** Creates or replaces a file, and its folders. It appears whole or not at all. */
export async function writeWorkspaceFile(
  bus: Bus,
  workspace: string,
  path: string,
  bytes: Uint8Array,
  executable?: boolean,
): Promise<{ path: string; size: number }> {
  const upload = { workspace, path, upload_id: randomUUID(), executable };
  for (let offset = 0; ; offset += FILE_CHUNK_BYTES) {
    const end = offset + FILE_CHUNK_BYTES;
    const base64 = Buffer.from(bytes.subarray(offset, end)).toString('base64');
    const last = end >= bytes.length;
    const written = await askRunner(bus, ANY_RUNNER.upload, { ...upload, offset, base64, last });
    if (last) return written;
  }
}

/** One level of a folder, sorted by path. `after` is the last path of the page before. */
export async function listWorkspace(
  bus: Bus,
  workspace: string,
  path: string,
  { after, limit }: { after?: string; limit: number },
): Promise<WorkspaceEntry[]> {
  const entries: WorkspaceEntry[] = [];
  for (;;) {
    const page = await askRunner(bus, ANY_RUNNER.list, {
      workspace,
      path,
      after: entries.at(-1)?.path ?? after,
      limit: limit - entries.length,
    });
    entries.push(...page.entries);
    if (!page.cut) return entries;
  }
}

/** Every file and link under a folder, outside hidden ones. Paths start from that folder. */
export async function listWorkspaceTree(
  bus: Bus,
  workspace: string,
  path: string,
): Promise<TreeEntry[]> {
  const entries: TreeEntry[] = [];
  for (;;) {
    const after = entries.at(-1)?.path;
    const page = await askRunner(bus, ANY_RUNNER.tree, { workspace, path, after }, 60_000);
    entries.push(...page.entries);
    if (!page.cut) return entries;
    if (entries.length > MAX_TREE_ENTRIES) {
      throw new RookeryError(
        'too_large',
        `"${path}" holds over ${MAX_TREE_ENTRIES} files. Name a folder in it.`,
      );
    }
  }
}

/** Deletes a file, a link (not what it leads to) or an empty folder. */
export async function deleteWorkspaceFile(
  bus: Bus,
  workspace: string,
  path: string,
): Promise<void> {
  await askRunner(bus, ANY_RUNNER.delete, { workspace, path });
}
