import type { Rows } from '@rookery/platform/database';
import type { Command } from '../operations/operation.ts';
import type { Person } from '../operations/principal.ts';
import type { Decision } from '../requests/requests.ts';
import { sendMail } from './send.ts';

/** Sends a decision in the inbox to the agent that asked. Approval without words is a yes. */
export async function answerQuestion(
  ctx: Command<Person>,
  { project_id, agent_id, details }: Rows.Request,
  { status, answer }: Decision,
): Promise<void> {
  const asker = await ctx.db.agent.findFirst({
    where: { id: agent_id ?? undefined, terminated_at: null },
  });
  if (!asker) return;
  const { message_id } = details as { message_id: string };
  const question = await ctx.db.message.findUnique({ where: { id: message_id } });
  const words = answer?.trim() ? answer : 'Yes.';
  const content = status === 'approved' ? words : `No. ${words}`;
  await sendMail(ctx, project_id, {
    to: asker.id,
    type: 'response',
    content,
    reply_to: question?.id,
  });
}
