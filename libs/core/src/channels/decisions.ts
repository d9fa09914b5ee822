import { oneLine, RookeryError } from '@rookery/contracts';
import type { IncomingMessage } from '@rookery/plugin-sdk/channel';
import { Prisma, type Rows } from '@rookery/platform/database';
import { findRequest } from '../requests/decide.ts';
import { approveRequest, rejectRequest } from '../requests/operations.ts';
import type { Action } from './cards.ts';
import { literal } from './markdown.ts';
import { kindOf } from './kinds.ts';
import { perform, requireOperator, type Talk } from './talk.ts';

const PROMPT_MS = 600_000;

interface Prompt {
  action: Exclude<Action, 'approve'>;
  request_id: string;
  chat: string;
  topic: string;
  /** The reply may come in another thread, if it is meant for the bot. */
  anyThread: boolean;
  until: number;
}

export function promptFor(
  account: Rows.ChatAccount,
  { place: { chat, topic }, addressed }: IncomingMessage,
  now: Date,
): Prompt | undefined {
  const prompt = account.prompt as Prompt | null;
  const holds =
    prompt?.chat === chat &&
    (prompt.topic === topic || (prompt.anyThread && addressed)) &&
    prompt.until > now.getTime();
  return holds ? prompt : undefined;
}

export async function dropPrompt({ db, account }: Talk): Promise<void> {
  if (account.prompt)
    await db.chatAccount.updateMany({ where: { id: account.id }, data: { prompt: Prisma.DbNull } });
}

/** An approval is carried out at once. A rejection or an answer waits for the person's words. */
export async function press(talk: Talk, data: string): Promise<void> {
  const [, action, id = ''] = /^(approve|reject|answer):(.+)$/.exec(data) ?? [];
  if (!action) throw new RookeryError('invalid_input', 'This button no longer does anything.');
  requireOperator(talk.principal, 'Deciding');
  const request = await findRequest(talk, id);
  if (request.status !== 'pending')
    throw new RookeryError('conflict', `This request is already ${request.status}.`);
  if (action === 'approve') {
    await perform(talk, approveRequest, { id });
    return dropPrompt(talk);
  }

  const { chat, topic } = talk.place;
  const until = talk.platform.now().getTime() + PROMPT_MS;
  const anyThread =
    talk.chat.sender !== null ||
    (topic === '' && (await kindOf(talk, talk.channel.kind)).repliesOpenThreads === true);
  const prompt = { action, request_id: id, chat, topic, anyThread, until };
  await talk.db.chatAccount.update({ where: { id: talk.account.id }, data: { prompt } });
  const title = oneLine(request.title, 100);
  const question =
    action === 'reject' ? `why do you reject "${title}"?` : `what is your answer on "${title}"?`;
  const text = literal(
    `${talk.account.name}, ${question} Your next message here goes to the agent. /cancel leaves it open.`,
  );
  await talk.reply({ text, awaits_reply: true });
}

export async function completeDecision(
  talk: Talk,
  { action, request_id: id }: Prompt,
  { text, files }: IncomingMessage,
): Promise<void> {
  const { status } = await findRequest(talk, id);
  if (status !== 'pending') {
    await dropPrompt(talk);
    return talk.reply(`That request is already ${status}, so your words went nowhere.`);
  }
  if (!text.trim() || files.length > 0) {
    throw new RookeryError(
      'invalid_input',
      'Only words can go with a decision. Send them without a file, or send /cancel.',
    );
  }
  if (action === 'reject') await perform(talk, rejectRequest, { id, feedback: text });
  else await perform(talk, approveRequest, { id, notes: text });
  await dropPrompt(talk);
}
