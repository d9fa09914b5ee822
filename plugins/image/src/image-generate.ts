import { jsonResult, type ImageBlock, type Images, type Tool } from '@rookery/plugin-sdk';
import { extensionOf, isViewable } from './formats.ts';
import { BOUNDS } from './service.ts';

/** Rookery shows a model no larger one. */
const MAX_SHOWN_BYTES = 3_500_000;

interface Params {
  prompt: string;
  size?: string;
  count?: number;
  provider?: string;
}

export function imageGenerate(preferred: string | undefined): Tool<Params> {
  return {
    name: 'image_generate',
    description:
      'Make images from a description. Saves them in the workspace and returns their paths, which send_file can send to a chat.',
    parameters: {
      type: 'object',
      additionalProperties: false,
      required: ['prompt'],
      properties: {
        prompt: { type: 'string', pattern: '\\S', maxLength: 32_000, description: 'What to show.' },
        size: {
          type: 'string',
          pattern: '^[1-9][0-9]{1,3}x[1-9][0-9]{1,3}$',
          description: 'Width by height, such as 1024x1024, 1536x1024 or 1024x1536.',
        },
        count: { type: 'integer', minimum: 1, maximum: 4, description: 'By default one.' },
        provider: {
          type: 'string',
          minLength: 1,
          description: 'Use only this one, such as openai or gemini.',
        },
      },
    },
    timeoutMs: 3 * BOUNDS.timeoutMs,
    async execute(callId, { provider, ...request }, signal, _onUpdate, context) {
      const drawn = await context
        .draw({ ...request, provider: provider ?? preferred })
        .catch((error: unknown) => {
          if (provider || !preferred || signal.aborted) throw error;
          return context.draw(request);
        });
      const stem = `images/${callId.replace(/[^\w-]/g, '_')}`;
      const paths: string[] = [];
      for (const [index, { buffer, mimeType }] of drawn.images.entries())
        paths.push(await context.saveFile(`${stem}-${index + 1}${extensionOf(mimeType)}`, buffer));

      const result = jsonResult({ paths, provider: drawn.provider });
      return { ...result, content: [...result.content, ...previewOf(drawn)] };
    },
  };
}

function previewOf({ images: [first] }: Images): ImageBlock[] {
  if (!first || first.buffer.length > MAX_SHOWN_BYTES || !isViewable(first.mimeType)) return [];
  const data = Buffer.from(first.buffer).toString('base64');
  return [{ type: 'image', data, mimeType: first.mimeType }];
}
