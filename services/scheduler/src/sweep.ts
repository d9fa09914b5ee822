import {
  Inject,
  Injectable,
  type OnApplicationBootstrap,
  type OnModuleDestroy,
} from '@nestjs/common';
import {
  chargeLostCalls,
  endLongWaits,
  endLostRuns,
  expirePairings,
  forgetEndedLogins,
  forgetOldKeys,
  numberAllEvents,
  OrphanedTurns,
  pruneOldRecords,
  redispatchTasks,
  requeueTurns,
  resendCancels,
  restartGates,
  resumeProviderWaits,
  returnLapsedClaims,
  serveAllWaiters,
  withdrawSolvedNotices,
} from '@rookery/core';
import { repeat, type Platform, type Repeating } from '@rookery/platform';
import { PLATFORM } from '@rookery/platform/service';

const SWEEP_MS = 2000;

/** Repairs what a lost hint or a dead process left behind. Any number of schedulers may sweep. */
@Injectable()
export class Sweep implements OnApplicationBootstrap, OnModuleDestroy {
  private loops: Repeating[] = [];

  constructor(@Inject(PLATFORM) private readonly platform: Platform) {}

  onApplicationBootstrap(): void {
    const { platform } = this;
    const orphans = new OrphanedTurns(platform);
    const jobs: [name: string, everyMs: number, work: (platform: Platform) => Promise<void>][] = [
      ['Recovering turns', SWEEP_MS, () => orphans.recover()],
      ['Queueing turns', SWEEP_MS, requeueTurns],
      ['Looking for ready tasks', SWEEP_MS, redispatchTasks],
      ['Looking for idle gates', SWEEP_MS, restartGates],
      ['Cancelling calls', SWEEP_MS, resendCancels],
      ['Charging lost calls', SWEEP_MS, chargeLostCalls],
      ['Looking at budgets', SWEEP_MS, serveAllWaiters],
      ['Trying providers again', SWEEP_MS, () => resumeProviderWaits(platform)],
      ['Ending long waits', SWEEP_MS, endLongWaits],
      ['Returning lapsed claims', SWEEP_MS, returnLapsedClaims],
      ['Ending lost runs', 10_000, endLostRuns],
      ['Withdrawing notices', 10_000, withdrawSolvedNotices],
      ['Numbering events', 10_000, numberAllEvents],
      ['Expiring pairings', 10_000, expirePairings],
      ['Forgetting ended logins', 600_000, forgetEndedLogins],
      ['Forgetting idempotency keys', 600_000, forgetOldKeys],
      ['Pruning old records', 300_000, pruneOldRecords],
    ];
    this.loops = jobs.map(([name, everyMs, work]) =>
      repeat({ name, everyMs, log: platform.log }, () => work(platform)),
    );
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.loops.map((loop) => loop.stop()));
  }
}
