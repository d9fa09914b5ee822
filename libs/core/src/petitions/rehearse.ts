import {
  RehearsedTurn,
  RookeryError,
  textOf,
  toolCallsOf,
  type AssistantMessage,
  type SoulDefinition,
  type TranscriptMessage,
} from '@rookery/contracts';
import { defaultMaxOutputTokens, ModelError } from '@rookery/llm';
import { costOf, worstCost } from '@rookery/llm/prices';
import type { Prisma } from '@rookery/platform/database';
import { z } from 'zod';
import { amountOf } from '../budgets/budgets.ts';
import { callOutsideTurn } from '../budgets/outside-turn.ts';
import { COMPACT_AT } from '../compaction/compact.ts';
import { bytesOf, mostTokens, requestBytes } from '../compaction/size.ts';
import { person } from '../operations/access.ts';
import { defineQuery, type Operation, type Query } from '../operations/operation.ts';
import { readable } from '../operations/scope.ts';
import { workspaceOf } from '../projects/workspaces.ts';
import { pluginsOf } from '../plugins/catalog.ts';
import { listedTools } from '../plugins/turn/tools.ts';
import { tenantAccess } from '../providers/tenant-models.ts';
import { listedSkills } from '../skills/skills.ts';
import { observedModelCall } from '../telemetry/model-call.ts';
import { ownTools } from '../tools/own-tools.ts';
import { Toolbox } from '../tools/toolbox.ts';
import { chooseModels } from '../turns/choose-model.ts';
import { loadImages } from '../turns/images.ts';
import { Journal, type Compaction } from '../turns/journal.ts';
import { systemPrompt } from '../turns/system-prompt.ts';
import { Modified } from './operations.ts';
import { findPetition, proposalOf } from './petitions.ts';

const TIMEOUT_MS = 180_000;
const MAX_EARLIER_MESSAGES = 400;

const include = { thread: true, agent: { include: { project: true } } } as const;
type PastTurn = Prisma.TurnGetPayload<{ include: typeof include }>;
type Rehearsed = z.input<typeof RehearsedTurn>;

/** It offers the model the other operations, which the registry has only once it has this. */
export function rehearsal(operations: () => Operation[]): Operation {
  let toolbox: Toolbox | undefined;
  return defineQuery({
    name: 'rehearse_petition',
    summary:
      "Ask the model again for the first reply of the agent's last turns, under the proposed soul. " +
      'No tool runs and no transcript changes. The calls count against the budgets.',
    access: person('operator'),
    route: 'POST /soul/petition/:id/rehearse',
    input: Modified.extend({ turns: z.int().min(1).max(10).default(3) }),
    output: z.object({ items: z.array(RehearsedTurn), next_cursor: z.null() }),
    async run({ id, after, turns: take }, ctx) {
      const petition = await findPetition(ctx, id);
      const { definition } = await proposalOf(ctx, petition, after);
      const { agent_id, soul_id, project_id } = petition;
      const turns = await ctx.db.turn.findMany({
        where: {
          ...readable(ctx),
          ...(agent_id ? { agent_id } : { agent: { soul_id, project_id } }),
          model_calls: { some: { status: 'settled' } },
        },
        orderBy: { created_at: 'desc' },
        include,
        take,
      });
      const tools = (toolbox ??= Toolbox.builtIn(operations()));
      const items = await Promise.all(turns.map((turn) => rehearse(ctx, turn, definition, tools)));
      return { items: items.filter((item) => item !== undefined), next_cursor: null };
    },
  });
}

async function rehearse(
  ctx: Query,
  turn: PastTurn,
  soul: SoulDefinition,
  toolbox: Toolbox,
): Promise<Rehearsed | undefined> {
  const past = await firstCallOf(ctx, turn, soul);
  if (!past) return undefined;
  const { agent, thread, cause, input, created_at, tenant_id, project_id } = turn;
  const known = {
    turn_id: turn.id,
    agent: agent.name,
    cause,
    input,
    created_at,
    old: replyOf(past.reply),
  };
  const { project } = agent;
  const skills = await listedSkills(ctx, { tenant_id, project_id, soul });
  const setting = {
    agent,
    thread,
    project,
    soul,
    skills,
    workspace: workspaceOf(project, soul, thread),
  };
  const { env, models } = await tenantAccess(ctx);
  try {
    const [model = ''] = chooseModels(env, setting);
    const request = {
      model,
      system: await systemPrompt(ctx, setting),
      tools: toolbox
        .withPlugins(listedTools(await pluginsOf(ctx)))
        .with(await ownTools(ctx, setting))
        .specsFor(soul),
      messages: past.messages,
      images: await loadImages(ctx.platform, tenant_id, past.messages),
      maxOutputTokens: soul.max_output_tokens ?? defaultMaxOutputTokens(model),
      thinking: soul.thinking === 'off' ? undefined : soul.thinking,
    };
    const tokens = mostTokens(model, requestBytes(request));
    const need = amountOf(
      worstCost(model, tokens, request.maxOutputTokens),
      tokens + request.maxOutputTokens,
    );
    const call = { purpose: 'rehearsal', model, need, project_id, agent_id: agent.id } as const;
    const { message, usage } = await callOutsideTurn(ctx, call, () =>
      observedModelCall(ctx.config, request, () =>
        models.call(request, { signal: AbortSignal.timeout(TIMEOUT_MS) }),
      ),
    );
    return { ...known, model, new: replyOf(message), error: null, cost_usd: costOf(model, usage) };
  } catch (error) {
    const isKnown =
      error instanceof ModelError || error instanceof RookeryError || error instanceof DOMException;
    if (!isKnown) throw error;
    return { ...known, model: null, new: null, error: error.message, cost_usd: null };
  }
}

function replyOf(message: AssistantMessage): Rehearsed['old'] {
  return { text: textOf(message), tool_calls: toolCallsOf(message) };
}

/** What the model was shown when a turn began, as far as the journal tells, and what it replied. */
async function firstCallOf(
  ctx: Query,
  turn: PastTurn,
  soul: SoulDefinition,
): Promise<{ messages: TranscriptMessage[]; reply: AssistantMessage } | undefined> {
  const { thread_id, thread } = turn;
  const [opening, second] = await ctx.db.journalEntry.findMany({
    where: { thread_id, turn_id: turn.id },
    orderBy: { seq: 'asc' },
    take: 2,
  });
  const reply = second?.message as TranscriptMessage | undefined;
  if (!opening || reply?.role !== 'assistant') return undefined;

  // Only the latest summary is kept. One that reaches into this turn would give away its course.
  const latest = thread.compaction as Compaction | null;
  const compaction = latest && latest.kept <= opening.seq ? latest : null;
  const gte = compaction?.opening ?? opening.seq - MAX_EARLIER_MESSAGES;
  const rows = await ctx.db.journalEntry.findMany({
    where: { thread_id, seq: { gte, lte: opening.seq } },
    orderBy: { seq: 'asc' },
  });
  const entries = rows.map(({ message }) => ({
    message: message as TranscriptMessage,
    own: false,
  }));
  const { context } = new Journal({ ...turn, epoch: 0 }, { compaction, measured: null, entries });

  let room = soul.context_budget * 4 * COMPACT_AT;
  let start = context.length - 1;
  for (const [index, message] of [...context.entries()].reverse()) {
    if ((room -= bytesOf(message)) < 0) break;
    if (message.role === 'user') start = index;
  }
  return { messages: context.slice(start), reply };
}
