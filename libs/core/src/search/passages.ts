import { hash } from 'node:crypto';
import { Prisma } from '@rookery/platform/database';
import { v7 as uuidv7 } from 'uuid';
import type { Reader } from '../operations/transaction.ts';
import { spaceOf, vectorOf, type Kind } from './lexemes.ts';
import type { Piece } from './split.ts';

/** Something that a search can find, and who may find it. */
export interface Source {
  kind: Kind;
  id: string;
  project_id: string | null;
  agent_id?: string | null;
  owner_id?: string | null;
  builtin?: boolean;
  tags?: string[];
  /** More words that name it, such as its aliases. Like tags, they count as its first heading. */
  names?: string[];
  pieces: Iterable<Piece>;
}

export const BUILT_IN = 'builtin';

const BATCH = 200;
const MAX_NAMES_CHARS = 2000;

function* draftsOf(tenantId: string, source: Source): Generator<{ digest: string; row(): object }> {
  const { kind, project_id, agent_id, owner_id, builtin = false, tags = [], names = [] } = source;
  const space = spaceOf(kind, builtin ? BUILT_IN : (project_id ?? tenantId));
  let more = [...names, ...tags].join(' ').slice(0, MAX_NAMES_CHARS);
  for (const { heading, text } of source.pieces) {
    const named = `${heading} ${more}`;
    const digest = hash('sha1', JSON.stringify([source.id, named, text, tags]), 'base64');
    const row = (): object => ({
      ...{ id: uuidv7(), tenant_id: tenantId, project_id, agent_id, owner_id, builtin, kind },
      ...{ [`${kind}_id`]: source.id, tags, heading, text, digest },
      ...vectorOf({ space, agent: agent_id ?? undefined }, named, text),
    });
    yield { digest, row };
    more = '';
  }
}

function insert(rows: object[]): Prisma.Sql {
  return Prisma.sql`
    INSERT INTO passages SELECT * FROM json_populate_recordset(NULL::passages, ${JSON.stringify(rows)}::json)`;
}

/** For a new source that is small: a part of the statement that stores it. */
export function insertPassages(tenantId: string, source: Source): Prisma.Sql {
  return insert([...draftsOf(tenantId, source)].map((draft) => draft.row()));
}

/** Indexes sources of one kind as they are now. The caller holds their rows' locks. */
export async function indexSources(tx: Reader, sources: Source[]): Promise<void> {
  if (!sources[0]) return;
  const stored = await tx.sql<{ id: string; digest: string }>`
    SELECT id, digest FROM passages
    WHERE ${Prisma.raw(`${sources[0].kind}_id`)} = ANY(${sources.map(({ id }) => id)}::uuid[])`;
  const known = new Set(stored.map(({ digest }) => digest));
  const wanted = new Set<string>();
  const rows: object[] = [];
  for (const source of sources) {
    for (const draft of draftsOf(tx.tenantId, source)) {
      if (!known.has(draft.digest) && !wanted.has(draft.digest)) rows.push(draft.row());
      wanted.add(draft.digest);
      if (rows.length >= BATCH) await tx.sql`${insert(rows.splice(0))}`;
    }
  }
  if (rows.length > 0) await tx.sql`${insert(rows)}`;
  const gone = stored.filter(({ digest }) => !wanted.has(digest)).map(({ id }) => id);
  if (gone.length > 0) await tx.sql`DELETE FROM passages WHERE id = ANY(${gone}::uuid[])`;
}
