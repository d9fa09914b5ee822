import type { Reader } from '../operations/transaction.ts';
import type { Near, Nearest } from './pgvector.ts';

const MAX_KEPT_BYTES = 32 * 1024 * 1024;
const BATCH = 1000;

interface Packed {
  values: Int8Array;
  length: number;
}

/** By model and passage. A passage never changes, so neither does this. */
const kept = new Map<string, Packed>();
let keptBytes = 0;

export function pack(vector: number[]): Buffer {
  const largest = vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  return Buffer.from(Int8Array.from(vector, (value) => Math.round((127 * value) / largest)).buffer);
}

/** Compares the vector with each of the newest passages, as many as the setting allows. */
export async function nearestExactly(ctx: Reader, nearest: Nearest): Promise<Near[]> {
  const { model, spaces, allowed, limit } = nearest;
  const bound = ctx.config.ROOKERY_EXACT_SEARCH_PASSAGES;
  const rows = await ctx.sql<{ id: string }>`
    SELECT id FROM unnest(${spaces}::text[]) wanted, LATERAL (
      SELECT p.id FROM embeddings e JOIN passages p ON p.id = e.passage_id
      WHERE e.space = wanted AND e.model = ${model} AND ${allowed}
      ORDER BY e.passage_id DESC LIMIT ${bound}::int) newest
    ORDER BY id DESC LIMIT ${bound}::int`;

  const vector = Float32Array.from(nearest.vector);
  const scored: Near[] = [];
  const missing: string[] = [];
  for (const { id } of rows) {
    const packed = kept.get(model + id);
    if (packed) scored.push({ id, score: cosine(vector, packed) });
    else missing.push(id);
  }
  while (missing.length > 0) {
    const loaded = await ctx.sql<{ id: string; packed: Buffer }>`
      SELECT passage_id AS id, packed FROM embeddings
      WHERE passage_id = ANY(${missing.splice(0, BATCH)}::uuid[]) AND model = ${model}`;
    for (const { id, packed } of loaded)
      scored.push({ id, score: cosine(vector, keep(model + id, packed)) });
  }
  return scored.sort((a, b) => b.score - a.score).slice(0, limit);
}

function keep(key: string, bytes: Buffer): Packed {
  const values = Int8Array.from(bytes);
  const packed = { values, length: Math.sqrt(values.reduce((sum, v) => sum + v * v, 0)) };
  if ((keptBytes += values.length + 200) > MAX_KEPT_BYTES) {
    kept.clear();
    keptBytes = 0;
  }
  kept.set(key, packed);
  return packed;
}

function cosine(vector: Float32Array, { values, length }: Packed): number {
  if (values.length !== vector.length || length === 0) return 0;
  let sum = 0;
  for (let at = 0; at < values.length; at += 1) sum += (values[at] ?? 0) * (vector[at] ?? 0);
  return sum / length;
}
