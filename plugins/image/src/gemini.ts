import { PluginError, type ImageProvider, type Images } from '@rookery/plugin-sdk';
import {
  accountOf,
  ask,
  badKey,
  jsonIn,
  quoted,
  refusal,
  wrongAnswer,
  type Account,
  type Answer,
  type Environment,
  type Settings,
} from '@rookery/plugin-sdk/service';
import { z } from 'zod';
import { decodeImage } from './formats.ts';
import { BOUNDS } from './service.ts';

const SERVICE = {
  ...BOUNDS,
  id: 'gemini',
  label: 'Gemini',
  defaultUrl: 'https://generativelanguage.googleapis.com/v1beta',
};

const RATIOS = ['1:1', '2:3', '3:2', '3:4', '4:3', '4:5', '5:4', '9:16', '16:9', '21:9'];

const Part = z.object({
  text: z.string().optional(),
  /** A draft on the way to the image. */
  thought: z.boolean().optional(),
  inlineData: z.object({ data: z.string() }).optional(),
});

const Generated = z.object({
  candidates: z
    .array(
      z.object({
        content: z.object({ parts: z.array(Part).optional() }).optional(),
        finishReason: z.string().optional(),
      }),
    )
    .optional(),
  promptFeedback: z.object({ blockReason: z.string().optional() }).optional(),
});

const Refusal = z.object({
  error: z.object({
    message: z.string(),
    details: z.array(z.object({ reason: z.string().optional() })).optional(),
  }),
});

export function gemini(settings: Settings, env: Environment): ImageProvider {
  const given = accountOf(SERVICE, settings, env);
  // For chat, GEMINI_BASE_URL names the part of the API that imitates OpenAI's.
  const account = { ...given, url: given.url.replace(/\/openai\/*$/, '') };
  const { model = 'gemini-3.1-flash-image' } = settings;
  const path = `/models/${encodeURIComponent(model)}:generateContent`;
  const headers: Record<string, string> = account.key ? { 'x-goog-api-key': account.key } : {};

  return {
    id: account.id,
    label: account.label,
    isConfigured: () => account.isConfigured,
    async generateImage({ prompt, count = 1, size, signal }) {
      const body = {
        contents: [{ role: 'user', parts: [{ text: prompt }] }],
        generationConfig: { responseModalities: ['TEXT', 'IMAGE'], imageConfig: shapeOf(size) },
      };
      // A request gives one image. Those that came are paid for, so one failure does not lose them.
      const requests = Array.from({ length: count }, async () =>
        imageIn(account, await ask(account, path, { headers, body, signal })),
      );
      const images = (await Promise.allSettled(requests)).flatMap((outcome) =>
        outcome.status === 'fulfilled' ? [outcome.value] : [],
      );
      return { images: images.length > 0 ? images : await Promise.all(requests) };
    },
  };
}

/** Gemini takes no size in pixels, so it gets the nearest of its aspect ratios. */
function shapeOf(size = ''): { aspectRatio?: string } | undefined {
  const slope = (text: string): number => {
    const [width, height] = text.split(/[x:]/);
    return Math.log(Number(width) / Number(height));
  };
  if (!Number.isFinite(slope(size))) return undefined;
  const distance = (ratio: string): number => Math.abs(slope(ratio) - slope(size));
  return { aspectRatio: RATIOS.toSorted((a, b) => distance(a) - distance(b))[0] };
}

function imageIn(account: Account, answer: Answer): Images['images'][number] {
  if (answer.status !== 200) {
    const { message, details } = jsonIn(answer, Refusal)?.error ?? {};
    // A wrong key is a 400.
    if (details?.some(({ reason }) => reason === 'API_KEY_INVALID')) throw badKey(account);
    throw refusal(account, answer.status, message);
  }
  const { candidates: [candidate] = [], promptFeedback } = jsonIn(answer, Generated) ?? {};
  const parts = candidate?.content?.parts?.filter(({ thought }) => !thought) ?? [];
  const image = parts.findLast(({ inlineData }) => inlineData)?.inlineData;
  if (image) return decodeImage(account, image.data);

  const words = parts.find(({ text }) => text)?.text;
  const reason = promptFeedback?.blockReason ?? words ?? candidate?.finishReason;
  if (!reason) throw wrongAnswer(account, 'images');
  throw new PluginError(
    'invalid_input',
    `Gemini made no image${quoted(account, reason)}. Try another prompt.`,
  );
}
