import { randomUUID } from 'node:crypto';
import {
  CALL_MS,
  ChannelError,
  type Bot,
  type BotSettings,
  type Channel,
  type Host as BotHost,
  type Piece,
  type Trouble,
  type Webhook,
} from '@rookery/plugin-sdk/channel';
import type { Registry } from '@rookery/plugin-sdk/host';
import { one } from './results.ts';

// Both ends of a channel whose plugin has a process of its own.

/** With each call, so that a process that was started anew can open the bot again. */
interface Opening {
  kind: string;
  key: string;
  settings: BotSettings;
}

type Action = Exclude<keyof Bot, 'listen' | 'answerWebhook'>;

export type HostedChannel = Omit<Channel, 'format'> & {
  format(markdown: string): Piece[] | Promise<Piece[]>;
};

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- its type is the interface
export function channelMethods({ channels }: Registry) {
  const bots = new Map<string, Promise<Bot>>();
  const channelOf = (kind: string): Channel =>
    one(channels.find(({ id }) => id === kind)?.channel, `channel ${kind}`);
  async function botOf({ kind, key, settings }: Opening): Promise<Bot> {
    const bot = bots.get(key) ?? channelOf(kind).open(settings);
    bots.set(key, bot);
    return bot;
  }
  return {
    pace: ({ kind }: { kind: string }) => channelOf(kind).pace,
    format: ({ kind, markdown }: { kind: string; markdown: string }) =>
      channelOf(kind).format(markdown),
    open: async (opening: Opening) => ({ webhook: 'answerWebhook' in (await botOf(opening)) }),
    async listen(opening: Opening, { signal, ...host }: BotHost & { signal: AbortSignal }) {
      await (await botOf(opening)).listen(host, signal);
    },
    webhook: async (
      { request, ...opening }: Opening & { request: Webhook },
      host: Pick<BotHost, 'receive'>,
    ) => one(await (await botOf(opening)).answerWebhook?.(request, host), 'webhook'),
    async act({ action, args, ...opening }: Opening & { action: Action; args: unknown[] }) {
      const bot = await botOf(opening);
      return (await Reflect.apply(Reflect.get(bot, action), bot, args)) as unknown;
    },
  };
}

type Remote = ReturnType<typeof channelMethods>;
type Call = <Name extends keyof Remote>(
  name: Name,
  input: Parameters<Remote[Name]>[0],
  options: { timeoutMs?: number; signal?: AbortSignal; callbacks?: object; lingers?: boolean },
) => Promise<Awaited<ReturnType<Remote[Name]>>>;

export async function remoteChannel(kind: string, plain: Call): Promise<HostedChannel> {
  const call: Call = (...args) =>
    plain(...args).catch((error: Error) => {
      const { trouble = 'passing', retryAfterMs } = Object(error.cause) as {
        trouble?: Trouble;
        retryAfterMs?: number;
      };
      throw new ChannelError(trouble, error.message, retryAfterMs);
    });
  const quick = { timeoutMs: CALL_MS.text };
  return {
    pace: await call('pace', { kind }, quick),
    format: (markdown) => call('format', { kind, markdown }, quick),
    async open(settings) {
      const opening = { kind, settings, key: randomUUID() };
      const act =
        (action: Action, timeoutMs = CALL_MS.text) =>
        (...args: unknown[]) =>
          call('act', { ...opening, action, args }, { timeoutMs }) as Promise<never>;
      const { webhook } = await call('open', opening, quick);
      return {
        listen: (callbacks, signal) =>
          call('listen', opening, { signal, callbacks, lingers: true }),
        ...(webhook && {
          answerWebhook: (request, callbacks) =>
            call('webhook', { ...opening, request }, { ...quick, callbacks }),
        }),
        send: act('send'),
        edit: act('edit'),
        remove: act('remove'),
        showTyping: act('showTyping'),
        sendFile: act('sendFile', CALL_MS.file),
        download: act('download', CALL_MS.file),
      };
    },
  };
}
