import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { connectSocket } from '../kit/socket.ts';
import { until } from '../kit/until.ts';
import type { Rig } from './rig.ts';

export function surfaceTests(rig: Rig): void {
  test('a route takes a token unless it checks for itself, and sees none of ours', async () => {
    await rig.install(
      'web',
      `
      api.registerHttpRoute({ path: '/open', match: 'prefix', auth: 'plugin', async handler(request, response) {
        let body = '';
        for await (const chunk of request) body += chunk;
        response.writeHead(201, { 'set-cookie': 'a=b', 'x-own': 'yes' }).end(request.method + request.url + body);
      } });
      api.registerHttpRoute({ path: '/open/closed', handler: ({ headers }, response) => response.end(JSON.stringify(headers)) });
      api.registerHttpRoute({ path: '/fails', auth: 'plugin', handler() { throw new Error('Inner workings.'); } });`,
    );
    const at = `${rig.rookery.url}/hooks/plugins/web`;
    const viewer = await rig.api.createToken({ name: 'viewer', role: 'viewer' });
    const as = (token: string) =>
      fetch(`${at}/open/closed`, { headers: { authorization: `Bearer ${token}`, cookie: 'c=d' } });

    const open = await fetch(`${at}/open/a?b=c`, { method: 'POST', body: ' hi' });
    expect([
      open.status,
      await open.text(),
      open.headers.get('x-own'),
      open.headers.get('set-cookie'),
    ]).toEqual([201, 'POST/open/a?b=c hi', 'yes', null]);
    expect(open.headers.get('content-security-policy')).toMatch(/^sandbox/);
    expect([
      (await as('wrong')).status,
      (await as(viewer.token)).status,
      (await fetch(`${at}/opener`)).status,
    ]).toEqual([401, 403, 404]);
    expect(await (await as(rig.rookery.token)).text()).toMatch(
      /^(?!.*(authorization|cookie)).*host/,
    );
    expect(await (await fetch(`${at}/fails`)).text()).toMatch(/^(?!.*Inner).*plugins inspect web/);
    expect((await rig.cli('inspect', 'web')).stdout).toContain('Inner workings.');
  });

  test('a gateway method answers by returning or by responding', async () => {
    await rig.install(
      'rpc',
      `
      api.registerGatewayMethod('rpc.who', ({ caller, params }) => ({ role: caller.role, ...params }));
      api.registerGatewayMethod('rpc.no', ({ respond }) => respond(false, undefined, { message: 'Not so.' }));
      api.registerGatewayMethod('rpc.later', ({ respond }) => void setTimeout(() => respond(true, 'Now.'), 10));`,
    );
    const socket = await connectSocket(rig.rookery.url, rig.rookery.token);

    expect(await socket.call('rpc.who', { a: 1 })).toEqual({ role: 'owner', a: 1 });
    expect(await socket.ask('rpc.no')).toMatchObject({ ok: false, error: { message: 'Not so.' } });
    expect(await socket.call('rpc.later')).toBe('Now.');
    socket.ws.close();
  });

  test('its CLI command and its chat command run from a terminal', async () => {
    await rig.install(
      'birds',
      `
      api.registerCli(({ program }) => program.command('birds <name>').option('--loud').action((name, { loud }) => {
        console.log(loud ? name.toUpperCase() : name);
        if (name === 'dodo') process.exit(7);
      }));
      api.registerCommand({ name: 'caw_back', description: 'Caws.', handler: ({ args, caller }) => ({ text: 'Caw, ' + args + ', ' + caller.role }) });`,
    );
    const { cli } = rig.rookery;
    const { name } = await rig.agent();

    expect(await cli(['birds', 'rook', '--loud'])).toMatchObject({ code: 0, stdout: 'ROOK\n' });
    expect(await cli(['birds', 'dodo'])).toMatchObject({ code: 7, stdout: 'dodo\n' });
    expect(await cli(['birds'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("argument 'name'"),
    });
    expect(await cli(['brids'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('unknown command'),
    });
    expect((await cli(['chat', name], { input: '/caw_back you\n/plugins\n' })).stdout).toMatch(
      /Caw, you, owner\n.*birds +1.0.0 +enabled/s,
    );
    expect(rig.model.requests).toEqual([]);
  });

  test('a service starts, stops when its plugin is disabled, and reports its failure', async () => {
    await rig.install(
      'clock',
      `
      api.registerService({ id: 'tick', start: ({ stateDir }) => fs.appendFileSync(stateDir + '/log', 'start '), stop: () => fs.appendFileSync('log', 'stop') });
      api.registerService({ id: 'tock', start() { throw new Error('No spring.'); }, stop() {} });`,
    );
    const file = join(rig.rookery.home, 'plugin-state/clock/log');

    await until(async () =>
      (await rig.api.getPlugin({ id: 'clock' })).diagnostics[0]?.message.includes(
        'The service tock failed: No spring.',
      ),
    );
    await rig.api.configurePlugin({ id: 'clock', enabled: false });

    await until(() => existsSync(file) && readFileSync(file, 'utf8') === 'start stop');
  });

  test('a service without stop ends with its process, after the calls in it and before its successor starts', async () => {
    await rig.install(
      'busy',
      `const note = (what) => fs.appendFileSync('log', what + (api.pluginConfig.n ?? 1) + ' ');
      api.registerService({ id: 'endless', start: () => note('start') });
      tool('slow', async () => { note('call'); while (!fs.existsSync('go')) await new Promise((go) => setTimeout(go, 20)); note('end'); return 'done'; });`,
    );
    const folder = join(rig.rookery.home, 'plugin-state/busy');
    const log = () =>
      existsSync(join(folder, 'log')) ? readFileSync(join(folder, 'log'), 'utf8') : '';
    await until(() => log() === 'start1 ');
    const call = (await rig.agent(['slow'])).call('slow');
    await until(() => log().includes('call1'));

    await rig.api.configurePlugin({ id: 'busy', config: { n: 2 } });
    rig.folder({ go: '' }, folder);

    expect(await call).toBe('done');
    await until(() => log() === 'start1 call1 end1 start2 ');
  });

  test('a channel carries a chat, with plugin commands and /plugins for the owner alone', async () => {
    await rig.install(
      'pigeon',
      `const sent = [];
      api.registerChannel({ id: 'pigeon', label: 'Pigeon post', secrets: [{ name: 'ring', label: 'Ring' }], webhook: { secret: 'ring' }, channel: {
        pace: { direct: 1, group: 1, bot: 1 },
        format: (text) => [{ markup: text, plain: text }],
        open: async ({ secrets }) => ({
          listen: (host, signal) => new Promise((resolve) => { host.connected('bird ' + secrets.ring.length); signal.onabort = resolve; }),
          async answerWebhook({ body }, host) {
            const { from, text } = JSON.parse(body);
            const place = { chat: from, topic: '' };
            if (text) await host.receive({ type: 'message', key: crypto.randomUUID(), place, direct: true, sender: { id: from, name: from }, text, addressed: true, files: [] });
            return { status: 200, body: sent.join('\\n') };
          },
          send: async (place, { piece }) => String(sent.push(place.chat + ': ' + piece.plain)),
          edit: async (place, id, { piece }) => void (sent[id - 1] = place.chat + ': ' + piece.plain),
          showTyping: async () => {},
        }) } });
      api.registerCommand({ name: 'coo_coo', description: 'Coos.', handler: ({ channel }) => ({ text: 'Coo from ' + channel }) });`,
    );
    const agent = await rig.agent();
    const { id } = await rig.api.createChannel({
      kind: 'pigeon',
      secrets: { ring: 'r1' },
      agent: agent.name,
      allowed_users: ['ada'],
    });
    const post = async (from: string, text?: string) =>
      (
        await fetch(`${rig.rookery.url}/hooks/channels/${id}`, {
          method: 'POST',
          body: JSON.stringify({ from, text }),
        })
      ).text();
    async function asks(from: string, text: string, wanted: RegExp): Promise<string[]> {
      await post(from, text);
      return until(async () => wanted.exec(await post(from)));
    }
    await until(async () => (await rig.api.getChannel({ id })).bot_name === 'bird 2');

    await asks('ada', 'Hello.', /ada: ok/);
    expect(rig.lastRequest().lastMessage).toContain('on Pigeon post');
    await asks('ada', '/coo_coo', /ada: Coo from pigeon/);
    await asks('ada', '/plugins', /ada: .*for the installation.*s owner/);
    const [code] = await asks('own', 'Hello?', /\b[A-Z2-9]{8}\b/);
    await rig.api.approvePairing({ code: code!, personal: true, role: 'owner' });
    await asks('own', '/plugins enable speech', /own: speech.*enabled/);
    await asks('own', '/plugins disable speech', /own: speech.*disabled/);

    await rig.api.configurePlugin({ id: 'pigeon', enabled: false });
    await until(async () =>
      (await rig.api.getChannel({ id })).problem?.includes('no enabled plugin has the channel'),
    );
    await rig.api.configurePlugin({ id: 'pigeon', enabled: true });
    await until(async () => (await rig.api.getChannel({ id })).status === 'connected');
    await rig.api.deleteChannel({ id });
  });
}
