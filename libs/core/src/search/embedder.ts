import { messageOf } from '@rookery/contracts';
import { ModelError } from '@rookery/llm';
import type { Platform } from '@rookery/platform';
import { v7 as uuidv7 } from 'uuid';
import { NO_TENANT, reader, type Reader } from '../operations/transaction.ts';
import { embed } from './embed.ts';
import { pack } from './exact-search.ts';
import { spaceOf, type Kind } from './lexemes.ts';
import { BUILT_IN } from './passages.ts';
import { ensureVectorIndex } from './pgvector.ts';

interface Waiting {
  id: string;
  tenant_id: string;
  kind: Kind;
  holder: string;
  text: string;
}

const BATCH = 64;
const TIMEOUT_MS = 60_000;
/** Ids hold their time. A passage may commit this long after it got its id. */
const LATE_MS = 130_000;
const FULL_PASS_MS = 600_000;
const REST_MS = 60_000;

/** Gives each passage its embedding, soon after it was written. No write waits for a model. */
export class Embedder {
  private readonly platform: Platform;
  private readonly model: string;
  /** Until when each tenant is left alone after a failure. */
  private readonly resting = new Map<string, number>();
  private readonly indexed = new Set<number>();
  private fullPassAt = 0;

  constructor(platform: Platform, model: string) {
    this.platform = platform;
    this.model = model;
  }

  /** Returns when nothing is left that can be done now. One process at a time may call it. */
  async catchUp(signal: AbortSignal): Promise<void> {
    const now = Date.now();
    const rested = [...this.resting].filter(([, until]) => until <= now);
    for (const [tenant] of rested) this.resting.delete(tenant);
    const isFull = now >= this.fullPassAt || rested.length > 0;
    if (isFull) await this.lookForIndex();

    let after = isFull ? NO_TENANT : uuidv7({ msecs: now - LATE_MS });
    while (!signal.aborted) {
      const waiting = await this.waiting(after);
      for (const [tenant, own] of Map.groupBy(waiting, ({ tenant_id }) => tenant_id)) {
        await this.store(reader(this.platform, tenant), own).catch((error: unknown) => {
          this.resting.set(tenant, Date.now() + REST_MS);
          this.platform.log.warn({ tenant }, `New text is not embedded yet. ${messageOf(error)}`);
        });
      }
      after = waiting[BATCH - 1]?.id ?? '';
      if (!after) break;
    }
    if (isFull && !signal.aborted) this.fullPassAt = now + FULL_PASS_MS;
  }

  private waiting(after: string): Promise<Waiting[]> {
    return this.platform.database.sql<Waiting>`
      SELECT p.id, p.tenant_id, p.kind, p.heading || E'\n' || p.text AS text,
             CASE WHEN p.builtin THEN ${BUILT_IN} ELSE coalesce(p.project_id, p.tenant_id)::text END AS holder
      FROM passages p
      WHERE p.id > ${after}::uuid AND p.tenant_id <> ALL(${[...this.resting.keys()]}::uuid[])
        AND p.tenant_id NOT IN (SELECT id FROM tenants WHERE paused)
        AND NOT EXISTS (SELECT FROM embeddings e WHERE e.passage_id = p.id AND e.model = ${this.model})
      ORDER BY p.id LIMIT ${BATCH}::int`;
  }

  private async store(ctx: Reader, passages: Waiting[]): Promise<void> {
    const vectors = await this.embedAll(
      ctx,
      passages.map(({ text }) => text),
    );
    const rows = passages.map(({ id, kind, holder }, index) => {
      const vector = vectors[index] ?? [];
      const packed = `\\x${pack(vector).toString('hex')}`;
      return { passage_id: id, space: spaceOf(kind, holder), vector, packed };
    });
    await ctx.sql`
      INSERT INTO embeddings (passage_id, tenant_id, model, space, vector, packed)
      SELECT p.id, p.tenant_id, ${this.model}, e.space, e.vector, e.packed
      FROM json_populate_recordset(NULL::embeddings, ${JSON.stringify(rows)}::json) e
      JOIN passages p ON p.id = e.passage_id FOR KEY SHARE OF p SKIP LOCKED
      ON CONFLICT (passage_id) DO UPDATE
      SET model = excluded.model, vector = excluded.vector, packed = excluded.packed`;
    await this.index(vectors.find((vector) => vector.length > 0)?.length);
  }

  /** A text that the model refuses gets an empty vector, and holds up no other. */
  private async embedAll(ctx: Reader, texts: string[], works = false): Promise<number[][]> {
    const options = { timeoutMs: TIMEOUT_MS };
    try {
      return await embed(ctx, this.model, texts, options);
    } catch (error) {
      const refused = error instanceof ModelError && ['too_long', 'lasting'].includes(error.kind);
      if (!refused) throw error;
      // This throws if it is the setting that is wrong, and not a text.
      if (!works) await embed(ctx, this.model, ['hello'], options);
      if (texts.length === 1) return [[]];
      const half = Math.ceil(texts.length / 2);
      return [
        ...(await this.embedAll(ctx, texts.slice(0, half), true)),
        ...(await this.embedAll(ctx, texts.slice(half), true)),
      ];
    }
  }

  /** pgvector may have been installed since, or the database restored. */
  private async lookForIndex(): Promise<void> {
    this.indexed.clear();
    const [any] = await this.platform.database.sql<{ dimensions: number }>`
      SELECT length(packed) AS dimensions FROM embeddings
      WHERE model = ${this.model} AND length(packed) > 0 LIMIT 1`;
    await this.index(any?.dimensions);
  }

  private async index(dimensions: number | undefined): Promise<void> {
    if (!dimensions || this.indexed.has(dimensions)) return;
    await ensureVectorIndex(this.platform, dimensions);
    this.indexed.add(dimensions);
  }
}
