import { randomUUID } from 'node:crypto';
import { Channel, Name, Reference, RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { revokeTokens } from '../access/tokens.ts';
import { tenantWide } from '../operations/access.ts';
import { defineOperation, defineQuery, type Command } from '../operations/operation.ts';
import { ListInput, listPage, pageOf } from '../operations/paging.ts';
import { closeRequests } from '../requests/requests.ts';
import { bindingTo } from './chats.ts';
import {
  announceChannel,
  channelRecord,
  DEFAULT_AGENT,
  findChannel,
  latestEvent,
} from './channels.ts';
import { kindOf, kindsOf } from './kinds.ts';
import { describeSecrets, secretsContext, secretsOf, type Secrets } from './secrets.ts';

export const mayManage = tenantWide('admin');

const Ids = z.array(Reference).max(1000);

const Settings = z.object({
  enabled: z.boolean().optional(),
  secrets: z
    .record(z.string(), z.string().trim().max(1000))
    .describe('By the names that its kind lists. They are encrypted, and never shown.'),
  project: Reference.optional(),
  agent: Reference.optional().describe('Who answers in a chat that is bound to nobody else.'),
  allowed_users: Ids.optional().describe(
    'Accounts, by their ids, that are operators without pairing.',
  ),
  allowed_chats: Ids.optional().describe('The only groups, by their ids, that it listens in.'),
});

export const listChannelKinds = defineQuery({
  name: 'list_channel_kinds',
  summary: 'List the chat services, with the secrets that a bot of each needs.',
  access: mayManage,
  route: 'GET /channel-kinds',
  input: z.object({}),
  output: pageOf(
    z.object({
      name: z.string(),
      label: z.string(),
      secrets: z.array(
        z.object({ name: z.string(), label: z.string(), hint: z.string(), required: z.boolean() }),
      ),
    }),
  ),
  async run(_, ctx) {
    const items = (await kindsOf(ctx)).map(({ id, label, secrets }) => ({
      name: id,
      label,
      secrets: secrets.map((secret, index) => ({ ...secret, required: index === 0 })),
    }));
    return { items, next_cursor: null };
  },
});

export const listChannels = defineQuery({
  name: 'list_channels',
  summary: 'List the bots in chat services, with the state of their connections and outboxes.',
  access: mayManage,
  route: 'GET /channels',
  input: ListInput,
  output: pageOf(Channel),
  async run(input, ctx) {
    const page = await listPage(ctx, input, { tenant_id: ctx.tenantId }, (args) =>
      ctx.db.channel.findMany(args),
    );
    return { ...page, items: await Promise.all(page.items.map((row) => channelRecord(ctx, row))) };
  },
});

export const getChannel = defineQuery({
  name: 'get_channel',
  summary: 'Get a bot.',
  access: mayManage,
  route: 'GET /channels/:id',
  input: z.object({ id: Reference }),
  output: Channel,
  run: async ({ id }, ctx) => channelRecord(ctx, await findChannel(ctx, id)),
});

export const createChannel = defineOperation({
  name: 'create_channel',
  summary: 'Connect a bot of Slack, Telegram or Discord.',
  access: mayManage,
  route: 'POST /channels',
  status: 201,
  input: z.strictObject({
    kind: Name.describe('`slack`, `telegram`, `discord`, or one that a plugin adds.'),
    name: Name.optional().describe('By default its kind.'),
    ...Settings.shape,
  }),
  output: Channel,
  audit: (_, { kind, name, allowed_users }) => ({ kind, name, allowed_users }),
  async run(
    {
      kind,
      name = kind,
      enabled,
      secrets,
      project,
      agent = DEFAULT_AGENT,
      allowed_users = [],
      allowed_chats = [],
    },
    ctx,
  ) {
    const [id, tenant_id] = [randomUUID(), ctx.tenantId];
    if (await ctx.db.channel.count({ where: { tenant_id, name } })) {
      throw new RookeryError('conflict', `A channel named "${name}" exists. Choose another name.`);
    }
    const data = {
      ...{
        id,
        tenant_id,
        kind,
        name,
        enabled,
        allowed_users,
        allowed_chats,
        events_after: await latestEvent(ctx),
      },
      ...(await sealed(ctx, { id, kind }, secrets)),
      ...(await bindingTo(ctx, agent, project)),
    };
    announceChannel(ctx, id);
    return channelRecord(ctx, await ctx.db.channel.create({ data }));
  },
});

export const updateChannel = defineOperation({
  name: 'update_channel',
  summary: "Change a bot's agent, lists or secrets, or switch it off. An empty secret is removed.",
  access: mayManage,
  route: 'PATCH /channels/:id',
  input: z.strictObject({ id: Reference, ...Settings.partial().shape }),
  output: Channel,
  audit: ({ enabled, agent, allowed_users, allowed_chats, secrets = {} }) => ({
    enabled,
    agent,
    allowed_users,
    allowed_chats,
    secrets: Object.keys(secrets),
  }),
  async run({ id, secrets, project, agent, ...changes }, ctx) {
    const channel = await findChannel(ctx, id);
    if (channel.secrets === null && (secrets ?? changes.allowed_users ?? changes.allowed_chats)) {
      throw new RookeryError(
        'conflict',
        "This bot's secrets and lists come from the environment. Change its variables, and restart.",
      );
    }
    const fresh =
      secrets && (await sealed(ctx, channel, { ...(await readable(ctx, channel)), ...secrets }));
    const data = {
      ...changes,
      ...(fresh && { ...fresh, revision: { increment: 1 }, connected: false, problem: null }),
      ...(fresh && fresh.token_hash !== channel.token_hash && { note: null }),
      ...(changes.enabled === false && { connected: false, problem: null }),
      ...((agent ?? project) && (await bindingTo(ctx, agent ?? channel.agent, project))),
    };
    announceChannel(ctx, channel.id);
    return channelRecord(ctx, await ctx.db.channel.update({ where: { id: channel.id }, data }));
  },
});

export const deleteChannel = defineOperation({
  name: 'delete_channel',
  summary: 'Remove a bot, with its bindings, linked accounts and outbox. Its threads stay.',
  access: mayManage,
  route: 'DELETE /channels/:id',
  input: z.object({ id: Reference }),
  output: Channel,
  audit: (_, { kind, name }) => ({ kind, name }),
  async run({ id }, ctx) {
    const channel = await channelRecord(ctx, await findChannel(ctx, id));
    if (channel.from_environment && !['off', 'waiting'].includes(channel.status)) {
      throw new RookeryError(
        'conflict',
        'This bot comes from the environment. Switch it off, or unset its token and restart.',
      );
    }
    const ofChannel = { channel_id: channel.id };
    await closeRequests(ctx, { pairing: ofChannel }, { status: 'withdrawn' });
    await revokeTokens(ctx, { account: ofChannel });
    await ctx.db.channel.delete({ where: { id: channel.id } });
    announceChannel(ctx, channel.id);
    return channel;
  },
});

/** Secrets under a key that was lost can only be replaced, all at once. */
async function readable(ctx: Command, channel: Rows.Channel): Promise<Secrets> {
  const { platform } = ctx;
  const opens = platform.cipher.open(channel.secrets ?? '', secretsContext(channel)) !== undefined;
  return opens ? secretsOf(platform, channel, await kindOf(ctx, channel.kind)) : {};
}

async function sealed(
  ctx: Command,
  channel: Pick<Rows.Channel, 'id' | 'kind'>,
  given: Secrets,
): Promise<Pick<Rows.Channel, 'secrets' | 'token_hash' | 'has_webhook'>> {
  const secrets = Object.fromEntries(Object.entries(given).filter(([, value]) => value));
  const described = describeSecrets(await kindOf(ctx, channel.kind), secrets);
  if (
    await ctx.db.channel.count({
      where: { token_hash: described.token_hash, id: { not: channel.id } },
    })
  ) {
    throw new RookeryError(
      'conflict',
      'Another channel has this bot token. Make a bot for each channel.',
    );
  }
  return {
    ...described,
    secrets: ctx.platform.cipher.seal(JSON.stringify(secrets), secretsContext(channel)),
  };
}
