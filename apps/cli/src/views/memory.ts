import type { Memory } from '@rookery/client';
import type { Session } from '../session.ts';
import { toned, type Span } from '../terminal/output.ts';
import { agentNames, projectNames } from './names.ts';
import { printList } from './records.ts';
import { age, shortId, status } from './words.ts';

/** A memory's id starts with the time, so the usual eight characters are shared for a minute. */
export function memoryId({ id }: Memory): string {
  return id.slice(0, 18);
}

export function keyOf({ namespace, key }: Memory): string {
  return namespace === 'default' ? key : `${key} (${namespace})`;
}

export function textOf({ value }: Memory, indent?: number): string {
  return typeof value === 'string' ? value : JSON.stringify(value, null, indent);
}

export function stateOf({ archived_as, conflict_with, owner_id }: Memory): Span | undefined {
  if (archived_as) return toned('dim', archived_as);
  if (conflict_with) return status('conflict');
  return owner_id ? 'private' : undefined;
}

export async function printMemory(
  session: Session,
  memory: Memory,
  versions: Memory[],
): Promise<void> {
  const { api, out, prefix } = session;
  const { scope, archived_at, archived_as, archived_by } = memory;
  const [agentName, projectName] = await Promise.all([
    agentNames(api, [memory.agent_id]),
    projectNames(api),
  ]);
  const holders = {
    agent: `the agent ${agentName(memory.agent_id)}`,
    project: `the project ${projectName(memory.project_id)}`,
    global: 'every project',
  };
  out.line(toned('bold', `${keyOf(memory)}, version ${memory.version}`));
  out.fields([
    ['Id', memory.id],
    ['For', holders[scope] + (memory.owner_id ? ', only in your own chats' : '')],
    ['Written', `${age(memory.created_at)} ago by the ${memory.author_kind} ${memory.author}`],
    ['In turn', memory.turn_id],
    ['For task', memory.task_id && shortId(memory.task_id)],
    ['Confidence', memory.confidence],
    ['Layer', memory.layer],
    ['Tags', memory.tags.join(', ')],
    ['Archived', archived_at && `${archived_as} ${age(archived_at)} ago by ${archived_by}`],
  ]);
  out.quote(textOf(memory, 2));
  if (versions.length < 2) return;

  out.heading('Versions');
  printList(session, {}, versions, '', {
    ID: memoryId,
    VERSION: ({ version }) => String(version),
    STATE: (version) => stateOf(version) ?? 'in force',
    AUTHOR: ({ author }) => author,
    AGE: ({ created_at }) => age(created_at),
    VALUE: (version) => textOf(version),
  });
  if (versions.some(({ conflict_with }) => conflict_with)) {
    out.line(toned('yellow', `Settle the conflict with "${prefix}memory resolve ID".`));
  }
}
