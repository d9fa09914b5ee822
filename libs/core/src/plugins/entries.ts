import { JsonObject, PluginHookSettings, RookeryError } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { z } from 'zod';
import type { Tx } from '../operations/transaction.ts';
import { changed, EnvChanges } from '../tools/stored-secrets.ts';
import { checkConfig, givenContext, openGiven, patched, type Given } from './config.ts';
import { refOf, type Known } from './discover.ts';
import type { Manifest } from './files/manifest.ts';
import { tryLoading } from './load.ts';
import { sortOut } from './secrets.ts';
import { loadedColumns, NO_FAILURE } from './store.ts';

export const EntryChanges = z.object({
  enabled: z.boolean().optional(),
  all_tenants: z
    .boolean()
    .optional()
    .describe("By default it serves only the installation's first tenant."),
  hooks: z.strictObject(PluginHookSettings.shape).partial().optional(),
  config: JsonObject.optional().describe(
    'Merged into the stored one, in which null removes a setting.',
  ),
  env: EnvChanges.optional(),
});

type Changes = z.infer<typeof EntryChanges>;

/** A wrong setting is refused. A required one may be left for later, and the plugin is invalid until then. */
export async function changeEntry(
  tx: Tx,
  { id, manifest }: { id: string; manifest?: Manifest },
  { config, env, hooks, ...switches }: Changes,
): Promise<void> {
  const { cipher } = tx.platform;
  const entry = await tx.db.pluginEntry.upsert({ where: { id }, create: { id }, update: {} });
  const data = { ...switches, ...hooks, ...NO_FAILURE };
  const given = await changedGiven(manifest, openGiven(cipher, entry), { config, env });
  const sealed = given && {
    secrets: cipher.seal(JSON.stringify(given), givenContext(entry)),
    revision: { increment: 1 },
  };
  await tx.db.pluginEntry.update({ where: { id }, data: { ...data, ...sealed } });
}

/** Undefined if nothing changes. */
async function changedGiven(
  manifest: Manifest | undefined,
  old: Given | undefined,
  { config, env }: Changes,
): Promise<Given | undefined> {
  const given = {
    ...old,
    config: patched(old?.config ?? {}, config ?? {}),
    env: changed(old?.env ?? {}, env),
  };
  if (!(config ?? env) || JSON.stringify(given) === JSON.stringify(old)) return undefined;
  if (!manifest) return given;
  // What an update of the plugin has made wrong can be mended one setting at a time.
  const before = (await checkConfig(manifest.config_schema, old?.config ?? {})).wrong;
  const { wrong } = await checkConfig(manifest.config_schema, given.config);
  const fresh = wrong.filter((problem) => !before.includes(problem));
  if (fresh.length === 0) return { ...given, secret_paths: sortOut(manifest, given).paths };
  const problem = `The configuration of ${manifest.id} is invalid: ${fresh.slice(0, 10).join('; ')}.`;
  throw new RookeryError('invalid_input', `${problem} Nothing was changed.`);
}

/** Loads a running plugin with its new settings first, so that a mistake takes no guard away. */
export async function tryChanges(
  platform: Platform,
  { state, manifest, row, entry, given: old }: Known,
  changes: Changes,
): Promise<ReturnType<typeof loadedColumns> | undefined> {
  if (state !== 'enabled' || changes.enabled === false || !manifest || !row) return undefined;
  const given = await changedGiven(manifest, old, changes);
  if (!given) return undefined;
  const ref = await refOf(manifest, row.digest, { given, revision: (entry?.revision ?? 0) + 1 });
  const loaded = typeof ref === 'string' ? { load_error: ref } : await tryLoading(platform, ref);
  if (typeof ref !== 'string' && loaded.load_error === null) return loadedColumns(loaded, ref.key);
  throw new RookeryError(
    'unprocessable',
    `${manifest.id} would stop running, so nothing was changed. ${loaded.load_error}`,
  );
}

export function auditOf({ config, env, ...switches }: Changes): Record<string, unknown> {
  return { ...switches, config: Object.keys(config ?? {}), env: Object.keys(env ?? {}) };
}
