import { toStorable, type ToolCall } from '@rookery/contracts';
import { ModelError } from '@rookery/llm';
import { compact } from '../compaction/compact.ts';
import { requestBytes } from '../compaction/size.ts';
import { adjustBackoff } from '../heartbeats/after-beat.ts';
import { reader, transact, type Tx } from '../operations/transaction.ts';
import { assembled } from '../plugins/turn/context.ts';
import { guardedReply, guardsReply, tellOfEnding } from '../plugins/turn/ending.ts';
import { shapedPrompt } from '../plugins/turn/opening.ts';
import { guardsMail, tellOfResult } from '../plugins/turn/tool-hooks.ts';
import { callModel, type Caller } from '../providers/call-model.ts';
import { observedToolCall } from '../telemetry/tool-call.ts';
import type { RunOutcome } from '../telemetry/turn.ts';
import { equip } from '../tools/equipment.ts';
import { isWait, runTool, type Wait } from '../tools/run-tool.ts';
import type { Toolbox } from '../tools/toolbox.ts';
import { changedAnything } from './breakers.ts';
import { reach } from './checkpoints.ts';
import { Deltas } from './deltas.ts';
import { endTurn } from './end.ts';
import { loadImages } from './images.ts';
import { Journal } from './journal.ts';
import { runLoop, type Outcome } from './loop.ts';
import { MustWait } from './must-wait.ts';
import { openTurn } from './open.ts';
import { forgetOutage, parkForModel, parkTurn } from './park.ts';
import { releaseTurn } from './release.ts';
import { systemPrompt } from './system-prompt.ts';

/** `yielding` stops it between steps and ends its waits; only `abort` ends a model call. */
export interface TurnRun extends Caller {
  toolbox: Toolbox;
}

/** Runs a claimed turn until it ends or parks. If it throws, the turn is still marked running. */
export async function runTurn(run: TurnRun): Promise<RunOutcome> {
  const { platform, turn } = run;
  const started = performance.now();
  reach('claimed', turn.id);
  const journal = await Journal.load(platform.database, turn);
  if (journal.own.length === 0) {
    await openTurn(run, journal);
    reach('input_stored', turn.id);
  }

  const thought = await think(run, journal).catch((error: unknown) => {
    if (error instanceof MustWait) return error;
    if (!(error instanceof ModelError)) throw error;
    platform.log.warn({ turn_id: turn.id, agent: turn.agent.name }, error.message);
    return { status: 'failed', error: toStorable(error.message) } as const;
  });
  const hasEnded = !(thought instanceof MustWait) && thought.status !== 'waiting';
  const outcome = hasEnded ? await guardedReply(run, thought) : thought;

  await transact(platform, turn.tenant_id, (tx) => {
    tx.afterCommit(() => reach('settled', turn.id));
    if (outcome instanceof MustWait) return parkForModel(tx, turn, outcome.wait);
    return conclude(tx, run, journal, outcome);
  });
  if (outcome instanceof MustWait || outcome.status === 'waiting') return 'waiting';
  tellOfEnding(run, journal, outcome, Math.round(performance.now() - started));
  return outcome.status;
}

/** Connects the loop to the model, the tools and the journal. */
async function think(run: TurnRun, journal: Journal): Promise<Outcome<Wait>> {
  const { platform, turn, yielding } = run;
  const { ROOKERY_MAX_WAKE_CHAIN: maxChain, ROOKERY_MAX_REPEATED_CALLS: maxRepeats } =
    platform.config;
  if (maxChain > 0 && turn.chain > maxChain) {
    const error = `Agents woke each other ${maxChain} times in a row without progress, so this input was stored and not answered (ROOKERY_MAX_WAKE_CHAIN).`;
    return { status: 'failed', error, tripped: true };
  }

  const deltas = new Deltas(platform.bus, turn);
  const system = shapedPrompt(
    await systemPrompt(reader(platform, turn.tenant_id), turn),
    turn.shaping,
  );
  let equipment = await equip(run, run.toolbox);
  let usedMcp = false;
  const maxOutputTokens = turn.soul.max_output_tokens ?? undefined;
  const thinking = turn.soul.thinking === 'off' ? undefined : turn.soul.thinking;

  async function askModel(): Promise<void> {
    // A call can change a server's tools.
    if (usedMcp) [equipment, usedMcp] = [await equip(run, run.toolbox), false];
    const tools = equipment.toolbox.specsFor(turn.soul);
    const prefixBytes = requestBytes({ system, tools, messages: [] });
    await compact(run, journal, prefixBytes);
    const images = await loadImages(platform, turn.tenant_id, journal.context);
    for (;;) {
      const whole = { system, messages: journal.context, measured: journal.measured };
      const { measured, ...shown } = (await assembled(run, system, whole.messages)) ?? whole;
      try {
        return await callModel(run, {
          request: { ...shown, tools, images, maxOutputTokens, thinking },
          measured,
          onText: guardsReply(run) ? undefined : (text) => deltas.text(text),
          onRetry: () => deltas.step('retry'),
          async keep(reply, measured) {
            deltas.flush();
            reach('reply_received', turn.id);
            await journal.append(platform.database, reply, measured);
            reach('reply_stored', turn.id);
            if (turn.provider_waits > 0) await forgetOutage(platform, turn);
          },
        });
      } catch (error) {
        const tooLong = error instanceof ModelError && error.kind === 'too_long';
        if (!tooLong || !(await compact(run, journal, prefixBytes, true))) throw error;
      }
    }
  }

  async function callTool(call: ToolCall): Promise<Wait | undefined> {
    yielding.throwIfAborted();
    const toolRun = { ...run, ...equipment, journal };
    deltas.step('tool_call', guardsMail(toolRun, call) ? '{}' : call.arguments, call);
    usedMcp ||= 'mcp_tool' in (equipment.toolbox.find(call.name) ?? {});
    const started = performance.now();
    const done = await observedToolCall(toolRun, call, () => runTool(toolRun, call));
    if (isWait(done)) return done;
    tellOfResult(toolRun, call, done, Math.round(performance.now() - started));
    deltas.step(done.is_error ? 'tool_error' : 'tool_result', done.content, call);
    return undefined;
  }

  return runLoop({
    maxRounds: turn.soul.max_tool_iterations ?? platform.config.ROOKERY_MAX_TOOL_ROUNDS,
    maxRepeats,
    messages: () => journal.own,
    laneOf: (call) => equipment.toolbox.find(call.name)?.lane,
    askModel,
    runTool: callTool,
  });
}

async function conclude(
  tx: Tx,
  { turn, toolbox }: TurnRun,
  journal: Journal,
  outcome: Outcome<Wait>,
): Promise<void> {
  if (outcome.status === 'waiting') return parkTurn(tx, turn, outcome.waits);
  if (turn.cause === 'heartbeat') {
    await endTurn(tx, turn, outcome);
    return adjustBackoff(tx, turn.agent_id, changedAnything(journal.own, toolbox));
  }

  const filedTasks = journal.own.some(
    (message) =>
      message.role === 'tool' && toolbox.find(message.name)?.capability === 'create_task',
  );
  const plainChat = turn.cause === 'message' && !turn.agent.one_shot && !filedTasks;
  return plainChat && outcome.status === 'completed'
    ? releaseTurn(tx, turn, outcome)
    : endTurn(tx, turn, outcome);
}
