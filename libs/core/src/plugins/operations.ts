import { isAbsolute } from 'node:path';
import { Plugin, PluginId, PluginSettings, Reference, RookeryError } from '@rookery/contracts';
import { z } from 'zod';
import { tenantWide } from '../operations/access.ts';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import { pageOf } from '../operations/paging.ts';
import { BUILT_IN_HOLDERS, readCatalog } from './catalog.ts';
import { auditOf, changeEntry, EntryChanges, tryChanges } from './entries.ts';
import { tryLoading } from './load.ts';
import { knownIn, pluginRecord, recordOf, requireInstallation } from './records.ts';
import { beginChange, saveSettings, untilApplied } from './store.ts';

const mayRead = tenantWide('admin');
export const mayChange = tenantWide('owner');

export const installationOnly = (_input: unknown, ctx: Query): Promise<void> =>
  requireInstallation(ctx);

/** The answer says how the plugin is once it has loaded. */
export async function settled(
  { id }: { id: string },
  _input: unknown,
  ctx: Query,
): Promise<Plugin> {
  await untilApplied(ctx);
  return Plugin.parse(await pluginRecord(ctx, id));
}

export const listPlugins = defineQuery({
  name: 'list_plugins',
  summary: 'List the plugins in the order of discovery, each with its state and diagnostics.',
  access: mayRead,
  route: 'GET /plugins',
  input: z.object({}),
  output: pageOf(Plugin),
  before: installationOnly,
  async run(_, ctx) {
    const catalog = await readCatalog(ctx);
    return { items: catalog.known.map((known) => recordOf(known, catalog)), next_cursor: null };
  },
});

export const getPlugin = defineQuery({
  name: 'get_plugin',
  summary: 'Get a plugin, without running its code.',
  access: mayRead,
  route: 'GET /plugins/:id',
  input: z.object({ id: Reference }),
  output: Plugin,
  before: installationOnly,
  run: ({ id }, ctx) => pluginRecord(ctx, id),
});

export const inspectPlugin = defineQuery({
  name: 'inspect_plugin',
  summary:
    'Load a plugin once, and get it with what it registers now. A disabled one loads in the mode `discovery`.',
  access: mayChange,
  route: 'POST /plugins/:id/inspect',
  input: z.object({ id: Reference }),
  output: Plugin,
  before: installationOnly,
  async run({ id }, ctx) {
    const catalog = await readCatalog(ctx);
    const known = knownIn(catalog, id);
    if (catalog.settings.deny.includes(known.id))
      throw new RookeryError(
        'conflict',
        `${known.id} is on the deny list, so its code is not run.`,
      );
    if (!known.ref && known.state === 'disabled')
      throw new RookeryError(
        'conflict',
        `${known.id} cannot be loaded before its manifest and configuration are valid.`,
      );
    if (!known.ref) return recordOf(known, catalog);
    const mode = known.state === 'disabled' ? 'discovery' : 'full';
    const { registrations, load_error } = await tryLoading(ctx.platform, known.ref, { mode });
    const failed = load_error !== null && ({ state: 'error', reason: load_error } as const);
    return recordOf({ ...known, registrations, ...failed }, catalog);
  },
});

export const configurePlugin = defineOperation({
  name: 'configure_plugin',
  summary: 'Enable, disable or configure a plugin. It holds from the next turn, on every replica.',
  access: mayChange,
  route: 'PATCH /plugins/:id',
  input: z.strictObject({ id: Reference, ...EntryChanges.shape }),
  output: Plugin,
  before: installationOnly,
  audit: ({ id, ...changes }) => auditOf(changes),
  prepare: async ({ id, ...changes }, ctx) =>
    tryChanges(ctx.platform, knownIn(await readCatalog(ctx), id), changes),
  async run({ id, ...changes }, ctx, loaded) {
    await beginChange(ctx);
    const known = knownIn(await readCatalog(ctx), id);
    await changeEntry(ctx, known, changes);
    // If another change has come between, the key differs, and the scheduler loads it again.
    if (loaded && known.row)
      await ctx.db.plugin.updateMany({
        where: { id: known.id, place: known.row.place },
        data: loaded,
      });
    // Enabling is also how a person asks for another attempt.
    if (changes.enabled && known.state === 'error')
      await ctx.db.plugin.updateMany({ where: { id: known.id }, data: { loaded_key: null } });
    return pluginRecord(ctx, known.id);
  },
  after: settled,
});

export const getPluginSettings = defineQuery({
  name: 'get_plugin_settings',
  summary: 'Get the settings that hold for all plugins.',
  access: mayRead,
  route: 'GET /plugin-settings',
  input: z.object({}),
  output: PluginSettings,
  before: installationOnly,
  run: async (_, ctx) => (await readCatalog(ctx)).settings,
});

const { slots, ...OtherSettings } = PluginSettings.shape;

export const updatePluginSettings = defineOperation({
  name: 'update_plugin_settings',
  summary:
    'Change the settings of all plugins. A list replaces the stored one, and `entries` configures plugins by id.',
  access: mayChange,
  route: 'PATCH /plugin-settings',
  input: z
    .strictObject({
      ...OtherSettings,
      slots: z.strictObject(slots.shape).partial(),
      entries: z.record(PluginId, z.strictObject(EntryChanges.shape)),
    })
    .partial(),
  output: PluginSettings,
  before: installationOnly,
  audit: ({ entries = {}, ...changes }) => ({
    ...changes,
    entries: Object.fromEntries(Object.entries(entries).map(([id, entry]) => [id, auditOf(entry)])),
  }),
  async run({ entries = {}, ...changes }, ctx) {
    const old = await beginChange(ctx);
    const relative = changes.load?.paths.find((path) => !isAbsolute(path));
    if (relative)
      throw new RookeryError(
        'invalid_input',
        `load.paths: "${relative}" must be an absolute path.`,
      );
    const { memory, contextEngine } = changes.slots ?? {};
    if (
      memory === 'legacy' ||
      (contextEngine !== 'legacy' && BUILT_IN_HOLDERS.includes(contextEngine ?? ''))
    )
      throw new RookeryError(
        'invalid_input',
        'slots: memory takes memory-core, none or a plugin, and contextEngine legacy or a plugin.',
      );
    const settings = { ...old, ...changes, slots: { ...old.slots, ...changes.slots } };
    await saveSettings(ctx, settings);
    const { known } = await readCatalog(ctx);
    for (const [id, entry] of Object.entries(entries))
      await changeEntry(ctx, known.find((one) => one.id === id) ?? { id }, entry);
    return settings;
  },
  after: (settings, _, ctx) => untilApplied(ctx).then(() => settings),
});
