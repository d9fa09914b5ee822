import { definePluginEntry } from '@rookery/plugin-sdk/plugin-entry';
import { type Settings } from '@rookery/plugin-sdk/service';
import { gemini } from './gemini.ts';
import { imageGenerate } from './image-generate.ts';
import { openai } from './openai.ts';

export default definePluginEntry<{ provider?: string; openai?: Settings; gemini?: Settings }>({
  id: 'image',
  register(api) {
    const { pluginConfig: config, env } = api;
    // In the order in which they are tried.
    api.registerImageGenerationProvider(openai(config.openai ?? {}, env));
    api.registerImageGenerationProvider(gemini(config.gemini ?? {}, env));
    api.registerTool(imageGenerate(config.provider));
  },
});
