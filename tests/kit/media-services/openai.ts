import { z } from 'zod';
import { PNG } from '../images.ts';
import { complaintOf, listenTo, speechOf, type Double, type Reply } from './service.ts';

const Speech = z.strictObject({
  model: z.enum(['gpt-4o-mini-tts', 'tts-1', 'tts-1-hd']),
  input: z.string().min(1).max(4096),
  voice: z.enum(['alloy', 'ash', 'cedar', 'coral', 'echo', 'marin', 'nova', 'onyx']),
  response_format: z.literal('mp3').optional(),
});

const Transcription = z.strictObject({ model: z.literal('gpt-transcribe'), file: z.file() });

const Generation = z.strictObject({
  model: z.string().startsWith('gpt-image-'),
  prompt: z.string().min(1).max(32_000),
  n: z.int().min(1).max(10).default(1),
  size: z.enum(['auto', '1024x1024', '1536x1024', '1024x1536']).optional(),
});

function refuse(status: number, message: string, code: string | null = null): Reply {
  return [status, { error: { message, type: 'invalid_request_error', param: null, code } }];
}

export const openai: Double = async ({ route, headers, body }, key) => {
  const given = headers.get('authorization')?.replace('Bearer ', '');
  if (given !== key) return refuse(401, `Incorrect API key provided: ${given}`, 'invalid_api_key');

  if (route === 'POST /v1/audio/speech') {
    const { data, error } = Speech.safeParse(body);
    if (error) return refuse(400, complaintOf(error));
    return [200, speechOf('openai', data.voice, data.input)];
  }
  if (route === 'POST /v1/audio/transcriptions') {
    const { data, error } = Transcription.safeParse(body);
    if (error) return refuse(400, complaintOf(error));
    const { format, text } = await listenTo(data.file);
    // It goes by the file's name.
    if (!data.file.name.endsWith(`.${format}`))
      return refuse(400, 'Audio file might be corrupted or unsupported', 'invalid_value');
    return [200, { text }];
  }
  if (route === 'POST /v1/images/generations') {
    const { data, error } = Generation.safeParse(body);
    if (error) return refuse(400, complaintOf(error));
    return [200, { created: 1, data: Array(data.n).fill({ b64_json: PNG.toString('base64') }) }];
  }
  return refuse(404, `Invalid URL (${route})`);
};
