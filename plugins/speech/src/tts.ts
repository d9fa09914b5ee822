import { jsonResult, PluginError, type Tool } from '@rookery/plugin-sdk';
import { BOUNDS } from './service.ts';

export interface TtsSettings {
  provider?: string;
  maxTextLength?: number;
}

interface Params {
  text: string;
  voice?: string;
  provider?: string;
}

export function tts({ provider: preferred, maxTextLength = 4000 }: TtsSettings): Tool<Params> {
  return {
    name: 'tts',
    description:
      'Turn text into speech. Saves an audio file in the workspace and returns its path, which send_file can send to a chat.',
    parameters: {
      type: 'object',
      additionalProperties: false,
      required: ['text'],
      properties: {
        text: { type: 'string', pattern: '\\S', description: 'What to say, without markup.' },
        voice: {
          type: 'string',
          minLength: 1,
          maxLength: 200,
          description: "A voice's id at the provider. Leave it out for the usual voice.",
        },
        provider: {
          type: 'string',
          minLength: 1,
          description: 'Use only this one, such as elevenlabs, minimax or openai.',
        },
      },
    },
    timeoutMs: 4 * BOUNDS.timeoutMs,
    async execute(callId, { text, voice, provider }, signal, _onUpdate, context) {
      if (text.length > maxTextLength) {
        throw new PluginError(
          'invalid_input',
          `The text has ${text.length} characters, and the limit is ${maxTextLength}. Shorten it, or speak it in parts.`,
        );
      }
      const speech = await context
        .speak({ text, voice, provider: provider ?? preferred })
        .catch((error: unknown) => {
          if (provider || !preferred || signal.aborted) throw error;
          return context.speak({ text, voice });
        });
      const { audioBuffer, fileExtension } = speech;
      const name = callId.replace(/[^\w-]/g, '_') + fileExtension;
      const path = await context.saveFile(`speech/${name}`, audioBuffer);
      return jsonResult({ path, bytes: audioBuffer.length, provider: speech.provider });
    },
  };
}
