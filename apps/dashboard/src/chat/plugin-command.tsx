import { ApiError } from '@rookery/client';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import type { Output } from '../data/queries.ts';
import { IconButton } from '../ui/button.tsx';
import type { Closable } from '../ui/dialog.tsx';
import { Markdown } from '../ui/markdown.tsx';

export type Answer = Output<'runPluginCommand'> & { name: string };

/** The command was refused or failed, and so no message was sent. */
export class CommandFailure extends Error {}

/** Undefined if the message names no plugin's command, and is for the agent as it is. */
export async function runCommand(
  message: string,
  thread_id: string | undefined,
  attempt: string,
): Promise<Answer | undefined> {
  const [, given, args] = /^\/([\w.-]+)(?:\s+(.*))?$/s.exec(message.trim()) ?? [];
  const name = given?.toLowerCase();
  if (!name) return undefined;
  const { items } = await api.listPluginCommands({});
  if (!items.some((one) => one.name === name)) return undefined;
  try {
    const input = { name, args, thread_id, channel: 'dashboard' };
    return {
      name,
      ...(await api.runPluginCommand(input, { idempotencyKey: `${attempt}-command` })),
    };
  } catch (cause) {
    // An ended login must still lead to the sign-in page.
    if (!(cause instanceof ApiError) || cause.status === 401) throw cause;
    throw new CommandFailure(cause.message, { cause });
  }
}

export function CommandAnswer({
  answer: { name, text },
  onClose,
}: Closable & { answer: Answer }): ReactNode {
  return (
    <div role="status" aria-label={`Answer of /${name}`} className="card rounded-xl bg-sunken">
      <div className="flex items-center gap-2 pt-1 pr-1 pl-3.5 text-xs text-muted">
        <code className="truncate font-medium text-ink">/{name}</code>
        <span className="grow">Not kept in the chat</span>
        <IconButton icon={X} label="Dismiss the answer" onClick={onClose} />
      </div>
      <div tabIndex={0} className="max-h-[40dvh] overflow-y-auto px-3.5 pb-3">
        <Markdown>{text || 'Done.'}</Markdown>
      </div>
    </div>
  );
}
