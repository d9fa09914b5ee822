import { once } from 'node:events';
import { request } from 'node:http';
import * as fc from 'fast-check';
import { imagesIn, PNG, PNG_URL } from '../kit/images.ts';
import { runSql } from '../kit/servers/index.ts';
import { connectSocket, TestSocket } from '../kit/socket.ts';
import { call, steps } from '../kit/steps.ts';
import type { sharedRookery } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';

export function socketTests(setUp: ReturnType<typeof sharedRookery>): void {
  const sockets: TestSocket[] = [];
  afterEach(() => sockets.splice(0).forEach(({ ws }) => ws.terminate()));

  async function connected(script?) {
    const tenant = await setUp(script);
    const open = async (token = tenant.token) => {
      sockets.push(await connectSocket(tenant.rookery.url, token));
      return sockets.at(-1)!;
    };
    return { ...tenant, open, socket: await open() };
  }

  test('says who it is at the handshake, and takes requests that did not wait for that', async () => {
    const { rookery, token, id } = await setUp();
    const socket = new TestSocket(rookery.url);
    sockets.push(socket);
    await once(socket.ws, 'open');

    const [hello, me] = await Promise.all([
      socket.call('connect', { token, user_id: 'ignored' }),
      socket.call('get_me'),
    ]);
    socket.ws.send(JSON.stringify({ type: 'req', id: 7, method: 'health' }));

    expect(hello).toMatchObject({
      protocol: 3,
      role: 'owner',
      user_id: me.id,
      tenant_id: id,
      server: { name: 'rookery' },
    });
    expect(await socket.next((frame) => frame.id === 7)).toMatchObject({
      ok: true,
      payload: { status: 'ok' },
    });
  });

  test.each([
    ['connect', { token: 'rk_wrong' }],
    ['connect', {}],
    ['list_agents', {}],
  ])('that begins with %s %j is refused and closed', async (method, params) => {
    const socket = new TestSocket((await setUp()).rookery.url);

    expect(await socket.ask(method, params)).toMatchObject({
      ok: false,
      error: { code: 'UNAUTHORIZED' },
    });
    expect(await socket.closed).toBe(4401);
  });

  test('is open to programs and to the allowed pages alone', async () => {
    const { rookery, token } = await setUp();

    for (const origin of [rookery.url, 'https://chat.example.org'])
      sockets.push(await connectSocket(rookery.url, token, { origin }));
    for (const origin of ['https://elsewhere.example.org', 'null', 'http://127.0.0.1:1']) {
      await expect(connectSocket(rookery.url, token, { origin })).rejects.toThrow('403');
    }
  });

  test('does not keep a request that offers another upgrade from its answer', async () => {
    const { rookery, token } = await setUp();
    const headers = { authorization: `Bearer ${token}`, connection: 'Upgrade', upgrade: 'h2c' };

    const [response] = await once(
      request(`${rookery.url}/api/me`, { headers, agent: false }).end(),
      'response',
    );

    expect(response.resume().statusCode).toBe(200);
  });

  test('answers a broken frame and goes on, but closes on one that is too large', async () => {
    const { socket } = await connected();

    socket.ws.send('{"type":');
    expect(await socket.next(({ id }) => id === null)).toMatchObject({
      error: { code: 'INVALID_REQUEST' },
    });
    for (const method of ['constructor', 'connect', 'chat.send']) {
      expect(await socket.ask(method, {})).toMatchObject({
        error: { code: 'INVALID_REQUEST', retryable: false },
      });
    }
    expect(await socket.ask('get_task', { id: 'abcd' })).toMatchObject({
      error: { code: 'NOT_FOUND' },
    });
    socket.ws.send('x'.repeat(512 * 1024 + 1));

    expect(await socket.closed).toBe(1009);
  });

  test('answers every frame, and never with an error of its own', async () => {
    const { socket, agent } = await connected(() => 'Hello.');
    await agent('clerk');
    const odd = fc.constantFrom(
      ...['null', 'true', '-1', '0.5', '1e999', '9007199254740991', '[]', '[null]', '{}'],
      ...['""', '" "', '"a\\u0000"', '"\\ud800"', '"constructor"', '"agent:clerk:\\u0000"'],
      ...['{"__proto__":{"a":1}}', '{"toString":1}', '[{"path":"\\u0000"}]'],
      ...[`"${'😀'.repeat(150)}"`, '['.repeat(20_000) + ']'.repeat(20_000)],
    );
    const fieldsOf = {
      'chat.send': ['message', 'agentId', 'sessionKey', 'project', 'stream', 'media'],
      'chat.history': ['agentId', 'sessionKey', 'limit', 'cursor'],
      'chat.abort': ['sessionKey', 'runId'],
      'chat.session.status': ['agentId', 'sessionKey', 'project'],
      subscribe: ['types', 'project', 'agent', 'thread_id', 'task_id', 'after', '__proto__'],
      unsubscribe: ['subscription'],
      create_task: ['title', 'input', '__proto__'],
      upload_file: ['content', 'path'],
    };
    const usual = {
      'chat.send': '"agentId":"clerk","message":"Hi.",',
      'chat.history': '"agentId":"clerk",',
      'chat.abort': '"agentId":"clerk",',
      'chat.session.status': '"agentId":"clerk",',
      create_task: '"title":"Sweep","status":"planned",',
      upload_file: '"id":"default","path":"a.txt","content":"",',
    };
    // Of two equal keys the later one counts, so the odd value replaces the usual one.
    const places = Object.entries(fieldsOf).flatMap(([method, fields]) => {
      const start = `{"type":"req","id":1,"method":"${method}","params":{${usual[method] ?? ''}`;
      return [
        ...fields.map((field) => `${start}"${field}":VALUE}}`),
        `${start.replace(/,$/, '')}},"idempotency_key":VALUE}`,
      ];
    });
    const envelopes = ['type', 'id', 'method', 'params', '__proto__'].map(
      (field) => `{"type":"req","id":1,"method":"health","${field}":VALUE}`,
    );
    const anyFrame = fc
      .tuple(fc.constantFrom('VALUE', ...envelopes, ...places), odd)
      .map(([frame, value]) => frame.replace('VALUE', value));
    const failed: unknown[] = [];

    for (const frame of new Set(await fc.sample(anyFrame, { seed: 1, numRuns: 150 }))) {
      socket.frames.length = 0;
      socket.ws.send(frame);
      const { error } = await socket.next(({ type }) => type === 'res');
      if (['INTERNAL', 'UNAVAILABLE'].includes(error?.code)) failed.push(frame.slice(0, 200));
    }

    expect(failed).toEqual([]);
  });

  test('has every operation as a method, with its access rule, its key and its bytes', async () => {
    const { socket, open, person } = await connected();
    const viewer = await open((await person({ role: 'viewer' })).token);
    const task = { title: 'Once', status: 'planned' };
    const file = { id: 'default', path: 'a.png' };

    const made = [1, 2].map(() => socket.ask('create_task', task, { idempotency_key: 'k' }));
    await socket.call('upload_file', { ...file, content: PNG.toString('base64') });

    expect(
      (await viewer.call('list_tasks', await Promise.all(made).then(() => ({})))).items,
    ).toHaveLength(1);
    expect(await viewer.call('download_file', file)).toEqual({
      size: PNG.length,
      content: PNG.toString('base64'),
    });
    expect(await viewer.ask('create_task', task)).toMatchObject({
      error: { code: 'UNAUTHORIZED', details: { code: 'forbidden' } },
    });
    expect(await socket.ask('write_memory', { key: 'a', value: 1 })).toMatchObject({
      error: { details: { code: 'forbidden' } },
    });
    expect(await viewer.call('health')).toMatchObject({ status: 'ok' });
  });

  test('that replaces its own token gets the new one before it is closed', async () => {
    const { open, person } = await connected();
    const socket = await open((await person()).token);

    const { token } = await socket.call('replace_my_token');

    expect(await socket.closed).toBe(4401);
    expect(await (await open(token)).call('get_me')).toMatchObject({ name: 'colleague' });
  });

  test('streams a run with its tool calls, answers when it ends, and keeps its history', async () => {
    const held = Promise.withResolvers();
    const { socket, agent, api } = await connected(
      steps(
        { text: 'Noting.', ...call('write_memory', { key: 'a', value: 1 }) },
        { text: ['It is ', 'noted.'], hold: held.promise },
      ),
    );
    await agent('clerk');
    const sessionKey = 'agent:clerk:ws:1';

    const sending = socket.call('chat.send', { message: 'Note it.', sessionKey, stream: true });
    await until(() =>
      socket.runEvents().some(({ payload }) => payload.content?.endsWith('noted.')),
    );
    expect(await socket.call('chat.session.status', { sessionKey })).toMatchObject({
      isRunning: true,
    });
    held.resolve(undefined);
    const { runId, content, usage } = await sending;

    const events = socket.runEvents(runId);
    expect([...new Set(events.map(({ type }) => type))]).toEqual([
      'run.started',
      'chunk',
      'tool.call',
      'tool.result',
      'run.completed',
    ]);
    expect(events).toMatchObject(events.map(() => ({ agentId: 'clerk', sessionKey })));
    expect(events.find(({ type }) => type === 'tool.call').payload).toMatchObject({
      name: 'write_memory',
      id: expect.any(String),
    });
    expect(
      events.flatMap(({ type, payload }) => (type === 'chunk' ? payload.content : [])).join(''),
    ).toBe('Noting.\n\nIt is noted.');
    expect([content, usage.model_calls]).toEqual(['It is noted.', 2]);
    expect((await socket.call('chat.history', { sessionKey })).messages).toMatchObject([
      { role: 'user', content: 'Note it.' },
      { role: 'assistant', content: 'It is noted.' },
    ]);
    expect((await api.listThreads({ id: 'clerk' })).items).toMatchObject([{ key: 'ws:1' }]);
  });

  test("talks to the orchestrator by default, hears of that chat's later turns, and of nobody else's", async () => {
    const { socket, api, open, person } = await connected(() => 'Hello.');
    const colleague = await open((await person()).token);

    expect(await colleague.call('chat.history', {})).toMatchObject({ messages: [] });
    await colleague.call('chat.send', { message: 'Mine.', agentId: '', stream: false });
    expect(await socket.call('chat.send', { message: 'Hi.' })).toMatchObject({
      sessionKey: 'agent:main-orchestrator:default',
    });
    const { turn_id } = await api.messageAgent({
      id: 'main-orchestrator',
      text: 'By another way.',
    });

    await until(() => socket.runEvents(turn_id).some(({ type }) => type === 'run.completed'));
    await colleague.call('health');
    expect(colleague.runEvents().map(({ type }) => type)).toEqual(['run.started', 'run.completed']);
    expect(await colleague.ask('chat.abort', { runId: turn_id })).toMatchObject({
      error: { code: 'NOT_FOUND' },
    });
  });

  test('aborts the open runs of a session, and reports a failed one', async () => {
    const { socket, model } = await connected(({ signal }) =>
      once(signal, 'abort').then(() => 'Late.'),
    );
    const sending = ['One.', 'Two.'].map((message) =>
      socket.call('chat.send', { message, sessionKey: 's' }),
    );
    await model.nextRequest();
    await until(() => socket.runEvents().length === 2);

    const aborted = await socket.call('chat.abort', { sessionKey: 's' });

    const answers = await Promise.all(sending);
    expect(answers).toMatchObject([{ cancelled: true }, { cancelled: true }]);
    expect(aborted).toEqual({
      ok: true,
      aborted: true,
      runIds: answers.map(({ runId }) => runId).sort(),
    });
    expect(await socket.call('chat.abort', { sessionKey: 's' })).toMatchObject({ aborted: false });
    model.script(() => ({ status: 400, message: 'No such thing.' }));
    expect(await socket.ask('chat.send', { message: 'Three.' })).toMatchObject({
      error: {
        code: 'INTERNAL',
        message: expect.stringContaining('No such thing'),
        retryable: false,
      },
    });
    expect(socket.runEvents().at(-1).type).toBe('run.failed');
  });

  test('shows the model an image of the workspace', async () => {
    const { socket, api, model } = await connected();
    await api.uploadFile({ id: 'default', path: 'dot.png', content: PNG });

    await socket.call('chat.send', { message: 'Look.', media: [{ path: 'dot.png' }] });

    expect(imagesIn(model.requests[0]!)).toEqual([PNG_URL]);
    expect(model.requests[0]!.lastMessage).toMatch(/dot\.png\]\nLook\.$/);
  });

  test('gets the events that its filters name, until it unsubscribes', async () => {
    const { socket, api, agent } = await connected(() => 'Hello.');
    await Promise.all([agent('one'), agent('two'), api.createProject({ name: 'lab' })]);
    const subscribe = async (filter) => (await socket.call('subscribe', filter)).subscription;
    const tasks = await subscribe({ types: ['task_update'], project: 'lab' });
    const talk = await subscribe({ types: ['turn_delta'], agent: 'one' });
    const all = await subscribe({});

    for (const project of ['default', 'lab'])
      await api.createTask({ title: project, status: 'planned', project });
    for (const id of ['two', 'one']) await api.messageAgent({ id, text: 'Hi.' });
    await until(() => socket.eventsOf(talk).length && socket.eventsOf(tasks).length);
    expect(await socket.call('unsubscribe', { subscription: tasks })).toEqual({ ended: true });
    await api.createTask({ title: 'last', status: 'planned', project: 'lab' });
    await socket.next(({ payload }) => payload?.title === 'last');

    expect(socket.eventsOf(tasks)).toMatchObject([
      { event: 'task_update', seq: expect.any(Number), payload: { title: 'lab' } },
    ]);
    expect(
      socket
        .eventsOf(talk)
        .map(({ payload }) => payload.text)
        .join(''),
    ).toBe('Hello.');
    expect(socket.eventsOf(all).filter(({ event }) => event === 'turn_delta')).toEqual([]);
    expect(await socket.ask('subscribe', { type: 'task_update' })).toMatchObject({
      error: { code: 'INVALID_REQUEST' },
    });
  });

  test('is dropped when it stops reading, while one that reads gets a long backlog whole', async () => {
    const { socket: slow, open, id, rookery } = await connected();
    const quick = await open();
    const { seq, subscription } = await slow.call('subscribe', {});
    slow.ws.pause();

    await runSql(
      rookery.env.DATABASE_URL!,
      `INSERT INTO events (tenant_id, type, data)
       SELECT '${id}', 'task_deleted', jsonb_build_object('n', n, 'padding', repeat('x', 10000)) FROM generate_series(1, 3000) n`,
    );
    const backlog = await quick.call('subscribe', { after: seq });
    await until(() => quick.eventsOf(backlog.subscription).length === 3000);
    // A paused client learns that it was dropped only by writing.
    await until(() => (slow.ws.ping(), slow.ws.readyState !== slow.ws.OPEN));

    expect(quick.eventsOf(backlog.subscription).map(({ seq }) => seq)).toEqual(
      Array.from({ length: 3000 }, (_, n) => seq + n + 1),
    );
    expect(slow.eventsOf(subscription).length).toBeLessThan(3000);
  });
}
