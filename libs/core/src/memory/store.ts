import { isDeepStrictEqual } from 'node:util';
import { RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { v7 as uuidv7 } from 'uuid';
import { lockName } from '../operations/lock-name.ts';
import type { Command } from '../operations/operation.ts';
import type { Reader } from '../operations/transaction.ts';
import { insertPassages } from '../search/passages.ts';
import { textOfValue, textPieces } from '../search/split.ts';
import type { Place } from './place.ts';

export type Content = { value: unknown } & Partial<
  Pick<Rows.Memory, 'tags' | 'confidence' | 'layer'>
>;

/** The values in force at one place, oldest first. More than one is a conflict. */
export type Rivals = Rows.Memory[];

/** Leaves room for what a tool says about the value. */
const ENVELOPE_BYTES = 600;

/** For each list of places, the values at the first of them that has any. */
export async function lookUp(ctx: Reader, cascades: Place[][]): Promise<Rivals[]> {
  const slots = cascades.flat().map(({ slot }) => slot);
  const rows = await ctx.sql<Rows.Memory>`
    SELECT * FROM memories WHERE slot = ANY(${slots}::uuid[]) AND archived_at IS NULL ORDER BY version`;
  const bySlot = Map.groupBy(rows, ({ slot }) => slot);
  return cascades.map((places) => places.map(({ slot }) => bySlot.get(slot)).find(Boolean) ?? []);
}

/**
 * An agent's value replaces its own earlier one. Another author's stays beside it, as a conflict,
 * unless the two are the same. A person's value replaces all.
 */
export async function remember(
  ctx: Command,
  place: Place,
  content: Content,
): Promise<{ memory: Rows.Memory; rivals: Rivals }> {
  const first = await addVersion(ctx, place, content, undefined, true);
  if (first) return { memory: first, rivals: [] };

  const live = await lockPlace(ctx, place);
  const decides = ctx.principal.kind === 'person' || place.scope === 'agent';
  const replaced = live.filter(({ author_id }) => decides || author_id === ctx.principal.id);
  // A person who repeats an agent's value makes it their own, which no agent can take away.
  const adopts =
    ctx.principal.kind === 'person' && live.some((row) => row.author_kind !== 'person');
  const memory = await put(ctx, place, content, live, replaced, adopts);
  const rivals = (await reflag(ctx, place)).filter(({ id }) => id !== memory.id);
  return { memory: { ...memory, conflict_with: rivals.at(-1)?.id ?? null }, rivals };
}

/** Ends a conflict, with one of its values or with a new one. */
export async function resolve(ctx: Command, place: Place, value: unknown): Promise<Rows.Memory> {
  const live = await lockPlace(ctx, place);
  if (live.length < 2) {
    throw new RookeryError('conflict', `"${place.key}" has no conflict, or it has been resolved.`);
  }
  // A model often gives the JSON text of a value that is no text.
  const chosen = live.find((row) => same(row.value, value) || JSON.stringify(row.value) === value);
  if (
    !chosen &&
    ctx.principal.kind === 'agent' &&
    ctx.principal.thread.owner_id !== place.owner_id
  ) {
    throw new RookeryError(
      'forbidden',
      'In a private chat you can only choose one of the values, since everyone will recall it.',
    );
  }
  const adopts = ctx.principal.kind === 'person' && chosen?.author_kind !== 'person';
  const content = { value: chosen ? chosen.value : value };
  const memory = await put(ctx, place, content, live, live, adopts);
  await reflag(ctx, place);
  return { ...memory, conflict_with: null };
}

/** Archives the values that `which` picks, and returns them. */
export async function forget(
  ctx: Command,
  place: Place,
  which: (row: Rows.Memory) => boolean = () => true,
  as: 'deleted' | 'shared' = 'deleted',
): Promise<Rows.Memory[]> {
  const rows = (await lockPlace(ctx, place)).filter(which);
  await archive(ctx, rows, as);
  await reflag(ctx, place);
  return rows;
}

function same(a: unknown, b: unknown): boolean {
  return isDeepStrictEqual(a, b);
}

async function lockPlace(ctx: Command, place: Place): Promise<Rivals> {
  await lockName(ctx, place.slot);
  const [live = []] = await lookUp(ctx, [[place]]);
  return live;
}

/** Returns the row that holds the value afterwards. A repeat adds no version, unless `anew`. */
async function put(
  ctx: Command,
  place: Place,
  content: Content,
  live: Rivals,
  replaced: Rivals,
  anew = false,
): Promise<Rows.Memory> {
  const equal = live.find(({ value }) => same(value, content.value));
  const { tags, confidence, layer } = content;
  const addsNothing =
    equal && same(equal, { ...equal, ...JSON.parse(JSON.stringify({ tags, confidence, layer })) });
  const kept = !anew && equal && (addsNothing || !replaced.includes(equal)) ? equal : undefined;
  const ended = replaced.filter((row) => row !== kept);
  const [own, others] = [true, false].map((isOwn) =>
    ended.filter(({ author_id }) => (author_id === ctx.principal.id || live.length < 2) === isOwn),
  );
  await archive(ctx, own ?? [], 'replaced');
  await archive(ctx, others ?? [], 'overruled');
  const memory = kept ?? (await addVersion(ctx, place, content, equal ?? ended.at(-1), false));
  if (!memory) throw new Error(`Two versions of the memory ${place.slot} were written at once.`);
  return memory;
}

async function archive(ctx: Command, rows: Rows.Memory[], as: string): Promise<void> {
  const { principal } = ctx;
  const stated = rows.find((row) => row.author_kind === 'person' && row.scope !== 'agent');
  if (stated && principal.kind !== 'person') {
    throw new RookeryError(
      'forbidden',
      `${stated.author}, a person, wrote a value of "${stated.key}". Only a person can take it away.`,
    );
  }
  if (!rows[0]) return;
  const ids = rows.map(({ id }) => id);
  await ctx.sql`
    WITH unindexed AS (DELETE FROM passages WHERE memory_id = ANY(${ids}::uuid[]))
    UPDATE memories SET archived_at = now(), archived_by = ${principal.name}, archived_as = ${as},
                        conflict_with = NULL
    WHERE id = ANY(${ids}::uuid[])`;
  announce(ctx, rows[0]);
}

/** With `ifFirst` it needs no lock: of two first versions, the unique index lets one in. */
async function addVersion(
  ctx: Command,
  place: Place,
  { value, ...given }: Content,
  earlier: Rows.Memory | undefined,
  ifFirst: boolean,
): Promise<Rows.Memory | undefined> {
  const { principal, config } = ctx;
  const tags = given.tags ?? earlier?.tags ?? [];
  const max = config.ROOKERY_MAX_TOOL_OUTPUT_BYTES - ENVELOPE_BYTES;
  if (Buffer.byteLength(JSON.stringify([place.key, place.namespace, tags, value])) > max) {
    throw new RookeryError(
      'too_large',
      `value: a memory holds at most ${max} bytes (ROOKERY_MAX_TOOL_OUTPUT_BYTES). Split it, or keep it in a file.`,
    );
  }
  const isAgent = principal.kind === 'agent';
  const id = uuidv7();
  const title = place.namespace === 'default' ? place.key : `${place.namespace} ${place.key}`;
  const pieces = textPieces(title, textOfValue(value));
  const [memory] = await ctx.sql<Rows.Memory>`
    WITH added AS (
      INSERT INTO memories (id, tenant_id, scope, project_id, agent_id, owner_id, namespace, key, slot,
                            version, value, tags, confidence, layer, supersedes,
                            author_kind, author_id, author, turn_id, task_id)
      SELECT ${id}::uuid, ${ctx.tenantId}::uuid, ${place.scope}::memory_scope, ${place.project_id}::uuid,
             ${place.agent_id}::uuid, ${place.owner_id}::uuid, ${place.namespace}, ${place.key},
             ${place.slot}::uuid, coalesce(max(version), 0) + 1, ${JSON.stringify(value)}::json,
             ${tags}::text[], ${given.confidence ?? earlier?.confidence ?? 'stated'},
             ${given.layer ?? earlier?.layer ?? 'behavior'}, ${earlier?.id ?? null}::uuid,
             ${principal.kind === 'person' ? 'person' : 'agent'}, ${principal.id}::uuid, ${principal.name},
             ${isAgent ? principal.turn.id : null}::uuid, ${isAgent ? principal.thread.task_id : null}::uuid
      FROM memories WHERE slot = ${place.slot}::uuid HAVING count(*) = 0 OR NOT ${ifFirst}
      ON CONFLICT (slot, version) DO NOTHING
      RETURNING *
    ), indexed AS (
      ${insertPassages(ctx.tenantId, { ...place, kind: 'memory', id, tags, pieces })}
      WHERE EXISTS (SELECT FROM added)
    )
    SELECT * FROM added`;
  if (memory) announce(ctx, memory);
  return memory;
}

/** Points each value in force at its newest rival, and returns them all. */
async function reflag(ctx: Command, place: Place): Promise<Rivals> {
  if (place.scope === 'agent') return [];
  const live = await ctx.sql<Rows.Memory>`
    UPDATE memories m SET conflict_with = (
      SELECT id FROM memories WHERE slot = m.slot AND archived_at IS NULL AND id <> m.id
      ORDER BY version DESC LIMIT 1)
    WHERE slot = ${place.slot}::uuid AND archived_at IS NULL RETURNING *`;
  return live.sort((a, b) => a.version - b.version);
}

/** What an agent notes for itself is no news: the end of its turn already is. */
function announce(ctx: Command, memory: Rows.Memory): void {
  if (memory.scope === 'agent' && ctx.principal.kind === 'agent') return;
  ctx.emit('list_changed', memory, { list: 'memories' });
}
