import {
  parseInput,
  RookeryError,
  runsCommand,
  type ClaudeCodeInput,
  type RunnerCall,
  type RunnerToolInput,
  type ToolResult,
} from '@rookery/contracts';
import { prepareClaudeCode } from '../coding/prepare.ts';
import { render } from '../custom-tools/template.ts';
import { grantedTools } from '../mcp/grants.ts';
import { refreshTools } from '../mcp/refresh.ts';
import { targetOf } from '../mcp/servers.ts';
import { checkInput } from '../operations/check-input.ts';
import { reader, type Reader } from '../operations/transaction.ts';
import { LENIENT } from '../plugins/load.ts';
import { pluginsFor } from '../plugins/turn/tools.ts';
import type { Caller } from '../providers/call-model.ts';
import { checkArguments } from './json-schema.ts';
import { customToolsOf, serversOf } from './own-tools.ts';
import { openSecrets, secretValues } from './stored-secrets.ts';
import type { Tool } from './toolbox.ts';

type Args = Record<string, unknown>;

/** A model's call, checked and turned into what a runner takes. */
export interface Prepared {
  request: Pick<RunnerCall, 'tool' | 'args' | 'network' | 'secrets' | 'plugins'>;
  /** The hash of the plugin that an MCP server comes from. */
  code?: string;
  /** As a person is asked to approve them: with their defaults, and with no secret. */
  args: Args;
  command?: string;
  /** What the model itself gives a shell. A custom tool's command is an admin's. */
  typed?: string;
  afterwards?(result: ToolResult): Promise<void>;
}

/** A tenant's tool is read afresh, so a change or a revocation holds from the next call. */
export function prepareCall(
  caller: Caller,
  tool: Exclude<Tool, { operation: unknown }>,
  given: Args,
): Promise<Prepared> | Prepared {
  const { platform, turn } = caller;
  if ('onRunner' in tool) {
    const args = parseInput(tool.input, given);
    const sent =
      tool.onRunner === 'claude_code' ? prepareClaudeCode(caller, args as ClaudeCodeInput) : args;
    const text = args.action === 'write' ? args.input : args.command;
    const typed = runsCommand(tool.onRunner, args) && typeof text === 'string' ? text : undefined;
    return {
      request: {
        tool: tool.onRunner,
        args: sent,
        network: turn.soul.network,
        plugins: pluginsFor(caller.plugins.active, tool.onRunner),
      },
      args,
      command: typed,
      typed,
    };
  }
  checkInput(given, platform.config.ROOKERY_MAX_NESTING);
  if ('plugin' in tool) return preparePlugin(caller, tool, given);
  const ctx = reader(platform, turn.tenant_id);
  return 'custom_tool_id' in tool
    ? prepareCustom(ctx, caller, tool.custom_tool_id, given)
    : prepareMcp(ctx, caller, tool, given);
}

async function preparePlugin(
  { plugins }: Caller,
  { plugin, spec, timeout_ms }: Extract<Tool, { plugin: string }>,
  given: Args,
): Promise<Prepared> {
  const args = await checkArguments(spec.parameters, given, LENIENT);
  const sent: RunnerToolInput<'plugin_tool'> = {
    plugin,
    timeout_ms,
    tool: spec.name,
    params: args,
    context: { ...plugins.site.context },
  };
  return {
    request: {
      tool: 'plugin_tool',
      args: sent,
      plugins: pluginsFor(plugins.active, 'plugin_tool', plugin),
    },
    args,
  };
}

function withdrawn(): RookeryError {
  return new RookeryError(
    'forbidden',
    'This tool has been removed, or is no longer granted to you.',
  );
}

async function prepareCustom(
  ctx: Reader,
  { turn }: Caller,
  id: string,
  given: Args,
): Promise<Prepared> {
  const [tool] = await customToolsOf(ctx, turn, id);
  if (!tool) throw withdrawn();
  const args = await checkArguments(tool.parameters as Args, given);
  const variables = openSecrets(ctx.platform, tool);
  const { script, shown, env } = render(tool.command, args);
  const sent: RunnerToolInput<'custom_tool'> = {
    ...{ script, shown },
    env: { ...variables, ...env },
    cwd: tool.in_workspace ? tool.working_dir : null,
    timeout_ms: tool.timeout_seconds * 1000,
  };
  const { network } = tool;
  return {
    request: { tool: 'custom_tool', args: sent, network, secrets: secretValues(variables) },
    args,
    command: shown,
  };
}

async function prepareMcp(
  ctx: Reader,
  { turn }: Caller,
  { mcp_server_id, mcp_tool }: { mcp_server_id: string; mcp_tool: string },
  args: Args,
): Promise<Prepared> {
  const [server] = await serversOf(ctx, turn, mcp_server_id);
  if (!server || !grantedTools(server).some(({ name }) => name === mcp_tool)) throw withdrawn();
  const { target, secrets } = targetOf(ctx.platform, server);
  const sent: RunnerToolInput<'mcp_call'> = {
    server: target,
    tool: mcp_tool,
    arguments: args,
    owner: turn.thread.owner_id,
  };
  return {
    request: { tool: 'mcp_call', args: sent, secrets },
    args,
    code: server.plugin_digest ?? undefined,
    async afterwards({ facts }) {
      const version = facts?.tools_version;
      if (version && version !== server.tools_version) await refreshTools(ctx, server);
    },
  };
}
