import { OPERATIONS } from '@rookery/core';
import type { sharedRookery } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';
import { attempt } from './calls.ts';
import { useTools } from './obey.ts';
import { mark, watch } from './watch.ts';

const SECRET = 'marzipan';

/** The model must `obey`, and the server must have no sandbox. */
export function privateChatTests(newTenant: ReturnType<typeof sharedRookery>): void {
  /** Ada's chat leaves a memory, mail, a child's job and a command that waits for her. */
  async function adasChat() {
    const tenant = await newTenant();
    const [ada, bob] = [await tenant.person({ name: 'ada' }), await tenant.person({ name: 'bob' })];
    const aide = await tenant.agent('aide', {
      capabilities: ['shell_exec', 'spawn_agent'],
      can_spawn: ['*'],
    });
    const clerk = await tenant.agent('clerk');
    const [own, owners] = await Promise.all([
      watch(ada, { deltas: true }),
      watch(tenant.api, { deltas: true }),
    ]);

    const [, , , child] = await useTools(
      ada,
      aide.id,
      { name: 'write_memory', args: { key: SECRET, value: SECRET } },
      { name: 'send_message', args: { to: 'clerk', content: SECRET } },
      { name: 'send_message', args: { to: 'user', content: SECRET } },
      { name: 'spawn_agent', args: { name: 'scout', soul_name: 'clerk', task_summary: SECRET } },
    );
    await until(async () => (await ada.listTurns({ status: 'completed' })).items.length === 4);
    const text = JSON.stringify([{ name: 'shell_exec', args: { command: `echo ${SECRET}` } }]);
    const parked = await tenant.http(
      'POST /api/agents/aide/message',
      { text },
      { authorization: `Bearer ${ada.token}` },
    );
    expect(parked).toMatchObject({ status: 202, body: { status: 'waiting' } });
    const [request] = (await ada.listRequests()).items;
    const agents: string[] = [aide.id, clerk.id, child.agent_id];
    return { ...tenant, ada, bob, agents, parked: parked.body, request: request!, own, owners };
  }

  test('is in no list and on no stream of another person, not even of the owner', async () => {
    const { api, ada, bob, agents, parked, own, owners } = await adasChat();
    const lists = [
      ...OPERATIONS.filter(({ route }) => /^GET [^:]+$/.test(route ?? '')).map(({ name }) => ({
        name,
        input: {},
      })),
      ...['list_threads', 'list_agent_memories'].flatMap((name) =>
        agents.map((id) => ({ name, input: { id } })),
      ),
    ];
    const showing = async (person: typeof api) => {
      const names = new Set<string>();
      for (const { name, input } of lists) {
        const text = JSON.stringify(await attempt(person, name, input));
        if (text.includes(SECRET) || text.includes(parked.thread_id)) names.add(name);
      }
      return [...names].sort();
    };

    expect(await showing(ada)).toEqual([
      'list_agent_memories',
      'list_all_memories',
      'list_all_messages',
      'list_latest_messages',
      'list_messages',
      'list_requests',
      'list_threads',
      'list_turns',
    ]);
    expect(await showing(bob)).toEqual([]);
    expect(await showing(api)).toEqual([]);

    const end = await mark(api);
    const replay = await watch(api, { after: 0 });
    const fromChats = async (stream: typeof own) => {
      const types = new Set((await stream.upTo(end)).map(({ type }) => type));
      return [...types].filter((type) => /^(turn|message)/.test(type)).sort();
    };
    expect(await fromChats(own)).toEqual(['message_sent', 'turn_delta', 'turn_update']);
    expect(await fromChats(owners)).toEqual([]);
    expect(await fromChats(replay)).toEqual([]);
    expect(JSON.stringify(own.events)).toContain(`echo ${SECRET}`);
    expect(JSON.stringify([owners.events, replay.events])).not.toContain(SECRET);
  });

  test('is not found by another person who has its ids', async () => {
    const { api, ada, bob, parked, request } = await adasChat();
    const { turn_id, thread_id } = parked;
    const calls = {
      get_thread: { id: thread_id },
      list_journal: { id: thread_id },
      list_turns: { thread_id },
      get_turn: { id: turn_id },
      get_turn_timeline: { id: turn_id },
      get_request: { id: request.id },
      cancel_turn: { id: turn_id },
      approve_request: { id: request.id },
      reject_request: { id: request.id, feedback: 'No.' },
    };
    const outcomes = async (person: typeof api) => {
      const all = [];
      for (const [name, input] of Object.entries(calls)) {
        all.push((await attempt(person, name, input)).outcome);
      }
      return all;
    };

    expect(new Set([...(await outcomes(api)), ...(await outcomes(bob))])).toEqual(
      new Set(['not_found']),
    );
    // Her own cancel withdraws the request.
    expect(await outcomes(ada)).toEqual([...Array(7).fill('done'), 'conflict', 'conflict']);
  });

  test("is not joined by using its key, its id or its owner's name", async () => {
    const { api, model, person, agent } = await newTenant();
    const { id } = await agent('aide');
    const ada = await person({ name: 'ada' });
    const { thread_id } = await ada.messageAgent({ id, text: SECRET, thread: 'plans' });
    const namesake = await person({ name: 'ada' });

    for (const [sender, thread] of [
      [api, 'plans'],
      [api, thread_id],
      [api, `${(await ada.getMe()).id}:plans`],
      [namesake, 'plans'],
    ] as const) {
      const answer = await sender.messageAgent({ id, text: 'Hello.', thread });
      expect(answer.thread_id).not.toBe(thread_id);
      expect(model.requests.at(-1)!.raw).not.toContain(SECRET);
    }
    await ada.messageAgent({ id, text: 'Hello.', thread: 'plans' });
    expect(model.requests.at(-1)!.raw).toContain(SECRET);
  });

  test('leaves memories that only its own person is reminded of', async () => {
    const { api, person, agent } = await newTenant();
    const { id } = await agent('aide');
    const ada = await person();
    const write = (value: string, key = 'cake') => ({ name: 'write_memory', args: { key, value } });
    const read = (key = 'cake') => ({ name: 'read_memory', args: { key } });
    await useTools(ada, id, write(SECRET), write('yes', SECRET));

    expect(await useTools(api, id, read())).toMatchObject([{ found: false, known_keys: [] }]);

    // A task's thread is shared, and so is what the agent learns there.
    const description = JSON.stringify([read(), write('sponge')]);
    await api.createTask({ title: 'Bake', description, assign_to: id });
    const { response } = await until(async () =>
      (await api.listTurns({ status: 'completed' })).items.find((t) => t.cause === 'assignment'),
    );
    expect(JSON.parse(response!)[0]).toMatchObject({ found: false });
    expect(await useTools(api, id, read())).toMatchObject([{ value: 'sponge' }]);
    expect(await useTools(api, id, write('fruit'))).toMatchObject([{ version: 1 }]);
    expect(await useTools(ada, id, read())).toMatchObject([{ value: SECRET }]);
  });

  test('is shared by the tokens of one person', async () => {
    const { api, person, agent } = await newTenant();
    const { id } = await agent('aide');
    const { thread_id } = await api.messageAgent({ id, text: SECRET });

    const laptop = await person({ personal: true });

    expect(await laptop.messageAgent({ id, text: 'Hello.' })).toMatchObject({ thread_id });
  });
}
