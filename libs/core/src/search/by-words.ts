import { Prisma } from '@rookery/platform/database';
import type { Reader } from '../operations/transaction.ts';
import { Queries } from './lexemes.ts';
import { isMatch, type ParsedQuery, type Term } from './query.ts';
import { FOUND, shelvesOf, withinReach, type Found, type Reach } from './reach.ts';
import { wordsOf, type Word } from './words.ts';

/** A term that this many passages have is frequent, and the rest of them are not read. */
const FREQUENT = 1000;
/** How many passages Postgres ranks by all terms. */
const RANKED = 800;
/** How many passages with frequent terms each further look-up brings in. */
const PROBED = 300;

/** BM25's two constants, what a word in a heading counts as, and the usual length of a passage. */
const K1 = 1.2;
const B = 0.5;
const HEADING_WORDS = 2;
const USUAL_WORDS = 80;
const NEIGHBOUR_BONUS = 0.25;

type Ranked = Found & { coarse: number };

/**
 * Full-text search whose cost does not grow with the number of matches. Postgres's own ranking
 * knows nothing of how rare a term is, and must read every match. So each term is looked up by
 * itself, which also counts it. A frequent term brings in only the passages that have it in their
 * heading, or that have all the frequent terms. The best candidates are ranked here, by BM25.
 */
export async function searchByWords(
  ctx: Reader,
  reach: Reach,
  { terms, condition }: ParsedQuery,
  limit: number,
): Promise<Found[]> {
  const shelves = shelvesOf(ctx.tenantId, reach);
  if (terms.length === 0 || shelves.length === 0) return [];
  const queries = new Queries(shelves);
  const also = condition ? ` & ${queries.condition(condition)}` : '';
  const allowed = withinReach(ctx.tenantId, reach);
  // MATERIALIZED keeps the limit from tempting the planner to read the table instead of the index.
  const matching = (query: Prisma.Sql, most: number): Prisma.Sql => Prisma.sql`LATERAL (
    WITH every AS MATERIALIZED (SELECT p.ctid AS place FROM passages p WHERE p.terms @@ ${query} AND ${allowed})
    SELECT place FROM every LIMIT ${Prisma.raw(String(most))})`;

  // The planner sees no value of a parameter in a subquery, so it keeps one plan for all searches.
  const [answer] = await ctx.sql<{ rarity: number[] | null; passages: Ranked[] | null }>`
    WITH term AS MATERIALIZED (
      SELECT n, text, text::tsquery AS query, heading, weight
      FROM unnest((SELECT ${terms.map((term) => queries.term(term))}::text[]),
                  (SELECT ${terms.map((term) => queries.inHeading(term))}::text[]),
                  (SELECT ${terms.map(({ weight }) => weight)}::float8[])) WITH ORDINALITY t(text, heading, weight, n)
    ), counted AS MATERIALIZED (
      SELECT t.*, hits.places, coalesce(cardinality(hits.places), 0) AS count
      FROM term t, LATERAL (
        SELECT array_agg(place) AS places FROM ${matching(Prisma.sql`(t.text || (SELECT ${also}::text))::tsquery`, FREQUENT)} m) hits
    ), weighed AS MATERIALIZED (
      SELECT c.*, count >= ${FREQUENT}::int AS frequent,
             weight * ln(1 + greatest(300, 10 * max(count) OVER ()) / (0.5 + count)) AS rarity
      FROM counted c
    ), probe AS (
      SELECT heading AS text, 1.5 * rarity AS worth FROM weighed WHERE frequent
      UNION ALL
      SELECT string_agg(text, ' & '), sum(rarity) FROM weighed WHERE frequent HAVING count(*) > 1
    ), candidate AS (
      SELECT place FROM (
        SELECT unnest(places) AS place, CASE WHEN frequent THEN 0.1 ELSE rarity END AS worth FROM weighed
        UNION ALL
        SELECT place, worth FROM probe, ${matching(Prisma.sql`(probe.text || (SELECT ${also}::text))::tsquery`, PROBED)} m
      ) hit GROUP BY place ORDER BY sum(worth) DESC, place DESC LIMIT (SELECT ${RANKED}::int)
    ), ranked AS (
      SELECT ${FOUND},
             (SELECT sum(w.rarity * ts_rank('{0.5, 0, 0, 1}', p.terms, w.query)) FROM weighed w WHERE w.count > 0)
               / (1 + p.words / 400.0) AS coarse
      FROM passages p WHERE p.ctid = ANY(ARRAY(SELECT place FROM candidate))
      ORDER BY coarse DESC, p.id DESC LIMIT (SELECT ${limit}::int)
    )
    SELECT (SELECT array_agg(rarity ORDER BY n) FROM weighed) AS rarity,
           (SELECT json_agg(ranked) FROM ranked) AS passages`;

  const weighed = terms.map((term, index) => ({ ...term, weight: answer?.rarity?.[index] ?? 0 }));
  return (answer?.passages ?? [])
    .map((passage) => ({ ...passage, score: bm25(passage, weighed) }))
    .sort((a, b) => b.score - a.score);
}

function bm25({ heading, tags, text }: Found, terms: Term[]): number {
  const [above, body] = [wordsOf(`${heading} ${tags.join(' ')}`), wordsOf(text)];
  const damping = K1 * (1 - B + (B * body.length) / USUAL_WORDS);
  const of = (words: Word[], term: Term): Word[] => words.filter((w) => isMatch(term, w.term));
  let score = 0;
  let previous: { places: Word[][]; weight: number } | undefined;
  for (const term of terms) {
    const places = [of(above, term), of(body, term)] as const;
    const count = HEADING_WORDS * Math.min(1, places[0].length) + places[1].length;
    score += (term.weight * count * (K1 + 1)) / (count + damping);
    if (previous?.places.some((earlier, part) => areNear(earlier, places[part] ?? []))) {
      score += NEIGHBOUR_BONUS * (term.weight + previous.weight);
    }
    previous = { places: [...places], weight: term.weight };
  }
  // It matched by an alias, which only the index holds.
  return score || Math.max(...terms.map(({ weight }) => weight));
}

function areNear(some: Word[], others: Word[]): boolean {
  return some.some((one) => others.some((other) => Math.abs(one.position - other.position) <= 2));
}
