import { HOLD, useTools } from '../api/obey.ts';
import { call as tool, steps } from '../kit/steps.ts';
import type { Tenant } from '../kit/tenant.ts';
import { send, turnWhen } from '../kit/turns.ts';
import { until } from '../kit/until.ts';
import { inChat, inPublic, requestFor } from '../knowledge/rig.ts';
import { heard, pendingRequest, settled, taskWhen, told, withRelay, type SetUp } from './rig.ts';

/** Agents that may delegate, each linked to the next. */
export async function chain({ api, agent }: Tenant, names: string[], link: object = {}) {
  for (const name of names)
    await agent(name, { capabilities: ['delegate', 'evaluate_loop'], max_concurrent_turns: 4 });
  const links = [];
  for (const [index, target] of names.slice(1).entries())
    links.push(await api.createLink({ source: names[index]!, target, ...link }));
  return links;
}

export function delegationTests(setUp: SetUp): void {
  const delegations = async ({ api }: Tenant) =>
    (await api.listTasks({ delegated: true, order: 'oldest' })).items;
  const started = (tenant: Tenant, count: number) =>
    until(async () => {
      const tasks = await delegations(tenant);
      return tasks.filter(({ status }) => status === 'in_progress').length === count
        ? tasks
        : undefined;
    });

  test('a waiting turn is parked, and gets the answer as the result of its call, once', async () => {
    const answer = Promise.withResolvers<string>();
    const tenant = await setUp({ sage: () => answer.promise });
    const { api } = tenant;
    await chain(tenant, ['boss', 'sage'], { description: 'Knows prices.' });
    const before = await requestFor(tenant, 'boss', 'My secret is walnut.');
    expect(before.system).toContain('# Agents that you have links to\n- sage: "Knows prices."');

    const id = await send(
      api,
      'boss',
      told('delegate', { agent: 'sage', task: 'The price?', context: 'In euros.' }),
    );

    expect((await turnWhen(api, id, 'waiting')).waiting_for).toContain('The answer of sage');
    expect((await api.explainAgent({ id: 'boss' })).doing).toContain('which it delegated');
    const asked = await heard(tenant, 'sage', 'The price?\n\nIn euros.');
    expect(asked.raw).not.toContain('walnut');
    answer.resolve('Seven.');
    expect(JSON.parse((await turnWhen(api, id, 'completed')).response!)).toMatchObject([
      { status: 'completed', result: 'Seven.' },
    ]);
    await settled(api);
    expect((await api.listTurns({ agent: 'boss' })).items).toHaveLength(2);
    expect((await api.listRequests({})).items).toEqual([]);
    expect(await inChat(api, 'boss', 'delegate', { action: 'history' })).toMatchObject({
      delegations: [{ agent: 'sage', note: 'Seven.' }],
    });
  });

  test("OpenAI's API waits through a delegation", async () => {
    const tenant = await setUp({ sage: () => 'Seven.' });
    await chain(tenant, ['boss', 'sage']);
    const messages = [
      { role: 'user', content: told('delegate', { agent: 'sage', task: 'Price?' }) },
    ];

    const { body } = await tenant.http('POST /v1/chat/completions', { model: 'boss', messages });

    expect(body.choices[0].message.content).toContain('Seven.');
  });

  test('without waiting, or after the wait is over, the result comes as a message', async () => {
    const answer = Promise.withResolvers<string>();
    const tenant = await setUp({ sage: () => answer.promise });
    await chain(tenant, ['boss', 'sage']);
    const order = { agent: 'sage', task: 'Think.' };

    expect(await inChat(tenant.api, 'boss', 'delegate', { ...order, mode: 'async' })).toMatchObject(
      { status: 'pending' },
    );
    const id = await send(tenant.api, 'boss', told('delegate', { ...order, timeout_seconds: 1 }));
    expect((await turnWhen(tenant.api, id, 'completed')).response).toContain('The wait is over');
    answer.resolve('Thought.');

    await until(
      async () =>
        (await tenant.api.listTurns({ agent: 'boss', cause: 'result' })).items.length === 2,
    );
    await heard(tenant, 'boss', 'Thought.');
  });

  test('a link has a direction, a limit and lists of people, and a target has a load', async () => {
    const tenant = await setUp();
    const { api, person, agent } = tenant;
    const [link] = await chain(tenant, ['boss', 'sage'], { max_concurrent: 1 });
    const { id } = link!;
    const outcome = async (from: string, to: string, client = api) => {
      const { error } = await inChat(client, from, 'delegate', {
        agent: to,
        task: HOLD,
        mode: 'async',
      });
      return error?.message ?? 'filed';
    };
    const guest = await person({ name: 'guest' });

    expect(await outcome('sage', 'boss')).toContain('No link lets you');
    await api.updateLink({ id, direction: 'inbound' });
    expect([await outcome('sage', 'boss'), await outcome('boss', 'sage')]).toEqual([
      'filed',
      expect.stringContaining('No link'),
    ]);
    await api.updateLink({ id, direction: 'bidirectional', deny_users: ['guest'] });
    expect(await outcome('boss', 'sage', guest)).toContain('not open to the person');
    expect([await outcome('boss', 'sage'), await outcome('boss', 'sage')]).toEqual([
      'filed',
      expect.stringContaining('max_concurrent'),
    ]);
    await api.updateLink({ id, max_concurrent: 9, deny_users: [], allow_users: ['guest'] });
    expect(await outcome('boss', 'sage')).toContain('not open to the person');
    expect(
      (await inPublic(api, 'boss', { name: 'delegate', args: { agent: 'sage', task: 'x' } }))[0]
        .error.message,
    ).toContain('no person asked for');
    await api.updateAgent({ id: 'sage', max_delegation_load: 2 });
    expect([await outcome('boss', 'sage', guest), await outcome('boss', 'sage', guest)]).toEqual([
      'filed',
      expect.stringContaining('max_delegation_load'),
    ]);

    expect((await api.listLinks({ agent: 'sage' })).items).toMatchObject([
      { open_delegations: 3, warnings: [] },
    ]);
    await expect(api.createLink({ source: 'sage', target: 'boss' })).rejects.toThrow(
      'Change its direction',
    );
    await agent('plain');
    expect((await api.createLink({ source: 'plain', target: 'boss' })).warnings).toEqual([
      expect.stringContaining('plain cannot use it'),
    ]);
  });

  test('a person who is denied a link does not pass it through another agent', async () => {
    const tenant = await setUp();
    const [, second] = await chain(tenant, ['boss', 'middle', 'sage']);
    await tenant.api.updateLink({ id: second!.id, deny_users: [(await tenant.api.getMe()).id] });

    const id = await send(
      tenant.api,
      'boss',
      told('delegate', { agent: 'middle', task: told('delegate', { agent: 'sage', task: 'x' }) }),
    );

    expect((await turnWhen(tenant.api, id, 'completed')).response).toContain(
      'not open to the person',
    );
  });

  test('agents that would wait for each other get an error, also through a third or by mail', async () => {
    const tenant = await setUp();
    const { api } = tenant;
    await chain(tenant, ['a', 'b', 'c'], { direction: 'bidirectional' });
    await api.createLink({ source: 'c', target: 'a' });
    const to = (agent: string, task: string) => told('delegate', { agent, task });
    const answer = async (text: string) =>
      (await turnWhen(api, await send(api, 'a', text), 'completed')).response;

    expect(await answer(to('b', to('a', 'x')))).toContain(
      'You would wait for each other: a → b → a',
    );
    expect(await answer(to('b', to('c', to('a', 'x'))))).toContain('a → b → c → a');
    expect(await answer(to('b', told('send_message', { to: 'a', content: 'Which?' })))).toContain(
      'a is waiting for your result',
    );
  });

  test('work that is passed back and forth without waiting ends at the depth limit', async () => {
    const passTo = (agent: string) => (request) =>
      request.lastMessage.includes('The task is yours')
        ? steps(tool('delegate', { agent, task: 'Yours.', mode: 'async' }), 'Passed.')(request)
        : 'Fine.';
    const tenant = await setUp({ a: passTo('b'), b: passTo('a') });
    await chain(tenant, ['boss', 'a', 'b'], { direction: 'bidirectional' });

    const { task_id } = await inChat(tenant.api, 'boss', 'delegate', {
      agent: 'a',
      task: 'Go.',
      mode: 'async',
    });

    await taskWhen(tenant.api, task_id, 'completed');
    expect(await delegations(tenant)).toHaveLength(5);
  });

  test.each(['cancel', 'stop', 'delete'])(
    'to %s reaches all that a delegation has started',
    async (way) => {
      const tenant = await setUp();
      const { api } = tenant;
      await chain(tenant, ['boss', 'middle', 'sage']);
      const mode = way === 'cancel' ? 'async' : 'sync';
      const id = await send(
        api,
        'boss',
        told('delegate', {
          agent: 'middle',
          mode,
          task: told('delegate', { agent: 'sage', task: HOLD }),
        }),
      );
      const [top] = await started(tenant, 2);
      const held = await heard(tenant, 'sage', HOLD);

      if (way === 'cancel')
        await useTools(api, 'boss', {
          name: 'delegate',
          args: { action: 'cancel', task_id: top!.id },
        });
      else if (way === 'stop') await api.cancelTurn({ id });
      else await api.deleteTask({ id: top!.id });

      await until(() => held.signal.aborted);
      await settled(api);
      expect((await delegations(tenant)).map(({ status }) => status)).toEqual(
        way === 'delete' ? [] : ['cancelled', 'cancelled'],
      );
      expect((await api.listTurns({ cause: 'result' })).items).toEqual([]);
      expect((await api.getTurn({ id })).response ?? 'stopped').toContain(
        { cancel: 'pending', stop: 'stopped', delete: 'deleted' }[way],
      );
    },
  );

  test('a delegate that fails or is terminated gives an error, and asks no person', async () => {
    const tenant = await setUp({ broken: () => ({ status: 400, message: 'Bad request.' }) });
    const { api } = tenant;
    await chain(tenant, ['sage', 'boss', 'broken'], { direction: 'bidirectional' });
    const outcome = async (id: string) =>
      JSON.parse((await turnWhen(api, id, 'completed')).response!)[0];

    expect(
      await outcome(await send(api, 'boss', told('delegate', { agent: 'broken', task: 'x' }))),
    ).toMatchObject({ status: 'failed', error: expect.stringContaining('Bad request') });
    const id = await send(api, 'boss', told('delegate', { agent: 'sage', task: HOLD }));
    await started(tenant, 1);
    await api.updateAgent({ id: 'sage', status: 'terminated' });

    expect(await outcome(id)).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('is gone'),
    });
    expect((await api.listRequests({ status: 'pending' })).items).toEqual([]);
  });

  test('a hosted agent waits for an outside delegate', async () => {
    const tenant = await withRelay(await setUp());
    const { api, call } = tenant;
    await chain(tenant, ['boss']);
    await call('register_agent', { name: 'ada' });
    await api.createLink({ source: 'boss', target: 'ada' });

    const id = await send(
      api,
      'boss',
      told('delegate', { agent: 'ada', task: 'Run it on your laptop.' }),
    );
    const { task_id } = await until(
      async () => (await call('get_inbox', { as: 'ada' })).messages[0],
    );
    expect(
      await tenant.refusal('send_message', { as: 'ada', to: 'boss', content: 'Which one?' }),
    ).toContain('waiting for your result');
    await call('complete_task', { as: 'ada', task_id, result: 'It runs.' });

    expect((await turnWhen(api, id, 'completed')).response).toContain('It runs.');
  });

  test('with over 15 links the prompt lists none, and a search finds them', async () => {
    const tenant = await setUp();
    const { api, soul } = tenant;
    await chain(tenant, ['boss']);
    await soul('expert');
    for (let n = 0; n < 16; n += 1) {
      await api.createAgent({ name: `expert-${n}`, soul: 'expert' });
      await api.createLink({
        source: 'boss',
        target: `expert-${n}`,
        description: n === 7 ? 'Answers on invoices.' : 'Answers on weather.',
      });
    }

    expect((await requestFor(tenant, 'boss', 'Hello.')).system).toContain(
      'Find one with delegate_search',
    );
    expect(
      await inChat(api, 'boss', 'delegate_search', {
        query: 'who answers about an invoice?',
        limit: 1,
      }),
    ).toEqual({
      total: 16,
      agents: [{ name: 'expert-7', about: 'Answers on invoices.' }],
    });
  });

  test('a denied person does not pass a link by mail', async () => {
    const tenant = await setUp();
    await chain(tenant, ['boss', 'sage'], { deny_users: [(await tenant.api.getMe()).id] });

    await tenant.api.postMessage({
      to: 'boss',
      content: told('delegate', { agent: 'sage', task: 'x' }),
    });

    await settled(tenant.api);
    expect((await tenant.api.listTurns({})).items).toMatchObject([
      { response: expect.stringContaining('not open to the person') },
    ]);
  });

  test("mail that comes meanwhile does not replace a delegate's answer", async () => {
    const answer = Promise.withResolvers<string>();
    const tenant = await setUp({
      sage: ({ lastMessage }) => (lastMessage.endsWith('Lunch.') ? 'Noted.' : answer.promise),
    });
    await chain(tenant, ['boss', 'sage']);
    const { task_id } = await inChat(tenant.api, 'boss', 'delegate', {
      agent: 'sage',
      task: 'Price?',
      mode: 'async',
    });
    await started(tenant, 1);

    await inChat(tenant.api, 'boss', 'send_message', { to: 'sage', content: 'Lunch.' });
    answer.resolve('Seven.');

    expect((await taskWhen(tenant.api, task_id, 'completed')).result).toBe('Seven.\n\nNoted.');
  });

  test('answering each result with another delegation trips the breaker', async () => {
    const tenant = await setUp({
      boss: steps(tool('delegate', { agent: 'sage', task: 'Again.', mode: 'async' })),
    });
    await chain(tenant, ['boss', 'sage']);

    await send(tenant.api, 'boss');

    await pendingRequest(tenant.api, 'notice');
    expect((await delegations(tenant)).length).toBeLessThanOrEqual(13);
  });

  test('a task is submitted only after its delegations, and its review shows their work', async () => {
    const go = Promise.withResolvers<void>();
    const submit = tool('complete_task', { result: 'Done.' });
    const tenant = await setUp({
      boss: (request) =>
        (request.lastMessage.includes('has ended')
          ? steps(submit)
          : steps(tool('delegate', { agent: 'sage', task: 'Write.', mode: 'async' }), submit))(
          request,
        ),
      sage: steps(
        () => go.promise.then(() => tool('file_write', { path: 'by-sage.txt', content: 'x' })),
        'Written.',
      ),
    });
    const { api, agent, model } = tenant;
    await agent('boss', { capabilities: ['delegate', 'complete_task'] });
    await agent('sage', { capabilities: ['file_write'] });
    await api.createLink({ source: 'boss', target: 'sage' });
    const { id } = await api.createTask({ title: 'Job', assign_to: 'boss' });

    await until(() =>
      model.requests.some(({ results }) => results[1]?.error?.message.includes('is still open')),
    );
    go.resolve();

    expect((await taskWhen(api, id, 'review_pending')).submission!.observed.changed_files).toEqual([
      'by-sage.txt',
    ]);
  });
}
