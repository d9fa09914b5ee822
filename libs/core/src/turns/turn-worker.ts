import { turnCancelled } from '@rookery/contracts';
import { observe, within, type Platform } from '@rookery/platform';
import { transact } from '../operations/transaction.ts';
import { catalogAt, outside } from '../plugins/catalog.ts';
import { TurnPlugins } from '../plugins/turn/turn-plugins.ts';
import { resumeBadKeyWaits } from '../providers/holds.ts';
import { TenantModels } from '../providers/tenant-models.ts';
import { observedTurn } from '../telemetry/turn.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import { claimTurn, type ClaimedTurn } from './claim.ts';
import { Superseded } from './journal.ts';
import { releaseTurn } from './release.ts';
import { runTurn } from './run-turn.ts';
import { queueNextTurns } from './runnable.ts';

/** How long turns get to hand themselves over, once their model calls have been ended. */
const HAND_OVER_MS = 3000;

export function threadLock(threadId: string): string {
  return `thread:${threadId}`;
}

interface Stops {
  abort: AbortController;
  yielding: AbortController;
}

/** Takes jobs from the queue and runs their turns. Any number of these may run anywhere. */
export class TurnWorker {
  private readonly platform: Platform;
  private readonly models: TenantModels;
  private readonly toolbox: Toolbox;
  private readonly running = new Map<string, Stops>();
  private stopping = false;
  private stopConsuming: (() => Promise<void>) | undefined;

  constructor(platform: Platform, toolbox: Toolbox) {
    this.platform = platform;
    this.models = new TenantModels(platform);
    this.toolbox = toolbox;
  }

  async start(): Promise<void> {
    const { bus, queue, config, log } = this.platform;
    await this.models.for([]).models.warm();
    resumeBadKeyWaits(this.platform).catch((err: unknown) =>
      log.debug({ err }, 'Turns that wait for a provider keep their times'),
    );
    await bus.subscribe(turnCancelled, ({ turn_id }) => halt(this.running.get(turn_id)));
    observe(
      'rookery_worker_slots',
      'Turns that this worker may run at once.',
      () => config.ROOKERY_WORKER_SLOTS,
    );
    observe('rookery_worker_turns', 'Turns that this worker is running.', () => this.running.size);
    this.stopConsuming = queue.consume(config.ROOKERY_WORKER_SLOTS, (id) => this.runThread(id));
  }

  /** Puts running turns back in the queue, to go on elsewhere from their last stored step. */
  async stop(): Promise<void> {
    this.stopping = true;
    const drained = this.stopConsuming?.();
    for (const { yielding } of this.running.values()) yielding.abort();
    // A model call that has not finished by then is asked for again.
    if (await within(this.platform.config.ROOKERY_DRAIN_SECONDS * 1000, drained)) return;
    for (const stops of this.running.values()) halt(stops);
    await within(HAND_OVER_MS, drained);
  }

  private async runThread(threadId: string): Promise<void> {
    const { locks, log } = this.platform;
    try {
      const lease = await locks.acquire(threadLock(threadId));
      if (!lease) return;
      let agent;
      try {
        const claim = await claimTurn(this.platform, threadId);
        agent = claim.agent;
        if (claim.turn) await this.run(claim.turn);
      } finally {
        await lease.release();
      }
      if (agent) await queueNextTurns(this.platform, agent);
    } catch (err) {
      log.error({ err, thread_id: threadId }, 'A turn was interrupted; the sweep will resume it');
    }
  }

  private async run(turn: ClaimedTurn): Promise<void> {
    const { platform, models, toolbox } = this;
    const stops = { abort: new AbortController(), yielding: new AbortController() };
    if (this.stopping) stops.yielding.abort();
    this.running.set(turn.id, stops);
    try {
      const signals = { abort: stops.abort.signal, yielding: stops.yielding.signal };
      const catalog = await catalogAt(outside(platform), turn.plugin_revision);
      const plugins = new TurnPlugins(platform, catalog, turn);
      const access = models.for(turn.keys, plugins.active);
      await observedTurn(turn, () =>
        runTurn({ platform, toolbox, turn, plugins, ...access, ...signals }),
      );
    } catch (error) {
      const stopped = stops.yielding.signal.aborted;
      // Calls that run beside the one that threw must not go on without the lock.
      halt(stops);
      if (this.stopping) await this.handOver(turn);
      else if (!stopped && !(error instanceof Superseded)) throw error;
    } finally {
      if (this.running.get(turn.id) === stops) this.running.delete(turn.id);
    }
  }

  private async handOver(turn: ClaimedTurn): Promise<void> {
    try {
      await transact(this.platform, turn.tenant_id, (tx) =>
        releaseTurn(tx, turn, { status: 'queued' }),
      );
    } catch (error) {
      if (!(error instanceof Superseded)) throw error;
    }
  }
}

function halt(stops: Stops | undefined): void {
  stops?.yielding.abort();
  stops?.abort.abort();
}
