import { oneLine, Reference, Text } from '@rookery/contracts';
import { z } from 'zod';
import {
  archiveConversation,
  conversationRecord,
  findConversation,
  invite,
  MAX_MEMBERS,
  openConversation,
  startConversation,
} from '../mail/conversations.ts';
import { conversationsOf, PREVIEW_CHARS } from './inbox.ts';
import { messageShape, plainShape } from './shapes.ts';
import { counted, limit, list, reading, within, writing } from './tool.ts';

const Named = z.object({ conversation_id: Reference });

export const createConversation = writing({
  name: 'create_conversation',
  summary: 'Start a group conversation. You are in it too.',
  input: z.object({ title: Text.trim().max(200), members: list(Reference, MAX_MEMBERS) }),
  async run({ title, members: names }, ctx) {
    const started = await startConversation(ctx, ctx.principal.project_id, title, names);
    const { members, ...conversation } = started;
    return {
      conversation: plainShape(ctx, conversation),
      members: conversationRecord(started).members,
    };
  },
});

export const listConversations = reading({
  name: 'list_conversations',
  summary: 'Your conversations, with how much is unread in each.',
  actor: 'as',
  input: z.object({}),
  run: async (_, ctx) => ({
    agent: ctx.principal.name,
    ...counted('conversations', await conversationsOf(ctx, 200)),
  }),
});

export const getConversationMessages = reading({
  name: 'get_conversation_messages',
  summary: "A conversation's latest messages, oldest first.",
  actor: 'as',
  input: Named.extend({
    limit: limit(50),
    format: z
      .enum(['full', 'compact', 'digest'])
      .default('full')
      .describe('`compact` cuts each, and `digest` gives a line of each.'),
    full_content: z.boolean().default(false).describe('Cut nothing, whatever the format.'),
    before: z.guid().optional().describe("A message's id, for those before it."),
  }),
  async run({ conversation_id, limit, format, full_content, before }, ctx) {
    const { id } = await findConversation(ctx, conversation_id);
    const latest = await ctx.db.message.findMany({
      where: { conversation_id: id, id: { lt: before } },
      orderBy: [{ created_at: 'desc' }, { id: 'desc' }],
      take: limit,
    });
    const messages = latest.map((message) => {
      if (full_content || format !== 'digest')
        return messageShape(
          ctx,
          message,
          full_content || format === 'full' ? Infinity : PREVIEW_CHARS,
        );
      const { id, from, type, subject, created_at, content } = message;
      return { id, from, type, subject, created_at, content: oneLine(content, 100) };
    });
    return { conversation_id: id, format, ...counted('messages', within(messages).reverse()) };
  },
});

export const inviteToConversation = writing({
  name: 'invite_to_conversation',
  summary: 'Add an agent to a conversation. It can then read all of it.',
  aliases: { agent: 'agent_name' },
  input: Named.extend({ agent_name: Reference }),
  async run({ conversation_id, agent_name }, ctx) {
    await invite(ctx, await openConversation(ctx, conversation_id), [agent_name]);
    return { conversation_id, invited: agent_name.toLowerCase() };
  },
});

export const leaveConversation = writing({
  name: 'leave_conversation',
  summary: 'Leave a conversation.',
  changes: 'conversations',
  input: Named,
  async run({ conversation_id }, ctx) {
    await findConversation(ctx, conversation_id);
    await ctx.db.conversationMember.deleteMany({
      where: { conversation_id, agent_id: ctx.principal.id },
    });
    return { conversation_id, left: ctx.principal.name };
  },
});

export const closeConversation = writing({
  name: 'archive_conversation',
  summary: 'Archive a conversation for all its members. It takes no more messages.',
  input: Named,
  run: async ({ conversation_id }, ctx) => ({
    conversation_id: (await archiveConversation(ctx, conversation_id)).id,
    archived: true,
  }),
});
