import { PluginError, type SpeechProvider, type TranscriptionProvider } from '@rookery/plugin-sdk';
import {
  accountOf,
  ask,
  jsonIn,
  quotaSpent,
  quoted,
  refusal,
  type Account,
  type Answer,
  type Environment,
} from '@rookery/plugin-sdk/service';
import { z } from 'zod';
import { formWith, transcriptIn } from './recording.ts';
import { BOUNDS, type Settings, mp3In } from './service.ts';

const SERVICE = {
  ...BOUNDS,
  id: 'elevenlabs',
  label: 'ElevenLabs',
  defaultUrl: 'https://api.elevenlabs.io',
};

const Voices = z.object({ voices: z.array(z.object({ voice_id: z.string() })) });

const Refusal = z.object({
  detail: z.union([
    z.object({ status: z.string().optional(), message: z.string() }),
    z
      .array(z.object({ msg: z.string() }))
      .transform((all) => ({ status: undefined, message: all.map(({ msg }) => msg).join('; ') })),
  ]),
});

export function elevenlabs(
  settings: Settings,
  env: Environment,
): SpeechProvider & TranscriptionProvider {
  const account = accountOf(SERVICE, settings, env);
  const { model = 'eleven_multilingual_v2', transcriptionModel = 'scribe_v2' } = settings;
  const headers: Record<string, string> = account.key ? { 'xi-api-key': account.key } : {};

  async function call(path: string, signal: AbortSignal, body?: object): Promise<Answer> {
    const answer = await ask(account, path, { headers, body, signal });
    if (answer.status !== 200) throw failure(account, answer);
    return answer;
  }

  /** ElevenLabs retires its stock voices, so no id would stay right. */
  async function stockVoice(signal: AbortSignal): Promise<string> {
    const answer = await call('/v2/voices?voice_type=default&page_size=1', signal);
    const voice = jsonIn(answer, Voices)?.voices[0]?.voice_id;
    if (voice) return voice;
    throw new PluginError(
      'not_found',
      'ElevenLabs lists no default voice. The owner must set elevenlabs.voice of the speech plugin.',
    );
  }

  return {
    id: account.id,
    label: account.label,
    isConfigured: () => account.isConfigured,
    async synthesize({ text, voice = settings.voice, signal }) {
      const id = asSegment(voice ?? (await stockVoice(signal)));
      const path = `/v1/text-to-speech/${id}?output_format=mp3_44100_128`;
      return mp3In(account, await call(path, signal, { text, model_id: model }));
    },
    async transcribeAudio(recording) {
      const form = formWith(recording, { model_id: transcriptionModel });
      return transcriptIn(account, await call('/v1/speech-to-text', recording.signal, form));
    },
  };
}

/** Dots alone would lead up the path, however they are encoded. */
function asSegment(voice: string): string {
  if (!/^\.*$/.test(voice)) return encodeURIComponent(voice.toWellFormed());
  throw new PluginError('invalid_input', `"${voice}" is not a voice's id. Give one, or none.`);
}

/** A spent quota and a missing permission come as a 401 too. */
function failure(account: Account, answer: Answer): PluginError {
  const { status, message } = jsonIn(answer, Refusal)?.detail ?? {};
  if (status === 'quota_exceeded' || status === 'insufficient_credits') return quotaSpent(account);
  if (status === 'missing_permissions') {
    return new PluginError(
      'forbidden',
      `The key for ElevenLabs lacks a permission${quoted(account, message)}. The owner must grant it there.`,
    );
  }
  return refusal(account, answer.status, message);
}
