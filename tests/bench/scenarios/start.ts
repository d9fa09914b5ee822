import { setTimeout as sleep } from 'node:timers/promises';
import { startRookery } from '../../kit/rookery.ts';
import { residentMiB } from '../resident.ts';
import type { Scenario } from '../scenario.ts';
import { median } from '../statistics.ts';
import { table } from '../table.ts';

const FULL = { starts: 5, idleSeconds: 60 };
const QUICK = { starts: 1, idleSeconds: 5 };

export const start: Scenario<'single'> = {
  name: 'start',
  contenders: ['single'],

  async run({ options }) {
    const { starts, idleSeconds } = options.quick ? QUICK : FULL;
    console.error(`Start: ${starts + 1} times`);
    await using stack = new AsyncDisposableStack();
    const [first, rookery] = await timed(() => startRookery({ database: 'embedded' }));
    stack.defer(rookery.stop);
    const later = [];
    for (let n = 0; n < starts; n += 1) {
      await rookery.instanceOf('all').process.kill();
      later.push((await timed(() => rookery.launch('all')))[0]);
    }
    const pid = rookery.instanceOf('all').process.child.pid!;
    const ready = residentMiB(pid, 'VmRSS');
    await sleep(idleSeconds * 1000);

    const rows = [
      ['What', 'measured'],
      ['Seconds, in a new home', first.toFixed(2)],
      [`Seconds, median of ${starts} later starts`, median(later).toFixed(2)],
      ['Resident MiB of the Node.js process when ready', ready],
      [`Resident MiB after ${idleSeconds} s of rest`, residentMiB(pid, 'VmRSS')],
    ];
    return `"rookery start" with its embedded Postgres, until /readyz answers.\n\n${table(rows)}`;
  },
};

async function timed<T>(work: () => Promise<T>): Promise<[seconds: number, result: T]> {
  const started = performance.now();
  const result = await work();
  return [(performance.now() - started) / 1000, result];
}
