import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { serveLocally } from '../kit/loopback.ts';
import type { Rig } from './rig.ts';

export function ohMyOpenclawTest(rig: Rig): void {
  test('oh-my-openclaw installs unchanged, and an agent uses its todos and checkpoints', async () => {
    await rig.registry.mirror('@happycastle/oh-my-openclaw');

    const installed = await rig.cli('install', '@happycastle/oh-my-openclaw@0.21.3', '--json');

    expect(JSON.parse(installed.stdout)).toMatchObject({
      ...{ id: 'oh-my-openclaw', version: '0.21.3', state: 'enabled', format: 'openclaw' },
      source: {
        resolved: '@happycastle/oh-my-openclaw@0.21.3',
        integrity: expect.stringMatching(/^sha512-/),
      },
      unsupported: expect.arrayContaining([
        'the hook subagent_ended',
        'api.runtime.system.enqueueSystemEvent',
      ]),
      findings: expect.arrayContaining([expect.stringContaining('look-at.js:2 runs programs')]),
    });
    const tools = ['omoc_todo_create', 'omoc_todo_update', 'omoc_todo_list', 'omoc_checkpoint'];
    const [agent, other] = [await rig.agent(tools), await rig.agent(tools)];
    expect(agent.warnings).toEqual([]);
    const { todo } = await agent.call('omoc_todo_create', { content: 'Feed the rooks' });
    await agent.call('omoc_todo_update', { id: todo.id, status: 'in_progress' });
    const { saved } = await agent.call('omoc_checkpoint', { action: 'save', task: 'Feeding' });

    expect(await other.call('omoc_todo_list')).toMatchObject({ todos: [] });
    expect((await agent.call('omoc_todo_list')).todos).toMatchObject([
      { content: 'Feed the rooks', status: 'in_progress' },
    ]);
    expect(await other.call('omoc_checkpoint', { action: 'load' })).toMatchObject({
      checkpoint: { task: 'Feeding' },
    });
    expect(
      existsSync(
        join(rig.rookery.home, 'plugin-state/oh-my-openclaw/workspace/checkpoints', saved),
      ),
    ).toBe(true);
    expect(rig.lastRequest().system).toContain('git-master');
    const { thread_id } = await agent.say();
    expect((await rig.api.runPluginCommand({ name: 'todos', thread_id })).text).toContain(
      'Feed the rooks',
    );
  });
}

export function publishedTests(rig: Rig): void {
  test('simmer-automaton changes the prompt through a hook', async () => {
    const service = await serveLocally((_, response) =>
      response.end(
        JSON.stringify({
          initialized: true,
          halted: true,
          budget_usd: 50,
          spent_usd: 20,
          skills: [],
          arms: [],
        }),
      ),
    );
    try {
      await rig.registry.mirror('simmer-automaton');
      const { id } = await rig.api.installPlugin({ spec: 'simmer-automaton@0.7.2', enable: false });
      await rig.api.configurePlugin({
        id,
        enabled: true,
        config: { apiKey: 'test-key-0123', apiUrl: service.url },
      });

      await (await rig.agent()).say('May I trade?');

      expect(rig.lastRequest().lastMessage).toMatch(
        /Trading is halted.*50.*20.*<\/briefing>\n\nMay I trade\?$/s,
      );
    } finally {
      await service.close();
    }
  });

  test('graphiti, in TypeScript, recalls as the context engine once it is chosen', async () => {
    const asked: string[] = [];
    const graph = await serveLocally(({ url = '' }, response) => {
      asked.push(url);
      response.end(
        JSON.stringify({ facts: [{ name: 'ROOSTS_IN', fact: 'Rooks roost in elms.' }] }),
      );
    });
    try {
      await rig.registry.mirror('@robertogongora/graphiti');
      await rig.api.installPlugin({ spec: '@robertogongora/graphiti@0.6.2', enable: false });
      const config = { url: graph.url, autoRecall: true };
      const { unsupported } = await rig.api.configurePlugin({
        id: 'graphiti',
        enabled: true,
        config,
      });
      const agent = await rig.agent();

      await agent.say('Where do rooks roost?');
      expect(asked.filter((url) => url !== '/healthcheck')).toEqual([]);
      await rig.cli('settings', '--slot', 'contextEngine=graphiti');
      await agent.say('Where do rooks roost?');

      expect(rig.lastRequest().system).toContain('Rooks roost in elms.');
      expect(unsupported).toContain('ingest of a context engine');
    } finally {
      await graph.close();
    }
  });
}
