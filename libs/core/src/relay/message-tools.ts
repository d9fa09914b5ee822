import { Id, JsonObject, Priority, Reference, RookeryError, Text } from '@rookery/contracts';
import type { Prisma } from '@rookery/platform/database';
import { z } from 'zod';
import { findConversation } from '../mail/conversations.ts';
import { chainOf } from '../mail/operations.ts';
import { sendMail } from '../mail/send.ts';
import { byId, notFound } from '../operations/scope.ts';
import { findTask } from '../tasks/tasks.ts';
import { countUnread, deliveredShape, inboxOf, PREVIEW_CHARS } from './inbox.ts';
import { CONTEXT_BYTES, messageShape } from './shapes.ts';
import { counted, limit, list, reading, within, writing, type Reading } from './tool.ts';

const URGENCY = { interrupt: 'P0', steering: 'P1', advisory: 'P2', info: 'P3' } as const;

const Urgency = z
  .enum([...Priority.options, ...(Object.keys(URGENCY) as (keyof typeof URGENCY)[])])
  .transform((word) => Priority.safeParse(word).data ?? URGENCY[word as keyof typeof URGENCY]);

function parsedIfText(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** The external agents that the token may act as. */
function ownAgents({ principal: { token, project_id } }: Reading): Prisma.AgentWhereInput {
  return {
    project_id,
    kind: 'external',
    name: token.agents.length > 0 ? { in: token.agents } : undefined,
  };
}

/** A token reads only what one of its agents wrote or got. */
export async function ownMail(ctx: Reading): Promise<Prisma.MessageWhereInput> {
  const own = (await ctx.db.agent.findMany({ where: ownAgents(ctx), select: { id: true } })).map(
    ({ id }) => id,
  );
  return {
    project_id: ctx.principal.project_id,
    owner_id: null,
    OR: [{ from_agent_id: { in: own } }, { deliveries: { some: { agent_id: { in: own } } } }],
  };
}

export const sendMessage = writing({
  name: 'send_message',
  summary:
    'Write to an agent, a team, all agents, a conversation or the user. A hosted agent is woken by it.',
  input: z.object({
    to: Reference.optional().describe(
      'A name, "team:SLUG", "*" or "user". Not with conversation_id.',
    ),
    content: Text,
    subject: z.string().trim().max(200).optional(),
    type: z
      .enum(['question', 'response', 'notification', 'code-snippet', 'task', 'user_question'])
      .default('notification')
      .describe('A question to "user" waits in their inbox for an answer.'),
    reply_to: Reference.optional().describe('The id of the message that it answers.'),
    conversation_id: Reference.optional(),
    priority: Urgency.optional(),
    task_id: Reference.optional().describe('The task that it is about.'),
    metadata: z.preprocess(parsedIfText, JsonObject).optional(),
    ttl_seconds: z
      .int()
      .min(0)
      .max(31_536_000)
      .optional()
      .describe('After this it is in no inbox. By default it stays.'),
  }),
  async run({ to, conversation_id, task_id, ...mail }, ctx) {
    const address = conversation_id ? `conversation:${conversation_id}` : to;
    if (!address)
      throw new RookeryError('invalid_input', 'to: is required without conversation_id.');
    const { project_id } = ctx.principal;
    const task = task_id ? await findTask(ctx, task_id) : undefined;
    const message = await sendMail(ctx, project_id, { ...mail, to: address, task });
    const absent = {
      project_id,
      name: message.to,
      kind: 'external',
      terminated_at: null,
      last_seen_at: null,
    } as const;
    const isAbsent = (await ctx.db.agent.count({ where: absent })) > 0;
    return {
      ...messageShape(ctx, message),
      warning: isAbsent
        ? `No agent "${message.to}" has been here yet. The message waits for it; check the name with list_agents.`
        : undefined,
    };
  },
});

export const getInbox = reading({
  name: 'get_inbox',
  summary: 'Your unread mail, the most urgent first. Call mark_read for what you have dealt with.',
  actor: 'as',
  input: z.object({
    unread_only: z.boolean().default(true),
    limit: limit(10),
    full_content: z
      .boolean()
      .default(false)
      .describe(`Otherwise each is cut at ${PREVIEW_CHARS} characters.`),
    apply_budget: z.boolean().default(false).describe('Only as much as your max_context_bytes.'),
    min_priority: Priority.optional(),
    from: Reference.toLowerCase().optional(),
    since: z.iso
      .datetime({ offset: true })
      .transform((time) => new Date(time))
      .optional(),
    exclude_broadcasts: z.boolean().default(false),
  }),
  async run({ full_content, apply_budget, ...filter }, ctx) {
    const { id, name } = ctx.principal;
    const all = (await inboxOf(ctx, filter)).map((one) =>
      deliveredShape(ctx, one, full_content ? Infinity : PREVIEW_CHARS),
    );
    const agent = apply_budget && (await ctx.db.agent.findUnique({ where: { id } }));
    const messages = agent ? within(all, agent.max_context_bytes ?? CONTEXT_BYTES) : all;
    return { agent: name, ...counted('messages', messages), unread_count: await countUnread(ctx) };
  },
});

export const getThread = reading({
  name: 'get_thread',
  summary: 'The chain of replies that a message is in, in full and oldest first.',
  input: z.object({ message_id: Reference }),
  async run({ message_id: id }, ctx) {
    const visible = await ownMail(ctx);
    const named = await byId('message', id, () =>
      ctx.db.message.findFirst({ where: { ...visible, id } }),
    );
    const latest = await ctx.db.message.findMany({
      where: { ...visible, AND: chainOf(named) },
      orderBy: { id: 'desc' },
      take: 200,
    });
    // The one that was asked for is always there, however long the chain.
    const ranked = [named, ...latest.filter((message) => message.id !== id)];
    const messages = within(ranked.map((message) => messageShape(ctx, message)));
    return {
      count: messages.length,
      messages: messages.sort((a, b) => (String(a.id) < String(b.id) ? -1 : 1)),
    };
  },
});

export const markRead = writing({
  name: 'mark_read',
  summary: 'Take messages, or all of a conversation, out of your unread mail.',
  changes: 'deliveries',
  input: z.object({
    message_ids: list(Id, 1000).optional(),
    conversation_id: Reference.optional(),
  }),
  async run({ message_ids, conversation_id }, ctx) {
    if (!message_ids && !conversation_id)
      throw new RookeryError('invalid_input', 'Give message_ids or conversation_id.');
    const inConversation = conversation_id
      ? [{ conversation_id: (await findConversation(ctx, conversation_id)).id }]
      : [];
    const { count } = await ctx.db.delivery.updateMany({
      where: {
        agent_id: ctx.principal.id,
        read_at: null,
        OR: [{ message_id: { in: message_ids ?? [] } }, ...inConversation],
      },
      data: { read_at: new Date() },
    });
    return { marked_read: count, conversation_id };
  },
});

export const ackDelivery = writing({
  name: 'ack_delivery',
  summary: 'Confirm that you have acted on a message. It is then read too.',
  changes: 'deliveries',
  input: z.object({ delivery_id: Id }),
  async run({ delivery_id }, { sql, principal }) {
    const [acknowledged] = await sql`
      UPDATE deliveries SET read_at = coalesce(read_at, now()), acknowledged_at = coalesce(acknowledged_at, now())
      WHERE id = ${delivery_id}::uuid AND agent_id = ${principal.id}::uuid RETURNING 1`;
    if (!acknowledged) throw notFound('delivery of yours', delivery_id);
    return { acknowledged: delivery_id };
  },
});
