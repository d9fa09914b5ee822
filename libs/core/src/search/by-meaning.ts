import { messageOf } from '@rookery/contracts';
import { Prisma } from '@rookery/platform/database';
import type { Reader } from '../operations/transaction.ts';
import { embed } from './embed.ts';
import { nearestExactly } from './exact-search.ts';
import { Queries } from './lexemes.ts';
import { nearestOnPgvector, type Nearest } from './pgvector.ts';
import { FOUND, shelvesOf, withinReach, type Found, type Reach } from './reach.ts';
import type { Search } from './search.ts';

/** Below this cosine, texts have nothing to do with each other. */
const LEAST_SIMILARITY = 0.3;
const MAX_CHARS = 2000;
const PATIENCE_MS = 3000;
const REST_MS = 30_000;

/** Until when each tenant searches by words alone, so that no outage makes every turn wait. */
const resting = new Map<string, number>();

/** Undefined without an embedding model, or while that cannot be called. */
export async function searchByMeaning(
  ctx: Reader,
  reach: Reach,
  { text, parsed, limit, payer }: Search,
): Promise<Found[] | undefined> {
  const model = ctx.config.ROOKERY_EMBEDDING_MODEL;
  const shelves = shelvesOf(ctx.tenantId, reach);
  if (!model || !parsed?.terms.length || shelves.length === 0) return undefined;
  if ((resting.get(ctx.tenantId) ?? 0) > Date.now()) return undefined;

  const [vector] = await embed(ctx, model, [text.slice(0, MAX_CHARS).toWellFormed()], {
    payer: { project_id: reach.project_id, ...payer },
    timeoutMs: PATIENCE_MS,
  }).catch((error: unknown) => {
    // One agent's budget says nothing about the next search.
    if (error instanceof Error && error.name === 'RookeryError') return [];
    resting.set(ctx.tenantId, Date.now() + REST_MS);
    ctx.platform.log.warn(`Searching by words alone for a while. ${messageOf(error)}`);
    return [];
  });
  if (!vector) return undefined;

  const demanded = parsed.condition && new Queries(shelves).condition(parsed.condition);
  const nearest: Nearest = {
    ...{ model, vector, limit },
    spaces: [...new Set(shelves.map(({ space }) => space))],
    allowed: Prisma.sql`${withinReach(ctx.tenantId, reach)}
      ${demanded ? Prisma.sql`AND p.terms @@ ${demanded}::tsquery` : Prisma.empty}`,
  };
  const found = (await nearestOnPgvector(ctx, nearest)) ?? (await nearestExactly(ctx, nearest));
  const scores = new Map(
    found.filter(({ score }) => score >= LEAST_SIMILARITY).map(({ id, score }) => [id, score]),
  );
  const passages = await ctx.sql<Found>`
    SELECT ${FOUND} FROM passages p WHERE p.id = ANY(${[...scores.keys()]}::uuid[])`;
  return passages.map((passage) => ({ ...passage, score: scores.get(passage.id) ?? 0 }));
}
