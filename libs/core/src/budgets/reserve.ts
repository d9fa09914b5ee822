import type { Platform } from '@rookery/platform';
import { v7 as uuidv7 } from 'uuid';
import type { ClaimedTurn } from '../turns/claim.ts';
import type { Amount } from './budgets.ts';
import { post, type Admission, type Payer, type Reservation, type Settlement } from './ledger.ts';
import { serveWaiters } from './waiters.ts';

/** Lets one model call go ahead if nothing stands against it, and reserves its worst case. */
export function reserve(
  platform: Platform,
  { id: turn_id, tenant_id, project_id, agent_id, thread_id, task_ids, epoch }: ClaimedTurn,
  { model, need, holdKeys }: { model: string; need: Amount; holdKeys: string[] },
): Promise<Admission> {
  const call = {
    id: uuidv7(),
    tenant_id,
    project_id,
    agent_id,
    task_ids,
    thread_id,
    turn_id,
    epoch,
    purpose: 'turn',
    model,
  };
  return admit(platform, { call, need, holdKeys });
}

export async function admit(platform: Platform, reservation: Reservation): Promise<Admission> {
  const batch = nextBatch(platform, reservation.call.tenant_id);
  const place = batch.reservations.push(reservation) - 1;
  const admission = (await batch.posted)[place];
  if (!admission) throw new Error('A reservation got no answer.');
  return admission;
}

/** Replaces a reservation by what the call cost, once. */
export async function settle(platform: Platform, settlement: Settlement): Promise<void> {
  const batch = nextBatch(platform, settlement.call.tenant_id);
  batch.settlements.push(settlement);
  await batch.posted;
}

/**
 * A call whose turn has changed hands will never be seen to end, and may have cost its worst. The
 * same goes for one outside a turn that has outlived every time-out.
 */
export async function chargeLostCalls(platform: Platform): Promise<void> {
  const lost = await platform.database.sql<Payer & { id: string }>`
    SELECT c.id, c.tenant_id, c.project_id, c.agent_id, c.task_ids
    FROM model_calls c LEFT JOIN threads h ON h.id = c.thread_id
    WHERE c.status = 'reserved' AND coalesce(c.epoch < h.epoch, c.created_at < now() - interval '10 minutes')`;
  await Promise.all(lost.map((call) => settle(platform, { call, status: 'lost' })));
}

interface Batch {
  reservations: Reservation[];
  settlements: Settlement[];
  open: boolean;
  posted: Promise<Admission[]>;
}

/** Each tenant's newest batch. */
const batches = new Map<string, Batch>();

/**
 * All of a tenant's calls lock the same budget. Those that come while one batch is being posted
 * leave together in the next, so they share a lock and a commit instead of queueing for each.
 */
function nextBatch(platform: Platform, tenantId: string): Batch {
  const last = batches.get(tenantId);
  if (last?.open) return last;

  async function postAfterLast(): Promise<Admission[]> {
    await last?.posted.catch(() => {});
    batch.open = false;
    try {
      const { admissions, awaited } = await post(platform, batch.settlements, batch.reservations);
      for (const budget of awaited) {
        serveWaiters(platform, budget).catch((err: unknown) =>
          platform.log.warn({ err }, 'Turns that wait for a budget are left to the sweep'),
        );
      }
      return admissions;
    } finally {
      if (batches.get(tenantId) === batch) batches.delete(tenantId);
    }
  }
  const batch: Batch = { reservations: [], settlements: [], open: true, posted: postAfterLast() };
  batches.set(tenantId, batch);
  return batch;
}
