import { once } from 'node:events';
import { call, steps } from '../kit/steps.ts';
import { until } from '../kit/until.ts';
import { wakingText, type Colony } from './colony.ts';

const forEver = ({ signal }) => ({ text: 'On and on', hold: once(signal, 'abort') });

export function commandTests(colony: () => Colony): void {
  test('/stop ends the running turn, /status tells of it, and /new forgets the conversation', async () => {
    const ada = await colony().talker('telegram', (request) =>
      wakingText(request) === 'Go.' ? forEver(request) : `${request.messages.length} so far.`,
    );

    const draft = await ada.asks('Go.', 'On and on');
    await ada.asks('/status', 'Turns open in this chat: 1.');
    await ada.asks('/STOP', /^Stopped\.$/);
    await ada.sees(draft, 'On and on\n\nStopped.');
    await ada.asks('/etc/hosts is a path.', '2 so far.');
    await ada.asks('/new', 'A fresh conversation');
    await ada.asks('Again.', '1 so far.');
    await ada.asks('/frobnicate', 'There is no command /frobnicate');
  });

  test('after a handoff the other agent answers in the same chat, until /new', async () => {
    const { agent, talker, api } = colony();
    const billing = await agent((request) =>
      wakingText(request) === '4711.' ? 'Refunded.' : 'Which invoice?',
    );
    const ada = await talker(
      'telegram',
      (request) =>
        wakingText(request) === 'A refund.'
          ? steps(call('handoff', { agent: billing.name }), 'One moment.')(request)
          : 'Front desk.',
      { capabilities: ['handoff'] },
    );
    await api.createLink({ source: ada.clerk.id, target: billing.id });

    await ada.asks('A refund.', 'Which invoice?');
    await ada.asks('4711.', 'Refunded.');
    await ada.asks('/new', 'A fresh conversation');

    await ada.asks('Hello.', 'Front desk.');
  });

  test('/stopall also stops delegated work, whose task then asks whether to go on', async () => {
    const { agent, talker, api } = colony();
    const worker = await agent(
      (request) =>
        request.lastMessage.endsWith('In blue.')
          ? call('complete_task', { result: 'Blue.' })
          : forEver(request),
      { capabilities: ['complete_task'] },
    );
    const ada = await talker(
      'telegram',
      steps(call('create_task', { title: 'Paint', assign_to: worker.name }), forEver),
      { capabilities: ['create_task'], can_spawn: ['*'] },
    );
    await ada.asks('Go.', 'On and on');
    await until(
      async () => (await api.listTurns({ agent: worker.id, status: 'running' })).items.length,
    );

    await ada.asks('/stopall', 'Stopped 2 turns.');
    const question = await ada.reads('Question: Paint');
    expect(ada.requests()).toHaveLength(2);
    ada.service.press(ada.user, question, 'Answer');
    await ada.reads('what is your answer');
    await ada.asks('/cancel', 'stays open');
    ada.service.press(ada.user, question, 'Answer');
    await ada.reads('what is your answer');
    ada.say('In blue.');

    await ada.reads('Review: Paint');
  });

  test('the inbox brings what began in no chat, and a card follows a decision that is made elsewhere', async () => {
    const { talker, agent, api } = colony();
    const ada = await talker('telegram', () => 'Here.');
    const scout = await agent(
      steps(
        call('send_message', { to: 'user', content: 'The **disk** is full.' }),
        call('complete_task', { result: '**Gates:** [all](https://example.org) passed' }),
      ),
      { capabilities: ['complete_task'] },
    );
    await ada.asks('/inbox on', 'now come here');

    const { id } = await api.createTask({ title: 'Look *around*', assign_to: scout.id });
    expect((await ada.reads(`${scout.name} writes:`)).bold).toContain('disk');
    const card = await ada.reads('Review: Look *around*');
    expect(card.text).toContain('**Gates:** [all](https://example.org) passed');
    await api.approveTask({ id });

    expect(await ada.sees(card, 'Approved by')).toMatchObject({ buttons: [] });
    await ada.asks('/reviews', /^(Plan|Review): /);
  });

  test('a plan that is too long to show cannot be approved in a chat', async () => {
    const { talker, api } = colony();
    const ada = await talker('telegram', () => 'Here.');
    await api.bindChat({ id: ada.chat.id, inbox: true });
    const gates = [1, 2].map(
      () => ({ type: 'command', command: `true ${'#'.repeat(9000)}` }) as const,
    );

    await api.createTask({ title: 'Long gates', status: 'planned', gates });

    expect(await ada.reads('Plan: Long gates')).toMatchObject({
      buttons: ['Reject'],
      text: expect.stringContaining('too long'),
    });
  });
}
