import { oneLine } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import type { Tx } from '../operations/transaction.ts';
import type { Input } from '../turns/wake.ts';
import { storeMessage } from './store.ts';

/** The sender of what Rookery itself tells an external agent, and so no agent's name. */
export const ROOKERY = 'rookery';

const CALLS_FOR_WORK: Input['cause'][] = ['assignment', 'rejection', 'gate_failure', 'answer'];

interface Addressee {
  agent_id: string;
  project_id: string;
  name: string;
  task_id: string | null;
  priority: Rows.Priority | null;
  /** The agent whose work it reports. */
  worker: string | null;
}

/** Puts what would wake a hosted agent in the inbox, if the thread is a live external agent's. */
export async function leaveNotice(
  tx: Tx,
  threadId: string,
  { cause, note, text, task_id: about }: Input,
): Promise<Rows.Message | undefined> {
  const [to] = await tx.sql<Addressee>`
    SELECT h.agent_id, h.project_id, a.name, t.id AS task_id, t.priority,
           (SELECT name FROM agents WHERE id = t.assigned_to AND ${cause} = 'result') AS worker
    FROM threads h JOIN agents a ON a.id = h.agent_id
    LEFT JOIN tasks t ON t.id = coalesce(${about ?? null}::uuid, h.task_id)
    WHERE h.id = ${threadId}::uuid AND a.kind = 'external' AND a.terminated_at IS NULL`;
  if (!to) return undefined;
  const draft = {
    project_id: to.project_id,
    from: to.worker ?? ROOKERY,
    to: to.name,
    type: to.task_id && CALLS_FOR_WORK.includes(cause) ? 'task' : 'notification',
    subject: oneLine(note, 200),
    content: `${note}\n${text}`,
    task_id: to.task_id,
    priority: to.priority ?? undefined,
    metadata: { cause },
  };
  return storeMessage(tx, draft, [{ agent_id: to.agent_id }]);
}
