import { Prisma, type Rows } from '@rookery/platform/database';
import { messageShape } from './shapes.ts';
import type { Reading } from './tool.ts';

export const PREVIEW_CHARS = 300;

/** Counts stop here, so that an inbox that nobody reads slows nothing down. */
const MAX_COUNTED = 1000;

type Delivered = Rows.Message &
  Pick<Rows.Delivery, 'read_at' | 'acknowledged_at'> & { delivery_id: string };

export interface InboxFilter {
  unread_only: boolean;
  limit: number;
  min_priority?: Rows.Priority;
  from?: string;
  since?: Date;
  exclude_broadcasts?: boolean;
}

const LIVE = Prisma.sql`(d.expires_at IS NULL OR d.expires_at > now())`;

export function isUnreadBy(agentId: string): Prisma.Sql {
  return Prisma.sql`d.agent_id = ${agentId}::uuid AND d.read_at IS NULL AND ${LIVE}`;
}

/** Unread mail comes by priority, and then the newest first. Reading the inbox marks nothing. */
export function inboxOf({ sql, principal }: Reading, filter: InboxFilter): Promise<Delivered[]> {
  const { unread_only, limit, min_priority, from, since, exclude_broadcasts } = filter;
  const conditions = [
    unread_only
      ? isUnreadBy(principal.id)
      : Prisma.sql`d.agent_id = ${principal.id}::uuid AND ${LIVE}`,
    min_priority && Prisma.sql`d.priority <= ${min_priority}::priority`,
    from && Prisma.sql`m.from = ${from}`,
    since && Prisma.sql`d.delivered_at >= ${since}`,
    exclude_broadcasts && Prisma.sql`m.to <> '*'`,
  ].filter((condition) => !!condition);
  return sql<Delivered>`
    SELECT m.*, d.id AS delivery_id, d.read_at, d.acknowledged_at
    FROM deliveries d JOIN messages m ON m.id = d.message_id
    WHERE ${Prisma.join(conditions, ' AND ')}
    ORDER BY ${Prisma.raw(unread_only ? 'd.priority,' : '')} d.delivered_at DESC LIMIT ${limit}::int`;
}

export function deliveredShape(ctx: Reading, message: Delivered, chars: number): object {
  const { delivery_id, read_at, acknowledged_at } = message;
  const delivery_state = acknowledged_at ? 'acknowledged' : read_at ? 'surfaced' : 'queued';
  return { ...messageShape(ctx, message, chars), delivery_id, delivery_state };
}

export async function countUnread({ sql, principal }: Reading): Promise<number> {
  const [row] = await sql<{ unread: number }>`
    SELECT count(*)::int AS unread
    FROM (SELECT FROM deliveries d WHERE ${isUnreadBy(principal.id)} LIMIT ${MAX_COUNTED}::int) counted`;
  return row?.unread ?? 0;
}

/** The caller's open conversations, the liveliest first. */
export function conversationsOf({ sql, principal }: Reading, limit: number): Promise<object[]> {
  return sql`
    SELECT c.id, c.title, c.created_by, c.created_at, c.last_message_at, unread.n AS unread, unread.n AS unread_count,
           (SELECT count(*) FROM conversation_members WHERE conversation_id = c.id)::int AS member_count
    FROM (
      SELECT c.*, latest.at AS last_message_at
      FROM conversation_members own JOIN conversations c ON c.id = own.conversation_id
      CROSS JOIN LATERAL (SELECT max(created_at) AS at FROM messages WHERE conversation_id = c.id) latest
      WHERE own.agent_id = ${principal.id}::uuid AND c.archived_at IS NULL
      ORDER BY coalesce(latest.at, c.created_at) DESC LIMIT ${limit}::int) c
    CROSS JOIN LATERAL (
      SELECT count(*)::int AS n FROM (
        SELECT FROM deliveries d WHERE ${isUnreadBy(principal.id)} AND d.conversation_id = c.id LIMIT 100) counted) unread
    ORDER BY coalesce(c.last_message_at, c.created_at) DESC`;
}
