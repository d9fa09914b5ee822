import type { PluginRef } from '@rookery/contracts';
import { Hosts, type Host } from '@rookery/plugin-host';
import type { Platform } from '@rookery/platform';

const loaded = new WeakMap<Platform, Hosts>();

/** A turn that began before a change may still be using what the change has replaced. */
const RETIRE_AFTER_MS = 5000;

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
  const hosts = loaded.get(platform) ?? new Hosts(platform);
  loaded.set(platform, hosts);
  const { digest } = plugin;
  if (digest && !hosts.code.has(digest)) await hosts.code.add(digest, storedCode(platform, digest));
  return hosts.get(plugin);
}

const retiring = new WeakMap<Platform, NodeJS.Timeout>();

export function retireOthers(platform: Platform, active: { ref: PluginRef }[]): void {
  const retire = (): void =>
    void loaded.get(platform)?.keep(({ key }) => active.some(({ ref }) => ref.key === key));
  clearTimeout(retiring.get(platform));
  if (loaded.has(platform)) retiring.set(platform, setTimeout(retire, RETIRE_AFTER_MS).unref());
}

export async function stopLocalPlugins(platform: Platform): Promise<void> {
  await loaded.get(platform)?.stop();
}
