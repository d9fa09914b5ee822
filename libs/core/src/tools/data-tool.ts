import { clip, RookeryError, type ToolCall, type ToolResult } from '@rookery/contracts';
import { isDeadlock, isOutage } from '@rookery/platform/database';
import type { AwaitedTask } from '../delegation/waiting.ts';
import { admit, explain, runIn } from '../operations/invoke.ts';
import type { Operation } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { ProjectBusy } from '../operations/project-queue.ts';
import { reader, transact } from '../operations/transaction.ts';
import { beforeStoring } from '../plugins/turn/tool-hooks.ts';
import { writeWorkspaceFile } from '../runner/index.ts';
import { changedFiles } from '../turns/breakers.ts';
import { reach } from '../turns/checkpoints.ts';
import { resultMessage, Superseded } from '../turns/journal.ts';
import type { ToolRun } from './run-tool.ts';

/** Runs an operation for an agent. A change and its result commit together: exactly once. */
export async function runDataTool(
  run: ToolRun,
  call: ToolCall,
  operation: Operation,
  principal: ActingAgent,
  args: unknown,
): Promise<ToolResult | AwaitedTask> {
  const { platform, turn, journal } = run;
  const input = admit(platform, operation, principal, args);
  const forModel = (output: unknown): string =>
    JSON.stringify(operation.forModel ? operation.forModel(output) : output);

  const ctx = { ...reader(platform, turn.tenant_id), principal };
  if (!operation.writes) {
    const output = await asToolError(run, async () =>
      operation.output.parse(await operation.run(input, ctx)),
    );
    const content = await fitted(run, call, forModel(output));
    const message = await beforeStoring(run, resultMessage(call, { content, is_error: false }));
    await journal.append(platform.database, message);
    return message;
  }

  await operation.verify?.(input, ctx);
  const message = await transact(platform, turn.tenant_id, async (tx) => {
    tx.afterCommit(() => reach('data_tool_committed', turn.id));
    const chain = changedFiles(journal.own) ? 0 : turn.chain + 1;
    const caller = { turn_id: turn.id, thread_id: turn.thread_id, call_id: call.id, chain };
    const output = await asToolError(run, () =>
      runIn({ ...tx, caller }, operation, principal, input),
    );
    const task_id = operation.waitsFor?.(output);
    if (task_id) return journal.hold(tx).then(() => ({ task_id }));
    const message = resultMessage(call, { content: forModel(output), is_error: false });
    reach('data_tool_applied', turn.id);
    await journal.write(tx, message);
    return message;
  });
  if ('role' in message) journal.messages.push(message);
  return message;
}

/**
 * A fault in a tool becomes its result, since running it again would fail again. An outage or a
 * deadlock passes through, and the call runs anew. No commit happens in here, so none is in doubt.
 */
async function asToolError<T>({ platform }: ToolRun, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (err) {
    const passing = err instanceof Superseded || err instanceof ProjectBusy;
    if (passing || isOutage(err) || isDeadlock(err)) throw err;
    const known = explain(err);
    if (known instanceof RookeryError) throw known;
    platform.log.error({ err }, 'A tool failed');
    throw new RookeryError('internal', 'The tool failed inside Rookery, and changed nothing.');
  }
}

async function fitted({ platform, turn }: ToolRun, call: ToolCall, json: string): Promise<string> {
  const bytes = Buffer.from(json);
  const max = platform.config.ROOKERY_MAX_TOOL_OUTPUT_BYTES;
  if (bytes.length <= max) return json;
  const path = `.rookery/output/${call.id}.json`;
  await writeWorkspaceFile(platform.bus, turn.workspace, path, bytes);
  // A quarter leaves room for characters of three bytes, and for escaping.
  return JSON.stringify({ truncated: true, full_result: path, start: clip(json, max / 4) });
}
