import type { SpeechProvider, TranscriptionProvider } from '@rookery/plugin-sdk';
import {
  accountOf,
  ask,
  bearer,
  jsonIn,
  quotaSpent,
  refusal,
  type Answer,
  type Environment,
} from '@rookery/plugin-sdk/service';
import { z } from 'zod';
import { formWith, transcriptIn } from './recording.ts';
import { BOUNDS, type Settings, mp3In } from './service.ts';

const SERVICE = {
  ...BOUNDS,
  id: 'openai',
  label: 'OpenAI',
  defaultUrl: 'https://api.openai.com/v1',
};

const Refusal = z.object({
  error: z.object({ message: z.string(), code: z.unknown().optional() }),
});

export function openai(
  settings: Settings,
  env: Environment,
): SpeechProvider & TranscriptionProvider {
  const account = accountOf(SERVICE, settings, env);
  const { model = 'gpt-4o-mini-tts', transcriptionModel = 'gpt-transcribe' } = settings;

  async function post(path: string, body: object, signal: AbortSignal): Promise<Answer> {
    const answer = await ask(account, path, { headers: bearer(account), body, signal });
    if (answer.status === 200) return answer;
    const { code, message } = jsonIn(answer, Refusal)?.error ?? {};
    if (code === 'insufficient_quota') throw quotaSpent(account);
    throw refusal(account, answer.status, message);
  }

  return {
    id: account.id,
    label: account.label,
    isConfigured: () => account.isConfigured,
    async synthesize({ text, voice = settings.voice ?? 'alloy', signal }) {
      const body = { model, input: text, voice, response_format: 'mp3' };
      return mp3In(account, await post('/audio/speech', body, signal));
    },
    async transcribeAudio(recording) {
      const form = formWith(recording, { model: transcriptionModel });
      return transcriptIn(account, await post('/audio/transcriptions', form, recording.signal));
    },
  };
}
