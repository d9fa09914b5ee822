import * as fc from 'fast-check';
import { queryText } from '../../plugins/web-search/src/query-text.ts';
import {
  KEYS,
  PROVIDERS,
  REFUSALS,
  startSearchServices,
  type Provider,
  type Reply,
} from '../kit/search-services.ts';
import { afterTest, failure, newCall, rigWithRunner } from './rig.ts';
import { startSite } from './site.ts';

const BUNDLED = {
  ...{ id: 'web-search', name: 'Web search', description: '', key: 'web-search', digest: null },
  ...{ entries: [], config: {}, env: {}, secrets: [] },
};

async function start(configured: Provider[], variables: Record<string, string> = {}) {
  const services = await startSearchServices();
  afterTest(services.close);
  const rig = await rigWithRunner({ ...services.variables(...configured), ...variables });
  const search = (args: object = {}) =>
    rig.send({ ...newCall('web_search', { query: 'rook', ...args }), plugins: [BUNDLED] });
  return { services, search, asked: () => services.asked.map(({ provider }) => provider) };
}

const only = (provider: Provider) => start([provider], { ROOKERY_SEARCH_PROVIDER: provider });

const FILTERED = {
  tavily: {
    path: '/search',
    parameters: {
      ...{ query: 'rook', topic: 'news', time_range: 'week' },
      ...{ include_domains: ['birds.example'], exclude_domains: ['ru.birds.example'] },
    },
  },
  brave: {
    path: '/res/v1/news/search',
    parameters: { q: 'rook site:birds.example NOT site:ru.birds.example', freshness: 'pw' },
  },
  searxng: {
    parameters: {
      q: 'rook site:birds.example -site:ru.birds.example',
      ...{ categories: 'news', time_range: 'week' },
    },
  },
  duckduckgo: { parameters: { q: 'rook site:birds.example news -site:ru.birds.example', df: 'w' } },
};

describe.each(PROVIDERS)('%s', (provider) => {
  test('gives plain results, as many as were asked for, and a short answer', async () => {
    const { services, search } = await start([provider]);
    services.answer = 'A kind of crow.';

    const { json } = await search({ query: 'rook !nest', max_results: 2, include_answer: true });

    expect(json).toMatchObject({
      untrusted: expect.any(String),
      provider,
      answer: 'A kind of crow.',
      results: services.listings.slice(0, 2),
    });
    expect(json.note).toBeUndefined();
  });

  test('is told the topic, time and domains, which hold even if it ignores them', async () => {
    const { services, search } = await only(provider);

    const { json } = await search({
      topic: 'news',
      time_range: 'week',
      include_domains: ['https://www.Birds.example/all'],
      exclude_domains: ['*.ru.birds.example'],
    });

    expect(services.asked).toMatchObject([FILTERED[provider]]);
    expect(json.results).toMatchObject([services.listings[0]]);
  });

  test('finding nothing is no error', async () => {
    const { services, search } = await only(provider);
    services.listings = [];

    expect(await search({ include_answer: true })).toMatchObject({
      is_error: false,
      json: { results: [], note: expect.stringMatching(/no short answer.*Nothing was found/) },
    });
  });
});

test.each<[Provider, string, RegExp, Reply]>([
  ['tavily', 'unauthorized', /refused the key.*TAVILY_API_KEY/, REFUSALS.tavilyKey],
  ['tavily', 'rate_limited', /quota.*used up/, REFUSALS.tavilyQuota],
  ['tavily', 'rate_limited', /too many requests/, REFUSALS.tavilyRate],
  ['tavily', 'too_large', /over 2 MiB/, [200, ' '.repeat(3 * 1024 * 1024)]],
  ['brave', 'unauthorized', /refused the key.*BRAVE_API_KEY/, REFUSALS.braveKey],
  ['brave', 'rate_limited', /quota.*used up/, REFUSALS.braveQuota],
  ['brave', 'rate_limited', /too many requests/, REFUSALS.braveRate],
  ['brave', 'unavailable', /other than search results/, [200, '<h1>Sign in to the network</h1>']],
  ['searxng', 'forbidden', /add "json" to search.formats/, REFUSALS.searxngFormat],
  ['searxng', 'unavailable', /google: CAPTCHA/, REFUSALS.searxngEngines],
  ['duckduckgo', 'rate_limited', /human check/, REFUSALS.duckduckgoChallenge],
  ['duckduckgo', 'rate_limited', /human check/, [202, '']],
  ['duckduckgo', 'unavailable', /other than search results/, [200, '<h1>Welcome</h1>']],
])('%s: %s %s', async (provider, code, message, reply) => {
  const { services, search } = await only(provider);
  services.replies[provider] = reply;

  expect(await search()).toMatchObject(failure(code, message));
});

