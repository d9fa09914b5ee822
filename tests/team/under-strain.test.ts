import { connectRelay } from '../kit/relay.ts';
import { startRookery, type Rookery } from '../kit/rookery.ts';
import { bySoul, call, soulOf, steps } from '../kit/steps.ts';
import { newTenant } from '../kit/tenant.ts';
import { send } from '../kit/turns.ts';
import { until } from '../kit/until.ts';
import { taskWhen } from './rig.ts';

let rookery: Rookery;
beforeAll(async () => {
  const env = {
    ROOKERY_WORKER_SLOTS: '2',
    ROOKERY_CLAIM_TIMEOUT_SECONDS: '6',
    ROOKERY_RATE_LIMIT_RPM: '0',
    ROOKERY_DAILY_USD: '0',
  };
  rookery = await startRookery({ mode: 'cluster', env });
}, 180_000);
afterAll(() => rookery?.stop());

test('with two worker slots, 200 parents that each wait on a delegate all finish, though the worker is killed', async () => {
  const { api, agent, model } = await newTenant(rookery);
  const numberIn = (text: string) => /#\d+$/.exec(text)![0];
  let answers = 0;
  let killed: Promise<unknown> | undefined;
  model.script(
    bySoul({
      boss: steps(
        ({ lastMessage }) =>
          call('delegate', { agent: 'sage', task: `Echo ${numberIn(lastMessage)}` }),
        ({ results }) => `Heard ${results[0].result}`,
      ),
      async sage({ lastMessage }) {
        if ((answers += 1) === 60)
          await (killed = rookery.instanceOf('agent-worker').process.kill());
        return numberIn(lastMessage);
      },
    }),
  );
  await agent('boss', { capabilities: ['delegate'], max_concurrent_turns: 8 });
  await agent('sage', { max_concurrent_turns: 8 });
  await api.createLink({ source: 'boss', target: 'sage', max_concurrent: 200 });
  await api.updateAgent({ id: 'sage', max_delegation_load: 200, status: 'paused' });
  const parents = async (status) => (await api.listTurns({ agent: 'boss', status })).items;

  for (let n = 0; n < 200; n += 1) await send(api, 'boss', `Ask #${n}`, `chat-${n}`);
  await until(async () => (await parents('waiting')).length === 200, 120_000);
  await api.updateAgent({ id: 'sage', status: 'idle' });
  await until(() => killed !== undefined, 120_000);
  await killed;
  await rookery.launch('agent-worker');

  await until(async () => (await parents('completed')).length === 200, 180_000);
  expect(
    (await parents('completed')).filter(
      ({ input, response }) => response !== `Heard ${numberIn(input)}`,
    ),
  ).toEqual([]);
  expect(await api.countTasks({})).toEqual({ completed: 200 });
  expect((await api.listTurns({ cause: 'result' })).items).toEqual([]);
  expect(model.requests.filter((request) => soulOf(request) === 'sage').length).toBeGreaterThan(
    200,
  );
  expect(rookery.errors()).toEqual([]);
}, 420_000);

test('the claim of an agent that has vanished returns to the pool, and that of one which keeps calling does not', async () => {
  const tenant = await newTenant(rookery);
  const { call: tool, refusal } = await connectRelay(tenant);
  await tool('register_agent', { name: 'cy', profile_slug: 'work' });
  const claim = async (as: string) => {
    const { task } = await tool('dispatch_task', { as: 'boss', profile: 'work', title: as });
    await tool('start_task', { as, task_id: task.id });
    return task.id;
  };
  const [kept, lost] = [await claim('busy'), await claim('gone')];

  await until(async () => {
    await tool('get_inbox', { as: 'busy' });
    return (await tool('get_inbox', { as: 'cy' })).messages.some(({ task_id }) => task_id === lost);
  });

  await taskWhen(tenant.api, kept, 'in_progress');
  await tool('claim_task', { as: 'cy', task_id: lost });
  expect(await refusal('complete_task', { as: 'gone', task_id: lost })).toContain(
    'has not been given to you',
  );
  expect((await tool('get_inbox', { as: 'gone' })).messages).toMatchObject([
    { subject: expect.stringContaining('no longer yours') },
  ]);
});
