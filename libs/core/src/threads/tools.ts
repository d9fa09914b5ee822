import {
  clip,
  Id,
  Reference,
  RookeryError,
  Text,
  textOf,
  Thread,
  Timestamp,
  toolCallsOf,
  type TranscriptMessage,
} from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { terminated } from '../agents/agents.ts';
import { agent } from '../operations/access.ts';
import { fitting } from '../operations/lists.ts';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { byId, readable } from '../operations/scope.ts';
import { wake } from '../turns/wake.ts';

function ownThread(ctx: Query<ActingAgent>, id: string): Promise<Rows.Thread> {
  return byId('thread of yours', id, () =>
    ctx.db.thread.findFirst({ where: { ...readable(ctx), agent_id: ctx.principal.id, id } }),
  );
}

export const sessionsList = defineQuery({
  name: 'sessions_list',
  summary:
    "List your own threads, newest first. A person's private chats show only in one of theirs.",
  access: agent('sessions'),
  input: z.object({
    kind: Thread.shape.kind.optional(),
    limit: z.int().min(1).max(100).default(20),
  }),
  output: z.object({
    sessions: z.array(
      z.object({
        session_id: Id,
        kind: Thread.shape.kind,
        key: z.string(),
        messages: z.int(),
        current: z.boolean(),
        created_at: Timestamp,
      }),
    ),
  }),
  async run({ kind, limit }, ctx) {
    const { id, thread } = ctx.principal;
    const threads = await ctx.db.thread.findMany({
      where: { ...readable(ctx), agent_id: id, kind },
      omit: { compaction: true },
      orderBy: { created_at: 'desc' },
      take: limit,
    });
    return {
      sessions: threads.map((one) => ({
        ...one,
        session_id: one.id,
        messages: one.last_seq,
        current: one.id === thread.id,
      })),
    };
  },
});

function spoken(message: TranscriptMessage): string {
  if (message.role === 'tool') return `${message.name}: ${clip(message.content, 300)}`;
  if (message.role === 'user')
    return clip(message.text.replace(/^<briefing>[^]*?<\/briefing>\s*/, ''), 4000);
  return [clip(textOf(message), 4000), ...toolCallsOf(message).map(({ name }) => `[calls ${name}]`)]
    .join(' ')
    .trim();
}

export const sessionsHistory = defineQuery({
  name: 'sessions_history',
  summary: 'Read the latest messages of one of your threads.',
  access: agent('sessions'),
  input: z.object({ session_id: Reference, limit: z.int().min(1).max(200).default(30) }),
  output: z.object({ messages: z.array(z.object({ role: z.string(), text: z.string() })) }),
  async run({ session_id, limit }, ctx) {
    const entries = await ctx.db.journalEntry.findMany({
      where: { thread_id: (await ownThread(ctx, session_id)).id },
      orderBy: { seq: 'desc' },
      take: limit,
    });
    const latest = entries
      .map(({ message }) => message as TranscriptMessage)
      .map((message) => ({ role: message.role, text: spoken(message) }));
    return { messages: fitting(latest, ctx.config).reverse() };
  },
});

export const sessionsSend = defineOperation({
  name: 'sessions_send',
  summary:
    'Write to another of your threads, which wakes you there. Whoever may read that thread sees it.',
  access: agent('sessions'),
  input: z.object({ session_id: Reference, message: Text }),
  output: z.object({ turn_id: Id }),
  async run({ session_id, message }, ctx) {
    const { thread, turn } = ctx.principal;
    const target = await ownThread(ctx, session_id);
    if (target.id === thread.id)
      throw new RookeryError('unprocessable', 'That is this thread. Name another.');
    const woken = await wake(ctx, target.id, {
      cause: 'mail',
      note: `You wrote this in your thread ${thread.id}:`,
      text: message,
      task_ids: turn.task_ids,
    });
    if (!woken) throw terminated(ctx.principal);
    return { turn_id: woken.id };
  },
});
