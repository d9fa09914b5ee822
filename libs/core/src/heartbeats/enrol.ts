import type { SoulDefinition } from '@rookery/contracts';
import { Prisma } from '@rookery/platform/database';
import type { Tx } from '../operations/transaction.ts';
import { announceTimetable } from '../time/timetable.ts';
import { Rhythm } from './rhythm.ts';

/**
 * Gives a soul's live agents, or one of them, the heartbeat that the soul now has. A beat that is
 * due sooner stays, so saving a soul again and again starves nobody.
 */
export async function enrolAgents(
  tx: Tx,
  soulId: string,
  agentId: string | null = null,
): Promise<void> {
  const [row] = await tx.sql<{ soul: SoulDefinition }>`
    SELECT v.definition AS soul FROM souls s
    JOIN soul_versions v ON v.soul_id = s.id AND v.version = s.version WHERE s.id = ${soulId}::uuid`;
  const now = tx.platform.now().getTime();
  const rhythm = row && new Rhythm(row.soul);
  const first = rhythm?.next(now);
  if (first === undefined) {
    if (!agentId) await tx.db.heartbeat.deleteMany({ where: { agent: { soul_id: soulId } } });
    return;
  }
  // Many agents that are enrolled at once are spread over the interval, by their random ids.
  const spreadMs = agentId || rhythm?.at(now).everyMs === Infinity ? 0 : first - now;
  await tx.sql`
    INSERT INTO heartbeats (agent_id, tenant_id, next_at)
    SELECT id, tenant_id, ${new Date(first)}::timestamptz
      - get_byte(uuid_send(id), 15) / 256.0 * ${spreadMs}::float8 * interval '1 millisecond'
    FROM agents
    WHERE ${agentId ? Prisma.sql`id = ${agentId}::uuid` : Prisma.sql`soul_id = ${soulId}::uuid`}
      AND terminated_at IS NULL AND NOT one_shot AND kind = 'hosted'
    ON CONFLICT (agent_id) DO UPDATE
    SET next_at = least(heartbeats.next_at, excluded.next_at), backoff = 0, skips_left = 0`;
  announceTimetable(tx);
}
