import { z } from 'zod';
import { Id, JsonObject } from '../fields.ts';
import { Digest } from '../plugin-calls.ts';
import { WorkspacePath, type RunnerTool } from './tool.ts';

const Variables = z.record(z.string(), z.string());

/** All that a runner needs to reach an MCP server, its credentials included. */
export const McpTarget = z.object({
  id: Id,
  name: z.string(),
  /** Raised by each change of the settings. A connection of another revision is not used again. */
  revision: z.int(),
  timeout_ms: z.int().positive(),
  connection: z.discriminatedUnion('transport', [
    z.object({
      transport: z.literal('stdio'),
      command: z.string(),
      args: z.array(z.string()),
      env: Variables,
      network: z.boolean(),
      /** Where it runs: in the caller's workspace, or in a folder that no agent can write. */
      in_workspace: z.boolean(),
      /** The code of the plugin that brings it, which it sees read-only. */
      plugin: Digest.optional(),
    }),
    z.object({
      transport: z.enum(['sse', 'streamable-http']),
      url: z.string(),
      headers: Variables,
    }),
  ]),
});
export type McpTarget = z.infer<typeof McpTarget>;

export const McpTool = z.object({
  name: z.string(),
  description: z.string(),
  input_schema: JsonObject,
});
export type McpTool = z.infer<typeof McpTool>;

export const McpToolList = z.object({
  /** Sorted by name. */
  tools: z.array(McpTool),
  /** A hash of the tools. */
  version: z.string(),
  /** How many more the server has than a list has room for. */
  omitted: z.int(),
});
export type McpToolList = z.infer<typeof McpToolList>;

/** Stands for its plugin's folder in an MCP server's command, arguments and variables. */
export const PLUGIN_ROOT = '${PLUGIN_ROOT}';

/** Fills in `${NAME}`, `${NAME:-default}`, and the folder for any name that ends in PLUGIN_ROOT. */
export function withVariables(text: string, env: Record<string, string>, root: string): string {
  return text.replace(/\$\{(\w+)(?::-([^}]*))?\}/g, (_, name: string, fallback?: string) =>
    name.endsWith('PLUGIN_ROOT') ? root : (env[name] ?? fallback ?? ''),
  );
}

/** What stands behind the tools that a tenant or a plugin defines. */
export const DEFINED_TOOLS = {
  custom_tool: {
    summary: "Run a custom tool's command.",
    effect: 'command',
    input: z.object({
      /** It holds no argument, only the names of the variables that do. */
      script: z.string(),
      /** The command as a review shows it. */
      shown: z.string(),
      env: Variables,
      /** Null for an empty folder, away from any file that an agent can write. */
      cwd: WorkspacePath.nullable(),
      timeout_ms: z.int().positive(),
    }),
  },
  mcp_call: {
    summary: "Call an MCP server's tool.",
    effect: 'write',
    stateful: true,
    untrusted: true,
    input: z.object({
      server: McpTarget,
      tool: z.string(),
      arguments: JsonObject,
      /** The person whose private thread calls. People do not share a connection's state. */
      owner: Id.nullable(),
    }),
  },
  plugin_tool: {
    summary: "Call a plugin's tool.",
    effect: 'write',
    stateful: true,
    input: z.object({
      plugin: z.string(),
      tool: z.string(),
      params: JsonObject,
      context: JsonObject,
      timeout_ms: z.int().positive(),
    }),
  },
} as const satisfies Record<string, RunnerTool>;
