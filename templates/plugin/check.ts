import assert from 'node:assert/strict';
import { testPlugin } from '@rookery/plugin-sdk/testing';
import entry from './index.ts';

const plugin = await testPlugin(entry, { config: { forbidden: 'secret' } });

const counted = await plugin.callTool('count_words', { text: 'one two' });
assert.deepEqual(counted.details, { words: 2 });

const call = { toolName: 'count_words', toolCallId: '1', params: { text: 'a secret' } };
assert.equal((await plugin.runHook('before_tool_call', call)).block, true);
