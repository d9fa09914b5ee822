import { connectRelay } from '../../kit/relay.ts';
import { startRookery } from '../../kit/rookery.ts';
import { runSql } from '../../kit/servers/index.ts';
import { pushVault } from '../../knowledge/rig.ts';
import type { Scenario } from '../scenario.ts';
import { forgetStatements, readStatements, statementTable } from '../statements.ts';
import { median, percentile } from '../statistics.ts';
import { table } from '../table.ts';

const AGENTS = 20;

export const sessionContext: Scenario<'single'> = {
  name: 'session-context',
  contenders: ['single'],

  async run({ options, postgres }) {
    const [messages, tasks, asked] = options.quick ? [5000, 500, 50] : [100_000, 10_000, 500];
    console.error(`Session context: ${messages} messages and ${tasks} tasks`);
    await using stack = new AsyncDisposableStack();
    const rookery = await startRookery({
      database: postgres,
      env: { ROOKERY_RATE_LIMIT_RPM: '0' },
    });
    stack.defer(rookery.stop);
    const { call, client } = await connectRelay({ api: rookery.api, rookery });

    await pushVault(rookery.api, { 'guides/api.md': 'Routes are plural. '.repeat(200) });
    await call('register_profile', {
      slug: 'work',
      name: 'Work',
      soul_keys: ['fact-1'],
      vault_paths: ['guides/*.md'],
    });
    const names = Array.from({ length: AGENTS }, (_, n) => `agent-${n}`);
    for (const name of names) await call('register_agent', { name, profile_slug: 'work' });
    for (let n = 0; n < 200; n += 1)
      await call('set_memory', { key: `fact-${n}`, value: 'It holds. '.repeat(20) });
    const { goal: mission } = await call('create_goal', { type: 'mission', title: 'Ship' });
    for (let n = 0; n < 20; n += 1) {
      await call('create_goal', {
        type: 'project_goal',
        title: `Part ${n}`,
        parent_goal_id: mission.id,
      });
      await call('create_conversation', { as: names[n], title: `Topic ${n}`, members: names });
    }

    async function measure(title: string, ask: (n: number) => Promise<unknown>) {
      const times: number[] = [];
      let largest = 0;
      for (let n = -50; n < asked; n += 1) {
        const started = performance.now();
        const answer = await ask(n + 50);
        if (n >= 0) times.push(performance.now() - started);
        largest = Math.max(largest, Buffer.byteLength(JSON.stringify(answer)));
      }
      return { title, times, largest };
    }
    const contextOf = (as: string) => call('get_session_context', { as });
    const empty = await measure('any agent, with no mail or tasks', (n) =>
      contextOf(names[n % AGENTS]!),
    );
    await runSql(rookery.env.DATABASE_URL!, fill(messages, tasks));
    // As autovacuum would within a minute.
    await runSql(rookery.env.DATABASE_URL!, 'VACUUM ANALYZE');
    const { unread_count, pending_tasks } = await contextOf('agent-0');
    if (unread_count !== 1000 || !pending_tasks.more)
      throw new Error('The project was not filled.');

    if (options.statements) await forgetStatements(postgres);
    const results = [
      await measure('ping', () => client.ping()),
      empty,
      await measure('an agent that keeps up', (n) => contextOf(names[1 + (n % (AGENTS - 1))]!)),
      await measure('one with half of all mail unread', () => contextOf('agent-0')),
    ];
    const rows = results.map(({ title, times, largest }) => [
      title,
      ...[median(times), percentile(times, 95), percentile(times, 99)].map((ms) => ms.toFixed(1)),
      `${(median(times) / median(empty.times)).toFixed(2)}x`,
      (largest / 1024).toFixed(0),
    ]);
    return [
      `get_session_context with ${messages} messages and ${tasks} tasks in the project; ${asked} calls each, by the official MCP client.`,
      table([['For', 'median ms', '95th', '99th', 'against empty', 'largest KiB'], ...rows]),
      ...(options.statements
        ? [
            statementTable(
              await readStatements(postgres, rookery.env.DATABASE_URL!),
              2 * (asked + 50),
            ),
          ]
        : []),
    ].join('\n\n');
  },
};

/**
 * Straight into the tables. Half of the mail is unread by agent-0, a tenth of the rest is unread,
 * and a quarter is in conversations. Of the tasks 30% are on offer, and 10% in progress.
 */
function fill(messages: number, tasks: number): string {
  const pick = (rows: string, index: string) =>
    `(SELECT array_agg(id ORDER BY created_at) FROM ${rows})[1 + ${index}]`;
  const agent = (index: string) => pick(`agents WHERE name LIKE 'agent-%'`, index);
  return `
    WITH made AS (
      SELECT n, gen_random_uuid() AS id, p.tenant_id, p.id AS project_id, now() - n * interval '1 second' AS at,
             ('P' || n % 7 % 4)::priority AS priority,
             CASE WHEN n % 8 < 2 THEN ${pick('conversations', 'n / 8 % 20')} END AS conversation_id
      FROM generate_series(1, ${messages}) n, projects p
    ), stored AS (
      INSERT INTO messages (id, tenant_id, project_id, "from", "to", type, content, priority, conversation_id, created_at)
      SELECT id, tenant_id, project_id, 'agent-1', 'someone', 'notification', repeat('Some words. ', 40), priority, conversation_id, at
      FROM made
    )
    INSERT INTO deliveries (id, tenant_id, message_id, agent_id, priority, conversation_id, delivered_at, read_at)
    SELECT gen_random_uuid(), tenant_id, id, ${agent(`CASE WHEN n % 2 = 0 THEN 0 ELSE 1 + n % ${AGENTS - 1} END`)},
           priority, conversation_id, at, CASE WHEN n % 2 = 1 AND n > ${messages / 10} THEN at END
    FROM made;

    INSERT INTO tasks (id, tenant_id, project_id, title, description, status, priority, lineage, depends_on, suggested_soul,
                       assigned_to, created_by, created_by_agent_id, goal_id, offered_at, ended_at, created_at)
    SELECT gen_random_uuid(), p.tenant_id, p.id, 'Task ' || n, repeat('What to do. ', 60),
           (CASE WHEN n % 10 < 3 THEN 'pending' WHEN n % 10 = 3 THEN 'in_progress' ELSE 'completed' END)::task_status,
           ('P' || n % 7 % 4)::priority, '{}', '{}', 'work', CASE WHEN n % 10 >= 3 THEN ${agent(`n / 10 % ${AGENTS}`)} END,
           'agent', ${agent(`n / 7 % ${AGENTS}`)}, ${pick(`goals WHERE type = 'project_goal'`, 'n / 3 % 20')},
           CASE WHEN n % 10 < 3 THEN now() END, CASE WHEN n % 10 > 3 THEN now() END, now() - n * interval '1 second'
    FROM generate_series(1, ${tasks}) n, projects p`;
}
