import { setMaxListeners } from 'node:events';
import { messageOf } from '@rookery/contracts';
import {
  handleInput,
  inputLanes,
  nextInput,
  nextOutput,
  outputLanes,
} from '@rookery/core/channels';
import type { Rows } from '@rookery/platform/database';
import type { Gateway } from '../gateway.ts';
import { openBot } from './open-bot.ts';
import { Courier } from './courier.ts';
import { followEvents } from './follow.ts';
import { Lanes } from './lanes.ts';
import { healthReporter, listen } from './listen.ts';
import { pause } from './pause.ts';

const REOPEN_MS = 60_000;

/** All that runs for one bot while this gateway holds it: its connection, its inputs and its outbox. */
export class HeldBot {
  channel: Rows.Channel;
  hasStopped = false;
  private readonly stopping = new AbortController();
  private readonly stopped: Promise<void>;
  private lanes: Lanes[] = [];

  constructor(gateway: Gateway, channel: Rows.Channel) {
    this.channel = channel;
    // Each chat that waits for its turn listens.
    setMaxListeners(0, this.stopping.signal);
    this.stopped = this.run(gateway).finally(() => (this.hasStopped = true));
  }

  /** Also makes up for lost hints, and finds the messages whose pause is over. */
  renewed(channel: Rows.Channel): void {
    if (channel.revision === this.channel.revision) this.channel = channel;
    this.look();
  }

  look(): void {
    if (!this.stopping.signal.aborted) for (const lanes of this.lanes) lanes.look();
  }

  stop(): Promise<void> {
    this.stopping.abort();
    return this.stopped;
  }

  private async run(gateway: Gateway): Promise<void> {
    const { platform } = gateway;
    const { signal } = this.stopping;
    const current = (): Rows.Channel => this.channel;
    const report = healthReporter(platform, this.channel, signal);
    try {
      const opened = await openBot(platform, this.channel);
      const courier = new Courier(platform, this.channel, opened, signal);
      this.lanes = [
        new Lanes(platform.log, signal, {
          name: 'Handling a chat message',
          find: () => inputLanes(platform, current()),
          async step(lane) {
            const input = await nextInput(platform, current(), lane);
            if (input) await handleInput(platform, current(), opened.bot, input);
            return input !== null;
          },
        }),
        new Lanes(platform.log, signal, {
          name: 'Sending to a chat',
          find: () => outputLanes(platform, current()),
          async step(lane) {
            const output = await nextOutput(platform, current(), lane);
            return output !== null && courier.deliver(output);
          },
        }),
      ];
      this.look();
      await Promise.allSettled([
        listen(platform, current, opened.bot, report, signal),
        followEvents(gateway, current, opened.bot, signal),
      ]);
      await Promise.all(this.lanes.map((lanes) => lanes.idle()));
    } catch (error) {
      report({ problem: messageOf(error) });
      await pause(REOPEN_MS, signal);
    }
  }
}
