import {
  clip,
  RookeryError,
  toStorable,
  type CodingLine,
  type CodingProgress,
  type RunnerCall,
  type RunnerToolInput,
  type ToolResult,
} from '@rookery/contracts';
import { MICROS } from '../budgets/budgets.ts';
import type { Measured } from '../compaction/size.ts';
import { json } from '../operations/json-column.ts';
import { transact } from '../operations/transaction.ts';
import { callRunner } from '../runner/index.ts';
import type { ToolRun } from '../tools/run-tool.ts';
import { fetchAsk, sendAnswer, type AskAddress } from './asks.ts';
import { Meter } from './meter.ts';
import { KEPT_LINES, updateRun } from './records.ts';

interface Outcome {
  session_id?: string;
  result?: string;
  error?: { code: string; message: string };
}

/** Waits for Claude Code as for any call, and meanwhile answers its model calls and stores its output. */
export async function runClaudeCode(
  run: ToolRun,
  call: RunnerCall,
): Promise<ToolResult | 'needs_approval'> {
  const { platform, turn, scrubber } = run;
  const { call_id } = call;
  const input = call.args as RunnerToolInput<'claude_code'>;
  const earlier = await platform.database.db.codingRun.findUnique({ where: { call_id } });
  const resumed = input.resume_session_id
    ? await platform.database.db.codingRun.findFirst({
        where: { agent_id: turn.agent_id, session_id: input.resume_session_id },
        orderBy: { created_at: 'desc' },
        select: { measured: true },
      })
    : null;
  const meter = new Meter(run, {
    measured: (earlier?.measured ?? resumed?.measured ?? undefined) as Measured | undefined,
    model: input.model,
    maxUsd: input.max_budget_usd,
    spentMicros: earlier?.cost_micros ?? 0,
  });
  let lines = (earlier?.lines ?? []) as CodingLine[];
  let session_id = earlier?.session_id ?? undefined;

  const { tenant_id, project_id, owner_id, agent_id, thread_id, id: turn_id } = turn;
  const row = {
    ...{ tenant_id, project_id, owner_id, agent_id, thread_id, turn_id, call_id },
    plan: input.permission_mode === 'plan',
    model: input.model,
    prompt: scrubber.text(toStorable(clip(input.prompt, 20_000))),
  };
  const save = (ending?: { status: 'completed' | 'failed'; result: string }): Promise<void> =>
    transact(platform, tenant_id, async (tx) => {
      await tx.db.codingRun.createMany({ data: row, skipDuplicates: true });
      await updateRun(tx, call_id, {
        lines: json(lines),
        session_id,
        cost_micros: meter.spentMicros,
        measured: meter.measured && json(meter.measured),
        ...ending,
      });
    });

  const over = new AbortController();
  const taken = new Set<number>();
  async function serve(address: AskAddress): Promise<void> {
    if (over.signal.aborted || run.yielding.aborted) return;
    try {
      const { json: request, betas } = await fetchAsk(platform.bus, address);
      const answer = await meter.answer(request, betas, AbortSignal.any([run.abort, over.signal]));
      await sendAnswer(platform.bus, address, answer).finally(note);
    } catch (error) {
      // If it still waits, the runner's next report names it again.
      taken.delete(address.ask);
      if (!(error instanceof RookeryError)) throw error;
    }
  }

  // Two queues, so that output shows while a model call is under way.
  const queues = { saves: Promise.resolve(), asks: Promise.resolve() };
  const enqueue = (queue: keyof typeof queues, work: () => Promise<void>): void => {
    queues[queue] = queues[queue]
      .then(work)
      .catch((err: unknown) => platform.log.warn({ err, call_id }, 'A step of Claude Code failed'));
  };
  const note = (): void => enqueue('saves', save);
  let isKnown = earlier !== null;
  function onProgress(progress: CodingProgress, runner: string): void {
    const fresh = progress.lines.filter(({ at }) => at > (lines.at(-1)?.at ?? -1));
    lines = [...lines, ...scrubber.value(fresh)].slice(-KEPT_LINES);
    session_id = progress.session_id;
    if (fresh.length > 0 || !isKnown) note();
    isKnown = true;
    for (const ask of progress.asks.filter((one) => !taken.has(one))) {
      taken.add(ask);
      enqueue('asks', () => serve({ runner, call_id, ask }));
    }
  }

  let result: ToolResult | 'needs_approval';
  try {
    result = await callRunner(platform.bus, call, run.yielding, undefined, onProgress);
    over.abort();
  } finally {
    // A worker that hands its turn over first finishes the model call that it has paid for.
    await queues.asks;
    await queues.saves;
  }
  if (result === 'needs_approval') return result;

  const outcome = JSON.parse(result.content) as Outcome;
  if (result.is_error && meter.stoppedBy) {
    outcome.error = {
      code: 'budget',
      message: `Claude Code was stopped. ${meter.stoppedBy} What it has done stays, and its session can be resumed.`,
    };
  }
  session_id = outcome.session_id ?? session_id;
  const text = scrubber.text(outcome.error?.message ?? outcome.result ?? '');
  await save({ status: result.is_error ? 'failed' : 'completed', result: text });
  const cost_usd = meter.spentMicros && meter.spentMicros / MICROS;
  return { ...result, content: JSON.stringify({ ...outcome, cost_usd }) };
}
