import type { WebSearchProvider } from '@rookery/plugin-sdk';
import { z } from 'zod';
import { badKey, endpoint, quotaSpent, readAnswer, refusal, type Settings } from './service.ts';

const Results = z.object({
  answer: z.string().nullish(),
  results: z.array(
    z.object({
      title: z.string().nullish(),
      url: z.string(),
      content: z.string().nullish(),
      published_date: z.string().nullish(),
    }),
  ),
});

const Refusal = z.object({ detail: z.object({ error: z.string() }) });

/** The limit of the plan, and that of paying as you go. */
const QUOTA_STATUSES = [432, 433];

export const tavily = (env: Settings): WebSearchProvider => ({
  id: 'tavily',
  isConfigured: () => env.TAVILY_API_KEY !== undefined,
  async search(query, context) {
    const { TAVILY_API_KEY, TAVILY_API_URL = 'https://api.tavily.com' } = env;
    const { status, json } = await context.request(endpoint(TAVILY_API_URL, '/search'), {
      method: 'POST',
      headers: { authorization: `Bearer ${TAVILY_API_KEY}`, 'content-type': 'application/json' },
      // The tool's arguments have Tavily's names and values.
      body: JSON.stringify(query),
    });
    if (status === 401) throw badKey('Tavily', 'TAVILY_API_KEY');
    if (QUOTA_STATUSES.includes(status)) throw quotaSpent('Tavily');
    if (status !== 200) throw refusal('Tavily', status, Refusal.safeParse(json).data?.detail.error);

    const { answer, results } = readAnswer('Tavily', Results, json);
    const hits = results.map(({ title, url, content, published_date }) => ({
      title: title ?? '',
      url,
      snippet: content,
      published: published_date,
    }));
    return { hits, answer };
  },
});
