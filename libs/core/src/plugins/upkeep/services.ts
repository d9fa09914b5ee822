import { messageOf } from '@rookery/contracts';
import { NoAnswer, type Platform } from '@rookery/platform';
import { z } from 'zod';
import { catalogOf, outside, type Active } from '../catalog.ts';
import { callAt, reachRunner, supply } from '../on-runner.ts';
import { noteFailure } from '../store.ts';

export const RENEW_SERVICES_MS = 2000;

/** Services stop this long after their last renewal. No other runner gets them for the longer time. */
const LEASE_MS = 8000;
const HELD_SECONDS = 12;

function hasServices({ has }: Active): boolean {
  return has.services.length > 0 || has.hooks.some(({ name }) => name.startsWith('gateway_'));
}

/**
 * Keeps the background services running on one tool-runner. A runner has no store to hold a lock
 * in, so the schedulers hold it in Postgres on its behalf, and renew its lease while it answers.
 */
export class ServiceKeeper {
  private readonly platform: Platform;
  private readonly renewing = new Set<string>();

  constructor(platform: Platform) {
    this.platform = platform;
  }

  async renew(): Promise<void> {
    const { platform } = this;
    const plugins = (await catalogOf(outside(platform))).active.filter(hasServices);
    if (plugins.length === 0) return;
    const runner = await this.holder(plugins.flatMap(({ ref }) => ref.digest ?? []));
    if (runner) for (const plugin of plugins) void this.renewOne(runner, plugin);
  }

  private async holder(digests: string[]): Promise<string | undefined> {
    const { platform } = this;
    const { sql } = platform.database;
    const [held] = await sql<{ runner: string }>`
      SELECT service_runner AS runner FROM plugin_settings WHERE service_until > now()`;
    let runner = held?.runner;
    try {
      if (runner) await supply(platform, runner, digests);
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      // Only on a bus without a grace does silence prove that the runner is gone.
      if (platform.bus.graceMs > 0) return undefined;
      runner = undefined;
    }
    runner ??= await reachRunner(platform, digests);
    const taken = await sql`
      UPDATE plugin_settings
      SET service_runner = ${runner}, service_until = now() + ${HELD_SECONDS}::int * interval '1 second'
      WHERE service_runner = ${held?.runner ?? runner} OR service_until IS NULL OR service_until <= now()
      RETURNING id`;
    return taken.length > 0 ? runner : undefined;
  }

  /** One that is slow to load must not cost the others their leases. */
  private async renewOne(runner: string, { id, ref }: Active): Promise<void> {
    if (this.renewing.has(ref.key)) return;
    this.renewing.add(ref.key);
    const call = {
      plugin: ref,
      method: 'services',
      input: { lease_ms: LEASE_MS },
      timeout_ms: 5000,
    } as const;
    const failures = await callAt(this.platform, runner, call)
      .then((answer) => z.array(z.string()).parse(answer))
      .catch((error: unknown) => [`Its services do not run. ${messageOf(error)}`]);
    for (const failure of failures) await noteFailure(this.platform, id, failure);
    this.renewing.delete(ref.key);
  }
}
