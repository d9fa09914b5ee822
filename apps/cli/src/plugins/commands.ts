import { ApiError } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import { findThread, type Chat } from '../chat/history.ts';
import type { Session } from '../session.ts';

/** Runs a plugin's CLI command, and returns its exit code. Undefined if no server has it. */
export async function runPluginCli(session: Session, args: string[]): Promise<number | undefined> {
  try {
    const { items } = await session.api.listPlugins({}, { signal: AbortSignal.timeout(3000) });
    const has = items.some(
      ({ state, registrations }) =>
        state === 'enabled' && registrations?.cli.some(({ name }) => name === args[0]),
    );
    if (!has) return undefined;
  } catch (error) {
    // Most unknown commands are typing errors, and need no word about a server.
    if (error instanceof ApiError || error instanceof RookeryError || error instanceof DOMException)
      return undefined;
    throw error;
  }
  const { stdout, stderr, exit_code } = await session.api.runPluginCli({ args });
  if (stdout) session.out.text(stdout);
  if (stderr) session.err.text(stderr);
  return exit_code;
}

/** Runs a line that is a plugin's chat command. `prompt` is what to send to the agent then. */
export async function runChatCommand(
  { api, out }: Session,
  chat: Chat,
  line: string,
): Promise<{ prompt: string | null } | undefined> {
  const [, given, args] = /^\/([a-z][\w.-]*)(?:\s+(.*))?$/is.exec(line.trim()) ?? [];
  const name = given?.toLowerCase();
  if (!name || !(await api.listPluginCommands({})).items.some((one) => one.name === name))
    return undefined;
  const { text, prompt } = await api.runPluginCommand({
    name,
    args,
    thread_id: (await findThread(api, chat))?.id,
  });
  if (!prompt) out.text(text || 'Done.');
  return { prompt };
}
