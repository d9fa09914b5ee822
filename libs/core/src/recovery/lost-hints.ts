import { gatesDue, tasksReady } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { Prisma } from '@rookery/platform/database';
import { gatesLock } from '../tasks/gates.ts';
import { projectsWithDueTasks } from '../tasks/ready-tasks.ts';
import {
  AGEING_SECONDS,
  IS_NEXT,
  MOST_DUE_FIRST,
  tenantHasRoom,
  TURNS_WITH_AGENTS,
} from '../turns/runnable.ts';
import { PRIORITY } from '../turns/wake.ts';

const CLASS_STEP = PRIORITY.work - PRIORITY.person;

interface WaitingTurn {
  id: string;
  thread_id: string;
  epoch: number;
  priority: number;
  seconds: number;
}

/** Queues turns that could run and do not: their job was lost, or waits behind more urgent ones. */
export async function requeueTurns(platform: Platform, olderThanSeconds = 1): Promise<void> {
  const turns = await platform.database.sql<WaitingTurn>`
    SELECT u.id, u.thread_id, h.epoch, u.priority,
           extract(epoch FROM now() - u.queued_at)::float8 AS seconds
    FROM ${TURNS_WITH_AGENTS} JOIN threads h ON h.id = u.thread_id
    WHERE ${IS_NEXT} AND u.queued_at < now() - make_interval(secs => ${olderThanSeconds})
      AND (NOT u.held_back OR ${tenantHasRoom(Prisma.sql`u.tenant_id`, platform)})
    ORDER BY ${MOST_DUE_FIRST} LIMIT 500`;

  for (const turn of turns) {
    // Ageing goes by whole classes, so that a long wait adds few jobs.
    const gained = CLASS_STEP * Math.floor(turn.seconds / (CLASS_STEP * AGEING_SECONDS));
    const priority = Math.max(PRIORITY.person, turn.priority - gained);
    const key = `${turn.id}-${turn.epoch}-${priority}`;
    platform.queue.add({ threadId: turn.thread_id, priority, key });
  }
}

export async function redispatchTasks(platform: Platform): Promise<void> {
  for (const project of await projectsWithDueTasks(platform))
    platform.bus.publish(tasksReady, project);
}

/** Gates and merges that no dispatcher runs, and that wait for no person or reviewer. */
export async function restartGates({ database, locks, bus }: Platform): Promise<void> {
  const gating = await database.sql<{ id: string }>`
    SELECT s.id FROM submissions s
    WHERE s.status IN ('gating', 'merging') AND s.decided_at IS NULL AND NOT EXISTS (
      SELECT FROM requests r
      WHERE r.task_id = s.task_id AND r.turn_id IS NULL AND r.decided_at IS NULL)
      AND NOT EXISTS (SELECT FROM turns WHERE id = s.review_turn_id AND ended_at IS NULL)`;
  const held = await locks.areHeld(gating.map(({ id }) => gatesLock(id)));
  for (const [index, { id }] of gating.entries()) {
    if (!held[index]) bus.publish(gatesDue, { submission_id: id });
  }
}
