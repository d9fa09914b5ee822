import type { Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { leaveNotice } from '../mail/notices.ts';
import { NO_TENANT, transact, type Tx } from '../operations/transaction.ts';
import { catchUpAt, OVERDUE_MS } from '../time/catch-up.ts';
import { IS_PAUSED } from '../turns/runnable.ts';
import { PRIORITY, wake } from '../turns/wake.ts';
import { nextRun, runsAfter } from './timing.ts';

const BATCH = 50;

/** Counting a cron expression's missed runs takes one step each, so the count stops here. */
const MAX_COUNTED = 500;

type Due = Rows.Schedule & { occupied: boolean };

/** Wakes the agents of every schedule that is due. Any number of schedulers may do so at once. */
export async function fireSchedules(platform: Platform): Promise<void> {
  while ((await transact(platform, NO_TENANT, fireBatch)) === BATCH);
}

async function fireBatch(tx: Tx): Promise<number> {
  const now = tx.platform.now();
  const due = await tx.sql<Due>`
    SELECT s.*, ${IS_PAUSED} OR EXISTS (
      SELECT FROM turns WHERE id = s.last_turn_id AND ended_at IS NULL) OR EXISTS (
      SELECT FROM deliveries WHERE message_id = s.last_message_id AND read_at IS NULL) AS occupied
    FROM schedules s JOIN agents a ON a.id = s.agent_id
    WHERE s.next_at <= ${now} ORDER BY s.next_at LIMIT ${BATCH}::int FOR UPDATE OF s SKIP LOCKED`;

  const longAgo = new Date(now.getTime() - OVERDUE_MS);
  const overdue = due.some(({ next_at }) => next_at && next_at < longAgo)
    ? await tx.db.schedule.count({ where: { next_at: { lt: longAgo } } })
    : 0;
  for (const schedule of due) {
    const data = await handle(tx.inTenant(schedule.tenant_id), schedule, now.getTime(), overdue);
    await tx.db.schedule.update({ where: { id: schedule.id }, data });
  }
  return due.length;
}

async function handle(
  tx: Tx,
  schedule: Due,
  now: number,
  overdue: number,
): Promise<Partial<Rows.Schedule>> {
  const dueAt = schedule.next_at?.getTime() ?? now;
  const next = nextRun(schedule, now);
  const missed = Math.min(schedule.missed + runsBetween(schedule, dueAt, now), 2 ** 30);
  if (now - dueAt > OVERDUE_MS) {
    return {
      missed,
      next_at: new Date(Math.min(catchUpAt(schedule.id, overdue, now), next ?? Infinity)),
    };
  }

  const next_at = next === undefined ? null : new Date(next);
  // Runs must not pile up. One that will not come again is kept for when the agent can take it.
  if (schedule.occupied && next_at) return { next_at, missed: missed + 1 };

  const run = await runSchedule(tx, { ...schedule, missed });
  return run ? { next_at, missed, ...run } : { next_at: null, enabled: false };
}

/** Returns what the schedule must note of the run, or undefined if its agent is terminated. */
export async function runSchedule(
  tx: Tx,
  { id, name, text, thread_id, missed }: Rows.Schedule,
): Promise<Partial<Rows.Schedule> | undefined> {
  const input = {
    cause: 'schedule',
    note: `Your schedule "${name}" is due. It says:`,
    text,
    priority: PRIORITY.background,
    details: { schedule_id: id, missed_in_all: missed },
  } as const;
  const last_run_at = tx.platform.now();
  const turn = await wake(tx, thread_id, input);
  if (turn) return { last_run_at, last_turn_id: turn.id };
  const notice = await leaveNotice(tx, thread_id, input);
  return notice && { last_run_at, last_message_id: notice.id };
}

function runsBetween(schedule: Due, after: number, until: number): number {
  if (schedule.every_seconds === null) return runsAfter(schedule, after, MAX_COUNTED, until).length;
  const first = nextRun(schedule, after) ?? Infinity;
  return Math.max(0, Math.floor((until - first) / (schedule.every_seconds * 1000)) + 1);
}
