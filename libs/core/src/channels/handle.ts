import { RookeryError } from '@rookery/contracts';
import {
  ChannelError,
  type Bot,
  type Incoming,
  type IncomingMessage,
} from '@rookery/plugin-sdk/channel';
import type { Platform } from '@rookery/platform';
import { isOutage, Prisma, type Rows } from '@rookery/platform/database';
import { countRequest } from '../access/tokens.ts';
import { auditRefusal } from '../operations/invoke.ts';
import { reader, transact, type Tx } from '../operations/transaction.ts';
import { recognize, type Linked } from './accounts.ts';
import { ensureChat } from './chats.ts';
import { commandIn, runCommand } from './commands.ts';
import { completeDecision, press, promptFor } from './decisions.ts';
import { literal } from './markdown.ts';
import { prepareMessage } from './message.ts';
import { say } from './outbox.ts';
import { offerPairing } from './pairing.ts';
import { answerForPlugins } from './plugin-commands.ts';
import type { Talk } from './talk.ts';

/** How long an input waits for the chat service or a tool-runner, before its sender is told. */
const PATIENCE_MS = 120_000;

/**
 * Acts on one stored input. Its effect, its reply and its mark as handled commit together, so it
 * counts once. It throws only if it should be tried again.
 */
export async function handleInput(
  platform: Platform,
  channel: Rows.Channel,
  bot: Bot,
  input: Rows.ChatInput,
): Promise<void> {
  const incoming = input.incoming as unknown as Incoming;
  const settle = (work: (tx: Tx) => Promise<void>): Promise<void> =>
    transact(platform, channel.tenant_id, async (tx) => {
      const { count } = await tx.db.chatInput.updateMany({
        where: { id: input.id, handled_at: null },
        data: { handled_at: new Date(), incoming: Prisma.DbNull },
      });
      if (count === 1) await work(tx);
    });

  const linked = await recognize(platform, channel, incoming.sender);
  if (!linked) return settle((tx) => offerPairing(tx, channel, incoming));

  const settleTalk = (act: (talk: Talk) => Promise<void>): Promise<void> =>
    settle(async (tx) => {
      const chat = await ensureChat(tx, channel, incoming);
      let replies = 0;
      const reply: Talk['reply'] = (given) => {
        const saying = typeof given === 'string' ? { text: given } : given;
        const kind = saying.file ? 'file' : saying.request_id ? 'request' : 'notice';
        return say(tx, chat, { ...saying, key: `${kind}:${input.id}:${(replies += 1)}` });
      };
      await act({
        ...tx,
        principal: linked.person,
        account: linked.account,
        channel,
        chat,
        place: incoming.place,
        reply,
      });
    });

  try {
    await countRequest(platform, linked.person);
    await settleTalk(
      incoming.type === 'press'
        ? (talk) => press(talk, incoming.data)
        : await readMessage({ platform, channel, bot, input, linked }, incoming),
    );
  } catch (err) {
    const passes =
      (err instanceof ChannelError && err.trouble === 'passing') ||
      (err instanceof RookeryError && err.code === 'unavailable');
    if (isOutage(err) || (passes && Date.now() - input.created_at.getTime() < PATIENCE_MS))
      throw err;
    const known = err instanceof RookeryError || err instanceof ChannelError;
    if (!known)
      platform.log.error({ err, channel: channel.name }, 'A chat message could not be handled');
    await settleTalk((talk) => {
      if (err instanceof RookeryError && err.code === 'forbidden')
        auditRefusal(talk, `chat_${incoming.type}`, linked.person);
      return talk.reply(
        literal(known ? err.message : 'Rookery failed on this message; its log says why.'),
      );
    });
  }
}

interface Arrival {
  platform: Platform;
  channel: Rows.Channel;
  bot: Bot;
  input: Rows.ChatInput;
  linked: Linked;
}

/** Does what takes time outside the transaction, and returns what is to be done in it. */
async function readMessage(
  { platform, channel, bot, input, linked }: Arrival,
  message: IncomingMessage,
): Promise<(talk: Talk) => Promise<void>> {
  const ctx = { ...reader(platform, channel.tenant_id), principal: linked.person };
  const { prompt: text, text: answer } =
    (await answerForPlugins(ctx, { channel, input, message })) ?? {};
  if (text) return prepareMessage(ctx, { channel, bot, input, message: { ...message, text } });
  if (answer !== undefined) return (talk) => talk.reply(answer || 'Done.');
  const command = message.files.length === 0 ? commandIn(message.text) : undefined;
  if (command) return (talk) => runCommand(talk, command.name, command.argument);
  const prompt = promptFor(linked.account, message, input.created_at);
  if (prompt) return (talk) => completeDecision(talk, prompt, message);
  if (!message.addressed) return () => Promise.resolve();
  if (!message.text.trim() && message.files.length === 0)
    return (talk) => runCommand(talk, 'help', '');
  return prepareMessage(ctx, { channel, bot, input, message });
}
