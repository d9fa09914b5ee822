import {
  Plugin,
  Reference,
  RookeryError,
  type PluginSettings,
  type PluginSource,
} from '@rookery/contracts';
import { z } from 'zod';
import { defineOperation, type Command, type Query } from '../../operations/operation.ts';
import { BUILT_IN_HOLDERS, readCatalog, type Catalog } from '../catalog.ts';
import { openGiven } from '../config.ts';
import { DEFAULT_SETTINGS, INSTALLED, refOf, whySwitchedOff, type Known } from '../discover.ts';
import { changeEntry } from '../entries.ts';
import { fireHook } from '../hooks.ts';
import { tryLoading, type Loaded } from '../load.ts';
import { installationOnly, mayChange, settled } from '../operations.ts';
import { knownIn, pluginRecord, recordOf, type PluginRecord } from '../records.ts';
import {
  beginChange,
  dropUnusedCode,
  loadedColumns,
  NOT_LOADED,
  saveSettings,
  storePlugin,
  untilApplied,
} from '../store.ts';
import type { Staged, Wanted } from './stage.ts';

const Spec = z.string().trim().min(1).max(4096);

const Choices = z.object({
  force: z.boolean().default(false).describe('Replace a plugin of the same id.'),
  enable: z
    .boolean()
    .default(true)
    .describe('Without, none of its code runs, and it can be configured first.'),
  allow_unsafe: z
    .boolean()
    .default(false)
    .describe('Go on although the scan has a critical finding.'),
});
type Choices = z.infer<typeof Choices> & { replaces?: string };

interface Vetted {
  staged: Staged;
  loaded?: Loaded & { key: string };
}

function refuse(problem: string): never {
  throw new RookeryError('unprocessable', `${problem} Nothing was changed.`);
}

/** Fetches, scans and loads a plugin. Nothing is stored before all of that has passed. */
async function vet(ctx: Query, wanted: Wanted, choices: Choices): Promise<Vetted> {
  const { stage } = await import('./stage.ts');
  const staged = await stage(wanted, ctx.config);
  const { manifest, source, digest, chunks, critical } = staged;
  const { id, findings } = manifest;
  if (BUILT_IN_HOLDERS.includes(id)) refuse(`The id "${id}" names a slot's built-in holder.`);
  if (choices.replaces && choices.replaces !== id)
    refuse(`This is the plugin ${id}, not ${choices.replaces}.`);
  if (critical.length > 0 && !choices.allow_unsafe) {
    refuse(
      `${id} has dangerous code: ${critical.slice(0, 5).join('; ')}. Read it, and if it is harmless add --dangerously-force-unsafe-install.`,
    );
  }
  const catalog = await readCatalog(ctx);
  const known = catalog.known.find((one) => one.id === id);
  const before = installedAs(known)?.source as PluginSource | undefined;
  if (
    before?.integrity &&
    before.resolved &&
    before.resolved === source.resolved &&
    before.integrity !== source.integrity
  )
    refuse(
      `${source.resolved} is no longer the bytes that were installed. If you trust the new ones, uninstall it first.`,
    );

  const event = {
    targetType: 'plugin',
    targetName: id,
    version: manifest.version ?? undefined,
    source: source.spec,
    findings,
  } as const;
  const verdict = await fireHook(ctx.platform, catalog.active, 'before_install', () => event);
  if (verdict.block)
    refuse(`The plugin ${verdict.by} blocked the install. ${verdict.blockReason ?? ''}`.trim());
  findings.push(...(verdict.findings ?? []).map(({ message }) => message));

  const isOn = !whySwitchedOff(id, choices.enable, { ...catalog.settings, allow: [] });
  // The transaction raises the clash, so that a repeat with an Idempotency-Key gets its answer.
  if (!isOn || clashOf(known, choices)) return { staged };
  const ref = await refOf(manifest, digest, {
    given: openGiven(ctx.platform.cipher, known?.entry),
    revision: known?.entry?.revision,
  });
  if (typeof ref === 'string') {
    return known?.state === 'enabled' && !choices.force
      ? refuse(`The new version of ${id} cannot run. ${ref}`)
      : { staged };
  }
  const loaded = await tryLoading(ctx.platform, ref, { chunks });
  if (loaded.load_error !== null) {
    const hint = choices.replaces
      ? ''
      : ' If it needs settings first, install it with --no-enable.';
    refuse(`${id} cannot run. ${loaded.load_error.replace(/\.?$/, '.')}${hint}`);
  }
  return { staged, loaded: { ...loaded, key: ref.key } };
}

