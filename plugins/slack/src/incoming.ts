import { setTimeout as sleep } from 'node:timers/promises';
import type { BotSettings, Incoming, IncomingFile } from '@rookery/plugin-sdk/channel';
import type { Directory } from './directory.ts';
import { escaped } from './format.ts';
import {
  isDirect,
  MessageCallback,
  Press,
  SlashCommand,
  type Message,
  type SharedFile,
} from './payloads.ts';
import { mentionedIn, plainText, withoutMention } from './plain-text.ts';

/** Slack waits three seconds for its acknowledgement, and storing comes first. */
const LOOK_UP_MS = 2000;
const MAX_NAMES = 10;
const SLACKBOT = 'USLACKBOT';

export interface Reading {
  incoming?: Incoming;
  /** Goes with the acknowledgement of a slash command, and only its sender sees it. */
  answer?: string;
}

/** Takes what Slack sent, over the socket or over HTTP. */
export type Reader = (payload: unknown) => Promise<Reading>;

interface Context {
  directory: Directory;
  commands: BotSettings['commands'];
  /** Gives nothing once the time for look-ups is over. */
  inTime: <T>(lookUp: Promise<T>) => Promise<T | undefined>;
}

export function readerOf(directory: Directory, commands: BotSettings['commands']): Reader {
  return async (payload) => {
    const late = sleep(LOOK_UP_MS, undefined, { ref: false });
    const context: Context = { directory, commands, inTime: (one) => Promise.race([one, late]) };

    const message = MessageCallback.safeParse(payload).data?.event;
    if (message) return { incoming: await readMessage(message, context) };
    const press = Press.safeParse(payload).data;
    if (press) return { incoming: await readPress(press, context) };
    const command = SlashCommand.safeParse(payload).data;
    return command ? readSlashCommand(command, context) : {};
  };
}

async function readMessage(message: Message, context: Context): Promise<Incoming | undefined> {
  const { channel, user, ts } = message;
  if (message.bot_id || message.edited || user === SLACKBOT) return undefined;
  const self = (await context.directory.self()).id;
  if (user === self) return undefined;

  const mentioned = mentionedIn(message.text ?? '').includes(self);
  const words = withoutMention(message.text ?? '', self);
  const command = commandIn(words, context.commands);
  const addressed =
    isDirect(channel) ||
    mentioned ||
    message.parent_user_id === self ||
    (command !== undefined && words.startsWith('!'));

  const forwarded = (message.attachments ?? []).filter((one) => one.is_share || one.is_msg_unfurl);
  const shared = [message, ...forwarded].flatMap(({ files }) => files ?? []);
  const [origin, start] = await Promise.all([
    originOf(channel, user, context),
    addressed && !command ? unseenStart(message, self, context) : undefined,
  ]);
  const quotes = [start, ...forwarded.map(({ text }) => text)].flatMap((text) =>
    text ? [text.replace(/^/gm, '&gt; ')] : [],
  );
  const links = shared.filter(({ is_external }) => is_external).map(linkTo);
  const text = command ?? [...quotes, words, ...links].filter(Boolean).join('\n\n');
  const isBlank = !text && !mentioned && shared.length === 0;

  return {
    ...origin,
    type: 'message',
    key: `${channel}:${ts}`,
    // A command outside a thread is about the channel, and begins no conversation.
    place: {
      chat: channel,
      topic: message.thread_ts ?? (addressed && !origin.direct && !command ? ts : ''),
    },
    text: isBlank ? '[a message without text]' : await spelledOut(text, context),
    addressed,
    files: shared.filter(({ is_external }) => !is_external).map(fileOf),
  };
}

async function readPress(press: Press, context: Context): Promise<Incoming> {
  const { channel, user, message, actions } = press;
  // A message that has replies names itself as their thread, and is not in it.
  const topic = message.thread_ts === message.ts ? '' : (message.thread_ts ?? '');
  return {
    ...(await originOf(channel.id, user.id, context)),
    type: 'press',
    key: `press:${channel.id}:${user.id}:${actions[0].action_ts}`,
    place: { chat: channel.id, topic },
    data: actions[0].value,
  };
}

async function readSlashCommand(slash: SlashCommand, context: Context): Promise<Reading> {
  const { command, channel_id: chat } = slash;
  const words = slash.text.trim().replace(/^[/!]/, '');
  if (!words) {
    const lines = context.commands.map(({ name, summary }) => `${command} ${name}: ${summary}`);
    return { answer: escaped(lines.join('\n')) };
  }

  // Slack offers the command everywhere, even in a direct chat between two people.
  const [isOutside, origin, text] = await Promise.all([
    context.inTime(context.directory.isOutside(chat)),
    originOf(chat, slash.user_id, context),
    spelledOut(`/${words}`, context),
  ]);
  if (isOutside) return { answer: 'I am not in this conversation. Invite me, or write to me.' };
  const key = `command:${slash.trigger_id}`;
  const place = { chat, topic: '' };
  return { incoming: { ...origin, type: 'message', key, place, text, addressed: true, files: [] } };
}

/** Slack keeps a message that begins with a slash for itself, so `!stop` stands for `/stop`. */
function commandIn(words: string, commands: Context['commands']): string | undefined {
  const [, sign, name = '', rest = ''] = /^([/!])(\w+)(\s.*)?$/s.exec(words) ?? [];
  const known = commands.find((command) => command.name === name.toLowerCase());
  if (known) return `/${known.name}${rest}`;
  return sign === '/' ? words : undefined;
}

async function originOf(
  chat: string,
  user: string,
  { directory, inTime }: Context,
): Promise<Pick<Incoming, 'direct' | 'title' | 'sender'>> {
  const direct = isDirect(chat);
  const [name, title] = await Promise.all([
    inTime(directory.nameOf(user)),
    direct ? undefined : inTime(directory.titleOf(chat)),
  ]);
  return { direct, title, sender: { id: user, name: name ?? user } };
}

/** What a person began the thread with, when the bot is first drawn into it. */
async function unseenStart(
  { channel, thread_ts, ts, parent_user_id }: Message,
  self: string,
  { directory, inTime }: Context,
): Promise<string | undefined> {
  if (!thread_ts || thread_ts === ts || parent_user_id === self) return undefined;
  const start = await inTime(directory.startOf(channel, thread_ts, ts));
  if (!start?.byPerson) return undefined;
  return [...start.repliers, ...mentionedIn(start.text)].includes(self) ? undefined : start.text;
}

async function spelledOut(text: string, { directory, inTime }: Context): Promise<string> {
  const names = new Map<string, string>();
  const lookUps = mentionedIn(text)
    .slice(0, MAX_NAMES)
    .map(async (id) => {
      const name = await inTime(directory.nameOf(id));
      if (name) names.set(id, name);
    });
  await Promise.all(lookUps);
  return plainText(text, names);
}

function fileOf(file: SharedFile): IncomingFile {
  return { name: nameOf(file), size: file.size ?? undefined, ref: file.id };
}

/** Some of Slack's apps name a voice clip `.mp4`, by which it would pass for a video. */
function nameOf({ id, name, subtype, mimetype }: SharedFile): string {
  const given = name ?? id;
  if (subtype !== 'slack_audio' || /\.(m4a|mp3|ogg|wav|webm)$/i.test(given)) return given;
  return given.replace(/\.mp4$/i, '') + (mimetype?.includes('webm') ? '.webm' : '.m4a');
}

function linkTo({ id, name, url_private }: SharedFile): string {
  return escaped(`[a file kept outside Slack: ${[name ?? id, url_private].join(' ').trim()}]`);
}
