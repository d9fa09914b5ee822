import { oneLine, RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import type { Command } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { PRIORITY, report } from '../turns/wake.ts';
import { openRequest, type Decision } from './requests.ts';

const MAX_PENDING = 5;

/** An agent's own idea, which is no task yet. The same one again is the same request. */
export async function propose(
  ctx: Command<ActingAgent>,
  summary: string,
  evidence?: string,
): Promise<Rows.Request> {
  const { id: agent_id, project_id, name, thread } = ctx.principal;
  await ctx.lockProject(project_id);
  const asker = { kind: 'proposal', project_id, agent_id, owner_id: thread.owner_id } as const;
  const title = `${name} proposes: ${oneLine(summary, 200)}`;
  const pending = await ctx.db.request.findMany({
    where: { ...asker, tenant_id: ctx.tenantId, status: 'pending' },
  });
  const same = pending.find((request) => request.title === title);
  if (same) return same;
  if (pending.length >= MAX_PENDING) {
    throw new RookeryError(
      'conflict',
      `${MAX_PENDING} of your proposals wait for a person. Wait for those.`,
    );
  }
  return openRequest(ctx, {
    ...asker,
    title,
    details: { summary, evidence, thread_id: thread.id },
  });
}

export async function answerProposal(
  ctx: Command,
  request: Rows.Request,
  decision: Decision,
): Promise<void> {
  const { summary, thread_id } = request.details as { summary: string; thread_id: string };
  await report(ctx, thread_id, {
    cause: 'answer',
    note: `${decision.decided_by} ${decision.status} your proposal: ${summary}`,
    text: decision.answer?.trim() ? decision.answer : 'Go ahead.',
    priority: PRIORITY.person,
  });
}
