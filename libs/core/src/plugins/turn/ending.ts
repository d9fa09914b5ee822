import { toStorable } from '@rookery/contracts';
import type { Caller } from '../../providers/call-model.ts';
import type { Journal } from '../../turns/journal.ts';
import type { Outcome } from '../../turns/loop.ts';
import { forHooks, forPlugins } from './messages.ts';

type Finished = Exclude<Outcome<never>, { status: 'waiting' }>;

/** Whether a hook may still change or withhold the reply, so that none of it may be streamed. */
export function guardsReply({ turn, plugins }: Caller): boolean {
  return turn.thread.kind === 'chat' && plugins.listensTo('message_sending');
}

/** The ending as `message_sending` leaves it. The journal keeps what the model wrote. */
export async function guardedReply(caller: Caller, ending: Finished): Promise<Finished> {
  if (ending.status !== 'completed' || !ending.response || !guardsReply(caller)) return ending;
  const { cancel, cancelReason, failed, by, content } = await caller.plugins.ask(
    'message_sending',
    () => ({
      to: caller.turn.owner_id ?? 'group',
      content: ending.response,
    }),
  );
  if (failed)
    return { status: 'failed', error: `The plugin ${by} withheld the reply. ${cancelReason}` };
  return { ...ending, response: cancel ? '' : toStorable(content ?? ending.response) };
}

export function tellOfEnding(
  { plugins, turn }: Caller,
  journal: Journal,
  ending: Finished,
  durationMs: number,
): void {
  const success = ending.status === 'completed';
  if (success && ending.response && turn.thread.kind === 'chat')
    plugins.tell('message_sent', () => ({
      to: turn.owner_id ?? 'group',
      content: ending.response,
      success,
    }));
  plugins.tell('agent_end', () => ({
    messages: forHooks(journal.context),
    success,
    durationMs,
    error: success ? undefined : ending.error,
  }));
  void plugins.inSlot('contextEngine', (host, options) =>
    host.call('afterTurn', { ...plugins.site.context, messages: forPlugins(journal.own) }, options),
  );
}
