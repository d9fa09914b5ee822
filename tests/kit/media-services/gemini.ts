import { z } from 'zod';
import { PNG } from '../images.ts';
import { complaintOf, type Double, type Reply } from './service.ts';

const RATIOS = ['1:1', '2:3', '3:2', '3:4', '4:3', '4:5', '5:4', '9:16', '16:9', '21:9'];

const Generation = z.strictObject({
  contents: z.array(
    z.strictObject({ role: z.literal('user'), parts: z.array(z.object({ text: z.string() })) }),
  ),
  generationConfig: z.strictObject({
    responseModalities: z.array(z.enum(['TEXT', 'IMAGE'])).refine((all) => all.includes('IMAGE')),
    imageConfig: z.strictObject({ aspectRatio: z.enum(RATIOS) }).optional(),
  }),
});

function refuse(code: number, message: string, details?: object[]): Reply {
  return [code, { error: { code, message, details } }];
}

export const gemini: Double = ({ route, headers, body }, key) => {
  if (headers.get('x-goog-api-key') !== key)
    return refuse(400, 'API key not valid.', [{ reason: 'API_KEY_INVALID' }]);
  if (route !== 'POST /v1beta/models/gemini-3.1-flash-image:generateContent')
    return refuse(404, 'The model is not found.');
  const { error } = Generation.safeParse(body);
  if (error) return refuse(400, complaintOf(error));

  const image = (bytes: Buffer) => ({ mimeType: 'image/png', data: bytes.toString('base64') });
  const draft = { thought: true, inlineData: image(PNG.subarray(0, 16)) };
  const parts = [draft, { text: 'Here it is.' }, { inlineData: image(PNG) }];
  return [200, { candidates: [{ content: { role: 'model', parts }, finishReason: 'STOP' }] }];
};
