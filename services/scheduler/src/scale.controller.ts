import { Controller, Get, Headers, Inject, type OnModuleInit } from '@nestjs/common';
import { RookeryError } from '@rookery/contracts';
import { explain, measureBacklog, measureDemand, type Demand } from '@rookery/core';
import { observe, within, type Platform } from '@rookery/platform';
import { PLATFORM } from '@rookery/platform/service';

const WAITS = ['approval', 'budget', 'provider', 'delegate'];

/** A connection that hangs must not hold up every later caller. */
const PATIENCE_MS = 8000;

/** A measurement that took this long is worth keeping for a while. */
const SLOW_MS = 250;

/**
 * Callers that come while a measurement runs share it. A slow one is kept four times as long as it
 * took, so that however often it is asked for, it takes a fifth of one connection.
 */
function shared<T>(platform: Platform, measure: () => Promise<T>): () => Promise<T> {
  let latest: Promise<T> | undefined;
  let keptUntil = 0;
  const now = (): number => platform.now().getTime();
  async function run(): Promise<T> {
    const started = performance.now();
    keptUntil = Infinity;
    const measuring = measure();
    try {
      if (!(await within(PATIENCE_MS, measuring)))
        throw new RookeryError('unavailable', 'The database does not answer.');
      const took = performance.now() - started;
      keptUntil = took < SLOW_MS ? 0 : now() + 4 * took;
      return await measuring;
    } catch (error) {
      keptUntil = 0;
      throw error;
    }
  }
  return () => (latest && now() < keptUntil ? latest : (latest = run()));
}

/** Tells an autoscaler, and Prometheus, how much work there is. */
@Controller()
export class ScaleController implements OnModuleInit {
  private readonly demand: () => Promise<Demand>;

  constructor(@Inject(PLATFORM) private readonly platform: Platform) {
    this.demand = shared(platform, () => measureDemand(platform));
  }

  /** It needs no token, so it does not answer what has come through a proxy. */
  @Get('scale')
  async scale(@Headers('x-forwarded-for') forwarded?: string): Promise<Demand> {
    if (forwarded) throw new RookeryError('not_found', '/scale is only for the private network.');
    // An error keeps the autoscaler where it is. A zero would send every worker away.
    return this.demand().catch((error: unknown) => {
      throw explain(error);
    });
  }

  onModuleInit(): void {
    const backlog = shared(this.platform, () => measureBacklog(this.platform));
    observe(
      'rookery_demand_turns',
      'Turns that want a worker, as /scale counts them.',
      async () => {
        const { demand, ...parts } = await this.demand();
        return Object.entries(parts).map(([part, amount]) => [amount, { part }]);
      },
    );
    observe('rookery_waiting_turns', 'Parked turns, by what they wait for.', async () => {
      const { waiting } = await backlog();
      return WAITS.map((reason) => [waiting[reason] ?? 0, { reason }]);
    });
    observe(
      'rookery_oldest_queued_turn_seconds',
      'Age of the oldest turn that could run and has not begun.',
      async () => (await backlog()).oldest_queued_seconds,
    );
    observe(
      'rookery_timetable_lateness_seconds',
      'How overdue the next heartbeat or schedule is.',
      async () => (await backlog()).lateness_seconds,
    );
    observe(
      'rookery_pending_requests',
      'Requests that wait for a person.',
      async () => (await backlog()).pending_requests,
    );
  }
}
