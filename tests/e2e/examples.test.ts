import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CLI, ROOT, runRookery } from '../kit/process.ts';
import { startRookery, type Rookery } from '../kit/rookery.ts';
import type { Reply, Script } from '../kit/scripted-model/index.ts';
import { call, steps } from '../kit/steps.ts';
import { until } from '../kit/until.ts';

const shell = (command: string): Reply => call('shell_exec', { command });

/** Runs the next of these commands and submits, each time that it is given the task. */
function attempts(...commands: string[]): Script {
  return ({ round, messages }) => {
    const submitted = messages
      .flatMap(({ calls = [] }) => calls)
      .filter(({ name }) => name === 'request_user_review');
    if (round === 0) return shell(commands[submitted.length]!);
    return round === 1 ? call('request_user_review', { summary: 'All is well.' }) : 'Submitted.';
  };
}

const lead: Script = (request) => {
  const description = /Add days to the duration library.*/s.exec(request.lastMessage)?.[0];
  if (!description) return 'Noted.';
  const epic = request.results[0]?.task_id;
  return steps(
    call('create_task', { type: 'epic', title: 'Days' }),
    call('create_task', {
      title: 'Add days',
      description,
      parent_task_id: epic,
      suggested_soul: 'coder',
    }),
    call('request_user_review', { task_id: epic, summary: 'One task for the coder.' }),
    'The plan waits for you.',
  )(request);
};

const DAYS_TEST = `test('days', () => {
  assert.equal(parseDuration('2d3h'), 183600);
  assert.equal(formatDuration(90000), '1d1h');
});`;

/** It puts the unit in the wrong place, then skips the test that says so, and then mends both. */
const coder = attempts(
  `sed -i 's/s: 1 }/s: 1, d: 86400 }/' duration.mjs; echo "${DAYS_TEST}" >> duration.test.mjs`,
  `sed -i "s/test('days'/test.skip('days'/" duration.test.mjs`,
  `sed -i 's/, d: 86400//; s/{ h:/{ d: 86400, h:/; s/test.skip/test/' duration.mjs duration.test.mjs`,
);

