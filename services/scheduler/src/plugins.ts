import {
  Inject,
  Injectable,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import { pluginsChanged } from '@rookery/contracts';
import {
  announceInUse,
  applyPlugins,
  catalogOf,
  outside,
  RENEW_SERVICES_MS,
  ServiceKeeper,
} from '@rookery/core/plugins';
import { coalesce, repeat, within, type Platform, type Repeating } from '@rookery/platform';
import { PLATFORM } from '@rookery/platform/service';

const APPLY_MS = 1500;
/** In case a runner has missed a change, or a turn that began before it has loaded a plugin again. */
const ANNOUNCE_MS = 60_000;

/** Loads plugins when they change, and keeps their background services running. */
@Injectable()
export class Plugins implements OnApplicationBootstrap, OnModuleDestroy {
  private loops: Repeating[] = [];
  private leave: (() => void) | undefined;

  constructor(@Inject(PLATFORM) private readonly platform: Platform) {}

  async onApplicationBootstrap(): Promise<void> {
    const { platform } = this;
    const { bus, log } = platform;
    const services = new ServiceKeeper(platform);
    this.leave = await bus.subscribe(
      pluginsChanged,
      coalesce(log, 'Applying plugins', () => this.apply()),
    );
    this.loops = [
      repeat({ name: 'Applying plugins', everyMs: APPLY_MS, log }, () => this.apply()),
      repeat({ name: "Running plugins' services", everyMs: RENEW_SERVICES_MS, log }, () =>
        services.renew(),
      ),
      repeat({ name: 'Naming the plugins in use', everyMs: ANNOUNCE_MS, log }, async () =>
        announceInUse(platform, await catalogOf(outside(platform))),
      ),
    ];
  }

  /** A plugin that hangs as it loads is not waited for. The next scheduler loads it again. */
  async onModuleDestroy(): Promise<void> {
    this.leave?.();
    await within(2000, Promise.all(this.loops.map((loop) => loop.stop())));
  }

  private async apply(): Promise<void> {
    const lease = await this.platform.locks.acquire('plugins');
    if (lease) await applyPlugins(this.platform).finally(() => lease.release());
  }
}
