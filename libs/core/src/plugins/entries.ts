import { JsonObject, PluginHookSettings, RookeryError } from '@rookery/contracts';
import { z } from 'zod';
import type { Tx } from '../operations/transaction.ts';
import { changed, EnvChanges } from '../tools/stored-secrets.ts';
import { checkConfig, givenContext, openGiven, patched } from './config.ts';
import type { Manifest } from './files/manifest.ts';
import { NO_FAILURE } from './store.ts';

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

/** A wrong setting is refused. A required one may be left for later, and the plugin is invalid until then. */
export async function changeEntry(
  tx: Tx,
  { id, manifest }: { id: string; manifest?: Manifest },
  { config, env, hooks, ...switches }: z.infer<typeof EntryChanges>,
): Promise<void> {
  const { cipher } = tx.platform;
  const entry = await tx.db.pluginEntry.upsert({ where: { id }, create: { id }, update: {} });
  const data = { ...switches, ...hooks, ...NO_FAILURE };
  const old = openGiven(cipher, entry);
  const given = {
    config: patched(old?.config ?? {}, config ?? {}),
    env: changed(old?.env ?? {}, env),
  };
  const isSame = !(config ?? env) || JSON.stringify(given) === JSON.stringify(old);
  if (!isSame && manifest) {
    // What an update of the plugin has made wrong can be mended one setting at a time.
    const before = (await checkConfig(manifest.config_schema, old?.config ?? {})).wrong;
    const { wrong } = await checkConfig(manifest.config_schema, given.config);
    const fresh = wrong.filter((problem) => !before.includes(problem));
    if (fresh.length > 0)
      throw new RookeryError(
        'invalid_input',
        `The configuration of ${id} is invalid: ${fresh.slice(0, 10).join('; ')}. Nothing was changed.`,
      );
  }
  const sealed = {
    secrets: cipher.seal(JSON.stringify(given), givenContext(entry)),
    revision: { increment: 1 },
  };
  await tx.db.pluginEntry.update({ where: { id }, data: { ...data, ...(!isSame && sealed) } });
}

export function auditOf({
  config,
  env,
  ...switches
}: z.infer<typeof EntryChanges>): Record<string, unknown> {
  return { ...switches, config: Object.keys(config ?? {}), env: Object.keys(env ?? {}) };
}
