import { messageOf } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { isOutage, Prisma } from '@rookery/platform/database';
import type { Reader } from '../operations/transaction.ts';

export interface Nearest {
  model: string;
  vector: number[];
  spaces: string[];
  /** A condition on the passage `p`. */
  allowed: Prisma.Sql;
  limit: number;
}

export interface Near {
  id: string;
  score: number;
}

/** The most that an HNSW index of half-precision vectors takes. */
const MAX_DIMENSIONS = 4000;

// No migration makes the index: the extension may come later, and the model sets the dimensions.

function indexName(dimensions: number): string {
  return `embeddings_hnsw_${dimensions}`;
}

async function indexState(
  { database }: Platform,
  dimensions: number,
): Promise<'valid' | 'broken' | undefined> {
  const [index] = await database.sql<{ indisvalid: boolean }>`
    SELECT indisvalid FROM pg_index WHERE indexrelid = to_regclass(${indexName(dimensions)})`;
  return index && (index.indisvalid ? 'valid' : 'broken');
}

/** Builds the index where Postgres has pgvector 0.8 or later. One process at a time may call it. */
export async function ensureVectorIndex(platform: Platform, dimensions: number): Promise<void> {
  const { sql } = platform.database;
  const state = await indexState(platform, dimensions);
  if (state === 'valid' || dimensions > MAX_DIMENSIONS) return;
  const available = await sql`
    SELECT FROM pg_available_extensions WHERE name = 'vector'
      AND string_to_array(coalesce(installed_version, default_version), '.')::int[] >= '{0, 8}'`;
  if (available.length === 0) return;

  const [name, size] = [Prisma.raw(indexName(dimensions)), Prisma.raw(String(dimensions))];
  try {
    await sql`CREATE EXTENSION IF NOT EXISTS vector`;
    if (state === 'broken') await sql`DROP INDEX CONCURRENTLY ${name}`;
    await sql`
      CREATE INDEX CONCURRENTLY ${name} ON embeddings
      USING hnsw ((vector::halfvec(${size})) halfvec_ip_ops) WHERE cardinality(vector) = ${size}`;
  } catch (error) {
    if (isOutage(error)) throw error;
    platform.log.warn(
      `pgvector is not used (${messageOf(error)}). Run CREATE EXTENSION vector as a superuser.`,
    );
  }
}

/**
 * Undefined without the index. Also when its scan gave up early, as it does where few passages are
 * within reach, which is where the exact search is complete.
 */
export async function nearestOnPgvector(
  { platform }: Reader,
  { model, vector, spaces, allowed, limit }: Nearest,
): Promise<Near[] | undefined> {
  if ((await indexState(platform, vector.length)) !== 'valid') return undefined;
  const size = Prisma.raw(String(vector.length));
  const distance = Prisma.sql`e.vector::halfvec(${size}) <#> ${JSON.stringify(vector)}::halfvec(${size})`;
  const found = await platform.database.transaction(async ({ sql }) => {
    await sql`SELECT set_config('hnsw.iterative_scan', 'relaxed_order', true),
                     set_config('hnsw.ef_search', '100', true), set_config('enable_sort', 'off', true)`;
    return sql<Near>`
      SELECT e.passage_id AS id, -(${distance}) AS score
      FROM embeddings e JOIN passages p ON p.id = e.passage_id
      WHERE cardinality(e.vector) = ${size} AND e.model = ${model}
        AND e.space = ANY(${spaces}::text[]) AND ${allowed}
      ORDER BY ${distance} LIMIT ${limit}::int`;
  });
  return found.length < limit ? undefined : found;
}
