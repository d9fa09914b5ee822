import { Message, Priority, Reference, Text } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { person } from '../operations/access.ts';
import {
  defineOperation,
  defineQuery,
  type Operation,
  type Query,
  type Route,
} from '../operations/operation.ts';
import { ListInput, listPage, pageOf } from '../operations/paging.ts';
import { byId, readable } from '../operations/scope.ts';
import { containing, Search } from '../operations/search.ts';
import { inProject, lockActiveProject } from '../projects/projects.ts';
import { sendMail } from './send.ts';

const include = { deliveries: true } as const;

function findMessage(ctx: Query, id: string): Promise<Rows.Message> {
  return byId('message', id, () => ctx.db.message.findFirst({ where: { ...readable(ctx), id } }));
}

/** The messages of the chain of replies that this one is in. */
export function chainOf({ id, root_id }: Rows.Message): Prisma.MessageWhereInput {
  return { OR: [{ id: root_id ?? id }, { root_id: root_id ?? id }] };
}

function listing(name: string, route: Route, summary: string): Operation {
  return defineQuery({
    name,
    summary,
    access: person('viewer'),
    route,
    input: ListInput.extend({
      from: Reference.optional().describe("An agent's name."),
      to: Reference.optional().describe('An agent\'s name, "user", "*" or "team:SLUG".'),
      recipient: Reference.optional().describe('An agent that got it, also through a group.'),
      thread: Reference.optional().describe('A message, for the chain of replies that it is in.'),
      since: z.iso.datetime({ offset: true }).optional(),
      search: Search.optional().describe('A part of the content.'),
      project: Reference.optional(),
    }),
    output: pageOf(Message),
    async run({ from, to, recipient, thread, since, search, project, ...input }, ctx) {
      const where = {
        ...readable(ctx),
        ...(await inProject(ctx, project)),
        ...{ from, to, content: containing(search) },
        deliveries: recipient
          ? { some: { agent_id: (await findAgent(ctx, recipient, project)).id } }
          : undefined,
        created_at: since ? { gt: new Date(since) } : undefined,
        AND: thread ? chainOf(await findMessage(ctx, thread)) : undefined,
      };
      return listPage(ctx, input, where, (page) => ctx.db.message.findMany({ ...page, include }));
    },
  });
}

export const listMessages = listing(
  'list_messages',
  'GET /messages',
  "List agents' mail, with its delivery state.",
);
export const listAllMessages = listing(
  'list_all_messages',
  'GET /messages/all',
  'The same as `list_messages`.',
);
export const listLatestMessages = listing(
  'list_latest_messages',
  'GET /messages/latest',
  'The same as `list_messages`.',
);

function posting(name: string, route: Route, summary: string): Operation {
  return defineOperation({
    name,
    summary,
    access: person('operator'),
    route,
    status: 201,
    input: z
      .strictObject({
        to: Reference.optional().describe(
          'An agent, "*", "team:SLUG" or "conversation:ID". By default, the sender of `reply_to`.',
        ),
        content: Text,
        subject: z.string().trim().max(200).optional(),
        priority: Priority.optional(),
        reply_to: Reference.optional(),
        project: Reference.optional(),
      })
      .refine(({ to, reply_to }) => to ?? reply_to, {
        path: ['to'],
        error: 'is required without reply_to',
      }),
    output: Message,
    audit: (_, { to }) => ({ to }),
    async run({ project, to, ...mail }, ctx) {
      const answered = mail.reply_to ? await findMessage(ctx, mail.reply_to) : undefined;
      const project_id = await lockActiveProject(ctx, project ?? answered?.project_id);
      const back = answered?.conversation_id
        ? `conversation:${answered.conversation_id}`
        : answered?.from;
      const type = answered ? 'response' : 'notification';
      const { id } = await sendMail(ctx, project_id, { ...mail, type, to: to ?? back ?? '' });
      return ctx.db.message.findUniqueOrThrow({ where: { id }, include });
    },
  });
}

export const postMessage = posting(
  'post_message',
  'POST /messages',
  'Write to an agent or a group, as `user`. The project sees it. Hosted agents are woken.',
);
export const respond = posting(
  'post_user_response',
  'POST /user-response',
  'The same as `post_message`.',
);
