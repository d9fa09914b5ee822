import { exec } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { serveLocally } from '../kit/loopback.ts';
import type { Json } from '../kit/scripted-model/index.ts';
import { sharedRookery } from '../kit/tenant.ts';
import { machineOf } from './rig.ts';

const SETTINGS = 'repo/.claude/settings.local.json';
const SKILL = 'repo/.claude/skills/rookery/SKILL.md';
const INSTALL = ['mcp', 'connect', '--skill', '--hook', '--dir', 'repo'];

const setUp = sharedRookery();

async function prepare() {
  const tenant = await setUp();
  const machine = machineOf(tenant);
  mkdirSync(join(machine.cwd, 'repo', '.claude'), { recursive: true });
  return {
    ...{ ...tenant, machine },
    read: (file: string) => readFileSync(join(machine.cwd, file), 'utf8'),
    tokens: async () => (await tenant.api.listTokens()).items.length,
  };
}

async function clientFor({ mcpServers: { rookery } }: Json): Promise<Client> {
  const client = new Client({ name: 'test', version: '1' });
  const requestInit = { headers: rookery.headers };
  await client.connect(new StreamableHTTPClientTransport(new URL(rookery.url), { requestInit }));
  return client;
}

test.each([
  ['claude-code', 'http'],
  ['cursor', undefined],
])('the configuration for %s works, within its project, name and tools', async (name, type) => {
  const { machine, api } = await prepare();
  await api.createProject({ name: 'shop' });
  const limits = ['--project', 'shop', '--agent', 'Dev', '--tools', 'session,get_task'];

  const config = JSON.parse(await machine.ok('mcp', 'connect', '--client', name, ...limits));

  expect(config.mcpServers.rookery.type).toBe(type);
  const client = await clientFor(config);
  const whoami = (args: Json) => client.callTool({ name: 'whoami', arguments: args });
  expect((await client.listTools()).tools).toHaveLength(5);
  expect(JSON.parse(((await whoami({})).content as Json)[0].text)).toMatchObject({
    agent: 'dev',
    project: 'shop',
  });
  expect(await whoami({ as: 'other' })).toMatchObject({ isError: true });
  expect(await whoami({ project: 'default' })).toMatchObject({ isError: true });
});

