import { execFile } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { watch } from '../api/watch.ts';
import { installClaudeCode, isFromClaudeCode } from '../kit/claude-code.ts';
import { connectRelay } from '../kit/relay.ts';
import type { Reply, Script, ScriptedRequest } from '../kit/scripted-model/index.ts';
import { bySoul, call, steps } from '../kit/steps.ts';
import { sharedRookery } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';
import * as rig from './rig.ts';
import { claudeEnv, lastResult, machineOf, said, startSatellite, use, useRookery } from './rig.ts';

const CLAUDE = await installClaudeCode();
const MODEL = 'claude-sonnet-4-5';
/** $0.045 at that model's price. */
const usage = {
  input_tokens: 10_000,
  output_tokens: 1000,
  cache_read_tokens: 0,
  cache_write_tokens: 0,
};

afterEach(rig.closeAll);
const setUp = sharedRookery();

/** Claude Code adds reminders of its own to a conversation, so its replies are simply counted. */
function playing(replies: (Reply | Script)[], hosted?: Script) {
  const asked: ScriptedRequest[] = [];
  const script: Script = (request) => {
    if (!isFromClaudeCode(request)) return hosted?.(request);
    const step = replies[asked.push(request) - 1];
    return typeof step === 'function' ? step(request) : step;
  };
  return { script, asked };
}

test('Claude Code claims and completes a task that a hosted orchestrator filed, and a hosted reviewer gates it', async () => {
  const tenant = await setUp();
  const { api, model } = tenant;
  const machine = machineOf(tenant);
  const verdicts = ['REJECTED: It does not greet the world.', 'APPROVED'];
  const reviews: string[] = [];
  let task_id = '';
  const activityIs = (activity: string) =>
    until(() => stream.events.some((event) => event.data?.activity === activity));
  const asDev = (name: string, args: object) => useRookery(name, { as: 'dev', ...args });
  const write = (content: string) => use('Write', { file_path: 'hello.txt', content });
  const { script, asked } = playing(
    [
      use('Skill', { skill: 'rookery' }),
      ({ raw }) => {
        const session_id = /`session_id` ([0-9a-f-]{36})/.exec(raw)![1];
        return useRookery('register_agent', { name: 'dev', profile_slug: 'backend', session_id });
      },
      (request) => {
        task_id = lastResult(request).session_context.pending_tasks.assigned_to_me[0].id;
        return asDev('claim_task', { task_id });
      },
      () => asDev('start_task', { task_id }),
      write('Hello.'),
      async () => {
        await activityIs('typing');
        return asDev('complete_task', { task_id, result: 'hello.txt says "Hello."' });
      },
      async () => {
        await until(async () => (await api.getTask({ id: task_id })).status === 'in_progress');
        return asDev('get_inbox', { full_content: true });
      },
      write('Hello, world.'),
      () => asDev('complete_task', { task_id, result: 'hello.txt says "Hello, world."' }),
      'Submitted.',
    ],
    bySoul({
      lead: steps(
        call('create_task', {
          title: 'Write a greeting',
          suggested_soul: 'backend',
          gates: [{ type: 'agent', agent: 'qa' }],
        }),
      ),
      qa: ({ lastMessage }) => verdicts[reviews.push(lastMessage) - 1],
    }),
  );
  model.script(script);
  await tenant.soul('backend', { external: true });
  await tenant.agent('qa');
  await tenant.agent('lead', { capabilities: ['create_task'] });
  const stream = await watch(api);
  await api.messageAgent({ id: 'lead', text: 'Have a greeting written.' });
  await until(async () => (await api.listTasks()).items[0]?.status_reason?.includes('claim'));
  const printed = await machine.ok('mcp', 'connect', '--tools', 'worker', '--skill', '--hook');

  const claude = promisify(execFile)(
    CLAUDE,
    [
      ...['--print', `--model=${MODEL}`, `--mcp-config=${machine.write('printed.json', printed)}`],
      ...['--permission-mode=dontAsk', '--allowedTools=mcp__rookery,Write,Skill'],
    ],
    { cwd: machine.cwd, env: { PATH: process.env.PATH, HOME: machine.cwd, ...claudeEnv(tenant) } },
  );
  claude.child.stdin!.end('Join the team as dev, with the profile backend.');

  expect((await claude).stdout).toBe('Submitted.\n');
  await until(async () => (await api.countRequests()).review === 1);
  // It offers them by name, for its model to load.
  expect(new Set(asked[0]!.raw.match(/mcp__rookery__\w+/g)).size).toBe(19);
  expect(JSON.stringify(lastResult(asked[7]!))).toContain('It does not greet the world.');
  expect(reviews).toEqual([
    expect.stringContaining('Hello.'),
    expect.stringContaining('Hello, world.'),
  ]);
  expect(readFileSync(join(machine.cwd, 'hello.txt'), 'utf8')).toBe('Hello, world.');
  expect(await api.approveTask({ id: task_id })).toMatchObject({
    status: 'completed',
    created_by: 'lead',
    assigned_to: (await api.getAgent({ id: 'dev' })).id,
  });
  await model.nextRequest(
    (request) =>
      !isFromClaudeCode(request) &&
      request.system.includes('You are lead.') &&
      request.lastMessage.includes('Hello, world.'),
  );
});

