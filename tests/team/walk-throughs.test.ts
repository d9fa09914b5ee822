import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { serveLocally } from '../kit/loopback.ts';
import { connectRelay } from '../kit/relay.ts';
import { startRookery, type Rookery } from '../kit/rookery.ts';
import { tempFolder } from '../kit/servers/index.ts';
import { until } from '../kit/until.ts';
import { writeFiles } from '../knowledge/rig.ts';

const folder = tempFolder('team');
const vault = join(folder.path, 'vault');
let rookery: Rookery;
let urls: string[];

beforeAll(async () => {
  writeFiles(vault, {
    'team/souls/backend.md': '# Backend\nNever log a token.',
    'guides/api.md': '---\ntags: [api]\nowner: cto\n---\n# API guide\nRoutes are plural.',
  });
  // No model key: outside agents bring their own.
  const env = { ROOKERY_VAULT_DIRS: vault, ANTHROPIC_API_KEY: undefined, ROOKERY_MODEL: undefined };
  rookery = await startRookery({ mode: 'cluster', env });
  urls = [rookery.url, (await rookery.launch('gateway')).url];
  await rookery.api.createProject({ name: 'shop', review: 'none' });
}, 180_000);

afterAll(async () => {
  await rookery?.stop();
  await folder.remove();
});

test('one client sets a project up and plays the whole org, with its requests alternating between two replicas', async () => {
  const { api } = rookery;
  const { call } = await connectRelay({ api, rookery }, { urls, query: { project: 'shop' } });

  await until(async () => (await call('search_vault', { query: 'boot sequence' })).count > 0);
  for (const query of [
    'boot sequence',
    'profiles vault_paths soul_keys',
    'memory scopes layers',
    'teams permissions',
    'task dispatch boards',
  ]) {
    const { results } = await call('search_vault', { query, limit: 3 });
    expect(results.map(({ path }) => path)).toContainEqual(
      expect.stringMatching(/^(outside-agents|teams|memory)\.md$/),
    );
  }
  expect(await call('register_vault', { path: vault })).toMatchObject({
    status: 'indexed',
    docs_indexed: 2,
  });
  for (const key of ['stack', 'architecture', 'conventions', 'infra', 'domain'])
    await call('set_memory', {
      key,
      value: `Our ${key}.`,
      scope: 'project',
      tags: [key],
      layer: 'constraints',
    });
  for (const name of ['backend', 'frontend']) await call('create_team', { name, slug: name });
  await call('register_profile', {
    slug: 'backend',
    name: 'Backend Developer',
    role: 'Builds the API',
    vault_paths: '["team/souls/{slug}.md", "guides/*.md"]',
    soul_keys: '["stack", "conventions"]',
  });
  const { goal: mission } = await call('create_goal', { type: 'mission', title: 'Ship v2' });
  const { goal } = await call('create_goal', {
    type: 'project_goal',
    title: 'Auth',
    parent_goal_id: mission.id,
  });
  expect(
    await call('register_agent', {
      name: 'cto',
      role: 'Decides',
      is_executive: true,
      project: 'shop',
    }),
  ).toMatchObject({
    agent: { name: 'cto', project: 'shop', status: 'active', is_executive: true },
    session_context: { is_respawn: false },
    auto_admin_team: 'leadership',
  });

  const { task } = await call('dispatch_task', {
    as: 'cto',
    profile_slug: 'backend',
    title: 'Add rate limiting',
    priority: 'P1',
    goal_id: goal.id,
  });
  expect(await call('get_inbox', { as: 'cto' })).toMatchObject({
    agent: 'cto',
    count: 0,
    messages: [],
  });
  await call('send_message', { as: 'cto', to: 'backend', content: 'Approved, ship it' });
  const context = await call('get_session_context', { as: 'backend' });
  expect(context).toMatchObject({
    profile: { slug: 'backend', name: 'Backend Developer' },
    pending_tasks: { assigned_to_me: [{ id: task.id, status: 'pending', dispatched_by: 'cto' }] },
    goal_context: { [goal.id]: [{ title: 'Ship v2' }, { title: 'Auth' }] },
    unread_messages: [{ from: 'cto', content: 'Approved, ship it' }],
    vault_context: [
      { path: 'team/souls/backend.md', content: expect.stringContaining('Never log') },
      { path: 'guides/api.md' },
    ],
  });
  expect(context.relevant_memories.slice(0, 2)).toMatchObject([
    { key: 'stack' },
    { key: 'conventions' },
  ]);
  const step = { as: 'backend', task_id: task.id };
  expect(await call('claim_task', step)).toMatchObject({
    status: 'accepted',
    assigned_to: 'backend',
  });
  expect(await call('start_task', step)).toMatchObject({ status: 'in-progress' });
  expect(await call('complete_task', { ...step, result: 'Deployed to staging' })).toMatchObject({
    status: 'done',
    result: 'Deployed to staging',
  });

  expect((await call('get_inbox', { as: 'cto' })).messages).toMatchObject([
    {
      from: 'backend',
      type: 'notification',
      task_id: task.id,
      content: expect.stringContaining('Deployed to staging'),
    },
  ]);
  expect(await call('get_goal_cascade')).toMatchObject([
    { title: 'Ship v2', progress: 1, children: [{ done_tasks: 1 }] },
  ]);
  expect([rookery.model.requests, rookery.errors()]).toEqual([[], []]);
});

