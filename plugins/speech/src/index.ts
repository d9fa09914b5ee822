import { definePluginEntry } from '@rookery/plugin-sdk/plugin-entry';
import { elevenlabs } from './elevenlabs.ts';
import { minimax } from './minimax.ts';
import { openai } from './openai.ts';
import { tts, type TtsSettings } from './tts.ts';
import { type Settings } from './service.ts';

type Config = TtsSettings & Partial<Record<'elevenlabs' | 'minimax' | 'openai', Settings>>;

export default definePluginEntry<Config>({
  id: 'speech',
  register(api) {
    const { pluginConfig: config, env } = api;
    // In the order in which they are tried. OpenAI's key is often set only for its chat models.
    const eleven = elevenlabs(config.elevenlabs ?? {}, env);
    const open = openai(config.openai ?? {}, env);
    for (const provider of [eleven, minimax(config.minimax ?? {}, env), open])
      api.registerSpeechProvider(provider);
    for (const provider of config.provider === open.id ? [open, eleven] : [eleven, open])
      api.registerMediaUnderstandingProvider(provider);
    api.registerTool(tts(config));
  },
});
