import type { PluginRef, PluginSettings, PluginSlot, Registrations } from '@rookery/contracts';
import { PROVIDER_NAMES } from '@rookery/llm';
import type { Platform } from '@rookery/platform';
import type { Session } from '@rookery/platform/database';
import { DEFAULT_SETTINGS, discover, judge, type Known } from './discover.ts';
import type { Manifest } from './files/manifest.ts';

/** A plugin that runs. */
export interface Active {
  id: string;
  ref: PluginRef;
  /** Without what another plugin has the name of, and without slots that it does not hold. */
  has: Registrations;
  prompts: Manifest['prompts'];
  mayRead: boolean;
  timeout_ms: number | null;
  all_tenants: boolean;
  conflicts: string[];
}

/** All plugins at one revision of their tables. */
export interface Catalog {
  revision: number;
  settings: PluginSettings;
  known: Known[];
  active: Active[];
  /** Those that serve a tenant. */
  for(tenantId: string): Active[];
}

type Place = Session & { platform: Platform };

/** These are a slot's built-in holders, not plugins. */
export const BUILT_IN_HOLDERS = ['memory-core', 'legacy', 'none'];

const kept = new WeakMap<Platform, { revision: number; catalog: Promise<Catalog> }>();

/** For a caller that has read the revision already, as a turn's claim has. */
export function catalogAt(ctx: Place, revision: number): Promise<Catalog> {
  const { platform } = ctx;
  const before = kept.get(platform);
  if (before && before.revision >= revision) return before.catalog;
  const catalog = revision === 0 ? untouched(platform) : readCatalog(ctx);
  kept.set(platform, { revision, catalog });
  catalog.catch(() => kept.delete(platform));
  return catalog;
}

/** As before any change: the bundled plugins, with their defaults. */
export function untouched(platform: Platform): Promise<Catalog> {
  return assemble(platform, { revision: 0 });
}

export async function catalogOf(ctx: Place): Promise<Catalog> {
  const [row] = await ctx.sql<{ revision: number }>`SELECT revision FROM plugin_settings`;
  return catalogAt(ctx, row?.revision ?? 0);
}

export function outside(platform: Platform): Place {
  const { db, sql } = platform.database;
  return { db, sql, platform };
}

export async function pluginsOf(ctx: Place & { tenantId: string }): Promise<Active[]> {
  return (await catalogOf(ctx)).for(ctx.tenantId);
}

/** Reads afresh. Use it in a transaction that changes plugins, whose view must not be kept. */
export async function readCatalog({ db, platform }: Place): Promise<Catalog> {
  const row = await db.pluginSettings.findFirst();
  return assemble(platform, {
    revision: row?.revision ?? 0,
    stored: row?.settings as Partial<PluginSettings> | undefined,
    rows: await db.plugin.findMany({
      omit: { skills: true },
      orderBy: [{ installed_at: 'asc' }, { place: 'asc' }],
    }),
    entries: await db.pluginEntry.findMany(),
    first: (await db.tenant.findFirst({ where: { is_first: true } }))?.id,
  });
}

interface Tables {
  revision: number;
  stored?: Partial<PluginSettings>;
  rows?: Parameters<typeof discover>[1];
  entries?: NonNullable<Known['entry']>[];
  first?: string;
}

async function assemble({ cipher }: Platform, tables: Tables): Promise<Catalog> {
  const { revision, stored, rows = [], entries = [], first } = tables;
  const settings = { ...DEFAULT_SETTINGS, ...stored };
  const found = Map.groupBy(await discover(settings, rows), ({ id }) => id);
  const holders = Object.values(settings.slots).filter((id) => !BUILT_IN_HOLDERS.includes(id));
  const ids = new Set([
    ...found.keys(),
    ...entries.map(({ id }) => id),
    ...settings.allow,
    ...holders,
  ]);
  const known = await Promise.all(
    [...ids].map(async (id): Promise<Known> => {
      const [winner = { id, origin: null }, ...hides] = found.get(id) ?? [];
      const entry = entries.find((one) => one.id === id);
      return { ...(await judge(winner, { entry, settings, cipher })), hides };
    }),
  );
  const active = activeAmong(known, settings);
  const shared = active.filter(({ all_tenants }) => all_tenants);
  return {
    revision,
    settings,
    known,
    active,
    for: (tenantId) => (tenantId === first ? active : shared),
  };
}

/** Of two plugins that want one name, a bundled one gets it, else the one that was found first. */
function activeAmong(known: Known[], { slots }: PluginSettings): Active[] {
  const owners = new Map(PROVIDER_NAMES.map((name) => [`model provider ${name}`, 'Rookery']));
  const byPrecedence = known.toSorted((a, b) => Number(!a.bundled) - Number(!b.bundled));
  const active = byPrecedence.flatMap(
    ({ id, state, ref, registrations: all, manifest, entry, bundled, all_tenants }) => {
      if (state !== 'enabled' || !ref || !all) return [];
      const conflicts: string[] = [];
      const free = (what: string, name: string): boolean => {
        const owner = owners.get(`${what} ${name}`);
        if (owner)
          conflicts.push(`Its ${what} "${name}" is not used, because ${owner} has that name.`);
        else owners.set(`${what} ${name}`, `the plugin ${id}`);
        return !owner;
      };
      const tools = all.tools.filter(({ name }) => free('tool', name));
      const has = {
        ...{ ...all, tools },
        factory_tools: all.factory_tools?.filter((name) => free('tool', name)) ?? null,
        commands: all.commands.filter(({ name }) => free('command', name)),
        cli: all.cli.filter(({ name }) => free('CLI command', name)),
        methods: all.methods.filter((name) => free('method', name)),
        channels: all.channels.filter((kind) => free('channel', kind.id)),
        providers: all.providers.filter((name) => free('model provider', name)),
        slots: all.slots.filter((slot: PluginSlot) => slots[slot] === id),
      };
      const prompts = manifest?.prompts.filter(({ name }) => free('command', name)) ?? [];
      const mayRead = bundled !== undefined || entry?.allow_conversation_access === true;
      return [
        {
          id,
          ref,
          has,
          prompts,
          mayRead,
          timeout_ms: entry?.timeout_ms ?? null,
          all_tenants,
          conflicts,
        },
      ];
    },
  );
  return known.flatMap(({ id }) => active.filter((one) => one.id === id));
}
