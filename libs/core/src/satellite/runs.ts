import { CodingLine, CodingStatus, Id, Usage } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { Prisma, type Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { MICROS } from '../budgets/budgets.ts';
import { announceRun, KEPT_LINES, updateRun } from '../coding/records.ts';
import { agentToken } from '../operations/access.ts';
import { json } from '../operations/json-column.ts';
import { defineQuery } from '../operations/operation.ts';
import type { ExternalAgent } from '../operations/principal.ts';
import { transact, type Tx } from '../operations/transaction.ts';
import { Hold, holdOn, satelliteAgent, Whose } from './agent.ts';

const KEPT_RUNS = 500;
const SILENT_MS = 120_000;
const LOST = 'Its satellite stopped reporting, so how it ended is not known.';

const Count = z.int().min(0);

const Report = Whose.extend({
  key: Id.describe('Chosen by the satellite, and the same in each report of a run.'),
  machine: z.string().trim().min(1).max(100),
  prompt: z.string().max(20_000),
  model: z.string().max(200).default(''),
  session_id: Id.optional(),
  status: CodingStatus.default('running'),
  result: z.string().max(20_000).optional(),
  lines: z
    .array(CodingLine.extend({ at: Count, text: z.string().max(2000) }))
    .max(KEPT_LINES)
    .default([])
    .describe('Those that were reported before are left out.'),
  usage: z.record(Usage.keyof(), Count).optional(),
  cost_usd: z.number().min(0).max(1_000_000).optional(),
});
type Report = z.output<typeof Report>;

/** It comes every few seconds, so it stays out of the audit log. */
export const reportRun = defineQuery({
  name: 'report_run',
  summary:
    "Report a satellite's run of Claude Code. It keeps the agent's claims from lapsing, and is " +
    'charged to no budget. A run without a report for two minutes reads as failed.',
  access: agentToken,
  route: 'POST /satellite/runs',
  input: Report,
  output: z.object({ id: Id, hold: Hold }),
  async run(report, ctx) {
    const agent = await satelliteAgent(ctx, report, 'read');
    const id = await transact(ctx.platform, ctx.tenantId, async (tx) => {
      const run = await lockRun(tx, agent, report);
      // A satellite that was only cut off takes its run up again.
      if (!run.ended_at || run.result === LOST) await applyReport(tx, run, report);
      return run.id;
    });
    return { id, hold: await holdOn(ctx, agent.id) };
  },
});

async function lockRun(
  tx: Tx,
  { id: agent_id, project_id, thread }: ExternalAgent,
  { key, machine, prompt, model }: Report,
): Promise<Rows.CodingRun> {
  // With the agent's id in it, no key names a run of another agent.
  const call_id = `satellite:${agent_id}:${key.toLowerCase()}`;
  const { count } = await tx.db.codingRun.createMany({
    data: {
      ...{ tenant_id: tx.tenantId, project_id, agent_id, thread_id: thread.id, call_id },
      ...{ machine, prompt, model, plan: false },
    },
    skipDuplicates: true,
  });
  if (count > 0) {
    await tx.sql`
      DELETE FROM coding_runs WHERE id IN (
        SELECT id FROM coding_runs WHERE agent_id = ${agent_id}::uuid
        ORDER BY created_at DESC OFFSET ${KEPT_RUNS}::int)`;
  }
  await tx.sql`SELECT FROM coding_runs WHERE call_id = ${call_id} FOR UPDATE`;
  return tx.db.codingRun.findUniqueOrThrow({ where: { call_id } });
}

async function applyReport(tx: Tx, before: Rows.CodingRun, report: Report): Promise<void> {
  const { status, model, session_id, result, usage, cost_usd } = report;
  const lines = [...(before.lines as CodingLine[])];
  const known = lines.length;
  for (const line of report.lines) if (line.at > (lines.at(-1)?.at ?? -1)) lines.push(line);
  const hasNewLines = lines.length > known;

  const now = tx.platform.now();
  const isOver = status !== 'running';
  const run = await tx.db.codingRun.update({
    where: { id: before.id },
    data: {
      ...{ status, session_id, usage },
      model: model || undefined,
      lines: hasNewLines ? json(lines.slice(-KEPT_LINES)) : undefined,
      cost_micros: cost_usd === undefined ? undefined : Math.round(cost_usd * MICROS),
      result: (isOver ? result : null) ?? null,
      ended_at: isOver ? now : null,
      reported_at: now,
    },
    omit: { lines: true },
  });
  const isFirst = before.reported_at === null;
  if (isFirst || hasNewLines || status !== before.status) announceRun(tx, run, status);
}

/** Ends the runs of satellites that died. Any number of schedulers may. */
export async function endLostRuns(platform: Platform): Promise<void> {
  const lost = Prisma.sql`
    FROM coding_runs WHERE machine IS NOT NULL AND ended_at IS NULL
      AND reported_at < ${new Date(platform.now().getTime() - SILENT_MS)}`;
  const due = await platform.database.sql<Pick<Rows.CodingRun, 'tenant_id' | 'call_id'>>`
    SELECT tenant_id, call_id ${lost} LIMIT 200`;
  for (const { tenant_id, call_id } of due) {
    await transact(platform, tenant_id, async (tx) => {
      const still = await tx.sql`SELECT id ${lost} AND call_id = ${call_id} FOR UPDATE`;
      if (still.length > 0) await updateRun(tx, call_id, { status: 'failed', result: LOST });
    });
  }
}
