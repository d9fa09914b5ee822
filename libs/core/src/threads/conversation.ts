import { hash } from 'node:crypto';
import { Id, Text, textOf, type TranscriptMessage } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { v7 as uuidv7 } from 'uuid';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { AgentInput } from '../agents/operations.ts';
import { person } from '../operations/access.ts';
import { json } from '../operations/json-column.ts';
import { defineOperation, type Command } from '../operations/operation.ts';
import type { Person } from '../operations/principal.ts';
import { decodeImage, showable, SHOWN_IMAGES, storeImages } from '../turns/images.ts';
import { wakeForPerson } from '../turns/person-message.ts';
import { chatThread } from './threads.ts';

const Said = z.object({
  role: z.enum(['system', 'user', 'assistant']),
  text: z.string(),
  images: z.array(z.string()).default([]),
});
type Said = z.output<typeof Said>;
export type ConversationMessage = z.input<typeof Said>;

/**
 * For clients that send their whole history each time. If that is what a thread already holds, the
 * thread goes on, and the agent still has its tool calls. Any other history starts a thread.
 */
export const answerConversation = defineOperation({
  name: 'answer_conversation',
  summary: 'Answer the last message of a conversation that the client keeps.',
  access: person('operator'),
  input: AgentInput.extend({
    history: z.array(Said),
    message: Said.extend({ images: z.array(z.string()).max(SHOWN_IMAGES).default([]) }),
    instruction: Text.optional(),
  }),
  output: z.object({ turn_id: Id }),
  async run({ id, project, history, message, instruction }, ctx) {
    const agent = await findAgent(ctx, id, project);
    const spoken = history.filter(({ role }) => role !== 'system');
    const digestOf = (value: unknown): string =>
      hash('sha256', JSON.stringify([ctx.principal.id, agent.id, value]), 'base64url');

    const answer = spoken.at(-1);
    const before =
      answer?.role === 'assistant'
        ? await claimThread(ctx, digestOf(spoken.slice(0, -1)), answer.text)
        : undefined;
    const thread_id = before?.thread_id ?? (await seedThread(ctx, agent, history));
    await ctx.db.thread.update({
      where: { id: thread_id },
      data: { digest: digestOf([...spoken, message]) },
      select: { id: true },
    });

    // Front ends put the time or what they have retrieved in these, so a change starts no thread.
    const system = history
      .flatMap(({ role, text }) => (role === 'system' ? text : []))
      .join('\n\n');
    const details = { instructions: digestOf(system) };
    const hasChanged =
      before && (before.details as typeof details | null)?.instructions !== details.instructions;
    const news = hasChanged && `These replace the earlier instructions:\n${asInstructions(system)}`;
    const note = [news, instruction, `The person ${ctx.principal.name} writes:`]
      .filter(Boolean)
      .join('\n');
    const images = message.images.map(decodeImage);
    const turn = await wakeForPerson(ctx, agent, thread_id, {
      note,
      text: message.text,
      images,
      details,
    });
    return { turn_id: turn.id };
  },
});

/** The last turn of a thread that had this history and gave this answer. Only one caller gets it. */
async function claimThread(
  ctx: Command,
  digest: string,
  answer: string,
): Promise<Rows.Turn | undefined> {
  const where = { tenant_id: ctx.tenantId, digest };
  const threads = await ctx.db.thread.findMany({
    where,
    select: { id: true, handed_to_id: true },
    orderBy: { id: 'desc' },
    take: 5,
  });
  for (const { id, handed_to_id } of threads) {
    const turn = await ctx.db.turn.findFirst({
      where: { thread_id: { in: [id, handed_to_id ?? id] }, cause: 'message' },
      orderBy: { position: 'desc' },
    });
    if (turn?.status !== 'completed' || !(await gave(ctx, turn, answer))) continue;
    const { count } = await ctx.db.thread.updateMany({
      where: { ...where, id },
      data: { digest: null },
    });
    if (count === 1) return { ...turn, thread_id: id };
  }
  return undefined;
}

/** A stream also had the text between the tool calls. Clients trim and rewrap what they keep. */
async function gave(ctx: Command, turn: Rows.Turn, answer: string): Promise<boolean> {
  const isAnswer = (text: string): boolean => text.replace(/\s/g, '') === answer.replace(/\s/g, '');
  if (isAnswer(turn.response ?? '')) return true;
  const entries = await ctx.db.journalEntry.findMany({
    where: { thread_id: turn.thread_id, turn_id: turn.id },
    orderBy: { seq: 'asc' },
  });
  const messages = entries.map(({ message }) => message as TranscriptMessage);
  return isAnswer(
    messages.map((message) => (message.role === 'assistant' ? textOf(message) : '')).join(''),
  );
}

async function seedThread(
  ctx: Command<Person>,
  agent: Rows.Agent,
  history: Said[],
): Promise<string> {
  // The entries belong to no turn, so the first turn finds them as earlier messages.
  const turn_id = uuidv7();
  const thread_id = await chatThread(ctx, agent, ctx.principal.id, `openai/${turn_id}`);
  if (history.length === 0) return thread_id;

  let toSkip = history.flatMap(({ images }) => images).length - SHOWN_IMAGES;
  const data = [];
  for (const { role, text, images: all } of history) {
    const images = await storeImages(
      ctx,
      all.slice(Math.max(0, toSkip)).flatMap((one) => showable(one) ?? []),
    );
    toSkip -= all.length;
    const message: TranscriptMessage =
      role === 'assistant'
        ? { role, origin: 'client', parts: [{ type: 'text', text }], stop: 'end' }
        : {
            role: 'user',
            text: role === 'system' ? asInstructions(text) : text,
            ...(images.length > 0 && { images }),
          };
    data.push({
      tenant_id: ctx.tenantId,
      thread_id,
      turn_id,
      seq: data.length + 1,
      message: json(message),
    });
  }
  await ctx.db.journalEntry.createMany({ data });
  await ctx.db.thread.update({
    where: { id: thread_id },
    data: { last_seq: data.length },
    select: { id: true },
  });
  return thread_id;
}

/** The soul stays the system prompt: a client may ask for a manner, and cannot change who the agent is. */
function asInstructions(text: string): string {
  return `<instructions from="the person's chat program">\n${text}\n</instructions>`;
}
