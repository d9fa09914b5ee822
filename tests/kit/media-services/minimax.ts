import { z } from 'zod';
import { complaintOf, speechOf, type Double, type Reply } from './service.ts';

const VOICES = ['English_expressive_narrator', 'English_radiant_girl'];

const Speech = z.strictObject({
  model: z.enum(['speech-2.8-hd', 'speech-2.8-turbo']),
  text: z.string().min(1).max(9999),
  stream: z.literal(false).optional(),
  output_format: z.literal('hex').optional(),
  language_boost: z.string().optional(),
  voice_setting: z.strictObject({ voice_id: z.string() }),
  audio_setting: z.strictObject({ format: z.literal('mp3') }).optional(),
});

/** A failure has the status 200 too. */
function outcome(status_code: number, status_msg: string, data?: object): Reply {
  return [200, { data, base_resp: { status_code, status_msg } }];
}

export const minimax: Double = ({ route, headers, body }, key) => {
  if (route !== 'POST /v1/t2a_v2') return [404, '404 page not found'];
  if (headers.get('authorization') !== `Bearer ${key}`) return outcome(1004, 'not authorized');
  const { data, error } = Speech.safeParse(body);
  if (error) return outcome(2013, `invalid params, ${complaintOf(error)}`);
  const voice = data.voice_setting.voice_id;
  if (!VOICES.includes(voice)) return outcome(20132, 'invalid samples or voice_id');
  const audio = speechOf('minimax', voice, data.text).toString('hex');
  return outcome(0, 'success', { audio, status: 2 });
};
