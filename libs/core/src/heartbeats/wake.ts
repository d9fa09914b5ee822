import type { Rows } from '@rookery/platform/database';
import type { Tx } from '../operations/transaction.ts';
import { mainThread } from '../threads/threads.ts';
import { PRIORITY, wake, type TurnRef } from '../turns/wake.ts';
import type { Phase } from './decide.ts';

const ASKS: Record<Phase, string> = {
  reactive: 'Deal with what the briefing shows is waiting for you, then end your turn.',
  proactive:
    'Nothing is waiting for you. Consider your intent and goals, and check on what is yours to ' +
    'watch. Act, or propose something to a person, only if it is truly useful. Do not invent ' +
    'work: if there is none, end your turn without a tool call.',
};

/** False for the reason that a person gave. */
export function isUsualAsk(text: string): boolean {
  return Object.values(ASKS).includes(text);
}

export async function wakeForBeat(
  tx: Tx,
  agent: Pick<Rows.Agent, 'id' | 'project_id'>,
  details: { phase: Phase; skipped: number; missed: number },
  by?: { name: string; reason?: string },
): Promise<TurnRef | undefined> {
  return wake(tx, await mainThread(tx, agent, null), {
    cause: 'heartbeat',
    note: by ? `${by.name} has woken you.` : 'This is your heartbeat.',
    text: by?.reason ?? ASKS[details.phase],
    priority: by ? PRIORITY.person : PRIORITY.background,
    details,
  });
}
