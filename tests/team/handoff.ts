import { obey } from '../api/obey.ts';
import { inChat, inPublic } from '../knowledge/rig.ts';
import { heard, settled, told, type SetUp } from './rig.ts';

export function handoffTests(setUp: SetUp): void {
  async function desks() {
    const answer = (name: string) => async (request) => {
      const reply = await obey(request);
      return reply === 'ok' ? `${name} here.` : reply;
    };
    const tenant = await setUp({
      front: answer('Front'),
      billing: answer('Billing'),
      legal: answer('Legal'),
    });
    for (const name of ['front', 'billing', 'legal'])
      await tenant.agent(name, { capabilities: ['handoff'] });
    await tenant.api.createLink({ source: 'front', target: 'billing' });
    const say = async (text: string, client = tenant.api) => {
      const answered = await client.messageAgent({ id: 'front', text });
      await settled(client);
      return answered;
    };
    return { ...tenant, say };
  }

  test("a chat goes over with its context, stays one person's, and comes back with what was said since", async () => {
    const tenant = await desks();
    const { api, say, person } = tenant;
    const { thread_id } = await say('My invoice is 4711.');

    await say(told('handoff', { agent: 'billing', reason: 'A refund.' }));

    const takeover = await heard(tenant, 'billing', 'Why it comes to you: A refund.');
    expect(takeover.lastMessage).toContain('The person: My invoice is 4711.\n\nfront: Front here.');
    const moved = await say('It was walnuts.');
    expect(moved.response).toBe('Billing here.');
    expect(await api.getThread({ id: thread_id })).toMatchObject({ handed_to_id: moved.thread_id });
    const other = await person();
    expect((await say('Hello.', other)).response).toBe('Front here.');
    expect((await other.listTurns({ agent: 'billing' })).items).toEqual([]);

    await say(told('handoff', { action: 'clear', reason: 'Refunded.' }));
    expect((await heard(tenant, 'front', 'Why it comes to you: Refunded.')).lastMessage).toContain(
      'It was walnuts.',
    );
    expect(await say('Thanks.')).toMatchObject({ thread_id, response: 'Front here.' });
  });

  test('it is passed on only over links, and a person or a termination takes it back', async () => {
    const tenant = await desks();
    const { api, say } = tenant;
    await say('I am walnut.');
    expect((await say(told('handoff', { agent: 'legal' }))).response).toContain('No link lets you');
    expect((await say(told('handoff', { action: 'clear' }))).response).toContain(
      'with you already',
    );
    expect(
      (await inPublic(api, 'front', { name: 'handoff', args: { agent: 'billing' } }))[0].error
        .message,
    ).toContain('Only a chat');
    await api.createLink({ source: 'billing', target: 'legal' });

    await say(told('handoff', { agent: 'billing', transfer_context: false }));
    expect((await heard(tenant, 'billing', 'no reason was given')).raw).not.toContain('walnut');
    await say(told('handoff', { agent: 'legal' }));
    const { response, thread_id } = await say('Hello.');
    expect(response).toBe('Legal here.');

    await api.endHandoff({ id: thread_id });
    expect((await say('Hello.')).response).toBe('Front here.');
    await say(told('handoff', { agent: 'billing' }));
    await api.updateAgent({ id: 'billing', status: 'terminated' });
    const { handed_from_id } = await api.getThread({ id: thread_id });
    expect(await api.getThread({ id: handed_from_id! })).toMatchObject({ handed_to_id: null });
    expect((await api.listHandoffs({ id: handed_from_id! })).items).toHaveLength(2);
    expect((await say('Hello.')).response).toBe('Front here.');
  });

  test("an agent lists, reads and writes to its own threads, and to no other person's", async () => {
    const tenant = await setUp();
    const { api, agent, person } = tenant;
    await Promise.all([agent('clerk', { capabilities: ['sessions'] }), agent('other')]);
    const own = await api.messageAgent({ id: 'clerk', thread: 'trip', text: 'We go to Oslo.' });
    const strangers = await (await person()).messageAgent({ id: 'clerk', text: 'Mine.' });
    const anothers = await api.messageAgent({ id: 'other', text: 'Not yours.' });
    const use = (name: string, args: object) => inChat(api, 'clerk', name, args);

    expect((await use('sessions_list', {})).sessions).toMatchObject([
      { key: 'default', current: true },
      { session_id: own.thread_id, messages: 2 },
    ]);
    expect(await use('sessions_history', { session_id: own.thread_id })).toEqual({
      messages: [
        { role: 'user', text: 'We go to Oslo.' },
        { role: 'assistant', text: 'ok' },
      ],
    });
    for (const { thread_id: session_id } of [strangers, anothers]) {
      for (const name of ['sessions_history', 'sessions_send'])
        expect((await use(name, { session_id, message: 'x' })).error.code).toBe('not_found');
    }
    expect((await inPublic(api, 'clerk', { name: 'sessions_list' }))[0].sessions).toMatchObject([
      { kind: 'main' },
    ]);
    await use('sessions_send', { session_id: own.thread_id, message: 'Book the train.' });
    expect((await heard(tenant, 'clerk', '</briefing>\n\nBook the train.')).raw).toContain('Oslo');
  });
}
