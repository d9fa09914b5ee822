import { AgentKind, AgentStatus, Id, Reference, RookeryError, Text } from '@rookery/contracts';
import { modelProblem, qualifyModel } from '@rookery/llm';
import { z } from 'zod';
import { agent } from '../operations/access.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import { pageOf } from '../operations/paging.ts';
import { isId } from '../operations/scope.ts';
import { lockActiveProject } from '../projects/projects.ts';
import { tenantEnvironment } from '../providers/tenant-models.ts';
import { findSoul, maySpawn } from '../souls/souls.ts';
import { jobThread } from '../threads/threads.ts';
import { wake } from '../turns/wake.ts';
import { checkDepth, createAgent } from './agents.ts';
import { pageOfAgents } from './operations.ts';

export const spawnAgent = defineOperation({
  name: 'spawn_agent',
  summary:
    'Create an agent from a soul. With task_summary it starts on that at once, sees nothing else ' +
    'of your conversation, and its reply comes to you later as a new message. Without, it waits ' +
    'for a task or a message.',
  access: agent('spawn_agent'),
  input: z.object({
    name: Text.max(200).describe('Gets a suffix if it is taken.'),
    soul_name: Reference,
    task_summary: z.string().optional().describe('All that it needs to know to do the job.'),
    model: z.string().max(200).optional(),
    provider: z.string().max(100).optional(),
    project_id: Reference.optional(),
  }),
  output: z.object({
    agent_id: Id,
    name: z.string(),
    depth: z.int(),
    model: z.string().nullable(),
  }),
  audit: ({ soul_name }, { name }) => ({ name, soul: soul_name }),
  async run(input, ctx) {
    const parent = ctx.principal;
    const project_id = await lockActiveProject(ctx, input.project_id);
    const soul = await findSoul(ctx, project_id, input.soul_name);
    if (soul.definition.external) {
      throw new RookeryError(
        'unprocessable',
        `Outside agents do the work of "${soul.name}". File a task for it, which one of them claims.`,
      );
    }
    if (!maySpawn(parent.soul, soul.name)) {
      const allowed = parent.soul.can_spawn?.join(', ') || 'none';
      throw new RookeryError(
        'forbidden',
        `Your soul may not spawn "${soul.name}". Its can_spawn allows: ${allowed}.`,
      );
    }
    checkDepth(ctx, parent);
    const env = input.model ? await tenantEnvironment(ctx) : {};
    const model = input.model ? qualifyModel(env, input.model, input.provider) : null;
    const problem = model && modelProblem(env, model);
    if (problem) throw new RookeryError('unprocessable', `${problem} Or leave "model" out.`);

    const max = ctx.config.ROOKERY_MAX_LIVE_CHILDREN;
    if (
      (await ctx.db.agent.count({ where: { parent_id: parent.id, terminated_at: null } })) >= max
    ) {
      throw new RookeryError(
        'unprocessable',
        `You have ${max} live children, which is the limit (ROOKERY_MAX_LIVE_CHILDREN). Wait for one to finish.`,
      );
    }
    const child = await createAgent(
      ctx,
      {
        project_id,
        soul_id: soul.id,
        name: toName(input.name) ?? soul.name,
        model,
        one_shot: !soul.definition.persistent,
        parent_id: parent.id,
        depth: parent.depth + 1,
      },
      'rename',
    );
    if (input.task_summary?.trim()) {
      await wake(ctx, await jobThread(ctx, child, parent.thread), {
        cause: 'spawn',
        note: `${parent.name} spawned you for the job below. Your final reply goes to it.`,
        text: input.task_summary,
        from_thread_id: parent.thread.id,
      });
    }
    return { ...child, agent_id: child.id };
  },
});

/** Models write names such as "Sales Planner"; a refusal would cost a round and teach nothing. */
function toName(text: string): string | undefined {
  const name = text
    .toLowerCase()
    .replace(/[^a-z0-9._-]+/g, '-')
    .replace(/^[._-]+|-$/g, '')
    .slice(0, 64);
  return name === '' || isId(name) ? undefined : name;
}

export const queryAgents = defineQuery({
  name: 'query_agents',
  summary: 'Find agents, newest first.',
  access: agent('query_agents'),
  input: z.object({
    status: AgentStatus.optional(),
    soul_name: Reference.optional(),
    parent_id: Reference.optional().describe('An id, a name or "me".'),
    include_terminated: z.boolean().default(false),
    cursor: z.string().optional(),
  }),
  output: pageOf(
    z.object({
      id: Id,
      name: z.string(),
      soul: z.string(),
      kind: AgentKind,
      status: AgentStatus,
      project: z.string(),
      parent_id: Id.nullable(),
    }),
  ),
  run: ({ status, soul_name, parent_id, include_terminated, cursor }, ctx) =>
    pageOfAgents(ctx, {
      status,
      soul: soul_name,
      parent: parent_id === 'me' ? ctx.principal.id : parent_id,
      live: !include_terminated && status !== 'terminated',
      order: 'newest',
      limit: Math.min(100, ctx.config.ROOKERY_MAX_PAGE_ITEMS),
      cursor,
    }),
});
