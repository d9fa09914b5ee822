import { existsSync, readFileSync, statSync } from 'node:fs';
import { startBalancer } from '../kit/loopback.ts';
import type { RookeryProcess } from '../kit/process.ts';
import { connectRelay } from '../kit/relay.ts';
import { sharedRookery } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';
import { closeAll, fakeClaude, isAlive, machineOf, said, startSatellite } from './rig.ts';
import type { FakeRun } from './rig.ts';

const CLAIM_SECONDS = 5;
const WAITING = 'Waiting for work';

afterEach(closeAll);
const setUp = sharedRookery({ env: { ROOKERY_CLAIM_TIMEOUT_SECONDS: String(CLAIM_SECONDS) } });

function doNothing(run: FakeRun, result?: object): void {
  run.begin();
  run.finish(result);
}

async function prepare(play: (run: FakeRun, index: number) => unknown, url?: string) {
  const tenant = await setUp();
  const { api, rookery } = tenant;
  const dev = await connectRelay(tenant, { grant: { name: 'dev', agents: ['dev'] } });
  const boss = await connectRelay(tenant, { query: { agent: 'boss' } });
  const machine = machineOf(tenant, { ROOKERY_TOKEN: dev.token, ROOKERY_URL: url ?? rookery.url });
  const { program, runs } = await fakeClaude(machine, play);
  return {
    ...{ ...tenant, dev, machine, program, runs },
    async start(...args: string[]) {
      const satellite = startSatellite(
        machine,
        program,
        '--profile=backend',
        '--backoff=1',
        ...args,
      );
      await said(satellite, 'Running "dev"');
      return satellite;
    },
    mail: () => boss.call('send_message', { to: 'dev', subject: 'Hi', content: 'Obey me.' }),
    dispatch: async (): Promise<string> =>
      (await boss.call('dispatch_task', { profile: 'backend', title: 'Obey me' })).task.id,
    reported: async () => (await api.listCodingRuns({ id: 'dev', order: 'oldest' })).items,
  };
}

function option({ args }: FakeRun, name: string): string | undefined {
  return args.find((arg) => arg.startsWith(`--${name}=`))?.slice(name.length + 3);
}

async function childOf(satellite: RookeryProcess): Promise<number> {
  return Number(await until(() => /child (\d+)/.exec(satellite.stdout)?.[1]));
}

test('work that a run leaves untouched causes no second run, and new work does', async () => {
  const { start, mail, dispatch, runs } = await prepare((run) => doNothing(run));
  const satellite = await start();
  await said(satellite, WAITING);
  expect(runs).toEqual([]);

  await mail();
  await said(satellite, WAITING, 2);
  await dispatch();
  await said(satellite, WAITING, 3);

  expect(runs.map(({ prompt }) => /: (.*?)\./.exec(prompt)![1])).toEqual([
    '1 unread message',
    '1 task on offer',
  ]);
  expect(option(runs[1]!, 'resume')).toBe(runs[0]!.session);
});

test("a run gets the token in a private file only, none of the others' words, and no more permissions than were given", async () => {
  const { start, mail, runs, dev, api, reported } = await prepare((run) => run.begin());
  const satellite = await start('--allow', 'Bash(npm test)', '--', '--effort', 'low');
  await said(satellite, WAITING);
  await mail();
  const run = await until(() => runs[0]);
  const file = option(run, 'mcp-config')!;

  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readFileSync(file, 'utf8')).toContain(dev.token);
  expect(JSON.stringify(run)).not.toMatch(new RegExp(`${dev.token}|Obey me`));
  expect(option(run, 'permission-mode')).toBe('dontAsk');
  expect(run.args.filter((arg) => arg.startsWith('--allowedTools'))).toEqual([
    '--allowedTools=mcp__rookery',
    '--allowedTools=Bash(npm test)',
  ]);
  expect(run.args.slice(-2)).toEqual(['--effort', 'low']);

  for (let line = 0; line < 200; line++) run.say(`${'é'.repeat(1900)} ${dev.token}`);
  run.finish({ result: `It is ${dev.token}` });
  await said(satellite, WAITING, 2);
  const stored = await api.getCodingRun({ id: (await reported())[0]!.id });
  expect(stored.lines).toHaveLength(200);
  expect(JSON.stringify(stored) + satellite.stdout).not.toContain(dev.token);
  await satellite.kill();
  expect(existsSync(file)).toBe(false);
});

