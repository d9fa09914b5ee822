import { useTools } from '../api/obey.ts';
import { call as tool, steps } from '../kit/steps.ts';
import { until } from '../kit/until.ts';
import { inChat, inPublic } from '../knowledge/rig.ts';
import { heard, pendingRequest, settled, withRelay, type SetUp } from './rig.ts';

export function messagingTests(setUp: SetUp): void {
  test('once a project has a team, mail follows teams, reporting lines, channels and replies', async () => {
    const { call, client, refusal } = await withRelay(await setUp());
    const may = async (as: string, to: string) =>
      !(await client.callTool({ name: 'send_message', arguments: { as, to, content: 'Hi.' } }))
        .isError;
    expect([await may('x', 'y'), await may('x', '*')]).toEqual([true, true]);

    await call('create_team', { name: 'web' });
    for (const [agent, role] of [
      ['ada', 'lead'],
      ['bob', 'member'],
      ['obi', 'observer'],
    ])
      await call('add_team_member', { team: 'web', agent, role });
    await call('register_agent', { name: 'cy', reports_to: 'ada' });
    await call('register_agent', { name: 'cto', is_executive: true });

    const rules = [
      ...[
        ['ada', 'bob', true],
        ['ada', 'team:web', true],
        ['obi', 'team:web', false],
        ['cy', 'team:web', false],
      ],
      ...[
        ['cy', 'ada', true],
        ['cy', 'bob', false],
        ['bob', 'cto', false],
        ['ada', '*', false],
        ['cy', 'user', true],
      ],
      ...[
        ['cto', '*', true],
        ['cto', 'team:web', true],
        ['cto', 'bob', true],
        ['bob', 'cto', true],
      ],
    ] as [string, string, boolean][];
    for (const [as, to, allowed] of rules)
      expect([as, to, await may(as, to)]).toEqual([as, to, allowed]);
    expect(
      await refusal('create_conversation', { as: 'cy', title: 'Around', members: ['bob'] }),
    ).toContain('may not write to bob');
    await call('add_notify_channel', { as: 'cy', target: 'bob' });
    expect(await may('cy', 'bob')).toBe(true);
    expect((await call('get_inbox', { as: 'obi' })).messages).toMatchObject([
      { to: 'team:web' },
      { to: 'team:web' },
    ]);
    expect((await call('get_inbox', { as: 'cy', exclude_broadcasts: true })).count).toBe(0);
  });

  test('hosted agents in no team still write to each other when outside agents make one', async () => {
    const { api, call, agent } = await withRelay(await setUp());
    await Promise.all([agent('one'), agent('two')]);
    await call('register_agent', { name: 'cto', is_executive: true });

    expect(await inChat(api, 'one', 'send_message', { to: 'two', content: 'Hi.' })).toMatchObject({
      to: 'two',
    });
    expect(
      (await inChat(api, 'one', 'send_message', { to: 'cto', content: 'Hi.' })).error.code,
    ).toBe('forbidden');
    expect(
      (await inChat(api, 'one', 'send_message', { to: 'typo', content: 'Hi.' })).error.code,
    ).toBe('not_found');
  });

  test('a team message wakes hosted members and waits for outside ones, each with its own state, and an answer joins the thread', async () => {
    const tenant = await withRelay(
      await setUp({ clerk: steps(tool('send_message', { to: 'ada', content: 'On it.' })) }),
    );
    const { api, call, agent } = tenant;
    const clerk = await agent('clerk');
    await call('create_team', { name: 'web' });
    for (const agent of ['ada', 'bob', 'clerk'])
      await call('add_team_member', { team: 'web', agent });

    const { id } = await call('send_message', {
      as: 'ada',
      to: 'team:web',
      subject: 'Deploy',
      content: 'At noon.',
    });

    expect((await heard(tenant, 'clerk', 'At noon.')).lastMessage).toContain(
      'The agent ada writes to "team:web" with the subject "Deploy":',
    );
    await settled(api);
    expect((await call('get_inbox', { as: 'ada' })).messages).toMatchObject([
      { from: 'clerk', reply_to: id },
    ]);
    expect((await api.listMessages({ recipient: 'bob' })).items).toMatchObject([{ id }]);
    const { deliveries } = (await api.listMessages({ to: 'team:web' })).items[0]!;
    expect(
      deliveries
        .map(({ agent_id, read_at, acknowledged_at }) => [
          agent_id === clerk.id,
          !!read_at,
          !!acknowledged_at,
        ])
        .sort(),
    ).toEqual([
      [false, false, false],
      [true, true, true],
    ]);
  });

  test("an outside agent's answer returns to the private chat that asked, and its next message does not", async () => {
    const tenant = await withRelay(await setUp());
    const { api, call, agent } = tenant;
    await agent('clerk');
    await call('register_agent', { name: 'ada' });
    await inChat(api, 'clerk', 'send_message', { to: 'ada', content: 'Is it live?' });

    await call('send_message', { as: 'ada', to: 'clerk', content: 'It is live.' });
    await call('send_message', { as: 'ada', to: 'clerk', content: 'Something else.' });

    expect((await heard(tenant, 'clerk', 'It is live.')).raw).toContain('Is it live?');
    expect((await heard(tenant, 'clerk', 'Something else.')).raw).not.toContain('Is it live?');
  });

  test('a question to the user waits in the inbox, and either way of answering closes it', async () => {
    const { api, call } = await withRelay(await setUp());
    const ask = (content: string) =>
      call('send_message', { as: 'ada', to: 'user', type: 'user_question', content });
    await call('send_message', { as: 'ada', to: 'user', content: 'Only a note.' });

    const first = await ask('Which port?');
    const request = await pendingRequest(api, 'user_question');
    expect(request.title).toBe('ada asks: Which port?');
    await api.approveRequest({ id: request.id, notes: '8080' });
    const second = await ask('Which host?');
    await api.postUserResponse({ reply_to: second.id, content: 'The blue one.' });

    expect((await api.listRequests({ status: 'pending' })).items).toEqual([]);
    expect((await call('get_inbox', { as: 'ada' })).messages).toMatchObject([
      { from: 'user', type: 'response', content: 'The blue one.', reply_to: second.id },
      { from: 'user', content: '8080', reply_to: first.id },
    ]);
  });

  test("a question from a private chat and its answer stay that person's", async () => {
    const tenant = await setUp();
    const { api, agent, person } = tenant;
    await agent('clerk');
    await inChat(api, 'clerk', 'send_message', {
      to: 'user',
      type: 'question',
      content: 'Which clinic?',
    });

    await api.approveRequest({
      id: (await pendingRequest(api, 'user_question')).id,
      notes: 'The north one.',
    });

    expect((await heard(tenant, 'clerk', 'The north one.')).raw).toContain('Which clinic?');
    const other = await person();
    expect([
      (await other.listMessages({})).items,
      (await other.listTurns({})).items,
      (await other.listRequests({})).items,
    ]).toEqual([[], [], []]);
  });

  test('a person writes to a conversation of hosted and outside agents, and a hosted one answers there', async () => {
    const tenant = await withRelay(await setUp());
    const { api, call, agent } = tenant;
    await agent('clerk', { capabilities: ['team_message'] });
    await call('register_agent', { name: 'ada' });
    const { id } = await api.createConversation({ title: 'Launch', members: ['ada', 'clerk'] });
    const to = `conversation:${id}`;

    const asked = await api.postMessage({
      to,
      content: JSON.stringify([{ name: 'send_message', args: { to, content: 'Ready.' } }]),
    });

    await until(
      async () => (await call('list_conversations', { as: 'ada' })).conversations[0].unread === 2,
    );
    expect((await api.listConversationMessages({ id })).items).toMatchObject([
      { from: 'clerk', reply_to: asked.id },
      { from: 'user' },
    ]);

    expect(
      (await inChat(api, 'clerk', 'team_message', { action: 'read' })).error.message,
    ).toContain('You are in no team');
    await api.createTeam({ name: 'Web' });
    for (const agent of ['ada', 'clerk']) await api.setTeamMember({ id: 'web', agent });
    await inPublic(
      api,
      'clerk',
      { name: 'team_message', args: { action: 'broadcast', text: 'Shipped.' } },
      { name: 'team_message', args: { action: 'send', to: 'ada', text: 'Thanks.' } },
    );
    expect(
      await useTools(api, 'clerk', { name: 'team_message', args: { action: 'read' } }),
    ).toMatchObject([{ messages: [{ text: 'Shipped.' }] }]);
    expect(await call('get_inbox', { as: 'ada' })).toMatchObject({ count: 4 });
  });

  test('nobody else gets into a private chat by answering its mail', async () => {
    const tenant = await withRelay(await setUp());
    const { api, call, agent, person } = tenant;
    await agent('clerk');
    await call('register_agent', { name: 'ada' });
    const { message_id: reply_to } = await inChat(api, 'clerk', 'send_message', {
      to: 'ada',
      content: 'Is it live?',
    });

    await (await person()).postMessage({ reply_to, content: 'From a colleague.' });
    await call('send_message', { as: 'eve', to: 'clerk', reply_to, content: 'From eve.' });
    await call('send_message', { as: 'ada', to: 'clerk', reply_to, content: 'From ada.' });

    const sawChat = async (text: string) =>
      (await heard(tenant, 'clerk', text)).raw.includes('Is it live?');
    expect([
      await sawChat('From a colleague.'),
      await sawChat('From eve.'),
      await sawChat('From ada.'),
    ]).toEqual([false, false, true]);
  });

  test('a hosted and an outside agent that thank each other trip the breaker', async () => {
    const { api, call, agent } = await withRelay(
      await setUp({ clerk: steps(tool('send_message', { to: 'ada', content: 'Thanks!' })) }),
    );
    await agent('clerk');

    for (let round = 0; round < 15; round += 1) {
      await call('send_message', { as: 'ada', to: 'clerk', content: 'Thanks!' });
      await settled(api);
    }

    expect(await call('get_inbox', { as: 'ada' })).toMatchObject({ unread_count: 13 });
    expect((await pendingRequest(api, 'notice')).title).toContain('stopped in a loop');
  });
}
