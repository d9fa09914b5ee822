import {
  RookeryError,
  toStorable,
  type ToolCall,
  type ToolMessage,
  type ToolResult,
} from '@rookery/contracts';
import { argumentsIn, resultFor, textIn } from './messages.ts';
import type { TurnPlugins } from './turn-plugins.ts';

type Args = Record<string, unknown>;

function blocked(by: string | undefined, reason = ''): RookeryError {
  return new RookeryError(
    'forbidden',
    `The plugin ${by} blocked this call, and nothing was done. ${reason}`.trim(),
  );
}

/** The arguments as hooks leave them, and why a person must be asked. Throws if one blocks. */
export async function guardCall(
  plugins: TurnPlugins,
  { id: toolCallId }: ToolCall,
  toolName: string,
  given: Args,
): Promise<{ args: Args; ask?: string }> {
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
  if (toolName !== 'send_message' || !plugins.listensTo('message_sending'))
    return { args: params, ask };

  const sending = await plugins.ask('message_sending', () => mailIn(params));
  if (sending.cancel) throw blocked(sending.by, sending.cancelReason);
  return {
    args: sending.content === undefined ? params : { ...params, content: sending.content },
    ask,
  };
}

function mailIn({ to, content }: Args): { to: string; content: string } {
  return {
    to: String(to),
    content: typeof content === 'string' ? content : JSON.stringify(content ?? ''),
  };
}

/** The result as it is to be stored. What the journal saw of the call is not a plugin's to change. */
export async function beforeStoring(
  plugins: TurnPlugins,
  result: ToolMessage,
  maxBytes: number,
): Promise<ToolMessage> {
  const event = { toolName: result.name, toolCallId: result.call_id };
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
  plugins: TurnPlugins,
  call: ToolCall,
  { content, is_error }: ToolResult,
  durationMs: number,
): void {
  plugins.tell('after_tool_call', () => ({
    ...{
      toolName: call.name,
      toolCallId: call.id,
      params: argumentsIn(call.arguments),
      durationMs,
    },
    result: { content: [{ type: 'text', text: content }], isError: is_error },
    error: is_error ? content : undefined,
  }));
  if (call.name === 'send_message')
    plugins.tell('message_sent', () => ({
      ...mailIn(argumentsIn(call.arguments)),
      success: !is_error,
    }));
}
