import { clip, RookeryError } from '@rookery/contracts';
import type { SearchQuery } from '@rookery/plugin-sdk';

/** Models also write "https://www.example.org/docs", "*.example.org" and ".gov". */
function hostOf(field: string, text: string): string {
  const bare = text.trim().replace(/^(site:)?(https?:\/\/)?(\*?\.)?/i, '');
  const host = URL.parse(`https://${bare}`)?.hostname.replace(/^www\.(?=.+\.)|\.$/g, '');
  if (host && /^[\w.-]+$/.test(host)) return host;
  throw new RookeryError(
    'invalid_input',
    `${field}: "${clip(text, 100)}" is not a domain. Give one such as example.org.`,
  );
}

export function withPlainDomains(query: SearchQuery): SearchQuery {
  return {
    ...query,
    include_domains: query.include_domains.map((text) => hostOf('include_domains', text)),
    exclude_domains: query.exclude_domains.map((text) => hostOf('exclude_domains', text)),
  };
}

/** Whether `address` is a web page that the query's domains allow. A domain covers its subdomains. */
export function isWanted(address: string, query: SearchQuery): boolean {
  const url = URL.parse(address);
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') return false;
  const host = `.${url.hostname.replace(/\.$/, '')}`;
  const covers = (domain: string): boolean => host.endsWith(`.${domain}`);
  if (query.exclude_domains.some(covers)) return false;
  return query.include_domains.length === 0 || query.include_domains.some(covers);
}