describe('a satellite', () => {
  async function start(replies: (Reply | Script)[], ...args: string[]) {
    const { script, asked } = playing(replies);
    const tenant = await setUp(script);
    const { token } = await tenant.api.createToken({ name: 's', role: 'agent', agents: ['dev'] });
    const machine = machineOf(tenant, { ROOKERY_TOKEN: token, ...claudeEnv(tenant) });
    const options = ['--profile', 'backend', '--model', MODEL, '--machine', 'zeus', ...args];
    const satellite = startSatellite(machine, CLAUDE, ...options);
    const boss = await connectRelay(tenant, { query: { agent: 'boss' } });
    await said(satellite, 'Waiting for work');
    return {
      ...{ ...tenant, asked, machine, satellite, boss },
      mail: () => boss.call('send_message', { to: 'dev', subject: 'Hi', content: 'Hello.' }),
      runs: async () => (await tenant.api.listCodingRuns({ id: 'dev', order: 'oldest' })).items,
    };
  }
  const paid = (reply: object) => ({ ...reply, usage });

  test('wakes Claude Code for a task, resumes it for the rejection, and reports what each run cost', async () => {
    let task_id = '';
    const { api, asked, machine, satellite, boss, runs } = await start([
      paid(useRookery('register_agent', { name: 'dev' })),
      (request) => {
        task_id = lastResult(request).session_context.pending_tasks.assigned_to_me[0].id;
        return paid(use('Bash', { command: 'touch forbidden' }));
      },
      () => paid(useRookery('complete_task', { task_id, result: 'First try.' })),
      paid({ text: 'Submitted.' }),
      () => paid(useRookery('complete_task', { task_id, result: 'Second try.' })),
      paid({ text: 'Submitted again.' }),
    ]);
    expect(asked).toEqual([]);

    await boss.call('dispatch_task', { profile: 'backend', title: 'Fix the login' });
    await said(satellite, 'Waiting for work', 2);
    await api.rejectTask({ id: task_id, feedback: 'Add a test.' });
    await said(satellite, 'Waiting for work', 3);

    const [first, second, ...more] = await runs();
    expect(first).toMatchObject({
      ...{ status: 'completed', result: 'Submitted.', machine: 'zeus', model: MODEL },
      ...{ turn_id: null, cost_usd: 0.18, usage: { input_tokens: 40_000, output_tokens: 4000 } },
    });
    expect(second).toMatchObject({
      ...{ session_id: first!.session_id, cost_usd: 0.09 },
      usage: { input_tokens: 20_000, output_tokens: 2000 },
    });
    expect(more).toEqual([]);
    expect(asked[0]!.tools).toContain('mcp__rookery__claim_task');
    expect(asked[4]!.raw).toContain('First try.');
    expect((await api.getCodingRun({ id: first!.id })).lines).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ kind: 'tool_call', text: 'Bash touch forbidden' }),
        expect.objectContaining({ kind: 'text', text: 'Submitted.' }),
      ]),
    );
    expect(existsSync(join(machine.cwd, 'forbidden'))).toBe(false);
    expect(satellite.stdout).toContain('It was not allowed to use Bash.');
    expect(await api.getTask({ id: task_id })).toMatchObject({ status: 'review_pending' });
    expect(await api.getUsageSummary()).toMatchObject({ model_calls: 0 });
  });

  test('stops a run at its limit, and starts a new session when the old one is gone', async () => {
    const busy = () => paid(useRookery('get_inbox'));
    const { asked, machine, satellite, mail, runs } = await start(
      [busy, busy, paid({ text: 'Back.' })],
      ...['--run-usd', '0.05', '--backoff', '1'],
    );

    await mail();
    await said(satellite, 'Waiting for work', 2);
    expect(asked).toHaveLength(2);
    rmSync(join(machine.cwd, '.claude', 'projects'), { recursive: true });
    await mail();
    await said(satellite, 'Waiting for work', 3);

    const all = await runs();
    expect(all).toMatchObject([
      { status: 'failed', result: 'It reached its limit of $0.05.', cost_usd: 0.09 },
      { status: 'failed', result: expect.stringContaining('No conversation found'), cost_usd: 0 },
      { status: 'completed', result: 'Back.' },
    ]);
    expect(all[2]!.session_id).not.toBe(all[0]!.session_id);
  });

  test('on Ctrl-C ends the command that Claude Code is running, and still reports the cost', async () => {
    const { machine, satellite, mail, runs } = await start(
      [paid(use('Bash', { command: "sh -c 'echo $$ > pid; exec sleep 600'" }))],
      ...['--allow', 'Edit', '--allow', 'Bash'],
    );
    const file = join(machine.cwd, 'pid');
    await mail();
    const pid = await until(() => existsSync(file) && Number(readFileSync(file, 'utf8')));

    expect(await satellite.kill('SIGINT')).toMatchObject({ code: 0, stderr: '' });

    await until(() => !rig.isAlive(pid));
    expect(await runs()).toMatchObject([{ status: 'cancelled', cost_usd: 0.045 }]);
  });
});
