import type { Config, Platform } from '@rookery/platform';
import { Prisma } from '@rookery/platform/database';

const DAY_MS = 86_400_000;

interface Rule {
  table: string;
  setting: Extract<keyof Config, `ROOKERY_KEEP_${string}_DAYS`>;
  /** The column that a row's age is counted from. */
  since: string;
  where?: Prisma.Sql;
}

// These hold for every row. They let Postgres use an index that does not start with the time.
const ANY_TENANT = Prisma.sql`tenant_id = ANY(ARRAY(SELECT id FROM tenants))`;
const ANY_SOUL = Prisma.sql`soul_id = ANY(ARRAY(SELECT id FROM souls))`;

const EVENTS = 'ROOKERY_KEEP_EVENTS_DAYS';
const TRASH = 'ROOKERY_KEEP_TRASH_DAYS';
const LOGS = 'ROOKERY_KEEP_LOGS_DAYS';

const RULES: Rule[] = [
  // A stream notices a pruned event by its missing place, so an event must have had one.
  { table: 'events', setting: EVENTS, since: 'created_at', where: Prisma.sql`seq IS NOT NULL` },
  {
    table: 'chat_inputs',
    setting: EVENTS,
    since: 'created_at',
    where: Prisma.sql`handled_at IS NOT NULL`,
  },
  {
    table: 'chat_outputs',
    setting: EVENTS,
    since: 'created_at',
    where: Prisma.sql`${ANY_TENANT} AND status <> 'queued' AND buttons = '[]'`,
  },
  { table: 'trash_items', setting: TRASH, since: 'created_at', where: ANY_TENANT },
  { table: 'bulletin_posts', setting: TRASH, since: 'expires_at' },
  { table: 'audit_entries', setting: LOGS, since: 'created_at', where: ANY_TENANT },
  { table: 'coding_runs', setting: LOGS, since: 'created_at', where: ANY_TENANT },
  { table: 'memories', setting: LOGS, since: 'archived_at' },
  { table: 'goal_evaluations', setting: LOGS, since: 'created_at', where: ANY_SOUL },
  {
    table: 'model_calls',
    setting: LOGS,
    since: 'created_at',
    // A budget gets a reservation back only through its row.
    where: Prisma.sql`${ANY_TENANT} AND status <> 'reserved'`,
  },
  {
    table: 'turns',
    setting: LOGS,
    since: 'ended_at',
    where: Prisma.sql`cause IN ('heartbeat', 'schedule')`,
  },
];

/**
 * Deletes what is older than its setting allows. Each batch commits by itself and skips rows that
 * another scheduler holds. What is left after `maxBatches` of a table waits for the next run.
 */
export async function pruneOldRecords(
  platform: Platform,
  { batchRows = 1000, maxBatches = 50 } = {},
): Promise<void> {
  for (const rule of RULES) {
    const days = platform.config[rule.setting];
    if (days === 0) continue;
    const before = new Date(platform.now().getTime() - days * DAY_MS);
    for (let batch = 0; batch < maxBatches; batch += 1) {
      if ((await deleteBatch(platform, rule, before, batchRows)) < batchRows) break;
    }
  }
}

async function deleteBatch(
  { database }: Platform,
  { table, since, where = Prisma.sql`true` }: Rule,
  before: Date,
  rows: number,
): Promise<number> {
  const deleted = await database.sql`
    DELETE FROM ${Prisma.raw(table)} WHERE id = ANY(ARRAY(
      SELECT id FROM ${Prisma.raw(table)} WHERE ${Prisma.raw(since)} < ${before} AND ${where}
      LIMIT ${rows}::int FOR UPDATE SKIP LOCKED
    )) RETURNING 1`;
  return deleted.length;
}
