import { clip } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import type { Tx } from '../operations/transaction.ts';
import { awaitsOthers } from '../threads/awaited-work.ts';
import type { Ending } from '../turns/release.ts';
import { wakeAssignee } from './assignment.ts';
import { submitAs } from './review.ts';
import type { TaskRow } from './tasks.ts';
import { blockTask } from './blocking.ts';
import { requestDispatch } from './ready-tasks.ts';

const REMINDERS = 2;

/** When a turn on a task ends, something must be under way, or a person must know that none is. */
export async function afterTaskTurn(
  tx: Tx,
  thread: Rows.Thread & { agent: Rows.Agent },
  ending: Ending,
): Promise<void> {
  if (!thread.agent.one_shot) requestDispatch(tx, thread.project_id);

  const task = await tx.db.task.findFirst({
    where: {
      id: thread.task_id ?? undefined,
      thread_id: thread.id,
      status: { in: ['assigned', 'in_progress'] },
      agent: { turns: { none: { thread_id: thread.id, ended_at: null } } },
    },
  });
  if (!task) return;

  if (ending.status !== 'completed') {
    await blockTask(tx, task, 'system', `Its agent's turn ended early. ${ending.error}`);
  } else if (await awaitsOthers(tx, thread.id)) {
    return;
  } else if (task.delegation && (await submitReply(tx, task, thread))) {
    return;
  } else if (task.reminders < REMINDERS) {
    await tx.db.task.update({ where: { id: task.id }, data: { reminders: { increment: 1 } } });
    await wakeAssignee(tx, task, {
      cause: 'reminder',
      note: `Reminder ${task.reminders + 1} of ${REMINDERS}:`,
      text: 'You ended your turn without submitting your task. Finish it and submit it, or say why it cannot be done.',
    });
  } else {
    const last = ending.response.trim() ? ` Its last words: ${ending.response}` : '';
    const reason = `Its agent stopped without submitting, also after ${REMINDERS} reminders.${last}`;
    await blockTask(tx, task, 'system', reason);
  }
}

/**
 * A delegate's final reply is its result. Its replies to mail that came since may hold the answer or
 * only a nod, so they are added to it. False if there is none.
 */
async function submitReply(
  tx: Tx,
  task: TaskRow,
  { id: thread_id, agent_id }: Rows.Thread,
): Promise<boolean> {
  const turns = await tx.db.turn.findMany({
    where: { agent_id, thread_id },
    orderBy: { position: 'asc' },
  });
  const replies = turns
    .slice(turns.findLastIndex(({ cause }) => cause !== 'mail'))
    .map(({ response }) => response?.trim());
  const result = replies.filter(Boolean).join('\n\n');
  if (!result) return false;
  await submitAs(tx, { id: agent_id, thread_id, external: false }, task, {
    summary: clip(result, 500),
    result,
  });
  return true;
}
