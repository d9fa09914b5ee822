import type { Rows } from '@rookery/platform/database';
import { v7 as uuidv7 } from 'uuid';
import type { Tx } from '../operations/transaction.ts';

type AgentRef = Pick<Rows.Agent, 'id' | 'project_id'>;

/** A person's private chat. Each person has their own keys, so none can name another's chat. */
export function chatThread(tx: Tx, agent: AgentRef, ownerId: string, key: string): Promise<string> {
  return ensureThread(tx, agent, { kind: 'chat', key, owner_id: ownerId });
}

/** A conversation in a chat service. That of a group has no owner. */
export function channelThread(
  tx: Tx,
  agent: AgentRef,
  fields: Pick<Rows.Thread, 'key' | 'owner_id' | 'chat_id'>,
): Promise<string> {
  return ensureThread(tx, agent, { kind: 'chat', ...fields });
}

/** Where mail arrives. Mail from a private thread arrives in a thread of the same owner. */
export function mainThread(tx: Tx, agent: AgentRef, ownerId: string | null): Promise<string> {
  return ensureThread(tx, agent, { kind: 'main', key: 'main', owner_id: ownerId });
}

/** Tasks belong to their project, so their threads have no owner. */
export function taskThread(
  tx: Tx,
  agent: AgentRef,
  task: Rows.Task,
  workspace: string | null,
): Promise<string> {
  const links = {
    workspace,
    task_id: task.id,
    reply_to_id: task.origin_thread_id,
    task_ids: [...task.lineage, task.id],
  };
  return ensureThread(tx, agent, { kind: 'task', key: task.id, owner_id: null, ...links });
}

/** What a spawned agent does for another thread. It is as private, and has the same files. */
export function jobThread(
  tx: Tx,
  agent: AgentRef,
  { id, owner_id, workspace }: Pick<Rows.Thread, 'id' | 'owner_id' | 'workspace'>,
): Promise<string> {
  return ensureThread(tx, agent, { kind: 'job', key: id, owner_id, reply_to_id: id, workspace });
}

/** A reviewer sees the files that the work left, and the task's budgets pay for it. */
export function reviewThread(
  tx: Tx,
  agent: AgentRef,
  key: string,
  { workspace, task_ids }: Rows.Thread,
): Promise<string> {
  return ensureThread(tx, agent, { kind: 'review', key, owner_id: null, workspace, task_ids });
}

type ThreadFields = Pick<Rows.Thread, 'kind' | 'key' | 'owner_id'> &
  Partial<Pick<Rows.Thread, 'task_id' | 'task_ids' | 'reply_to_id' | 'chat_id' | 'workspace'>>;

async function ensureThread(tx: Tx, agent: AgentRef, fields: ThreadFields): Promise<string> {
  const { kind, key, owner_id, task_id = null, task_ids = [], reply_to_id = null } = fields;
  const address = `${kind}:${owner_id ?? ''}:${key}`;
  const [thread] = await tx.sql<{ id: string }>`
    WITH existing AS (
      SELECT id FROM threads WHERE agent_id = ${agent.id}::uuid AND address = ${address}
    ), created AS (
      INSERT INTO threads
        (id, tenant_id, project_id, agent_id, kind, address, key, owner_id, task_id, reply_to_id,
         task_ids, chat_id, workspace)
      SELECT ${uuidv7()}::uuid, ${tx.tenantId}::uuid, ${agent.project_id}::uuid, ${agent.id}::uuid,
             ${kind}::thread_kind, ${address}, ${key}, ${owner_id}::uuid, ${task_id}::uuid,
             ${reply_to_id}::uuid, ARRAY(
               SELECT unnest(${task_ids}::uuid[])
               UNION SELECT unnest(task_ids) FROM threads WHERE id = ${reply_to_id}::uuid),
             ${fields.chat_id ?? null}::uuid, ${fields.workspace ?? null}
      WHERE NOT EXISTS (SELECT FROM existing)
      ON CONFLICT DO NOTHING
      RETURNING id
    )
    SELECT id FROM existing UNION ALL SELECT id FROM created`;
  // No row means that another transaction has just made it, and a second look will see it.
  return thread?.id ?? ensureThread(tx, agent, fields);
}
