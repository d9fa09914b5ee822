import { Id, Reference, RookeryError, Text, Turn, TurnStatus } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { AgentInput } from '../agents/operations.ts';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import { ListInput, listPage, pageOf, type Page } from '../operations/paging.ts';
import { byId, readable } from '../operations/scope.ts';
import { inProject } from '../projects/projects.ts';
import { findThread } from '../threads/operations.ts';
import { chatThread } from '../threads/threads.ts';
import { usageOfTurns } from '../usage/usage.ts';
import { cancelTurn } from './cancel.ts';
import { decodeImage, SHOWN_IMAGES } from './images.ts';
import { wakeForPerson } from './person-message.ts';

const WAIT_MS = 60_000;

const Answer = z.object({
  turn_id: Id,
  thread_id: Id,
  status: TurnStatus,
  response: z.string().nullable(),
  error: z.string().nullable(),
  waiting_for: z.string().nullable(),
});

export const messageAgent = defineOperation({
  name: 'message_agent',
  summary: 'Send a message in one of your private chats with an agent, and wait for its answer.',
  access: person('operator'),
  route: 'POST /agents/:id/message',
  input: AgentInput.extend({
    text: Text,
    thread: Text.max(200).default('default').describe('Names the chat, among your own.'),
    images: z
      .array(z.string())
      .max(SHOWN_IMAGES)
      .default([])
      .describe('PNG, JPEG, GIF or WebP, in base64.'),
    wait: z.boolean().default(true).describe('Wait until the turn ends or parks, up to 60 s.'),
  }),
  output: Answer,
  status: ({ status }) => (['queued', 'running', 'waiting'].includes(status) ? 202 : 200),
  async run({ id, project, text, thread, images }, ctx) {
    const agent = await findAgent(ctx, id, project);
    const thread_id = await chatThread(ctx, agent, ctx.principal.id, thread);
    const note = `The person ${ctx.principal.name} writes:`;
    const turn = await wakeForPerson(ctx, agent, thread_id, {
      note,
      text,
      images: images.map(decodeImage),
    });
    const open = { status: 'queued', response: null, error: null, waiting_for: null } as const;
    return { turn_id: turn.id, thread_id: turn.thread_id, ...open };
  },
  async after(queued, { wait }, ctx) {
    if (!wait) return queued;
    let latest = queued;
    await ctx.waitFor(queued.turn_id, WAIT_MS, async () => {
      [latest = queued] = await ctx.sql<z.infer<typeof Answer>>`
        SELECT id AS turn_id, thread_id, status, response, error, waiting_for
        FROM turns WHERE id = ${queued.turn_id}::uuid`;
      return latest.status === 'queued' || latest.status === 'running' ? undefined : latest;
    });
    return latest;
  },
});

export function findTurn(ctx: Query, id: string): Promise<Rows.Turn> {
  return byId('turn', id, () => ctx.db.turn.findFirst({ where: { ...readable(ctx), id } }));
}

async function turnRecord(ctx: Query, id: string): Promise<z.input<typeof Turn>> {
  const turn = await findTurn(ctx, id);
  const usageOf = await usageOfTurns(ctx, [turn]);
  return { ...turn, usage: usageOf(turn) };
}

export const getTurn = defineQuery({
  name: 'get_turn',
  summary: 'Get a turn: why the agent woke, what came of it, and the tokens that it used.',
  access: person('viewer'),
  route: 'GET /turns/:id',
  input: z.object({ id: Reference }),
  output: Turn,
  run: ({ id }, ctx) => turnRecord(ctx, id),
});

const TurnFilter = ListInput.extend({
  agent: Reference.optional(),
  thread_id: Reference.optional(),
  status: TurnStatus.optional(),
  cause: z.string().optional(),
  project: Reference.optional(),
});

export async function pageOfTurns(
  ctx: Query,
  { agent, thread_id, status, cause, project, ...input }: z.infer<typeof TurnFilter>,
): Promise<Page<z.input<typeof Turn>>> {
  const where = {
    ...readable(ctx),
    ...(await inProject(ctx, project)),
    agent_id: agent && (await findAgent(ctx, agent, project)).id,
    thread_id: thread_id && (await findThread(ctx, thread_id)).id,
    status,
    cause,
  };
  const page = await listPage(ctx, input, where, (args) => ctx.db.turn.findMany(args));
  const usageOf = await usageOfTurns(ctx, page.items);
  return { ...page, items: page.items.map((turn) => ({ ...turn, usage: usageOf(turn) })) };
}

export const listTurns = defineQuery({
  name: 'list_turns',
  summary: 'List turns: those of shared threads, and of your own private ones.',
  access: person('viewer'),
  route: 'GET /turns',
  input: TurnFilter,
  output: pageOf(Turn),
  run: (filter, ctx) => pageOfTurns(ctx, filter),
});

export const stopTurn = defineOperation({
  name: 'cancel_turn',
  summary: 'Stop a turn, with its model call and its commands. The thread takes its next input.',
  access: person('operator'),
  route: 'POST /turns/:id/cancel',
  input: z.object({ id: Reference }),
  output: Turn,
  async run({ id }, ctx) {
    await cancelTurn(ctx, await findTurn(ctx, id), `${ctx.principal.name} stopped the turn.`);
    const turn = await turnRecord(ctx, id);
    if (turn.status === 'cancelled') return turn;
    throw new RookeryError('conflict', `The turn has already ended, as ${turn.status}.`);
  },
});
