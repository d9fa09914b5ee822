import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { clip, type PluginRef } from '@rookery/contracts';
import type { Logger, RegistrationMode } from '@rookery/plugin-sdk';
import { Scrubber, secretsIn, VERSION, type Basics } from '@rookery/platform';
import { loadBundled } from './bundled.ts';
import { CodeStore } from './code-store.ts';
import { Host } from './host.ts';
import { InProcess } from './in-process.ts';
import { OwnProcess } from './own-process.ts';

/** A plugin that cannot load is not started again for each call. */
const RETRY_MS = 2000;

/** The plugins that one service has loaded. Each is loaded when it is first needed. */
export class Hosts {
  readonly code: CodeStore;
  private readonly basics: Pick<Basics, 'config' | 'log'>;
  private readonly current = new Map<string, { host: Host; failedAt?: number }>();
  /** By plugin, the host that was last told to run its services. */
  private readonly serving = new Map<string, Host>();
  private readonly all = new Set<Host>();

  constructor(basics: Pick<Basics, 'config' | 'log'>) {
    this.basics = basics;
    this.code = new CodeStore(join(basics.config.ROOKERY_HOME, 'plugin-code'));
  }

  /** Its code must be in the store. */
  get(plugin: PluginRef): Host {
    const kept = this.current.get(plugin.key);
    const rests = performance.now() - (kept?.failedAt ?? -Infinity) < RETRY_MS;
    if (kept && (!kept.host.place.hasEnded || rests)) return kept.host;
    if (kept) this.all.delete(kept.host);

    const fresh: { host: Host; failedAt?: number } = { host: this.start(plugin, 'full', 'info') };
    fresh.host.place.loaded.catch(() => (fresh.failedAt = performance.now()));
    this.current.set(plugin.key, fresh);
    return fresh.host;
  }

  /** Loads it anew for one piece of work. */
  async once<T>(
    plugin: PluginRef,
    mode: RegistrationMode,
    work: (host: Host) => Promise<T>,
  ): Promise<T> {
    const host = this.start(plugin, mode, 'debug');
    try {
      return await work(host);
    } finally {
      await host.place.stop();
      this.all.delete(host);
    }
  }

  /** Ends every plugin whose key fails the test. */
  async keep(wanted: (plugin: PluginRef) => boolean): Promise<void> {
    const leaving = [...this.current.values()].filter(({ host }) => !wanted(host.plugin));
    for (const { host } of leaving) this.current.delete(host.plugin.key);
    await Promise.all(leaving.map(({ host }) => host.retire().then(() => this.all.delete(host))));
  }

  /**
   * Stops the services of a plugin's other versions, and returns whether none runs any more. One
   * that ends only with its process is given until the calls in that process are done.
   */
  async claimServices(plugin: PluginRef): Promise<boolean> {
    const before = this.serving.get(plugin.id);
    if (before && before.plugin.key !== plugin.key && !before.place.hasEnded) {
      const hasStopped = await before.call('stop', {}, { timeoutMs: 3000 }).catch(() => false);
      if (!hasStopped) {
        void this.keep(({ key }) => key !== before.plugin.key);
        return false;
      }
    }
    this.serving.set(plugin.id, this.get(plugin));
    return true;
  }

  async stop(): Promise<void> {
    this.current.clear();
    await Promise.all([...this.all].map(({ place }) => place.stop()));
    this.all.clear();
  }

  private start(plugin: PluginRef, mode: RegistrationMode, infoLevel: 'info' | 'debug'): Host {
    const { config, log } = this.basics;
    const { id, name, version, description, digest, entries, config: pluginConfig } = plugin;
    const scrubber = new Scrubber([...plugin.secrets, ...secretsIn(config.env)]);
    const at =
      (level: 'debug' | 'info' | 'warn') =>
      (...parts: unknown[]): void =>
        log[level]({ plugin: id }, clip(scrubber.text(format(...parts)), 4000));
    // A plugin's error is not one of Rookery's, which operators alert on.
    const logger: Logger = {
      debug: at('debug'),
      info: at(infoLevel),
      warn: at('warn'),
      error: at('warn'),
    };

    let place;
    if (digest === null) {
      // Never a mix, in which a key could go to an address that was meant for another.
      const env = Object.keys(plugin.env).length > 0 ? plugin.env : config.env;
      place = new InProcess(loadBundled(id, pluginConfig, env, logger));
    } else {
      const stateDir = join(config.ROOKERY_HOME, 'plugin-state', id);
      mkdirSync(stateDir, { recursive: true, mode: 0o700 });
      const loading = {
        ...{ id, name, version, description, entries, pluginConfig, stateDir },
        ...{ rootDir: this.code.folderOf(digest), registrationMode: mode, hostVersion: VERSION },
      };
      place = new OwnProcess(loading, { service: config.env, own: plugin.env }, logger);
    }
    const host = new Host(plugin, place, scrubber);
    this.all.add(host);
    return host;
  }
}
