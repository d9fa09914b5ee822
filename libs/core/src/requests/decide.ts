import { gatesDue, RookeryError, type RequestKind } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { answerPairing, type PairingGrant } from '../access/pairings.ts';
import { answerQuestion } from '../mail/answer.ts';
import type { Person } from '../operations/principal.ts';
import type { Command, Query } from '../operations/operation.ts';
import { byIdPrefix, readable } from '../operations/scope.ts';
import type { Tx } from '../operations/transaction.ts';
import { decidePetition } from '../petitions/decide.ts';
import { settleConflict, type Keep } from '../petitions/file-conflicts.ts';
import { liftHold } from '../providers/holds.ts';
import { lockSouls } from '../souls/souls.ts';
import { resumeTask } from '../tasks/blocking.ts';
import { approve, reject } from '../tasks/decisions.ts';
import { stopTask } from '../tasks/end.ts';
import { findTask } from '../tasks/tasks.ts';
import { resumeTurns } from '../turns/resume.ts';
import { answerProposal } from './proposals.ts';
import { closeRequests, type Decision } from './requests.ts';

export function findRequest(ctx: Query, id: string): Promise<Rows.Request> {
  return byIdPrefix('request', id, (range) =>
    ctx.db.request.findMany({ where: { ...readable(ctx), ...range }, take: 2 }),
  );
}

type Answer =
  | { status: 'approved'; answer?: string; grant?: PairingGrant; keep?: Keep }
  | { status: 'rejected'; answer: string };

/** Carries out a person's answer to a request, whatever its kind. */
export async function decide(ctx: Command, id: string, answer: Answer): Promise<Rows.Request> {
  const { kind, project_id } = await findRequest(ctx, id);
  if (kind === 'petition' || kind === 'soul_conflict') await lockSouls(ctx);
  await ctx.lockProject(project_id);
  const request = await findRequest(ctx, id);
  if (request.status !== 'pending') {
    throw new RookeryError('conflict', `This request is already ${request.status}.`);
  }

  const decision = { status: answer.status, answer: answer.answer, decided_by: ctx.principal.name };
  await closeRequests(ctx, { id: request.id }, decision);
  await carryOut(ctx, request, { ...decision, ...answer });
  return findRequest(ctx, request.id);
}

async function carryOut(
  ctx: Command,
  request: Rows.Request,
  decision: Answer & Decision,
): Promise<unknown> {
  const approved = decision.status === 'approved';
  const task = (): Promise<Rows.Task> => findTask(ctx, request.task_id ?? '');
  switch (request.kind as RequestKind) {
    case 'plan':
    case 'review':
      return approved
        ? approve(ctx, await task(), decision.answer)
        : reject(ctx, await task(), decision.answer);
    case 'question':
      return approved
        ? resumeTask(ctx, await task(), decision.answer)
        : stopTask(ctx, await task(), 'fail', 'person', decision.answer);
    case 'user_question':
      return answerQuestion(ctx as Command<Person>, request, decision);
    case 'tool_approval':
      return resumeAsker(ctx, request);
    case 'proposal':
      return answerProposal(ctx, request, decision);
    case 'provider':
      return approved && liftHold(ctx, (request.details as { hold: string }).hold);
    case 'budget':
      if (!approved) return undefined;
      throw new RookeryError(
        'conflict',
        'Approving spends no money. Raise the budget, or reject this to dismiss it.',
      );
    case 'pairing':
      return answerPairing(ctx, request, approved ? (decision.grant ?? {}) : undefined);
    case 'petition': {
      const { petition_id } = request.details as { petition_id: string };
      return decidePetition(ctx, petition_id, {
        status: decision.status,
        note: decision.answer ?? '',
      });
    }
    case 'soul_conflict':
      return settleConflict(ctx, request, approved ? (decision.keep ?? 'file') : 'current');
    case 'notice':
      return undefined;
  }
}

/** Lets the turn or the gates that waited for an approval go on. */
async function resumeAsker(tx: Tx, request: Rows.Request): Promise<void> {
  if (request.turn_id) return resumeTurns(tx, [request.turn_id]);

  const gating = await tx.db.submission.findFirst({
    where: { task_id: request.task_id ?? undefined, tenant_id: tx.tenantId, status: 'gating' },
  });
  if (gating) tx.afterCommit(() => tx.platform.bus.publish(gatesDue, { submission_id: gating.id }));
}
