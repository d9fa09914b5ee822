import {
  PluginId,
  RookeryError,
  type Plugin,
  type PluginDiagnostic,
  type PluginSource,
} from '@rookery/contracts';
import { HOOKS, isHookName } from '@rookery/plugin-sdk/host';
import type { z } from 'zod';
import { isFirstTenant } from '../access/tenants.ts';
import type { Reader } from '../operations/transaction.ts';
import { readCatalog, type Catalog } from './catalog.ts';
import { secretFields, sortOut } from './secrets.ts';
import type { Known } from './discover.ts';

export type PluginRecord = z.input<typeof Plugin>;

/** Plugins are trusted code in every tenant's services, so no other tenant's owner has a say. */
export async function requireInstallation(ctx: Reader): Promise<void> {
  if (await isFirstTenant(ctx)) return;
  throw new RookeryError(
    'forbidden',
    "Plugins belong to the installation, and are for its first tenant's owner.",
  );
}

export function knownIn({ known }: Catalog, given: string): Known {
  const id = PluginId.safeParse(given).data;
  const byPackage = ({ row }: Known): boolean =>
    (row?.source as PluginSource | undefined)?.resolved?.startsWith(`${given}@`) === true;
  const found = known.find((one) => one.id === id) ?? known.find(byPackage);
  if (found) return found;
  throw new RookeryError(
    'not_found',
    `There is no plugin "${given}". "rookery plugins list" shows them.`,
  );
}

export async function pluginRecord(ctx: Reader, id: string): Promise<PluginRecord> {
  const catalog = await readCatalog(ctx);
  return recordOf(knownIn(catalog, id), catalog);
}

export function recordOf(known: Known, catalog: Catalog): PluginRecord {
  const {
    id,
    origin,
    manifest,
    row,
    entry,
    given,
    enabled,
    state,
    reason,
    all_tenants,
    registrations,
  } = known;
  const described = manifest ?? { config_schema: {}, ui_hints: {} };
  const { shown, paths } = sortOut(described, given ?? { config: {}, env: {} });
  const unsupported = [
    ...new Set([...(manifest?.unsupported ?? []), ...(registrations?.unsupported ?? [])]),
  ];
  return {
    ...{ id, origin, enabled, state, reason, all_tenants, registrations, unsupported },
    name: manifest?.name ?? id,
    description: manifest?.description ?? '',
    version: manifest?.version ?? null,
    format: manifest?.format ?? null,
    source: (row?.source as PluginSource | undefined) ?? null,
    digest: row?.digest ?? null,
    installed_at: row?.installed_at ?? null,
    hooks: {
      allow_conversation_access: entry?.allow_conversation_access ?? false,
      timeout_ms: entry?.timeout_ms ?? null,
    },
    // Without a manifest nothing says which settings are secret.
    config: manifest ? shown : {},
    secrets: paths,
    secret_fields: secretFields(described),
    env_names: Object.keys(given?.env ?? {}).sort(),
    config_schema: described.config_schema,
    ui_hints: described.ui_hints,
    skills: manifest?.skills ?? [],
    prompts: manifest?.prompts ?? [],
    mcp_servers: Object.keys(manifest?.mcp_servers ?? {}),
    findings: manifest?.findings ?? [],
    diagnostics: diagnosticsOf(known, catalog),
  };
}

function diagnosticsOf(known: Known, { active, settings }: Catalog): PluginDiagnostic[] {
  const { id, state, reason, entry, row, manifest, registrations, hides } = known;
  const running = active.find((one) => one.id === id);
  const at = (
    level: PluginDiagnostic['level'],
    ...messages: (string | false | null | undefined)[]
  ): PluginDiagnostic[] => messages.flatMap((message) => (message ? { level, message } : []));
  const hooks = [
    ...new Set(running?.mayRead === false ? running.has.hooks.map(({ name }) => name) : []),
  ].filter(isHookName);
  const unrun = hooks.filter((name) => HOOKS[name].conversation === 'needed');
  const blind = hooks.filter((name) => Array.isArray(HOOKS[name].conversation));
  const grant = `"rookery plugins config ${id} --conversations on" grants it.`;
  const held = Object.entries(settings.slots).flatMap(([slot, holder]) =>
    holder === id ? slot : [],
  );
  const offered: string[] = running ? (registrations?.slots ?? []) : [];
  const lockedOut =
    known.bundled?.enabledByDefault && known.enabled && reason?.includes('allow list');

  return [
    ...at('error', state !== 'enabled' && state !== 'disabled' && reason),
    ...at(
      'warning',
      running &&
        entry?.last_failure &&
        `At ${entry.failed_at?.toISOString()}: ${entry.last_failure}`,
      lockedOut && 'This bundled plugin is off, because the allow list leaves it out.',
      ...(running?.conflicts ?? []),
      ...(running ? (row?.taken ?? []) : []),
      ...hides.map(
        (other) =>
          `It hides the ${other.origin === 'path' ? `plugin at ${other.row?.place}` : `${other.origin} plugin`} of the same id.`,
      ),
      unrun.length > 0 &&
        `These hooks do not run without access to conversations: ${unrun.join(', ')}. ${grant}`,
      ...held.map(
        (slot) =>
          !offered.includes(slot) &&
          `It holds the slot ${slot} and does not fill it, so the built-in one is used.`,
      ),
    ),
    ...at(
      'note',
      blind.length > 0 && `These hooks run, but see no conversation: ${blind.join(', ')}. ${grant}`,
      ...offered.map(
        (slot) =>
          !held.includes(slot) &&
          `It can fill a slot: "rookery plugins settings --slot ${slot}=${id}".`,
      ),
      ...(manifest?.notes ?? []),
    ),
  ];
}
