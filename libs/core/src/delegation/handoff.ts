import { clip, Reference, RookeryError, Text, Thread } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { findAgent, requireLive, terminated } from '../agents/agents.ts';
import { agent, person } from '../operations/access.ts';
import { required } from '../operations/check-input.ts';
import { defineOperation, defineQuery, type Command } from '../operations/operation.ts';
import { ListInput, listPage, pageOf } from '../operations/paging.ts';
import type { Reader } from '../operations/transaction.ts';
import { findThread } from '../threads/operations.ts';
import { channelThread } from '../threads/threads.ts';
import { PRIORITY, wake } from '../turns/wake.ts';
import { linkTo, stepsAbove } from './links.ts';

const CONTEXT_TURNS = 20;
const CONTEXT_CHARS = 20_000;

/** What the person and the agents last said in a chat. Tool calls stay with the agent that made them. */
async function spokenIn({ sql }: Reader, chat: Rows.Thread): Promise<string> {
  const turns = await sql<Pick<Rows.Turn, 'cause' | 'input' | 'response'> & { name: string }>`
    SELECT u.cause, u.input, u.response, a.name
    FROM threads h JOIN agents a ON a.id = h.agent_id JOIN turns u ON u.agent_id = a.id AND u.thread_id = h.id
    WHERE (h.id = ${chat.id}::uuid OR h.handed_from_id = ${chat.id}::uuid) AND u.started_at IS NOT NULL
    ORDER BY u.position DESC LIMIT ${CONTEXT_TURNS}::int`;
  let room = CONTEXT_CHARS;
  return turns
    .flatMap(({ cause, input, response, name }) => [
      response?.trim() && `${name}: ${clip(response, 4000)}`,
      cause === 'message' && `The person: ${clip(input, 4000)}`,
    ])
    .filter((line) => line && (room -= line.length) > 0)
    .reverse()
    .join('\n\n');
}

function readThread({ db }: Reader, id: string): Promise<Rows.Thread> {
  return db.thread.findUniqueOrThrow({ where: { id } });
}

/** Points a chat at the thread of the agent that is to answer in it, and returns that thread. */
async function pointAt(ctx: Command, chat: Rows.Thread, taker: Rows.Agent): Promise<string> {
  const { owner_id, chat_id } = chat;
  const isBack = taker.id === chat.agent_id;
  const id = isBack
    ? chat.id
    : await channelThread(ctx, taker, { key: `handoff/${chat.id}`, owner_id, chat_id });
  if (!isBack) await ctx.db.thread.update({ where: { id }, data: { handed_from_id: chat.id } });
  await ctx.db.thread.update({
    where: { id: chat.id },
    data: { handed_to_id: isBack ? null : id },
  });
  return id;
}

export const handoff = defineOperation({
  name: 'handoff',
  summary:
    'Hand this chat to a linked agent, which answers the person from now on; `clear` hands it back ' +
    'to the agent that it began with. Then end your turn with a short word to the person.',
  access: agent('handoff'),
  input: z.object({
    action: z.enum(['transfer', 'clear']).default('transfer'),
    agent: Reference.optional(),
    reason: Text.max(4000).optional().describe('What the other agent is to do.'),
    transfer_context: z.boolean().default(true).describe('Whether it sees what has been said.'),
  }),
  output: z.object({ handed_to: z.string() }),
  audit: (_, { handed_to }) => ({ handed_to }),
  async run({ action, agent: named, reason, transfer_context }, ctx) {
    const { principal } = ctx;
    if (principal.thread.kind !== 'chat') {
      throw new RookeryError(
        'unprocessable',
        'Only a chat with a person can be handed over. Use delegate.',
      );
    }
    await ctx.lockProject(principal.project_id);
    const own = await readThread(ctx, principal.thread.id);
    const chat = own.handed_from_id ? await readThread(ctx, own.handed_from_id) : own;
    const taker = requireLive(
      await findAgent(ctx, action === 'clear' ? chat.agent_id : required(named, 'agent')),
    );
    if (own.handed_from_id && chat.handed_to_id !== own.id) {
      throw new RookeryError('conflict', 'This chat is no longer with you. End your turn.');
    }
    if (taker.id === principal.id && !own.handed_to_id)
      throw new RookeryError('conflict', 'This chat is with you already.');
    if (taker.id !== chat.agent_id) await linkTo(ctx, taker.id);
    if (taker.kind === 'external' || taker.one_shot) {
      throw new RookeryError(
        'unprocessable',
        `${taker.name} is ${taker.one_shot ? 'made for one job' : 'external'}, and takes no chat.`,
      );
    }

    const to_thread_id = await pointAt(ctx, chat, taker);
    let turn_id = null;
    if (taker.id !== principal.id) {
      const said = transfer_context && `What has been said:\n\n${await spokenIn(ctx, chat)}`;
      const turn = await wake(ctx, to_thread_id, {
        cause: 'handoff',
        note: `${principal.name} has handed you its chat with a person, who reads your reply. Go on from where it is.`,
        text: [said, `Why it comes to you: ${reason ?? 'no reason was given.'}`]
          .filter(Boolean)
          .join('\n\n'),
        priority: PRIORITY.person,
        person_id: (await stepsAbove(ctx))[0]?.person_id ?? undefined,
      });
      if (!turn) throw terminated(taker);
      turn_id = turn.id;
    }
    ctx.emit('handoff', chat, {
      thread_id: chat.id,
      to_thread_id,
      to_agent_id: taker.id,
      from: principal.name,
      to: taker.name,
      turn_id,
    });
    return { handed_to: taker.name };
  },
});

export const listHandoffs = defineQuery({
  name: 'list_handoffs',
  summary: 'List the threads in which other agents have held a chat.',
  access: person('viewer'),
  route: 'GET /threads/:id/handoffs',
  input: ListInput.extend({ id: Reference }),
  output: pageOf(Thread),
  async run({ id, ...input }, ctx) {
    const where = { handed_from_id: (await findThread(ctx, id)).id };
    return listPage(ctx, input, where, (page) => ctx.db.thread.findMany(page));
  },
});

export const endHandoff = defineOperation({
  name: 'end_handoff',
  summary: 'Take a chat back to the agent that it began with.',
  access: person('operator'),
  route: 'DELETE /threads/:id/handoff',
  input: z.object({ id: Reference.describe('Either thread of the handoff.') }),
  output: Thread,
  async run({ id }, ctx) {
    const named = await findThread(ctx, id);
    await ctx.lockProject(named.project_id);
    const chat = await readThread(ctx, named.handed_from_id ?? named.id);
    if (!chat.handed_to_id) return chat;
    const first = requireLive(await findAgent(ctx, chat.agent_id));
    await pointAt(ctx, chat, first);
    ctx.emit('handoff', chat, {
      thread_id: chat.id,
      to_thread_id: chat.id,
      to_agent_id: first.id,
      from: ctx.principal.name,
      to: first.name,
      turn_id: null,
    });
    return { ...chat, handed_to_id: null };
  },
});
