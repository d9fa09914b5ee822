import * as fc from 'fast-check';
import { runHooks } from './run-hooks.ts';
import { testPlugin } from './testing.ts';
import { defineToolPlugin } from './tool-plugin.ts';

const CALL = { toolName: 'shell_exec', toolCallId: '1', params: {} };

test('a guard blocks exactly if a handler says true or fails, and none runs after that one', async () => {
  const handler = fc.record({
    priority: fc.integer({ min: -2, max: 2 }),
    says: fc.constantFrom(true, false, 'true', 1, undefined, 'throw'),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(handler), async (handlers) => {
      const ran: typeof handlers = [];
      const links = handlers.map((one, index) => ({
        ...{ plugin: `p${index}`, priority: one.priority },
        async run() {
          ran.push(one);
          if (one.says === 'throw') throw new Error('Oops.');
          return { block: one.says };
        },
      }));

      const { block } = await runHooks('before_tool_call', links, CALL);

      const ordered = handlers.toSorted((a, b) => b.priority - a.priority);
      const stop = ordered.findIndex(({ says }) => says === true || says === 'throw');
      expect(block).toBe(stop === -1 ? undefined : true);
      expect(ran).toEqual(stop === -1 ? ordered : ordered.slice(0, stop + 1));
    }),
    { seed: 1 },
  );
});

test('each handler sees the changes before it, and a field of the wrong type is left out', async () => {
  const { runHook } = await testPlugin((api) => {
    api.on('before_tool_call', ({ params }) => ({ params: { b: params.a + 1 } }));
    api.on('before_tool_call', () => ({ params: { a: 1 } }), { priority: 1 });
    api.on('before_tool_call', () => ({ params: 'all', prependContext: 5 }));
  });

  expect(await runHook('before_tool_call', CALL)).toEqual({ params: { a: 1, b: 2 } });
});

test('a plugin of tools alone returns plain values, and what Rookery lacks is noted', async () => {
  const tools = defineToolPlugin({
    id: 'plain',
    tools: (tool) => [
      tool({
        name: 'greet',
        description: '',
        parameters: {},
        execute: ({ name }, { word }) => `${word} ${name}`,
      }),
    ],
  });
  const plain = await testPlugin(tools, { config: { word: 'Hello' } });
  const greedy = await testPlugin((api) => {
    api.registerVideoGenerationProvider({});
    api.on('before_reset', () => {});
    api.registerChannel({ plugin: {} });
    api.runtime.llm?.complete();
  });

  expect((await plain.callTool('greet', { name: 'Ada' })).content).toEqual([
    { type: 'text', text: 'Hello Ada' },
  ]);
  expect([...greedy.registered.unsupported]).toEqual([
    'api.registerVideoGenerationProvider',
    'the hook before_reset',
    "a channel in OpenClaw's shape",
    'api.runtime.llm',
  ]);
});
