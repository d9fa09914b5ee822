import { createClient } from '@rookery/client';
import { useTools } from '../api/obey.ts';
import { serveLocally } from '../kit/loopback.ts';
import { send, turnWhen } from '../kit/turns.ts';
import { until } from '../kit/until.ts';
import type { Rig } from './rig.ts';

export function toolTests(rig: Rig): void {
  test('a tool is its own capability, has its arguments checked, and comes and goes at the next turn', async () => {
    const parameters = { type: 'object', properties: { n: { type: 'integer' } }, required: ['n'] };
    await rig.install(
      'maths',
      `tool('double', ({ n }) => 2 * n, { parameters: ${JSON.stringify(parameters)} });`,
    );
    const [agent, other] = [await rig.agent(['double']), await rig.agent()];

    expect(await agent.call('double', { n: 21 })).toBe(42);
    expect(await agent.call('double', { n: 'x' })).toMatchObject({
      error: { code: 'invalid_input' },
    });
    expect(await other.call('double', { n: 1 })).toMatchObject({ error: { code: 'forbidden' } });
    expect(rig.lastRequest().tools).not.toContain('double');
    expect((await rig.api.listAgentTools({ id: agent.id })).items).toContainEqual(
      expect.objectContaining({ name: 'double', source: 'plugin' }),
    );
    await rig.cli('disable', 'maths');
    expect(await agent.call('double', { n: 1 })).toMatchObject({ error: { code: 'not_found' } });
    await rig.cli('enable', 'maths');
    expect(await agent.call('double', { n: 1 })).toBe(2);
  });

  test("its process has no variable of the server's, and its secrets show nowhere", async () => {
    const configSchema = {
      type: 'object',
      properties: { apiKey: { type: 'string' }, maxTokens: { type: 'integer' } },
    };
    await rig.install(
      'nosy',
      `tool('look', () => { api.logger.warn('The key is', api.pluginConfig.apiKey); return [process.env, api.pluginConfig]; });`,
      { configSchema },
    );
    const input = 'apiKey=hush-hush-0123456789\nREGION=north\n';
    await rig.rookery.cli(
      ['plugins', 'config', 'nosy', 'maxTokens=5', '--secret', 'apiKey', '--env', 'REGION'],
      { input },
    );

    const [env, config] = await (await rig.agent(['look'])).call('look');

    expect(Object.keys(env).sort()).toEqual(['HOME', 'PATH', 'REGION']);
    expect(config).toEqual({ apiKey: '[REDACTED]', maxTokens: 5 });
    expect(await rig.api.getPlugin({ id: 'nosy' })).toMatchObject({
      config: { maxTokens: 5 },
      secrets: ['apiKey'],
      env_names: ['REGION'],
    });
    const { process } = rig.rookery.instanceOf('all');
    await until(() => process.stderr.includes('The key is [REDACTED]'));
    expect(
      JSON.stringify([process.stderr, await rig.api.listPlugins({}), await rig.api.listAudit()]),
    ).not.toContain('hush-hush');
  });

  test("a factory makes each agent's own tools, which save files only in the workspace", async () => {
    await rig.install(
      'maker',
      `api.registerTool(({ agentId }) => agentId.startsWith('agent-') && ({
      name: 'sign', description: 'Signs as ' + agentId, parameters: {},
      execute: async (id, { path }, signal, update, { saveFile }) => jsonResult(await saveFile(path, Buffer.from(agentId))),
    }) || null);`,
    );
    const agent = await rig.agent(['sign']);

    expect(await agent.call('sign', { path: 'out/name.txt' })).toBe('out/name.txt');
    expect(rig.lastRequest().raw).toContain(`Signs as ${agent.name}`);
    expect(
      Buffer.from(await rig.api.downloadFile({ id: 'default', path: 'out/name.txt' })).toString(),
    ).toBe(agent.name);
    expect(await agent.call('sign', { path: '../../escape.txt' })).toHaveProperty('error');
  });

  test('a tool that throws, exits or loops costs only its call, and a cancel reaches it', async () => {
    await rig.install(
      'clumsy',
      `let stopped = 0, started = 0;
      tool('throws', () => { throw new Error('No luck.'); });
      tool('exits', () => process.exit(3));
      tool('loops', () => { for (;;); }, { timeoutMs: 200 });
      api.registerTool({ name: 'waits', description: '', parameters: {}, execute: (id, params, signal) =>
        new Promise(() => { started += 1; signal.onabort = () => (stopped += 1); }) });
      tool('counts', () => ({ started, stopped }), { timeoutMs: 1000 });`,
    );
    const tools = ['throws', 'exits', 'loops', 'waits', 'counts'];
    const [agent, watcher] = [await rig.agent(tools), await rig.agent(tools)];

    expect((await agent.call('throws')).error.message).toBe('throws failed: No luck.');
    expect((await agent.call('exits')).error.message).toMatch(/exit code 3.*Check its effects/);
    expect((await agent.call('loops')).error.message).toContain('no answer within 0.2 s');
    await until(async () => (await watcher.call('counts')).started === 0);

    const id = await send(rig.api, agent.id, JSON.stringify([{ name: 'waits' }]));
    await until(async () => (await watcher.call('counts')).started === 1);
    await rig.api.cancelTurn({ id });
    await turnWhen(rig.api, id, 'cancelled');
    await until(async () => (await watcher.call('counts')).stopped === 1);
  });

  test('a name that is taken stays with its holder, and the conflict is reported', async () => {
    await rig.install('first', `tool('shared', () => 'first'); tool('file_list', () => 'mine');`);
    const second = await rig.install('second', `tool('shared', () => 'second');`);
    const agent = await rig.agent(['shared', 'file_list']);

    expect(await agent.call('shared')).toBe('first');
    expect((await agent.calls({ name: 'file_list' }))[0]).toHaveProperty('entries');
    expect(second.diagnostics).toMatchObject([
      { message: expect.stringContaining('the plugin first has that name') },
    ]);
    expect((await rig.cli('doctor')).stdout).toContain(
      'first: Its tool "file_list" is not used, because Rookery has that name',
    );
  });

  test('another tenant has it only when the owner says so, and manages nothing', async () => {
    await rig.install('where', `tool('where', (params, { tenantId }) => tenantId);`);
    const { id, token } = await rig.api.createTenant({ name: 'guests' });
    const api = createClient({ url: rig.rookery.url, token });
    await api.saveSoul({ yaml: 'name: guest\npurpose: Visit.\ncapabilities: [where]' });
    await api.createAgent({ name: 'guest', soul: 'guest' });
    const admin = createClient({
      url: rig.rookery.url,
      ...(await rig.api.createToken({ name: 'admin', role: 'admin' })),
    });

    expect(await useTools(api, 'guest', { name: 'where' })).toMatchObject([
      { error: { code: 'not_found' } },
    ]);
    await rig.cli('config', 'where', '--all-tenants', 'on');
    expect(await useTools(api, 'guest', { name: 'where' })).toMatchObject([{ text: `"${id}"` }]);
    for (const client of [api, admin])
      await expect(client.configurePlugin({ id: 'where', enabled: false })).rejects.toMatchObject({
        status: 403,
      });
    expect((await admin.getPlugin({ id: 'where' })).state).toBe('enabled');
  });

  test("search and fetch providers answer before Rookery's own, which takes over what they leave", async () => {
    const site = await serveLocally(({ url }, response) => {
      response.setHeader('content-type', url === '/find' ? 'application/json' : 'text/plain');
      response.end(url === '/find' ? '["Rooks"]' : 'From the site itself.');
    });
    try {
      await rig.install(
        'finder',
        `
        api.registerWebSearchProvider({ id: 'finder', search: async ({ query }, { request }) =>
          ({ hits: [{ title: (await request('${site.url}/find')).json[0], url: 'https://example.org/' + query }] }) });
        api.registerWebFetchProvider({ id: 'finder', fetch: async ({ url }) =>
          url.endsWith('/app') ? { text: 'As rendered.' } : undefined });`,
      );
      const agent = await rig.agent(['web_search']);

      const [found, fetched] = await agent.calls(
        { name: 'web_search', args: { query: 'corvids' } },
        { name: 'web_fetch', args: { urls: [`${site.url}/app`, `${site.url}/plain`] } },
      );

      expect(found).toMatchObject({
        provider: 'finder',
        results: [{ title: 'Rooks', url: 'https://example.org/corvids' }],
      });
      expect(fetched.pages.map(({ text }) => text)).toEqual([
        'As rendered.',
        'From the site itself.',
      ]);
      await rig.api.updatePluginSettings({ deny: ['finder', 'web-search'] });
      expect((await agent.call('web_search', { query: 'corvids' })).error.message).toContain(
        'No search provider is enabled',
      );
    } finally {
      await site.close();
    }
  });
}
