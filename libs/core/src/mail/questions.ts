import { oneLine, RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import type { Command } from '../operations/operation.ts';
import type { Tx } from '../operations/transaction.ts';
import { closeRequests, openRequest } from '../requests/requests.ts';

const MAX_PENDING = 20;

/** A question to `user` also waits in people's inbox. Any other message to them is only a note. */
export function isQuestion({ type }: Pick<Rows.Message, 'type'>): boolean {
  return type === 'user_question' || type === 'question';
}

export async function askUser(tx: Tx, message: Rows.Message): Promise<void> {
  const { id, project_id, owner_id, from, from_agent_id, thread_id, subject, content } = message;
  const asker = { kind: 'user_question', project_id, agent_id: from_agent_id } as const;
  const pending = { ...asker, tenant_id: tx.tenantId, status: 'pending' } as const;
  if ((await tx.db.request.count({ where: pending })) >= MAX_PENDING) {
    throw new RookeryError(
      'conflict',
      `${MAX_PENDING} of your questions wait for a person. Wait for those.`,
    );
  }
  await openRequest(tx, {
    ...asker,
    owner_id,
    title: `${from} asks: ${oneLine(subject || content, 200)}`,
    details: { reason: content, message_id: id, thread_id },
  });
}

/** A person's reply to a message is also the answer to its request, if it has one. */
export async function closeQuestion(
  ctx: Command,
  { id, project_id }: Rows.Message,
  answer: string,
): Promise<void> {
  await ctx.lockProject(project_id);
  await closeRequests(
    ctx,
    {
      tenant_id: ctx.tenantId,
      status: 'pending',
      kind: 'user_question',
      details: { path: ['message_id'], equals: id },
    },
    { status: 'approved', answer, decided_by: ctx.principal.name },
  );
  const now = new Date();
  await ctx.db.delivery.updateMany({
    where: { message_id: id, agent_id: null, read_at: null },
    data: { read_at: now, acknowledged_at: now },
  });
}
