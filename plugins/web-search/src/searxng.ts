import { PluginError, type WebSearchProvider } from '@rookery/plugin-sdk';
import { oneLine } from '@rookery/plugin-sdk/text';
import { z } from 'zod';
import { queryText, quoteBangs, type Dialect } from './query-text.ts';
import { badKey, endpoint, readAnswer, refusal, type Settings } from './service.ts';

/** It passes the query on to other services, so the strictest of their lengths holds. */
const DIALECT: Dialect = { topics: ['general', 'news'], not: '-', maxLength: 499 };

/** Older versions give an answer as text. Some answers, such as the weather, have no text. */
const ShortAnswer = z
  .union([z.string(), z.object({ answer: z.string() }).transform(({ answer }) => answer)])
  .catch('');

const Results = z.object({
  results: z.array(
    z.object({
      title: z.string().nullish(),
      url: z.string().nullish(),
      content: z.string().nullish(),
      publishedDate: z.string().nullish(),
    }),
  ),
  answers: z.array(ShortAnswer).default([]),
  /** Pairs of an engine and its trouble. */
  unresponsive_engines: z.array(z.array(z.string())).catch([]),
});

export const searxng = (env: Settings): WebSearchProvider => ({
  id: 'searxng',
  isConfigured: () => env.SEARXNG_URL !== undefined,
  async search(query, context) {
    const base = (env.SEARXNG_URL ?? '').replace(/\/search\/?$/, '');
    const url = endpoint(base, '/search', {
      q: queryText(quoteBangs(query), DIALECT),
      format: 'json',
      categories: query.topic === 'news' ? 'news' : 'general',
      ...(query.time_range && { time_range: query.time_range }),
    });
    const { status, json } = await context.request(url, {});
    if (status === 401) throw badKey('SearXNG', 'the user and password in SEARXNG_URL');
    if (status === 403) {
      throw new PluginError(
        'forbidden',
        'SearXNG refused to answer in JSON (403). An operator must add "json" to search.formats in its settings.yml.',
      );
    }
    if (status !== 200) throw refusal('SearXNG', status);

    const { results, answers, unresponsive_engines } = readAnswer('SearXNG', Results, json);
    const answer = answers.find(Boolean);
    if (results.length === 0 && !answer && unresponsive_engines.length > 0) {
      const engines = oneLine(unresponsive_engines.map((pair) => pair.join(': ')).join(', '), 200);
      throw new PluginError(
        'unavailable',
        `SearXNG found nothing, and some of its engines failed (${engines}). Try other words, or try later.`,
      );
    }
    const hits = results.map(({ title, url, content, publishedDate }) => ({
      title: title ?? '',
      url: url ?? '',
      snippet: content,
      published: publishedDate,
    }));
    return { hits, answer };
  },
});
