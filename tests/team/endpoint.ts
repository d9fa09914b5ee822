import { request } from 'node:http';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { RELAY_TOOLS } from '@rookery/core';
import { connectRelay } from '../kit/relay.ts';
import { withRelay, type SetUp } from './rig.ts';

const PING = { jsonrpc: '2.0', id: 1, method: 'ping' };
const accept = 'application/json, text/event-stream';

export function endpointTests(setUp: SetUp): void {
  test("it takes an agent token, and neither a person's nor a revoked one", async () => {
    const { http, api } = await setUp();
    const { id, token } = await api.createToken({ name: 'outside', role: 'agent' });
    const ping = (authorization?: string) =>
      http('POST /mcp', PING, { accept, ...(authorization !== undefined && { authorization }) });

    expect((await ping(`Bearer ${token}`)).status).toBe(200);
    expect(await ping()).toMatchObject({
      status: 403,
      body: { error: { message: expect.stringContaining('mcp connect') } },
    });
    expect((await ping('')).status).toBe(401);
    await api.revokeToken({ id });
    expect((await ping(`Bearer ${token}`)).status).toBe(401);
  });

  test('a bad request gets a clear answer', async () => {
    const tenant = await setUp();
    const { token, refusal } = await connectRelay(tenant);
    const send = (route: string, body?: unknown) =>
      tenant.http(route, body, { accept, authorization: `Bearer ${token}` });

    expect(await send('POST /mcp', '{"jsonrpc"')).toMatchObject({
      status: 400,
      body: { error: { code: -32700 } },
    });
    expect((await send('POST /mcp', { ...PING, pad: 'x'.repeat(1 << 20) })).status).toBe(413);
    expect((await send('GET /mcp')).status).toBe(405);
    expect((await send('POST /mcp?tools=taks', PING)).body.error.message).toContain(
      'no set or tool "taks"',
    );
    expect(await refusal('get_inbox', { project: 'a\u0000' })).toMatch(/^project/);
    expect(await refusal('frobnicate')).toContain('There is no tool "frobnicate"');
    expect(await refusal('claim_task', {})).toContain('task_id');
    expect(await refusal('get_inbox', { as: 'no spaces' })).toContain('as: use 1 to 64');
    expect(await refusal('set_memory', { key: 'a', value: 'zero \u0000 byte' })).toMatch(
      /NUL|zero|U\+0000/,
    );
    expect(await refusal('get_inbox', { project: 'nowhere' })).toContain(
      'There is no project "nowhere"',
    );
  });

  test('a page under another name or origin is refused, even with a token', async () => {
    const tenant = await setUp();
    const { token } = await connectRelay(tenant);
    const { host } = new URL(tenant.rookery.url);
    const statusWith = (headers: object) =>
      new Promise((resolve) => {
        const all = {
          accept,
          'content-type': 'application/json',
          authorization: `Bearer ${token}`,
          ...headers,
        };
        request(`${tenant.rookery.url}/mcp`, { method: 'POST', headers: all }, (answer) =>
          resolve(answer.resume().statusCode),
        ).end(JSON.stringify(PING));
      });

    expect(await statusWith({ origin: `http://${host}` })).toBe(200);
    expect(await statusWith({ host: 'rebound.example' })).toBe(403);
    expect(await statusWith({ origin: 'https://other.example' })).toBe(403);
    expect(await statusWith({ origin: 'null' })).toBe(403);
  });

  test('a client of the 2026 protocol is served too', async () => {
    const tenant = await setUp();
    const { token } = await connectRelay(tenant);
    const client = new Client(
      { name: 'new', version: '1' },
      { versionNegotiation: { mode: { pin: '2026-07-28' } } },
    );
    const requestInit = { headers: { authorization: `Bearer ${token}` } };
    await client.connect(
      new StreamableHTTPClientTransport(new URL(`${tenant.rookery.url}/mcp?agent=ada`), {
        requestInit,
      }),
    );

    expect((await client.listTools()).tools).toHaveLength(RELAY_TOOLS.length);
    expect(JSON.stringify(await client.callTool({ name: 'whoami', arguments: {} }))).toContain(
      'ada',
    );
  });

  test('the URL chooses which tools are listed, and the others stay callable', async () => {
    const tenant = await setUp();
    const names = async (tools: string) =>
      (await (await connectRelay(tenant, { query: { tools } })).client.listTools()).tools.map(
        ({ name }) => name,
      );

    expect(await names('worker')).toHaveLength(19);
    expect((await names('Files, whoami')).sort()).toEqual([
      'claim_files',
      'list_locks',
      'release_files',
      'whoami',
    ]);
    const { call } = await connectRelay(tenant, { query: { tools: 'files' } });
    expect(await call('list_boards')).toEqual([]);
  });

  test('through no tool does a token act under a name or in a project that it was not given', async () => {
    const tenant = await setUp();
    const { api, agent } = tenant;
    await agent('clerk');
    await api.createProject({ name: 'lab' });
    const limited = await connectRelay(tenant, {
      grant: { project: 'lab', agents: ['ada', 'bob'] },
    });
    const open = await connectRelay(tenant);
    const naming = await connectRelay(tenant, { grant: { agents: ['clerk'] } });
    const byUrl = await connectRelay(tenant, {
      grant: { agents: ['ada'] },
      query: { agent: 'eve' },
    });
    const as = (name: string) => ({ as: name, name });

    for (const { operation, actor } of RELAY_TOOLS) {
      const { name } = operation;
      expect(await limited.refusal(name, as('eve'))).toContain('may not act as "eve"');
      expect(await limited.refusal(name, { ...as('ada'), project: 'default' })).toContain(
        'There is no project',
      );
      expect(await open.refusal(name, as('Clerk'))).toContain('is a hosted agent');
      expect(await naming.refusal(name, as('clerk'))).toContain('is a hosted agent');
      expect(await open.refusal(name, as('User'))).toContain('is no agent');
      if (actor !== 'name') expect(await byUrl.refusal(name)).toContain('may not act as "eve"');
    }

    expect((await api.listAgents({ kind: 'external' })).items).toEqual([]);
    expect(await limited.refusal('get_inbox')).toContain('It may be: ada, bob');
    expect(
      await limited.refusal('set_memory', { as: 'ada', key: 'k', value: 'v', scope: 'global' }),
    ).toContain('limited to one');
    expect(
      await open.refusal('register_agent', { name: 'main-orchestrator', project: 'lab' }),
    ).toContain('is kept for');
    expect((await api.listAudit({})).items).toContainEqual(
      expect.objectContaining({ actor: 'outside', outcome: 'refused' }),
    );
  });

  test("ids of another project or tenant name nothing, and a token reads no other name's mail", async () => {
    const owner = await withRelay(await setUp());
    await owner.api.createProject({ name: 'lab' });
    const ada = { as: 'ada' };
    const ids = {
      task_id: (await owner.call('dispatch_task', { ...ada, profile: 'work', title: 'Secret' }))
        .task.id,
      goal_id: (await owner.call('create_goal', { ...ada, type: 'mission', title: 'Secret' })).goal
        .id,
      board_id: (await owner.call('create_board', { ...ada, name: 'Secret' })).id,
      team: (await owner.call('create_team', { ...ada, name: 'Secret', type: 'admin' })).id,
      conversation_id: (
        await owner.call('create_conversation', { ...ada, title: 'Secret', members: [] })
      ).conversation.id,
      message_id: (await owner.call('send_message', { ...ada, to: 'user', content: 'Secret' })).id,
      schedule_id: (
        await owner.call('schedule', { ...ada, name: 'secret', cron_expr: '0 0 1 1 *' })
      ).id,
    };
    await owner.call('add_team_member', { team: ids.team, agent: 'ada' });
    const neighbour = await connectRelay(owner, { grant: { project: 'lab' } });
    const stranger = await connectRelay(await setUp());
    const rest = {
      ...ada,
      agent_name: 'bob',
      content: 'x',
      summary: 'x',
      progress_percent: 1,
      profile: 'work',
      title: 'x',
    };

    const taking = RELAY_TOOLS.filter(({ operation }) =>
      Object.keys(ids).some((field) => field in operation.input.shape),
    );
    expect(taking.length).toBeGreaterThan(25);
    for (const { operation } of taking) {
      for (const { refusal } of [neighbour, stranger])
        expect(await refusal(operation.name, { ...rest, ...ids })).toContain('There is no');
    }
    const bob = await connectRelay(owner, { grant: { agents: ['bob'] } });
    expect(await bob.refusal('get_thread', ids)).toContain('There is no message');
    await owner.call('send_message', { ...ada, to: 'team:secret', content: 'Secret' });
    await bob.call('add_team_member', { ...ids, agent: 'bob' });
    expect([
      await bob.call('get_team_inbox', ids),
      await owner.call('get_team_inbox', ids),
    ]).toMatchObject([{ count: 0 }, { count: 1 }]);
    expect(await bob.refusal('get_conversation_messages', ids)).toContain(
      'There is no conversation',
    );
    expect(await bob.refusal('unschedule', ids)).toContain('There is no schedule');
    expect(await owner.call('get_thread', ids)).toMatchObject({ count: 1 });
  });
}