function installedAs(known: Known | undefined): Known['row'] {
  return known && [known, ...known.hides].find(({ origin }) => origin === 'installed')?.row;
}

function clashOf(known: Known | undefined, { force, replaces }: Choices): string | undefined {
  if (!known?.origin || force || replaces) return undefined;
  if (installedAs(known))
    return `${known.id} is installed. Use "rookery plugins update ${known.id}", or replace it with --force.`;
  return (
    known.bundled &&
    `${known.id} is the id of a bundled plugin, which this would hide. --force does that.`
  );
}

async function commit(
  tx: Command,
  { staged, loaded }: Vetted,
  choices: Choices,
): Promise<PluginRecord> {
  const { id } = staged.manifest;
  const settings = await beginChange(tx);
  const clash = clashOf(
    (await readCatalog(tx)).known.find((one) => one.id === id),
    choices,
  );
  if (clash) throw new RookeryError('conflict', clash);
  const columns = loaded ? loadedColumns(loaded, loaded.key) : NOT_LOADED;
  await storePlugin(tx, INSTALLED, staged, { ...columns, fingerprint: null });
  if (!choices.replaces) {
    await changeEntry(tx, { id }, { enabled: choices.enable });
    if (settings.allow.length > 0)
      await saveSettings(tx, { ...settings, allow: [...new Set([...settings.allow, id])] });
  }
  return pluginRecord(tx, id);
}

const audit = (_: unknown, { source, digest, findings }: Plugin): Record<string, unknown> => ({
  source,
  digest,
  findings,
});

export const installPlugin = defineOperation({
  name: 'install_plugin',
  summary: 'Install and enable a plugin. If any step fails, nothing is changed.',
  access: mayChange,
  route: 'POST /plugins',
  status: 201,
  input: z.strictObject({
    spec: Spec.describe(
      'An npm package, a git address, the address of a tarball, or a folder of the server.',
    ),
    marketplace: Spec.optional().describe('A git address or a path. `spec` is then a name in it.'),
    link: z.boolean().default(false).describe('Follow the changes of that folder.'),
    ...Choices.shape,
  }),
  output: Plugin,
  audit,
  before: installationOnly,
  prepare: ({ spec, marketplace, link, ...choices }, ctx) =>
    vet(ctx, { spec, marketplace, as: link ? 'link' : undefined }, choices),
  run: (choices, ctx, vetted) => commit(ctx, vetted, choices),
  after: settled,
});

export const uploadPlugin = defineOperation({
  name: 'upload_plugin',
  summary: 'Install and enable a plugin from a ZIP, tar or tar.gz archive.',
  access: mayChange,
  route: 'POST /plugin-archives',
  status: 201,
  bytes: 'request',
  input: z.object({
    content: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
    name: Spec.default('plugin').describe('Where it was read, for its record.'),
    type: z.enum(['archive', 'folder']).default('archive'),
    replaces: Reference.optional().describe('The id of the plugin that this updates.'),
    ...Choices.shape,
  }),
  output: Plugin,
  audit,
  before: installationOnly,
  async prepare({ content, name, type, ...choices }, ctx) {
    const enable = choices.replaces
      ? willRun(await readCatalog(ctx), choices.replaces)
      : choices.enable;
    return vet(ctx, { spec: name, upload: { type, bytes: content } }, { ...choices, enable });
  },
  run: (choices, ctx, vetted) => commit(ctx, vetted, choices),
  after: settled,
});

