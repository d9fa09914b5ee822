import { Id, JsonObject, Reference, Text } from '@rookery/contracts';
import { z } from 'zod';
import { agent } from '../operations/access.ts';
import { defineOperation, type Command } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { findTask } from '../tasks/tasks.ts';
import { sendMail, type Mail } from './send.ts';

export const Sent = z.object({ message_id: Id, to: z.string() });

export async function send(ctx: Command<ActingAgent>, mail: Mail): Promise<z.input<typeof Sent>> {
  const { id, to } = await sendMail(ctx, ctx.principal.project_id, mail);
  return { message_id: id, to };
}

export const sendMessage = defineOperation({
  name: 'send_message',
  summary:
    'Send mail to another agent, which wakes it. An answer comes later as a new message. ' +
    'To "user" it leaves a note for people; in a chat, simply reply instead.',
  access: agent('send_message'),
  input: z.object({
    to: Reference.describe('An agent, "user", "team:SLUG", "conversation:ID", or "*" for all.'),
    content: z.union([Text, JsonObject]),
    type: Text.max(50).default('chat'),
    task_id: Reference.optional().describe('The task that it is about.'),
  }),
  output: Sent,
  audit: (_, { to }) => ({ to }),
  run: async ({ to, type, content, task_id }, ctx) =>
    send(ctx, {
      to,
      type,
      content: typeof content === 'string' ? content : JSON.stringify(content),
      task: task_id ? await findTask(ctx, task_id) : undefined,
    }),
});

export const wakeAgent = defineOperation({
  name: 'wake_agent',
  summary: 'Wake an agent that seems to have stalled.',
  access: agent('send_message'),
  input: z.object({
    agent_id: Reference,
    reason: Text.default('Check whether you have open work.'),
  }),
  output: Sent,
  audit: (_, { to }) => ({ to }),
  run: ({ agent_id, reason }, ctx) => send(ctx, { to: agent_id, type: 'system', content: reason }),
});
