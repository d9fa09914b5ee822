import type { Page } from 'playwright-core';
import { until } from '../kit/until.ts';
import { archiveOf, inChat, inPublic, obey, pushVault } from '../knowledge/rig.ts';
import {
  button,
  choose,
  dialog,
  downloaded,
  field,
  gone,
  goTo,
  openTab,
  sees,
  submitDialog,
} from './clicks.ts';
import type { Open } from './working.test.ts';

const link = (page: Page, name: string) =>
  page.getByRole('main').getByRole('link', { name, exact: true });

export function knowledgeTests(open: Open): void {
  test('a conflict is resolved, and a private memory is found, shared, edited and deleted', async () => {
    const { api, agent, page } = await open(obey);
    await goTo(page, 'Knowledge');
    for (const [name, value] of Object.entries({ ann: 'Tuesday', bob: 'Friday' })) {
      await agent(name);
      await inPublic(api, name, {
        name: 'write_memory',
        args: { key: 'day', value, scope: 'project' },
      });
    }
    const conflict = page.getByRole('group', { name: 'Conflict over day' });
    await button(
      conflict.getByRole('listitem').filter({ hasText: 'Tuesday' }),
      'Keep this value',
    ).click();
    await gone(conflict);
    expect((await api.listAllMemories()).items).toMatchObject([{ value: 'Tuesday' }]);

    await inChat(api, 'ann', 'write_memory', { key: 'drink', value: 'Likes green teas.' });
    await sees(page, 'Likes green teas.');
    await field(page, 'Search memories').fill('tea');
    await sees(page.locator('mark'), /^teas$/);
    await choose(page, 'Actions for drink', 'Share');
    await submitDialog(page, 'Share');
    await gone(page.getByText('Private', { exact: true }));
    await choose(page, 'Actions for drink', 'Edit');
    await submitDialog(page, 'Save', { Value: 'Likes black tea.' });
    await sees(page, 'Likes black');
    await choose(page, 'Actions for drink', 'History');
    await sees(dialog(page), 'Likes green teas.');
    await submitDialog(page, 'Close');
    await choose(page, 'Actions for drink', 'Delete');
    await submitDialog(page, 'Delete');
    await sees(page, 'Nothing was found');
  });

  test("an agent's block is edited, and its graph is walked and pruned", async () => {
    const { api, agent, page, visit } = await open(obey);
    const { id } = await agent('ann');
    const relations = [{ target: 'Ledger', relation_type: 'feeds' }];
    await inPublic(api, 'ann', {
      name: 'kg_store',
      args: { name: 'Till', entity_type: 'system', content: 'Takes money.', relations },
    });
    await visit(`/agents/${id}?tab=memory`);

    await button(page, 'Edit Persona').click();
    await submitDialog(page, 'Save', { Text: 'Terse.' });
    await sees(page, '6 of 2,000');
    await link(page, 'Its graph').click();
    await page
      .getByRole('group', { name: 'Knowledge graph' })
      .getByRole('link', { name: 'Till' })
      .press('Enter');
    await page
      .getByRole('list', { name: 'Relations' })
      .getByRole('link', { name: 'Ledger' })
      .click();
    await sees(page, 'only named in a relation');
    await button(page, 'Delete the entity').click();
    await submitDialog(page, 'Delete');

    expect((await api.listEntities()).items).toMatchObject([{ name: 'Till' }]);
  });

  test('links lead from note to note, and an edit that was overtaken keeps its text', async () => {
    const { api, page, visit } = await open();
    const { id: vault } = await pushVault(api, {
      'Start.md': '---\nowner: ann\n---\nSee [[green_tea#Brewing|the tea]] and [[Nowhere]].',
      'teas/Green_Tea.md': 'Two minutes. [Back](../Start.md)',
    });
    const path = 'teas/Green_Tea.md';
    await visit(`/knowledge/vault/${vault}/note?path=Start.md`);
    await sees(page, 'the tea');
    expect(await page.getByRole('article').innerText()).toBe('See the tea and Nowhere.');
    await link(page, 'the tea').click();
    await sees(page.getByRole('list', { name: 'Backlinks' }), 'Start');
    await link(page, 'Back').waitFor();

    await button(page, 'Edit').click();
    await field(page, 'Text').fill('Three minutes.');
    await api.saveNote({ vault, path, content: 'One minute.' });
    await sees(page.getByRole('table', { name: 'Your changes' }), 'One minute.');
    await page.reload();
    expect(await field(page, 'Text').inputValue()).toBe('Three minutes.');
    expect(await button(page, 'Save').isDisabled()).toBe(true);
    await button(page, 'Replace the newer version').click();
    await sees(page.getByRole('article'), 'Three minutes.');
    expect((await api.getNote({ vault, path })).content).toBe('Three minutes.');
  });

  test('a vault is added and gets a note, and the links of the manual work', async () => {
    const { api, page, visit } = await open();
    await visit('/knowledge/vault');
    await button(page, 'New vault').click();
    await submitDialog(page, 'Add', { 'Its notes': 'pushed', Name: 'ideas' });
    await link(page, 'New note').click();
    await field(page, 'Path').fill('winter/Gifts');
    await field(page, 'Text').fill('Sell vouchers.');
    await button(page, 'Save').click();
    await sees(page.getByRole('article'), 'Sell vouchers.');
    expect((await api.listNotes()).items).toMatchObject([{ path: 'winter/Gifts.md' }]);

    await until(async () => (await api.getVault({ id: 'rookery' })).synced_at);
    await visit('/knowledge/vault/rookery/note?path=dashboard');
    await link(page, 'expire').click();
    await page.getByRole('heading', { name: 'Configuration', level: 1 }).waitFor();
    expect(await button(page, 'Edit').count()).toBe(0);
  });

  test('a skill is uploaded with what was skipped, read, and deleted', async () => {
    const { page } = await open();
    const archive = await archiveOf({
      'brew/SKILL.md': '---\nname: brew\ndescription: Brew tea.\n---\nBoil the water.',
      'brew/times.csv': 'sencha,2',
      'blank/SKILL.md': '',
    });
    await goTo(page, 'Knowledge');
    await openTab(page, 'Skills');
    await button(page, 'Upload skills').click();
    await field(page, 'Archive').setInputFiles({
      name: 'skills.tgz',
      mimeType: 'application/gzip',
      buffer: Buffer.from(archive),
    });
    await button(dialog(page), 'Upload').click();
    await sees(dialog(page).getByRole('list', { name: 'Skipped files' }), 'blank/SKILL.md');
    await submitDialog(page, 'Close');

    await link(page, 'brew').click();
    await sees(page, 'Boil the water.');
    expect(await downloaded(page, link(page, 'times.csv'))).toBe('sencha,2');
    await button(page, 'Delete').click();
    await submitDialog(page, 'Delete');
    await sees(page, 'No skills yet');
  });
}
