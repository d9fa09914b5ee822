import { settled } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { json } from '../operations/json-column.ts';
import type { Tx } from '../operations/transaction.ts';

export type Draft = Pick<Rows.Message, 'project_id' | 'from' | 'to' | 'type' | 'content'> &
  Partial<Omit<Rows.Message, 'id' | 'tenant_id' | 'created_at' | 'metadata'>> & {
    metadata?: object;
  };

/** A hosted agent has the turn that the message woke, and a person neither field. */
export type Recipient = Partial<Pick<Rows.Delivery, 'agent_id' | 'turn_id'>>;

export async function storeMessage(
  tx: Tx,
  { metadata, ...draft }: Draft,
  recipients: Recipient[],
): Promise<Rows.Message> {
  const tenant_id = tx.tenantId;
  const { priority, conversation_id, expires_at } = draft;
  const data = recipients.map((one) => ({
    ...one,
    tenant_id,
    priority,
    conversation_id,
    expires_at,
  }));
  const message = await tx.db.message.create({
    data: {
      ...draft,
      tenant_id,
      metadata: metadata && json(metadata),
      deliveries: { createMany: { data } },
    },
  });
  const { id, from, to, type } = message;
  const agents = recipients.flatMap(({ agent_id }) => agent_id ?? []);
  tx.emit('message_sent', message, { id, from, to, type, recipients: agents.slice(0, 200) });
  for (const { agent_id, turn_id } of recipients) {
    if (agent_id && !turn_id)
      tx.afterCommit(() => tx.platform.bus.publish(settled, { id: agent_id }), agent_id);
  }
  return message;
}
