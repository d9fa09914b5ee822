import { clip, gatesDue, toolError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { retireIfDone } from '../agents/terminate.ts';
import { flagWork } from '../heartbeats/after-beat.ts';
import { acknowledgeMail } from '../mail/deliveries.ts';
import type { Tx } from '../operations/transaction.ts';
import { closeRequests, notify } from '../requests/requests.ts';
import { stopTask } from '../tasks/end.ts';
import { afterTaskTurn } from '../tasks/after-turn.ts';
import { submitForgottenPlans } from '../tasks/plans.ts';
import { abandonCall } from '../tools/runner-calls.ts';
import { changedFiles } from './breakers.ts';
import { Journal, resultMessage, unansweredCalls, type HeldTurn } from './journal.ts';
import { releaseTurn, type Ending, type Stopped } from './release.ts';
import { report } from './wake.ts';

/**
 * Ends a turn with all that follows from it. A completed turn that touched no task and answers to
 * no other thread needs only `releaseTurn`.
 */
export async function endTurn(
  tx: Tx,
  turn: HeldTurn & Pick<Rows.Turn, 'cause' | 'from_thread_id' | 'chain'>,
  ending: Ending,
): Promise<void> {
  await lockForEnding(tx, turn);
  if (ending.status !== 'completed') {
    await closeOpenCalls(tx, turn, ending);
    await closeRequests(tx, { turn_id: turn.id }, { status: 'withdrawn' });
  }
  await releaseTurn(tx, turn, ending);
  if (ending.status !== 'completed') await cancelAwaited(tx, turn.id);
  if (turn.cause === 'review') await resumeGates(tx, turn.id);

  const thread = await tx.db.thread.findUniqueOrThrow({
    where: { id: turn.thread_id },
    include: { agent: true },
  });
  if (ending.status === 'completed') await acknowledgeMail(tx, turn.id);
  else await tellOfFailure(tx, turn, thread, ending);
  await submitForgottenPlans(tx, thread.id);
  if (thread.task_id) await afterTaskTurn(tx, thread, ending);
  if (thread.kind === 'job') {
    const progressed = changedFiles((await Journal.load(tx, turn)).own);
    await reportJob(tx, thread, progressed ? 0 : turn.chain + 1, ending);
  }
  if (thread.agent.one_shot) await retireIfDone(tx, thread.agent_id);
  if (turn.cause === 'mail' && turn.from_thread_id) await releaseSender(tx, turn.from_thread_id);
}

/** Nobody is left to take what a stopped turn was waiting for. */
async function cancelAwaited(tx: Tx, turnId: string): Promise<void> {
  const [task] = await tx.sql<Rows.Task>`
    SELECT t.* FROM turns u JOIN tasks t ON t.id = u.awaited_task_id
    WHERE u.id = ${turnId}::uuid AND t.ended_at IS NULL`;
  if (task)
    await stopTask(tx, task, 'cancel', 'system', 'The turn that waited for it was stopped.');
}

async function resumeGates(tx: Tx, review_turn_id: string): Promise<void> {
  const open = await tx.db.submission.findFirst({
    where: { review_turn_id, status: 'gating', decided_at: null },
  });
  if (open) tx.afterCommit(() => tx.platform.bus.publish(gatesDue, { submission_id: open.id }));
}

/** A failure must reach somebody. A person's message has its answer, and a task gets blocked. */
async function tellOfFailure(
  tx: Tx,
  turn: HeldTurn & Pick<Rows.Turn, 'cause'>,
  { agent, task_id }: Rows.Thread & { agent: Rows.Agent },
  { status, error, tripped }: Stopped,
): Promise<void> {
  if (status === 'cancelled') {
    const unread = await tx.db.delivery.count({ where: { turn_id: turn.id, read_at: null } });
    if (unread > 0 && !turn.owner_id) await flagWork(tx, agent.id);
    return;
  }
  if (task_id || turn.cause === 'message' || turn.cause === 'review') return;
  const day = tx.platform.now().toISOString().slice(0, 10);
  await notify(tx, `${turn.thread_id} ${tripped ? 'looped' : 'failed'} ${day}`, {
    kind: 'notice',
    project_id: turn.project_id,
    owner_id: turn.owner_id,
    agent_id: agent.id,
    title: tripped ? `${agent.name} was stopped in a loop` : `A turn of ${agent.name} failed`,
    details: { reason: error, turn_id: turn.id },
  });
}

/** A sender may have ended its turn to wait for an answer. If none came, its wait is over. */
async function releaseSender(tx: Tx, threadId: string): Promise<void> {
  const where = { id: threadId };
  const sender = await tx.db.thread.findUniqueOrThrow({ where, include: { agent: true } });
  if (sender.task_id) await afterTaskTurn(tx, sender, { status: 'completed', response: '' });
  if (sender.agent.one_shot) await retireIfDone(tx, sender.agent_id);
}

/** In the order that a claim takes them, so that the two cannot deadlock. */
export async function lockForEnding(
  tx: Tx,
  turn: Pick<HeldTurn, 'project_id' | 'agent_id'>,
): Promise<void> {
  await tx.lockProject(turn.project_id);
  await tx.sql`SELECT FROM agents WHERE id = ${turn.agent_id}::uuid FOR NO KEY UPDATE`;
}

/** Providers refuse a transcript in which a call has no result, and would refuse it for ever. */
async function closeOpenCalls(
  tx: Tx,
  turn: HeldTurn,
  { error, interrupted }: Stopped,
): Promise<void> {
  const journal = await Journal.load(tx, turn);
  for (const call of unansweredCalls(journal.own)) {
    const facts = interrupted ? await abandonCall(tx, call) : undefined;
    const fate = interrupted ? 'was stopped, and may have had some effect' : 'was not run';
    const result = toolError('cancelled', `This call ${fate}. ${error}`, facts);
    await journal.write(tx, resultMessage(call, result));
  }
}

async function reportJob(
  tx: Tx,
  thread: Rows.Thread & { agent: Rows.Agent },
  chain: number,
  ending: Ending,
): Promise<void> {
  const { name } = thread.agent;
  const [note, text] =
    ending.status === 'completed'
      ? [`${name}, which works for you, replies:`, ending.response.trim() || '(no text)']
      : [`${name}, which works for you, has stopped without an answer:`, ending.error];
  const input = { note, text: clip(text, 100_000), from_thread_id: thread.id, chain };
  await report(tx, thread.reply_to_id, { cause: 'result', ...input });
}
