import type { PluginEntry } from './plugin-entry.ts';
import { jsonResult, textResult, type Tool, type ToolCallContext } from './tools.ts';

/** Its result is a text, or any JSON. */
export interface PlainTool<Config, Params = Record<string, unknown>> extends Omit<Tool, 'execute'> {
  execute(
    params: Params,
    config: Config,
    context: ToolCallContext & { toolCallId: string; signal: AbortSignal },
  ): unknown;
}

type Declare<Config> = <Params>(tool: PlainTool<Config, Params>) => PlainTool<Config, never>;

/** The short form of a plugin that has only tools. */
export function defineToolPlugin<Config = Record<string, unknown>>({
  tools,
  ...about
}: Omit<PluginEntry, 'register'> & {
  tools: PlainTool<Config, never>[] | ((tool: Declare<Config>) => PlainTool<Config, never>[]);
}): PluginEntry<Config> {
  return {
    ...about,
    register(api) {
      for (const tool of typeof tools === 'function' ? tools((one) => one) : tools) {
        api.registerTool<never>({
          ...tool,
          async execute(toolCallId, params, signal, _onUpdate, context) {
            const call = { ...context, toolCallId, signal };
            const value = await tool.execute(params, api.pluginConfig, call);
            return typeof value === 'string' ? textResult(value) : jsonResult(value);
          },
        });
      }
    },
  };
}
