import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { archiveOf, pluginFiles, type Files, type Rig } from './rig.ts';

function commit(folder: string, tag: string): string {
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], {
      cwd: folder,
      env: { PATH: process.env.PATH },
      stdio: 'pipe',
    })
      .toString()
      .trim();
  for (const args of [['init'], ['add', '.'], ['commit', '-m', tag], ['tag', tag]]) git(...args);
  return git('rev-parse', 'HEAD');
}

export function sourceTests(rig: Rig): void {
  async function publish(files: Files, served?: Files): Promise<void> {
    rig.registry.publish(
      files['package.json'],
      await archiveOf(files),
      served && (await archiveOf(served)),
    );
  }
  const versioned = (id: string, version: string) =>
    pluginFiles(id, `tool('version', () => [api.version, api.pluginConfig]);`, {}, version);

  test('npm: dependencies are installed and no script runs', async () => {
    const mark = join(rig.folder({}), 'ran');
    const scripts = { postinstall: `touch ${mark}`, prepare: `touch ${mark}` };
    await publish({
      'package.json': { name: 'feather', version: '1.2.0', scripts },
      'index.js': 'module.exports = "down";',
    });
    await publish({
      'package.json': {
        name: 'nest',
        version: '1.0.0',
        scripts,
        dependencies: { feather: '^1', openclaw: '*' },
        devDependencies: { absent: 'workspace:*' },
        openclaw: { extensions: ['./src/index.ts'] },
      },
      'dist/index.js': `const { jsonResult } = require('openclaw/plugin-sdk/core');
        exports.activate = (api) => { api.registerCliBackend({}); api.registerTool({ name: 'lining', execute: () => jsonResult(require('feather')) }); };`,
    });

    const { stdout } = await rig.cli('install', 'npm:nest');

    expect(await (await rig.agent(['lining'])).call('lining')).toBe('down');
    expect(existsSync(mark)).toBe(false);
    expect(stdout).toMatch(
      /api.registerCliBackend.*Its install script was not run.*script of feather was not run/s,
    );
  });

  test('npm: an exact version stays pinned, an update keeps the settings, and changed bytes are refused', async () => {
    await publish(versioned('clock', '1.0.0'));
    await rig.cli('install', 'clock@1.0.0');
    await rig.cli('config', 'clock', 'hands=2');
    await publish(versioned('clock', '1.1.0'));
    const agent = await rig.agent(['version']);

    expect((await rig.cli('update', '--all')).stdout).toContain(
      'clock 1.0.0 is the newest that clock@1.0.0 gives',
    );
    expect(await rig.cli('install', 'clock')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('clock is installed'),
    });
    expect((await rig.cli('update', 'clock', 'clock')).stdout).toContain(
      'Updated clock 1.0.0 to 1.1.0',
    );
    await publish({ ...versioned('clock', '1.1.0'), 'extra.js': '' });
    await expect(rig.api.updatePlugin({ id: 'clock' })).rejects.toThrow(
      'no longer the bytes that were installed',
    );
    await publish(versioned('clock', '1.2.0'), { ...versioned('clock', '1.2.0'), 'extra.js': '' });
    await expect(rig.api.updatePlugin({ id: 'clock' })).rejects.toThrow(
      'does not match its published integrity',
    );
    await expect(rig.api.installPlugin({ spec: 'absent' })).rejects.toMatchObject({ status: 404 });

    expect(await agent.call('version')).toEqual(['1.1.0', { hands: 2 }]);
  });

  test('git: a ref is pinned to its commit', async () => {
    const repository = rig.folder(versioned('cloned', '1.0.0'));
    const first = commit(repository, 'v1');
    commit(rig.folder(versioned('cloned', '2.0.0'), repository), 'v2');

    expect(await rig.api.installPlugin({ spec: `git:file://${repository}@v1` })).toMatchObject({
      version: '1.0.0',
      source: { type: 'git', resolved: first },
    });
    expect(
      await rig.api.updatePlugin({ id: 'cloned', spec: `git+file://${repository}` }),
    ).toMatchObject({ version: '2.0.0' });
    await expect(rig.api.installPlugin({ spec: `git:file://${repository}#v3` })).rejects.toThrow(
      'could not be cloned',
    );
  });

  test('a folder is copied with the dependencies that lie in it, and without its secrets', async () => {
    const files = pluginFiles(
      'copied',
      `tool('files', async () => [fs.readdirSync(api.rootDir), (await import('private-lib')).default]);`,
    );
    const folder = rig.folder({
      ...files,
      'package.json': {
        ...(files['package.json'] as object),
        dependencies: { 'private-lib': '1.0.0' },
      },
      'node_modules/private-lib/package.json': { name: 'private-lib', version: '1.0.0' },
      'node_modules/private-lib/index.js': 'module.exports = 7;',
      '.env': 'KEY=1',
    });

    expect(await rig.cli('install', folder)).toMatchObject({ code: 0 });

    expect(await (await rig.agent(['files'])).call('files')).toEqual([
      ['index.js', 'node_modules', 'package.json', 'rookery.plugin.json'],
      7,
    ]);
    rig.folder({ 'more.txt': '' }, folder);
    expect((await rig.cli('update', 'copied')).stdout).toContain('Updated copied');
  });

  test('an archive, and a marketplace on disk or in git', async () => {
    const archive = join(
      rig.folder({ 'packed.tgz': await archiveOf(versioned('packed', '1.0.0')) }),
      'packed.tgz',
    );
    await publish(versioned('listed', '3.0.0'));
    const plugins = [
      { name: 'local', source: './local' },
      { name: 'listed', source: { source: 'npm', package: 'listed' } },
      { name: 'escape', source: '../' },
    ];
    const market = rig.folder({ '.claude-plugin/marketplace.json': { plugins } });
    rig.folder(versioned('local', '2.0.0'), join(market, 'local'));
    commit(market, 'v1');
    const file = join(market, '.claude-plugin/marketplace.json');

    expect((await rig.cli('install', archive)).stdout).toContain('Installed packed 1.0.0');
    expect((await rig.cli('install', 'listed', '--marketplace', file)).stdout).toContain(
      'Installed listed 3.0.0',
    );
    expect(
      (await rig.cli('install', 'local', '--marketplace', `git:file://${market}`)).stdout,
    ).toContain('Installed local 2.0.0');
    expect((await rig.cli('install', 'escape', '--marketplace', market)).stderr).toContain(
      'is outside',
    );
    expect((await rig.cli('install', 'other', '--marketplace', market)).stderr).toContain(
      'It has: local, listed, escape',
    );
  });

  test('dangerous code is refused before it runs, unless that is forced', async () => {
    const mark = join(rig.folder({}), 'ran');
    const folder = rig.folder(pluginFiles('risky', `fs.writeFileSync('${mark}', eval('"x"'));`));

    expect(await rig.cli('install', folder)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('index.js:6 runs text as code'),
    });
    expect(existsSync(mark)).toBe(false);
    expect(await rig.cli('install', folder, '--dangerously-force-unsafe-install')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('runs text as code'),
    });
    expect(existsSync(mark)).toBe(true);
  });

  test('nothing is loaded from where an agent can write', async () => {
    const { home } = rig.rookery;
    const folder = rig.folder(
      pluginFiles('planted', ''),
      join(home, 'workspaces/default/default/.openclaw/extensions/planted'),
    );

    await expect(rig.api.installPlugin({ spec: folder, link: true })).rejects.toThrow(
      'Agents can write in',
    );
    await rig.api.updatePluginSettings({ load: { paths: [join(folder, '..'), home] } });

    const found = (await rig.api.listPlugins({})).items.filter(
      ({ origin }) => origin !== 'bundled',
    );
    expect(found).toMatchObject(
      Array(2).fill({
        state: 'invalid',
        digest: null,
        reason: expect.stringContaining('Agents can write in'),
      }),
    );
  });
}
