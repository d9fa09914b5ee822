import type { SoulDefinition } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { createAgent } from '../agents/agents.ts';
import { transact, type Tx } from '../operations/transaction.ts';
import { current, lookUpSoul, withLatest, type CurrentSoul } from '../souls/souls.ts';
import { assignTask } from './assignment.ts';
import { stopTask } from './end.ts';
import { openEpic } from './epics.ts';
import { offerTask } from './offer.ts';
import { dueTasks, type DueTask } from './ready-tasks.ts';
import { DEFAULT_SOUL } from './references.ts';
import { announceTask, readTask, type TaskRow } from './tasks.ts';

/** Small, so that the first agents start while the rest of a large epic is handed out. */
const BATCH = 20;

/** Gives a project's ready tasks to agents. Any number of dispatchers may do this at once. */
export async function dispatch(
  platform: Platform,
  { tenant_id, project_id }: { tenant_id: string; project_id: string },
): Promise<void> {
  let more = true;
  while (more) more = await transact(platform, tenant_id, (tx) => dispatchBatch(tx, project_id));
}

async function dispatchBatch(tx: Tx, projectId: string): Promise<boolean> {
  await tx.lockProject(projectId);
  /** Souls that can take no task now, and why. Their tasks must not hide the others'. */
  const stalled = new Map<string, string>();
  let handled = 0;

  for (const due of await dueTasks(tx, projectId)) {
    const soul = due.suggested_soul ?? DEFAULT_SOUL;
    const needsSoul = due.type === 'task' && !due.doomed && !due.assigned_to && !due.team_id;
    const reason = (needsSoul && stalled.get(soul)) || (await handle(tx, due));
    if (!reason) {
      if ((handled += 1) === BATCH) return true;
      continue;
    }
    if (needsSoul) stalled.set(soul, reason);
    if (reason === due.status_reason) continue;
    const data = { status_reason: reason };
    announceTask(tx, await tx.db.task.update({ where: { id: due.id }, data }));
  }
  return false;
}

/** Returns why the task has to wait, if it does. */
async function handle(tx: Tx, due: DueTask): Promise<string | undefined> {
  const task = await readTask(tx, due.id);
  // Cancelling an earlier task of this batch may have cancelled this one with it.
  if (task.status !== 'pending') return undefined;

  if (due.doomed) {
    await stopTask(tx, task, 'cancel', 'system', 'A task that it depends on did not complete.');
  } else if (task.type === 'epic') {
    await openEpic(tx, task);
  } else if (!(await offerTask(tx, task))) {
    const worker = await workerFor(tx, task);
    if (typeof worker === 'string') return worker;
    await assignTask(tx, task, worker.agent, worker.soul);
  }
  return undefined;
}

async function workerFor(
  tx: Tx,
  task: TaskRow,
): Promise<{ agent: Rows.Agent; soul: SoulDefinition } | string> {
  if (task.assigned_to) {
    const { soul, ...agent } = await tx.db.agent.findUniqueOrThrow({
      where: { id: task.assigned_to },
      include: { soul: { include: withLatest } },
    });
    if (agent.state === 'paused') return `Waits for the agent "${agent.name}", which is paused.`;
    return { agent, soul: current(soul).definition };
  }

  const name = task.suggested_soul ?? DEFAULT_SOUL;
  const soul = await lookUpSoul(tx, task.project_id, name);
  if (!soul) return `The soul "${name}" no longer exists. Restore it, or choose another.`;
  const agent = soul.definition.persistent
    ? await idleAgent(tx, task, soul)
    : await newAgent(tx, task, soul);
  if (!agent) return `Waits for an idle agent of the soul "${name}".`;
  return { agent, soul: soul.definition };
}

/** Idle means no turn on any task, so an agent that waits for a review or a child can take more. */
async function idleAgent(tx: Tx, task: TaskRow, soul: CurrentSoul): Promise<Rows.Agent | null> {
  const live = {
    project_id: task.project_id,
    soul_id: soul.id,
    kind: 'hosted',
    terminated_at: null,
  } as const;
  if ((await tx.db.agent.count({ where: live })) === 0) return newAgent(tx, task, soul);
  return tx.db.agent.findFirst({
    where: {
      ...live,
      state: 'idle',
      turns: { none: { ended_at: null, thread: { kind: 'task' } } },
    },
    orderBy: { created_at: 'asc' },
  });
}

async function newAgent(tx: Tx, task: TaskRow, soul: CurrentSoul): Promise<Rows.Agent> {
  const filer = task.created_by_agent_id
    ? await tx.db.agent.findUnique({ where: { id: task.created_by_agent_id } })
    : null;
  const one_shot = !soul.definition.persistent;
  const name = one_shot ? `${soul.name.slice(0, 55)}-${task.id.slice(0, 8)}` : soul.name;
  const depth = (filer?.depth ?? 0) + 1;
  return createAgent(
    tx,
    { project_id: task.project_id, soul_id: soul.id, name, one_shot, depth },
    'rename',
  );
}
