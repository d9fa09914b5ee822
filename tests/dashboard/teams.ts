import { loaded, newTab, signInByLink } from '../kit/browser.ts';
import { until } from '../kit/until.ts';
import { button, choose, field, gone, goTo, openTab, sees, submitDialog } from './clicks.ts';
import type { Open } from './working.test.ts';

export function teamTests(open: Open): void {
  test('an org, a team, its members and their reporting lines are made, changed and removed', async () => {
    const { api, agent, page } = await open();
    const [ada] = await Promise.all([agent('ada'), agent('bob')]);
    const team = async () => (await api.listTeams()).items[0];
    await goTo(page, 'Teams');
    await button(page, 'New org').click();
    await submitDialog(page, 'Create the org', { Name: 'Tea room' });
    await button(page, 'New team').click();
    await submitDialog(page, 'Create the team', { Name: 'Kitchen', Org: 'Tea room' });
    await page.getByRole('region', { name: 'Tea room' }).getByRole('article').waitFor();

    await choose(page, 'Actions for Kitchen', 'Add a member');
    await submitDialog(page, 'Add the member', { Agent: 'ada', Role: 'Observer' });
    expect((await team())!.members).toMatchObject([{ agent_name: 'ada', role: 'observer' }]);
    await field(page, 'Role of ada').selectOption('Lead');
    await until(async () => (await team())!.members[0]!.role === 'lead');
    await choose(page, 'Actions for Kitchen', 'Edit');
    await submitDialog(page, 'Save', { Type: 'Admin' });
    await sees(page, 'Admin team');
    await button(page, 'Remove ada').click();
    await sees(page, 'It has no members yet.');
    await button(page, 'Delete Tea room').click();
    await submitDialog(page, 'Delete the org');
    await gone(page.getByRole('region', { name: 'Tea room' }));
    await choose(page, 'Actions for Kitchen', 'Delete');
    await submitDialog(page, 'Delete the team');
    await sees(page, 'No teams yet');

    await openTab(page, 'Reporting lines');
    await button(page, 'Edit ada').click();
    await field(page, 'It is an executive').check();
    const standing = { Role: 'Cook', 'Reports to': 'bob', 'Delegations at once': '2' };
    await submitDialog(page, 'Save', standing);
    await sees(page.getByRole('row').filter({ hasText: 'bob' }).locator('+ tr'), 'Cook');
    expect(await api.getAgent({ id: ada.id })).toMatchObject({
      role: 'Cook',
      reports_to: 'bob',
      is_executive: true,
      max_delegation_load: 2,
    });
  });

  test('a viewer is offered no change, and an operator none to a link', async () => {
    const { api, agent, person, browser, rookery } = await open();
    await Promise.all([agent('ada'), agent('bob')]);
    await api.createLink({ source: 'ada', target: 'bob' });
    await api.setTeamMember({ id: (await api.createTeam({ name: 'Kitchen' })).id, agent: 'ada' });
    await api.createGoal({ type: 'mission', title: 'Open' });
    await api.postMessage({ to: 'ada', content: 'Hello.' });

    async function changeable(role: 'viewer' | 'operator'): Promise<string[]> {
      const { page, errors } = await newTab(browser);
      await signInByLink(page, rookery.url, await person({ role }));
      const found = [];
      for (const path of ['/goals', '/teams', '/teams/reporting', '/teams/links', '/messages']) {
        await page.goto(rookery.url + path);
        await loaded(page);
        if (await page.getByRole('main').getByRole('button').count()) found.push(path);
      }
      return [...found, ...errors];
    }

    expect(await changeable('viewer')).toEqual([]);
    expect(await changeable('operator')).toEqual([
      '/goals',
      '/teams',
      '/teams/reporting',
      '/messages',
    ]);
  });
}
