import {
  clip,
  messageOf,
  RookeryError,
  runsCommand,
  toolError,
  toStorable,
  type ToolCall,
  type ToolResult,
} from '@rookery/contracts';
import type { AwaitedTask } from '../delegation/waiting.ts';
import { admit, auditRefusal } from '../operations/invoke.ts';
import { hasCapability, type ActingAgent } from '../operations/principal.ts';
import { reader, transact } from '../operations/transaction.ts';
import { guardCall } from '../plugins/turn/tool-hooks.ts';
import type { Caller } from '../providers/call-model.ts';
import { answerTo, NO_SANDBOX, type Answer, type Approval } from '../requests/tool-approvals.ts';
import { runnerStatus } from '../runner/index.ts';
import { refuseChangesAfterSubmitting } from '../tasks/workspace-guard.ts';
import type { ClaimedTurn } from '../turns/claim.ts';
import { resultMessage, type Journal } from '../turns/journal.ts';
import { runDataTool } from './data-tool.ts';
import type { Equipment } from './equipment.ts';
import { judge, type Ruling } from './policy.ts';
import { prepareCall } from './prepare-call.ts';
import { abandonCall } from './runner-calls.ts';
import { runOnRunner } from './runner-tool.ts';
import type { Tool } from './toolbox.ts';

export interface ToolRun extends Caller, Equipment {
  journal: Journal;
}

const EDITS: Tool['capability'][] = ['file_write', 'file_edit', 'claude_code'];

export type Wait = Approval | AwaitedTask;

export function isWait(answer: ToolResult | Wait): answer is Wait {
  return !('content' in answer);
}

/** Runs one call and stores its result, or says what it must wait for. */
export async function runTool(run: ToolRun, call: ToolCall): Promise<ToolResult | Wait> {
  const { platform, turn, journal } = run;
  const principal = principalOf(turn);
  try {
    return await runIfAllowed(run, call, principal);
  } catch (error) {
    if (!(error instanceof RookeryError)) throw error;
    const message = resultMessage(
      call,
      toolError(error.code, clip(toStorable(error.message), 4000)),
    );
    await transact(platform, turn.tenant_id, async (tx) => {
      if (error.code === 'forbidden') auditRefusal(tx, clip(toStorable(call.name), 100), principal);
      // A worker before this one may have started what is refused now.
      if (turn.waited_ms === null) await abandonCall(tx, call);
      return journal.write(tx, message);
    });
    journal.messages.push(message);
    return message;
  }
}

async function runIfAllowed(
  run: ToolRun,
  call: ToolCall,
  principal: ActingAgent,
): Promise<ToolResult | Wait> {
  const { platform, turn, journal } = run;
  const ctx = reader(platform, turn.tenant_id);
  const tool = grantedTool(run, call.name);
  const { name } = tool.spec;
  const written = argumentsOf(call, tool);
  // Only a turn that has run before can have asked.
  const answer: Answer =
    turn.waited_ms === null ? await answerTo(ctx, call.id) : { status: 'unasked' };
  if (answer.status === 'refused') {
    await journal.append(platform.database, resultMessage(call, answer.result));
    return answer.result;
  }
  const approved = answer.status === 'approved' ? answer : undefined;
  const offered = approved?.rewritten ? approved.args : written;
  const guarded = await guardCall(run, call, offered);
  // A hook may rewrite arguments differently each time, and a person has approved one version.
  const given = approved ? offered : guarded.args;
  const pluginsReason = approved ? undefined : guarded.ask;
  const asked = {
    call_id: call.id,
    tool: name,
    unsandboxed: false,
    ...(given !== written && { rewritten: true as const }),
  };

  if ('operation' in tool) {
    const reason =
      reasonToWait(judge(turn.soul, name), answer) ??
      reasonToWait(judge(turn.soul, tool.operation.same_as ?? name), answer) ??
      pluginsReason;
    if (reason === undefined) return runDataTool(run, call, tool.operation, principal, given);
    return { ...asked, reason, args: admit(platform, tool.operation, principal, given) };
  }

  if (turn.thread.kind === 'review' && EDITS.includes(tool.capability)) {
    throw new RookeryError(
      'forbidden',
      'A review changes no file. Say in your verdict what must change.',
    );
  }
  const prepared = await prepareCall(run, tool, given);
  const { request, args, command, typed } = prepared;
  if (answer.status === 'approved' && answer.command !== (command && toStorable(command))) {
    throw new RookeryError(
      'conflict',
      'The tool has changed since this call was approved. Nothing was done. Call it again.',
    );
  }
  const reason = reasonToWait(judge(turn.soul, name, typed), answer) ?? pluginsReason;
  const { task_id } = turn.thread;
  if (task_id && tool.lane !== 'read') await refuseChangesAfterSubmitting(ctx, task_id);
  if (reason !== undefined) {
    const unsandboxed =
      runsCommand(request.tool, request.args) &&
      (await runnerStatus(platform.bus)).sandbox === 'unavailable';
    return {
      ...asked,
      args,
      command,
      unsandboxed,
      reason: unsandboxed ? `${reason} ${NO_SANDBOX}` : reason,
    };
  }

  const result = await runOnRunner(
    run,
    call,
    prepared,
    answer.status === 'approved' && answer.unsandboxed,
  );
  if (result !== 'needs_approval') return result;
  if (answer.status === 'unasked')
    return { ...asked, args, command, unsandboxed: true, reason: NO_SANDBOX };
  throw new RookeryError(
    'unavailable',
    'It was approved to run in a sandbox, and there is none now. Nothing was done. Call it again.',
  );
}

