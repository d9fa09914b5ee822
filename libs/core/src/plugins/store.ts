import { setTimeout as sleep } from 'node:timers/promises';
import { clip, pluginsChanged, toStorable, type PluginSettings } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { Prisma } from '@rookery/platform/database';
import { json, jsonOrNull } from '../operations/json-column.ts';
import { announceList, type Reader, type Tx } from '../operations/transaction.ts';
import { DEFAULT_SETTINGS } from './discover.ts';
import type { Staged } from './install/stage.ts';
import type { Loaded } from './load.ts';

const APPLY_MS = 40_000;

/** The first step of each change to plugins. It makes changes take turns, and every replica read anew. */
export async function beginChange(tx: Tx): Promise<PluginSettings> {
  const [row] = await tx.sql<{ settings: Partial<PluginSettings> }>`
    INSERT INTO plugin_settings AS s (revision) VALUES (1)
    ON CONFLICT (id) DO UPDATE SET revision = s.revision + 1 RETURNING settings`;
  announceList(tx, 'plugins');
  tx.afterCommit(() => tx.platform.bus.publish(pluginsChanged, {}), 'plugins');
  return { ...DEFAULT_SETTINGS, ...row?.settings };
}

export async function saveSettings(tx: Tx, settings: PluginSettings): Promise<void> {
  await tx.db.pluginSettings.updateMany({ data: { settings: json(settings) } });
}

/** Waits for the scheduler to load what has changed, and to put its skills and servers in place. */
export async function untilApplied({ db }: Reader): Promise<void> {
  const wanted = (await db.pluginSettings.findFirst())?.revision ?? 0;
  const giveUpAt = performance.now() + APPLY_MS;
  for (let pause = 20; performance.now() < giveUpAt; pause = Math.min(1.3 * pause, 500)) {
    if (((await db.pluginSettings.findFirst())?.applied ?? 0) >= wanted) return;
    await sleep(pause);
  }
}

export function loadedColumns(
  { registrations, load_error }: Loaded,
  key: string,
): Pick<Prisma.PluginCreateInput, 'registrations' | 'load_error' | 'loaded_key'> {
  return { registrations: jsonOrNull(registrations), load_error, loaded_key: key };
}

export const NOT_LOADED = { registrations: Prisma.DbNull, load_error: null, loaded_key: null };

export async function storePlugin(
  tx: Tx,
  place: string,
  { manifest, source, digest, chunks, skills }: Staged,
  more: Partial<Prisma.PluginCreateInput>,
): Promise<void> {
  const { id } = manifest;
  const encoded = skills.map((skill) => ({
    ...skill,
    files: skill.files.map((file) => ({
      ...file,
      bytes: Buffer.from(file.bytes).toString('base64'),
    })),
  }));
  const data = {
    digest,
    source: json(source),
    manifest: json(manifest),
    skills: json(encoded),
    source_error: Prisma.DbNull,
    ...more,
  };
  await tx.db.plugin.upsert({
    where: { place_id: { place, id } },
    create: { id, place, ...data },
    update: data,
    select: { id: true },
  });
  await tx.db.pluginChunk.deleteMany({ where: { digest } });
  for (const [seq, bytes] of chunks.entries())
    await tx.sql`INSERT INTO plugin_chunks (digest, seq, bytes) VALUES (${digest}, ${seq}::int, ${Buffer.from(bytes)})`;
  await tx.db.pluginEntry.updateMany({ where: { id }, data: NO_FAILURE });
  await dropUnusedCode(tx);
}

export async function dropUnusedCode(tx: Tx): Promise<void> {
  await tx.sql`DELETE FROM plugin_chunks c WHERE NOT EXISTS (SELECT FROM plugins p WHERE p.digest = c.digest)`;
}

export const NO_FAILURE = { last_failure: null, failed_at: null };

/** Keeps a plugin's latest failure for `inspect` and `doctor`. It never rejects. */
export async function noteFailure(
  { database, log }: Platform,
  id: string,
  failure: string,
): Promise<void> {
  log.warn({ plugin: id }, failure);
  await database.sql`
    INSERT INTO plugin_entries (id, last_failure, failed_at)
    SELECT ${id}, ${clip(toStorable(failure), 2000)}, now()
    WHERE EXISTS (SELECT FROM plugins WHERE id = ${id}) OR EXISTS (SELECT FROM plugin_entries WHERE id = ${id})
    ON CONFLICT (id) DO UPDATE SET last_failure = excluded.last_failure, failed_at = excluded.failed_at`.catch(
    (err: unknown) => log.debug({ err }, "A plugin's failure was not stored"),
  );
}
