// An entry of its own, because the price list is a megabyte of code. Nothing updates it online.
import { calcPrice, findProvider } from '@pydantic/genai-prices';
import type { ModelInfo, ModelPrice, Provider } from '@pydantic/genai-prices';
import type { Usage } from '@rookery/contracts';
import { nameOf, providerOf } from './providers.ts';

/** A model of the price list, with a provider that holds no other, so no search is repeated. */
interface Listing {
  name: string;
  model: ModelInfo;
  provider: Provider;
}

const INPUT_RATES = ['input_mtok', 'cache_read_mtok', 'cache_write_mtok'];
/** Covers the rounding of a sum that is made in another order. */
const ROUNDING = 1 + 1e-12;
/** Anyone who may create an agent can make up model names. */
const MAX_REMEMBERED = 1000;

const listings = new Map<string, Listing | 'free' | 'unknown'>();

/** What a call to a qualified model cost in USD, or null if its price is not known. */
export function costOf(model: string, usage: Usage): number | null {
  const listing = listingOf(model);
  if (typeof listing === 'string') return listing === 'free' ? 0 : null;
  const { input_tokens, output_tokens, cache_read_tokens, cache_write_tokens } = usage;
  const counts = {
    // The price list counts cached tokens as part of the input.
    input_tokens: input_tokens + cache_read_tokens + cache_write_tokens,
    output_tokens,
    cache_read_tokens,
    cache_write_tokens,
  };
  return calcPrice(counts, listing.name, { provider: listing.provider })?.total_price ?? null;
}

/** No call within these counts costs more, whatever the cache does and whenever the call ends. */
export function worstCost(model: string, inputTokens: number, outputTokens: number): number | null {
  const listing = listingOf(model);
  if (typeof listing === 'string') return listing === 'free' ? 0 : null;
  const costs = pricesAhead(listing.model).map((prices) => {
    const rate = (key: string) => highestRate(prices[key], inputTokens);
    const input = Math.max(...INPUT_RATES.map(rate)) * inputTokens;
    return (input + rate('output_mtok') * outputTokens) / 1e6 + rate('requests_kcount') / 1e3;
  });
  return Math.max(...costs) * ROUNDING;
}

/** The size of the input picks the tier, for output too. */
function highestRate(price: ModelPrice[string], inputTokens: number): number {
  if (typeof price !== 'object') return price ?? 0;
  const reached = price.tiers.filter(({ start }) => inputTokens > start);
  return Math.max(price.base, ...reached.map((tier) => tier.price));
}

/** All of a model's prices but those that a later date has replaced. */
function pricesAhead({ prices }: ModelInfo): ModelPrice[] {
  if (!Array.isArray(prices)) return [prices];
  const current = prices.findLastIndex(
    ({ constraint }) =>
      !constraint ||
      (constraint.type === 'start_date' && Date.parse(constraint.start_date) <= Date.now()),
  );
  return prices.slice(Math.max(0, current)).map((each) => each.prices);
}

function listingOf(model: string): Listing | 'free' | 'unknown' {
  const listing = listings.get(model) ?? lookUp(model);
  if (listings.size >= MAX_REMEMBERED) listings.clear();
  listings.set(model, listing);
  return listing;
}

function lookUp(qualified: string): Listing | 'free' | 'unknown' {
  const row = providerOf({}, qualified);
  if (!row) return 'unknown';
  if (row.name === 'ollama') return 'free';
  let name = nameOf(qualified);
  let providerId = row.priceId ?? row.name;
  if (row.name === 'openrouter' && name.endsWith(':free')) return 'free';
  if (row.name === 'huggingface') {
    // It passes on the price of the host that the suffix names.
    const [bare = '', host] = name.split(':');
    [name, providerId] = [bare, `huggingface_${host}`];
  }

  // The list also matches providers loosely, which would price one host by another's rates.
  if (findProvider({ providerId })?.id !== providerId) return 'unknown';
  const found = calcPrice({}, name, { providerId });
  // A model that is listed without token prices is billed in some other way.
  const rate = /embed/.test(name) ? 'input_mtok' : 'output_mtok';
  if (!found || found.model_price[rate] === undefined) return 'unknown';
  return { name, model: found.model, provider: { ...found.provider, models: [found.model] } };
}