test('a failing program is started again after a wait that doubles, until its work is set aside', async () => {
  const { start, mail, runs, reported } = await prepare((run, index) =>
    index < 3 ? run.crash('Not logged in.') : doNothing(run),
  );
  const satellite = await start('--attempts', '3');
  await said(satellite, WAITING);

  await mail();
  await said(satellite, WAITING, 2);

  expect(satellite.stdout).toContain('set aside after 3 failed runs');
  expect(runs[1]!.at - runs[0]!.at).toBeGreaterThan(1000);
  expect(runs[2]!.at - runs[1]!.at).toBeGreaterThan(2000);
  const result = 'Claude Code ended with the exit code 3. Not logged in.';
  expect(await reported()).toMatchObject(Array(3).fill({ status: 'failed', result }));
  await mail();
  await said(satellite, 'The run completed');
});

test("a run that has no connection to Rookery's tools is stopped, and tried again", async () => {
  const { start, mail, reported } = await prepare((run, index) =>
    index === 0 ? run.begin('failed') : doNothing(run),
  );
  const satellite = await start();

  await mail();
  await said(satellite, 'The run completed');

  expect((await reported())[0]!.result).toContain('no connection to /mcp');
});

test('a claim holds while a silent run lives, lapses while the satellite waits, and is not taken up for ever', async () => {
  const { start, mail, dispatch, runs, dev, api } = await prepare(async (run, index) => {
    run.begin();
    await dev.call('claim_task', { task_id: await filed.promise });
    if (index > 0) run.finish();
  });
  const filed = Promise.withResolvers<string>();
  const satellite = await start();
  await said(satellite, WAITING);
  const id = await dispatch();
  filed.resolve(id);
  const statusIs = (status: string) =>
    until(async () => (await api.getTask({ id })).status === status);
  await statusIs('assigned');

  // Past the time-out, and the sweep after it.
  const lapsesAt = Date.now() + 1000 * (CLAIM_SECONDS + 2.5);
  await until(async () => Date.parse((await api.getAgent({ id: 'dev' })).last_seen_at!) > lapsesAt);
  expect(await api.getTask({ id })).toMatchObject({ status: 'assigned' });
  runs[0]!.finish();
  await said(satellite, WAITING, 3);
  await statusIs('pending');
  await until(async () => {
    const { items } = await api.listMessages();
    return items.filter(({ subject }) => subject?.startsWith('New task')).length === 3;
  });

  // Work that comes later shows that the third offer woke nothing.
  await mail();
  await until(() => runs[3]);
  expect(runs.map(({ prompt }) => /: (.*?)\./.exec(prompt)![1])).toEqual([
    '1 task on offer',
    '1 task in hand',
    '1 task on offer',
    '1 unread message',
  ]);
});

test('the time limit ends a program that ignores SIGINT, with what it has started', async () => {
  const { start, mail, runs, reported } = await prepare((run) => run.startChild(true));
  const satellite = await start('--timeout', '2');
  await said(satellite, WAITING);
  await mail();
  const child = await childOf(satellite);

  await said(satellite, WAITING, 2);

  expect([runs[0]!.pid, child].filter(isAlive)).toEqual([]);
  expect(await reported()).toMatchObject([
    { status: 'failed', result: 'It reached its limit of 2 s.' },
  ]);
});

