import { hash } from 'node:crypto';
import type {
  Plugin,
  PluginRef,
  PluginSettings,
  PluginSource,
  PluginState,
  Registrations,
} from '@rookery/contracts';
import { bundledPlugins, type BundledPlugin } from '@rookery/plugin-host';
import { VERSION, type Cipher } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { checkConfig, openGiven, type Checked, type Given } from './config.ts';
import type { Manifest } from './files/manifest.ts';
import { sortOut } from './secrets.ts';

export const INSTALLED = 'installed';

export const DEFAULT_SETTINGS: PluginSettings = {
  ...{ enabled: true, allow: [], deny: [], load: { paths: [] } },
  slots: { memory: 'memory-core', contextEngine: 'legacy' },
};

export type PluginRow = Omit<Rows.Plugin, 'skills'>;

export interface SourceError {
  state: 'missing' | 'invalid';
  message: string;
}

export interface Found {
  id: string;
  origin: Plugin['origin'];
  manifest?: Manifest;
  row?: PluginRow;
  bundled?: BundledPlugin;
}

/** A plugin that is found or that the settings name, with whether it runs. */
export interface Known extends Found {
  entry?: Rows.PluginEntry;
  given?: Given;
  enabled: boolean;
  all_tenants: boolean;
  state: PluginState;
  reason: string | null;
  /** Set if it could be loaded, whether or not it is enabled. */
  ref?: PluginRef;
  registrations: Registrations | null;
  /** Others of the same id, which come later in the order of discovery. */
  hides: Found[];
}

/** In the order of discovery: the load paths, what is installed, and what is bundled. */
export async function discover(settings: PluginSettings, rows: PluginRow[]): Promise<Found[]> {
  const stored =
    (origin: Found['origin']) =>
    (row: PluginRow): Found => ({
      ...{ id: row.id, origin, row },
      manifest: (row.manifest as Manifest | null) ?? undefined,
    });
  const onPaths = settings.load.paths.flatMap((path) =>
    rows.filter(
      ({ place, source }) => place !== INSTALLED && (source as PluginSource).spec === path,
    ),
  );
  return [
    ...onPaths.map(stored('path')),
    ...rows.filter(({ place }) => place === INSTALLED).map(stored('installed')),
    ...(await bundledPlugins()).map((bundled): Found => ({
      id: bundled.id,
      origin: 'bundled',
      bundled,
      manifest: manifestOf(bundled),
    })),
  ];
}

function manifestOf({
  id,
  name,
  description,
  configSchema,
  uiHints = {},
}: BundledPlugin): Manifest {
  return {
    ...{ id, name, description, version: VERSION, format: 'rookery' },
    ...{ config_schema: configSchema, ui_hints: uiHints, mcp_servers: {} },
    ...{ entries: [], skills: [], prompts: [], findings: [], unsupported: [], notes: [] },
  };
}

/** Why the settings keep a plugin from running. */
export function whySwitchedOff(
  id: string,
  enabled: boolean,
  settings: PluginSettings,
): string | undefined {
  if (!settings.enabled) return 'All plugins are switched off, by "enabled" in the settings.';
  if (settings.deny.includes(id)) return 'It is on the deny list.';
  if (settings.allow.length > 0 && !settings.allow.includes(id))
    return 'It is not on the allow list.';
  return enabled ? undefined : 'It is disabled.';
}

/** How to load a plugin with what the owner has given it, or why it cannot be. */
export async function refOf(
  manifest: Manifest,
  digest: string | null,
  { given, revision = 0 }: { given: Given | undefined; revision?: number },
): Promise<PluginRef | string> {
  const { id, name, description, version, entries } = manifest;
  const fix = `Set it with "rookery plugins config ${id}".`;
  if (!given) return `Its configuration was stored under another ROOKERY_SECRET_KEY. ${fix}`;
  // A bundled plugin needs no configuration, so an installation without any loads no validator.
  const isBare = digest === null && revision === 0;
  const { config, wrong, missing, unusable }: Checked = isBare
    ? { config: {}, wrong: [], missing: [] }
    : await checkConfig(manifest.config_schema, given.config);
  if (unusable) return unusable;
  const problems = [...wrong, ...missing].slice(0, 10);
  if (problems.length > 0) return `Its configuration is invalid: ${problems.join('; ')}. ${fix}`;
  return {
    ...{
      id,
      name,
      description,
      version: version ?? undefined,
      digest,
      entries,
      config,
      env: given.env,
    },
    secrets: sortOut(manifest, given).values,
    key: hash('sha256', JSON.stringify([id, digest, revision, given]), 'base64url'),
  };
}

export async function judge(
  found: Found,
  {
    entry,
    settings,
    cipher,
  }: { entry?: Rows.PluginEntry; settings: PluginSettings; cipher: Cipher },
): Promise<Omit<Known, 'hides'>> {
  const { id, manifest, row, bundled } = found;
  const given = openGiven(cipher, entry);
  const enabled = entry?.enabled ?? (bundled ? bundled.enabledByDefault === true : true);
  const made =
    manifest && (await refOf(manifest, row?.digest ?? null, { given, revision: entry?.revision }));
  const ref = typeof made === 'object' ? made : undefined;
  const registrations =
    bundled?.registrations ?? (row?.registrations as Registrations | null) ?? null;
  const sourceError = row?.source_error as SourceError | null | undefined;

  function stateOf(): [PluginState, string | null] {
    if (!found.origin) return ['missing', 'The settings name it, and it is not installed.'];
    const off = whySwitchedOff(id, enabled, settings);
    if (off) return ['disabled', off];
    if (sourceError) return [sourceError.state, sourceError.message];
    if (typeof made === 'string') return ['invalid', made];
    if (row?.load_error && row.loaded_key === ref?.key) return ['error', row.load_error];
    // What it registered before stays in force until it has loaded anew, so that no guard lapses.
    if (registrations) return ['enabled', null];
    return ['loading', 'It has not loaded yet. That takes a scheduler and a tool-runner.'];
  }
  const [state, reason] = stateOf();
  const all_tenants = entry?.all_tenants ?? bundled?.enabledByDefault === true;
  return { ...found, entry, given, enabled, all_tenants, state, reason, ref, registrations };
}
