import { RookeryError, type Match } from '@rookery/contracts';
import { z } from 'zod';
import type { Query } from '../operations/operation.ts';
import type { Reader } from '../operations/transaction.ts';
import { searchByMeaning } from './by-meaning.ts';
import { searchByWords } from './by-words.ts';
import { excerptOf } from './excerpt.ts';
import { parseQuery, type ParsedQuery } from './query.ts';
import type { Found, Reach } from './reach.ts';

const QueryText = z.string().max(10_000);

export const SearchLimit = z.int().min(1).max(50).default(10);

/** What a tool that searches takes. */
export const ToolSearch = z.object({
  query: QueryText.describe('Words or a question. AND, OR, NOT, "a phrase" and prefix* work.'),
  limit: SearchLimit,
});

/** What a route that searches takes. */
export const RouteSearch = z.object({
  q: QueryText.default('').describe(ToolSearch.shape.query.description ?? ''),
  limit: SearchLimit,
});

export function resultsOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; next_cursor: z.ZodNull }> {
  return z.object({ items: z.array(item), next_cursor: z.null() });
}

/** The best passage of one source. */
export type Hit = Found & { match(): Match };

export interface Search {
  text: string;
  /** By default `text` is read with its operators. */
  parsed?: ParsedQuery;
  limit: number;
  /** The agent whose budgets pay for embedding the text. */
  payer?: { agent_id: string; task_ids: string[] };
}

/** So that a team's own note comes before a page of the manual that matches as well. */
const MANUAL_WEIGHT = 0.7;
/** The constant of reciprocal rank fusion. */
const FUSION = 60;

/** The one search: by words, and with an embedding model also by meaning. Best first. */
export async function search(ctx: Reader, reach: Reach, request: Search): Promise<Hit[]> {
  const { text, parsed = parseQuery(text), limit } = request;
  // A source may have several passages, and the first ranking is coarse.
  const candidates = 30 + 3 * limit;
  const [byWords, byMeaning] = await Promise.all([
    searchByWords(ctx, reach, parsed, candidates),
    searchByMeaning(ctx, reach, { ...request, parsed, limit: candidates }),
  ]);
  const found = byMeaning ? fuse(bestOfEach(byWords), bestOfEach(byMeaning)) : bestOfEach(byWords);
  return found.slice(0, limit).map((passage) => ({
    ...passage,
    match: () => ({
      score: Number(passage.score.toPrecision(4)),
      ...excerptOf(passage.text || passage.heading, parsed.terms),
    }),
  }));
}

/** For a search that a caller asked for. */
export function searchFor(ctx: Query, reach: Reach, text: string, limit: number): Promise<Hit[]> {
  const { principal } = ctx;
  const parsed = parseQuery(text);
  if (parsed.terms.length === 0 && parsed.condition) {
    throw new RookeryError('invalid_input', 'The query only excludes. Add a word to look for.');
  }
  const payer =
    principal.kind === 'agent'
      ? { agent_id: principal.id, task_ids: principal.turn.task_ids }
      : undefined;
  return search(ctx, reach, { text, parsed, limit, payer });
}

function bestOfEach(passages: Found[]): Found[] {
  const best = new Map<string, Found>();
  const weighed = passages.map((p) => (p.builtin ? { ...p, score: p.score * MANUAL_WEIGHT } : p));
  for (const passage of weighed.sort((a, b) => b.score - a.score)) {
    if (!best.has(passage.source_id)) best.set(passage.source_id, passage);
  }
  return [...best.values()];
}

/** The two scores share no scale, so only the ranks are added up. */
function fuse(...lists: Found[][]): Found[] {
  const fused = new Map<string, Found>();
  for (const list of lists) {
    for (const [rank, passage] of list.entries()) {
      const earlier = fused.get(passage.source_id);
      const score = (earlier?.score ?? 0) + FUSION / (FUSION + rank);
      fused.set(passage.source_id, { ...(earlier ?? passage), score });
    }
  }
  return [...fused.values()].sort((a, b) => b.score - a.score);
}

/** Pairs hits with their sources' rows, in the hits' order. One that has just gone is left out. */
export async function withRows<Row extends { id: string }>(
  hits: Hit[],
  find: (where: { id: { in: string[] } }) => Promise<Row[]>,
): Promise<(Row & Match & { hit: Hit })[]> {
  if (hits.length === 0) return [];
  const rows = await find({ id: { in: hits.map(({ source_id }) => source_id) } });
  const byId = new Map(rows.map((row) => [row.id, row]));
  return hits.flatMap((hit) => {
    const row = byId.get(hit.source_id);
    return row ? [{ ...row, ...hit.match(), hit }] : [];
  });
}
