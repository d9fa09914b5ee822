import {
  ANY_RUNNER,
  messageOf,
  RookeryError,
  toStorable,
  type ToolCall,
  type ToolMessage,
  type ToolResult,
} from '@rookery/contracts';
import type { Caller } from '../../providers/call-model.ts';
import { askRunner } from '../../runner/index.ts';
import type { Toolbox } from '../../tools/toolbox.ts';
import { argumentsIn, resultFor, textIn } from './messages.ts';

type Args = Record<string, unknown>;

function blocked(by: string | undefined, reason = ''): RookeryError {
  return new RookeryError(
    'forbidden',
    `The plugin ${by} blocked this call, and nothing was done. ${reason}`.trim(),
  );
}

type Run = Caller & { toolbox: Toolbox };

/** Hooks hear a tool's own name, however the model has spelled it. */
function nameOf({ toolbox }: Run, written: string): string {
  const tool = toolbox.find(written);
  return (tool && 'operation' in tool && tool.operation.same_as) || (tool?.spec.name ?? written);
}

/** Whether a hook may still withhold the call's arguments, so that they must not be shown yet. */
export function guardsMail(run: Run, call: ToolCall): boolean {
  return run.plugins.listensTo('message_sending') && nameOf(run, call.name) === 'send_message';
}

/** The arguments as hooks leave them, and why a person must be asked. Throws if one blocks. */
export async function guardCall(
  run: Run,
  call: ToolCall,
  given: Args,
): Promise<{ args: Args; ask?: string }> {
  const { plugins } = run;
  const [toolName, toolCallId] = [nameOf(run, call.name), call.id];
  if (plugins.listensTo('before_tool_call') && (await hasStarted(run, call)))
    return { args: given };
  const {
    block,
    blockReason,
    by,
    params = given,
    requireApproval,
  } = await plugins.ask('before_tool_call', () => ({ toolName, toolCallId, params: given }));
  if (block) throw blocked(by, blockReason);
  const ask =
    requireApproval &&
    [`The plugin ${by} asks for approval.`, requireApproval.title, requireApproval.description]
      .filter(Boolean)
      .join(' ');
  if (!guardsMail(run, call)) return { args: params, ask };

  const sending = await plugins.ask('message_sending', () => mailIn(params));
  if (sending.cancel) throw blocked(sending.by, sending.cancelReason);
  return {
    args: sending.content === undefined ? params : { ...params, content: sending.content },
    ask,
  };
}

/** A call that an earlier worker has started is past its guards, and only its result is left to fetch. */
async function hasStarted({ platform, turn, toolbox }: Run, call: ToolCall): Promise<boolean> {
  const tool = toolbox.find(call.name);
  // A read may be run again.
  if (turn.waited_ms !== null || !tool || 'operation' in tool || tool.lane === 'read') return false;
  const { has_call } = await askRunner(platform.bus, ANY_RUNNER.status, { call_id: call.id }).catch(
    (error: unknown) => {
      throw new RookeryError(
        'unavailable',
        `${messageOf(error)} The call may have started earlier, so check its effects.`,
      );
    },
  );
  return has_call === true;
}

function mailIn({ to, content }: Args): { to: string; content: string } {
  return {
    to: String(to),
    content: typeof content === 'string' ? content : JSON.stringify(content ?? ''),
  };
}

/** The result as it is to be stored. What the journal saw of the call is not a plugin's to change. */
export async function beforeStoring(run: Run, result: ToolMessage): Promise<ToolMessage> {
  const { plugins, platform } = run;
  const maxBytes = platform.config.ROOKERY_MAX_TOOL_OUTPUT_BYTES;
  const event = { toolName: nameOf(run, result.name), toolCallId: result.call_id };
  const { message } = await plugins.ask('tool_result_persist', () => ({
    ...event,
    message: resultFor(result),
  }));
  if (!message) return result;
  const text = textIn(message.content.filter((block) => typeof block?.text === 'string')).slice(
    0,
    maxBytes,
  );
  try {
    JSON.parse(text);
    return { ...result, content: text };
  } catch {
    return { ...result, content: JSON.stringify({ text: toStorable(text) }) };
  }
}

export function tellOfResult(
  run: Run,
  call: ToolCall,
  { content, is_error }: ToolResult,
  durationMs: number,
): void {
  const { plugins } = run;
  const toolName = nameOf(run, call.name);
  plugins.tell('after_tool_call', () => ({
    ...{
      toolName,
      toolCallId: call.id,
      params: argumentsIn(call.arguments),
      durationMs,
    },
    result: { content: [{ type: 'text', text: content }], isError: is_error },
    error: is_error ? content : undefined,
  }));
  if (toolName === 'send_message')
    plugins.tell('message_sent', () => ({
      ...mailIn(argumentsIn(call.arguments)),
      success: !is_error,
    }));
}
