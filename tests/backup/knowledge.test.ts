import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startRookery } from '../kit/rookery.ts';
import { until } from '../kit/until.ts';
import { pushVault } from '../knowledge/rig.ts';
import { closeAtEnd, newPlace, put } from './place.ts';

const SKILL = '---\nname: invoices\ndescription: Reconcile invoices.\n---\nAdd them up.\n';

test('memories, notes and skills are found after a restore into another home', async () => {
  const source = await startRookery();
  closeAtEnd(() => source.stop());
  put(source.home, 'skills/invoices/SKILL.md', SKILL);
  put(source.home, 'vaults/wiki/birds.md', 'Rooks nest in colonies.');
  await source.api.createVault({ path: join(source.home, 'vaults/wiki') });
  await pushVault(source.api, { 'trip.md': "東京都 isn't far from the café." });
  await source.api.saveMemory({ key: 'deploys', value: 'Never on a Friday.' });
  await until(async () => (await source.api.listSkills()).items[0]);
  const archive = join(newPlace().cwd, 'rookery.tar.gz');
  expect(await source.cli(['backup', archive])).toMatchObject({ code: 0, stderr: '' });
  await source.stop();

  // The manual, which an idle server has indexed, is no work that needs --force.
  const target = await startRookery();
  closeAtEnd(() => target.stop());
  const { api, home } = target;
  await until(async () => (await api.listVaults()).items[0]?.synced_at);
  await target.instanceOf('all').process.kill();
  expect(await target.cli(['restore', archive])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`The vault wiki now follows ${home}/vaults/wiki.`),
  });
  await target.launch('all');

  expect(readFileSync(join(home, 'skills/invoices/SKILL.md'), 'utf8')).toBe(SKILL);
  expect((await api.searchMemories({ q: 'friday' })).items).toMatchObject([{ key: 'deploys' }]);
  expect((await api.searchSkills({ q: 'reconciling' })).items).toMatchObject([
    { name: 'invoices' },
  ]);
  const notes = async (vault: string, q: string) =>
    (await api.searchNotes({ vault, q })).items.map(({ path }) => path);
  expect(await notes('notes', '東京 AND cafe')).toEqual(['trip.md']);
  expect(await notes('wiki', 'colony')).toEqual(['birds.md']);

  put(home, 'vaults/wiki/crows.md', 'Crows nest alone.');
  await until(async () => (await notes('wiki', 'crows'))[0]);
  expect(target.errors()).toEqual([]);
}, 120_000);
