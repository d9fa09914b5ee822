import { RookeryError, type Conversation } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import type { z } from 'zod';
import { agentNamed } from '../external/agents.ts';
import type { Command, Query } from '../operations/operation.ts';
import { byId, reachable } from '../operations/scope.ts';
import { announceList } from '../operations/transaction.ts';
import { requireMayWriteTo } from './permissions.ts';

export const MAX_MEMBERS = 200;

export const withMembers = {
  members: {
    where: { agent: { terminated_at: null } },
    select: { agent: { select: { name: true } } },
  },
} as const;

type Row = Prisma.ConversationGetPayload<{ include: typeof withMembers }>;

export function conversationRecord(row: Row): z.input<typeof Conversation> {
  return { ...row, members: row.members.map(({ agent }) => agent.name).sort() };
}

/** An agent finds only the conversations that it is in. */
export function findConversation(ctx: Query, id: string, project_id?: string): Promise<Row> {
  const { principal } = ctx;
  const members = principal.kind === 'agent' ? { some: { agent_id: principal.id } } : undefined;
  return byId(members ? 'conversation of yours' : 'conversation', id, () =>
    ctx.db.conversation.findFirst({
      where: { project_id, ...reachable(ctx), id, members },
      include: withMembers,
    }),
  );
}

export async function openConversation(ctx: Query, id: string, project_id?: string): Promise<Row> {
  const conversation = await findConversation(ctx, id, project_id);
  if (!conversation.archived_at) return conversation;
  throw new RookeryError(
    'conflict',
    `The conversation "${conversation.title}" is archived. Start another.`,
  );
}

export async function startConversation(
  ctx: Command,
  project_id: string,
  title: string,
  names: string[],
): Promise<Row> {
  const { principal } = ctx;
  const conversation = await ctx.db.conversation.create({
    data: { tenant_id: ctx.tenantId, project_id, title, created_by: principal.name },
  });
  return invite(ctx, conversation, principal.kind === 'agent' ? [principal.name, ...names] : names);
}

/** An agent invites only those that it may write to, or a conversation would get around teams. */
export async function invite(
  ctx: Command,
  { id, project_id }: Rows.Conversation,
  names: string[],
): Promise<Row> {
  const { principal } = ctx;
  for (const name of new Set(names)) {
    const agent = await agentNamed(ctx, project_id, name);
    if (principal.kind === 'agent' && agent.id !== principal.id)
      await requireMayWriteTo({ ...ctx, principal }, agent);
    await ctx.db.conversationMember.createMany({
      data: { tenant_id: ctx.tenantId, conversation_id: id, agent_id: agent.id },
      skipDuplicates: true,
    });
  }
  announceList(ctx, 'conversations');
  const conversation = await findConversation(ctx, id);
  if (conversation.members.length <= MAX_MEMBERS) return conversation;
  throw new RookeryError('unprocessable', `A conversation has at most ${MAX_MEMBERS} members.`);
}

export async function archiveConversation(ctx: Command, id: string): Promise<Row> {
  const { archived_at } = await findConversation(ctx, id);
  announceList(ctx, 'conversations');
  return ctx.db.conversation.update({
    where: { id },
    data: { archived_at: archived_at ?? new Date() },
    include: withMembers,
  });
}
