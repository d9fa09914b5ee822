import { ignoring } from '../system-errors.ts';
import { isListed } from './files.ts';
import type { Entry, Folder } from './folder.ts';
import { joinNames } from './paths.ts';
import { MAX_DEPTH } from './workspace.ts';

/** Large, and not the agent's own writing. */
const NOT_ENTERED = new Set(['.git', 'node_modules', '.rookery']);

export interface Found extends Entry {
  /** Open until the next entry is asked for. */
  folder: Folder;
  path: string;
}

/** Everything under a folder whose own path is `base`, in order of names. It follows no link. */
export async function* walk(
  folder: Folder,
  base: string,
  levels = MAX_DEPTH,
  wanted: (path: string) => boolean = () => true,
): AsyncGenerator<Found> {
  for await (const entry of folder.entries(
    (name) => isListed(name) && wanted(joinNames(base, name)),
  )) {
    const path = joinNames(base, entry.name);
    yield { ...entry, folder, path };
    if (levels <= 1 || !entry.stats.isDirectory() || NOT_ENTERED.has(entry.name)) continue;

    await using inner = await folder
      .enter(entry.name)
      .catch(ignoring('ENOENT', 'ENOTDIR', 'ELOOP', 'EACCES'));
    if (inner) yield* walk(inner, path, levels - 1, wanted);
  }
}
