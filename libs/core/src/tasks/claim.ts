import { RookeryError } from '@rookery/contracts';
import { Prisma, type Rows } from '@rookery/platform/database';
import type { Command } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import type { Tx } from '../operations/transaction.ts';
import { announceAgent, requireLive } from '../agents/agents.ts';
import { ANONYMOUS, NO_PROFILE } from '../external/profiles.ts';
import { closeRequests } from '../requests/requests.ts';
import { lookUpSoul, soulOf } from '../souls/souls.ts';
import { assignTask } from './assignment.ts';
import { expireOffers } from './offer.ts';
import { isReady } from './ready-tasks.ts';
import { label, type TaskRow } from './tasks.ts';
import { illegalMove, moveTask, type Mover } from './transitions.ts';

/** Of a task `t`: whether it is on offer to an external agent, for its profile or one of its teams. */
export function isClaimableBy(agentId: string, projectId: string, profile: string): Prisma.Sql {
  return Prisma.sql`t.project_id = ${projectId}::uuid AND t.status = 'pending' AND t.offered_at IS NOT NULL
    AND ((t.team_id IS NULL AND t.suggested_soul IN (${profile}, ${NO_PROFILE})) OR t.team_id = ANY(ARRAY(
      SELECT team_id FROM team_members WHERE agent_id = ${agentId}::uuid AND role <> 'observer')))`;
}

/** The ids of the most urgent of those. Each pool is read from its own index, however many wait. */
export function firstClaimableBy(
  agentId: string,
  projectId: string,
  profile: string,
  most: number,
): Prisma.Sql {
  const first = (pool: Prisma.Sql): Prisma.Sql => Prisma.sql`LATERAL (
    SELECT id FROM tasks WHERE ${pool} AND status = 'pending' AND offered_at IS NOT NULL
    ORDER BY priority, created_at LIMIT ${Prisma.raw(String(most))}) t`;
  return Prisma.sql`
    SELECT t.id FROM (SELECT ${profile}::text UNION SELECT ${NO_PROFILE}::text) pool(soul),
      ${first(Prisma.sql`project_id = ${projectId}::uuid AND suggested_soul = pool.soul AND team_id IS NULL`)}
    UNION ALL
    SELECT t.id FROM team_members m, ${first(Prisma.sql`team_id = m.team_id`)}
    WHERE m.agent_id = ${agentId}::uuid AND m.role <> 'observer'`;
}

/** Makes a waiting task the caller's. The caller holds the project's lock, so one claim wins. */
export function claimTask(ctx: Command<ActingAgent>, task: TaskRow): Promise<TaskRow> {
  if (ctx.principal.token && ctx.principal.name === ANONYMOUS) {
    throw new RookeryError(
      'invalid_input',
      'as: say which agent takes the task, or put `agent=` in the URL.',
    );
  }
  return claimFor(ctx, task, ctx.principal.id, { silently: !!ctx.principal.token });
}

export async function claimFor(
  tx: Tx,
  task: TaskRow,
  agentId: string,
  { silently = false } = {},
): Promise<TaskRow> {
  const agent = requireLive(await tx.db.agent.findUniqueOrThrow({ where: { id: agentId } }));
  if (task.assigned_to && task.assigned_to !== agent.id && !task.ended_at) {
    const { name } = await tx.db.agent.findUniqueOrThrow({ where: { id: task.assigned_to } });
    throw new RookeryError('conflict', `${name} already has the ${label(task)}.`);
  }
  // A client whose answer was lost may ask again.
  if (task.status === 'assigned' || (task.status === 'in_progress' && task.assigned_to))
    return task;
  if (task.status !== 'pending' || task.type === 'epic')
    throw illegalMove(task, 'claim', ['pending']);
  if (!(await isReady(tx, task.id))) {
    throw new RookeryError('conflict', `The ${label(task)} waits for tasks that have not ended.`);
  }

  const profile = task.suggested_soul
    ? (await lookUpSoul(tx, task.project_id, task.suggested_soul))?.definition
    : undefined;
  if (!task.assigned_to) await requireInPool(tx, task, agent, profile?.external ?? false);
  await expireOffers(tx, task.id);
  if (agent.state === 'sleeping') {
    announceAgent(
      tx,
      await tx.db.agent.update({ where: { id: agent.id }, data: { state: 'idle' } }),
      'idle',
    );
  }
  return assignTask(tx, task, agent, await soulOf(tx, agent), { silently });
}

async function requireInPool(
  tx: Tx,
  task: TaskRow,
  agent: Rows.Agent,
  isForProfile: boolean,
): Promise<void> {
  const { team_id } = task;
  if (team_id) {
    if (
      await tx.db.teamMember.count({
        where: { team_id, agent_id: agent.id, role: { not: 'observer' } },
      })
    )
      return;
    throw new RookeryError('forbidden', `The ${label(task)} is for the members of its team.`);
  }
  if (isForProfile && agent.kind === 'external') return;
  throw new RookeryError(
    'forbidden',
    `The ${label(task)} is for a hosted agent, and Rookery hands it to one.`,
  );
}

/** An external agent's word that it has begun, or that it goes on after it was blocked. */
export async function startTask(tx: Tx, task: TaskRow, by: Mover): Promise<TaskRow> {
  if (task.status === 'in_progress') return task;
  if (task.status !== 'blocked') {
    return moveTask(tx, task, 'begin', 'system', { started_at: task.started_at ?? new Date() });
  }
  await closeRequests(tx, { task_id: task.id, kind: 'question' }, { status: 'withdrawn' });
  return moveTask(tx, task, 'resume', by);
}