function installedIn(catalog: Catalog, id: string): NonNullable<Known['row']> {
  const known = knownIn(catalog, id);
  const row = installedAs(known);
  if (row) return row;
  const instead =
    known.origin === 'path'
      ? 'It is on a load path: change it there, or take that out of the settings.'
      : 'It is bundled with Rookery, and can be disabled.';
  throw new RookeryError(
    'conflict',
    `${known.id} is not installed. ${known.origin ? instead : ''}`.trim(),
  );
}

function willRun(catalog: Catalog, id: string): boolean {
  return knownIn(catalog, installedIn(catalog, id).id).state !== 'disabled';
}

export const updatePlugin = defineOperation({
  name: 'update_plugin',
  summary:
    'Fetch a plugin again, and keep its settings. If the new version fails, the old one stays.',
  access: mayChange,
  route: 'POST /plugins/:id/update',
  input: z.strictObject({
    id: Reference,
    spec: Spec.optional().describe('In place of the one that it was installed by.'),
    ...Choices.omit({ enable: true }).shape,
    force: z
      .boolean()
      .default(false)
      .describe('Go on although the new version needs other settings.'),
  }),
  output: Plugin,
  audit,
  before: installationOnly,
  async prepare({ id, spec, ...choices }, ctx) {
    const catalog = await readCatalog(ctx);
    const row = installedIn(catalog, id);
    const source = row.source as PluginSource;
    if (!spec && source.integrity && (source.type === 'folder' || source.type === 'archive'))
      throw new RookeryError(
        'conflict',
        `${row.id} was uploaded. Run "rookery plugins update ${row.id}" where ${source.spec} is.`,
      );
    const wanted = spec
      ? { spec }
      : { ...source, as: source.type === 'link' ? source.type : undefined };
    return vet(ctx, wanted, { ...choices, enable: willRun(catalog, id), replaces: row.id });
  },
  run: (choices, ctx, vetted) =>
    commit(ctx, vetted, { ...choices, enable: true, replaces: vetted.staged.manifest.id }),
  after: settled,
});

/** An allow list that would be left empty stays, since an empty one allows all. */
export function without(settings: PluginSettings, id: string): PluginSettings {
  const allow = settings.allow.filter((one) => one !== id);
  const holder = (slot: keyof PluginSettings['slots']): string =>
    settings.slots[slot] === id ? DEFAULT_SETTINGS.slots[slot] : settings.slots[slot];
  return {
    ...settings,
    ...(allow.length > 0 && { allow }),
    slots: { memory: holder('memory'), contextEngine: holder('contextEngine') },
  };
}

export const uninstallPlugin = defineOperation({
  name: 'uninstall_plugin',
  summary:
    'Remove a plugin with its settings, skills and MCP servers. The files that it wrote stay.',
  access: mayChange,
  route: 'DELETE /plugins/:id',
  input: z.object({ id: Reference }),
  output: Plugin,
  before: installationOnly,
  async run(input, ctx) {
    const settings = await beginChange(ctx);
    const catalog = await readCatalog(ctx);
    const known = knownIn(catalog, input.id);
    const { id } = known.origin ? installedIn(catalog, known.id) : known;
    await ctx.db.plugin.deleteMany({ where: { id, place: INSTALLED } });
    await dropUnusedCode(ctx);
    // The settings are those of the copy that is in use.
    if (known.origin !== 'path') await ctx.db.pluginEntry.deleteMany({ where: { id } });
    if (known.hides.length === 0) await saveSettings(ctx, without(settings, id));
    return recordOf(known, catalog);
  },
  after: (record, _, ctx) => untilApplied(ctx).then(() => record),
});