test('of 50 claims at once, on two replicas, one wins', async () => {
  const { api } = rookery;
  const { call } = await connectRelay({ api, rookery }, { urls });
  const names = Array.from({ length: 50 }, (_, n) => `racer-${n}`);
  await Promise.all(names.map((name) => call('register_agent', { name, profile_slug: 'racing' })));
  const { task } = await call('dispatch_task', { as: 'starter', profile: 'racing', title: 'Run' });

  const claims = await Promise.allSettled(
    names.map((as) => call('claim_task', { as, task_id: task.id })),
  );

  const won = claims.filter((claim) => claim.status === 'fulfilled');
  expect(won).toHaveLength(1);
  const winner = won[0]!.value.assigned_to;
  const reasons = claims.flatMap((claim) =>
    claim.status === 'rejected' ? claim.reason.message : [],
  );
  expect(reasons).toEqual(Array(49).fill(expect.stringContaining(`${winner} already has`)));
  expect(await call('get_task', { task_id: task.id })).toMatchObject({ assigned_to: winner });
  expect((await call('get_inbox', { as: names.find((name) => name !== winner) })).count).toBe(0);
});

test.each(['server-initialize', 'ping', 'tools-list', 'dns-rebinding-protection'])(
  'the conformance scenario %s passes',
  async (scenario) => {
    const { token } = await rookery.api.createToken({ name: 'conformance', role: 'agent' });
    // The suite sends no token. This adds one, and passes Host and Origin on as they came.
    const proxy = await serveLocally((incoming, response) => {
      const headers = { ...incoming.headers, authorization: `Bearer ${token}` };
      const onward = request(
        rookery.url + incoming.url,
        { method: incoming.method, headers },
        (answer) => {
          answer.pipe(response.writeHead(answer.statusCode!, answer.headers));
        },
      );
      incoming.pipe(onward);
    });
    const program = join(
      process.cwd(),
      'node_modules/@modelcontextprotocol/conformance/dist/index.js',
    );
    const suite = spawn(
      process.execPath,
      [program, 'server', '--url', `${proxy.url}/mcp`, '--scenario', scenario],
      {
        cwd: folder.path,
        env: { PATH: process.env.PATH, HOME: folder.path },
      },
    );

    const [output, [code]] = await Promise.all([text(suite.stdout), once(suite, 'exit')]);
    await proxy.close();

    expect({ code, output }).toEqual({
      code: 0,
      output: expect.stringMatching(/Passed: ([1-9]\d*)\/\1, 0 failed/),
    });
  },
);
