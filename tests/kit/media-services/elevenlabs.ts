import { z } from 'zod';
import { complaintOf, listenTo, speechOf, type Double, type Reply } from './service.ts';

const VOICES = [
  { voice_id: 'cloned1', type: 'personal' },
  { voice_id: 'stock1', type: 'default' },
];

const Speech = z.strictObject({
  text: z.string().min(1).max(10_000),
  model_id: z.enum(['eleven_multilingual_v2', 'eleven_flash_v2_5', 'eleven_v3']),
});

const Transcription = z.strictObject({ model_id: z.literal('scribe_v2'), file: z.file() });

const refuse = (code: number, status: string, message: string): Reply => [
  code,
  { detail: { status, message } },
];

const invalid = (error: z.ZodError): Reply => [422, { detail: [{ msg: complaintOf(error) }] }];

export const elevenlabs: Double = async ({ route, query, headers, body }, key) => {
  if (headers.get('xi-api-key') !== key) return refuse(401, 'invalid_api_key', 'Invalid API key');

  if (route === 'GET /v2/voices') {
    const voices = VOICES.filter(({ type }) => type === (query.voice_type ?? type));
    return [200, { voices: voices.map(({ voice_id }) => ({ voice_id })), has_more: false }];
  }
  if (route === 'POST /v1/speech-to-text') {
    const { data, error } = Transcription.safeParse(body);
    if (error) return invalid(error);
    const { format, text } = await listenTo(data.file);
    if (!format) return refuse(400, 'invalid_content', 'The file is corrupted.');
    return [200, { language_code: 'eng', text, words: [] }];
  }
  const [, segment] = /^POST \/v1\/text-to-speech\/([^/]+)$/.exec(route) ?? [];
  if (!segment) return [404, { detail: 'Not Found' }];
  const { data, error } = Speech.safeParse(body);
  if (error) return invalid(error);
  const voice = decodeURIComponent(segment);
  if (!VOICES.some(({ voice_id }) => voice_id === voice))
    return refuse(400, 'voice_not_found', `A voice with the id ${voice} was not found.`);
  return [200, speechOf('elevenlabs', voice, data.text)];
};
