import { RookeryError, type Capability } from '@rookery/contracts';
import { Prisma, type Rows } from '@rookery/platform/database';
import { findAgent, requireLive } from '../agents/agents.ts';
import type { Query } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import type { Reader } from '../operations/transaction.ts';

export const USES_LINKS: Capability[] = ['delegate', 'handoff', 'evaluate_loop'];

/** Of a link `l`: whether it lets one agent give work to another. */
function leads(from: Prisma.Sql, to: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`((l.source_id = ${from} AND l.target_id = ${to} AND l.direction <> 'inbound')
    OR (l.target_id = ${from} AND l.source_id = ${to} AND l.direction <> 'outbound'))`;
}

export interface Target {
  name: string;
  kind: Rows.AgentKind;
  about: string;
}

/** The agents that one may give work to, by name. */
export function targetsOf(ctx: Reader, agentId: string): Promise<Target[]> {
  const me = Prisma.sql`${agentId}::uuid`;
  return ctx.sql<Target>`
    SELECT DISTINCT ON (a.name) a.name, a.kind,
           concat_ws(' ', nullif(l.description, ''), nullif(a.role, ''), nullif(a.description, ''),
                     v.definition ->> 'intent') AS about
    FROM agent_links l
    JOIN agents a ON a.id IN (l.source_id, l.target_id) AND ${leads(me, Prisma.sql`a.id`)}
    JOIN souls s ON s.id = a.soul_id
    JOIN soul_versions v ON v.soul_id = s.id AND v.version = s.version
    WHERE (l.source_id = ${me} OR l.target_id = ${me}) AND a.terminated_at IS NULL
    ORDER BY a.name, l.created_at`;
}

/** One thread on the way from the caller's up to where the work began. */
export interface Step {
  agent_id: string;
  name: string;
  delegation: Rows.DelegationMode | null;
  /** Whether the thread above is waiting for this one. */
  is_awaited: boolean;
  person_id: string | null;
}

export function stepsAbove({ sql, principal }: Query<ActingAgent>): Promise<Step[]> {
  return sql<Step>`
    WITH RECURSIVE above AS (
      SELECT 0 AS height, ${principal.thread.id}::uuid AS id, 'infinity'::timestamptz AS asked_at
      UNION ALL
      SELECT height + 1, h.reply_to_id, h.created_at FROM above JOIN threads h USING (id) WHERE height < 100
    )
    SELECT h.agent_id, a.name, t.delegation,
           EXISTS (SELECT FROM turns WHERE awaited_task_id = t.id AND ended_at IS NULL) AS is_awaited,
           coalesce(h.owner_id, (
             SELECT person_id FROM turns
             WHERE agent_id = h.agent_id AND thread_id = h.id AND started_at <= asked_at
               AND (person_id IS NOT NULL OR h.kind <> 'chat')
             ORDER BY created_at DESC LIMIT 1)) AS person_id
    FROM above JOIN threads h USING (id) JOIN agents a ON a.id = h.agent_id
    LEFT JOIN tasks t ON t.id = h.task_id
    ORDER BY height`;
}

export interface Passage {
  link: Rows.AgentLink;
  target: Rows.Agent;
  steps: Step[];
}

/** The link to an agent, if there is one and it is open to the person that the work is for. */
export async function linkTo(ctx: Query<ActingAgent>, reference: string): Promise<Passage> {
  const { principal } = ctx;
  const target = requireLive(await findAgent(ctx, reference));
  if (target.id === principal.id)
    throw new RookeryError('unprocessable', 'That is you. Name another agent.');
  const links = await ctx.sql<Rows.AgentLink>`
    SELECT * FROM agent_links l WHERE ${leads(Prisma.sql`${principal.id}::uuid`, Prisma.sql`${target.id}::uuid`)}`;
  const [link] = links;
  if (!link) {
    const names = (await targetsOf(ctx, principal.id)).slice(0, 30).map(({ name }) => name);
    throw new RookeryError(
      'forbidden',
      `No link lets you give work to ${target.name}. Only a person adds one. Yours lead to: ${names.join(', ') || 'nobody'}.`,
    );
  }
  const steps = await stepsAbove(ctx);
  const person = steps.find(({ person_id }) => person_id)?.person_id ?? '';
  if (
    link.deny_users.includes(person) ||
    (link.allow_users.length > 0 && !link.allow_users.includes(person))
  ) {
    const whom = person
      ? 'the person that you work for'
      : 'work that no person asked for in a message';
    throw new RookeryError('forbidden', `The link to ${target.name} is not open to ${whom}.`);
  }
  return { link, target, steps };
}
