import { clip, oneLine } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import { NO_PROFILE } from '../external/profiles.ts';
import { ROOKERY } from '../mail/notices.ts';
import { storeMessage } from '../mail/store.ts';
import type { Tx } from '../operations/transaction.ts';
import { lookUpSoul } from '../souls/souls.ts';
import { mainThread } from '../threads/threads.ts';
import { wake } from '../turns/wake.ts';
import { announceTask, label, type TaskRow } from './tasks.ts';

interface Pool {
  address: string;
  who: string;
  agents: Prisma.AgentWhereInput;
}

async function poolOf(
  tx: Tx,
  { assigned_to, team_id, suggested_soul, project_id }: TaskRow,
): Promise<Pool | undefined> {
  if (assigned_to) return undefined;
  const team = team_id && (await tx.db.team.findUnique({ where: { id: team_id } }));
  if (team) {
    const agents = { teams: { some: { team_id, role: { not: 'observer' } } } } as const;
    return { address: `team:${team.slug}`, who: `a member of the team ${team.slug}`, agents };
  }
  const soul = suggested_soul && (await lookUpSoul(tx, project_id, suggested_soul));
  if (!soul || !soul.definition.external) return undefined;
  const { name } = soul;
  // An agent that has the profile's name and no profile is meant too.
  const OR = [{ soul_id: soul.id }, { name, soul: { name: NO_PROFILE } }];
  const agents = { kind: 'external', ...(name !== NO_PROFILE && { OR }) } as const;
  return { address: `profile:${name}`, who: `an outside agent of the profile ${name}`, agents };
}

/**
 * Tells those who may claim a ready task, once. False if it is no task for claiming. The caller
 * holds the project's lock.
 */
export async function offerTask(tx: Tx, task: TaskRow): Promise<boolean> {
  const pool = await poolOf(tx, task);
  if (!pool) return false;
  const data = { offered_at: new Date(), status_reason: `Waits for ${pool.who} to claim it.` };
  announceTask(tx, await tx.db.task.update({ where: { id: task.id }, data }));

  const agents = await tx.db.agent.findMany({
    where: {
      ...pool.agents,
      project_id: task.project_id,
      terminated_at: null,
      deactivated_at: null,
      one_shot: false,
    },
    orderBy: { id: 'asc' },
  });
  const others = agents.filter(({ id }) => id !== task.created_by_agent_id);
  for (const agent of others) if (agent.kind === 'hosted') await wakeMember(tx, agent, task, pool);

  const outside = others.filter(({ kind }) => kind === 'external');
  if (outside.length === 0) return true;
  const offer = {
    ...{ project_id: task.project_id, task_id: task.id, priority: task.priority, type: 'task' },
    from: task.created_by_agent_id ? task.created_by : ROOKERY,
    to: pool.address,
    subject: oneLine(`New task: ${task.title}`, 200),
    content: `The ${label(task)} waits for a claim.\n${clip(task.description, 2000)}`.trim(),
    metadata: { cause: 'offer' },
  };
  await storeMessage(
    tx,
    offer,
    outside.map(({ id }) => ({ agent_id: id })),
  );
  return true;
}

/** A hosted agent that joins a team has heard of none of the tasks that wait there. */
export async function offerToNewMember(tx: Tx, team: Rows.Team, agentId: string): Promise<void> {
  const agent = await tx.db.agent.findFirst({
    where: { id: agentId, kind: 'hosted', one_shot: false },
  });
  const task =
    agent &&
    (await tx.db.task.findFirst({
      where: { team_id: team.id, status: 'pending', offered_at: { not: null } },
    }));
  if (agent && task) await wakeMember(tx, agent, task, { address: `team:${team.slug}` });
}

/** One turn that has yet to begin does for any number of offers. */
async function wakeMember(
  tx: Tx,
  agent: Rows.Agent,
  task: TaskRow,
  pool: Pick<Pool, 'address'>,
): Promise<void> {
  const unread = { agent_id: agent.id, cause: 'offer', started_at: null, ended_at: null };
  if (await tx.db.turn.count({ where: unread })) return;
  await wake(tx, await mainThread(tx, agent, null), {
    cause: 'offer',
    chain: task.chain + 1,
    note: `Work waits on the board of ${pool.address}. List it with team_tasks, and claim what suits you. The first:`,
    text: `The ${label(task)}.`,
  });
}

/** Takes the offers of a task that was claimed or has ended out of every inbox. */
export async function expireOffers(tx: Tx, taskId: string): Promise<void> {
  await tx.sql`
    UPDATE deliveries d SET expires_at = now() FROM messages m
    WHERE m.task_id = ${taskId}::uuid AND m.metadata ->> 'cause' = 'offer' AND m.from_agent_id IS NULL
      AND d.message_id = m.id AND d.read_at IS NULL`;
}
