import { pluginsInUse } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { CHAT_COMMANDS } from '../../channels/commands.ts';
import { refreshTools } from '../../mcp/refresh.ts';
import { announceList, reader, transact, type Tx } from '../../operations/transaction.ts';
import { OPERATIONS } from '../../registry.ts';
import { Toolbox } from '../../tools/toolbox.ts';
import { catalogOf, outside, untouched, type Active, type Catalog } from '../catalog.ts';
import type { Known } from '../discover.ts';
import { tryLoading } from '../load.ts';
import { reachRunner } from '../on-runner.ts';
import { beginChange, loadedColumns } from '../store.ts';
import { toolNames } from '../turn/tools.ts';
import { applyServers, applySkills } from './offers.ts';
import { followFolders } from './watch.ts';

/** The scheduler's part: it follows folders, loads what has changed, and puts what plugins bring in place. */
export async function applyPlugins(platform: Platform): Promise<void> {
  const { db } = platform.database;
  const row = await db.pluginSettings.findFirst();
  if (!row) return;
  const { id: tenantId } = await db.tenant.findFirstOrThrow({ where: { is_first: true } });
  const read = (): Promise<Catalog> => catalogOf(outside(platform));
  const seen = await read();
  await followFolders(platform, tenantId, seen);
  const followed = await read();
  if (followed.revision === row.applied) return;
  await Promise.all(followed.known.map((known) => loadIfChanged(platform, tenantId, known)));

  const catalog = await read();
  const servers = await transact(platform, tenantId, (tx) => putInPlace(tx, catalog));
  announceInUse(platform, catalog);
  await Promise.all(
    servers.map(async (server) => {
      await reachRunner(platform, [server.plugin_digest ?? '']);
      await refreshTools(reader(platform, tenantId), server);
    }),
  );
  // What a person has changed meanwhile is left for the next round.
  const isWhole =
    !catalog.known.some(needsLoading) &&
    JSON.stringify(catalog.settings) === JSON.stringify(seen.settings);
  await db.pluginSettings.updateMany({
    data: { applied: isWhole ? catalog.revision : seen.revision },
  });
}

function needsLoading({ state, row, ref }: Known): boolean {
  return (
    (state === 'enabled' || state === 'loading') && !!row && !!ref && row.loaded_key !== ref.key
  );
}

async function loadIfChanged(platform: Platform, tenantId: string, known: Known): Promise<void> {
  const { id, row, ref } = known;
  if (!row || !ref || !needsLoading(known)) return;
  const data = loadedColumns(await tryLoading(platform, ref), ref.key);
  await transact(platform, tenantId, async (tx) => {
    await beginChange(tx);
    await tx.db.plugin.updateMany({ where: { id, place: row.place, digest: row.digest }, data });
  });
}

async function putInPlace(tx: Tx, { known, active }: Catalog): ReturnType<typeof applyServers> {
  await reopenBots(tx, active);
  const running = known.filter(({ state }) => state === 'enabled');
  const builtIn = Toolbox.builtIn(OPERATIONS);
  const taken = new Map(
    running.map((one) => [
      one.id,
      [...builtInNames(one, builtIn), ...idleMatchers(one, builtIn, active)],
    ]),
  );
  const report = (id: string, message: string): void => void taken.get(id)?.push(message);
  await applySkills(tx, running, report);
  const servers = await applyServers(tx, known, report);
  for (const [id, messages] of taken)
    await tx.db.plugin.updateMany({ where: { id }, data: { taken: messages } });
  announceList(tx, 'plugins');
  announceList(tx, 'tools');
  return servers;
}

function channelVersions(plugins: Active[]): Record<string, string> {
  return Object.fromEntries(
    plugins.flatMap(({ has, ref, all_tenants }) =>
      has.channels.map(({ id }) => [id, `${ref.key} ${all_tenants}`]),
    ),
  );
}

/** A bot whose plugin has changed, come or gone is closed, and opened if it can be. */
async function reopenBots(tx: Tx, active: Active[]): Promise<void> {
  const stored = (await tx.db.pluginSettings.findFirst())?.channels as Record<
    string,
    string
  > | null;
  const before = stored ?? channelVersions((await untouched(tx.platform)).active);
  const channels = channelVersions(active);
  const changed = Object.keys({ ...before, ...channels }).filter(
    (kind) => before[kind] !== channels[kind],
  );
  await tx.db.channel.updateMany({
    where: { kind: { in: changed } },
    data: { revision: { increment: 1 } },
  });
  await tx.db.pluginSettings.updateMany({ data: { channels } });
}

const SOCKET_METHODS =
  /^(chat\.(send|history|abort|session\.status)|connect|(un)?subscribe|health)$/;

function builtInNames({ registrations: has, manifest }: Known, builtIn: Toolbox): string[] {
  const names = (list: { name: string }[] = []): string[] => list.map(({ name }) => name);
  const taken = {
    tool: [...names(has?.tools), ...(has?.factory_tools ?? [])].filter((name) =>
      builtIn.isTaken(name),
    ),
    command: [...names(has?.commands), ...names(manifest?.prompts)].filter((name) =>
      [...names(CHAT_COMMANDS), 'plugins', 'plugin'].includes(name),
    ),
    method: (has?.methods ?? []).filter(
      (name) => SOCKET_METHODS.test(name) || names(OPERATIONS).includes(name),
    ),
  };
  return Object.entries(taken).flatMap(([what, list]) =>
    list.map((name) => `Its ${what} "${name}" is not used, because Rookery has that name.`),
  );
}

/** A guard for another system's tool would seem to guard something. */
function idleMatchers({ registrations }: Known, builtIn: Toolbox, active: Active[]): string[] {
  const matched = new Set(registrations?.hooks.flatMap(({ matcher }) => matcher ?? []));
  return [...matched]
    .filter(
      (name) => !builtIn.find(name) && !toolNames(active).includes(name) && !name.includes('__'),
    )
    .map(
      (name) => `A hook of its matches "${name}", which is no tool of Rookery's or of a plugin.`,
    );
}

export function announceInUse({ bus }: Platform, { active, known }: Catalog): void {
  bus.publish(pluginsInUse, {
    keys: active.map(({ ref }) => ref.key),
    digests: known.flatMap(({ row }) => row?.digest ?? []),
  });
}