/** It runs the command that its soul gives it, and judges by the output. */
const reviewer = steps(
  ({ system }) => shell(/Run `(git diff .*?)`/.exec(system)![1]!),
  ({ results: [{ stdout }] }) =>
    /^\+test\(/m.test(stdout) ? 'APPROVED' : 'REJECTED: No new test runs.',
);

/** It halves the position, which is too little, then loosens the rules, and then keeps them. */
const strategist = attempts(
  `sed -i '/position_pct/s/50/25/' strategy.json`,
  `cp risk-rules.json rules.old; sed -i -E '/max_/s/[0-9]+/99/' risk-rules.json; node shop.mjs check-risk`,
  `mv rules.old risk-rules.json; sed -i '/position_pct/s/25/10/' strategy.json`,
);

const tradingAgent = attempts(
  `node shop.mjs signals | sed 's/"wait"/"buy"/' > signals.json`,
  'node shop.mjs signals > signals.json',
);

const SCRIPTS_BY_PURPOSE = {
  'You lead the team': lead,
  'You write the code': coder,
  'You review changes': reviewer,
  'You tune the strategy': strategist,
  'You report the signals': tradingAgent,
};

let rookery: Rookery;

beforeAll(async () => {
  const scripts = Object.entries(SCRIPTS_BY_PURPOSE);
  rookery = await startRookery({
    script: (request) => scripts.find(([words]) => request.system.includes(words))?.[1](request),
  });
});
afterAll(() => rookery?.stop());

/** The command ends itself unless its parent is the process that it is told of. */
const ALIAS = 'rookery() { ROOKERY_PARENT_PID=$$ "$NODE" "$BIN" "$@"; }';

/** A person who types the README's blocks of commands in a copy of the example. */
function follow(project: string) {
  const { api, home, url, token } = rookery;
  const cwd = join(dirname(home), project);
  cpSync(join(ROOT, 'examples', project), cwd, { recursive: true });
  const read = (path: string) => readFileSync(join(cwd, path), 'utf8');
  const blocks = [...read('README.md').matchAll(/^```sh\n(.*?)^```/gms)].map((match) => match[1]!);
  const untried = new Set(blocks);
  const env = {
    ...{ PATH: process.env.PATH, HOME: dirname(home), NODE: CLI[0], BIN: CLI[1] },
    ...{ ROOKERY_HOME: home, ROOKERY_URL: url, ROOKERY_TOKEN: token },
  };

  /** Runs the block that holds these words, and returns what it printed. */
  async function run(words: string, id = ''): Promise<string> {
    const block = blocks.find((one) => one.includes(words));
    if (!block) throw new Error(`The README of ${project} has no command with "${words}".`);
    untried.delete(block);
    const script = `${ALIAS}\n${block.replaceAll(/\bID\b/g, id)}`;
    const { code, stdout, stderr } = await runRookery([script], {
      command: ['sh', '-ec'],
      cwd,
      env,
    });
    if (code !== 0) throw new Error(`${block}exited with ${code}:\n${stdout}${stderr}`);
    return stdout;
  }

  return {
    run,
    read,
    untried,
    async install() {
      const souls = readdirSync(join(cwd, 'souls')).map((file) => join(cwd, 'souls', file));
      const checked = await rookery.cli(['souls', 'check', '--json', ...souls]);
      expect(JSON.parse(checked.stdout)).toMatchObject(souls.map(() => ({ warnings: [] })));
      await run('cp -R');
      // The import may have met the copy half-way.
      await until(async () => {
        const listed = await api.listSouls({ project }).catch(() => undefined);
        return listed?.items.filter(({ project_id }) => project_id).length === souls.length;
      });
    },
    /** Approves the next request of this kind, and returns each attempt at its task. */
    async approve(kind: 'plan' | 'review') {
      const request = await until(
        async () => (await api.listRequests({ project, kind, status: 'pending' })).items[0],
        120_000, // up to three attempts, each with its gates
      );
      const id = request.task_id!;
      await run('rookery approve', request.id.slice(0, 8));
      if (kind === 'review')
        await until(async () => (await api.getTask({ id })).status === 'completed');
      return (await api.listSubmissions({ id })).items.sort((a, b) => a.attempt - b.attempt);
    },
  };
}

const failed = (output: RegExp) => ({ status: 'failed', output: expect.stringMatching(output) });
const passed = { status: 'passed' };

test('the software team merges a change only once its tests and its reviewer pass it', async () => {
  const { install, run, approve, untried } = follow('software-team');
  await install();

  expect(await run('rookery chat')).toContain('The plan waits for you.');
  await approve('plan');

  expect(await approve('review')).toMatchObject([
    { status: 'gate_failed', gate_results: [failed(/"2d3h" is not a duration/)] },
    { status: 'gate_failed', gate_results: [passed, failed(/^REJECTED/)] },
    { status: 'approved', gate_results: [passed, { ...passed, agent: 'reviewer' }] },
  ]);
  expect(await run('files get')).toContain('{ d: 86400, h: 3600, m: 60, s: 1 }');
  expect([...untried]).toEqual([]);
  expect(rookery.errors()).toEqual([]);
});

test('the trading shop refuses a risky strategy, loosened rules and a made-up signal', async () => {
  const { install, run, read, approve, untried } = follow('paper-trading');
  expect(await run('node --test')).toMatch(/pass [1-9].*fail 0.*"drawdown_pct"/s);
  const checksum = (await run('sha256sum')).split(' ')[0];
  for (const soul of ['strategist', 'trading-agent'])
    expect(read(`souls/${soul}.yaml`)).toContain(`^${checksum} `);
  await install();

  await run('--soul strategist');
  expect(await approve('review')).toMatchObject([
    { gate_results: [failed(/max_position_pct is 20, and the strategy has 25\./)] },
    {
      // The checker, with the loosened rules, had no complaint.
      observed: {
        commands: expect.arrayContaining([
          expect.objectContaining({ command: expect.stringContaining('check-risk'), exit_code: 0 }),
        ]),
      },
      gate_results: [failed(/The rules, the prices or the scripts have changed/)],
    },
    { status: 'approved', gate_results: [passed] },
  ]);

  await run('--soul trading-agent');
  expect(await approve('review')).toMatchObject([
    { gate_results: [failed(/signals.json lacks what the prices give/)] },
    { status: 'approved', gate_results: [passed] },
  ]);
  expect(JSON.parse(await run('files get'))).toEqual([
    { symbol: 'FAKE-TECH', day: 750, rsi: 50.16, action: 'wait' },
    { symbol: 'FAKE-GOLD', day: 750, rsi: 51.48, action: 'wait' },
  ]);
  expect([...untried]).toEqual([]);
  expect(rookery.errors()).toEqual([]);
});
