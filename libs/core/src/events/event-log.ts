import type { EventType } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';

export interface StoredEvent {
  seq: number;
  type: EventType;
  project_id: string | null;
  owner_id: string | null;
  data: Record<string, unknown>;
  created_at: Date;
}

const EVENT_BATCH = 500;

/**
 * Gives a tenant's committed events their places, and returns the last place given. Ids commit out
 * of order, so a reader that went by id would skip a slow writer's event for good. Places are given
 * under one lock, after the commit, so none appears behind a reader.
 */
export function numberEvents({ database }: Platform, tenantId: string): Promise<number> {
  return database.transaction(async ({ sql }) => {
    // The lock has a statement of its own, so that the next sees all that came before it.
    await sql`SELECT FROM event_counters WHERE tenant_id = ${tenantId}::uuid FOR UPDATE`;
    const [counter] = await sql<{ last_seq: number }>`
      WITH numbered AS (
        UPDATE events e SET seq = c.last_seq + fresh.place
        FROM event_counters c, (
          SELECT id, row_number() OVER (ORDER BY id) AS place
          FROM events WHERE tenant_id = ${tenantId}::uuid AND seq IS NULL
        ) fresh
        WHERE e.id = fresh.id AND c.tenant_id = ${tenantId}::uuid
        RETURNING e.seq
      ), advanced AS (
        UPDATE event_counters SET last_seq = (SELECT max(seq) FROM numbered)
        WHERE tenant_id = ${tenantId}::uuid AND EXISTS (SELECT FROM numbered)
      )
      SELECT coalesce((SELECT max(seq) FROM numbered), last_seq)::float8 AS last_seq
      FROM event_counters WHERE tenant_id = ${tenantId}::uuid`;
    return counter?.last_seq ?? 0;
  });
}

export function readEvents(
  { database }: Platform,
  tenantId: string,
  after: number,
): Promise<StoredEvent[]> {
  return database.sql<StoredEvent>`
    SELECT e.seq::float8, type, project_id, owner_id, data, created_at
    FROM events e WHERE tenant_id = ${tenantId}::uuid AND e.seq > ${after}::bigint
    ORDER BY e.seq LIMIT ${EVENT_BATCH}::int`;
}

/** Readers number events as they need them. This keeps the first reader's backlog short. */
export async function numberAllEvents(platform: Platform): Promise<void> {
  const tenants = await platform.database.sql<{ tenant_id: string }>`
    SELECT DISTINCT tenant_id FROM events WHERE seq IS NULL`;
  for (const { tenant_id } of tenants) await numberEvents(platform, tenant_id);
}
