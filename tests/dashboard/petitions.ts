import { newTab, signInByLink } from '../kit/browser.ts';
import { until } from '../kit/until.ts';
import { button, field, openRequest, sees, submitDialog } from './clicks.ts';
import type { Open } from './working.test.ts';

export const PETITION = {
  ...{ agent: 'clerk', file: 'SOUL.md', location: 'purpose' },
  ...{ before: 'You are clerk.', after: 'You are a loud clerk.' },
  ...{ reason: 'Nobody hears me.', self_after: 'I will speak up.' },
};

export function petitionTests(open: Open): void {
  test('a petition is modified, rehearsed, approved and rolled back', async () => {
    const { api, agent, page, visit } = await open(({ system }) =>
      system.includes('a clear clerk') ? 'Good day.' : 'Mumble.',
    );
    await agent('clerk');
    await api.messageAgent({ id: 'clerk', text: 'Hello.' });
    await api.createPetition(PETITION);
    const pane = await openRequest(page, 'petitions to change purpose');
    const changes = pane.getByRole('table', { name: 'Changes to the soul' });
    await sees(changes, 'a loud clerk');

    await button(pane, 'Modify').click();
    await field(pane, 'Your wording').fill('You are a clear clerk.');
    await sees(changes, 'a clear clerk');
    await button(pane, 'Rehearse').click();
    await sees(pane.getByRole('group', { name: 'As it was' }), 'Mumble.');
    await sees(pane.getByRole('group', { name: 'With the change' }), 'Good day.');
    await button(page, 'Approve as modified').click();
    await sees(page, 'The soul has a new version.');
    expect((await api.getSoul({ name: 'clerk' })).yaml).toContain('a clear clerk');

    await visit('/souls/clerk?tab=petitions');
    await sees(page.getByRole('table', { name: 'As approved' }), 'a clear clerk');
    await button(page, 'Roll back').click();
    await submitDialog(page, 'Roll back');
    await sees(page, 'Rolled back by');
    expect((await api.getSoul({ name: 'clerk' })).yaml).toContain('You are clerk.');
  });

  test('an operator can only reject a petition that widens, and nobody approves an outdated one', async () => {
    const { api, agent, soul, person, page, browser, rookery, errors } = await open(() => 'Noted.');
    await agent('clerk', { capabilities: ['file_read'] });
    const wider = { location: 'capabilities', before: 'file_read', after: 'file_read\nshell_exec' };
    const { petition_id: id } = await api.createPetition({ ...PETITION, ...wider });
    const operator = (await newTab(browser)).page;
    await signInByLink(operator, rookery.url, await person());

    await sees(operator.getByRole('table', { name: 'Changes to the soul' }), 'shell_exec');
    await sees(operator.getByRole('alert'), 'Only an admin can approve it.');
    expect(await button(operator, 'Approve').isDisabled()).toBe(true);
    await field(operator, 'Your reason').fill('No shell.');
    await button(operator, 'Reject').click();
    await until(async () => (await api.getPetition({ id })).review_note === 'No shell.');

    await api.createPetition(PETITION);
    await sees(await openRequest(page, 'petitions to change purpose'), 'a loud clerk');
    await soul('clerk', { purpose: 'Keep the books.' });
    await sees(page.getByRole('alert'), 'The petition is outdated');
    expect(await button(page, 'Approve').isDisabled()).toBe(true);
    expect(errors.splice(0).filter((line) => !line.includes('status of 4'))).toEqual([]);
  });
}
