import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CLI } from '../kit/process.ts';
import { bySoul, call, steps } from '../kit/steps.ts';
import { sharedRookery, type Tenant } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';
import { shellOf, short } from './shell.ts';
import {
  closeTerminals,
  CTRL_C,
  CTRL_D,
  LEFT,
  openTerminal,
  UP,
  type Terminal,
} from './terminal.ts';

const newTenant = sharedRookery();
afterEach(closeTerminals);

const ORCHESTRATOR = 'main-orchestrator';

describe('one message', () => {
  test('comes from -m or a pipe, and each thread is a chat of its own', async () => {
    const tenant = await newTenant(({ messages }) => `${messages.length} so far.\x1b[2J`);
    const shell = shellOf(tenant);

    expect(await shell.ok('chat', '-m', 'One.')).toBe('1 so far.\\u001b[2J\n');
    expect((await shell.run(['chat'], 'Two,\r\nin lines.\n')).stdout).toMatch(/^3 so far/);
    expect(await shell.ok('chat', '--thread', 'other', '-m', 'Three.')).toMatch(/^1 so far/);

    expect(await shell.json('chat', '--history')).toMatchObject([
      { input: 'One.' },
      { input: 'Two,\nin lines.' },
    ]);
    expect(await shell.run(['chat'], ' \n')).toMatchObject({ code: 2 });
  });

  test('exits with 1 and the reason when the turn fails', async () => {
    const shell = shellOf(await newTenant(() => ({ status: 401 })));

    expect(await shell.run(['chat', '-m', 'Hello?'])).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^The turn failed\. .*Check ANTHROPIC_API_KEY/),
    });
  });

  test('piped lines that are slash commands run as such, until one fails', async () => {
    const tenant = await newTenant(({ messages }) => `**${messages.length}** so far.`);
    const shell = shellOf(tenant).with({ FORCE_COLOR: '1' });
    await tenant.agent('clerk');
    const piped = (...lines: string[]) => shell.run(['chat'], lines.join('\r\n'));

    const run = await piped('/agent clerk', '/tmp is', 'full.', '/stop', 'Two.', '/new', 'Three.');
    expect(run).toMatchObject({
      code: 0,
      stdout: '**1** so far.\nNo turn is open in this chat.\n**3** so far.\n**1** so far.\n',
    });
    expect((await tenant.api.listTurns({ agent: 'clerk' })).items.at(-1)).toMatchObject({
      input: '/tmp is\nfull.',
    });
    const failed = await piped('/agents', '/approve', 'Never sent.');
    expect(failed).toMatchObject({ code: 2, stderr: expect.stringContaining("argument 'id'") });
    expect(failed.stdout).toMatch(/^ID +STATUS[^\p{Cc}]*\n[^\p{Cc}]*main-orchestrator\n/u);
    expect(await piped('/quit', 'Never sent.')).toMatchObject({ code: 0, stdout: '' });
    expect(await shell.ok('chat', '-m', '/pause')).toBe('**1** so far.\n');
    expect(await piped('A log:', '/pause')).toMatchObject({ code: 0, stdout: '**3** so far.\n' });
  });

  test('is waited for through a pause of the agent and a restart of the server', async () => {
    const tenant = await newTenant(() => 'Back again.');
    const { api, rookery } = tenant;
    await api.updateAgent({ id: ORCHESTRATOR, status: 'paused' });

    const chat = shellOf(tenant).spawn('chat', '-m', 'Are you there?');
    await until(() => chat.stderr.includes('agents resume'));
    await rookery.instanceOf('all').process.kill();
    await until(() => chat.stderr.includes('still waiting'));
    await rookery.launch('all');
    await api.updateAgent({ id: ORCHESTRATOR, status: 'idle' });

    expect(await chat.exited).toMatchObject({ code: 0, stdout: 'Back again.\n' });
  });
});

