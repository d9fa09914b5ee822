import type { Rookery } from '../kit/rookery.ts';
import { runSql } from '../kit/servers/index.ts';

export const CROWD = { projects: 5, agents: 1000, tasks: 10_000, epics: 100, turns: 20_000 };

const SOUL = `name: crowd
intent: Stand in a crowd
purpose: Wait.
goals: [Keep still]
proactive: never
heartbeat_interval_seconds: 3600`;

const STATUS = `(ARRAY['planned', 'pending', 'in_progress', 'blocked', 'review_pending', 'completed',
                       'completed', 'completed', 'failed', 'cancelled'])[1 + n / ${CROWD.epics} % 10]`;

/** The id of the nth of a kind, so that rows can name each other without a join. */
const id = (kind: string, n = 'n') => `md5('${kind}' || (${n}))::uuid`;

/**
 * Fills a Rookery by SQL with a month of made-up work, and returns the dashboard's pages for it.
 * All work is paused, so that nothing starts on the open tasks.
 */
export async function crowd({ api, env }: Rookery, size = CROWD): Promise<Record<string, string>> {
  const { projects, agents, tasks, epics, turns } = size;
  const sql = (text: string) => runSql(env.DATABASE_URL!, text);
  await api.pauseWork();
  for (let n = 0; n < projects; n += 1) await api.createProject({ name: `team-${n}` });
  const soul = await api.saveSoul({ yaml: SOUL });
  const each = (count: number) =>
    `FROM generate_series(0, ${count - 1}) n JOIN projects p ON p.name = 'team-' || n % ${projects}`;
  const agent = id('agent', `n % ${agents}`);
  const ago = (count: number) => `now() - interval '30 days' * n / ${count}`;

  await sql(`
    INSERT INTO agents (id, tenant_id, project_id, soul_id, name)
    SELECT ${agent}, tenant_id, p.id, '${soul.id}', 'agent-' || n ${each(agents)};

    INSERT INTO tasks (id, tenant_id, project_id, type, title, status, created_by, started_at, result, progress_percent, lineage, depends_on)
    SELECT ${id('task')}, tenant_id, p.id, 'epic', 'Epic ' || n, 'in_progress', 'owner', now(),
           '{"total": 99, "completed": 30}', 50, '{}', '{}' ${each(epics)};

    INSERT INTO tasks (id, tenant_id, project_id, title, description, status, created_by, parent_task_id,
                       lineage, depends_on, assigned_to, created_at, ended_at)
    SELECT ${id('task')}, tenant_id, p.id, 'Task ' || n || ': check the figures of the quarter',
           repeat('Say what done looks like. ', 20), ${STATUS}::task_status, 'owner',
           ${id('task', `n % ${epics}`)}, ARRAY[${id('task', `n % ${epics}`)}],
           CASE WHEN n >= 11 * ${epics} THEN ARRAY[${id('task', `n - 10 * ${epics}`)}] ELSE '{}' END,
           ${agent}, ${ago(tasks)}, CASE WHEN ${STATUS} IN ('completed', 'failed', 'cancelled') THEN now() END
    ${each(tasks)} WHERE n >= ${epics};

    INSERT INTO submissions (id, tenant_id, task_id, attempt, agent_id, status, summary, observed)
    SELECT id, tenant_id, id, 1, assigned_to, 'in_review', 'The figures are right.',
           '{"commands": [{"command": "npm test", "exit_code": 0}], "changed_files": [],
             "unknown_outcomes": [], "suspected_injections": [], "submitted_elsewhere": false,
             "external": false, "omitted": 0}'
    FROM tasks WHERE status = 'review_pending';

    INSERT INTO requests (id, tenant_id, project_id, kind, title, details, task_id, agent_id, created_at)
    SELECT id, tenant_id, project_id, 'review', title, jsonb_build_object('submission_id', id), id, assigned_to, created_at
    FROM tasks WHERE status = 'review_pending';

    INSERT INTO threads (id, tenant_id, project_id, agent_id, kind, address, key)
    SELECT ${id('thread')}, tenant_id, p.id, ${agent}, 'main', 'main', 'main' ${each(agents)};

    INSERT INTO turns (id, tenant_id, project_id, agent_id, thread_id, cause, input, priority, status,
                       response, created_at, started_at, ended_at)
    SELECT ${id('turn')}, tenant_id, p.id, ${agent}, ${id('thread', `n % ${agents}`)}, 'heartbeat', 'A beat.', 1,
           'completed', 'All is quiet.', ${ago(turns)}, ${ago(turns)}, ${ago(turns)} ${each(turns)};

    INSERT INTO model_calls (id, tenant_id, project_id, agent_id, thread_id, turn_id, epoch, model, status,
                             reserved_tokens, cost_micros, input_tokens, output_tokens, cache_read_tokens, created_at)
    SELECT gen_random_uuid(), tenant_id, project_id, agent_id, thread_id, id, 1, 'anthropic/scripted', 'settled',
           0, 900, 300, 80, 4000, created_at FROM turns;

    INSERT INTO bulletin_posts (id, tenant_id, project_id, author, channel, title, body, tags, created_at)
    SELECT gen_random_uuid(), tenant_id, p.id, 'owner', 'general', 'Post ' || n, 'Some **news**.', '{}', ${ago(agents)} ${each(agents)};

    INSERT INTO messages (id, tenant_id, project_id, "from", "to", type, content, created_at)
    SELECT ${id('message')}, tenant_id, p.id, 'user', 'agent-' || n % ${agents}, 'notification', 'Some **news**.', ${ago(tasks)} ${each(tasks)};

    INSERT INTO deliveries (id, tenant_id, message_id, agent_id)
    SELECT gen_random_uuid(), tenant_id, ${id('message')}, ${agent} ${each(tasks)};

    INSERT INTO schedules (id, tenant_id, project_id, agent_id, thread_id, name, text, cron, timezone, next_at, created_by)
    SELECT gen_random_uuid(), tenant_id, p.id, ${agent}, ${id('thread')}, 'daily', 'Look around.', '0 9 * * *',
           'Europe/Berlin', now() + interval '1 day', 'owner' ${each(agents)};

    INSERT INTO audit_entries (id, tenant_id, actor_kind, actor, operation, outcome, target, created_at)
    SELECT gen_random_uuid(), tenant_id, 'person', 'owner', 'create_task', 'done', id, created_at FROM tasks;

    ANALYZE`);
  // Saving the soul again gives its agents their heartbeats.
  await api.saveSoul({ yaml: SOUL });

  for (let n = 0; n < 50; n += 1) {
    const project = `team-${n % projects}`;
    const team = await api.createTeam({ name: `Team ${n}`, project });
    await api.setTeamMember({ id: team.id, agent: `agent-${n}` });
    await api.createLink({ source: `agent-${n}`, target: `agent-${n + projects}`, project });
    const goal = await api.createGoal({ type: 'mission', title: `Goal ${n}`, project });
    await sql(
      `UPDATE tasks SET goal_id = '${goal.id}' WHERE parent_task_id = ${id('task', `${n}`)}`,
    );
  }

  const [one] = await sql(`SELECT ${id('agent', '0')} AS agent, ${id('task', '0')} AS epic,
    ${id('task', `4 * ${epics}`)} AS task, ${id('thread', '0')} AS thread, ${id('turn', '0')} AS turn`);
  const plain = [
    'messages',
    'agents',
    'teams',
    'teams/reporting?in=team-0',
    'teams/links',
    'goals',
    'tasks',
    'epics',
    'files',
    'bulletin',
    'activity',
    'activity/heartbeats',
    'activity/usage',
    'activity/budgets',
    'souls',
    'souls/crowd',
    'schedules',
    'trash',
    'settings',
    'settings/projects',
    'settings/members',
    'settings/logins',
    'settings/tokens',
    'settings/audit',
  ];
  return {
    inbox: '/',
    chat: `/chat/${one.agent}`,
    'an agent': `/agents/${one.agent}`,
    'a thread': `/threads/${one.thread}`,
    'a turn': `/turns/${one.turn}`,
    'a task': `/tasks/${one.task}`,
    'an epic of 99': `/tasks/${one.epic}`,
    ...Object.fromEntries(plain.map((path) => [path, `/${path}`])),
  };
}
