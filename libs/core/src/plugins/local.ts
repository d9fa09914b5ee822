import type { PluginRef } from '@rookery/contracts';
import { Hosts, type Host } from '@rookery/plugin-host';
import { repeat, within, type Platform, type Repeating } from '@rookery/platform';
import { catalogOf, outside } from './catalog.ts';

interface Local {
  hosts: Hosts;
  tidying: Repeating;
}

const loaded = new WeakMap<Platform, Local>();

/** A turn that began before a change may load what the change has replaced, so this repeats. */
const TIDY_MS = 15_000;

export async function* storedCode(
  { database }: Platform,
  digest: string,
): AsyncIterable<Uint8Array> {
  for (let seq = 0; ; seq += 1) {
    const chunk = await database.db.pluginChunk.findUnique({
      where: { digest_seq: { digest, seq } },
    });
    if (!chunk) return;
    yield chunk.bytes;
  }
}

/** The plugin as this service runs it: the worker its providers and slots, the gateway its ways in. */
export async function localHost(platform: Platform, plugin: PluginRef): Promise<Host> {
  const { hosts } = loaded.get(platform) ?? open(platform);
  const { digest } = plugin;
  if (digest && !hosts.code.has(digest)) await hosts.code.add(digest, storedCode(platform, digest));
  return hosts.get(plugin);
}

function open(platform: Platform): Local {
  const hosts = new Hosts(platform);
  const tidying = repeat(
    { name: 'Ending unused plugins', everyMs: TIDY_MS, log: platform.log },
    async () => {
      const { active, known } = await catalogOf(outside(platform));
      void hosts.keep(({ key }) => active.some(({ ref }) => ref.key === key));
      await hosts.code.prune(known.flatMap(({ row }) => row?.digest ?? []));
    },
  );
  loaded.set(platform, { hosts, tidying });
  return { hosts, tidying };
}

export async function stopLocalPlugins(platform: Platform): Promise<void> {
  const { hosts, tidying } = loaded.get(platform) ?? {};
  await Promise.all([within(1000, tidying?.stop()), hosts?.stop()]);
}
