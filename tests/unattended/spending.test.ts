import { OPERATIONS, Toolbox, TurnWorker } from '@rookery/core';
import { readConfig } from '@rookery/platform';
import { startScriptedModel } from '../kit/scripted-model/index.ts';
import { bySoul, call, soulOf, steps } from '../kit/steps.ts';
import { send, turnWhen } from '../kit/turns.ts';
import { until } from '../kit/until.ts';
import { DAY, HOUR, MINUTE, startRig } from './rig.ts';

const using = (input_tokens, output_tokens, cache_read_tokens = 0) => ({
  text: 'ok',
  usage: { input_tokens, output_tokens, cache_read_tokens, cache_write_tokens: 0 },
});
const MONITOR = { heartbeat_interval_seconds: 600, proactive: 'always' };

describe('a budget', () => {
  test('that is used up parks the turn, tells a person once, and lets it go on when raised', async () => {
    const { api, model, agent, inbox } = await startRig();
    const { id: target } = await agent('spender', { max_concurrent_turns: 2 });
    const budget = { scope: 'agent', target, period: 'total' };
    await api.setBudget({ ...budget, max_usd: 0.0001 });

    const ids = [await send(api, 'spender', 'Go.', 'a'), await send(api, 'spender', 'Go.', 'b')];
    for (const id of ids) await turnWhen(api, id, 'waiting');
    expect(model.requests).toEqual([]);
    expect(await inbox()).toMatchObject([
      { kind: 'budget', details: { reason: expect.stringContaining('0.0001 USD') } },
    ]);

    await api.setBudget({ ...budget, max_usd: 5 });
    for (const id of ids) await turnWhen(api, id, 'completed');
    expect(await inbox()).toEqual([]);
  });

  test('renews with the day', async () => {
    const { api, agent, jump, sweep } = await startRig(() => using(500, 30_000));
    await agent('spender', { max_output_tokens: 30_000 });
    const { id } = await api.setBudget({ scope: 'project', period: 'day', max_tokens: 60_000 });
    await api.messageAgent({ id: 'spender', text: 'One.' });
    const { turn_id, status } = await api.messageAgent({ id: 'spender', text: 'Two.' });
    expect(status).toBe('waiting');

    jump(DAY);
    await sweep();

    await turnWhen(api, turn_id, 'completed');
    expect(await api.getBudget({ id })).toMatchObject({ spent_tokens: 30_500, reserved_tokens: 0 });
  });

  test('with room for one call at a time runs them all, and bothers nobody', async () => {
    const { api, agent, db } = await startRig(() => using(10, 10));
    await agent('spender', { max_output_tokens: 50_000, max_concurrent_turns: 8 });
    await api.setBudget({ scope: 'tenant', period: 'month', max_tokens: 70_000 });

    const ids = await Promise.all(
      [...'abcdefgh'].map((thread) => send(api, 'spender', 'Go.', thread)),
    );

    for (const id of ids) await turnWhen(api, id, 'completed');
    expect(await db.request.count()).toBe(0);
  });

  test("of a task covers its subtasks' agents, and no other", async () => {
    const { api, model, agent } = await startRig();
    await agent('worker-generic');
    const epic = await api.createTask({ title: 'Epic', type: 'epic' });
    await api.createTask({ title: 'Step', parent_task_id: epic.id });
    await api.setBudget({ scope: 'task', target: epic.id, period: 'total', max_tokens: 10 });

    await api.approveTask({ id: epic.id });

    await until(async () => (await api.listTurns({ status: 'waiting' })).items.length === 1);
    expect(await api.messageAgent({ id: 'worker-generic', text: 'Hi.' })).toMatchObject({
      status: 'completed',
    });
    expect(model.requests).toHaveLength(1);
  });

  test('that is too small for one call lets the turn go on once its soul asks for less', async () => {
    const { api, agent, inbox } = await startRig();
    await agent('spender', { max_output_tokens: 60_000 });
    await api.setBudget({ scope: 'tenant', period: 'day', max_tokens: 30_000 });
    const { turn_id } = await api.messageAgent({ id: 'spender', text: 'Go.' });
    expect((await inbox())[0].details.reason).toContain('lower max_output_tokens');

    await api.saveSoul({ yaml: 'name: spender\npurpose: Spend.\nmax_output_tokens: 500' });

    await turnWhen(api, turn_id, 'completed');
  });

  test("of a task also pays for the answers to its agent's mail", async () => {
    const ask = steps(
      call('send_message', { to: 'expert', content: 'How?' }),
      call('complete_task', { result: 1 }),
    );
    const { api, agent, db } = await startRig(bySoul({ doer: ask }));
    await agent('expert');
    await agent('doer', { capabilities: ['complete_task'] });

    const { id } = await api.createTask({ title: 'Ask', assign_to: 'doer' });

    const answer = await until(() =>
      db.modelCall.findFirst({ where: { turn: { cause: 'mail' } } }),
    );
    expect(answer.task_ids).toEqual([id]);
  });

  test('of every tenant caps a day, by default', async () => {
    const { api, agent } = await startRig(undefined, { ROOKERY_DAILY_USD: '0.001' });
    await agent('spender');

    const { turn_id, status } = await api.messageAgent({ id: 'spender', text: 'Go.' });
    expect(status).toBe('waiting');

    const { id } = (await api.listBudgets()).items.find(({ builtin }) => builtin === 'usd');
    await api.updateBudget({ id, max_usd: 10 });
    await turnWhen(api, turn_id, 'completed');
  });
});

