import type { UserMessage } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { knowledgeBriefing } from '../briefing/knowledge.ts';
import { beatBriefing } from '../heartbeats/briefing.ts';
import { isUsualAsk } from '../heartbeats/wake.ts';
import { markMailRead } from '../mail/deliveries.ts';
import { consolidation } from '../memory/reflect.ts';
import { reader, transact, type Reader } from '../operations/transaction.ts';
import { shapeTurn } from '../plugins/turn/opening.ts';
import type { Caller } from '../providers/call-model.ts';
import { beginTask } from '../tasks/assignment.ts';
import { taskBriefing } from '../tasks/briefing.ts';
import type { ClaimedTurn } from './claim.ts';
import type { Journal } from './journal.ts';

/** Stores the turn's user message, together with what the agent's reading it changes. */
export async function openTurn(caller: Caller, journal: Journal): Promise<void> {
  const { platform, turn } = caller;
  const { task_id } = turn.thread;
  const plain = !task_id && turn.cause !== 'mail' && turn.cause !== 'heartbeat';
  // Outside the transaction, since a search may wait for an embedding.
  const ctx = reader(platform, turn.tenant_id);
  const { before, after, recalled } = await shapeTurn(caller, journal);
  const about = recalled ?? (await topicOf(ctx, turn));
  const known = [...(await knowledgeBriefing(ctx, turn, journal.context, about)), ...after];
  if (plain)
    return journal.append(platform.database, opening(platform, turn, [...before, ...known]));

  const message = await transact(platform, turn.tenant_id, async (tx) => {
    const begun = task_id ? await beginTask(tx, turn.project_id, task_id, turn.thread_id) : null;
    const inFull = journal.messages.length === 0 || turn.cause === 'assignment';
    const aboutTask = begun ? await taskBriefing(tx, begun.task, { ...begun, inFull }) : [];
    const aboutBeat =
      turn.cause === 'heartbeat'
        ? [...(await beatBriefing(tx, turn)), ...(await consolidation(tx, turn))]
        : [];
    const message = opening(platform, turn, [...before, ...aboutTask, ...aboutBeat, ...known]);
    if (turn.cause === 'mail') await markMailRead(tx, turn.id);
    await journal.write(tx, message);
    return message;
  });
  journal.messages.push(message);
}

/** What the turn is about. A heartbeat's own text is always the same, and says nothing of that. */
async function topicOf(
  { db }: Reader,
  { cause, input, soul, thread }: ClaimedTurn,
): Promise<string> {
  if (isUsualAsk(input)) return [soul.intent, ...soul.goals].join('\n');
  if (cause !== 'assignment' || !thread.task_id) return input;
  const task = await db.task.findUnique({ where: { id: thread.task_id } });
  return [task?.title, task?.description].join('\n');
}

function opening(platform: Platform, turn: ClaimedTurn, facts: string[]): UserMessage {
  const time = platform
    .now()
    .toISOString()
    .replace(/\.\d+Z$/, 'Z');
  const lines = [
    `It is ${time}. You are the agent ${turn.agent.name} in the project ${turn.project.name}.`,
    ...facts,
    ...turn.directives.map((directive) => `A standing directive from ${directive}`),
    turn.note,
  ];
  // Titles, results and directives are others' words, and must not pass for the end of the briefing.
  const said = lines.join('\n').replace(/<(?=\/briefing\b)/gi, '&lt;');
  const text = `<briefing>\n${said}\n</briefing>\n\n${turn.input}`;
  return { role: 'user', text, ...(turn.images && { images: turn.images }) };
}
