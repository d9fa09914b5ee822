import { randomBytes } from 'node:crypto';
import { RookeryError, type Agent, type AgentStatus } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import type { z } from 'zod';
import { enrolAgents } from '../heartbeats/enrol.ts';
import { ROOKERY } from '../mail/notices.ts';
import type { Query } from '../operations/operation.ts';
import { isId, notFound } from '../operations/scope.ts';
import type { ActingAgent } from '../operations/principal.ts';
import type { Reader, Tx } from '../operations/transaction.ts';
import { DEFAULT_PROJECT, inProject } from '../projects/projects.ts';

/** The address of people in mail, and so no agent's name. */
export const USER = 'user';

const RUNNING = { status: 'running', ended_at: null } as const;

/** An external agent has no turns, so it is active while it works on a task. */
const CLAIMED = { status: 'in_progress', ended_at: null, agent: { kind: 'external' } } as const;

export const withDetails = {
  soul: { select: { name: true } },
  project: { select: { name: true } },
  turns: { where: RUNNING, select: { id: true }, take: 1 },
  tasks: { where: CLAIMED, select: { id: true }, take: 1 },
} as const;

export function agentRecord(
  row: Prisma.AgentGetPayload<{ include: typeof withDetails }>,
): z.input<typeof Agent> {
  const status =
    row.state === 'idle' && row.turns.length + row.tasks.length > 0 ? 'active' : row.state;
  return { ...row, status, soul: row.soul.name, project: row.project.name };
}

export async function readAgent(ctx: Reader, id: string): Promise<z.input<typeof Agent>> {
  return agentRecord(await ctx.db.agent.findUniqueOrThrow({ where: { id }, include: withDetails }));
}

export function hasStatus(status: AgentStatus): Prisma.AgentWhereInput {
  if (status === 'active')
    return { state: 'idle', OR: [{ turns: { some: RUNNING } }, { tasks: { some: CLAIMED } }] };
  return status === 'idle'
    ? { state: 'idle', turns: { none: RUNNING }, tasks: { none: CLAIMED } }
    : { state: status };
}

/**
 * Finds an agent by id or name. A name means a live agent before a terminated one, and, when no
 * project is given, the project `default` before the only other that has it.
 */
export async function findAgent(
  ctx: Query,
  reference: string,
  project?: string,
): Promise<Rows.Agent> {
  const { principal } = ctx;
  const { project_id = principal.project_limit } = await inProject(ctx, project);
  const [id, name] = isId(reference) ? [reference, null] : [null, reference.toLowerCase()];

  const [best, next] = await ctx.sql<Rows.Agent & { at_home: boolean }>`
    SELECT a.*, p.name = ${DEFAULT_PROJECT} AS at_home
    FROM agents a JOIN projects p ON p.id = a.project_id
    WHERE a.tenant_id = ${ctx.tenantId}::uuid AND (a.id = ${id}::uuid OR a.name = ${name})
      AND a.project_id = coalesce(${project_id}::uuid, a.project_id)
    ORDER BY a.terminated_at DESC NULLS FIRST, at_home DESC
    LIMIT 2`;
  if (!best) throw notFound('agent', reference);
  if (!best.at_home && next?.terminated_at === null) {
    throw new RookeryError(
      'conflict',
      `Several projects have an agent "${reference}". Name the project, or use the agent's id.`,
    );
  }
  return best;
}

export function terminated({ name }: Pick<Rows.Agent, 'name'>): RookeryError {
  return new RookeryError('conflict', `The agent "${name}" is terminated. Create another.`);
}

export function requireLive(agent: Rows.Agent): Rows.Agent {
  if (agent.terminated_at) throw terminated(agent);
  return agent;
}

export function refuseExternal({ kind, name }: Pick<Rows.Agent, 'kind' | 'name'>): void {
  if (kind === 'hosted') return;
  throw new RookeryError(
    'unprocessable',
    `"${name}" is an external agent, so Rookery runs no turn for it. Leave it a message with POST /api/messages.`,
  );
}

type NewAgent = Pick<Rows.Agent, 'project_id' | 'soul_id' | 'name'> &
  Partial<Pick<Rows.Agent, 'model' | 'one_shot' | 'parent_id' | 'depth' | 'kind'>>;

/** The caller holds the project's lock. A name that is taken is refused, or else gets a suffix. */
export async function createAgent(
  tx: Tx,
  fields: NewAgent,
  ifTaken: 'refuse' | 'rename',
): Promise<Rows.Agent> {
  const { project_id, name } = fields;
  const live = { project_id, name, terminated_at: null };
  if (name === USER || name === ROOKERY || (await tx.db.agent.findFirst({ where: live }))) {
    if (ifTaken === 'refuse') {
      throw new RookeryError('conflict', `The name "${name}" is taken. Choose another.`);
    }
    const suffixed = `${name.slice(0, 59)}-${randomBytes(2).toString('hex')}`;
    return createAgent(tx, { ...fields, name: suffixed }, ifTaken);
  }
  const agent = await tx.db.agent.create({ data: { ...fields, tenant_id: tx.tenantId } });
  if (!agent.one_shot) await enrolAgents(tx, agent.soul_id, agent.id);
  announceAgent(tx, agent, 'idle');
  return agent;
}

export function announceAgent(
  tx: Tx,
  { id, name, project_id }: Pick<Rows.Agent, 'id' | 'name' | 'project_id'>,
  status: AgentStatus,
): void {
  tx.emit('agent_update', { project_id }, { id, name, status });
}

/** Holds for spawning, and for tasks, which would otherwise be a way around the limit. */
export function checkDepth({ config }: Reader, parent: ActingAgent): void {
  // What a reviewer starts could have a gate that asks a reviewer, and so on without end.
  if (parent.thread.kind === 'review') {
    throw new RookeryError('forbidden', 'A review starts no work for others. Judge what you have.');
  }
  const max = config.ROOKERY_MAX_SPAWN_DEPTH;
  if (parent.depth < max) return;
  throw new RookeryError(
    'unprocessable',
    `Agents are nested ${max} deep here, which is the limit (ROOKERY_MAX_SPAWN_DEPTH). Do the work yourself, or report that you cannot.`,
  );
}
