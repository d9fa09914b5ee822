import { isDeepStrictEqual } from 'node:util';
import type { Gate, SoulDefinition, TaskGate } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import type { Reader } from '../operations/transaction.ts';
import { lookUpSoul } from '../souls/souls.ts';
import { gatesOf, type TaskRow } from './tasks.ts';

/**
 * A task's gates once an agent has it: its own, its profile's whoever claims it, and those of the
 * agent's soul. People write souls, so these are trusted. But an external agent chooses its
 * profile, so that one's gates can only send work back, and never replace a review.
 */
export async function gatesWith(
  ctx: Reader,
  task: TaskRow,
  agent: Rows.Agent,
  soul: SoulDefinition,
): Promise<TaskGate[]> {
  const { suggested_soul, project_id } = task;
  const named =
    suggested_soul && suggested_soul !== soul.name
      ? (await lookUpSoul(ctx, project_id, suggested_soul))?.definition
      : undefined;
  const vouches = agent.kind === 'hosted' || suggested_soul === soul.name;
  const trusted = (gate: Gate): TaskGate => ({ ...gate, trust: 'person' });
  const added = [
    ...(named?.external ? named.gates.map(trusted) : []),
    ...soul.gates.map((gate): TaskGate =>
      vouches ? trusted(gate) : { ...gate, trust: gate.type === 'agent' ? 'agent' : 'shell' },
    ),
  ];
  // A task that changes hands has some of them already.
  const gates = [...gatesOf(task)];
  for (const gate of added)
    if (!gates.some((other) => isDeepStrictEqual(gate, other))) gates.push(gate);
  return gates;
}
