import { oneLine, RookeryError, type RunnerToolInput, type ToolResult } from '@rookery/contracts';
import type { Found, SearchQuery } from '@rookery/plugin-sdk';
import { z } from 'zod';
import { fitItems, jsonBytes, largest } from '../json-size.ts';
import { checked, readyProviders, type Provider } from '../plugins/providers.ts';
import { toolResult, type ToolContext } from '../tools/tool.ts';
import { isWanted, withPlainDomains } from './domains.ts';
import { failedResult, failureOf, stopOf, type Failure } from './failure.ts';
import { serviceFor } from './service.ts';

const SEARCH_MS = 120_000;

const NEEDS: Record<string, string> = {
  tavily: 'TAVILY_API_KEY',
  brave: 'BRAVE_API_KEY',
  searxng: 'SEARXNG_URL',
};

const Maybe = z.string().nullish();
const Results = z.object({
  hits: z.array(z.object({ title: z.string(), url: z.string(), snippet: Maybe, published: Maybe })),
  answer: Maybe,
});

const MIN_SNIPPET = 100;
const MAX_SNIPPET = 1500;
const MAX_URL = 2048;

export async function webSearch(
  input: RunnerToolInput<'web_search'>,
  context: ToolContext,
): Promise<ToolResult> {
  const query = withPlainDomains(input);
  const failures: Failure[] = [];
  const options = {
    signal: context.signal,
    timeoutMs: SEARCH_MS,
    callbacks: serviceFor(context),
    lingers: true,
  };
  for (const { id, host } of await providersFor(context)) {
    try {
      const found = checked(
        Results,
        await host.call('search', { id, request: query }, options),
        id,
      );
      return searchResult(context, query, id, found, failures);
    } catch (error) {
      const { code, message } = failureOf(error);
      if (context.signal.aborted) return failedResult(stopOf(context.signal));
      failures.push({ code, message: `${id} failed: ${message}` });
      // The next one may hide the failure from everyone but the model.
      context.log.warn({ call: context.callId, provider: id, code }, 'A search failed');
    }
  }
  const message = failures.map((failure) => failure.message).join(' ');
  return failedResult({ code: failures[0]?.code ?? 'unavailable', message });
}

async function providersFor(context: ToolContext): Promise<Provider[]> {
  const pinned = context.config.ROOKERY_SEARCH_PROVIDER;
  const ready = await readyProviders(context, 'search');
  const chosen = ready.filter(({ id }) => pinned === 'auto' || id === pinned);
  if (chosen.length > 0) return chosen;
  throw new RookeryError(
    'unavailable',
    ready.length > 0 && NEEDS[pinned]
      ? `ROOKERY_SEARCH_PROVIDER is ${pinned}, but ${NEEDS[pinned]} is not set. An operator must set it.`
      : 'No search provider is enabled. The owner can run "rookery plugins enable web-search".',
  );
}

function searchResult(
  { scrubber, maxBytes }: ToolContext,
  query: SearchQuery,
  provider: string,
  found: Found,
  failures: Failure[],
): ToolResult {
  const line = (text: string | null | undefined, max: number): string | undefined =>
    oneLine(scrubber.text(text?.slice(0, 10 * MAX_SNIPPET) ?? ''), max) || undefined;
  const seen = new Set<string>();
  const hits = found.hits
    .filter(({ url }) => url.length <= MAX_URL && isWanted(url, query))
    .filter(({ url }) => !seen.has(url) && seen.add(url))
    .slice(0, query.max_results);
  const answerLength = Math.min(2000, Math.floor(maxBytes / 8));
  const answer = query.include_answer ? line(found.answer, answerLength) : undefined;
  const notes = [
    ...failures.map(({ message }) => message),
    failures.length > 0 && `These results are from ${provider} instead.`,
    query.include_answer && !answer && `${provider} has no short answer to this.`,
    hits.length === 0 && 'Nothing was found. Try other words, or fewer filters.',
  ];
  const about = { provider, note: notes.filter(Boolean).join(' ') || undefined, answer };

  const resultsWith = (snippetLength: number): object[] =>
    hits.map(({ title, url, snippet, published }) => ({
      title: line(title, 200),
      url,
      snippet: line(snippet, Math.max(snippetLength, MIN_SNIPPET)),
      published: line(published, 40),
    }));
  // Snippets get shorter before any result is left out.
  const room = maxBytes - jsonBytes({ ...about, results: [], truncated: true });
  const length = largest(MAX_SNIPPET, (tried) => jsonBytes(resultsWith(tried)) <= room);
  const results = fitItems(resultsWith(length), room);
  return toolResult({
    ...about,
    results,
    ...(results.length < hits.length && { truncated: true }),
  });
}
