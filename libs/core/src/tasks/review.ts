import { gatesDue, RookeryError, settled, type GateResult } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { jsonOrNull } from '../operations/json-column.ts';
import type { Command } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import type { Tx } from '../operations/transaction.ts';
import { closeRequests, openRequest } from '../requests/requests.ts';
import { releaseThread } from '../tools/runner-calls.ts';
import { PRIORITY } from '../turns/wake.ts';
import { wakeAssignee } from './assignment.ts';
import { blockTask } from './blocking.ts';
import { afterEnd } from './end.ts';
import { observe } from './evidence.ts';
import { announceTask, gatesOf, label, type TaskRow } from './tasks.ts';
import { moverOf, moveTask, type Mover } from './transitions.ts';
import { refuseOnHold } from './workspace-guard.ts';
import { verdictOn } from './verdict.ts';

export interface Claim {
  summary: string;
  evidence?: string;
  result?: unknown;
}

/** An agent hands in its work. Gates run next, and then the project's `review` setting decides. */
export async function submitWork(
  ctx: Command<ActingAgent>,
  task: TaskRow,
  claim: Claim,
): Promise<TaskRow> {
  const { id, thread, token } = ctx.principal;
  // A delegate works on the same files, and would change them after the review has seen them.
  const open = await ctx.db.task.findFirst({
    where: { parent_task_id: task.id, delegation: { not: null }, ended_at: null },
  });
  if (open) {
    throw new RookeryError(
      'conflict',
      `You delegated the ${label(open)}, and it is still open. End your turn to wait for it, or cancel it.`,
    );
  }
  return submitAs(ctx, { id, thread_id: thread.id, external: !!token }, task, claim);
}

/** The task, if it is the caller's and no person holds it back. */
export function ownTask({ principal }: Command<ActingAgent>, task: TaskRow): TaskRow {
  if (task.assigned_to === principal.id && task.thread_id) return refuseOnHold(task);
  throw new RookeryError('forbidden', `The ${label(task)} has not been given to you.`);
}

export async function submitAs(
  ctx: Tx,
  agent: { id: string; thread_id: string; external: boolean },
  task: TaskRow,
  claim: Claim,
): Promise<TaskRow> {
  const submitted = await moveTask(
    ctx,
    task,
    'submit',
    agent.id === task.assigned_to ? 'assignee' : 'agent',
  );
  const observed = await observe(
    ctx,
    task.thread_id,
    agent.external ? task.thread_id : agent.thread_id,
  );
  await closeRequests(ctx, { task_id: task.id, kind: 'question' }, { status: 'withdrawn' });
  const submission = await ctx.db.submission.create({
    data: {
      ...claim,
      result: jsonOrNull(claim.result),
      tenant_id: ctx.tenantId,
      task_id: task.id,
      agent_id: agent.id,
      attempt: (await ctx.db.submission.count({ where: { task_id: task.id } })) + 1,
      status: 'gating',
      observed: { ...observed, external: agent.external },
    },
  });
  if (task.thread_id) releaseThread(ctx, task.thread_id);
  if (gatesOf(task).length === 0 && !task.worktree)
    return concludeGates(ctx, submitted, submission, []);

  ctx.afterCommit(() => ctx.platform.bus.publish(gatesDue, { submission_id: submission.id }));
  return submitted;
}

/** Acts on the results of a submission's gates. The caller holds the project's lock. */
export async function concludeGates(
  tx: Tx,
  task: TaskRow,
  submission: Rows.Submission,
  results: GateResult[],
): Promise<TaskRow> {
  await tx.db.submission.update({
    where: { id: submission.id },
    data: { status: 'in_review', gate_results: results },
  });
  tx.afterCommit(() => tx.platform.bus.publish(settled, { id: task.id }));

  const { review } = await tx.db.project.findUniqueOrThrow({ where: { id: task.project_id } });
  // The agent that delegated gets the result, and answers for what it makes of it.
  const verdict = verdictOn(task.delegation ? 'none' : review, gatesOf(task), results);
  if (verdict.kind === 'send_back') {
    const { command, agent, exit_code, output } = verdict.result;
    const feedback = agent
      ? `The reviewer ${agent} says:\n${output}`
      : `The gate \`${command}\` failed with exit code ${exit_code ?? 'none'}.\n${output}`;
    return sendBack(tx, task, feedback.trim(), verdict.maxRetries);
  }
  if (verdict.kind === 'accept')
    return accept(tx, task, 'system', task.delegation ? 'delegation' : `review: ${review}`);
  return askForReview(tx, task, submission);
}

