import { createReadStream } from 'node:fs';
import { appendFile, lstat, rm, rmdir, stat, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import {
  FILE_CHUNK_BYTES,
  RUNNER_MESSAGE_BYTES,
  type ANY_RUNNER,
  type TreeEntry,
  type WorkspaceEntry,
} from '@rookery/contracts';
import type { z } from 'zod';
import { jsonBytes } from '../json-size.ts';
import { explaining, ignoring, pathError } from '../system-errors.ts';
import type { Volume } from '../volume.ts';
import { whileLocked } from './file-lock.ts';
import { isListed, openFile, replaceFile, versionOf } from './files.ts';
import { typeOf } from './folder.ts';
import { joinNames, namesOf } from './paths.ts';
import { walk } from './walk.ts';
import { MAX_DEPTH, Workspace } from './workspace.ts';

type Subjects = typeof ANY_RUNNER;
type Request<Name extends keyof Subjects> = z.output<Subjects[Name]['payload']>;
type Reply<Name extends keyof Subjects> = Promise<z.output<Subjects[Name]['reply']>>;

export function download(volume: Volume, request: Request<'download'>): Reply<'download'> {
  return inWorkspace(volume, request, async (workspace) => {
    await using place = await workspace.locate(request.path);
    await using file = await openFile(place);
    const bytes = await file.read(request.offset, FILE_CHUNK_BYTES);
    const version = versionOf(await file.handle.stat());
    if (version !== versionOf(file.stats)) {
      throw pathError('conflict', request.path, 'changed during the download. Try again');
    }
    return { base64: bytes.toString('base64'), size: file.stats.size, version };
  });
}

/** Chunks gather on the volume, outside the workspace, so that any runner can take the next. */
export function upload(volume: Volume, request: Request<'upload'>): Reply<'upload'> {
  const { offset, last } = request;
  const gathered = join(volume.uploads, request.upload_id);
  const chunk = Buffer.from(request.base64, 'base64');

  async function* content(): AsyncIterable<Uint8Array> {
    if (offset > 0) yield* createReadStream(gathered);
    yield chunk;
  }

  return inWorkspace(volume, request, async (workspace) => {
    const path = joinNames(...namesOf(request.path));
    const received = await stat(gathered).catch(ignoring('ENOENT'));
    if ((received?.size ?? 0) !== offset) {
      throw pathError('conflict', path, 'lost a part on its way. Upload it again');
    }
    if (!last) {
      await appendFile(gathered, chunk);
    } else {
      try {
        await using place = await workspace.locate(request.path, { makeFolders: true });
        await whileLocked(workspace, place, () =>
          replaceFile(place, content(), request.executable),
        );
      } finally {
        await rm(gathered, { force: true });
      }
    }
    return { path, size: offset + chunk.length };
  });
}

export function listFolder(volume: Volume, request: Request<'list'>): Reply<'list'> {
  const { after = '', limit } = request;
  return inWorkspace(volume, request, async (workspace) => {
    const base = joinNames(...namesOf(request.path));
    await using place = await workspace.locate(request.path);
    await using folder = await place.folder.enter(place.name);

    const entries: WorkspaceEntry[] = [];
    let room = RUNNER_MESSAGE_BYTES;
    const wanted = (name: string): boolean => isListed(name) && joinNames(base, name) > after;
    for await (const { name, stats } of folder.entries(wanted)) {
      const entry = {
        path: joinNames(base, name),
        type: typeOf(stats),
        size: stats.isFile() ? stats.size : 0,
        modified_at: stats.mtime.toISOString(),
      };
      room -= jsonBytes(entry) + 1;
      if (room < 0 || entries.push(entry) === limit) break;
    }
    return { entries, cut: room < 0 };
  });
}

export function listTree(volume: Volume, request: Request<'tree'>): Reply<'tree'> {
  // As the walk orders them: a folder's files come before the next name beside it.
  const order = (path: string): string => path.replaceAll('/', '\0');
  const after = order(request.after ?? '');
  const isAhead = (path: string): boolean =>
    order(path) > after || after.startsWith(`${order(path)}\0`);
  return inWorkspace(volume, request, async (workspace) => {
    await using place = await workspace.locate(request.path);
    await using folder = await place.folder.enter(place.name);

    const entries: TreeEntry[] = [];
    let room = RUNNER_MESSAGE_BYTES;
    const wanted = (path: string): boolean => !/(^|\/)\.[^/]*$/.test(path) && isAhead(path);
    for await (const { path, stats } of walk(folder, '.', MAX_DEPTH, wanted)) {
      if (stats.isDirectory()) continue;
      const entry = { path, type: typeOf(stats), size: stats.size, stamp: versionOf(stats) };
      if ((room -= jsonBytes(entry) + 1) < 0) break;
      entries.push(entry);
    }
    return { entries, cut: room < 0 };
  });
}

export function deleteFile(volume: Volume, request: Request<'delete'>): Reply<'delete'> {
  return inWorkspace(volume, request, async (workspace) => {
    await using place = await workspace.locate(request.path, { keepLink: true });
    if (place.name === '.') {
      throw pathError('invalid_input', request.path, 'is the workspace itself. Name a file in it');
    }
    const address = place.folder.at(place.name);
    await ((await lstat(address)).isDirectory() ? rmdir(address) : unlink(address));
    return {};
  });
}

function inWorkspace<T>(
  volume: Volume,
  { workspace, path }: { workspace: string; path: string },
  work: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  return explaining(path, async () => work(await Workspace.open(volume, workspace)));
}