test('a model of unknown price costs "unknown", and its tokens are capped even when it reports none', async () => {
  const env = { ROOKERY_MODEL: 'anthropic/homemade-7b', ROOKERY_DAILY_UNPRICED_TOKENS: '30000' };
  const { api, agent } = await startRig(() => ({ text: 'word '.repeat(4000), usage: null }), env);
  await agent('spender', { max_output_tokens: 6000 });

  const first = await api.messageAgent({ id: 'spender', text: 'Go.', thread: '0' });
  expect((await api.getTurn({ id: first.turn_id })).usage).toMatchObject({
    model_calls: 1,
    cost_usd: null,
  });

  const statuses = [];
  for (const thread of '12345')
    statuses.push((await api.messageAgent({ id: 'spender', text: 'Go.', thread })).status);
  expect(statuses.at(-1)).toBe('waiting');
});

test('cached input is priced lower than fresh input', async () => {
  const replies = [using(0, 0, 1000), using(1000, 0)];
  const { api, agent } = await startRig(() => replies.pop());
  await agent('spender');
  for (const text of ['One.', 'Two.']) await api.messageAgent({ id: 'spender', text });

  const [cached, fresh] = (await api.listModelCalls()).items.map(({ cost_usd }) => cost_usd);
  expect(cached).toBeGreaterThan(0);
  expect(cached).toBeLessThan(fresh / 2);
});

describe('a loop', () => {
  test('of one call with one result is stopped at the fifth', async () => {
    const { api, model, agent } = await startRig(() =>
      call('write_memory', { key: 'k', value: 1 }),
    );
    await agent('looper');

    expect(await api.messageAgent({ id: 'looper', text: 'Go.' })).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('ROOKERY_MAX_REPEATED_CALLS'),
    });
    expect(model.requests).toHaveLength(5);
  });

  test('of two agents that thank each other is stopped, and a person is told', async () => {
    const thank = (to) => steps(call('send_message', { to, content: 'Thank you!' }));
    const { api, model, agent, inbox, atRest } = await startRig(
      bySoul({ ann: thank('bob'), bob: thank('ann') }),
    );
    await agent('ann');
    await agent('bob');

    await api.messageAgent({ id: 'ann', text: 'Thank Bob.' });
    await until(async () => (await inbox()).length > 0);
    await atRest();

    expect(await inbox()).toMatchObject([{ kind: 'notice', title: 'bob was stopped in a loop' }]);
    expect(model.requests).toHaveLength(2 * 13);
  });
});

