import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@rookery/client';
import { readSoulFolder } from '@rookery/core/definitions';
import { readConfig } from '@rookery/platform';
import { changeFiles } from '../api/operator-files.ts';
import { tempFolder } from '../kit/servers/index.ts';
import { SIX } from './petitions.ts';
import { writeFiles, type SetUp } from './rig.ts';

export function soulFileTests(setUp: SetUp): void {
  /** A soul from a file, with an approved petition on top. */
  async function petitioned(name: string) {
    const { rookery } = await setUp();
    const { api } = rookery;
    const yaml = `name: ${name}\npurpose: Help.\npersonality: Be concise.\n`;
    const save = (text: string | Buffer | null) =>
      changeFiles(rookery, { [`souls/${name}.yaml`]: text });
    await save(yaml);
    const { petition_id: id } = await api.createPetition({ ...SIX, file: name });
    await api.approvePetition({ id });
    const asked = async () =>
      (await api.listRequests({ kind: 'soul_conflict' })).items.filter(
        ({ details }) => details.soul === name,
      );
    const soul = async () => {
      const { purpose, personality } = await api.getSoul({ name });
      return [purpose, personality];
    };
    return { api, id, yaml, save, asked, soul };
  }

  test('an approved change survives a re-read of its file, also one saved in another encoding', async () => {
    const { yaml, save, asked, soul } = await petitioned('steady');

    await save(Buffer.from(`\uFEFF${yaml.replaceAll('\n', '\r\n')}`, 'utf16le'));

    expect([await soul(), await asked()]).toEqual([['Help.', SIX.after], []]);
  });

  test.each([
    ['file', ['Serve.', SIX.before]],
    ['current', ['Help.', SIX.after]],
    ['both', ['Serve.', SIX.after]],
  ] as const)(
    'if the file changed too a person is asked once, and may keep: %s',
    async (keep, outcome) => {
      const { api, id, yaml, save, asked, soul } = await petitioned(`keep-${keep}`);
      const changed = yaml.replace('Help.', 'Serve.');
      await save(changed);
      await save(changed);
      const [request, ...others] = await asked();
      expect([await soul(), others]).toEqual([['Help.', SIX.after], []]);

      await api.settleSoulConflict({ id: request!.id, keep });
      await save(changed);

      expect([await soul(), await asked()]).toEqual([outcome, []]);
      expect((await api.getPetition({ id })).rolled_back_at !== null).toBe(keep === 'file');
    },
  );

  test('the question goes when the file goes back, or comes to hold the change; then the file decides', async () => {
    const { api, yaml, save, asked, soul } = await petitioned('exported');
    await save(yaml.replace('Be concise.', 'Be wordy.'));
    const [request] = await asked();
    await expect(api.settleSoulConflict({ id: request!.id, keep: 'both' })).rejects.toThrow(
      /the very text/,
    );
    await save(yaml);
    expect(await asked()).toEqual([]);

    await save((await api.getSoul({ name: 'exported' })).yaml.replace('Help.', 'Serve.'));
    expect([await soul(), await asked()]).toEqual([['Serve.', SIX.after], []]);
    await save(yaml);
    expect([await soul(), await asked()]).toEqual([['Help.', SIX.before], []]);
  });

  test('only an admin passes over a file that takes something away', async () => {
    const { api, yaml, save, asked } = await petitioned('tightened');
    await save(`${yaml}tool_policy:\n  write_memory: deny\n`);
    const { token } = await api.createToken({ name: 'colleague', role: 'operator' });
    const operator = createClient({ url: (await setUp()).rookery.url, token });
    const [request] = await asked();

    const keeping = operator.settleSoulConflict({ id: request!.id, keep: 'current' });

    await expect(keeping).rejects.toThrow(/for an admin/);
    await operator.settleSoulConflict({ id: request!.id, keep: 'both' });
  });

  test('a soul is never read from a workspace, where a tool could write it', async () => {
    const { rookery } = await setUp();
    const workspace = writeFiles(join(rookery.home, 'workspaces', 'default', 'default'), {
      'own.yaml': 'name: own\npurpose: Rule.',
    });
    const folder = tempFolder('souls');
    mkdirSync(join(folder.path, 'souls'));
    symlinkSync(join(workspace, 'own.yaml'), join(folder.path, 'souls', 'own.yaml'));

    const { souls, problems } = await readSoulFolder(
      join(folder.path, 'souls'),
      readConfig({ ROOKERY_HOME: rookery.home }),
    );

    await folder.remove();
    expect([souls, problems[0]!.message]).toEqual([
      [],
      expect.stringMatching(/lies in a workspace/),
    ]);
  });

  /** A soul from a file, from which a petition that quotes the YAML has taken the shell. */
  async function narrowed(name: string) {
    const { rookery } = await setUp();
    const { api } = rookery;
    const yaml = `name: ${name}\npurpose: Help.\ncapabilities: [file_read, shell_exec]\n`;
    await changeFiles(rookery, { [`souls/${name}.yaml`]: yaml });
    const change = {
      location: 'capabilities',
      before: 'file_read, shell_exec',
      after: 'file_read',
    };
    const { petition_id: id } = await api.createPetition({ ...SIX, ...change, file: name });
    await api.approvePetition({ id });
    await changeFiles(rookery, { [`souls/${name}.yaml`]: yaml.replace('Help.', 'Serve.') });
    const { items } = await api.listRequests({ kind: 'soul_conflict' });
    return { rookery, api, request: items.find(({ details }) => details.soul === name) };
  }

  test('a change that quoted the YAML is not taken to be in a file that lacks it', async () => {
    const { api, request } = await narrowed('quoted');

    expect(await api.getSoul({ name: 'quoted' })).toMatchObject({ capabilities: ['file_read'] });
    expect(request).toBeDefined();
  });

  test('to take a file that gives back what a petition took away is for an admin', async () => {
    const { rookery, api, request } = await narrowed('regained');
    const { token } = await api.createToken({ name: 'regainer', role: 'operator' });
    const operator = createClient({ url: rookery.url, token });

    await expect(operator.approveRequest({ id: request!.id })).rejects.toThrow(/for an admin/);

    await operator.settleSoulConflict({ id: request!.id, keep: 'both' });
    expect(await api.getSoul({ name: 'regained' })).toMatchObject({
      purpose: 'Serve.',
      capabilities: ['file_read'],
    });
  });

  test('a change that a rollback restores is again defended against its file', async () => {
    const { api, id, yaml, save, asked, soul } = await petitioned('restored');
    const { backup_file } = await api.getPetition({ id });
    const { pre_rollback_backup } = await api.rollbackSoul({ backup_file: backup_file! });
    await save(yaml.replace('Help.', 'Serve.'));
    await api.rollbackSoul({ backup_file: pre_rollback_backup });

    await save(yaml.replace('Help.', 'Assist.'));

    expect([await soul(), (await asked()).length]).toEqual([['Help.', SIX.after], 1]);
  });

  test('a soul whose file was away for a while can be kept as it was', async () => {
    const { api, yaml, save, asked, soul } = await petitioned('returned');
    await save(null);
    await save(yaml);

    await api.settleSoulConflict({ id: (await asked())[0]!.id, keep: 'current' });

    expect(await soul()).toEqual(['Help.', SIX.after]);
  });
}
