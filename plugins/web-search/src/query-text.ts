import type { SearchQuery } from '@rookery/plugin-sdk';

/** What a service's search box takes. */
export interface Dialect {
  /** The topics that it has a parameter for. Another becomes a word of the query. */
  topics: SearchQuery['topic'][];
  /** Goes before `site:` to exclude it. */
  not: string;
  maxLength: number;
  maxWords?: number;
}

/**
 * The query with its topic and domains as words, as far as the service has room. Domains that are
 * left out still hold, since the results are filtered too.
 */
export function queryText(search: SearchQuery, dialect: Dialect): string {
  const { topics, not, maxLength, maxWords = Infinity } = dialect;
  const additions = [
    // All or none: with only some, the others' pages could not be found.
    search.include_domains.map((domain) => `site:${domain}`).join(' OR '),
    topics.includes(search.topic) ? '' : search.topic,
    ...search.exclude_domains.map((domain) => `${not}site:${domain}`),
  ];
  let text = search.query.trim().split(/\s+/).slice(0, maxWords).join(' ');
  for (const addition of additions.filter(Boolean)) {
    const longer = `${text} ${addition}`;
    if (longer.length <= maxLength && longer.split(' ').length <= maxWords) text = longer;
  }
  return text;
}

/** To DuckDuckGo and SearXNG, a word such as `!important` is an order to search elsewhere. */
export function quoteBangs(search: SearchQuery): SearchQuery {
  return { ...search, query: search.query.replace(/(?<!\S)![^\s"]+/g, '"$&"') };
}