test('installing twice keeps what was there, adds one hook, and puts the token in a private file only', async () => {
  const { machine, read } = await prepare();
  const own = { matcher: 'Bash', hooks: [{ type: 'command', command: './check.sh' }] };
  const before = {
    env: { A: 'é' },
    hooks: { SessionEnd: [own], PreToolUse: [own] },
    model: 'opus',
  };
  machine.write(SETTINGS, JSON.stringify(before, null, '\t'));

  await machine.ok(...INSTALL);
  const once = read(SETTINGS);
  machine.write(SKILL, 'Our own routine.');
  const { saved, token } = await machine.json(...INSTALL);

  expect(read(SETTINGS)).toBe(once);
  expect(once).toMatch(/^\{\n\t"env"/);
  const ours = { hooks: [expect.objectContaining({ type: 'command', async: true })] };
  expect(JSON.parse(once)).toEqual({
    ...before,
    hooks: { SessionEnd: [own], PreToolUse: [own, ours], UserPromptSubmit: [ours], Stop: [ours] },
  });
  expect(read(SKILL)).toBe('Our own routine.');
  const holders = readdirSync(machine.cwd, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((file) => readFileSync(file, 'utf8').includes(token));
  expect(holders).toEqual([saved]);
  expect(saved).toContain('/.rookery/');
  expect(statSync(saved).mode & 0o777).toBe(0o600);
});

test('--save prints the path of a configuration that works, and not the token', async () => {
  const { machine } = await prepare();

  const { stdout, stderr } = await machine.run(['mcp', 'connect', '--save']);

  await clientFor(JSON.parse(readFileSync(stdout.trim(), 'utf8')));
  expect(stdout + stderr).not.toContain('rk_');
});

test.each([
  ['UTF-8 with a mark', (json: string) => Buffer.from(`\uFEFF${json}`)],
  ['UTF-16', (json: string) => Buffer.from(`\uFEFF${json}`, 'utf16le')],
])('settings in %s keep their values and their line ends', async (_, encode) => {
  const { machine, read } = await prepare();
  machine.write(SETTINGS, encode('{\r\n  "model": "é"\r\n}\r\n'));

  await machine.ok(...INSTALL);

  expect(JSON.parse(read(SETTINGS))).toMatchObject({ model: 'é', hooks: { Stop: [{}] } });
  expect(read(SETTINGS)).not.toMatch(/[^\r]\n/);
});

test('a call that cannot work says why, makes no token and writes nothing', async () => {
  const { machine, agent, person, tokens } = await prepare();
  await agent('qa');
  const operator = await person();
  const before = await tokens();
  const refusal = async (args: string[], shell = machine) => {
    const { code, stdout, stderr } = await shell.run([...INSTALL, ...args]);
    return `${code} ${stdout}${stderr}`;
  };

  expect(await refusal(['--tools', 'wroker'])).toMatch(/^2 --tools: .*"wroker".* worker/);
  expect(await refusal(['--agent', 'a b'])).toMatch(/^2 --agent: use 1 to 64/);
  expect(await refusal(['--agent', 'user'])).toMatch(/^2 --agent: no agent can be named/);
  expect(await refusal(['--agent', 'qa'])).toMatch(/^1 "qa" is the name of a hosted agent/);
  expect(await refusal(['--project', 'nowhere'])).toMatch(/^1 There is no project "nowhere"/);
  expect(await refusal(['--client', 'cursor'])).toMatch(/^2 --hook and --save are for Claude/);
  expect(await refusal(['--dir', 'missing'])).toMatch(/^1 missing: cannot be read/);
  expect(await refusal([], machine.with({ ROOKERY_TOKEN: operator.token }))).toMatch(/^1 .*admin/);
  const blocked = machine.with({ ROOKERY_HOME: join(machine.cwd, machine.write('file', '')) });
  expect(await refusal([], blocked)).toMatch(/^1 .*ENOTDIR/);
  machine.write(SETTINGS, '{\n  // sk-secret\n}');
  expect(await refusal([])).toMatch(/^1 .*settings.local.json:2: is not JSON(?!.*sk-secret)/);
  machine.write(SETTINGS, '{"hooks": {"Stop": {}}}');
  expect(await refusal([])).toMatch(/^1 .*settings.local.json: hooks.Stop is not as/);
  machine.write(SETTINGS, Buffer.from('{"a": "é"}', 'latin1'));
  expect(await refusal([])).toMatch(/^1 .*settings.local.json:1: .*Windows-1252/);

  expect(await tokens()).toBe(before);
  expect(readdirSync(join(machine.cwd, 'repo', '.claude'))).toEqual(['settings.local.json']);
  expect(readdirSync(machine.cwd).sort()).toEqual(['file', 'repo']);
});

test('the hook sends the kind of activity alone, and succeeds whatever goes wrong', async () => {
  const { machine, read, rookery } = await prepare();
  const { saved } = await machine.json(...INSTALL, '--agent', 'dev');
  const bodies: Json[] = [];
  let hangs = false;
  const server = await serveLocally(async (request, response) => {
    bodies.push(JSON.parse(await text(request)));
    if (!hangs) response.end('{}');
  });
  const config = readFileSync(saved, 'utf8').replace(rookery.url, server.url);
  machine.write(saved.slice(machine.cwd.length), config);
  const { command } = JSON.parse(read(SETTINGS)).hooks.PreToolUse[0].hooks[0];
  function fire(input: string) {
    const run = promisify(exec)(command.replace(' || true', ''), { env: {} });
    run.child.stdin!.end(input);
    return run;
  }
  const event = (hook_event_name: string, more?: object) =>
    JSON.stringify({ hook_event_name, session_id: 's', cwd: '/secret', ...more });
  const failure = { stdout: '', stderr: expect.stringMatching(/^No activity(?!.*secret)/) };

  const call = event('PreToolUse', { tool_name: 'Bash', tool_input: { command: 'secret' } });
  expect(await fire(call)).toEqual({ stdout: '', stderr: '' });
  await fire(event('UserPromptSubmit', { prompt: 'secret' }));
  await fire(event('Stop', { last_assistant_message: 'secret' }));
  expect(bodies).toEqual(
    ['terminal', 'thinking', 'waiting'].map((activity) => ({
      agent: 'dev',
      session_id: 's',
      activity,
    })),
  );

  expect(await fire('secret')).toEqual(failure);
  hangs = true;
  expect(await fire(call)).toEqual(failure);
  await server.close();
  expect(await fire(call)).toEqual(failure);
});
