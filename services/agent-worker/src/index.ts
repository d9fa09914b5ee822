import { Inject, Module, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { OPERATIONS, Toolbox, TurnWorker } from '@rookery/core';
import { stopLocalPlugins } from '@rookery/core/plugins';
import type { Platform } from '@rookery/platform';
import { PLATFORM } from '@rookery/platform/service';

@Module({})
export class AgentWorkerModule implements OnApplicationBootstrap, OnModuleDestroy {
  private worker: TurnWorker | undefined;

  constructor(@Inject(PLATFORM) private readonly platform: Platform) {}

  async onApplicationBootstrap(): Promise<void> {
    this.worker = new TurnWorker(this.platform, Toolbox.builtIn(OPERATIONS));
    await this.worker.start();
  }

  /** The first phase of a shutdown, so that in one process turns stop before their runner does. */
  async onModuleDestroy(): Promise<void> {
    await this.worker?.stop();
  }

  onApplicationShutdown(): Promise<void> {
    return stopLocalPlugins(this.platform);
  }
}
