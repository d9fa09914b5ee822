import type { ImageProvider } from '@rookery/plugin-sdk';
import {
  accountOf,
  ask,
  jsonIn,
  quotaSpent,
  refusal,
  wrongAnswer,
  type Environment,
  type Settings,
} from '@rookery/plugin-sdk/service';
import { z } from 'zod';
import { decodeImage } from './formats.ts';
import { BOUNDS } from './service.ts';

const SERVICE = {
  ...BOUNDS,
  id: 'openai',
  label: 'OpenAI',
  defaultUrl: 'https://api.openai.com/v1',
};

const Drawn = z.object({ data: z.array(z.object({ b64_json: z.string() })).min(1) });
const Refusal = z.object({
  error: z.object({ message: z.string(), code: z.unknown().optional() }),
});

export function openai(settings: Settings, env: Environment): ImageProvider {
  const account = accountOf(SERVICE, settings, env);
  const { model = 'gpt-image-2.6-flare' } = settings;
  const { key } = account;
  const headers: Record<string, string> = key ? { authorization: `Bearer ${key}` } : {};

  return {
    id: account.id,
    label: account.label,
    isConfigured: () => account.isConfigured,
    async generateImage({ prompt, count = 1, size, signal }) {
      // The GPT Image models always answer in base64, and refuse `response_format`.
      const format = model.includes('gpt-image') ? undefined : 'b64_json';
      const body = { model, prompt, n: count, size, response_format: format };
      const answer = await ask(account, '/images/generations', { headers, body, signal });
      if (answer.status !== 200) {
        const { code, message } = jsonIn(answer, Refusal)?.error ?? {};
        if (code === 'insufficient_quota') throw quotaSpent(account);
        throw refusal(account, answer.status, message);
      }
      const drawn = jsonIn(answer, Drawn);
      if (!drawn) throw wrongAnswer(account, 'images');
      return { images: drawn.data.map(({ b64_json }) => decodeImage(account, b64_json)) };
    },
  };
}
