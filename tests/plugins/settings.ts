import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pluginFiles, type Rig } from './rig.ts';

export function settingsTests(rig: Rig): void {
  const states = async () =>
    Object.fromEntries((await rig.api.listPlugins({})).items.map(({ id, state }) => [id, state]));

  test('deny wins over allow, an install joins the allow list, and the main switch stops all', async () => {
    await rig.install('one', '');
    await rig.install('two', '');

    await rig.cli('settings', '--allow', 'one,two,slack', '--deny', 'two');
    await rig.install('three', '');
    expect(await states()).toMatchObject({
      one: 'enabled',
      two: 'disabled',
      three: 'enabled',
      slack: 'enabled',
      telegram: 'disabled',
    });
    expect(await rig.cli('enable', 'two')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('deny list'),
    });
    expect((await rig.cli('doctor')).stdout).toContain('telegram: This bundled plugin is off');

    await rig.cli('settings', '--enabled', 'off');
    expect(new Set(Object.values(await states()))).toEqual(new Set(['disabled']));
  });

  test("a file in OpenClaw's form sets load paths, which come first, and entries", async () => {
    await rig.install('twin', `tool('twin', () => 'installed');`);
    const root = rig.folder({
      'openclaw.json': `{ plugins: { // as OpenClaw has it
        load: { paths: ['./extensions', './gone'] }, bundledDiscovery: 'compat',
        entries: { twin: { config: { n: 1 }, hooks: { allowConversationAccess: true } }, ghost: { enabled: true } } } }`,
    });
    rig.folder(
      pluginFiles('twin', `tool('twin', () => api.pluginConfig);`),
      join(root, 'extensions/a'),
    );

    expect(await rig.cli('settings', '--file', join(root, 'openclaw.json'))).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('no use for bundledDiscovery'),
    });

    expect(await (await rig.agent(['twin'])).call('twin')).toEqual({ n: 1 });
    expect(await rig.api.getPlugin({ id: 'twin' })).toMatchObject({
      ...{ origin: 'path', hooks: { allow_conversation_access: true } },
      diagnostics: [{ message: 'It hides the installed plugin of the same id.' }],
    });
    expect(await states()).toMatchObject({ ghost: 'missing', gone: 'missing' });
    expect(await rig.cli('doctor', '--fix')).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/load path .*gone.*settings of ghost/s),
    });
    expect((await rig.api.getPluginSettings({})).load.paths).toEqual([join(root, 'extensions')]);
  });

  test('a disabled plugin runs no code until inspect --runtime asks it, in the mode discovery', async () => {
    const marks = rig.folder({});
    const folder = rig.folder(
      pluginFiles(
        'shy',
        `fs.writeFileSync('${marks}/' + api.registrationMode, ''); tool('shy', () => 1);`,
      ),
    );
    const ran = () => ['full', 'discovery'].filter((mode) => existsSync(join(marks, mode)));

    await rig.cli('install', folder, '--no-enable');
    expect(JSON.parse((await rig.cli('inspect', 'shy', '--json')).stdout)).toMatchObject({
      state: 'disabled',
      registrations: null,
    });
    expect(ran()).toEqual([]);

    expect((await rig.cli('inspect', 'shy', '--runtime')).stdout).toMatch(/Tools +shy/);
    expect(ran()).toEqual(['discovery']);
  });

  test('a bundled plugin is neither uninstalled nor hidden by accident', async () => {
    await expect(rig.api.uninstallPlugin({ id: 'slack' })).rejects.toThrow('can be disabled');
    await expect(rig.install('slack', '')).rejects.toThrow('id of a bundled plugin');
  });
}
