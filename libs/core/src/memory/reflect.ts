import { BLOCK_LIMITS, oneLine, type BlockLabel } from '@rookery/contracts';
import { z } from 'zod';
import { inert } from '../briefing/items.ts';
import { agent } from '../operations/access.ts';
import { fitting } from '../operations/lists.ts';
import { defineQuery } from '../operations/operation.ts';
import { readable } from '../operations/scope.ts';
import type { Reader, Tx } from '../operations/transaction.ts';
import { textOfValue } from '../search/split.ts';
import type { ClaimedTurn } from '../turns/claim.ts';
import { standpointOf, type Standpoint } from './place.ts';

const Focus = z.enum(['preferences', 'domain', 'mistakes', 'all']);
type Topic = Exclude<z.infer<typeof Focus>, 'all'>;

const EACH = 8;
const LOOK_BACK_MS = 30 * 86_400_000;
const NEARLY_FULL = 0.85;

const ADVICE =
  'Keep what will matter again: how people want things in learned_preferences, facts in ' +
  'domain_knowledge or as memories for your team, lessons with kg_store. Merge what is doubled, ' +
  'and delete what no longer holds. If your soul itself stands in your way, call petition_soul.';

/** What happened to an agent, newest first, from what its present thread may know. */
async function experienceOf(
  ctx: Reader,
  { agent_id, owner_id }: Standpoint,
  since: Date,
): Promise<{ topic: Topic; line: string }[]> {
  const rows = await ctx.sql<{ topic: Topic; what: string; text: string | null }>`
    WITH recent AS (
      SELECT u.cause, u.status, u.input, u.error, u.created_at, t.title, t.status AS task_status, t.summary, t.id AS task_id
      FROM turns u JOIN threads h ON h.id = u.thread_id LEFT JOIN tasks t ON t.id = h.task_id
      WHERE u.agent_id = ${agent_id}::uuid AND u.created_at > ${since} AND u.ended_at IS NOT NULL
        AND (u.owner_id IS NULL OR u.owner_id = ${owner_id}::uuid) AND u.cause <> 'heartbeat'
      ORDER BY u.created_at DESC LIMIT 200
    ), events AS (
      SELECT 'mistakes' AS topic, 'Work on "' || title || '" was sent back' AS what, input AS text, created_at
      FROM recent WHERE cause IN ('rejection', 'gate_failure') AND title IS NOT NULL
      UNION ALL
      SELECT 'mistakes', 'A turn failed', error, created_at FROM recent WHERE status = 'failed'
      UNION ALL
      SELECT 'preferences', 'A person said', input, created_at FROM recent WHERE cause IN ('message', 'answer')
      UNION ALL
      SELECT 'domain', 'You completed "' || title || '"', summary, max(created_at)
      FROM recent WHERE task_status = 'completed' GROUP BY task_id, title, summary
    )
    SELECT topic, what, left(text, 2000) AS text FROM (
      SELECT *, row_number() OVER (PARTITION BY topic ORDER BY created_at DESC) AS place FROM events) e
    WHERE place <= ${EACH}::int ORDER BY created_at DESC`;
  return rows.map(({ topic, what, text }) => ({
    topic,
    line: `${oneLine(what, 200)}: ${oneLine(text ?? '', 400)}`,
  }));
}

async function conflictsOf(ctx: Reader, from: Standpoint, since?: Date): Promise<string[]> {
  const own = await ctx.sql<{ key: string; scope: string; author: string; value: unknown }>`
    SELECT m.key, m.scope, rival.author, rival.value
    FROM memories m JOIN memories rival ON rival.id = m.conflict_with
    WHERE m.tenant_id = ${ctx.tenantId}::uuid AND m.conflict_with IS NOT NULL
      AND m.author_id = ${from.agent_id}::uuid
      AND (m.owner_id IS NULL OR m.owner_id = ${from.owner_id}::uuid)
      AND greatest(m.created_at, rival.created_at) > ${since ?? new Date(0)}
    LIMIT ${EACH}::int`;
  return own.map(
    ({ key, scope, author, value }) =>
      `${author} disputes your ${scope} memory "${oneLine(key, 200)}": ${oneLine(textOfValue(value), 300)}`,
  );
}

export const reflect = defineQuery({
  name: 'reflect',
  summary: 'Look back on your recent work and feedback, to decide what is worth remembering.',
  access: agent('memory_blocks'),
  input: z.object({ focus: Focus.default('all') }),
  output: z.object({
    experience: z.array(z.string()),
    conflicts: z.array(z.string()),
    blocks: z.array(z.object({ label: z.string(), characters: z.int(), limit: z.int() })),
    advice: z.string(),
  }),
  async run({ focus }, ctx) {
    const from = standpointOf(ctx.principal);
    const all = await experienceOf(ctx, from, new Date(Date.now() - LOOK_BACK_MS));
    const lines = all.filter(({ topic }) => focus === 'all' || topic === focus);
    const blocks = await ctx.db.memoryBlock.findMany({
      where: { ...readable(ctx), agent_id: from.agent_id, owner_id: from.owner_id },
    });
    return {
      experience: fitting(
        lines.map(({ line }) => line),
        ctx.config,
        0.3,
      ),
      conflicts: fitting(await conflictsOf(ctx, from), ctx.config, 0.1),
      blocks: Object.entries(BLOCK_LIMITS).map(([label, limit]) => {
        const characters = [...(blocks.find((block) => block.label === label)?.value ?? '')].length;
        return { label, characters, limit };
      }),
      advice: ADVICE,
    };
  },
});

/**
 * For a proactive turn: what has happened since the last one that was shown this, with the request
 * to learn from it. Nothing new gives no lines, so an idle agent is not sent over old ground.
 */
export async function consolidation(tx: Tx, turn: ClaimedTurn): Promise<string[]> {
  const [beat] = await tx.sql<{ since: Date }>`
    UPDATE heartbeats b SET consolidated_at = now() FROM heartbeats old, turns u
    WHERE b.agent_id = ${turn.agent_id}::uuid AND old.agent_id = b.agent_id
      AND u.id = ${turn.id}::uuid AND u.details ->> 'phase' = 'proactive'
    RETURNING old.consolidated_at AS since`;
  if (!beat) return [];
  const lines = [
    ...(await experienceOf(tx, turn, beat.since)).map(({ line }) => line),
    ...(await conflictsOf(tx, turn, beat.since)),
  ];
  if (lines.length === 0) return [];
  const full = turn.blocks.filter(
    ({ label, value }) => value.length > NEARLY_FULL * BLOCK_LIMITS[label as BlockLabel],
  );
  return [
    'Since you last consolidated your memory:',
    ...lines.map((line) => `- ${inert(line)}`),
    ...full.map(({ label }) => `- Your block ${label} is nearly full.`),
    ADVICE,
  ];
}
