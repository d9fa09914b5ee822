import { startScriptedModel } from '../kit/scripted-model/index.ts';
import { until } from '../kit/until.ts';
import type { Rig } from './rig.ts';

export function workerTests(rig: Rig): void {
  test('a provider of its own runs a turn with tools, is tried again, and is counted', async () => {
    await rig.install(
      'echo',
      `let calls = 0;
      api.registerProvider({ id: 'echo', async complete({ model, messages }, { onText }) {
        if ((calls += 1) === 1) throw new PluginError('unavailable', 'Warming up.');
        const last = messages.at(-1);
        if (model === 'locked') throw new PluginError('invalid_input', 'No such model.');
        if (last.role === 'user') return { toolCalls: [{ name: 'file_list', arguments: {} }], usage: { input: 7, output: 1 } };
        onText(model);
        return { text: model + ' saw ' + last.toolName, usage: { input: 7, output: 1 } };
      } });`,
    );
    const agent = await rig.agent(['file_list'], { default_model: 'echo/large' });

    const { response, turn_id } = await agent.say();

    expect([response, agent.warnings, rig.model.requests]).toEqual(['large saw file_list', [], []]);
    expect((await rig.api.getTurn({ id: turn_id })).usage).toMatchObject({
      input_tokens: 14,
      output_tokens: 2,
    });
    await rig.api.updateAgent({ id: agent.id, model: 'echo/locked' });
    expect((await agent.say()).error).toBe(
      'The model provider of the plugin echo failed. No such model.',
    );
  });

  test("a provider in OpenClaw's shape names a server, with a key from its variables", async () => {
    const acme = await startScriptedModel(
      ({ model, headers }) => `${model} ${headers.authorization}`,
    );
    try {
      await rig.install(
        'acme',
        `api.registerProvider({ id: 'acme', envVars: ['ACME_KEY'], catalog: { run: (context) => ({ provider: {
        baseUrl: '${acme.env('openai').OPENAI_BASE_URL}', api: 'openai-completions', ...context.resolveProviderApiKey('acme') } }) } });`,
      );
      await rig.api.configurePlugin({
        id: 'acme',
        env: { ACME_KEY: acme.env('openai').OPENAI_API_KEY! },
      });

      const { response } = await (await rig.agent([], { default_model: 'acme/small' })).say();

      expect(response).toBe(`small Bearer ${acme.env('openai').OPENAI_API_KEY}`);
    } finally {
      await acme.close();
    }
  });

  test("the memory slot's one holder recalls in place of Rookery", async () => {
    const memory = (id: string) =>
      `api.registerMemoryCapability({ recall: ({ query }) => ['${id} recalls ' + query], promptBuilder: () => ['Ask ${id}.'] });`;
    await rig.install('hugin', memory('hugin'));
    await rig.install('munin', memory('munin'));
    const agent = await rig.agent();
    await agent.calls({
      name: 'write_memory',
      args: { key: 'acorns', value: 'Acorns are under the oak.' },
    });
    const briefing = async (thread: string) =>
      agent.say('acorns', thread).then(() => rig.lastRequest().raw);

    expect(await briefing('a')).toMatch(/^(?!.*(hugin|munin)).*under the oak/s);
    await rig.cli('settings', '--slot', 'memory=munin');
    expect(await briefing('b')).toMatch(
      /^(?!.*(hugin|under the oak))(?=.*Ask munin).*munin recalls acorns/s,
    );
    await rig.cli('settings', '--slot', 'memory=none');
    expect(await briefing('c')).not.toMatch(/munin|under the oak/);
  });

  test('a context engine chooses what the model sees and writes summaries, unless it parts a call from its result', async () => {
    await rig.install(
      'engine',
      `api.registerContextEngine('engine', () => ({
      assemble: ({ messages }) => JSON.stringify(messages.at(-1)).includes('all of it')
        ? { messages } : { messages: messages.slice(-1), systemPromptAddition: 'Short memory.' },
      summarize: ({ messages }) => 'Summed up by the engine.',
      afterTurn: ({ messages }) => api.logger.warn('The turn had', messages.length, 'messages'),
    }));`,
    );
    await rig.api.updatePluginSettings({ slots: { contextEngine: 'engine' } });
    const agent = await rig.agent(['file_list'], { context_budget: 8000 });

    for (let n = 0; n < 4; n += 1) await agent.say('word '.repeat(800));
    expect(rig.model.requests).toMatchObject(
      Array(4).fill({
        messages: [{ role: 'user' }],
        system: expect.stringMatching(/Short memory\.$/),
      }),
    );
    await agent.say('Show all of it.');
    expect(rig.lastRequest().raw).toContain('Summed up by the engine.');
    await until(() =>
      rig.rookery.instanceOf('all').process.stderr.includes('The turn had 2 messages'),
    );

    expect((await agent.calls({ name: 'file_list' }))[0]).toHaveProperty('entries');
    expect((await rig.cli('inspect', 'engine')).stdout).toContain(
      'parted a tool call from its result',
    );
  });
}
