import { randomUUID } from 'node:crypto';
import { channelChanged } from '@rookery/contracts';
import {
  botsInEnvironment,
  holdChannels,
  LEASE_MS,
  registerBot,
  releaseChannels,
  type EnvironmentBot,
} from '@rookery/core/channels';
import { repeat, within, type Repeating } from '@rookery/platform';
import { isUniqueViolation } from '@rookery/platform/database';
import type { Gateway } from '../gateway.ts';
import { HeldBot } from './held-bot.ts';

const RENEW_MS = 2000;

/** A holder lets go this long before another may take over, so that two are never connected. */
const MARGIN_MS = 1000;

const STOP_MS = 10_000;

/** The bots that this gateway holds. Each is held by one gateway, and taken over when that is gone. */
export class Bots {
  private readonly gateway: Gateway;
  private readonly holder = randomUUID();
  private readonly held = new Map<string, HeldBot>();
  private fromEnvironment: EnvironmentBot[] = [];
  private unregistered = new Set<EnvironmentBot>();
  private renewing: Repeating | undefined;
  private expiry: NodeJS.Timeout | undefined;
  private isStopping = false;

  constructor(gateway: Gateway) {
    this.gateway = gateway;
  }

  async start(): Promise<void> {
    const { bus, config, log } = this.gateway.platform;
    this.fromEnvironment = await botsInEnvironment(config);
    this.unregistered = new Set(this.fromEnvironment);
    await bus.subscribe(channelChanged, ({ channel_id }) => this.held.get(channel_id)?.look());
    this.renewing = repeat({ name: 'Holding bots', everyMs: RENEW_MS, atOnce: true, log }, () =>
      this.renew(),
    );
  }

  /** Leaves the leases free, so that another gateway goes on at once. */
  async stop(): Promise<void> {
    this.isStopping = true;
    await this.renewing?.stop();
    clearTimeout(this.expiry);
    if (this.held.size === 0) return;
    const { platform } = this.gateway;
    await within(STOP_MS, Promise.all([...this.held.values()].map((bot) => bot.stop())));
    await releaseChannels(platform, this.holder).catch((err: unknown) =>
      platform.log.warn({ err }, "The bots' leases are left to expire"),
    );
  }

  private async renew(): Promise<void> {
    const { platform } = this.gateway;
    await this.register();
    const asked = performance.now();
    const channels = await holdChannels(
      platform,
      this.holder,
      this.fromEnvironment.map(({ token_hash }) => token_hash),
    );
    const left = LEASE_MS - MARGIN_MS - (performance.now() - asked);
    clearTimeout(this.expiry);
    this.expiry = setTimeout(() => this.held.forEach((bot) => void bot.stop()), left).unref();

    const revisions = new Map(channels.map(({ id, revision }) => [id, revision]));
    for (const [id, bot] of this.held) {
      if (revisions.get(id) !== bot.channel.revision) void bot.stop();
      if (bot.hasStopped) this.held.delete(id);
    }
    if (this.isStopping || left <= 0) return;
    for (const channel of channels) {
      // One that is still closing is replaced at the next renewal.
      const bot = this.held.get(channel.id);
      if (bot) bot.renewed(channel);
      else this.held.set(channel.id, new HeldBot(this.gateway, channel));
    }
  }

  /** It waits for the migration, which makes the first tenant. */
  private async register(): Promise<void> {
    const { platform } = this.gateway;
    for (const bot of this.unregistered) {
      await registerBot(platform, bot).catch((err: unknown) => {
        if (!isUniqueViolation(err)) throw err;
        platform.log.error(
          `The ${bot.kind} token of the environment is not used, since another tenant's bot has it`,
        );
      });
      this.unregistered.delete(bot);
    }
  }
}
