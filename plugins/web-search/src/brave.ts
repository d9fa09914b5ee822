import type { PluginError, WebSearchProvider } from '@rookery/plugin-sdk';
import { decodeEntities } from '@rookery/plugin-sdk/text';
import { z } from 'zod';
import { queryText, type Dialect } from './query-text.ts';
import { badKey, endpoint, quotaSpent, readAnswer, refusal, type Settings } from './service.ts';

const DIALECT: Dialect = { topics: ['general', 'news'], not: 'NOT ', maxLength: 400, maxWords: 50 };
const FRESHNESS = { day: 'pd', week: 'pw', month: 'pm', year: 'py' };

/** The most that one request gives. It costs the same as fewer, and filtering may drop some. */
const COUNT = '20';

const Hits = z.array(
  z.object({
    title: z.string(),
    url: z.string(),
    description: z.string().nullish(),
    page_age: z.string().nullish(),
  }),
);

/** A web search that finds nothing has no `web` at all. */
const Results = z.object({
  type: z.enum(['search', 'news']),
  results: Hits.nullish(),
  web: z.object({ results: Hits }).nullish(),
  infobox: z
    .object({ results: z.array(z.object({ long_desc: z.string().nullish() })) })
    .nullish()
    .catch(undefined),
});

const Refusal = z.object({ error: z.object({ code: z.string(), detail: z.string().optional() }) });

export const brave = (env: Settings): WebSearchProvider => ({
  id: 'brave',
  isConfigured: () => env.BRAVE_API_KEY !== undefined,
  async search(query, context) {
    const { BRAVE_API_KEY = '', BRAVE_API_URL = 'https://api.search.brave.com' } = env;
    const news = query.topic === 'news';
    const url = endpoint(BRAVE_API_URL, `/res/v1/${news ? 'news' : 'web'}/search`, {
      q: queryText(query, DIALECT),
      count: COUNT,
      ...(!news && { text_decorations: 'false' }),
      ...(query.time_range && { freshness: FRESHNESS[query.time_range] }),
    });
    const { status, json } = await context.request(url, {
      headers: { accept: 'application/json', 'x-subscription-token': BRAVE_API_KEY },
    });
    if (status !== 200) throw failure(status, json);

    const { results, web, infobox } = readAnswer('Brave', Results, json);
    const hits = (results ?? web?.results ?? []).map(({ title, url, description, page_age }) => ({
      title: plain(title),
      url,
      snippet: plain(description),
      published: page_age,
    }));
    return { hits, answer: plain(infobox?.results[0]?.long_desc) };
  },
});

/** The status alone does not tell: a wrong key is a 422, and a spent quota may be a 429. */
function failure(status: number, json: unknown): PluginError {
  const { code, detail } = Refusal.safeParse(json).data?.error ?? {};
  if (status === 401 || code === 'SUBSCRIPTION_TOKEN_INVALID') {
    return badKey('Brave', 'BRAVE_API_KEY');
  }
  if (status === 402 || code === 'QUOTA_LIMITED') return quotaSpent('Brave');
  return refusal('Brave', status, detail);
}

function plain(html: string | null | undefined): string {
  return decodeEntities((html ?? '').replace(/<\/?strong>/g, ''));
}
