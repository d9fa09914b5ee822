import { Name, parseInput, Reference, RookeryError, type SoulDefinition } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { USER } from '../agents/agents.ts';
import { withDefaults } from '../definitions/soul.ts';
import { ROOKERY } from '../mail/notices.ts';
import { checkInput } from '../operations/check-input.ts';
import type { Query } from '../operations/operation.ts';
import type { AgentToken, ExternalAgent } from '../operations/principal.ts';
import { isId, notFound } from '../operations/scope.ts';
import { transact } from '../operations/transaction.ts';
import { DEFAULT_PROJECT } from '../projects/projects.ts';
import { ensureAgent, notExternal, requireMayActAs } from './agents.ts';
import { ANONYMOUS, NO_PROFILE, NO_PURPOSE } from './profiles.ts';

/** The id of an agent that only reads, and has no row. Nothing belongs to it. */
export const NOBODY = '00000000-0000-0000-0000-000000000000';

const NO_SOUL = withDefaults({ name: NO_PROFILE, purpose: NO_PURPOSE, external: true });

const Claimed = z.object({ as: Name.optional(), project: Reference.optional() });

/** `register` is for the call that ends a deactivation. `peek` reads, and is no sign of life. */
export type Purpose = 'peek' | 'read' | 'write' | 'register';

interface Found {
  project_id: string;
  project: string;
  workspace: string;
  agent: Pick<Rows.Agent, 'id' | 'kind' | 'state' | 'deactivated_at'> | null;
  soul: SoulDefinition | null;
  thread_id: string | null;
}

/** Checks the name and the project that a token claims, and notes that the agent is there. */
export async function actAs(
  ctx: Query<AgentToken>,
  claimed: unknown,
  purpose: Purpose,
): Promise<ExternalAgent> {
  const token = ctx.principal;
  checkInput(claimed, ctx.config.ROOKERY_MAX_NESTING);
  const given = parseInput(Claimed, claimed);
  const name = given.as ?? (token.agents.length === 1 ? token.agents[0] : undefined) ?? ANONYMOUS;
  if (name === USER || name === ROOKERY) {
    throw new RookeryError('forbidden', `"${name}" is no agent, and no token acts as it.`);
  }
  requireMayActAs(token, name);

  const project = given.project ?? token.project_limit ?? DEFAULT_PROJECT;
  const writes = purpose === 'write' || purpose === 'register';
  let found = await lookUp(ctx, project, name, purpose);
  if (!found.agent && writes) {
    const { project_id } = found;
    await transact(ctx.platform, ctx.tenantId, (tx) =>
      ensureAgent({ ...tx, principal: token }, project_id, name),
    );
    found = await lookUp(ctx, project, name, purpose);
  }
  const { agent, project_id, workspace, soul, thread_id } = found;
  if (agent?.kind === 'hosted') throw notExternal(name);
  if (writes && agent?.state === 'paused') {
    throw new RookeryError(
      'conflict',
      `A person has paused "${name}". It can read, and change nothing until then.`,
    );
  }
  if (purpose === 'write' && agent?.deactivated_at) {
    throw new RookeryError('conflict', `"${name}" is deactivated. Call register_agent first.`);
  }
  return {
    ...{ kind: 'agent', tenant_id: ctx.tenantId, name, project_id, token },
    id: agent?.id ?? NOBODY,
    project: found.project,
    project_limit: project_id,
    depth: 1,
    soul: soul ?? NO_SOUL,
    turn: { id: null, from_thread_id: null, task_ids: [] },
    thread: {
      id: thread_id ?? NOBODY,
      kind: 'main',
      owner_id: null,
      task_id: null,
      reply_to_id: null,
      workspace,
    },
  };
}

async function lookUp(
  ctx: Query<AgentToken>,
  project: string,
  name: string,
  purpose: Purpose,
): Promise<Found> {
  const [id, projectName] = isId(project) ? [project, null] : [null, project.toLowerCase()];
  const now = ctx.platform.now();
  const [found] = await ctx.sql<Found>`
    WITH found AS (
      SELECT p.id AS project_id, p.name AS project, p.workspace, a.id AS agent_id, to_json(a) AS agent, v.definition AS soul,
             (SELECT id FROM threads WHERE agent_id = a.id AND address = 'main::main') AS thread_id
      FROM projects p
      LEFT JOIN agents a ON a.project_id = p.id AND a.name = ${name} AND a.terminated_at IS NULL
      LEFT JOIN souls s ON s.id = a.soul_id
      LEFT JOIN soul_versions v ON v.soul_id = s.id AND v.version = s.version
      WHERE p.tenant_id = ${ctx.tenantId}::uuid AND (p.id = ${id}::uuid OR p.name = ${projectName})
        AND p.id = coalesce(${ctx.principal.project_limit}::uuid, p.id)
    ), seen AS (
      UPDATE agents SET last_seen_at = ${now} WHERE id = (
        SELECT id FROM agents
        WHERE id = (SELECT agent_id FROM found) AND kind = 'external' AND ${purpose !== 'peek'}::boolean
          AND coalesce(last_seen_at < ${now}::timestamptz - interval '1 second', true)
        FOR NO KEY UPDATE SKIP LOCKED)
    )
    SELECT * FROM found`;
  if (found) return found;
  throw notFound(
    'project',
    project,
    'A person creates projects, and a token may be limited to one.',
  );
}