export async function askForReview(
  tx: Tx,
  task: TaskRow,
  { id, summary, agent_id }: Rows.Submission,
  reason?: string,
): Promise<TaskRow> {
  const details = { submission_id: id, summary, reason };
  const { project_id, title } = task;
  await openRequest(tx, { kind: 'review', project_id, task_id: task.id, agent_id, title, details });
  return task;
}

/** Returns work that failed a check, or blocks its task once that has happened too often. */
export async function sendBack(
  tx: Tx,
  task: TaskRow,
  feedback: string,
  maxRetries: number,
): Promise<TaskRow> {
  const returned = await moveTask(tx, task, 'reject', 'system', { reminders: 0 });
  const { attempt } = await decide(tx, task, 'gate_failed', 'gates', feedback);

  const lastPassed = await tx.db.submission.findFirst({
    where: { task_id: task.id, status: { not: 'gate_failed' } },
    orderBy: { attempt: 'desc' },
  });
  // Each time that a person lets a blocked task go on, it has its retries again.
  const failures = attempt - (lastPassed?.attempt ?? 0);
  if (failures % (maxRetries + 1) === 0) return blockTask(tx, returned, 'system', feedback);
  return wakeAssignee(tx, returned, {
    cause: 'gate_failure',
    note: 'Your work did not pass its gate. Mend it and submit it again.',
    text: feedback,
  });
}

export function acceptWork(ctx: Command, task: TaskRow, notes?: string): Promise<TaskRow> {
  return accept(ctx, task, moverOf(ctx.principal, task), ctx.principal.name, notes);
}

async function accept(
  tx: Tx,
  task: TaskRow,
  by: Mover,
  name: string,
  notes?: string,
): Promise<TaskRow> {
  const submission = await decide(tx, task, task.worktree ? 'merging' : 'approved', name, notes);
  if (!task.worktree) return complete(tx, task, by, submission);
  tx.afterCommit(() => tx.platform.bus.publish(gatesDue, { submission_id: submission.id }));
  return announceTask(tx, task);
}

export async function complete(
  tx: Tx,
  task: TaskRow,
  by: Mover,
  { summary, result }: Rows.Submission,
): Promise<TaskRow> {
  const completed = await moveTask(tx, task, 'accept', by, {
    summary,
    result: jsonOrNull(result),
    progress_percent: 100,
    checkpoint: null,
    estimated_completion: null,
  });
  await afterEnd(tx, completed);
  return completed;
}

export async function rejectWork(ctx: Command, task: TaskRow, feedback: string): Promise<TaskRow> {
  const { principal } = ctx;
  const returned = await moveTask(ctx, task, 'reject', moverOf(principal, task), { reminders: 0 });
  await decide(ctx, task, 'rejected', principal.name, feedback);
  return wakeAssignee(ctx, returned, {
    cause: 'rejection',
    note: `${principal.name} rejected your work. Mend it and submit it again. The feedback:`,
    text: feedback,
    priority: PRIORITY.person,
  });
}

/** Records the decision on the submission that is in review, and on its request. */
async function decide(
  tx: Tx,
  task: TaskRow,
  status: 'approved' | 'merging' | 'rejected' | 'gate_failed',
  decided_by: string,
  feedback?: string,
): Promise<Rows.Submission> {
  const [submission] = await tx.db.submission.updateManyAndReturn({
    where: { task_id: task.id, status: 'in_review' },
    data: {
      status,
      decided_by,
      feedback: feedback ?? null,
      decided_at: status === 'merging' ? null : new Date(),
    },
  });
  if (!submission) {
    throw new RookeryError(
      'conflict',
      (await tx.db.submission.count({ where: { task_id: task.id, status: 'merging' } }))
        ? `The ${label(task)} is approved already, and is being merged.`
        : `The gates of the ${label(task)} have not finished. Decide when its review is in the inbox.`,
    );
  }
  await closeRequests(
    tx,
    { task_id: task.id, kind: 'review' },
    {
      status: status === 'approved' || status === 'merging' ? 'approved' : 'rejected',
      decided_by,
      answer: feedback,
    },
  );
  return submission;
}
