import type { Platform } from '@rookery/platform';
import { reviewWaiters } from '../budgets/waiters.ts';
import type { Tx } from '../operations/transaction.ts';
import { tellOfProvider } from '../providers/holds.ts';
import type { Wait } from '../tools/run-tool.ts';
import { askToRun, type Approval } from '../requests/tool-approvals.ts';
import type { ClaimedTurn } from './claim.ts';
import type { ModelWait } from './must-wait.ts';
import { releaseTurn } from './release.ts';

/** Parks a turn until a person or a delegate has answered. It then holds no worker, lock or slot. */
export async function parkTurn(tx: Tx, turn: ClaimedTurn, waits: Wait[]): Promise<void> {
  // Answers take the same lock, so each is either seen here or finds the turn parked.
  await tx.lockProject(turn.project_id);
  const awaited = waits.find((wait) => 'task_id' in wait);
  if (awaited) return parkForTask(tx, turn, awaited.task_id);
  return parkForApprovals(
    tx,
    turn,
    waits.filter((wait) => 'call_id' in wait),
  );
}

async function parkForTask(tx: Tx, turn: ClaimedTurn, id: string): Promise<void> {
  const task = await tx.db.task.findFirst({
    where: { id, ended_at: null },
    include: { agent: true },
  });
  if (!task) return releaseTurn(tx, turn, { status: 'queued' });
  const waiting_for = `The answer of ${task.agent?.name ?? 'a delegate'} (task ${id}).`;
  await releaseTurn(tx, turn, { status: 'waiting', waiting_for });
  await tx.db.turn.update({
    where: { id: turn.id },
    data: { wait_kind: 'delegate', wait_key: id },
  });
}

async function parkForApprovals(tx: Tx, turn: ClaimedTurn, approvals: Approval[]): Promise<void> {
  const asker = { ...turn, turn_id: turn.id, task_id: turn.thread.task_id, name: turn.agent.name };
  const requests = [];
  for (const approval of approvals) requests.push(await askToRun(tx, asker, approval));

  if (requests.some(({ status }) => status !== 'pending')) {
    await releaseTurn(tx, turn, { status: 'queued' });
  } else {
    const ids = requests.map(({ id }) => id).join(', ');
    const waiting_for = `A person's approval of a ${approvals[0]?.command === undefined ? 'tool call' : 'command'} (request ${ids}).`;
    await releaseTurn(tx, turn, { status: 'waiting', waiting_for });
    await tx.db.turn.update({
      where: { id: turn.id },
      data: { wait_kind: 'approval', wait_key: null },
    });
  }
}

/** People are told of an outage once a turn has waited it out this often, and of a bad key at once. */
const WAITS_BEFORE_NOTICE = 2;

/** Parks a turn whose next model call may not be made yet. */
export async function parkForModel(tx: Tx, turn: ClaimedTurn, wait: ModelWait): Promise<void> {
  // A paused agent's turns are not claimed, so the queue is where they wait.
  if (wait.kind === 'paused') return releaseTurn(tx, turn, { status: 'queued' });
  const where = { id: turn.id };
  const mark = { wait_kind: wait.kind, wait_key: wait.key };

  if (wait.kind === 'budget') {
    await releaseTurn(tx, turn, {
      status: 'waiting',
      waiting_for: `Room in the budget ${wait.key}.`,
    });
    await tx.db.turn.update({ where, data: { ...mark, need: { ...wait.need } } });
    // Park first, then look again: a call may have settled since the reservation was refused.
    return reviewWaiters(tx, wait.key);
  }

  const waiting_for = `The provider, until ${wait.until.toISOString()}. ${wait.reason}`;
  await releaseTurn(tx, turn, { status: 'waiting', waiting_for });
  const provider_waits = turn.provider_waits + (wait.badKey ? 0 : 1);
  await tx.db.turn.update({ where, data: { ...mark, resume_at: wait.until, provider_waits } });
  if (wait.badKey || provider_waits > WAITS_BEFORE_NOTICE) await tellOfProvider(tx, turn, wait);
}

/** A reply has come, so the next outage is a new one, with short waits again. */
export async function forgetOutage({ database }: Platform, turn: ClaimedTurn): Promise<void> {
  turn.provider_waits = 0;
  await database.db.turn.update({ where: { id: turn.id }, data: { provider_waits: 0 } });
}
