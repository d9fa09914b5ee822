import type { Platform } from '@rookery/platform';
import { isDeadlock, isOutage, type Rows } from '@rookery/platform/database';
import { USER } from '../agents/agents.ts';
import type { StoredEvent } from '../events/event-log.ts';
import { isQuestion } from '../mail/questions.ts';
import { transact, type Audience, type Tx } from '../operations/transaction.ts';
import { mayShow } from './accounts.ts';
import { cardOf, outcomeOf } from './cards.ts';
import { bindingOf, originChat } from './chats.ts';
import { literal, paragraphs } from './markdown.ts';
import { answer, closeCards, say } from './outbox.ts';
import { tellOfPairing } from './pairing.ts';

/** A turn that has begun to run, and the chat that its answer is for. */
export interface Running {
  turn_id: string;
  chat: Rows.Chat;
}

/**
 * Fills a bot's outbox from its tenant's events, so that nothing that ends a turn or opens a
 * request needs to know of chats. It goes by the records as they are now, and may be repeated.
 */
export async function relayEvents(
  platform: Platform,
  channel: Rows.Channel,
  events: StoredEvent[],
): Promise<Running[]> {
  // A record that can never be shown must not hold up all that follows it.
  const inTransaction = <T>(work: (tx: Tx) => Promise<T>): Promise<T | void> =>
    transact(platform, channel.tenant_id, work).catch((err: unknown) => {
      if (isOutage(err) || isDeadlock(err)) throw err;
      platform.log.error({ err, channel: channel.name }, 'An event could not be shown in its chat');
    });
  const chats = await chatsOfThreads(platform, channel, events);
  const running: Running[] = [];
  for (const { type, data } of events) {
    const id = String(data.id);
    const chat =
      type === 'turn_update' && data.status !== 'queued' && chats.get(String(data.thread_id));
    if (chat) {
      if (await inTransaction((tx) => relayTurn(tx, channel, chat, id)))
        running.push({ turn_id: id, chat });
    } else if (type === 'request_update') {
      await inTransaction((tx) => relayRequest(tx, channel, id));
    } else if (type === 'message_sent' && data.to === USER) {
      await inTransaction((tx) => relayNote(tx, channel, id));
    }
  }
  return running;
}

async function chatsOfThreads(
  { database }: Platform,
  channel: Rows.Channel,
  events: StoredEvent[],
): Promise<Map<string, Rows.Chat>> {
  const ids = events
    .filter(({ type }) => type === 'turn_update')
    .map(({ data }) => String(data.thread_id));
  if (ids.length === 0) return new Map();
  const chats = await database.sql<Rows.Chat & { thread_id: string }>`
    SELECT c.*, h.id AS thread_id FROM threads h JOIN chats c ON c.id = h.chat_id
    WHERE h.id = ANY(${ids}::uuid[]) AND c.channel_id = ${channel.id}::uuid`;
  return new Map(chats.map((chat) => [chat.thread_id, chat]));
}

/** Returns whether it is running. */
async function relayTurn(
  tx: Tx,
  channel: Rows.Channel,
  chat: Rows.Chat,
  turn_id: string,
): Promise<boolean> {
  const turn = await tx.db.turn.findUnique({ where: { id: turn_id } });
  if (!turn || !(await mayShow(tx, channel, chat, turn))) return false;
  const final = { turn_id, draft: false };
  if (turn.status === 'completed') {
    const silence = turn.cause === 'message' ? '_The agent gave no answer._' : '';
    await answer(tx, chat, { ...final, text: turn.response?.trim() ? turn.response : silence });
  } else if (turn.status === 'failed') {
    await answer(tx, chat, { ...final, text: `**The turn failed.** ${literal(turn.error ?? '')}` });
  } else if (turn.status === 'cancelled') {
    // Whoever stopped it knows. Only a text that breaks off needs a word.
    const drafts = await tx.db.chatOutput.count({
      where: { chat_id: chat.id, key: `answer:${turn_id}` },
    });
    if (drafts > 0) await answer(tx, chat, { ...final, text: '_Stopped._', appends: true });
  } else if (
    turn.status === 'waiting' &&
    turn.wait_kind !== 'approval' &&
    turn.wait_kind !== 'delegate'
  ) {
    await say(tx, chat, {
      key: `notice:${turn_id}`,
      text: literal(`The agent waits for: ${turn.waiting_for}`),
    });
  }
  return turn.status === 'running';
}

/** Who may read a chat can change while its turn runs, so each draft is judged anew. */
export function writeDraft(
  platform: Platform,
  channel: Rows.Channel,
  { turn_id, chat }: Running,
  text: string,
): Promise<void> {
  return transact(platform, chat.tenant_id, async (tx) => {
    const turn = await tx.db.turn.findUnique({ where: { id: turn_id } });
    if (turn && (await mayShow(tx, channel, chat, turn)))
      await answer(tx, chat, { turn_id, text, draft: true });
  });
}

async function relayRequest(tx: Tx, channel: Rows.Channel, id: string): Promise<void> {
  const request = await tx.db.request.findUnique({ where: { id } });
  if (!request) return;
  if (request.kind === 'pairing') return tellOfPairing(tx, channel, request);
  if (request.status !== 'pending') return closeCards(tx, channel.id, id, outcomeOf(request));

  const chats = await recipients(tx, channel, request, await threadOfRequest(tx, request));
  if (chats.length === 0) return;
  const card = await cardOf(tx, request);
  for (const chat of chats) await say(tx, chat, { ...card, key: `request:${id}` });
}

async function threadOfRequest(
  { db }: Tx,
  { turn_id, task_id, details }: Rows.Request,
): Promise<string | null | undefined> {
  const named = details as { turn_id?: string; thread_id?: string };
  const turn = turn_id ?? named.turn_id;
  if (turn) return (await db.turn.findUnique({ where: { id: turn } }))?.thread_id;
  if (task_id) return (await db.task.findUnique({ where: { id: task_id } }))?.origin_thread_id;
  return named.thread_id;
}

async function relayNote(tx: Tx, channel: Rows.Channel, id: string): Promise<void> {
  const note = await tx.db.message.findUnique({ where: { id } });
  // A question comes as a request.
  if (!note || isQuestion(note)) return;
  const text = paragraphs(`**${literal(note.from)} writes:**`, note.content);
  for (const chat of await recipients(tx, channel, note, note.thread_id))
    await say(tx, chat, { key: `note:${id}`, text });
}

/** The chat that the work began in. If it began in none, the chats that take the inbox. */
async function recipients(
  tx: Tx,
  channel: Rows.Channel,
  audience: Audience,
  threadId: string | null | undefined,
): Promise<Rows.Chat[]> {
  const origin = threadId ? await originChat(tx, threadId) : undefined;
  if (origin)
    return origin.channel_id === channel.id && (await mayShow(tx, channel, origin, audience))
      ? [origin]
      : [];

  const chosen = [];
  for (const chat of await tx.db.chat.findMany({
    where: { channel_id: channel.id, inbox: true },
  })) {
    const group =
      chat.sender === null &&
      (await bindingOf(tx, channel, { chat: chat.external_id, topic: chat.topic }));
    if (group && group.project_id !== audience.project_id) continue;
    if (await mayShow(tx, channel, chat, audience, 'operator')) chosen.push(chat);
  }
  return chosen;
}
