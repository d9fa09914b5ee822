import { PluginError, type WebSearchProvider } from '@rookery/plugin-sdk';
import { queryText, quoteBangs, type Dialect } from './query-text.ts';
import { endpoint, notResults, refusal, type Settings } from './service.ts';

const DIALECT: Dialect = { topics: ['general'], not: '-', maxLength: 499 };
const PERIODS = { day: 'd', week: 'w', month: 'm', year: 'y' };

/** It turns a program away with either of these, or with a puzzle on an ordinary page. */
const CHALLENGE_STATUSES = [202, 403];

const SITE = 'https://duckduckgo.com';

const SELECTIONS = {
  results: {
    all: '.result:not(.result--ad)',
    fields: {
      title: { one: 'a.result__a' },
      link: { one: 'a.result__a', attribute: 'href' },
      snippet: { one: '.result__snippet' },
    },
  },
  answers: { all: '#zero_click_abstract', fields: { text: {} } },
  frames: { all: '#links, .no-results' },
  challenges: { all: '#challenge-form' },
};

export const duckduckgo = (env: Settings): WebSearchProvider => ({
  id: 'duckduckgo',
  // Whoever runs a SearXNG does so to decide where queries go.
  isConfigured: () =>
    !env.SEARXNG_URL || env.ROOKERY_SEARCH_PROVIDER?.toLowerCase() === 'duckduckgo',
  async search(query, context) {
    const { DUCKDUCKGO_URL = 'https://html.duckduckgo.com' } = env;
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
      body: new URLSearchParams({
        q: queryText(quoteBangs(query), DIALECT),
        b: '',
        kl: 'wt-wt',
        ...(query.time_range && { df: PERIODS[query.time_range] }),
      }).toString(),
    };
    const url = endpoint(DUCKDUCKGO_URL, '/html/');
    const { status, selected } = await context.scrape(url, request, SELECTIONS);
    if (CHALLENGE_STATUSES.includes(status)) throw challenged();
    if (status !== 200) throw refusal('DuckDuckGo', status);

    const { results = [], answers = [], frames = [], challenges = [] } = selected ?? {};
    if (challenges.length > 0) throw challenged();
    if (results.length + frames.length === 0) throw notResults('DuckDuckGo');
    const hits = results.map(({ title = '', link, snippet }) => ({
      title,
      url: targetOf(link),
      snippet,
    }));
    return { hits, answer: answers[0]?.text };
  },
});

/** A link may go through DuckDuckGo's counter. One that ends there is an advertisement. */
function targetOf(link: string | undefined): string {
  const isOwn = (url: URL | null): boolean => /(^|\.)duckduckgo\.com$/.test(url?.hostname ?? '');
  const url = URL.parse(link || '/y.js', SITE);
  const target = isOwn(url) ? URL.parse(url?.searchParams.get('uddg') ?? String(url)) : url;
  return !target || (isOwn(target) && target.pathname === '/y.js') ? '' : target.href;
}

function challenged(): PluginError {
  return new PluginError(
    'rate_limited',
    'DuckDuckGo took the search for a bot and asked for a human check. Try again later. ' +
      'For steady searching, an operator can set TAVILY_API_KEY, BRAVE_API_KEY or SEARXNG_URL.',
  );
}
