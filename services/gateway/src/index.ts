import { Inject, Module, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { ApiModule } from '@rookery/api';
import { EventFeed, TurnWatcher } from '@rookery/core';
import { stopLocalPlugins } from '@rookery/core/plugins';
import type { Platform } from '@rookery/platform';
import { PLATFORM } from '@rookery/platform/service';
import type { FastifyInstance } from 'fastify';
import { Bots } from './channels/bots.ts';
import { addWebhooks } from './channels/webhooks.ts';
import { InFlight, type Gateway } from './gateway.ts';
import { addMcpRoutes } from './mcp/routes.ts';
import { addOpenAiRoutes } from './openai/routes.ts';
import { addPluginRoutes } from './plugins/routes.ts';
import { Sockets } from './socket/sockets.ts';

/** The way in for programs and chat services. */
@Module({ imports: [ApiModule] })
export class GatewayModule implements OnModuleInit, OnModuleDestroy {
  private readonly gateway: Gateway;
  private readonly sockets: Sockets;
  private readonly bots: Bots;

  constructor(
    @Inject(PLATFORM) platform: Platform,
    @Inject(EventFeed) feed: EventFeed,
    @Inject(HttpAdapterHost) private readonly host: HttpAdapterHost,
  ) {
    this.gateway = { platform, feed, watcher: new TurnWatcher(platform), inFlight: new InFlight() };
    this.sockets = new Sockets(this.gateway);
    this.bots = new Bots(this.gateway);
  }

  async onModuleInit(): Promise<void> {
    const { gateway } = this;
    const app = this.host.httpAdapter.getInstance<FastifyInstance>();
    await Promise.all([gateway.watcher.start(), this.bots.start()]);
    this.sockets.attach(app);
    for (const add of [addMcpRoutes, addOpenAiRoutes, addWebhooks, addPluginRoutes]) {
      await app.register((scope, _, done) => {
        add(scope, gateway);
        done();
      });
    }
  }

  /** Whoever waits for a turn gets a while longer. The turn itself goes on in any case. */
  async onModuleDestroy(): Promise<void> {
    const { platform, watcher, inFlight } = this.gateway;
    await Promise.all([
      this.bots.stop(),
      inFlight.end(platform.config.ROOKERY_DRAIN_SECONDS * 1000),
    ]);
    watcher.waiters.close();
    await inFlight.end(1000);
    await this.sockets.close();
  }

  onApplicationShutdown(): Promise<void> {
    return stopLocalPlugins(this.gateway.platform);
  }
}
