import { connectRelay } from '../kit/relay.ts';
import { button, field, gone, goTo, openRequest, openTab, sees, submitDialog } from './clicks.ts';
import type { Open } from './working.test.ts';

export function messageTests(open: Open): void {
  test('mail arrives live and as text, is answered in its thread, and shows how far it has come', async () => {
    const tenant = await open();
    const { page } = tenant;
    const { call } = await connectRelay(tenant, { query: { agent: 'ada' } });
    await call('register_agent', { name: 'ada' });
    const card = (text: string) => page.getByRole('article').filter({ hasText: text });
    await goTo(page, 'Messages');
    await sees(page, 'No messages yet');

    await call('send_message', { to: 'bob', content: 'Unrelated.' });
    await call('send_message', { to: 'user', content: 'The <b>kettle</b> leaks.' });
    await button(card('The <b>kettle</b> leaks.'), 'Reply').click();
    await submitDialog(page, 'Send', { Message: 'Buy another.' });
    await sees(card('Buy another.'), 'ada delivered');
    const [reply] = (await call('get_inbox')).messages;
    await call('mark_read', { message_ids: [reply.id] });
    await sees(card('Buy another.'), 'ada read');
    await call('ack_delivery', { delivery_id: reply.delivery_id });
    await sees(card('Buy another.'), 'ada acknowledged');

    await field(page, 'To').selectOption('bob');
    await gone(card('Buy another.'));
    await card('Unrelated.').waitFor();
    await field(page, 'To').selectOption('');
    await field(page, 'From').selectOption('user');
    await gone(card('Unrelated.'));
    await card('Buy another.').getByRole('link', { name: 'Thread' }).click();
    await card('leaks.').waitFor();
    expect(await page.getByRole('article').allInnerTexts()).toEqual([
      expect.stringContaining('leaks.'),
      expect.stringContaining('Buy another.'),
    ]);
  });

  test('a person writes to an agent, a team, a conversation and all', async () => {
    const { api, agent, page } = await open(() => 'Noted.');
    await Promise.all([agent('ada'), agent('bob')]);
    await api.setTeamMember({ id: (await api.createTeam({ name: 'Kitchen' })).id, agent: 'bob' });
    await goTo(page, 'Messages');
    await openTab(page, 'Conversations');
    await button(page, 'New conversation').click();
    await submitDialog(page, 'Start the conversation', { Title: 'Menu', Members: 'ada, bob' });
    await button(page, 'Write').click();
    await submitDialog(page, 'Send', { Message: 'Ideas?' });
    await sees(page, 'ada acknowledged');

    await goTo(page, 'Messages');
    for (const recipient of [
      { Agent: 'ada' },
      { 'Send to': 'A team', Team: 'Kitchen' },
      { 'Send to': 'A conversation', Conversation: 'Menu' },
      { 'Send to': 'All agents' },
    ] as Record<string, string>[]) {
      await button(page, 'New message').click();
      await submitDialog(page, 'Send', { ...recipient, Message: 'Tea at four.' });
    }
    const { items } = await api.listMessages({ order: 'oldest', search: 'Tea at four.' });
    expect(items.map(({ to }) => to)).toEqual(['ada', 'team:kitchen', 'conversation', '*']);

    await page.getByRole('link', { name: 'Menu' }).first().click();
    await button(page, 'Archive').click();
    await submitDialog(page, 'Archive the conversation');
    await sees(page, 'Archived');
    expect(await page.getByRole('main').getByRole('button').count()).toBe(0);
  });

  test("an agent's questions are answered in the inbox, by a yes, a no or in words", async () => {
    const tenant = await open();
    const { page } = tenant;
    const { call } = await connectRelay(tenant, { query: { agent: 'ada' } });

    for (const [content, text, answer] of [
      ['Milk?', '', 'Answer yes'],
      ['Sugar?', 'Never.', 'Answer no'],
      ['Which tea?', 'Sencha.', 'Send the answer'],
    ] as const) {
      await call('send_message', { to: 'user', type: 'question', content });
      await sees(await openRequest(page, content), 'The agent asks');
      await field(page, 'Your answer').fill(text);
      await button(page, answer).click();
      await gone(page.getByRole('list', { name: 'Requests' }).getByRole('link', { name: content }));
    }

    const { items } = await tenant.api.listMessages({ to: 'ada', order: 'oldest' });
    expect(items.map(({ content }) => content)).toEqual(['Yes.', 'No. Never.', 'Sencha.']);
  });
}
