import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@rookery/client';
import { SERVICES, type Instance } from '../kit/rookery.ts';
import { send, turnWhen } from '../kit/turns.ts';
import { until } from '../kit/until.ts';
import { ohMyOpenclawTest } from './published.ts';
import { archiveOf, pluginFiles, pluginRig } from './rig.ts';

const rig = pluginRig({ mode: 'cluster' });
const running = (service: string): Instance[] =>
  rig.rookery.instances.filter((one) => one.service === service && one.process.running);
const pidsOf = (service: string) =>
  running(service)
    .map(({ process }) => process.child.pid!)
    .sort();

beforeAll(() => Promise.all(SERVICES.map((service) => rig.rookery.launch(service))));

ohMyOpenclawTest(rig);

test('a call that outlives its worker is not put to its guard again', async () => {
  await rig.install(
    'once',
    `let asked = 0;
    api.on('before_tool_call', () => ({ block: (asked += 1) > 1 }));
    tool('slow', async () => { fs.writeFileSync('began', ''); while (!fs.existsSync('go')) await new Promise((go) => setTimeout(go, 20)); return asked; });`,
  );
  const folder = join(rig.rookery.home, 'plugin-state/once');
  const id = await send(rig.api, (await rig.agent(['slow'])).id, '[{"name":"slow"}]');
  await until(() => existsSync(join(folder, 'began')));

  await Promise.all(running('agent-worker').map(({ process }) => process.kill()));
  rig.folder({ go: '' }, folder);
  for (let n = 0; n < 2; n += 1) await rig.rookery.launch('agent-worker');

  expect(JSON.parse((await turnWhen(rig.api, id, 'completed')).response!)).toMatchObject([
    { text: '1' },
  ]);
});

test('a service runs on one runner, and moves when that one is frozen', async () => {
  await rig.install(
    'beacon',
    `let timer;
    api.registerService({ id: 'beacon', stop: () => clearInterval(timer),
      start() { timer = setInterval(() => fs.appendFileSync('beats', process.ppid + '\\n'), 50); } });`,
  );
  const file = join(rig.rookery.home, 'plugin-state/beacon/beats');
  const holders = () => (existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : []);
  await until(() => holders().length > 60);
  const first = running('tool-runner').find(
    ({ process }) => String(process.child.pid) === holders()[0],
  )!;

  first.process.child.kill('SIGSTOP');
  await until(() => holders().at(-1) !== holders()[0], 90_000).finally(() =>
    first.process.child.kill('SIGCONT'),
  );
  const before = holders().length;
  await until(() => holders().length > before + 60);

  expect(holders().filter((pid, index, all) => pid !== all[index - 1])).toHaveLength(2);
});

test('a plugin that is installed once works on every replica, and on later ones without a registry', async () => {
  const files = pluginFiles(
    'where',
    `
    tool('where', () => process.ppid);
    api.on('before_prompt_build', () => ({ prependContext: 'Hooked.' }));
    api.registerMemoryCapability({ recall: () => ['Worker ' + process.ppid] });
    api.registerHttpRoute({ path: '/where', auth: 'plugin', handler: (request, response) => response.end(String(process.ppid)) });`,
  );
  rig.registry.publish(files['package.json'], await archiveOf(files));
  await rig.api.installPlugin({ spec: 'where' });
  await rig.api.updatePluginSettings({ slots: { memory: 'where' } });
  const agent = await rig.agent(['where'], { max_concurrent_turns: 8 });
  const asked = rig.registry.requests.length;
  let threads = 0;

  async function worksEverywhere(): Promise<void> {
    const [runners, workers] = [new Set<number>(), new Set<number>()];
    await until(async () => {
      const answers = await Promise.all(
        Array.from({ length: 4 }, () => agent.say('[{"name":"where"}]', `t${(threads += 1)}`)),
      );
      for (const { response } of answers) runners.add(Number(JSON.parse(response!)[0].text));
      for (const { lastMessage } of rig.model.requests.splice(0))
        workers.add(Number(/Hooked\..*Worker (\d+)/s.exec(lastMessage)![1]));
      return (
        runners.size >= pidsOf('tool-runner').length &&
        workers.size >= pidsOf('agent-worker').length
      );
    });
    expect([[...runners].sort(), [...workers].sort()]).toEqual([
      pidsOf('tool-runner'),
      pidsOf('agent-worker'),
    ]);
    for (const { url, process } of running('gateway'))
      expect(await (await fetch(`${url}/hooks/plugins/where/where`)).text()).toBe(
        String(process.child.pid),
      );
  }
  await worksEverywhere();

  const earlier = [...running('tool-runner'), ...running('agent-worker')];
  for (const service of ['tool-runner', 'agent-worker', 'gateway'] as const)
    await rig.rookery.launch(service, { ROOKERY_HOME: rig.folder({}) });
  await Promise.all(earlier.map(({ process }) => process.kill('SIGTERM')));
  await worksEverywhere();
  expect(rig.registry.requests).toHaveLength(asked);

  const { url } = running('dashboard-api')[1]!;
  await createClient({ url, token: rig.rookery.token }).configurePlugin({
    id: 'where',
    enabled: false,
  });
  expect(await agent.call('where')).toMatchObject({ error: { code: 'not_found' } });
  for (const gateway of running('gateway'))
    expect((await fetch(`${gateway.url}/hooks/plugins/where/where`)).status).toBe(404);
});
