import { clip, type GateResult, type TaskGate, type ToolResult } from '@rookery/contracts';
import { Scrubber, secretsIn, type Platform } from '@rookery/platform';
import { z } from 'zod';
import { askReviewer, reviewOutcome } from './agent-gates.ts';
import { reader, transact, type Tx } from '../operations/transaction.ts';
import { answerTo, askToRun, NO_SANDBOX, type Approval } from '../requests/tool-approvals.ts';
import { callRunner } from '../runner/index.ts';
import { soulOf } from '../souls/souls.ts';
import { callIdOf } from './gate-calls.ts';
import { mergeWork, sealWork } from './merge.ts';
import { concludeGates } from './review.ts';
import { gatesOf, readTask } from './tasks.ts';

type CommandGate = Extract<TaskGate, { type: 'command' }>;

const OUTPUT_CHARS = 6000;

export function gatesLock(submissionId: string): string {
  return `gates:${submissionId}`;
}

/**
 * Does what a submission waits for: its gates in order, and for a worktree the commit before them
 * and the merge after approval. Safe to call again at any time.
 */
export async function runGates(
  platform: Platform,
  submissionId: string,
  signal: AbortSignal,
): Promise<void> {
  const lease = await platform.locks.acquire(gatesLock(submissionId));
  if (!lease) return;
  try {
    let again = true;
    while (again) again = await runUntilWait(platform, submissionId, signal);
  } finally {
    await lease.release();
  }
}

/** Returns true if there may be more to do, as when an approval has been given in the meantime. */
async function runUntilWait(platform: Platform, id: string, signal: AbortSignal): Promise<boolean> {
  const submission = await platform.database.db.submission.findFirst({
    where: { id, status: { in: ['gating', 'merging'] } },
    include: { task: { include: { project: true } } },
  });
  if (!submission) return false;
  const { task, tenant_id } = submission;
  if (task.worktree && (submission.status === 'merging' || !submission.commit)) {
    await (submission.commit ? mergeWork : sealWork)(platform, submission, signal);
    return true;
  }
  const ctx = reader(platform, tenant_id);
  const worked = await ctx.db.thread.findUnique({ where: { id: task.thread_id ?? '' } });
  const workspace = worked?.workspace ?? task.project.workspace;
  const soul = await soulOf(
    ctx,
    await ctx.db.agent.findUniqueOrThrow({ where: { id: submission.agent_id } }),
  );
  const scrubber = new Scrubber(secretsIn(platform.config.env));
  const whileGating = <T>(work: (tx: Tx) => Promise<T>): Promise<T | undefined> =>
    transact(platform, tenant_id, async (tx) => {
      await tx.lockProject(task.project_id);
      return (await tx.db.submission.count({ where: { id, status: 'gating' } }))
        ? work(tx)
        : undefined;
    });

  // Those before a review are stored, so that no command runs again when the reviewer has answered.
  const results = [...(submission.gate_results as GateResult[])];
  const stored = results.length;
  let approval: Approval | undefined;
  for (const [index, gate] of gatesOf(task).entries()) {
    if (index < stored) continue;
    if (gate.type === 'agent') {
      const asked = index === stored && submission.review_turn_id;
      const result = asked
        ? await reviewOutcome(ctx, gate, asked)
        : await whileGating((tx) => askReviewer(tx, submission, gate, scrubber.value(results)));
      if (!result) return false;
      results.push(result);
      if (result.status === 'failed' && gate.block_on_failure) break;
      continue;
    }
    if (gate.trust === 'none') {
      results.push(
        notRun(gate, 'An agent that may not run this command filed it, and no person approved it.'),
      );
      continue;
    }
    const args = { command: gate.command, timeout_ms: gate.timeout_ms };
    const call = { call_id: callIdOf(id, index), tool: 'shell_exec', args } as const;
    const given = await answerTo(ctx, call.call_id);
    // It runs the agent's code, so it gets no more than the agent. Another agent's gate gets less.
    const network = soul.network && gate.trust === 'person';
    const request = { ...call, workspace, network, approved: given.status === 'approved' };
    const answer =
      given.status === 'refused'
        ? given.result
        : given.status === 'pending'
          ? 'needs_approval'
          : await callRunner(platform.bus, request, signal);
    if (answer === 'needs_approval') {
      approval = { ...call, command: gate.command, reason: NO_SANDBOX, unsandboxed: true };
      break;
    }
    results.push(resultOf(gate, answer));
    if (results.at(-1)?.status === 'failed' && gate.block_on_failure) break;
  }

  const again = await whileGating(async (tx) => {
    if (!approval) {
      await concludeGates(tx, await readTask(tx, task.id), submission, scrubber.value(results));
      return task.worktree;
    }
    const asker = { ...task, task_id: task.id, name: `A gate of "${clip(task.title, 80)}"` };
    return (await askToRun(tx, asker, approval)).status !== 'pending';
  });
  return again ?? false;
}

const Output = z.object({
  stdout: z.string().default(''),
  stderr: z.string().default(''),
  error: z.object({ code: z.string(), message: z.string() }).optional(),
});

function resultOf(gate: CommandGate, { content, facts }: ToolResult): GateResult {
  const { stdout, stderr, error } = Output.parse(JSON.parse(content));
  // A limit that it ran into is the work's fault. Any other error, such as a lost runner, is not.
  if (error && !['timeout', 'memory', 'processes', 'output'].includes(error.code))
    return notRun(gate, error.message);

  const exit_code = facts?.exit_code ?? null;
  const whole = [stdout, stderr, error?.message].filter(Boolean).join('\n').trim();
  // Test runners put their verdict last.
  const output =
    whole.length > OUTPUT_CHARS ? `…${whole.slice(-OUTPUT_CHARS).toWellFormed()}` : whole;
  return {
    command: gate.command,
    status: exit_code === 0 ? 'passed' : 'failed',
    exit_code,
    output,
  };
}

function notRun({ command }: CommandGate, why: string): GateResult {
  return { command, status: 'not_run', exit_code: null, output: why };
}
