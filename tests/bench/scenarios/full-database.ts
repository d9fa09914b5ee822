import { runSql } from '../../kit/servers/index.ts';
import { launchRookery, type BenchRookery } from '../contenders/rookery.ts';
import { CROWD, crowd } from '../crowd.ts';
import type { Bench, Scenario } from '../scenario.ts';
import { median } from '../statistics.ts';
import { table } from '../table.ts';
import { playRound } from '../workload.ts';

const FULL = { tasks: 100_000, turns: 170_000, rounds: 5, turnsEach: 5, samples: 50 };
const QUICK = { tasks: 10_000, turns: 17_000, rounds: 1, turnsEach: 2, samples: 10 };
/** Just enough to fill the first page of each list, so that both answers are of one size. */
const LITTLE = { ...CROWD, agents: 100, tasks: 1100, turns: 500 };
const PAGE = 50;
const AGENTS = 64;
const ENTRIES_A_TURN = 6;

const LISTS = [
  'tasks',
  'tasks?status=pending',
  'tasks?project=team-0',
  'turns',
  'turns?project=team-0',
  'requests',
  'agents',
  'messages',
  'activity/tokens',
  'audit',
];

export const fullDatabase: Scenario<'single'> = {
  name: 'full-database',
  contenders: ['single'],

  async run(bench) {
    const { tasks, turns, rounds, turnsEach, samples } = bench.options.quick ? QUICK : FULL;
    console.error(`Full database: ${tasks} tasks`);
    await using little = await filled(bench, LITTLE);
    await using full = await filled(bench, { ...CROWD, tasks, turns });

    /** The two take turns, and the first sample of each only warms up. */
    async function compare(
      title: string,
      count: number,
      sample: (rookery: BenchRookery, index: number) => Promise<number>,
    ): Promise<string[]> {
      const figures = new Map([little, full].map((rookery) => [rookery, [] as number[]]));
      for (let index = 0; index <= count; index += 1)
        for (const rookery of index % 2 ? [little, full] : [full, little])
          figures.get(rookery)!.push(await sample(rookery, index));
      const [a = 0, b = 0] = [...figures.values()].map((all) => median(all.slice(1)));
      return [title, a.toFixed(1), b.toFixed(1), (b / a).toFixed(2)];
    }

    const rows = [['Median', 'nearly empty', 'full', 'ratio']];
    for (const list of LISTS)
      rows.push(await compare(`GET /api/${list}, ms`, samples, (one) => timeList(one, list)));
    rows.push(
      await compare('Standard turns a second', rounds, async ({ takeTurn }, index) => {
        await runSql(bench.postgres, 'CHECKPOINT');
        const round = { name: `r${index}`, agents: AGENTS, turns: turnsEach };
        return (AGENTS * turnsEach) / (await playRound(round, takeTurn));
      }),
    );
    await bench.model.call('takeTally');
    for (const rookery of [little, full]) rookery.checkLog();

    const sizeOf = (size: { tasks: number; turns: number }) =>
      `${size.tasks} tasks and ${size.turns * ENTRIES_A_TURN} journal entries`;
    return `A database with ${sizeOf({ tasks, turns })}, against one with ${sizeOf(LITTLE)}.\n\n${table(rows)}`;
  },
};

async function filled(bench: Bench, size: typeof CROWD): Promise<BenchRookery> {
  await using stack = new AsyncDisposableStack();
  const rookery = stack.use(await launchRookery(bench, { mode: 'single', agents: AGENTS }));
  const sql = (text: string) => runSql(rookery.env.DATABASE_URL!, text);
  await crowd(rookery, size);
  await sql(`
    INSERT INTO journal_entries (tenant_id, thread_id, seq, turn_id, message, created_at)
    SELECT tenant_id, thread_id, row_number() OVER (PARTITION BY thread_id ORDER BY created_at, n), id,
           json_build_object('role', 'user', 'text', repeat(md5(id::text || n), 8)), created_at
    FROM turns, generate_series(1, ${ENTRIES_A_TURN}) n WHERE input = 'A beat.'`);
  await sql('VACUUM ANALYZE');
  for (let n = 0; n < size.projects; n += 1) await rookery.api.pauseWork({ project: `team-${n}` });
  await rookery.api.resumeWork();
  stack.move();
  return rookery;
}

async function timeList({ url, token }: BenchRookery, list: string): Promise<number> {
  const address = new URL(`${url}/api/${list}`);
  address.searchParams.set('limit', String(PAGE));
  const started = performance.now();
  const response = await fetch(address, { headers: { authorization: `Bearer ${token}` } });
  const text = await response.text();
  const ms = performance.now() - started;
  if (JSON.parse(text).items?.length === PAGE) return ms;
  throw new Error(`GET /api/${list} gave no full page: ${text.slice(0, 200)}`);
}
