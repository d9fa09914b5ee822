import type { Rows } from '@rookery/platform/database';
import type { Tx } from '../operations/transaction.ts';

/** Gives the chats that an agent holds back to the agents that they began with. */
export async function returnChats(tx: Tx, { id, name }: Rows.Agent): Promise<void> {
  const chats = await tx.sql<Rows.Thread & { name: string }>`
    UPDATE threads chat SET handed_to_id = NULL FROM threads held, agents first
    WHERE held.agent_id = ${id}::uuid AND chat.id = held.handed_from_id AND chat.handed_to_id = held.id
      AND first.id = chat.agent_id
    RETURNING chat.*, first.name`;
  for (const chat of chats) {
    const back = { thread_id: chat.id, to_thread_id: chat.id, to_agent_id: chat.agent_id };
    tx.emit('handoff', chat, { ...back, from: name, to: chat.name, turn_id: null });
  }
}
