import { Id, ModelCall, Reference, Spending, Timestamp } from '@rookery/contracts';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { MICROS } from '../budgets/budgets.ts';
import { person } from '../operations/access.ts';
import { defineQuery, type Query } from '../operations/operation.ts';
import {
  ListInput,
  listPage,
  mapPage,
  PageInput,
  pageOf,
  pageSize,
  readCursor,
  toPage,
} from '../operations/paging.ts';
import { reachable } from '../operations/scope.ts';
import { inProject } from '../projects/projects.ts';
import { callRecord, CHARGED, spendingOf, SUMS, totalsOf } from './usage.ts';

const Filter = z.object({
  agent: Reference.optional(),
  project: Reference.optional(),
  hours: z.int().min(1).max(8784).default(24).describe('How far back to look.'),
});

/** Token counts are the tenant's spending, so those of private chats are counted too. */
async function callsOf(
  ctx: Query,
  { agent, project, hours }: z.infer<typeof Filter>,
): Promise<{
  tenant_id: string;
  project_id?: string;
  agent_id?: string;
  created_at: { gte: Date };
}> {
  return {
    ...reachable(ctx),
    ...(await inProject(ctx, project)),
    agent_id: agent && (await findAgent(ctx, agent, project)).id,
    created_at: { gte: new Date(Date.now() - hours * 3_600_000) },
  };
}

export const listModelCalls = defineQuery({
  name: 'list_model_calls',
  summary: 'List model calls, with their tokens and duration.',
  access: person('viewer'),
  route: 'GET /activity/tokens',
  input: ListInput.extend(Filter.shape),
  output: pageOf(ModelCall),
  async run(input, ctx) {
    const page = await listPage(ctx, input, await callsOf(ctx, input), (args) =>
      ctx.db.modelCall.findMany(args),
    );
    return mapPage(page, callRecord);
  },
});

export const getUsageSummary = defineQuery({
  name: 'get_usage_summary',
  summary: 'Sum up tokens: in all, for each model, and for the agents that wrote the most.',
  access: person('viewer'),
  route: 'GET /activity/tokens/summary',
  input: Filter,
  output: Spending.extend({
    models: z.array(Spending.extend({ model: z.string() })),
    agents: z.array(Spending.extend({ agent_id: Id })),
  }),
  async run(filter, ctx) {
    const where = { ...(await callsOf(ctx, filter)), ...CHARGED };
    const { modelCall } = ctx.db;
    const models = await modelCall.groupBy({ ...SUMS, where, by: 'model' });
    const agents = await modelCall.groupBy({
      ...SUMS,
      where: { AND: [where, { agent_id: { not: null } }] },
      by: 'agent_id',
      orderBy: { _sum: { output_tokens: 'desc' } },
      take: ctx.config.ROOKERY_MAX_PAGE_ITEMS,
    });
    return {
      ...(await spendingOf(ctx, where)),
      models: models.map((group) => ({ model: group.model, ...totalsOf(group) })),
      agents: agents.map((group) => ({ agent_id: group.agent_id ?? '', ...totalsOf(group) })),
    };
  },
});

const Hour = Spending.extend({ hour: Timestamp });

export const listHourlyUsage = defineQuery({
  name: 'list_hourly_usage',
  summary: 'Sum up tokens for each hour that had a model call, oldest first.',
  access: person('viewer'),
  route: 'GET /activity/tokens/hourly',
  input: PageInput.extend(Filter.shape),
  output: pageOf(Hour),
  async run(filter, ctx) {
    const { project_id = null, agent_id = null, created_at } = await callsOf(ctx, filter);
    const size = pageSize(filter, ctx.config);
    const from = new Date(readCursor(filter, z.int().min(0).max(1e14)) ?? created_at.gte);
    const hours = await ctx.sql<z.input<typeof Hour>>`
      SELECT date_trunc('hour', created_at) AS hour, count(*)::int AS model_calls,
             sum(input_tokens)::float8 AS input_tokens, sum(output_tokens)::float8 AS output_tokens,
             sum(cache_read_tokens)::float8 AS cache_read_tokens,
             sum(cache_write_tokens)::float8 AS cache_write_tokens,
             coalesce(sum(cost_micros), 0) / ${MICROS}::int AS known_cost_usd,
             CASE WHEN count(cost_micros) = count(*) THEN sum(cost_micros) / ${MICROS}::int END AS cost_usd
      FROM model_calls
      WHERE tenant_id = ${ctx.tenantId}::uuid AND created_at >= ${from}
        AND status IN ('settled', 'lost')
        AND (${project_id}::uuid IS NULL OR project_id = ${project_id}::uuid)
        AND (${agent_id}::uuid IS NULL OR agent_id = ${agent_id}::uuid)
      GROUP BY 1 ORDER BY 1 LIMIT ${size + 1}::int`;
    return toPage(hours, size, ({ hour }) => hour.getTime() + 3_600_000);
  },
});
