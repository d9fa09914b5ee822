import { Priority, type SoulDefinition } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { retireIfDone } from '../agents/terminate.ts';
import type { Tx } from '../operations/transaction.ts';
import { worktreeOf } from '../projects/workspaces.ts';
import { closeRequests } from '../requests/requests.ts';
import { taskThread } from '../threads/threads.ts';
import { cancelOpenTurns } from '../turns/cancel.ts';
import { inform, PRIORITY, type Input } from '../turns/wake.ts';
import { requestDispatch } from './ready-tasks.ts';
import { gatesWith } from './soul-gates.ts';
import { stopTask } from './end.ts';
import { label, type TaskRow } from './tasks.ts';
import { moveTask, type Mover } from './transitions.ts';

/** An external agent that claims a task needs no word of it. */
export async function assignTask(
  tx: Tx,
  task: TaskRow,
  agent: Rows.Agent,
  soul: SoulDefinition,
  { silently = false } = {},
): Promise<TaskRow> {
  const gates = await gatesWith(tx, task, agent, soul);
  const project = await tx.db.project.findUniqueOrThrow({ where: { id: task.project_id } });
  // Work that has begun stays where it is, whatever the project's setting has become.
  const isOwnWork = agent.kind === 'hosted' && !task.delegation;
  const worktree = isOwnWork && (task.started_at ? task.worktree : project.worktrees);
  const workspace = worktree
    ? worktreeOf(project.workspace, task.id)
    : await sharedWorkspace(tx, task);
  const thread_id = await taskThread(tx, agent, task, workspace);
  if (worktree !== task.worktree)
    await tx.db.thread.updateMany({
      where: { task_id: task.id, agent_id: agent.id },
      data: { workspace },
    });
  const assigned = await moveTask(tx, task, 'assign', 'system', {
    assigned_to: agent.id,
    assigned_at: new Date(),
    offered_at: null,
    thread_id,
    worktree,
    gates,
    reminders: 0,
  });
  if (task.started_at) await adoptSubtasks(tx, task, thread_id);
  if (silently) return assigned;
  return wakeAssignee(tx, assigned, {
    cause: 'assignment',
    chain: task.chain,
    note: `${agent.kind === 'hosted' ? 'The task' : `The ${label(task)}`} is yours. What it asks:`,
    text: task.description.trim() ? task.description : task.title,
  });
}

/** A delegate works in the worktree of whoever asked. A person's own folder stays private. */
async function sharedWorkspace(
  tx: Tx,
  { delegation, origin_thread_id: id }: TaskRow,
): Promise<string | null> {
  if (!delegation || !id) return null;
  return (await tx.db.thread.findFirst({ where: { id, owner_id: null } }))?.workspace ?? null;
}

/** What an earlier agent filed for this task now reports to the one that took it over. */
async function adoptSubtasks(tx: Tx, task: TaskRow, threadId: string): Promise<void> {
  await tx.sql`
    UPDATE tasks t SET origin_thread_id = ${threadId}::uuid FROM threads h
    WHERE t.lineage @> ARRAY[${task.id}::uuid] AND h.id = t.origin_thread_id
      AND h.task_id = ${task.id}::uuid`;
}

/** Wakes the agent that has the task. If that agent is gone, the task goes back to pending. */
export async function wakeAssignee(tx: Tx, task: TaskRow, input: Input): Promise<TaskRow> {
  const priority = PRIORITY.work + Priority.options.indexOf(task.priority);
  const woken = task.thread_id && (await inform(tx, task.thread_id, { priority, ...input }));
  return woken ? task : abandonTask(tx, task, 'system');
}

/** Marks a task as in progress when a turn on its thread begins. Null if it was deleted. */
export async function beginTask(
  tx: Tx,
  projectId: string,
  taskId: string,
  threadId: string,
): Promise<{ task: TaskRow; takenOver: boolean } | null> {
  await tx.lockProject(projectId);
  const task = await tx.db.task.findUnique({ where: { id: taskId } });
  if (!task) return null;
  const takenOver = task.started_at !== null;
  if (task.status !== 'assigned' || task.thread_id !== threadId) return { task, takenOver };
  const started_at = task.started_at ?? new Date();
  return { task: await moveTask(tx, task, 'begin', 'system', { started_at }), takenOver };
}

/** Takes a task from its agent and offers it again, to the same kind of agent. */
export async function abandonTask(tx: Tx, task: TaskRow, by: Mover): Promise<TaskRow> {
  if (task.delegation && by === 'system') {
    return stopTask(tx, task, 'fail', by, 'The agent that it was delegated to is gone.');
  }
  const agent = task.assigned_to
    ? await tx.db.agent.findUnique({ where: { id: task.assigned_to }, include: { soul: true } })
    : null;
  const unassigned = {
    assigned_to: null,
    assigned_at: null,
    offered_at: null,
    thread_id: null,
    suggested_soul: task.suggested_soul ?? agent?.soul.name,
    progress_percent: 0,
    checkpoint: null,
  };
  if (task.status === 'planned')
    return tx.db.task.update({ where: { id: task.id }, data: unassigned });

  const pending = await moveTask(tx, task, 'abandon', by, unassigned);
  await closeRequests(tx, { task_id: task.id, kind: 'question' }, { status: 'withdrawn' });
  if (task.thread_id) {
    await cancelOpenTurns(tx, { thread_id: task.thread_id }, 'The task was taken from the agent.');
  }
  if (agent) await retireIfDone(tx, agent.id);
  requestDispatch(tx, task.project_id);
  return pending;
}
