import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { messageOf, oneLine, RookeryError, storable, type PluginSource } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { isOutage } from '@rookery/platform/database';
import { json } from '../../operations/json-column.ts';
import { transact } from '../../operations/transaction.ts';
import type { Catalog } from '../catalog.ts';
import { INSTALLED, type PluginRow, type SourceError } from '../discover.ts';
import { PLUGIN_MARKS, slug } from '../files/manifest.ts';
import { fingerprintOf } from '../files/tree.ts';
import type { Staged } from '../install/stage.ts';
import { beginChange, dropUnusedCode, storePlugin } from '../store.ts';

interface Watched {
  place: string;
  folder: string;
  source: PluginSource;
  row?: PluginRow;
}

/** A load path is a plugin's folder, or a folder of those. */
function foldersAt(path: string): string[] {
  const isPlugin = (folder: string): boolean =>
    PLUGIN_MARKS.some((mark) => existsSync(join(folder, mark)));
  try {
    const inner = readdirSync(path)
      .sort()
      .map((name) => join(path, name))
      .filter(isPlugin);
    return isPlugin(path) || inner.length === 0 ? [path] : inner;
  } catch {
    return [path];
  }
}

/**
 * Stores the linked folders and the load paths as they are now, so that every replica runs the same
 * bytes although only this one sees the folders.
 */
export async function followFolders(
  platform: Platform,
  tenantId: string,
  { settings, known }: Catalog,
): Promise<void> {
  const rows = known.flatMap((one) => [one, ...one.hides]).flatMap(({ row }) => row ?? []);
  const linked = rows
    .map((row): Watched => ({
      place: row.place,
      row,
      source: row.source as PluginSource,
      folder: (row.source as PluginSource).spec,
    }))
    .filter(({ source }) => source.type === 'link');
  const onPaths = settings.load.paths.flatMap((spec) =>
    foldersAt(spec).map((folder): Watched => ({
      place: folder,
      folder,
      source: { type: 'path', spec },
      row: rows.find(({ place }) => place === folder),
    })),
  );
  const distinct = onPaths.filter(
    ({ place }, index) => onPaths.findIndex((one) => one.place === place) === index,
  );
  for (const watched of settings.enabled ? [...linked, ...distinct] : [])
    await follow(platform, tenantId, watched).catch((error: unknown) => {
      if (isOutage(error)) throw error;
      const message = `${watched.folder} could not be stored. ${oneLine(messageOf(error), 300)}`;
      return follow(platform, tenantId, watched, { state: 'invalid', message });
    });

  const where = { place: { notIn: [INSTALLED, ...onPaths.map(({ place }) => place)] } };
  if ((await platform.database.db.plugin.count({ where })) === 0) return;
  await transact(platform, tenantId, async (tx) => {
    await beginChange(tx);
    await tx.db.plugin.deleteMany({ where });
    await dropUnusedCode(tx);
  });
}

async function follow(
  platform: Platform,
  tenantId: string,
  watched: Watched,
  failure?: SourceError,
): Promise<void> {
  const { place, folder, source, row } = watched;
  const fingerprint = await fingerprintOf(folder);
  if (fingerprint === row?.fingerprint) return;
  const staged = failure ?? (await read(platform, watched));
  await transact(platform, tenantId, async (tx) => {
    await beginChange(tx);
    const id = 'manifest' in staged ? staged.manifest.id : (row?.id ?? slug(basename(folder)));
    if (place === INSTALLED) {
      // It may have been uninstalled or replaced while it was read.
      const stillLinked = await tx.db.plugin.count({
        where: { place, id, source: { equals: json(source) } },
      });
      if (stillLinked === 0) return;
    } else await tx.db.plugin.deleteMany({ where: { place, id: { not: id } } });
    if ('manifest' in staged) return storePlugin(tx, place, { ...staged, source }, { fingerprint });
    const data = { fingerprint, source: json(source), source_error: json(storable(staged)) };
    await tx.db.plugin.upsert({
      where: { place_id: { place, id } },
      create: { place, id, ...data },
      update: data,
    });
  });
}

async function read(
  { config }: Platform,
  { folder, place, row }: Watched,
): Promise<Staged | SourceError> {
  const { stage } = await import('../install/stage.ts');
  try {
    const staged = await stage({ spec: folder, as: 'path' }, config);
    const { id } = staged.manifest;
    if (place !== INSTALLED || id === row?.id) return staged;
    return { state: 'invalid', message: `Its id is now "${id}". Uninstall it, and link it again.` };
  } catch (error) {
    if (!(error instanceof RookeryError)) throw error;
    return { state: existsSync(folder) ? 'invalid' : 'missing', message: error.message };
  }
}