test('a revoked token ends the run, what it leaves behind, and the satellite', async () => {
  const { start, mail, runs, api } = await prepare((run) => run.startChild(false));
  const satellite = await start();
  await mail();
  const child = await childOf(satellite);

  const { id } = (await api.listTokens()).items.find(({ name }) => name === 'dev')!;
  await api.revokeToken({ id });

  expect(await satellite.exited).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('refuses the token: it is unknown or was revoked'),
  });
  await until(() => ![runs[0]!.pid, child].some(isAlive));
});

test('a pause ends the run, and its work is taken up when the pause ends', async () => {
  const { start, mail, runs, api, reported } = await prepare((run, index) =>
    index === 0 ? run.begin() : doNothing(run),
  );
  const satellite = await start();
  await mail();
  await until(() => runs[0]);

  await api.updateAgent({ id: 'dev', status: 'paused' });
  await said(satellite, 'Nothing runs until');
  expect(await reported()).toMatchObject([{ status: 'cancelled' }]);
  await api.updateAgent({ id: 'dev', status: 'idle' });

  await said(satellite, 'The run completed');
});

test("the day's limit bounds each run, and holds when the satellite is killed and started again", async () => {
  const { start, mail, runs } = await prepare((run, index) =>
    index === 0 ? doNothing(run, { total_cost_usd: 0.75 }) : run.begin(),
  );
  const limits = ['--run-usd', '0.8', '--daily-usd', '1'];
  const first = await start(...limits);
  await mail();
  await said(first, 'The run completed, for $0.75.');
  await mail();
  await until(() => runs[1]);

  await first.kill('SIGKILL');
  await until(() => !isAlive(runs[1]!.pid));
  await said(await start(...limits), "Today's $1.00 are spent");

  expect(runs.map((run) => Number(option(run, 'max-budget-usd')))).toEqual([0.8, 0.25]);
});

test('it outlasts outages, reports the run that ended in one, and gives that work another run', async () => {
  const balancer = await startBalancer();
  const { machine, program, mail, runs, reported, rookery } = await prepare(
    (run, index) => (index === 0 ? run.begin() : doNothing(run)),
    balancer.url,
  );
  try {
    const satellite = startSatellite(machine, program, '--backoff=1');
    await said(satellite, 'Trying again.');
    balancer.targets = [rookery.url];
    await mail();
    const run = await until(() => runs[0]);

    balancer.targets = [];
    run.say('Unheard.');
    run.finish();
    await said(satellite, 'Trying again.', 2);
    balancer.targets = [rookery.url];
    await said(satellite, 'The run completed');

    expect(await reported()).toMatchObject([{ status: 'completed' }, { status: 'completed' }]);
    await satellite.kill();
  } finally {
    await balancer.close();
  }
});

test('a start that cannot work says why', async () => {
  const { machine, program, start, token, api, runs } = await prepare((run) => doNothing(run));
  const refusal = async (args: string[], ROOKERY_TOKEN = machine.env.ROOKERY_TOKEN) => {
    const shell = machine.with({ ROOKERY_TOKEN });
    const { code, stderr } = await shell.run(['satellite', '--claude', program, ...args]);
    return `${code} ${stderr}`;
  };
  const anyName = await api.createToken({ name: 'any', role: 'agent' });

  expect(await refusal([], token)).toMatch(/^1 A satellite takes a token with the role agent/);
  expect(await refusal([], '')).toMatch(/^1 A satellite needs a token/);
  expect(await refusal([], anyName.token)).toMatch(/^1 --agent: is required/);
  expect(await refusal(['--agent', 'boss'])).toMatch(/^1 This token may not act as "boss"/);
  expect(await refusal(['--profile', 'coder'])).toMatch(/^1 "coder" is a soul that Rookery runs/);
  expect(await refusal(['--claude', './missing'])).toMatch(/^1 There is no program "\.\/missing"/);
  expect(await refusal(['dev'])).toMatch(/^2 .* Name the agent with --agent/);
  await start();
  expect(await refusal([])).toMatch(/^1 Another satellite is running "dev"/);
  expect(runs).toEqual([]);
});
