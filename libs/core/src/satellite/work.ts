import { z } from 'zod';
import { agentToken } from '../operations/access.ts';
import { defineQuery } from '../operations/operation.ts';
import type { ExternalAgent } from '../operations/principal.ts';
import type { Reader } from '../operations/transaction.ts';
import { isUnreadBy } from '../relay/inbox.ts';
import { profileOf } from '../relay/session-context.ts';
import { isClaimableBy } from '../tasks/claim.ts';
import { Hold, holdOn, satelliteAgent, Whose } from './agent.ts';

/** Of each kind, the newest first, so that old work that is ignored hides no new work. */
const MAX_ITEMS = 100;

const Item = z.object({
  kind: z.enum(['mail', 'offer', 'task']).describe('`task` is one that the agent has.'),
  key: z.string().describe('Stays the same until there is a new reason to wake for it.'),
});
type Item = z.infer<typeof Item>;

/**
 * What a run causes by itself must not count as new, or runs would cause each other for ever: mail
 * to itself, the notice of a claim that it let lapse, and each further offer of that task.
 */
function workOf({ sql }: Reader, agent: ExternalAgent): Promise<Item[]> {
  const { id, project_id } = agent;
  return sql<Item>`
    (SELECT 'mail' AS kind, d.id::text AS key
     FROM deliveries d JOIN messages m ON m.id = d.message_id
     WHERE ${isUnreadBy(id)} AND m.from_agent_id IS DISTINCT FROM d.agent_id
       AND (m.from_agent_id IS NOT NULL OR coalesce(m.metadata ->> 'cause', '') NOT IN ('offer', 'reminder'))
     ORDER BY d.delivered_at DESC LIMIT ${MAX_ITEMS}::int)
    UNION ALL
    (SELECT 'offer', t.id || ':' || CASE
              WHEN EXISTS (SELECT FROM threads WHERE task_id = t.id AND agent_id = ${id}::uuid) THEN 'again'
              ELSE extract(epoch FROM t.offered_at)::text END
     FROM tasks t WHERE ${isClaimableBy(id, project_id, profileOf(agent))}
     ORDER BY t.offered_at DESC LIMIT ${MAX_ITEMS}::int)
    UNION ALL
    (SELECT 'task', t.id::text FROM tasks t
     WHERE t.assigned_to = ${id}::uuid AND t.ended_at IS NULL AND t.status IN ('assigned', 'in_progress')
     ORDER BY t.assigned_at DESC LIMIT ${MAX_ITEMS}::int)`;
}

async function newWork(
  ctx: Reader,
  agent: ExternalAgent,
  seen: string[],
): Promise<{ hold: z.infer<typeof Hold>; items: Item[] }> {
  const hold = await holdOn(ctx, agent.id);
  const old = new Set(seen);
  return { hold, items: hold ? [] : (await workOf(ctx, agent)).filter(({ key }) => !old.has(key)) };
}

export const waitForWork = defineQuery({
  name: 'wait_for_work',
  summary:
    'Wait until an external agent has unread mail, a task on offer or one of its own. ' +
    "It does not keep the agent's claims from lapsing.",
  access: agentToken,
  route: 'POST /satellite/work',
  input: Whose.extend({
    seen: z.array(z.string().max(100)).max(1000).default([]).describe('Keys to leave out.'),
    wait_seconds: z.int().min(0).max(50).default(25),
  }),
  output: z.object({
    hold: Hold.describe('Why the agent is not to run. It then has no items.'),
    items: z.array(Item),
    claim_timeout_seconds: z.int().describe('0 if claims never lapse.'),
  }),
  async before({ seen, wait_seconds, ...claim }, ctx) {
    const agent = await satelliteAgent(ctx, claim, 'peek');
    await ctx.waitFor(agent.id, wait_seconds * 1000, async () =>
      (await newWork(ctx, agent, seen)).items.at(0),
    );
  },
  async run({ agent, project, seen }, ctx) {
    const work = await newWork(ctx, await satelliteAgent(ctx, { agent, project }, 'peek'), seen);
    return { ...work, claim_timeout_seconds: ctx.config.ROOKERY_CLAIM_TIMEOUT_SECONDS };
  },
});
