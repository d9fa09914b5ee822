import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { PACKAGE_ROOT } from '@rookery/platform';
import { extract } from 'tar';
import type { Rig } from './rig.ts';

const run = (cwd: string, ...args: string[]) =>
  promisify(execFile)(process.execPath, args, { cwd, env: {} }).then(
    () => '',
    ({ stdout, stderr }) => stdout + stderr,
  );

/** What `npm install` and `tsc` would do, with this checkout's compiler. Returns its complaints. */
async function typeCheck(folder: string): Promise<string> {
  const sdk = join(folder, 'node_modules/@rookery/plugin-sdk');
  for (const path of [sdk, join(folder, 'node_modules/@types')])
    mkdirSync(path, { recursive: true });
  await extract({ file: join(folder, 'rookery-plugin-sdk.tgz'), cwd: sdk, strip: 1 });
  symlinkSync(
    realpathSync(join(PACKAGE_ROOT, 'node_modules/@types/node')),
    join(folder, 'node_modules/@types/node'),
  );
  return run(folder, join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc'));
}

export function manualTests(rig: Rig): void {
  test('its plugin type-checks against the packed SDK, installs, counts and blocks', async () => {
    const manual = readFileSync(join(PACKAGE_ROOT, 'docs/plugins.md'), 'utf8');
    const blocks = [
      ...manual.matchAll(/^`([\w.]+\.(?:json|ts))`[^`]*?```(?:json|ts)\n(.*?)```/gms),
    ];
    const folder = rig.folder(Object.fromEntries(blocks.map(([, name, text]) => [name, text])));
    const wrong =
      "import type { PluginApi } from '@rookery/plugin-sdk';\nimport '@rookery/plugin-sdk/markdown';\nexport default (api: PluginApi) => api.on('before_tool_call', () => ({ block: 'yes' }));";
    rig.folder({ 'wrong.ts': wrong }, folder);
    await rig.cli('sdk', folder);

    const complaints = await typeCheck(folder);
    expect(blocks).toHaveLength(4);
    expect(new Set(complaints.match(/^\S+(?=\(\d)/gm))).toEqual(new Set(['wrong.ts']));
    expect(await rig.cli('install', folder)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('count_words'),
    });

    const agent = await rig.agent(['count_words']);
    expect(await agent.call('count_words', { text: 'one two three' })).toEqual({ words: 3 });
    expect((await agent.call('count_words', { text: 'a swordfish' })).error.message).toContain(
      'forbidden word',
    );
    await rig.cli('config', 'my-plugin', 'forbidden=marlin');
    expect(await agent.call('count_words', { text: 'a swordfish' })).toEqual({ words: 2 });
  });

  test('init writes a plugin whose own test passes, and overwrites nothing', async () => {
    const folder = join(rig.folder({}), 'Word Count');

    expect(await rig.cli('init', folder)).toMatchObject({ code: 0 });

    expect(await typeCheck(folder)).toBe('');
    expect(await run(folder, 'check.ts')).toBe('');
    expect((await rig.cli('install', folder)).stdout).toContain('Installed word-count 0.1.0');
    expect(await rig.cli('init', folder)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('exists'),
    });
  });
}
