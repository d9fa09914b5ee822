import { Agent, AgentKind, AgentStatus, Name, Reference, Text } from '@rookery/contracts';
import { qualifyModel } from '@rookery/llm';
import { z } from 'zod';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import { ListInput, listPage, mapPage, pageOf, type Page } from '../operations/paging.ts';
import { reachable } from '../operations/scope.ts';
import { containing, Ids, Search } from '../operations/search.ts';
import { pluginsOf } from '../plugins/catalog.ts';
import { withPluginProviders } from '../plugins/models.ts';
import { inProject, lockActiveProject } from '../projects/projects.ts';
import { findSoul } from '../souls/souls.ts';
import { requestDispatch } from '../tasks/ready-tasks.ts';
import { reconsiderWaits } from '../turns/resume.ts';
import { queueNextTurns } from '../turns/runnable.ts';
import {
  agentRecord,
  announceAgent,
  createAgent,
  findAgent,
  hasStatus,
  readAgent,
  requireLive,
  withDetails,
} from './agents.ts';
import { mainThread } from '../threads/threads.ts';
import { refuseReportingCycle } from './reporting.ts';
import { terminateAgent } from './terminate.ts';

export const AgentInput = z.object({ id: Reference, project: Reference.optional() });

const Model = Text.trim().max(200).describe('As `provider/model`.');

export const addAgent = defineOperation({
  name: 'create_agent',
  summary: 'Create an agent from a soul. It lives until a person terminates it.',
  access: person('operator'),
  route: 'POST /agents',
  status: 201,
  input: z.strictObject({
    name: Name,
    soul: Reference,
    model: Model.nullish(),
    project: Reference.optional(),
  }),
  output: Agent,
  audit: (_, { name, soul }) => ({ name, soul }),
  async run({ name, soul: soulName, model, project }, ctx) {
    const project_id = await lockActiveProject(ctx, project);
    const { id: soul_id, definition } = await findSoul(ctx, project_id, soulName);
    const fields = {
      project_id,
      soul_id,
      name,
      kind: definition.external ? ('external' as const) : ('hosted' as const),
      model:
        model && qualifyModel(withPluginProviders(ctx.config.env, await pluginsOf(ctx)), model),
    };
    const { id } = await createAgent(ctx, fields, 'refuse');
    if (definition.external) await mainThread(ctx, { id, project_id }, null);
    requestDispatch(ctx, project_id);
    return readAgent(ctx, id);
  },
});

const AgentFilter = ListInput.extend({
  status: AgentStatus.optional(),
  kind: AgentKind.optional(),
  soul: Reference.optional(),
  parent: Reference.optional().describe('The agent that spawned them.'),
  live: z.boolean().optional().describe('True leaves out terminated agents.'),
  search: Search.optional().describe('A part of the name.'),
  ids: Ids.optional(),
});

export async function pageOfAgents(
  ctx: Query,
  {
    project,
    status,
    kind,
    soul,
    parent,
    live,
    search,
    ids,
    ...input
  }: z.infer<typeof AgentFilter> & { project?: string },
): Promise<Page<z.input<typeof Agent>>> {
  const where = {
    ...reachable(ctx),
    ...(await inProject(ctx, project)),
    ...(status && hasStatus(status)),
    kind,
    soul: soul ? { name: soul.toLowerCase() } : undefined,
    parent_id: parent ? (await findAgent(ctx, parent)).id : undefined,
    terminated_at: live ? null : undefined,
    name: containing(search),
    id: ids && { in: ids },
  };
  const page = await listPage(ctx, input, where, (args) =>
    ctx.db.agent.findMany({ ...args, include: withDetails }),
  );
  return mapPage(page, agentRecord);
}

export const listAgents = defineQuery({
  name: 'list_agents',
  summary: 'List agents.',
  access: person('viewer'),
  route: 'GET /agents',
  input: AgentFilter.extend({ project: Reference.optional() }),
  output: pageOf(Agent),
  run: (input, ctx) => pageOfAgents(ctx, input),
});

export const listAllAgents = defineQuery({
  name: 'list_all_agents',
  summary: 'List the agents of every project.',
  access: person('viewer'),
  route: 'GET /agents/all',
  input: AgentFilter,
  output: pageOf(Agent),
  run: (input, ctx) => pageOfAgents(ctx, input),
});

export const listProjectAgents = defineQuery({
  name: 'list_project_agents',
  summary: "List a project's agents.",
  access: person('viewer'),
  route: 'GET /projects/:id/agents',
  input: AgentFilter.extend({ id: Reference }),
  output: pageOf(Agent),
  run: ({ id, ...input }, ctx) => pageOfAgents(ctx, { ...input, project: id }),
});

export const getAgent = defineQuery({
  name: 'get_agent',
  summary: 'Get an agent by its id or name.',
  access: person('viewer'),
  route: 'GET /agents/:id',
  input: AgentInput,
  output: Agent,
  run: async ({ id, project }, ctx) => readAgent(ctx, (await findAgent(ctx, id, project)).id),
});

export const updateAgent = defineOperation({
  name: 'update_agent',
  summary: "Change an agent's model or its place in the team, or pause, resume or terminate it.",
  access: person('operator'),
  route: 'PATCH /agents/:id',
  input: z.strictObject({
    ...AgentInput.shape,
    model: Model.nullish(),
    role: z.string().trim().max(200).optional(),
    description: z.string().max(2000).optional(),
    reports_to: Name.nullish(),
    is_executive: z.boolean().optional(),
    max_delegation_load: z.int().min(0).max(10_000).optional(),
    status: z
      .enum(['idle', 'paused', 'terminated'])
      .optional()
      .describe('A paused agent makes no further model call, and keeps its turns for later.'),
  }),
  output: Agent,
  audit: ({ id, project, description, ...changes }) => changes,
  async run({ id, project, model, status, ...standing }, ctx) {
    const found = await findAgent(ctx, id, project);
    if (status === 'terminated') {
      await terminateAgent(ctx, found, `${ctx.principal.name} terminated the agent.`);
      return readAgent(ctx, found.id);
    }
    await ctx.lockProject(found.project_id);
    requireLive(await findAgent(ctx, found.id));
    if (standing.reports_to) await refuseReportingCycle(ctx, found, standing.reports_to);
    await ctx.db.agent.update({
      where: { id: found.id },
      data: {
        ...standing,
        state: status,
        model:
          model && qualifyModel(withPluginProviders(ctx.config.env, await pluginsOf(ctx)), model),
      },
    });
    if (model !== undefined) await reconsiderWaits(ctx, { id: found.id });
    if (status === 'idle') {
      ctx.afterCommit(() => void queueNextTurns(ctx.platform, found));
      requestDispatch(ctx, found.project_id);
    }
    const agent = await readAgent(ctx, found.id);
    announceAgent(ctx, agent, agent.status);
    return agent;
  },
});
