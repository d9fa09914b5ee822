import { PluginDiagnostic, type PluginSource } from '@rookery/contracts';
import { digestOf } from '@rookery/plugin-host';
import { z } from 'zod';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import { readCatalog } from './catalog.ts';
import { changeEntry } from './entries.ts';
import { without } from './install/operations.ts';
import { storedCode } from './local.ts';
import { installationOnly, mayChange } from './operations.ts';
import { recordOf } from './records.ts';
import { beginChange, NO_FAILURE, saveSettings, untilApplied } from './store.ts';

const Checkup = z.object({
  problems: z.array(PluginDiagnostic.extend({ plugin: z.string() })),
  fixed: z.array(z.string()),
});

async function problemsOf(ctx: Query): Promise<z.infer<typeof Checkup>['problems']> {
  const catalog = await readCatalog(ctx);
  const problems = [];
  for (const known of catalog.known) {
    const found = recordOf(known, catalog).diagnostics.filter(({ level }) => level !== 'note');
    const digest = known.row?.digest;
    if (digest && digest !== (await digestOf(storedCode(ctx.platform, digest))))
      found.push({
        level: 'error',
        message: 'Its stored code is damaged. Install it again, with --force.',
      });
    problems.push(...found.map((one) => ({ plugin: known.id, ...one })));
  }
  return problems;
}

export const checkPlugins = defineQuery({
  name: 'check_plugins',
  summary: 'List what is wrong with plugins and their settings, and check their stored code.',
  access: mayChange,
  route: 'GET /plugin-doctor',
  input: z.object({}),
  output: Checkup,
  before: installationOnly,
  run: async (_, ctx) => ({ problems: await problemsOf(ctx), fixed: [] }),
});

export const repairPlugins = defineOperation({
  name: 'repair_plugins',
  summary: 'Drop settings that name nothing, disable invalid plugins, and load failed ones again.',
  access: mayChange,
  route: 'POST /plugin-doctor',
  input: z.object({}),
  output: Checkup,
  before: installationOnly,
  audit: (_, { fixed }) => ({ fixed }),
  async run(_, ctx) {
    let settings = await beginChange(ctx);
    const fixed: string[] = [];
    // With all plugins off, the settings are kept for when they are on again.
    for (const known of settings.enabled ? (await readCatalog(ctx)).known : []) {
      const { id, origin, state, row, entry } = known;
      if (!origin) {
        const before = JSON.stringify(settings);
        settings = without(settings, id);
        await ctx.db.pluginEntry.deleteMany({ where: { id } });
        if (entry || before !== JSON.stringify(settings))
          fixed.push(`Removed the settings of ${id}, which is not installed.`);
      } else if (state === 'missing' && origin === 'path') {
        const { spec } = row?.source as PluginSource;
        settings = {
          ...settings,
          load: { paths: settings.load.paths.filter((path) => path !== spec) },
        };
        fixed.push(`Removed the load path ${spec}.`);
      } else if (state === 'missing' || state === 'invalid') {
        await changeEntry(ctx, known, { enabled: false });
        fixed.push(`Disabled ${id}, and kept its settings. ${known.reason}`);
      } else if (state === 'error') {
        await ctx.db.plugin.updateMany({ where: { id }, data: { loaded_key: null } });
        fixed.push(`Loaded ${id} again.`);
      } else if (entry?.last_failure) {
        await ctx.db.pluginEntry.update({ where: { id }, data: NO_FAILURE });
        fixed.push(`Cleared the last failure of ${id}. ${entry.last_failure}`);
      }
    }
    await saveSettings(ctx, settings);
    return { problems: [], fixed };
  },
  async after({ fixed }, _, ctx) {
    await untilApplied(ctx);
    return { problems: await problemsOf(ctx), fixed };
  },
});
