import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@rookery/contracts';
import type { Service, ServiceContext } from '@rookery/plugin-sdk';
import type { Registry } from '@rookery/plugin-sdk/host';

/** How long services get to stop. The scheduler waits longer than this before it starts others. */
export const STOP_MS = 2000;

/**
 * A plugin's background services, which run for as long as their lease is renewed. The timer is in
 * the plugin's own process, so they also end when the runner is frozen or cut off.
 */
export class Services {
  private readonly registry: Registry;
  private running: Service[] | undefined;
  private hasEnded = true;
  private problems: string[] = [];
  private lease: NodeJS.Timeout | undefined;

  constructor(registry: Registry) {
    this.registry = registry;
  }

  /** Returns the failures since the last call. It waits for no `start`, which may never return. */
  renew(leaseMs: number): string[] {
    if (leaseMs <= 0) return [];
    clearTimeout(this.lease);
    this.lease = setTimeout(
      () => void this.stop().then((ended) => ended || process.exit(0)),
      leaseMs,
    );
    if (!this.running) {
      this.running = [...this.registry.services];
      for (const service of this.running)
        void this.attempt(`The service ${service.id}`, () => service.start(this.context()));
      void this.announce('gateway_start');
    }
    return this.problems.splice(0);
  }

  /** False if a service has no `stop` or is late, so that it ends only with this process. */
  async stop(): Promise<boolean> {
    const { running } = this;
    clearTimeout(this.lease);
    this.running = undefined;
    if (running) this.hasEnded = false;
    if (!running) return this.hasEnded;
    const stops = running.map((service) =>
      this.attempt(`Stopping ${service.id}`, () => service.stop?.(this.context())),
    );
    const stopped = Promise.all([...stops, this.announce('gateway_stop')]);
    const inTime = await Promise.race([stopped, sleep(STOP_MS, false, { ref: false })]);
    return (this.hasEnded = Boolean(inTime) && running.every((service) => 'stop' in service));
  }

  private context(): ServiceContext {
    const { config, logger, runtime } = this.registry.api;
    const stateDir = runtime.state.resolveStateDir();
    return { config, logger, stateDir, workspaceDir: stateDir };
  }

  private async announce(name: string): Promise<void> {
    const hooks = this.registry.hooks.filter((hook) => hook.name === name);
    for (const hook of hooks.sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0)))
      await this.attempt(`The hook ${name}`, () => hook.handler({}, {}));
  }

  private async attempt(what: string, work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.problems.push(`${what} failed: ${messageOf(error)}`);
    }
  }
}