/** Throws if the call is denied. */
function reasonToWait(ruling: Ruling, { status }: Answer): string | undefined {
  if (ruling.rule === 'deny') {
    throw new RookeryError(
      'forbidden',
      `${ruling.reason} Nothing was done. Do not try to get around this.`,
    );
  }
  if (status === 'pending') return 'It has been asked for already.';
  return ruling.rule === 'ask' && status !== 'approved' ? ruling.reason : undefined;
}

function grantedTool({ toolbox, turn }: ToolRun, name: string): Tool {
  const tool = toolbox.find(name);
  if (tool && (!tool.capability || hasCapability(turn.soul, tool.capability))) return tool;
  const own = `Your tools are: ${toolbox
    .specsFor(turn.soul)
    .map((spec) => spec.name)
    .join(', ')}.`;
  throw tool
    ? new RookeryError('forbidden', `Your soul lacks the capability ${tool.capability}. ${own}`)
    : new RookeryError('not_found', `There is no tool "${clip(name, 100)}". ${own}`);
}

function argumentsOf(call: ToolCall, tool: Tool): Record<string, unknown> {
  let args: unknown;
  try {
    args = JSON.parse(call.arguments.trim() || '{}');
  } catch (error) {
    throw new RookeryError(
      'invalid_input',
      `The arguments are not valid JSON (${messageOf(error)}). If they were cut off, send less at once.`,
    );
  }
  if (typeof args !== 'object' || args === null || Array.isArray(args)) {
    throw new RookeryError('invalid_input', 'The arguments must be a JSON object.');
  }
  // Many models write null for an argument that they mean to leave out.
  return Object.fromEntries(
    Object.entries(args).filter(([key, value]) => value !== null || takesNull(tool, key)),
  );
}

function takesNull(tool: Tool, key: string): boolean {
  if ('input' in tool) {
    const shape: Record<string, { safeParse(value: null): { success: boolean } } | undefined> =
      tool.input.shape;
    return Object.hasOwn(shape, key) && shape[key]?.safeParse(null).success === true;
  }
  const properties = tool.spec.parameters.properties as Record<string, unknown>;
  return (
    Object.hasOwn(properties, key) && /"null"|"nullable":true/.test(JSON.stringify(properties[key]))
  );
}

function principalOf({
  id,
  from_thread_id,
  task_ids,
  agent,
  soul,
  thread,
  workspace,
}: ClaimedTurn): ActingAgent {
  return {
    kind: 'agent',
    id: agent.id,
    tenant_id: agent.tenant_id,
    name: agent.name,
    project_id: agent.project_id,
    project_limit: agent.project_id,
    depth: agent.depth,
    soul,
    turn: { id, from_thread_id, task_ids },
    thread: { ...thread, workspace },
  };
}