test('a failure falls to the next provider, and the result says so', async () => {
  const { services, search, asked } = await start(['tavily', 'brave']);
  services.replies = { tavily: REFUSALS.tavilyQuota, brave: [500, ''] };

  const { json } = await search();

  expect(asked()).toEqual(['tavily', 'brave', 'duckduckgo']);
  expect(json).toMatchObject({ provider: 'duckduckgo', results: services.listings });
  expect(json.note).toMatch(/tavily failed.*quota.*brave failed.*500.*from duckduckgo instead/);
});

test('with a SearXNG, no query goes to DuckDuckGo', async () => {
  const { services, search, asked } = await start(['brave', 'searxng']);
  services.replies = { brave: REFUSALS.braveRate, searxng: [502, ''] };

  expect(await search()).toMatchObject(failure('rate_limited', /brave failed.*searxng failed/));
  expect(asked()).toEqual(['brave', 'searxng']);
});

test('a pinned provider is the only one asked, even if it fails or lacks its key', async () => {
  const pinned = { ROOKERY_SEARCH_PROVIDER: 'brave' };
  const failing = await start([...PROVIDERS], pinned);
  const keyless = await start(['tavily'], pinned);
  failing.services.replies.brave = [503, ''];

  expect(await failing.search()).toMatchObject(failure('unavailable', /Brave answered 503/));
  expect(await keyless.search()).toMatchObject(failure('unavailable', /BRAVE_API_KEY is not set/));
  expect([failing.asked(), keyless.asked()]).toEqual([['brave'], []]);
});

test('a key is neither shown when a service repeats it, nor sent after a redirect', async () => {
  const elsewhere = await startSite();
  const { services, search } = await start(['tavily', 'brave', 'searxng']);
  services.replies = {
    tavily: [400, { detail: { error: `Bad request with ${KEYS.TAVILY_API_KEY}` } }],
    brave: [307, '', { location: elsewhere.url }],
  };

  const { json } = await search();

  expect(json.note).toMatch(/Bad request with \[REDACTED\].*Brave answered 307/);
  expect(elsewhere.connections).toBe(0);
});

test('snippets are shortened so that all results fit', async () => {
  const { services, search } = await start(['tavily'], { ROOKERY_MAX_TOOL_OUTPUT_BYTES: '8192' });
  services.listings = Array.from({ length: 20 }, (_, index) => ({
    title: `Page ${index}`,
    url: `https://birds.example/${index}`,
    snippet: 'грач '.repeat(1000),
  }));

  const { json, content } = await search({ max_results: 20 });

  expect(json.results).toHaveLength(20);
  expect(Buffer.byteLength(content)).toBeLessThanOrEqual(8192);
});

test('a domain that is none is refused before any service is asked', async () => {
  const { search, asked } = await start(['tavily']);

  expect(await search({ exclude_domains: ['two words'] })).toMatchObject(
    failure('invalid_input', /exclude_domains: "two words" is not a domain/),
  );
  expect(asked()).toEqual([]);
});

test("a query stays within a service's limits, with all of its wanted domains or none", async () => {
  const words = fc.array(fc.stringMatching(/^[a-z]{1,5}$/), {
    minLength: 1,
    maxLength: 60,
    size: 'max',
  });
  const domains = fc.array(fc.stringMatching(/^[a-z]{1,30}\.org$/), { maxLength: 20, size: 'max' });
  await fc.assert(
    fc.property(words, domains, domains, (query, include_domains, exclude_domains) => {
      const text = queryText(
        {
          ...{ query: query.join(' '), include_domains, exclude_domains },
          ...{ topic: 'finance', max_results: 5, include_answer: false },
        },
        { topics: ['general'], not: '-', maxLength: 400, maxWords: 50 },
      );

      expect(text.length).toBeLessThanOrEqual(400);
      expect(text.split(' ').length).toBeLessThanOrEqual(50);
      expect([0, include_domains.length]).toContain(text.split(' site:').length - 1);
    }),
    { seed: 7, numRuns: 100 },
  );
});
