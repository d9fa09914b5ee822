import { RELAY_TOOLS } from '@rookery/core';
import { until } from '../kit/until.ts';
import { pendingRequest, withRelay, type SetUp } from './rig.ts';

const README =
  `whoami register_agent get_session_context list_agents sleep_agent deactivate_agent delete_agent
  send_message get_inbox get_thread mark_read create_conversation get_conversation_messages
  invite_to_conversation leave_conversation archive_conversation list_conversations
  set_memory get_memory search_memory list_memories delete_memory resolve_conflict query_context
  create_goal update_goal list_goals get_goal get_goal_cascade dispatch_task claim_task start_task
  complete_task block_task cancel_task get_task list_tasks archive_tasks create_board list_boards
  archive_board delete_board register_profile get_profile list_profiles find_profiles create_org
  list_orgs create_team list_teams add_team_member remove_team_member get_team_inbox
  add_notify_channel register_vault search_vault get_vault_doc list_vault_docs`.split(/\s+/);

export function everyToolTests(setUp: SetUp): void {
  const called = new Set<string>();

  /** `is` makes a call as ada, unless it names another, and checks the shape of the result. */
  async function session() {
    const tenant = await withRelay(await setUp());
    await tenant.api.updateProject({ id: 'default', review: 'none' });
    async function is(name: string, args: object, shape: object) {
      called.add(name);
      const result = await tenant.call(name, { as: 'ada', ...args });
      expect({ name, result }).toMatchObject({ name, result: shape });
      return result;
    }
    return { ...tenant, is };
  }

  test('an agent registers, sleeps, respawns with what came meanwhile, and leaves', async () => {
    const { is, api, refusal } = await session();
    const fields = {
      name: 'Ada',
      role: 'Builder',
      reports_to: 'cto',
      interest_tags: '["api"]',
      session_id: 's1',
      description: null,
    };

    const { agent } = await is('register_agent', fields, {
      agent: { name: 'ada', interest_tags: '["api"]', max_context_bytes: 16384 },
    });
    await is(
      'whoami',
      { salt: 'x' },
      { agent: 'ada', project: 'default', session_id: 's1', registered: true },
    );
    await is('sleep_agent', {}, { status: 'sleeping' });
    expect(await api.getAgent({ id: 'ada' })).toMatchObject({
      kind: 'external',
      status: 'sleeping',
    });
    await is('send_message', { as: 'bob', to: 'ada', content: 'Wake up.' }, { from: 'bob' });
    await is(
      'register_agent',
      { name: 'ada' },
      {
        agent: { id: agent.id, role: 'Builder', reports_to: 'cto', status: 'active' },
        session_context: {
          is_respawn: true,
          unread_count: 1,
          unread_messages: [{ content: 'Wake up.' }],
        },
      },
    );
    expect(await refusal('register_agent', { name: 'cto', reports_to: 'ada' })).toContain(
      'cto → ada → cto',
    );

    await is('deactivate_agent', { name: 'ada' }, { deactivated: true });
    await is(
      'list_agents',
      {},
      {
        agents: expect.arrayContaining([
          expect.objectContaining({ name: 'ada', status: 'deactivated' }),
        ]),
      },
    );
    expect(await refusal('set_memory', { as: 'ada', key: 'k', value: 'v' })).toContain(
      'Call register_agent first',
    );
    await is('delete_agent', { name: 'ada' }, { deleted: true });
    expect(await refusal('delete_agent', { name: 'ada' })).toContain('There is no agent');
    await is(
      'get_session_context',
      {},
      { unread_messages: [], pending_tasks: { assigned_to_me: [], dispatched_by_me: [] } },
    );
  });

  test('mail is threaded, cut, read and acknowledged', async () => {
    const { is, api } = await session();
    const long = 'x'.repeat(400);
    const first = await is(
      'send_message',
      { to: 'bob', subject: 'Hi', content: long, metadata: '{"a":1}', reply_to: '' },
      {
        ...{
          to: 'bob',
          type: 'notification',
          priority: 'P2',
          metadata: '{"a":1}',
          read_at: null,
          reply_to: null,
        },
        warning: expect.stringContaining('No agent "bob"'),
      },
    );
    const urgent = await is(
      'send_message',
      { to: 'bob', content: 'Now.', priority: 'interrupt' },
      { priority: 'P0' },
    );
    await is('send_message', { to: 'bob', content: 'Later.', priority: 'P3' }, {});
    const bob = { as: 'bob' };

    const { messages } = await is('get_inbox', bob, {
      agent: 'bob',
      count: 3,
      messages: [{ id: urgent.id, delivery_state: 'queued' }, { truncated: true }, {}],
    });
    await is(
      'get_inbox',
      { ...bob, full_content: true, min_priority: 'P2', from: 'ADA', limit: '500' },
      { messages: [{}, { content: long }] },
    );
    await is('mark_read', { ...bob, message_ids: JSON.stringify([first.id]) }, { marked_read: 1 });
    await is(
      'ack_delivery',
      { ...bob, delivery_id: messages[0].delivery_id },
      { acknowledged: messages[0].delivery_id },
    );
    await is(
      'get_inbox',
      { ...bob, unread_only: false },
      {
        unread_count: 1,
        messages: [
          { delivery_state: 'queued' },
          { delivery_state: 'acknowledged' },
          { delivery_state: 'surfaced' },
        ],
      },
    );
    const reply = await is(
      'send_message',
      { ...bob, to: 'ada', content: 'Seen.', reply_to: first.id },
      { reply_to: first.id },
    );
    const last = await is('send_message', { to: 'bob', content: 'Good.', reply_to: reply.id }, {});
    await is(
      'get_thread',
      { message_id: reply.id },
      { count: 3, messages: [{ id: first.id }, { id: reply.id }, { id: last.id }] },
    );
    expect((await api.listMessages({ thread: last.id })).items).toHaveLength(3);

    await is(
      'send_message',
      { to: 'cy', content: 'Soon stale.', ttl_seconds: 1 },
      { ttl_seconds: 1 },
    );
    await until(async () => (await is('get_inbox', { as: 'cy' }, {})).count === 0);
  });

  test('a conversation has members, unread counts and an end', async () => {
    const { is, refusal } = await session();
    const { conversation } = await is(
      'create_conversation',
      { title: 'Auth', members: '["bob"]' },
      { conversation: { title: 'Auth', created_by: 'ada' }, members: ['ada', 'bob'] },
    );
    const there = { conversation_id: conversation.id };
    for (const content of ['One.', `Two\n${'x'.repeat(400)}`])
      await is('send_message', { ...there, content }, there);

    await is(
      'list_conversations',
      { as: 'bob' },
      { agent: 'bob', count: 1, conversations: [{ title: 'Auth', unread: 2, member_count: 2 }] },
    );
    await is('mark_read', { ...there, as: 'bob' }, { marked_read: 2, ...there });
    await is('invite_to_conversation', { ...there, agent_name: 'cy' }, { invited: 'cy' });
    await is(
      'get_conversation_messages',
      { ...there, as: 'cy' },
      { count: 2, format: 'full', messages: [{ content: 'One.' }, {}] },
    );
    await is(
      'get_conversation_messages',
      { ...there, format: 'compact', limit: 1 },
      { messages: [{ truncated: true }] },
    );
    await is(
      'get_conversation_messages',
      { ...there, format: 'digest' },
      { messages: [{}, { content: expect.stringMatching(/^Two x{95}…$/) }] },
    );
    await is('leave_conversation', { ...there, as: 'bob' }, { left: 'bob' });
    expect(await refusal('send_message', { ...there, as: 'bob', content: 'Hm.' })).toContain(
      'There is no conversation of yours',
    );
    await is('archive_conversation', there, { archived: true });
    expect(await refusal('send_message', { ...there, as: 'ada', content: 'Hm.' })).toContain(
      'is archived',
    );
  });

  test("memories cascade and conflict, and a person's value stays", async () => {
    const { is, api, refusal } = await session();
    const key = 'auth';
    await is(
      'set_memory',
      { key, value: 'JWT', tags: '["api"]' },
      {
        memory: {
          key,
          value: 'JWT',
          tags: '["api"]',
          scope: 'project',
          agent_name: 'ada',
          confidence: 'stated',
          layer: 'behavior',
          version: 1,
        },
      },
    );
    await is(
      'set_memory',
      { as: 'bob', key, value: 'Cookies' },
      { conflict: true, memory: { conflict_with: expect.any(String) } },
    );
    await is('get_memory', { key }, { key, count: 2, conflict: true });
    await is(
      'resolve_conflict',
      { key, chosen_value: 'JWT' },
      { resolved: true, memory: { value: 'JWT' } },
    );
    await is(
      'search_memory',
      { query: 'jwt', tags: ['api'] },
      { query: 'jwt', count: 1, memories: [{ key }] },
    );
    await is(
      'query_context',
      { query: 'jwt' },
      { results: [{ type: 'memory', key, agent_name: 'ada', updated_at: expect.any(String) }] },
    );
    await is(
      'set_memory',
      { as: 'bob', key, value: 'Paseto', upsert: true },
      { memory: { value: 'Paseto' } },
    );
    await is('set_memory', { key, value: 'Mine', scope: 'agent' }, {});
    await is('get_memory', { key }, { count: 1, memories: [{ value: 'Mine' }] });
    await is('list_memories', { as: 'bob' }, { count: 1, memories: [{ value: 'Paseto' }] });
    await is('delete_memory', { key }, { deleted: true, key, scope: 'agent' });

    await api.saveMemory({ key: 'law', value: 'No Fridays', scope: 'project' });
    expect(await refusal('set_memory', { key: 'law', value: 'Fridays', upsert: true })).toContain(
      'Only a person',
    );
    await is('get_memory', { key: 'law' }, { count: 1 });
  });

  test('the vault is a folder of the workspace', async () => {
    const { is, api, refusal } = await session();
    await api.uploadFile({
      id: 'default',
      path: 'wiki/auth.md',
      content: '---\ntags: [decisions]\nowner: cto\n---\n# Auth\nWalruses sign tokens.',
    });

    await is('register_vault', { path: 'wiki' }, { status: 'indexed', docs_indexed: 1 });
    await is(
      'search_vault',
      { query: 'walrus', tags: '["decisions"]' },
      { count: 1, results: [{ path: 'auth.md', title: 'Auth', owner: 'cto' }] },
    );
    await is(
      'get_vault_doc',
      { path: 'auth.md' },
      { content: expect.stringContaining('Walruses'), tags: '["decisions"]' },
    );
    await is(
      'list_vault_docs',
      { tags: ['decisions'] },
      { count: 1, total_docs: 1, total_bytes: expect.any(Number) },
    );
    expect(await refusal('register_vault', { path: '/srv/notes' })).toContain('vault sync');
  });

  test('goals, boards and tasks', async () => {
    const { is, refusal } = await session();
    const { goal: mission } = await is(
      'create_goal',
      { type: 'mission', title: 'Ship' },
      { goal: { status: 'active', created_by: 'ada' }, hint: expect.any(String) },
    );
    const { goal } = await is(
      'create_goal',
      { type: 'agent_goal', title: 'Auth', parent_goal_id: mission.id, owner_agent: 'bob' },
      {},
    );
    expect(
      await refusal('update_goal', { goal_id: mission.id, parent_goal_id: goal.id }),
    ).toContain('cannot be under');
    const board = await is(
      'create_board',
      { name: 'Sprint 12' },
      { slug: 'sprint-12', project: 'default' },
    );
    const item = { profile: 'backend', goal_id: goal.id, board_id: board.id };

    const { dispatched } = await is(
      'batch_dispatch_tasks',
      {
        tasks: JSON.stringify([
          { ...item, title: 'A' },
          { title: 'No profile' },
          { ...item, title: 'B' },
          7,
        ]),
      },
      {
        total: 4,
        errors: [expect.stringMatching(/^Item 2: profile/), expect.stringMatching(/^Item 4/)],
      },
    );
    const [a, b] = dispatched.map(({ id }) => ({ task_id: id }));
    const { task } = await is(
      'dispatch_task',
      { profile: 'backend', title: 'A1', parent_task_id: a.task_id },
      { task: { goal_id: goal.id, profile_slug: 'backend' }, warning: expect.any(String) },
    );
    await is('update_task', { ...b, title: 'B2', priority: 'P0' }, { title: 'B2', priority: 'P0' });
    await is(
      'get_task',
      { ...a, include_subtasks: true },
      { goal_chain: [{ title: 'Ship' }, { title: 'Auth' }], subtasks: [{ id: task.id }] },
    );
    await is('cancel_task', { task_id: task.id, reason: 'No need.' }, { status: 'cancelled' });

    const bob = { as: 'bob' };
    await is(
      'claim_task',
      { ...bob, ...a },
      { status: 'accepted', accepted_at: expect.any(String) },
    );
    await is(
      'block_task',
      { ...bob, ...a, reason: 'No key.' },
      { status: 'blocked', blocked_reason: 'No key.' },
    );
    await is('start_task', { ...bob, ...a }, { status: 'in-progress' });
    await is(
      'update_task_progress',
      { ...bob, ...a, progress_percent: 40 },
      { progress_percent: 40 },
    );
    await is(
      'list_tasks',
      { status: 'active', profile: 'backend' },
      { count: 2, tasks: [{ title: 'B2' }, { assigned_to: 'bob' }] },
    );
    await is(
      'request_user_review',
      { ...bob, ...a, summary: 'Walrus fed.', evidence: 'I saw it.' },
      { status: 'completed' },
    );
    await is(
      'get_goal',
      { goal_id: goal.id },
      { total_tasks: 2, done_tasks: 1, progress: 0.5, ancestry: [{ id: mission.id }] },
    );
    await is(
      'query_context',
      { query: 'walrus' },
      { results: [{ type: 'task_result', title: 'A', profile: 'backend' }] },
    );
    expect(await refusal('complete_task', { ...bob, ...a })).toContain('it is completed');

    await is('archive_tasks', { status: 'cancelled' }, { archived: 1 });
    await is('archive_board', { board_id: 'sprint-12' }, { archived: true });
    await is('list_tasks', {}, { tasks: [{ title: 'B2' }] });
    await is('list_boards', {}, []);
    await is(
      'batch_complete_tasks',
      { ...bob, tasks: [{ ...b, result: 'Done.' }] },
      { completed: [{ status: 'done' }], errors: [] },
    );
    await is('move_task', { ...b, goal_id: mission.id }, { goal_id: mission.id });
    await is('delete_board', { board_id: board.id }, { deleted: true });
    await is('list_tasks', { include_archived: true }, { count: 3 });
    await is(
      'update_goal',
      { goal_id: goal.id, status: 'completed' },
      { completed_at: expect.any(String) },
    );
    await is('list_goals', { status: 'completed' }, { count: 1, goals: [{ owner_agent: 'bob' }] });
    await is('get_goal_cascade', {}, [
      { total_tasks: 2, progress: 1, children: [{ total_tasks: 1 }] },
    ]);
    const { task: other } = await is('dispatch_task', { profile: 'backend', title: 'C' }, {});
    await is(
      'complete_task',
      { ...bob, task_id: other.id, result: { summary: 'Fine.' } },
      { status: 'done', assigned_to: 'bob' },
    );
  });

  test('a profile is registered again without a new version, and changed by petition', async () => {
    const { is, api, refusal } = await session();
    const profile = {
      slug: 'backend',
      name: 'Backend',
      role: 'APIs: "all" # of them',
      context_pack: 'Write tests.',
      skills: '[{"name":"Go","tags":["database"]}]',
      soul_keys: ['stack'],
    };

    await is('register_profile', profile, {
      ...profile,
      soul_keys: '["stack"]',
      vault_paths: '[]',
      pool_size: 3,
    });
    await is('register_profile', profile, {});
    await is(
      'register_profile',
      { slug: 'backend', name: 'Back end', pool_size: 5 },
      { role: profile.role, skills: profile.skills },
    );
    expect(await api.getSoul({ name: 'backend' })).toMatchObject({
      version: 1,
      external: true,
      source: 'profile',
    });
    await is('find_profiles', { skill_tag: 'DATA' }, { count: 1 });
    await is('list_profiles', {}, { count: 1, profiles: [{ name: 'Back end', pool_size: 5 }] });

    await is(
      'register_agent',
      { name: 'ada', profile_slug: 'backend' },
      { agent: { profile_slug: 'backend' } },
    );
    const petition = {
      file: 'SOUL.md',
      location: 'purpose',
      before: 'Write tests.',
      after: 'Write tests first.',
      reason: 'Bugs.',
      self_after: 'Careful.',
    };
    await is('petition_soul', petition, { ok: true, status: 'pending' });
    await api.approveRequest({ id: (await pendingRequest(api, 'petition')).id });
    await is(
      'get_profile',
      { slug: 'backend' },
      { context_pack: expect.stringContaining('Write tests first.') },
    );
    await is(
      'get_inbox',
      {},
      { messages: [{ from: 'rookery', content: expect.stringContaining('approved') }] },
    );
    expect(await refusal('register_profile', profile)).toContain('petition_soul');
  });

  test('orgs, teams and notify channels', async () => {
    const { is, refusal } = await session();
    const org = await is('create_org', { name: 'Acme', slug: 'acme' }, { slug: 'acme' });
    await is('list_orgs', {}, { count: 1, orgs: [{ id: org.id }] });
    await is(
      'create_team',
      { name: 'Infra', slug: 'infra', org_id: org.id },
      { type: 'regular', org_id: org.id },
    );
    expect(await refusal('create_team', { name: 'Infra' })).toContain('"infra" exists');

    await is(
      'add_team_member',
      { team: 'infra', agent: 'bob', role: '' },
      { agent_name: 'bob', role: 'member' },
    );
    await is(
      'add_team_member',
      { team: 'infra', agent_name: 'cy', role: 'lead' },
      { role: 'lead' },
    );
    await is('remove_team_member', { team: 'infra', agent_name: 'cy' }, { removed: true });
    await is('list_teams', {}, { count: 1, teams: [{ members: [{ agent_name: 'bob' }] }] });
    await is('add_notify_channel', { target: 'team:infra' }, { added: true });
    await is('send_message', { to: 'team:infra', content: 'Deploy.' }, { to: 'team:infra' });
    await is(
      'get_team_inbox',
      { team: 'infra' },
      { team: 'infra', count: 1, messages: [{ content: 'Deploy.' }] },
    );
  });

  test('files are claimed whole or not at all, and a schedule writes to the inbox', async () => {
    const { is, refusal, api } = await session();
    await is(
      'claim_files',
      { file_paths: '["src\\\\a.ts", "b.ts"]' },
      { agent_name: 'ada', file_paths: '["src/a.ts","b.ts"]', ttl_seconds: 1800 },
    );
    expect(
      await refusal('claim_files', { as: 'bob', file_paths: ['c.ts', './src/a.ts'] }),
    ).toContain('ada holds src/a.ts');
    await is('release_files', { as: 'bob', file_paths: ['b.ts'] }, { released: 0 });
    await is('release_files', { file_paths: ['b.ts'] }, { released: 1 });
    await is('list_locks', {}, { count: 1, locks: [{ file_paths: '["src/a.ts"]' }] });
    await is('claim_files', { file_paths: ['src/a.ts'], ttl_seconds: 1 }, {});
    await until(async () => (await is('list_locks', {}, {})).count === 0);
    await is('claim_files', { as: 'bob', file_paths: ['src/a.ts'] }, { agent_name: 'bob' });

    const daily = { name: 'daily', cron_expr: '0 9 1 1 *', prompt: 'Look at the board.' };
    const { schedule_id } = await is('schedule', daily, daily);
    await is('schedule', daily, { schedule_id });
    await is('list_schedules', {}, { count: 1 });
    await is('trigger_cycle', { schedule_id }, { triggered: true });
    await is('trigger_cycle', { schedule_id }, { triggered: false });
    await is(
      'get_inbox',
      {},
      { messages: [{ content: expect.stringContaining('Look at the board.') }] },
    );
    await is('unschedule', { schedule_id }, { removed: true });

    const { id } = await api.createSchedule({
      agent: 'bob',
      name: 'often',
      text: 'Tick.',
      every: '1s',
    });
    await until(
      async () => (await api.listSchedules({})).items.find((one) => one.id === id)!.missed > 0,
    );
    await is('get_inbox', { as: 'bob' }, { count: 1 });
    await api.deleteSchedule({ id });
  });

  test("the tests above have called every tool, and among them are the 58 of wrai.th's README", () => {
    const names = RELAY_TOOLS.map(({ operation }) => operation.name);

    expect(names.filter((name) => !called.has(name))).toEqual([]);
    expect(new Set(README).size).toBe(58);
    expect(names).toEqual(expect.arrayContaining(README));
  });
}