describe('the prompt', () => {
  async function promptOf(tenant: Tenant, ...args: string[]): Promise<Terminal> {
    const terminal = openTerminal(shellOf(tenant), 'chat', ...args);
    await terminal.shows('/help lists the commands');
    return terminal;
  }

  test('follows a chat that is handed to another agent', async () => {
    const tenant = await newTenant(
      bySoul({
        front: steps(call('handoff', { agent: 'billing' }), 'One moment.'),
        billing: ({ lastMessage }) => (lastMessage.endsWith('4711.') ? 'Refunded.' : 'Which one?'),
      }),
    );
    for (const name of ['front', 'billing'])
      await tenant.agent(name, { capabilities: ['handoff'] });
    await tenant.api.createLink({ source: 'front', target: 'billing' });
    const terminal = await promptOf(tenant, 'front');

    terminal.type('My invoice is wrong.\r');
    await terminal.shows(/billing\nWhich one\?/);
    await terminal.shows('One moment.');
    terminal.type('4711.\r');

    await terminal.shows(/billing\nRefunded\./);
  });

  test('streams text and tool calls above what is being typed, each once', async () => {
    const held = Promise.withResolvers<void>();
    const tenant = await newTenant(
      steps(
        {
          text: 'Noting it.',
          calls: [{ name: 'write_memory', args: { key: 'pet', value: 'cat' } }],
        },
        call('no_such_tool'),
        { text: [`${'Purr purr. '.repeat(9)}\x1b`, '[2J\r', '\nDone'], hold: held.promise },
      ),
    );
    await tenant.agent('clerk', { capabilities: ['write_memory'] });
    const terminal = await promptOf(tenant, 'clerk');

    terminal.type('I have a cat.\r');
    await terminal.shows('Done');
    terminal.type('And a d');
    await terminal.shows(/… And a d\n. clerk · writing$/);
    held.resolve();

    expect((await terminal.shows(/> And a d\n.* ready$/)).split('\n').slice(2)).toEqual([
      '> I have a cat.',
      'clerk',
      'Noting it.',
      '  · write_memory pet, cat',
      '  · no_such_tool',
      expect.stringMatching(/^ {2}! no_such_tool \w/),
      'Purr purr. '.repeat(7).trim(),
      'Purr purr. Purr purr. \\u001b[2J',
      'Done',
      '',
      '> And a d',
      '  clerk · ready',
    ]);
  });

  test('shows the whole answer of a turn whose text it missed, and no other chat', async () => {
    const held = Promise.withResolvers<void>();
    const tenant = await newTenant(({ lastMessage }) =>
      lastMessage.endsWith('Here.') ? { text: 'Said early.', hold: held.promise } : 'Elsewhere.',
    );
    await tenant.api.messageAgent({ id: ORCHESTRATOR, text: 'Here.', wait: false });
    await tenant.model.nextRequest();
    const terminal = await promptOf(tenant);

    await tenant.api.messageAgent({ id: ORCHESTRATOR, text: 'There.', thread: 'other' });
    held.resolve();

    expect(await terminal.shows(/Said early\.\n\n>\n.*$/)).not.toContain('Elsewhere.');
  });

  test('Ctrl-C cancels the running turn, then clears the line, then leaves', async () => {
    const tenant = await newTenant(() => ({ text: 'Thinking', hold: new Promise(() => {}) }));
    const terminal = await promptOf(tenant);
    terminal.type('Take your time.\r');
    await terminal.shows('Thinking');

    terminal.type(`draft${CTRL_C}`);
    await terminal.shows(/stopped the turn\.\n\n> draft\n.*$/);
    expect((await tenant.api.listTurns()).items).toMatchObject([{ status: 'cancelled' }]);
    terminal.type(CTRL_C);
    await terminal.shows(/\n>\n.*$/);
    terminal.type(CTRL_C);

    expect(await terminal.process.exited).toMatchObject({ code: 0 });
  });

  test('pasted lines are one message, also when they start with a path', async () => {
    const tenant = await newTenant();
    const terminal = await promptOf(tenant);

    terminal.type(`/var/log is full.\r\rWhy?\r${CTRL_D}`);

    expect(await terminal.process.exited).toMatchObject({ code: 0 });
    expect((await tenant.api.listTurns()).items).toMatchObject([
      { input: '/var/log is full.\n\nWhy?' },
    ]);
  });

  test('announces a new request, and runs the commands of the shell after a slash', async () => {
    const tenant = await newTenant();
    const { api } = tenant;
    const terminal = await promptOf(tenant);
    const answers = async (line: string, answer: string | RegExp) => {
      terminal.type(`${line}\r`);
      await terminal.shows(answer);
    };

    await api.createTask({ title: 'Paint the shed', status: 'planned' });
    const id = short((await api.listRequests()).items[0]!);
    await terminal.shows(`Plan ${id} waits for you: Paint the shed\n  /reviews ${id}   /approve`);

    await terminal.shows(/ready · 1 request waiting$/);
    await answers('/reviews', new RegExp(`${id} +plan`));
    await answers('/tasks --status planned', /planned +P2 +Paint the shed/);
    await answers(`/reject ${id} It's "red" --not blue`, 'Returned the plan');
    await terminal.shows(/ready$/);
    await answers('/heartbeats', /NEXT .*AGENT|No agent has a heartbeat/);
    await answers('/clone coder tinker', 'Cloned the soul coder as tinker.');
    await answers('/souls', /tinker +1 +api/);
    await answers('/agents', /idle +main-orchestrator/);
    await answers('/approve', "missing required argument 'id'");
    await answers('/approve ffff', 'There is no request or task "ffff".');
    await answers('/dance', 'There is no command /dance.');
    await answers('/help', '/clone SOUL NAME');
    terminal.type('/quit\r');

    expect(await terminal.process.exited).toMatchObject({ code: 0 });
    expect(await api.getRequest({ id })).toMatchObject({ answer: `It's "red" --not blue` });
    expect(tenant.model.requests).toEqual([]);
  });

  test('a long answer is styled and scrolls away, with no row drawn twice, also in CI', async () => {
    const items = Array.from({ length: 200 }, (_, index) => `item ${index}`);
    const code = `curl ${'-v '.repeat(40)}localhost`;
    const text = ['# Plan\n', ...items.map((item) => `- **${item}**\n`), `\`\`\`\n${code}\n\`\`\``];
    const shell = shellOf(await newTenant(() => ({ text })));
    const terminal = openTerminal(shell.with({ CI: 'true', DEV: 'true' }), 'chat');
    await terminal.shows('ready');

    terminal.type('Go.\r');

    expect((await terminal.shows(/```\n\n>\n.* ready$/)).split('\n').slice(3, -3)).toEqual([
      ORCHESTRATOR,
      'Plan',
      ...items.map((item) => `• ${item}`),
      '```',
      code,
      '```',
    ]);
    expect(terminal.process.stdout).toContain('\x1b[1mitem 7\x1b[22m');
    for (const clearing of ['\x1b[2J', '\x1b[3J', '\x1b[1;1H']) {
      expect(terminal.process.stdout).not.toContain(clearing);
    }
  });

  test('loads React in its production build, and piped input loads none', async () => {
    const plain = shellOf(await newTenant());
    const probe = plain.write(
      'probe.cjs',
      `process.on('exit', () => {
        const files = Object.values(require.cache).filter((one) => one.loaded).map((one) => one.id);
        console.log('loaded', files.join().match(/react\\.\\w+\\.js/g));
      });`,
    );
    const shell = plain.with({ NODE_OPTIONS: `--require ./${probe}`, NODE_ENV: 'development' });
    const terminal = openTerminal(shell, 'chat');
    await terminal.shows('ready');
    terminal.type(CTRL_D);

    await terminal.shows("loaded [ 'react.production.js' ]");
    expect((await shell.run(['chat'], '/stop')).stdout).toContain('loaded null');
  });

  test('a marked paste waits for Enter, and the next run recalls it', async () => {
    const tenant = await newTenant();
    const home = join(shellOf(tenant).cwd, tenant.id);
    const shell = shellOf(tenant).with({ ROOKERY_HOME: home, NO_COLOR: '1' });
    const first = openTerminal(shell, 'chat');
    await first.shows('ready');

    first.type(`\x1b[200~one\x1b[31m\r/pause\r\x1b[201~日本語${LEFT}`);
    await first.shows('> one\\u001b[31m\n  /pause\n  日本語');
    await until(() => first.column() === 6);
    first.type(`\x7f\r${CTRL_D}`);
    await first.process.exited;

    const input = 'one\x1b[31m\n/pause\n日語';
    expect((await tenant.api.listTurns()).items).toMatchObject([{ input }]);
    expect(first.process.stdout.split('\x1b[').filter((rest) => /^[\d;]*m/.test(rest))).toEqual([]);
    expect(statSync(join(home, 'history')).mode & 0o777).toBe(0o600);
    expect(readFileSync(join(home, 'history'), 'utf8')).toBe(`${JSON.stringify(input)}\n`);

    const second = openTerminal(shell, 'chat');
    await second.shows('ready');
    second.type(UP);
    await second.shows(/> one\\u001b\[31m\n {2}\/pause\n {2}日語\n.* ready$/);
  });

  test('Tab completes commands, and their arguments from the server', async () => {
    const tenant = await newTenant();
    for (const title of ['Paint the shed', 'Mend the gate']) {
      await tenant.api.createTask({ title, status: 'planned' });
    }
    const [gate, shed] = (await tenant.api.listRequests()).items.map(short);
    const terminal = await promptOf(tenant);

    terminal.type('/');
    await terminal.shows(/\/approve +say yes to it/);
    terminal.type('ap\t');
    await terminal.shows(/> \/approve\n.* waiting$/);
    terminal.type('\t');
    await terminal.shows(`  ${shed}  Plan: Paint the shed\n  ${gate}  Plan: Mend the gate`);
    terminal.type('\x17\x15/approve gate\t');
    await terminal.shows(`> /approve ${gate}\n`);
    terminal.type('\x15/clone cod\t');
    await terminal.shows('> /clone coder\n');
    terminal.type('\x15/agents pa\tmain\t');
    await terminal.shows(`> /agents pause ${ORCHESTRATOR}\n`);
    terminal.type('\r');
    await terminal.shows(/ · paused · 2 requests waiting$/);
    terminal.type('/tasks --sta\tpl\t');
    await terminal.shows('> /tasks --status planned\n');
  });

  test('/agent and /new change the chat, /stop ends its turn, and /goals shows verdicts', async () => {
    const evaluations = [{ goal: 'Keep order', passed: false, evidence: 'A mess.' }];
    const tenant = await newTenant(({ lastMessage, messages }) => {
      if (lastMessage.endsWith('Judge.') && messages.length === 1)
        return call('evaluate_goals', { evaluations });
      if (lastMessage.endsWith('Wait.')) return { text: 'Hm', hold: new Promise(() => {}) };
      return `${messages.length} so far.`;
    });
    await tenant.agent('clerk', {
      capabilities: ['evaluate_goals'],
      goals: ['Keep order', 'Rest'],
    });
    const terminal = await promptOf(tenant);

    terminal.type('/agent clerk\rJudge.\r');
    await terminal.shows(/3 so far\.\n\n>\n {2}clerk · ready$/);
    terminal.type('/goals\r');
    await terminal.shows(/Keep order\n {2}failed, .*0 of 1 passed\n.*A mess\.\nRest\n {2}not eval/);
    terminal.type('/new\rHello.\r');
    await terminal.shows(/1 so far\.\n\n>\n {2}clerk \(chat-\w+\) · ready$/);
    terminal.type('Wait.\r');
    await terminal.shows(/Hm\n…\n.* writing$/);
    terminal.type('/stop\r');
    await terminal.shows('stopped the turn.');
    terminal.type('/agent nobody\r');
    await terminal.shows(/There is no agent "nobody".*clerk \(chat-\w+\) · ready$/s);
  });

  test('says that the server is away, and goes on when it is back', async () => {
    const tenant = await newTenant(() => 'Back again.');
    const terminal = await promptOf(tenant);

    await tenant.rookery.instanceOf('all').process.kill();
    await terminal.shows(/the server is away; reconnecting$/);
    terminal.type('Hello?\r');
    await terminal.shows('rookery start');
    await tenant.rookery.launch('all');
    await terminal.shows(/ready$/);
    terminal.type(`${UP}\r`);

    await terminal.shows('Back again.');
  });

  test('survives a narrower window and Ctrl-Z, and gives the terminal back at a signal', async () => {
    const shell = shellOf(await newTenant()).with({ PS1: '$ ', HISTFILE: '' });
    const terminal = openTerminal({ ...shell, command: ['bash', '--norc', '--noediting'] });
    terminal.type(`sh -c '${CLI.join(' ')} chat; echo "left with $?"'\r`);
    await terminal.shows('ready');

    terminal.type('x'.repeat(100));
    await terminal.shows(/\n {2}x{23}\n/);
    terminal.resize(50);
    await terminal.shows(/commands\.\n\n> x{47}\n {2}x{47}\n {2}x{6}\n.* ready$/);

    terminal.type('\x1a');
    await terminal.shows(/commands\.\n+.*Stopped.*\n\$$/s);
    terminal.type('fg\r');
    await terminal.shows(/Stopped.*x{6}\n.* ready$/s);
    terminal.type('\x15Hello.\r');
    await terminal.shows(/\nok\n\n>\n.* ready$/);
    terminal.type(CTRL_D);
    await terminal.shows(/\nok\n+left with 0/);

    terminal.type(`sh -c 'echo "pid $$."; exec ${CLI.join(' ')} chat'; echo "left with $?"\r`);
    const [, pid] = /pid (\d+)\./.exec(await terminal.shows(/pid \d+\..* ready$/s))!;
    process.kill(Number(pid), 'SIGTERM');
    await terminal.shows('left with 143');
    terminal.type('stty -a; exit\r');
    await terminal.shows(/ icanon /);
  });

  test.each([
    ['a dumb terminal', 'TERM=dumb "$@"'],
    ['a pipe', '"$@" | cat'],
  ])('%s gets plain text', async (_, line) => {
    const shell = shellOf(await newTenant(() => '**Hi**\x1b[2J'));
    const terminal = openTerminal({ ...shell, command: ['sh', '-c', line, 'sh', ...CLI] }, 'chat');
    await terminal.shows('/help lists the commands');

    terminal.type('Bye\x17Hello.\r');
    await terminal.shows(`Hello.\n${ORCHESTRATOR}\n**Hi**\\u001b[2J`);
    terminal.type('/agents\r');
    await terminal.shows('STATUS');
    terminal.type(CTRL_D);

    const { code, stdout } = await terminal.process.exited;
    expect(code).toBe(0);
    expect(stdout).not.toContain('\x1b');
  });
});
