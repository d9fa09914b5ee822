import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { createClient } from '@rookery/client';
import { activityOf } from './activity.ts';
import { connectionIn, type ClientConfig } from './client-config.ts';

const GIVE_UP_MS = 3000;

/** All that is read of an event. Its prompt and its tool's arguments never leave the machine. */
interface HookEvent {
  hook_event_name?: string;
  tool_name?: string;
  session_id?: string;
  transcript_path?: string;
}

/** It always succeeds, and prints nothing on stdout, which Claude Code would give to its model. */
export async function hook(file: string): Promise<void> {
  const late = Promise.withResolvers<never>();
  setTimeout(late.reject, GIVE_UP_MS, new Error(`It took over ${GIVE_UP_MS} ms.`));
  try {
    await Promise.race([report(file), late.promise]);
  } catch (error) {
    // A SyntaxError quotes its text, which may be the token or a prompt.
    const isUnreadable = error instanceof SyntaxError || error instanceof TypeError;
    const cause = isUnreadable
      ? `stdin is no hook event, or ${file} is not what "rookery mcp connect" saves.`
      : (error as Error).message;
    console.error(`No activity was reported. ${cause}`);
  }
}

async function report(file: string): Promise<void> {
  const event = JSON.parse(await text(process.stdin)) as HookEvent;
  const saved = JSON.parse(await readFile(file, 'utf8')) as ClientConfig;
  const { url, token, agent, project } = connectionIn(saved);
  const { hook_event_name, tool_name, session_id, transcript_path } = event;
  await createClient({ url, token }).reportActivity({
    ...{ agent, project, session_id, transcript_path },
    activity: hook_event_name === 'Stop' ? 'waiting' : activityOf(tool_name),
  });
}
