import { setTimeout as sleep } from 'node:timers/promises';
import { DAY, startClocked } from '../../kit/clocked.ts';
import { runSql } from '../../kit/servers/index.ts';
import { launchRookery } from '../contenders/rookery.ts';
import { addAgents } from '../many-agents.ts';
import { processorSeconds, secondsSince } from '../processor.ts';
import type { Bench, Scenario } from '../scenario.ts';
import { percentile } from '../statistics.ts';
import { table } from '../table.ts';

const FULL = { agents: 10_000, seconds: 60 };
const QUICK = { agents: 1000, seconds: 6 };

export const idle: Scenario<'single'> = {
  name: 'idle',
  contenders: ['single'],

  async run(bench) {
    const size = bench.options.quick ? QUICK : FULL;
    console.error(`Idle: ${size.agents} agents`);
    const rows = [...(await colony(bench, size)), ...(await backoffDay(bench))];
    const method = `Idle agents: ${size.agents} that are never proactive, over one round of ${size.seconds}-second beats.`;
    return `${method}\n\n${table([['What', 'measured'], ...rows])}`;
  },
};

async function colony(bench: Bench, { agents, seconds }: typeof FULL): Promise<string[][]> {
  await using rookery = await launchRookery(bench, { mode: 'single', agents: 0 });
  const sql = (text: string) => runSql(rookery.env.DATABASE_URL!, text);
  await addAgents(rookery.api, sql, 'sleeper', agents, {
    proactive: 'never',
    heartbeat_interval_seconds: seconds,
  });
  await bench.model.call('takeTally');

  const node = [rookery.instanceOf('all').process.child.pid!];
  const postgres = async () =>
    (await sql('SELECT pid FROM pg_stat_activity')).map(({ pid }) => pid as number);
  const before = processorSeconds([...node, ...(await postgres())]);
  const windowMs = seconds * 1000 + 2000;
  await sleep(windowMs);
  const share = (pids: number[]) =>
    `${((secondsSince(before, pids) * 100_000) / windowMs).toFixed(1)}%`;
  const shares = [share(node), share(await postgres())];

  const beats = await sql('SELECT late_ms FROM heartbeats WHERE last_beat_at IS NOT NULL');
  if (beats.length !== agents) throw new Error(`${beats.length} of ${agents} agents had a beat.`);
  rookery.checkLog();
  return [
    ['Model calls', String((await bench.model.call('takeTally')).calls)],
    ['Share of one core, Rookery', shares[0]!],
    ['Share of one core, Postgres', shares[1]!],
    [
      'Lateness in ms, 99th percentile',
      String(
        percentile(
          beats.map((beat) => beat.late_ms),
          99,
        ),
      ),
    ],
  ];
}

async function backoffDay({ postgres }: Bench): Promise<string[][]> {
  const rows = [];
  for (const proactive of ['backoff', 'always']) {
    await using rig = await startClocked({ server: postgres });
    await rig.agent('muser', { heartbeat_interval_seconds: 600, proactive });
    await rig.travel(DAY);
    rows.push([
      `Calls in a simulated day of 600-second beats, ${proactive}`,
      String(rig.model.requests.length),
    ]);
  }
  return rows;
}
