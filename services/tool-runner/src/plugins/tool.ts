import { RookeryError, toolError, type RunnerToolInput, type ToolResult } from '@rookery/contracts';
import type { AgentContext } from '@rookery/plugin-sdk';
import { Answer } from '../mcp/answer.ts';
import { resultOf } from '../mcp/result.ts';
import { explaining } from '../system-errors.ts';
import type { ToolContext } from '../tools/tool.ts';
import { refuseRepository } from '../tools/writable.ts';
import { replaceFile } from '../workspace/files.ts';
import { mediaFor } from './media.ts';

export async function pluginTool(
  { plugin: id, tool: name, params, context: agent, timeout_ms }: RunnerToolInput<'plugin_tool'>,
  context: ToolContext,
): Promise<ToolResult> {
  const { workspace, signal, hosts, plugins, callId } = context;
  const plugin = plugins.find((one) => one.id === id);
  if (!plugin)
    throw new RookeryError('invalid_input', `The call does not bring its plugin, ${id}.`);

  const saved: string[] = [];
  const saveFile = (path: string, bytes: Uint8Array): Promise<string> =>
    explaining(path, async () => {
      refuseRepository({ path });
      await using place = await workspace.locate(path, { makeFolders: true });
      refuseRepository(place);
      await replaceFile(place, bytes);
      saved.push(place.path);
      return place.path;
    });
  const call = {
    name,
    params,
    id: callId,
    context: { ...agent, workspaceDir: workspace.root } as AgentContext,
  };
  const result = await hosts
    .get(plugin)
    .call('tool', call, {
      signal,
      timeoutMs: timeout_ms,
      callbacks: { saveFile, ...mediaFor(context) },
    })
    .then(
      (answer) => resultOf(asAnswer(answer), context),
      ({ code, message, details }: RookeryError) =>
        details?.cut_off
          ? toolError(
              code,
              `${name} did not finish. ${message} Check its effects before repeating it.`,
              { outcome_unknown: true },
            )
          : toolError(code, `${name} failed: ${message}`),
    );
  return saved.length > 0
    ? { ...result, facts: { ...result.facts, changed_files: saved } }
    : result;
}

/** A result has the shape of MCP's. Some tools return a bare text or value instead. */
function asAnswer(given: unknown): Answer {
  const { content, isError } = Object(given) as Record<string, unknown>;
  const parsed = Array.isArray(content) && Answer.safeParse({ content, isError: isError === true });
  if (parsed && parsed.success) return parsed.data;
  const text = typeof given === 'string' ? given : JSON.stringify(given);
  return { content: [{ type: 'text', text }] };
}
