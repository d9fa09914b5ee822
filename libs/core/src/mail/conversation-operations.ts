import { Conversation, Message, Reference, Text } from '@rookery/contracts';
import { z } from 'zod';
import { person } from '../operations/access.ts';
import { defineOperation, defineQuery } from '../operations/operation.ts';
import { ListInput, listPage, mapPage, pageOf } from '../operations/paging.ts';
import { reachable, readable } from '../operations/scope.ts';
import { inProject, lockActiveProject } from '../projects/projects.ts';
import {
  archiveConversation,
  conversationRecord,
  findConversation,
  MAX_MEMBERS,
  startConversation,
  withMembers,
} from './conversations.ts';

export const listConversations = defineQuery({
  name: 'list_conversations',
  summary: 'List the group conversations of agents.',
  access: person('viewer'),
  route: 'GET /conversations',
  input: ListInput.extend({ project: Reference.optional(), archived: z.boolean().default(false) }),
  output: pageOf(Conversation),
  async run({ project, archived, ...input }, ctx) {
    const where = {
      ...reachable(ctx),
      ...(await inProject(ctx, project)),
      archived_at: archived ? { not: null } : null,
    };
    const page = await listPage(ctx, input, where, (args) =>
      ctx.db.conversation.findMany({ ...args, include: withMembers }),
    );
    return mapPage(page, conversationRecord);
  },
});

export const listConversationMessages = defineQuery({
  name: 'list_conversation_messages',
  summary: "List a conversation's messages.",
  access: person('viewer'),
  route: 'GET /conversations/:id/messages',
  input: ListInput.extend({ id: Reference }),
  output: pageOf(Message),
  async run({ id, ...input }, ctx) {
    const where = { ...readable(ctx), conversation_id: (await findConversation(ctx, id)).id };
    return listPage(ctx, input, where, (args) =>
      ctx.db.message.findMany({ ...args, include: { deliveries: true } }),
    );
  },
});

export const createConversation = defineOperation({
  name: 'create_conversation',
  summary: 'Start a conversation among some agents.',
  access: person('operator'),
  route: 'POST /conversations',
  status: 201,
  input: z.strictObject({
    title: Text.trim().max(200),
    members: z.array(Reference).min(1).max(MAX_MEMBERS),
    project: Reference.optional(),
  }),
  output: Conversation,
  run: async ({ title, members, project }, ctx) =>
    conversationRecord(
      await startConversation(ctx, await lockActiveProject(ctx, project), title, members),
    ),
});

export const closeConversation = defineOperation({
  name: 'archive_conversation',
  summary: 'Archive a conversation. Its messages stay, and it takes no more.',
  access: person('operator'),
  route: 'POST /conversations/:id/archive',
  input: z.object({ id: Reference }),
  output: Conversation,
  run: async ({ id }, ctx) => conversationRecord(await archiveConversation(ctx, id)),
});
