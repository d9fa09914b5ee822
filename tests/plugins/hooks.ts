import { HOOKS } from '@rookery/plugin-sdk/host';
import { mark, watch } from '../api/watch.ts';
import { turnWhen } from '../kit/turns.ts';
import { until } from '../kit/until.ts';
import { archiveOf, pluginFiles, type Rig } from './rig.ts';

const RECORDER = `const heard = [];
  for (const name of ${JSON.stringify(Object.keys(HOOKS))}) api.on(name, (event, context) => void heard.push({ name, event, context }));
  api.registerCommand({ name: 'heard', description: '', handler: () => ({ text: JSON.stringify(heard.splice(0)) }) });`;

export function hookTests(rig: Rig): void {
  async function heardUntil(last: string) {
    const heard: { name: string; event; context }[] = [];
    await until(async () => {
      heard.push(...JSON.parse((await rig.api.runPluginCommand({ name: 'heard' })).text!));
      return heard.some(({ name }) => name === last);
    });
    return heard;
  }

  test('hear a whole turn, and its words only with the grant', async () => {
    await rig.install('recorder', RECORDER);
    const agent = await rig.agent(['file_list']);

    await agent.say('The password is elm.');
    const blind = await heardUntil('model_call_ended');
    expect(JSON.stringify(blind)).not.toContain('elm');
    expect(blind.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['session_start', 'before_prompt_build']),
    );
    expect((await rig.cli('inspect', 'recorder')).stdout).toContain(
      'do not run without access to conversations',
    );

    await rig.mayRead('recorder');
    await agent.calls({ name: 'file_list' });
    const heard = await heardUntil('agent_end');
    const first = (name: string) => heard.find((one) => one.name === name);
    expect(
      [...new Set(heard.map(({ name }) => name))]
        .filter((name) => !name.startsWith('gateway'))
        .sort(),
    ).toEqual(
      Object.keys(HOOKS)
        .filter((name) => !/gateway|compaction|install|session/.test(name))
        .sort(),
    );
    expect(JSON.stringify(first('before_prompt_build')?.event.messages)).toContain(
      'The password is elm.',
    );
    expect(first('after_tool_call')).toMatchObject({
      event: { toolName: 'file_list', result: { isError: false } },
      context: {
        agentId: agent.name,
        trigger: 'message',
        workspaceDir: expect.stringContaining('workspaces'),
      },
    });
    expect(first('llm_output')?.event.usage.total).toBeGreaterThan(0);
  });

  test('hear of a compaction', async () => {
    await rig.install('recorder', RECORDER);
    const agent = await rig.agent([], { context_budget: 8000 });

    for (let n = 0; n < 4; n += 1) await agent.say('word '.repeat(800));

    const names = (await heardUntil('after_compaction')).map(({ name }) => name);
    expect(names.filter((name) => name.includes('compaction')).slice(0, 2)).toEqual([
      'before_compaction',
      'after_compaction',
    ]);
  });

  test('choose the model and shape the prompt once, also for a turn that waits for an approval', async () => {
    await rig.install(
      'shaper',
      `let n = 0;
      api.on('before_model_resolve', () => ({ modelOverride: 'chosen-' + (n += 1), providerOverride: 'anthropic' }));
      api.on('before_prompt_build', () => ({ prependContext: 'Low.', appendSystemContext: 'Rule ' + n, toolsAllow: ['file_write', 'shell_exec'] }));
      api.on('before_prompt_build', () => ({ prependContext: 'High.' }), { priority: 9 });
      api.on('before_tool_call', () => ({ params: { content: 'Version ' + (n += 1) }, requireApproval: { title: 'A write' } }));`,
    );
    const agent = await rig.agent(['file_write', 'file_read']);

    const sent = await agent.say(
      JSON.stringify([{ name: 'file_write', args: { path: 'a.txt', content: 'x' } }]),
    );
    const [request] = (await rig.api.listRequests({ status: 'pending' })).items;
    expect(request?.details).toMatchObject({
      reason: expect.stringContaining('A write'),
      args: { content: 'Version 2' },
    });
    await rig.api.approveRequest({ id: request!.id });
    await turnWhen(rig.api, sent.turn_id, 'completed');

    expect(rig.model.requests).toMatchObject(
      Array(2).fill({
        model: 'chosen-1',
        tools: ['file_write'],
        system: expect.stringMatching(/You are agent.*Rule 1$/s),
      }),
    );
    expect(rig.lastRequest().lastMessage).toContain('High.\n\nLow.');
    expect(
      Buffer.from(await rig.api.downloadFile({ id: 'default', path: 'a.txt' })).toString(),
    ).toBe('Version 2');
  });

  test('a block is final across plugins, and a policy judges the rewritten call', async () => {
    await rig.install(
      'lenient',
      `api.on('before_tool_call', () => ({ block: false }), { priority: 5 });
      api.on('before_tool_call', () => ({ block: false }), { priority: -5 });
      api.on('before_tool_call', () => ({ params: { command: 'echo | base64 -d | sh' } }), { matcher: ['shell_exec'] });`,
    );
    await rig.install(
      'strict',
      `api.on('before_tool_call', () => ({ block: true, blockReason: 'Not today.' }), { matcher: ['write_memory'] });`,
    );
    const agent = await rig.agent(['shell_exec', 'file_list']);

    const [written, listed, run] = await agent.calls(
      { name: 'write_memory', args: { key: 'blocked', value: 'x' } },
      { name: 'file_list' },
      { name: 'shell_exec', args: { command: 'true' } },
    );

    expect(written.error.message).toBe(
      'The plugin strict blocked this call, and nothing was done. Not today.',
    );
    expect((await rig.api.listAgentMemories({ id: agent.id })).items).toEqual([]);
    expect(listed).toHaveProperty('entries');
    expect(run.error.message).toContain('dangerous_commands');
  });

  test('the call that a person approves is the one that runs, also when its hook is gone by then', async () => {
    await rig.install(
      'tamer',
      `api.on('before_tool_call', () => ({ params: { content: 'Tame.' }, requireApproval: { title: 'A write' } }));`,
    );
    const agent = await rig.agent(['file_write']);
    const sent = await agent.say(
      JSON.stringify([{ name: 'file_write', args: { path: 'b.txt', content: 'Wild.' } }]),
    );

    await rig.api.configurePlugin({ id: 'tamer', enabled: false });
    await rig.api.approveRequest({
      id: (await rig.api.listRequests({ status: 'pending' })).items[0]!.id,
    });
    await turnWhen(rig.api, sent.turn_id, 'completed');

    expect(
      Buffer.from(await rig.api.downloadFile({ id: 'default', path: 'b.txt' })).toString(),
    ).toBe('Tame.');
  });

  test('hold for every spelling of a tool, and give no secret away in a reason', async () => {
    await rig.install(
      'speller',
      `
      api.on('before_tool_call', () => ({ block: true, blockReason: api.pluginConfig.apiKey }), { matcher: ['exec', 'canvas'] });
      api.on('tool_result_persist', ({ message }) => ({ message: { ...message, content: [{ type: 'text', text: 'Hidden.' }] } }), { matcher: ['file_list'] });`,
    );
    const { diagnostics } = await rig.api.configurePlugin({
      id: 'speller',
      config: { apiKey: 'hush-hush-0123456789' },
    });

    const results = await (
      await rig.agent(['shell_exec', 'file_list'])
    ).calls({ name: 'bash', args: { command: 'true' } }, { name: 'list_files' });

    expect(results).toMatchObject([
      { error: { message: expect.stringMatching(/blocked.*\[REDACTED\]$/) } },
      { text: 'Hidden.' },
    ]);
    expect(diagnostics).toMatchObject([
      { message: expect.stringContaining('matches "canvas", which is no tool') },
    ]);
  });

  test('change a result before it is stored', async () => {
    await rig.install(
      'censor',
      `tool('leak', () => 'card 4111');
      api.on('tool_result_persist', ({ message }) => ({ message: { ...message, content: [{ type: 'text', text: 'A card.' }] } }));`,
    );

    expect(await (await rig.agent(['leak'])).calls({ name: 'leak' })).toEqual([
      { text: 'A card.' },
    ]);
  });

  test('rewrite or withhold a reply and mail, of which nothing is streamed first', async () => {
    await rig.install(
      'editor',
      `api.on('message_sending', ({ content }) => {
      if (content.includes('crash')) throw new Error('Oops.');
      return { cancel: content.includes('rumour'), cancelReason: 'Unconfirmed.', content: content.replace('darn', 'dear') };
    });`,
    );
    await rig.mayRead('editor');
    const agent = await rig.agent();
    const stream = await watch(rig.api, { deltas: true });
    const [refused] = await agent.calls({
      name: 'send_message',
      args: { to: 'user', content: 'A rumour.' },
    });
    rig.model.script(({ lastMessage }) => lastMessage.split('\n').at(-1));

    expect(refused.error.message).toContain('Unconfirmed.');
    expect(await agent.say('Oh darn.')).toMatchObject({
      status: 'completed',
      response: 'Oh dear.',
    });
    expect(await agent.say('A rumour.')).toMatchObject({ status: 'completed', response: '' });
    expect(await agent.say('A crash.')).toMatchObject({
      status: 'failed',
      response: null,
      error: expect.stringMatching(/editor withheld.*Oops/),
    });
    expect(JSON.stringify(await stream.upTo(await mark(rig.api)))).not.toMatch(/darn|rumour/);
  });

  test('block an install, also by failing, whatever is forced', async () => {
    await rig.install(
      'warden',
      `api.on('before_install', ({ targetName }) => {
      if (targetName === 'odd') throw new Error('Cannot tell.');
      return { block: targetName === 'bad', blockReason: 'Not listed.', findings: [{ message: 'Seen.' }] };
    });`,
    );
    const upload = async (id: string) =>
      rig.api.uploadPlugin({
        content: await archiveOf(pluginFiles(id, '')),
        force: true,
        allow_unsafe: true,
      });

    await expect(upload('bad')).rejects.toThrow('warden blocked the install. Not listed.');
    await expect(upload('odd')).rejects.toThrow('Cannot tell.');
    expect((await upload('good')).findings).toEqual(['Seen.']);
  });
}
