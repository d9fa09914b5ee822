import { once } from 'node:events';
import type { Client } from '@rookery/client';
import type { Json, Script, ScriptedCall } from '../kit/scripted-model/index.ts';
import { turnWhen } from '../kit/turns.ts';

/** A waking text on which the model never answers, so that its turn stays open. */
export const HOLD = 'Hold on.';

/** Makes the calls that the waking text lists as JSON, and then replies with their results. */
export const obey: Script = async ({ lastMessage, round, results, tools, signal }) => {
  // A request for a summary has no tools, and quotes earlier waking texts.
  if (tools.length === 0) return 'ok';
  const text = lastMessage.split('</briefing>\n\n').at(-1) ?? '';
  if (text === HOLD) await once(signal, 'abort');
  if (lastMessage.includes('Begin your final reply with APPROVED')) return 'APPROVED';
  if (!text.startsWith('[')) return 'ok';
  return round === 0 ? { calls: JSON.parse(text) } : JSON.stringify(results);
};

/** Has an agent make these calls in the person's chat, and gives what the model read. */
export async function useTools(api: Client, id: string, ...calls: ScriptedCall[]): Promise<Json[]> {
  const sent = await api.messageAgent({ id, text: JSON.stringify(calls) });
  const isDelegating = sent.waiting_for?.startsWith('The answer of');
  const answer = isDelegating ? await turnWhen(api, sent.turn_id, 'completed') : sent;
  expect(answer).toMatchObject({ status: 'completed', error: null });
  return JSON.parse(answer.response!);
}
