import type { Rows } from '@rookery/platform/database';
import { returnChats } from '../delegation/return-chats.ts';
import type { Tx } from '../operations/transaction.ts';
import { abandonTask } from '../tasks/assignment.ts';
import { requestDispatch } from '../tasks/ready-tasks.ts';
import { awaitsOthers } from '../threads/awaited-work.ts';
import { releaseThread } from '../tools/runner-calls.ts';
import { cancelOpenTurns } from '../turns/cancel.ts';
import { announceAgent } from './agents.ts';

/** Ends an agent for good. Its turns are cancelled, and its unfinished tasks go back to pending. */
export async function terminateAgent(tx: Tx, agent: Rows.Agent, reason: string): Promise<void> {
  await tx.lockProject(agent.project_id);
  if (!(await lockAgainstInputs(tx, agent.id))) return;
  await markTerminated(tx, agent);
  await returnChats(tx, agent);
  await tx.db.fileClaim.deleteMany({ where: { agent_id: agent.id } });

  const tasks = await tx.db.task.findMany({ where: { assigned_to: agent.id, ended_at: null } });
  for (const { id } of tasks) {
    // Ending one task may have ended the next.
    const task = await tx.db.task.findFirst({ where: { id, ended_at: null } });
    // Submitted work stays in review. If it is rejected, it goes to another agent then.
    if (task && task.status !== 'review_pending') await abandonTask(tx, task, 'system');
  }
  await cancelOpenTurns(tx, { agent_id: agent.id }, reason);
  requestDispatch(tx, agent.project_id);
}

/** Terminates a one-shot agent that has nothing left to do or to wait for. */
export async function retireIfDone(tx: Tx, agentId: string): Promise<void> {
  const agent = await lockAgainstInputs(tx, agentId, { onlyOneShot: true });
  if (!agent) return;

  // This is a statement of its own, so that it sees an input that held the lock up.
  const threads = await tx.sql<{ id: string | null; busy: boolean }>`
    SELECT h.id, EXISTS (SELECT FROM turns WHERE agent_id = a.id AND ended_at IS NULL)
              OR EXISTS (SELECT FROM tasks WHERE assigned_to = a.id AND ended_at IS NULL) AS busy
    FROM agents a LEFT JOIN threads h ON h.agent_id = a.id WHERE a.id = ${agentId}::uuid`;
  for (const { id, busy } of threads) {
    if (busy || (id && (await awaitsOthers(tx, id, { exceptApprovedEpics: true })))) return;
  }
  await markTerminated(tx, agent);
}

/** `wake` holds a key-share lock on the agent, so no input slips in once this has returned it. */
async function lockAgainstInputs(
  tx: Tx,
  agentId: string,
  { onlyOneShot = false } = {},
): Promise<Rows.Agent | undefined> {
  const [agent] = await tx.sql<Rows.Agent>`
    SELECT * FROM agents
    WHERE id = ${agentId}::uuid AND terminated_at IS NULL AND (one_shot OR NOT ${onlyOneShot})
    FOR UPDATE`;
  return agent;
}

async function markTerminated(tx: Tx, agent: Rows.Agent): Promise<void> {
  const jobless = await tx.sql<{ id: string }>`
    WITH ended AS (
      UPDATE agents SET state = 'terminated', terminated_at = now() WHERE id = ${agent.id}::uuid
    )
    SELECT id FROM agents child
    WHERE parent_id = ${agent.id}::uuid AND terminated_at IS NULL
      AND NOT EXISTS (SELECT FROM threads WHERE agent_id = child.id)`;
  announceAgent(tx, agent, 'terminated');
  const threads = await tx.db.thread.findMany({
    where: { agent_id: agent.id },
    select: { id: true },
  });
  for (const { id } of threads) releaseThread(tx, id);
  // A child that was never given a job has nobody left to give it one.
  for (const child of jobless) await retireIfDone(tx, child.id);
}
