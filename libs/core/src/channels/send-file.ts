import { RookeryError, Text, WorkspacePath } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { v7 as uuidv7 } from 'uuid';
import { z } from 'zod';
import { agent } from '../operations/access.ts';
import { defineOperation, type Query } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { readWorkspaceFile } from '../runner/index.ts';
import { mayShow } from './accounts.ts';
import { originChat } from './chats.ts';
import { say } from './outbox.ts';

export const sendFile = defineOperation({
  name: 'send_file',
  summary: 'Send a workspace file to the Slack, Telegram or Discord chat that this work came from.',
  access: agent('send_file'),
  input: z.object({ path: WorkspacePath.min(1), caption: Text.max(1000).optional() }),
  output: z.object({ queued: z.string() }),
  audit: ({ path }) => ({ path }),
  async verify({ path }, ctx) {
    const { size } = await readWorkspaceFile(
      ctx.platform.bus,
      ctx.principal.thread.workspace,
      path,
    );
    const max = ctx.config.ROOKERY_MAX_UPLOAD_BYTES;
    if (size > max)
      throw new RookeryError(
        'too_large',
        `"${path}" is over ${max} bytes (ROOKERY_MAX_UPLOAD_BYTES).`,
      );
  },
  async run({ path, caption }, ctx) {
    const [chat, id] = [await chatOf(ctx), uuidv7()];
    const { workspace } = ctx.principal.thread;
    if (caption) await say(ctx, chat, { key: `note:${id}`, text: caption });
    await say(ctx, chat, { key: `file:${id}`, text: '', file: { workspace, path } });
    return { queued: path };
  },
});

async function chatOf(ctx: Query<ActingAgent>): Promise<Rows.Chat> {
  const { thread, project_id } = ctx.principal;
  const chat = await originChat(ctx, thread.id);
  const channel = chat && (await ctx.db.channel.findUnique({ where: { id: chat.channel_id } }));
  if (
    chat &&
    channel &&
    (await mayShow(ctx, channel, chat, { project_id, owner_id: thread.owner_id }))
  )
    return chat;
  throw new RookeryError(
    'unprocessable',
    "This work came from no such chat. Name the file's path in your reply instead.",
  );
}