describe('a provider', () => {
  test('whose key is revoked pauses what uses it, tells a person once, and is resumed', async () => {
    const { api, model, agent, travel, sweep, atRest, inbox } = await startRig(() => ({
      status: 401,
    }));
    for (const name of ['a', 'b', 'c']) await agent(name, MONITOR);

    await travel(2 * HOUR);
    const asked = model.requests.length;
    await sweep();
    await atRest();

    // Their beats are ten minutes apart, and one probe follows when the hold has run out.
    expect(asked).toBeLessThanOrEqual(3);
    expect(model.requests).toHaveLength(asked + 1);
    expect((await api.listTurns()).items.map(({ status }) => status)).toEqual(
      Array(3).fill('waiting'),
    );
    const notices = await inbox();
    expect(notices).toMatchObject([
      { kind: 'provider', details: { reason: expect.stringContaining('ANTHROPIC_API_KEY') } },
    ]);

    model.script(() => 'ok');
    await api.approveRequest({ id: notices[0].id });
    await until(async () => (await api.listTurns({ status: 'completed' })).items.length === 3);
  });

  test('whose key is revoked is reported also when a fallback does its work', async () => {
    const spare = await startScriptedModel(() => 'Spare.');
    const { ROOKERY_MODEL: fallback, ...env } = spare.env('openai');
    const { api, agent, travel, inbox } = await startRig(() => ({ status: 401 }), env);
    await agent('monitor', { ...MONITOR, fallback_models: [fallback] });

    await travel(31 * MINUTE).finally(spare.close);

    expect((await api.listTurns()).items.map(({ response }) => response)).toEqual(
      Array(3).fill('Spare.'),
    );
    expect(await inbox()).toMatchObject([
      { kind: 'provider', title: expect.stringContaining('fallback') },
    ]);
  });

  test('that repeats an odd model name has not refused the key', async () => {
    const { api, agent, travel, db } = await startRig(({ model }) => ({
      status: 400,
      message: `No "${model}" here.`,
    }));
    await agent('odd', { ...MONITOR, default_model: 'anthropic/invalid_api_key' });

    await travel(11 * MINUTE);

    expect((await api.listTurns()).items).toMatchObject([{ status: 'failed' }]);
    expect(await db.providerHold.count()).toBe(0);
  });

  test('that said 429 is left alone by every turn until its Retry-After', async () => {
    const replies = [{ status: 429, retryAfter: 30 }];
    const { api, model, agent, db, jump } = await startRig(() => replies.pop());
    await agent('many', { max_concurrent_turns: 10 });
    const ids = [await send(api, 'many')];
    await until(() => db.providerHold.count());

    for (const thread of 'abcdefgh') ids.push(await send(api, 'many', 'Go.', thread));
    await until(async () => (await db.journalEntry.count()) === 9);
    expect(model.requests).toHaveLength(1);

    jump(30_000);
    for (const id of ids) await turnWhen(api, id, 'completed');
    expect(model.requests).toHaveLength(10);
    expect(await db.providerHold.count()).toBe(0);
  });

  test.each([
    ['is overloaded', { status: 529, retryAfter: 0 }, 0],
    ['fails in mid-stream', { text: 'Half a', fail: 'cut' }, 3],
  ])(
    'that %s gives way to the fallback, and the message gets one answer',
    async (_, failure, lost) => {
      const { api, agent } = await startRig(({ model }) =>
        model === 'claude-haiku-4-5' ? 'Spare.' : failure,
      );
      await agent('sturdy', { fallback_models: ['anthropic/claude-haiku-4-5'] });

      const { response, thread_id } = await api.messageAgent({ id: 'sturdy', text: 'Go.' });

      expect(response).toBe('Spare.');
      expect((await api.listJournal({ id: thread_id })).items).toHaveLength(2);
      const calls = (await api.listModelCalls()).items;
      expect(calls).toHaveLength(4);
      expect(
        calls.filter(({ status, cost_usd }) => status === 'lost' && cost_usd > 0),
      ).toHaveLength(lost);
    },
  );

  test('that is down holds unattended work until it is back', async () => {
    const { api, model, agent, travel, jump, sweep } = await startRig(() => ({
      status: 500,
      retryAfter: 0,
    }));
    await agent('monitor', MONITOR);
    await travel(11 * MINUTE);
    const [{ id, status }] = (await api.listTurns()).items;
    expect(status).toBe('waiting');

    model.script(() => 'Back.');
    jump(MINUTE);
    await sweep();

    expect(await turnWhen(api, id, 'completed')).toMatchObject({ response: 'Back.' });
  });

  test('is tried again by a new worker if it refused the key, but not if it is down', async () => {
    const { model, agent, travel, platform, db, atRest } = await startRig(({ model }) =>
      model === 'claude-haiku-4-5' ? { status: 500, retryAfter: 0 } : { status: 401 },
    );
    await agent('down', { ...MONITOR, default_model: 'anthropic/claude-haiku-4-5' });
    await travel(11 * MINUTE);
    await agent('refused', MONITOR);
    await travel(11 * MINUTE);
    model.script(() => 'Back.');

    const config = readConfig({ ...platform.config.env, ANTHROPIC_API_KEY: 'a-new-key' });
    const worker = new TurnWorker({ ...platform, config }, Toolbox.builtIn(OPERATIONS));
    const runsOf = async (name: string) =>
      (await db.thread.findFirstOrThrow({ where: { agent: { name } } })).epoch;
    const before = { down: await runsOf('down'), refused: await runsOf('refused') };
    await worker.start();
    await until(async () => (await runsOf('refused')) > before.refused);
    await atRest();
    await worker.stop();

    expect(await runsOf('down')).toBe(before.down);
  });

  test("is called with the tenant's own key, which is stored encrypted and never shown", async () => {
    const { api, agent, db } = await startRig(() => 'From the environment.');
    const own = await startScriptedModel((request) => `From the tenant, for ${soulOf(request)}.`);
    const { OPENAI_API_KEY: api_key, OPENAI_BASE_URL: base_url, ROOKERY_MODEL } = own.env('openai');
    try {
      await api.setProviderKey({ name: 'openai', api_key, base_url });
      await agent('private', { default_model: ROOKERY_MODEL });

      expect((await api.messageAgent({ id: 'private', text: 'Go.' })).response).toBe(
        'From the tenant, for private.',
      );
      const seen = [
        await api.listProviders(),
        await api.listAudit(),
        await db.providerKey.findMany(),
      ];
      expect(JSON.stringify(seen)).not.toContain(api_key);

      await api.deleteProviderKey({ name: 'openai' });
      expect((await api.messageAgent({ id: 'private', text: 'Go.' })).response).toBe(
        'From the environment.',
      );
    } finally {
      await own.close();
    }
  });
});
