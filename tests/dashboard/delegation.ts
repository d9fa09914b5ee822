import { randomUUID } from 'node:crypto';
import { bySoul, call, steps } from '../kit/steps.ts';
import { until } from '../kit/until.ts';
import { button, choose, dialog, field, gone, goTo, sees, submitDialog } from './clicks.ts';
import { query } from './coding-rows.ts';
import type { Open } from './working.test.ts';

export function delegationTests(open: Open): void {
  test('a link is made, carries a delegation that a chat waits for, and is narrowed and deleted', async () => {
    const held = Promise.withResolvers<void>();
    const {
      id: tenant,
      api,
      agent,
      page,
      rookery,
      visit,
    } = await open(
      bySoul({
        lead: steps(call('delegate', { agent: 'cook', task: 'Boil water' })),
        cook: () => ({ text: 'It boils.', hold: held.promise }),
      }),
    );
    const [lead] = await Promise.all([
      agent('lead', { capabilities: ['delegate'] }),
      agent('cook'),
    ]);
    const grace = randomUUID();
    await query(
      rookery,
      `INSERT INTO users (id, tenant_id, name, role) VALUES ($1, $2, 'Grace', 'operator')`,
      [grace, tenant],
    );
    await visit('/teams/links');
    await button(page, 'New link').click();
    await submitDialog(page, 'Create the link', { Source: 'lead', Target: 'cook' });

    await api.messageAgent({ id: lead.id, text: 'Tea, please.', wait: false });
    await visit(`/chat/${lead.id}`);
    await sees(page, 'Waiting for a delegate to finish Boil water');
    await page.getByRole('link', { name: 'Boil water' }).click();
    await page.getByRole('link', { name: 'All its delegations' }).click();
    const openNow = page
      .getByRole('term')
      .filter({ hasText: /^Open$/ })
      .locator('+ dd');
    await sees(openNow, '1');
    held.resolve();
    await sees(page.getByRole('table', { name: 'Delegations' }), 'Completed');
    await sees(openNow, '0');

    await choose(page, 'Actions for lead → cook', 'Edit');
    await field(dialog(page).getByRole('group', { name: 'Never for' }), 'Grace').check();
    await submitDialog(page, 'Save', { Direction: 'Both ways', 'Delegations at once': '1' });
    await sees(page, 'cook cannot use it');
    expect((await api.listLinks()).items).toMatchObject([
      { direction: 'bidirectional', max_concurrent: 1, allow_users: [], deny_users: [grace] },
    ]);
    await choose(page, 'Actions for lead ↔ cook', 'Delete');
    await submitDialog(page, 'Delete the link');
    await sees(page, 'No links yet');

    await api.createTask({ title: 'Not delegated', status: 'planned' });
    await goTo(page, 'Tasks');
    await sees(page, 'Not delegated');
    await field(page, 'Type').selectOption('Delegations');
    await gone(page.getByText('Not delegated'));
    await sees(page.getByRole('listitem').filter({ hasText: 'Boil water' }), 'Delegation');
  });

  test('a chat that is handed over shows who answers, goes back, and keeps all that was said', async () => {
    const handsOver = steps(call('handoff', { agent: 'billing' }), 'I will pass you on.');
    const { api, agent, page, visit } = await open(
      bySoul({
        front: (asked) => (asked.lastMessage.includes('Refund') ? handsOver(asked) : 'Front here.'),
        billing: ({ lastMessage }) =>
          lastMessage.includes('Order 7') ? 'It is refunded.' : 'Which order?',
      }),
    );
    const front = await agent('front', { capabilities: ['handoff'] });
    const billing = await agent('billing');
    await api.createLink({ source: 'front', target: 'billing' });
    async function say(to: string, text: string, reply: string): Promise<void> {
      await field(page, `Message ${to}`).fill(text);
      await button(page, 'Send').click();
      await sees(page, reply);
      await until(async () => (await page.getByRole('textbox').inputValue()) === '');
    }
    await visit(`/chat/${front.id}`);

    await say('front', 'Refund me.', 'Which order?');
    await sees(page, 'billing answers now.');
    await say('billing', 'Order 7.', 'It is refunded.');
    await button(page, 'Go back to front').click();
    await say('front', 'Thanks.', 'Front here.');

    const [taken] = (await api.listThreads({ id: billing.id, kind: 'chat' })).items;
    await visit(`/threads/${taken!.id}`);
    await page.getByRole('link', { name: 'Open the chat' }).click();
    await sees(page, 'Front here.');
    await sees(page, 'It is refunded.');
    const conversation = page.getByRole('group', { name: 'Conversation' });
    // Names arrive after the turns that they label.
    await sees(conversation, /^billing$/);
    await sees(conversation, /^front$/);
    expect(await conversation.innerText()).toMatch(
      /Refund me.*billing\s+Which order.*Order 7.*billing\s+It is refunded.*front\s+Front here/s,
    );
    expect(await page.getByText('answers now').count()).toBe(0);

    // With a page of the taker's turns, the first agent's older ones wait too, and leave no gap.
    await api.messageAgent({ id: front.id, text: 'Refund this too.' });
    for (let n = 1; n <= 15; n += 1) await api.messageAgent({ id: front.id, text: `Item ${n}.` });
    await sees(page, 'Item 15.');
    await gone(page.getByText('Front here.'));
    await button(page, 'Show earlier turns').click();
    await sees(page, 'Front here.');
    await api.updateAgent({ id: billing.id, status: 'terminated' });
    await field(page, 'Message front').waitFor();
  });
}
