import type { Awaitable } from './context.ts';

export interface SearchQuery {
  query: string;
  topic: 'general' | 'news' | 'finance';
  max_results: number;
  include_answer: boolean;
  time_range?: 'day' | 'week' | 'month' | 'year';
  /** Plain host names. */
  include_domains: string[];
  exclude_domains: string[];
}

export interface Found {
  /** Best first. Rookery filters them by domain, and cuts them to number and size. */
  hits: { title: string; url: string; snippet?: string | null; published?: string | null }[];
  answer?: string | null;
}

export interface ServiceRequest {
  method?: string;
  headers?: Record<string, string>;
  body?: string;
}

/** The elements that match `all`. Each field is the text, or an attribute, of one element in it. */
export interface Selection {
  all: string;
  fields?: Record<string, { one?: string; attribute?: string }>;
}

export type Selected = Record<string, Record<string, string>[]>;

/** Requests to the provider's own service, within 15 s and 2 MiB. They follow no redirect. */
export interface WebContext {
  signal: AbortSignal;
  /** `json` is undefined if the answer is something else. */
  request(url: string, init?: ServiceRequest): Promise<{ status: number; json: unknown }>;
  /** Parses the page of a 200 in the sandbox. `selected` is undefined for any other answer. */
  scrape(
    url: string,
    init: ServiceRequest,
    selections: Record<string, Selection>,
  ): Promise<{ status: number; selected?: Selected }>;
}

interface Provider {
  id: string;
  label?: string;
  /** One that is not is passed over. The default is yes. */
  isConfigured?(context: { config: object }): Awaitable<boolean>;
}

export interface WebSearchProvider extends Provider {
  search(query: SearchQuery, context: WebContext): Promise<Found>;
}

export interface FetchedPage {
  text: string;
  title?: string;
}

export interface WebFetchProvider extends Provider {
  /** Returning nothing leaves the address to the next provider, and at last to Rookery. */
  fetch(
    request: { url: string; format: 'markdown' | 'text' },
    context: WebContext,
  ): Promise<FetchedPage | undefined>;
}
