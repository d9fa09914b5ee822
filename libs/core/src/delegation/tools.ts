import { clip, Id, Reference, RookeryError, TaskStatus, Text } from '@rookery/contracts';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { agent } from '../operations/access.ts';
import { required } from '../operations/check-input.ts';
import { fitting } from '../operations/lists.ts';
import { defineOperation, defineQuery, type Command } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { wordsOf } from '../search/words.ts';
import { stopTask } from '../tasks/end.ts';
import { label, lockTask } from '../tasks/tasks.ts';
import { delegate, Outcome } from './delegate.ts';
import { linkTo, targetsOf } from './links.ts';

const Timeout = z
  .int()
  .min(1)
  .max(604_800)
  .default(3600)
  .describe('How long to wait. The work goes on afterwards.');

const Past = z.object({
  task_id: Id,
  agent: z.string().optional(),
  task: z.string(),
  status: TaskStatus,
  note: z.string().optional(),
});

async function listOwn(
  ctx: Command<ActingAgent>,
  openOnly: boolean,
): Promise<z.input<typeof Past>[]> {
  const tasks = await ctx.db.task.findMany({
    where: {
      tenant_id: ctx.tenantId,
      created_by_agent_id: ctx.principal.id,
      delegation: { not: null },
      ended_at: openOnly ? null : undefined,
    },
    include: { agent: { select: { name: true } } },
    orderBy: { created_at: 'desc' },
    take: 50,
  });
  const past = tasks.map(({ id, agent, title, status, summary, status_reason }) => ({
    ...{ task_id: id, agent: agent?.name, task: title, status },
    note: clip(status_reason ?? summary ?? '', 300) || undefined,
  }));
  return fitting(past, ctx.config);
}

export const delegateTool = defineOperation({
  name: 'delegate',
  summary:
    'Give work to an agent that you have a link to. It sees only `task` and `context`, which the ' +
    'whole project can read. Mode `sync` waits for its answer; with `async` that comes later as a message.',
  access: agent('delegate'),
  input: z.object({
    action: z.enum(['delegate', 'cancel', 'list', 'history']).default('delegate'),
    agent: Reference.optional(),
    task: Text.optional(),
    context: z.string().optional(),
    mode: z.enum(['sync', 'async']).default('sync'),
    timeout_seconds: Timeout,
    task_id: Reference.optional().describe(
      'The delegation to cancel, with all that it has started.',
    ),
  }),
  output: z.union([Outcome, z.object({ delegations: z.array(Past) })]),
  waitsFor: (output) => ('waits' in output && output.waits ? output.task_id : undefined),
  audit: ({ action, agent, mode }) => ({ action, agent, mode }),
  async run({ action, agent, task, context, mode, timeout_seconds, task_id }, ctx) {
    if (action === 'list' || action === 'history')
      return { delegations: await listOwn(ctx, action === 'list') };
    if (action === 'delegate') {
      const text = [required(task, 'task'), context?.trim()].filter(Boolean).join('\n\n');
      return delegate(ctx, { agent: required(agent, 'agent'), task: text, mode, timeout_seconds });
    }
    const { id, name } = ctx.principal;
    const found = await lockTask(ctx, required(task_id, 'task_id'));
    if (!found.delegation || found.created_by_agent_id !== id) {
      throw new RookeryError('forbidden', `The ${label(found)} is no delegation of yours.`);
    }
    const { status } = await stopTask(ctx, found, 'cancel', 'agent', `${name} cancelled it.`);
    return { task_id: found.id, status };
  },
});

export const evaluateLoop = defineOperation({
  name: 'evaluate_loop',
  summary:
    'Have one linked agent do some work and another judge it, with feedback, until it passes or the ' +
    'rounds are used up. You wait for the outcome.',
  access: agent('evaluate_loop'),
  input: z.object({
    generator: Reference,
    evaluator: Reference,
    task: Text,
    pass_criteria: Text.max(10_000).optional(),
    max_rounds: z.int().min(1).max(5).default(3),
    timeout_seconds: Timeout,
  }),
  output: Outcome,
  waitsFor: ({ waits, task_id }) => waits && task_id,
  audit: ({ generator, evaluator }) => ({ generator, evaluator }),
  run: ({ generator, evaluator, task, pass_criteria, max_rounds, timeout_seconds }, ctx) =>
    delegate(ctx, {
      ...{ agent: generator, task, mode: 'evaluate', timeout_seconds },
      async gates() {
        const judge = await findAgent(ctx, evaluator);
        if (judge.id !== ctx.principal.id) await linkTo(ctx, evaluator);
        if (judge.id === (await findAgent(ctx, generator)).id) {
          throw new RookeryError(
            'unprocessable',
            'No agent judges its own work. Name another evaluator.',
          );
        }
        return [
          {
            type: 'agent',
            agent: judge.name,
            criteria: pass_criteria,
            max_retries: max_rounds - 1,
            block_on_failure: true,
          },
        ];
      },
    }),
});

function stemsOf(text: string): Set<string> {
  return new Set(wordsOf(text).flatMap(({ term, common }) => (common ? [] : term)));
}

export const delegateSearch = defineQuery({
  name: 'delegate_search',
  summary: 'Find the agents that you may delegate to, by what they are for.',
  access: agent('delegate'),
  input: z.object({
    query: z.string().max(1000).default(''),
    limit: z.int().min(1).max(50).default(10),
  }),
  output: z.object({
    total: z.int(),
    agents: z.array(z.object({ name: z.string(), about: z.string() })),
  }),
  async run({ query, limit }, ctx) {
    const targets = await targetsOf(ctx, ctx.principal.id);
    const wanted = stemsOf(query);
    const texts = targets.map(({ name, about }) => stemsOf(`${name} ${about}`));
    // A word that few of them have says more.
    const weights = [...wanted].map(
      (stem) => [stem, 1 / texts.filter((text) => text.has(stem)).length] as const,
    );
    const agents = targets
      .map(({ name, about }, index) => ({
        name,
        about: clip(about, 300),
        score: weights.reduce(
          (sum, [stem, weight]) => sum + (texts[index]?.has(stem) ? weight : 0),
          0,
        ),
      }))
      .filter(({ score }) => score > 0 || wanted.size === 0)
      .sort((a, b) => b.score - a.score);
    return { total: targets.length, agents: agents.slice(0, limit) };
  },
});
