import { connectRelay } from '../kit/relay.ts';
import { button, field, gone, goTo, openRequest, openTab, sees, submitDialog } from './clicks.ts';
import { query } from './coding-rows.ts';
import type { Open } from './working.test.ts';

export function outsideAgentTests(open: Open): void {
  test('an external agent has mail, a profile and coding runs, and neither a chat nor turns', async () => {
    const tenant = await open();
    const { api, page, rookery, visit } = tenant;
    const { call } = await connectRelay(tenant, { query: { agent: 'ada' } });
    await call('register_profile', { slug: 'backend', name: 'Backend', role: 'Builds the API' });
    await call('register_agent', { name: 'ada', profile_slug: 'backend' });
    const { id } = await api.getAgent({ id: 'ada' });
    await query(
      rookery,
      `INSERT INTO coding_runs (id, call_id, tenant_id, project_id, agent_id, thread_id, status, plan,
         model, prompt, lines)
       SELECT gen_random_uuid(), 'call', tenant_id, project_id, agent_id, id, 'running', false,
         'its-own', 'Fix it.', '[]'
       FROM threads WHERE agent_id = $1`,
      [id],
    );
    const row = page.getByRole('row').filter({ hasText: 'ada' });

    await visit('/teams/profiles');
    await sees(row, 'Builds the API');
    await goTo(page, 'Agents');
    await sees(page, 'main-orchestrator');
    await field(page, 'Kind').selectOption('External');
    await gone(page.getByText('main-orchestrator'));
    await sees(row, 'Seen just now');
    expect(await row.getByRole('link').allInnerTexts()).toEqual(['ada']);

    await visit(`/chat/${id}`);
    await button(page, 'Write').click();
    await submitDialog(page, 'Send', { Message: 'Welcome.' });
    await sees(page.getByRole('article'), 'Welcome.');
    const tabs = page.getByRole('navigation', { name: 'Sections' }).getByRole('link');
    expect(await tabs.allInnerTexts()).toEqual(['Overview', 'Mail', 'Memory', 'Claude Code']);
    await openTab(page, 'Claude Code');
    await sees(page, 'On a satellite');
    expect(await page.getByRole('button', { name: /Stop|Wake/ }).count()).toBe(0);
    await call('deactivate_agent', { name: 'ada' });
    await sees(page, 'Deactivated');
  });

  test("the review of outside work says that Rookery saw none of it, and has the reviewer's words", async () => {
    const tenant = await open(() => 'APPROVED\nIt is <i>hot</i>.');
    const { api, agent, page } = tenant;
    await agent('qa');
    const { call } = await connectRelay(tenant, { query: { agent: 'ada' } });
    await call('register_agent', { name: 'ada', profile_slug: 'backend' });
    const { id: task_id } = await api.createTask({
      ...{ title: 'Brew', suggested_soul: 'backend' },
      gates: [{ type: 'agent', agent: 'qa', criteria: 'Hot.' }],
    });
    await call('claim_task', { task_id });
    await call('complete_task', { task_id, result: 'Brewed.' });

    const review = await openRequest(page, 'Brew');

    await sees(review, 'An outside agent did this work, and Rookery saw none of it');
    await sees(review, 'review by qa: Hot.');
    await sees(review, 'It is <i>hot</i>.');
    expect(await review.innerText()).not.toMatch(/ran no command|no file changed|exit code/);
  });
}
