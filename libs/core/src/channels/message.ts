import { clip, RookeryError } from '@rookery/contracts';
import { ChannelError, type Bot, type IncomingMessage } from '@rookery/plugin-sdk/channel';
import type { Rows } from '@rookery/platform/database';
import { pauseOf } from '../health/pause-of.ts';
import type { Query } from '../operations/operation.ts';
import type { Person } from '../operations/principal.ts';
import { announceList } from '../operations/transaction.ts';
import { transcriptOf } from '../plugins/voice.ts';
import { chatWorkspace } from '../projects/workspaces.ts';
import { writeWorkspaceFile } from '../runner/index.ts';
import { channelThread } from '../threads/threads.ts';
import { wakeForPerson, withFiles, type Attached } from '../turns/person-message.ts';
import { literal } from './markdown.ts';
import { kindOf } from './kinds.ts';
import { agentAt, requireOperator, type Talk } from './talk.ts';

interface Arrival {
  channel: Rows.Channel;
  bot: Bot;
  input: Rows.ChatInput;
  message: IncomingMessage;
}

/** Puts a message's files in the workspace, and returns the step that wakes the agent. */
export async function prepareMessage(
  ctx: Query<Person>,
  arrival: Arrival,
): Promise<(talk: Talk) => Promise<void>> {
  const { channel, message } = arrival;
  requireOperator(ctx.principal, 'Writing to an agent');
  const agent = await agentAt(ctx, channel, message.place);
  const { label } = await kindOf(ctx, channel.kind);
  const files = await receiveFiles(ctx, agent, arrival);

  return async (talk) => {
    const { chat, principal } = talk;
    const key = `${channel.name}/${chat.id}/${chat.generation}`;
    const thread_id = await channelThread(talk, agent, {
      key,
      chat_id: chat.id,
      owner_id: chat.sender ? principal.id : null,
    });
    const where = chat.sender
      ? ''
      : ` in a group${chat.title ? ` named "${chat.title}"` : ''}, whose members all read your reply,`;
    const note = `The person ${principal.name} writes${where} on ${label}:`;
    const turn = await wakeForPerson(talk, agent, thread_id, {
      note,
      ...withFiles(message.text, files),
    });

    const actor = { actor_kind: principal.kind, actor_id: principal.id, actor: principal.name };
    talk.audit({
      ...actor,
      operation: 'message_agent',
      outcome: 'done',
      target: turn.id,
      details: { channel: channel.name },
    });
    if (files.length > 0) announceList(talk, 'files');
    const pause = await pauseOf(talk, agent);
    if (pause) await talk.reply(literal(`${pause} Your message is kept until that ends.`));
  };
}

async function receiveFiles(
  ctx: Query<Person>,
  agent: Rows.Agent,
  { bot, input, message }: Arrival,
): Promise<Attached[]> {
  if (message.files.length === 0) return [];
  const workspace = await chatWorkspace(ctx, agent, message.direct ? ctx.principal.id : null);
  const max = ctx.config.ROOKERY_MAX_UPLOAD_BYTES;
  // A folder for each message: no file replaces another, and a second attempt writes the same paths.
  const folder = `uploads/${input.created_at.toISOString().slice(0, 10)}-${input.id.slice(-8)}`;
  const files: Attached[] = [];
  for (const [index, file] of message.files.entries()) {
    const name = fileName(file.name);
    const refuse = (why: string): never => {
      throw new RookeryError(
        'unprocessable',
        `${name} could not be received, so the agent has not seen your message. ${why}`,
      );
    };
    if ((file.size ?? 0) > max) refuse(`It is over ${max} bytes (ROOKERY_MAX_UPLOAD_BYTES).`);
    const bytes = await bot.download(file, max).catch((error: unknown) => {
      if (error instanceof ChannelError && error.trouble !== 'passing') refuse(error.message);
      throw error;
    });
    const isTaken = files.some(
      ({ path }) => path.toLowerCase() === `${folder}/${name}`.toLowerCase(),
    );
    const path = `${folder}/${isTaken ? `${index + 1}-` : ''}${name}`;
    await writeWorkspaceFile(ctx.platform.bus, workspace, path, bytes);
    files.push({ path, bytes, note: await transcriptOf(ctx, workspace, path) });
  }
  return files;
}

/** One part of a path that is safe in a command, with its extension. */
function fileName(given: string): string {
  const safe = given
    .normalize()
    .replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '_')
    .replace(/^[._-]+/, '');
  const [, stem = '', extension = ''] = /^(.*?)(\.\w{1,10})?$/s.exec(safe) ?? [];
  return (clip(stem, 60).replace('…', '') || 'file') + extension;
}
