import { definePluginEntry, jsonResult } from '@rookery/plugin-sdk';

export default definePluginEntry<{ forbidden: string }>({
  id: 'my-plugin',
  register(api) {
    api.registerTool<{ text: string }>({
      name: 'count_words',
      description: 'Count the words of a text.',
      parameters: { type: 'object', properties: { text: { type: 'string' } }, required: ['text'] },
      execute: (_callId, { text }) => jsonResult({ words: text.match(/\S+/g)?.length ?? 0 }),
    });

    api.on('before_tool_call', ({ params }) => ({
      block: JSON.stringify(params).includes(api.pluginConfig.forbidden),
      blockReason: 'The call holds the forbidden word.',
    }));
  },
});
