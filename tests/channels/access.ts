import { call, steps } from '../kit/steps.ts';
import { until } from '../kit/until.ts';
import { onEach, wakingText, type Colony } from './colony.ts';

export function accessTests(colony: () => Colony): void {
  test('a stranger gets one code and causes no model call, and hears nothing more once refused', async () => {
    const { seat, api, rookery } = colony();
    const [eve, ada] = [seat('telegram'), seat('telegram')];

    await eve.asks('walnut-one', 'pairing code');
    eve.say('walnut-two');
    const request = (await api.listRequests({ kind: 'pairing' })).items[0]!;
    expect(request.details).toMatchObject({
      name: eve.user.name,
      sender: eve.user.id,
      channel: 'telegram',
    });
    await api.rejectRequest({ id: request.id, feedback: 'Unknown.' });
    await eve.reads('refused');
    eve.say('walnut-three');
    await ada.pair();

    expect(eve.service.shown(eve.direct)).toHaveLength(2);
    expect((await api.listRequests({ kind: 'pairing' })).items).toEqual([]);
    expect(rookery.model.requests.filter(({ raw }) => /walnut-(one|two|three)/.test(raw))).toEqual(
      [],
    );
  });

  onEach('only a linked operator decides by a button, and only once', async (kind) => {
    const { talker, seat, api } = colony();
    const [ada, viewer] = await Promise.all([
      talker(
        kind,
        steps((request) =>
          wakingText(request) === 'Propose.'
            ? call('request_user_review', { summary: 'An idea.' })
            : 'Pity.',
        ),
        { capabilities: ['request_user_review'] },
      ),
      seat(kind).pair({ role: 'viewer' }),
    ]);
    const { service } = ada;
    const topic = service.topicIn(service.group('Deciders'));
    await ada.asks(`/agent ${ada.clerk.name}`, 'answers here now', topic);
    ada.say('Propose.', { mention: true }, topic);
    const card = await ada.reads(({ buttons }) => buttons.length > 0, topic);
    const pending = async () =>
      (await api.listRequests({ kind: 'proposal' })).items.filter(
        ({ agent_id }) => agent_id === ada.clerk.id,
      );

    service.press(service.user('Eve'), card, 'Approve');
    await ada.reads('pairing code', topic);
    service.press(viewer.user, card, 'Approve');
    await ada.reads('is for operators', topic);
    service.press(ada.user, card, 'Reject');
    const question = await ada.reads('why do you reject', topic);
    expect(await pending()).toHaveLength(1);
    service.replyTo(ada.user, question, 'Too dear.');

    expect(await ada.sees(card, 'Too dear.', topic)).toMatchObject({ buttons: [] });
    expect(await pending()).toEqual([]);
  });

  test('an account of the allowed users needs no code, and talks to the orchestrator; a suspension ends that', async () => {
    const { seat, listed, api } = colony();
    const ada = seat('telegram', listed);

    await ada.asks('/status', /main-orchestrator.*role operator/s);
    const account = (await api.listChatAccounts()).items.find(({ name }) => name === 'Listed')!;
    await expect(api.unlinkChatAccount({ id: account.id })).rejects.toMatchObject({
      code: 'conflict',
    });
    await api.updateMember({ id: account.user_id!, role: 'viewer' });
    await ada.asks('Hello.', 'is for operators');
    await api.updateMember({ id: account.user_id!, suspended: true });

    await ada.asks('/status', 'pairing code');
  });

  test('a direct chat is private, unless the account is your own, and gets nothing once unlinked', async () => {
    const { talker, seat, api } = colony();
    const held = Promise.withResolvers<void>();
    const drafted = Promise.withResolvers<void>();
    const ada = await talker(
      'telegram',
      async ({ lastMessage }) => {
        if (lastMessage.endsWith('Aloud.')) return { text: 'A draft.', hold: drafted.promise };
        if (!lastMessage.endsWith('Slowly.')) return 'Here.';
        await held.promise;
        return { text: 'A secret.', hold: drafted.promise };
      },
      { max_concurrent_turns: 2 },
    );
    const me = await seat('telegram').pair({ personal: true });
    const threads = async () => (await api.listThreads({ id: ada.clerk.id })).items;

    await ada.asks('Hello.', 'Here.');
    expect(await threads()).toEqual([]);
    ada.say('Slowly.');
    await until(() => ada.requests().length === 2);
    const account = (await api.listChatAccounts()).items.find(
      ({ name }) => name === ada.user.name,
    )!;
    await api.unlinkChatAccount({ id: account.id });
    held.resolve();
    await me.asks(`/agent ${ada.clerk.name}`, 'answers here now');
    // Drafts are written together, so the secret has had its chance when this one shows.
    await me.asks('Aloud.', 'A draft.');
    drafted.resolve();
    await me.asks('Hello.', 'Here.');

    expect(await threads()).toMatchObject([{ owner_id: (await api.getMe()).id }]);
    await ada.asks('Hello.', 'pairing code');
    expect(ada.service.shown(ada.direct).filter(({ text }) => text.includes('secret'))).toEqual([]);
  });

  test('a person who is limited to a project reaches no agent and no request outside it', async () => {
    const { seat, api } = colony();
    await api.createProject({ name: 'annex' });
    await api.createAgent({ name: 'porter', soul: 'writer', project: 'annex' });
    const ada = await seat('telegram').pair({ project: 'annex' });

    await ada.asks('Hello.', 'out of your reach');
    await ada.asks('/agent default/main-orchestrator', 'There is no project');
    for (const project of ['default', 'annex'])
      await api.createTask({ title: `In ${project}`, status: 'planned', project });
    await ada.reads('Plan: In annex');

    expect(ada.service.shown(ada.direct).filter(({ text }) => text.includes('In default'))).toEqual(
      [],
    );
    await ada.asks(
      '/agent annex/porter',
      'belongs to a project that is out of your reach',
      ada.service.group('Theirs'),
    );
    await ada.asks('/agent', /one of: annex\/porter$/);
  });
}
