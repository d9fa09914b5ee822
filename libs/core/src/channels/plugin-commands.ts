import { RookeryError, type Plugin } from '@rookery/contracts';
import type { IncomingMessage } from '@rookery/plugin-sdk/channel';
import type { Rows } from '@rookery/platform/database';
import { invoke } from '../operations/invoke.ts';
import type { Operation, Query } from '../operations/operation.ts';
import type { Person } from '../operations/principal.ts';
import { Waiters } from '../operations/waiters.ts';
import { pluginsOf } from '../plugins/catalog.ts';
import { commandsOf, runPluginCommand } from '../plugins/commands.ts';
import { installPlugin } from '../plugins/install/operations.ts';
import { configurePlugin, getPlugin, listPlugins } from '../plugins/operations.ts';
import { CHAT_COMMANDS } from './commands.ts';
import { literal } from './markdown.ts';

const USAGE = 'Send /plugins, or /plugins with show ID, enable ID, disable ID or install SPEC.';

type Answer = { text: string | null; prompt: string | null };

/**
 * Answers `/plugins` and the commands of plugins, which take time and so run outside the message's
 * transaction. Undefined for any other message.
 */
export async function answerForPlugins(
  ctx: Query<Person>,
  {
    channel,
    input,
    message,
  }: { channel: Rows.Channel; input: Rows.ChatInput; message: IncomingMessage },
): Promise<Answer | undefined> {
  const [, given = '', args = ''] =
    /^\/([a-z][\w.-]*)(?:\s+(.*))?$/is.exec(message.text.trim()) ?? [];
  const name = given.toLowerCase();
  if (!name || message.files.length > 0 || CHAT_COMMANDS.some((one) => one.name === name))
    return undefined;
  const call = <Output>(operation: Operation, fields: object): Promise<Output> =>
    invoke(ctx.platform, new Waiters(), {
      operation,
      principal: ctx.principal,
      input: fields,
      idempotencyKey: input.id,
    }) as Promise<Output>;

  if (name === 'plugins' || name === 'plugin') {
    if (ctx.principal.role !== 'owner')
      throw new RookeryError(
        'forbidden',
        "/plugins is for the installation's owner, from an account that is paired with --personal --role owner.",
      );
    return { text: literal(await manage(call, args)), prompt: null };
  }
  if (!commandsOf(await pluginsOf(ctx)).some((one) => one.name === name)) return undefined;
  const { chat: external_id, topic } = message.place;
  const thread = await ctx.db.thread.findFirst({
    where: {
      chat: { channel_id: channel.id, external_id, topic },
      OR: [{ owner_id: null }, { owner_id: ctx.principal.id }],
    },
    orderBy: { created_at: 'desc' },
  });
  return call(runPluginCommand, { name, args, channel: channel.kind, thread_id: thread?.id });
}

async function manage(
  call: <Output>(operation: Operation, fields: object) => Promise<Output>,
  args: string,
): Promise<string> {
  const [verb = 'list', id, ...rest] = args.split(/\s+/).filter(Boolean);
  const line = ({ id, version, state }: Plugin): string =>
    `${id}${version ? ` ${version}` : ''}: ${state}`;
  if (verb === 'list' && !id)
    return [...(await call<{ items: Plugin[] }>(listPlugins, {})).items.map(line), '', USAGE].join(
      '\n',
    );

  const actions: Record<string, [Operation, object] | undefined> = {
    show: [getPlugin, { id }],
    inspect: [getPlugin, { id }],
    enable: [configurePlugin, { id, enabled: true }],
    disable: [configurePlugin, { id, enabled: false }],
    install: [installPlugin, { spec: id }],
  };
  const action = Object.hasOwn(actions, verb) && actions[verb];
  if (!action || !id || rest.length > 0) return USAGE;
  const plugin = await call<Plugin>(...action);
  const tools = plugin.registrations?.tools.map(({ name }) => name) ?? [];
  return [
    line(plugin),
    plugin.description,
    tools.length > 0 && `Tools: ${tools.join(', ')}`,
    plugin.state === 'disabled' && plugin.reason,
    ...plugin.diagnostics.map(({ message }) => message),
    ...plugin.findings.map((finding) => `Flagged: ${finding}`),
    plugin.unsupported.length > 0 && `Not supported: ${plugin.unsupported.join('; ')}`,
  ]
    .filter(Boolean)
    .join('\n');
}
