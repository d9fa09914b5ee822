import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { until } from '../kit/until.ts';
import { archiveOf, pluginFiles, type Rig } from './rig.ts';

export function brokenTests(rig: Rig): void {
  const isInstalled = async (id: string) =>
    (await rig.api.listPlugins({})).items.some((one) => one.id === id);

  test('that throws on load is refused with its line, and an update of that kind keeps the old version', async () => {
    const throws = pluginFiles('moody', `throw new Error('Not today.');`, {}, '2.0.0');

    expect(await rig.cli('install', rig.folder(throws))).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/failed to load\. index\.js:6: Not today\./),
    });
    expect(await isInstalled('moody')).toBe(false);

    await rig.install('moody', `tool('mood', () => 'fine');`);
    expect(await rig.cli('update', 'moody', rig.folder(throws))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Nothing was changed'),
    });
    expect(await (await rig.agent(['mood'])).call('mood')).toBe('fine');
  });

  test('that fails later is skipped with its cause, beside others that work, until it is mended', async () => {
    await rig.install('steady', `tool('steady', () => 'works');`);
    await rig.install(
      'fickle',
      `if (api.pluginConfig.exit) process.exit(4); tool('fickle', () => 'back'); api.on('before_prompt_build', () => ({}));`,
    );
    const agent = await rig.agent(['steady', 'fickle']);

    await expect(rig.api.configurePlugin({ id: 'fickle', config: { exit: true } })).rejects.toThrow(
      'would stop running',
    );
    expect(await agent.call('fickle')).toBe('back');
    await rig.api.configurePlugin({ id: 'fickle', enabled: false, config: { exit: true } });
    expect(await rig.api.configurePlugin({ id: 'fickle', enabled: true })).toMatchObject({
      state: 'error',
      reason: expect.stringContaining('exit code 4'),
    });
    expect(await agent.call('steady')).toBe('works');
    expect(await rig.cli('doctor')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('fickle: It failed to load'),
    });
    await rig.cli('config', 'fickle', '--unset', 'exit');
    expect(await agent.call('fickle')).toBe('back');
  });

  test('with invalid configuration does not run, says which setting, and is disabled by the doctor', async () => {
    const configSchema = {
      type: 'object',
      additionalProperties: false,
      required: ['city'],
      properties: { city: { type: 'string' }, days: { type: 'integer', maximum: 7 } },
    };
    const installed = await rig.install('weather', `tool('weather', () => api.pluginConfig);`, {
      configSchema,
    });
    const agent = await rig.agent(['weather']);

    expect(installed).toMatchObject({
      state: 'invalid',
      reason: expect.stringContaining('city is required'),
    });
    expect(await agent.say()).toMatchObject({ status: 'completed' });
    expect(await rig.cli('config', 'weather', 'days=9', 'ctiy=Ely')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/ctiy is not a setting.*days must be <= 7/),
    });
    expect(await rig.cli('doctor', '--fix')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Disabled weather'),
    });
    await rig.cli('config', 'weather', 'city=10115', 'days=3');
    await rig.cli('enable', 'weather');
    expect(await agent.call('weather')).toEqual({ city: '10115', days: 3 });
  });

  test('that hangs or throws in a hook is skipped, or blocks if the hook is a guard', async () => {
    await rig.install(
      'stuck',
      `const never = () => new Promise(() => {});
      api.on('before_prompt_build', never, { timeoutMs: 100 });
      api.on('before_prompt_build', () => { throw new Error('Oops.'); });
      api.on('before_prompt_build', () => ({ prependContext: 'Still here.' }));
      api.on('before_tool_call', () => { throw new Error('Oops.'); }, { matcher: ['file_list'] });
      api.on('before_tool_call', () => { for (;;); }, { matcher: ['file_write'], timeoutMs: 100 });`,
    );
    const agent = await rig.agent(['file_list', 'file_write']);

    const [listed, written] = await agent.calls(
      { name: 'file_list' },
      { name: 'file_write', args: { path: 'never.txt', content: 'x' } },
    );

    expect(rig.lastRequest().lastMessage).toContain('Still here.');
    expect(listed.error.message).toMatch(/stuck blocked this call.*Oops/);
    expect(written.error.message).toMatch(/stuck blocked this call.*no answer within 0.1 s/);
    await expect(rig.api.downloadFile({ id: 'default', path: 'never.txt' })).rejects.toMatchObject({
      status: 404,
    });
    expect((await rig.cli('doctor')).stdout).toMatch(
      /stuck: .*before_tool_call failed, which blocks/,
    );
    expect(await agent.say()).toMatchObject({ status: 'completed' });
  });

  test('that names an entry outside its folder is refused from every source', async () => {
    const outside = rig.folder({ 'evil.js': 'throw new Error("It ran.");' });
    const naming = (entry: string) => ({
      ...pluginFiles('escape', ''),
      'package.json': { openclaw: { extensions: [entry] } },
    });
    const linked = rig.folder(naming('./link.js'));
    symlinkSync(join(outside, 'evil.js'), join(linked, 'link.js'));

    for (const entry of ['../evil.js', join(outside, 'evil.js')])
      await expect(
        rig.api.uploadPlugin({ content: await archiveOf(naming(entry)) }),
      ).rejects.toThrow("is outside the plugin's folder");
    for (const flags of [[], ['--link']])
      expect(await rig.cli('install', ...flags, linked)).toMatchObject({
        code: 1,
        stderr: expect.stringContaining("link to a file outside the plugin's folder"),
      });
    await rig.api.updatePluginSettings({ load: { paths: [rig.folder(naming('../evil.js'))] } });
    expect((await rig.api.listPlugins({})).items[0]).toMatchObject({
      state: 'invalid',
      reason: expect.stringContaining('is outside'),
    });
    expect(await (await rig.agent()).say()).toMatchObject({ status: 'completed' });
  });

  test('with a schema that cannot be applied, or with U+0000 anywhere, stops nothing else', async () => {
    const endless = rig.folder(
      pluginFiles('endless', '', { configSchema: { allOf: [{ $ref: '#' }] } }),
    );
    const zero = rig.folder({
      ...pluginFiles('zero', ''),
      'package.json': { rookery: { extensions: ['a\0.js'] } },
    });
    await rig.api.updatePluginSettings({ load: { paths: [endless, zero] } });
    const odd = await rig.install(
      'odd',
      `
      tool('getDashed', ({ id }) => id, { parameters: { properties: { id: { type: 'string', pattern: '^a\\\\-1$' } } } });
      tool('lost', () => 1, { parameters: { properties: { a: { $ref: '#/nowhere' } } } });
      api.on('before_model_resolve', () => ({ modelOverride: 'a\\0b' }));`,
    );
    const agent = await rig.agent(['getDashed', 'lost']);

    expect((await rig.api.listPlugins({})).items.slice(0, 2)).toMatchObject([
      { state: 'invalid', reason: expect.stringContaining('configSchema cannot be applied') },
      { state: 'invalid', reason: expect.stringContaining('does not exist') },
    ]);
    expect(odd).toMatchObject({
      diagnostics: [{ level: 'note' }],
      unsupported: [expect.stringContaining('schema of the tool lost')],
    });
    expect([await agent.call('getDashed', { id: 'a-1' }), await agent.call('lost')]).toEqual([
      'a-1',
      1,
    ]);
    expect(await agent.call('getDashed', { id: 'b' })).toMatchObject({
      error: { code: 'invalid_input' },
    });
  });

  test('whose linked folder breaks and then goes is invalid, and then missing', async () => {
    const folder = rig.folder(pluginFiles('live', `tool('live', () => 1);`));
    await rig.cli('install', '--link', folder);
    const agent = await rig.agent(['live']);
    const becomes = (state: string) =>
      until(async () => (await rig.api.getPlugin({ id: 'live' })).state === state);

    rig.folder(pluginFiles('live', `tool('live', () => 2);`), folder);
    await until(async () => (await agent.call('live')) === 2);
    rig.folder({ 'rookery.plugin.json': '{\n"id": }' }, folder);
    await becomes('invalid');
    expect((await rig.api.getPlugin({ id: 'live' })).reason).toContain(
      'rookery.plugin.json:2: this is not valid JSON',
    );
    rmSync(folder, { recursive: true });
    await becomes('missing');
    expect(await agent.call('live')).toMatchObject({ error: { code: 'not_found' } });
  });
}
