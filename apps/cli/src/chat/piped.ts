import { all } from '@rookery/client';
import { runChatCommand } from '../plugins/commands.ts';
import type { Session } from '../session.ts';
import type { Format } from '../views/records.ts';
import { askOnce } from './ask-once.ts';
import { findThread, hasEnded, stopTurn, type Chat } from './history.ts';
import { isKnownCommand, runSlashCommand, type Conversation } from './slash-commands.ts';

/**
 * Text that begins with a slash command is a script: each such line runs, until one fails, and the
 * lines between two are one message. Any other text is one message, so no line of a log can act.
 */
export async function runPiped(
  session: Session,
  chat: Chat,
  text: string,
  format: Format,
): Promise<void> {
  const { api, err } = session;
  let hasLeft = false;
  const conversation: Conversation = {
    chat,
    switchTo(next) {
      conversation.chat = next;
      err.line(`You are talking to ${next.agent.name}, in the chat "${next.key}".`);
    },
    async stop() {
      const thread_id = (await findThread(api, conversation.chat))?.id;
      const turns = thread_id ? await all((cursor) => api.listTurns({ thread_id, cursor })) : [];
      const oldest = turns.findLast((turn) => !hasEnded(turn));
      if (oldest) await stopTurn(api, oldest.id);
      return oldest !== undefined;
    },
    leave: () => (hasLeft = true),
  };

  const lines: string[] = [];
  async function send(): Promise<void> {
    const message = lines.splice(0).join('\n').trimEnd();
    if (message) await askOnce(session, conversation.chat, message, format);
  }
  const given = text.split('\n');
  const added = text.startsWith('/') ? (await session.api.listPluginCommands({})).items : [];
  const isCommand = (line: string): boolean =>
    isKnownCommand(line) || added.some(({ name }) => line.split(/\s/, 1)[0] === `/${name}`);
  const isScript = isCommand(given[0] ?? '');
  for (const line of given) {
    if (!isScript || !isCommand(line)) lines.push(line);
    else if (!isKnownCommand(line)) {
      await send();
      lines.push((await runChatCommand(session, conversation.chat, line))?.prompt ?? '');
      await send();
    } else {
      await send();
      await runSlashCommand(session, conversation, line);
      if (hasLeft) return;
    }
  }
  await send();
}
