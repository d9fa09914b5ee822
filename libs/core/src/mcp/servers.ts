import { RookeryError, type McpServer, type McpTarget, type McpTool } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import type { z } from 'zod';
import type { Query } from '../operations/operation.ts';
import { isId, notFound } from '../operations/scope.ts';
import { openSecrets, secretValues } from '../tools/stored-secrets.ts';
import { joinAddress } from './address.ts';
import { offeredNames } from './tool-names.ts';

export type StoredTool = McpTool & { offered_as: string };

export async function findServer(ctx: Query, reference: string): Promise<Rows.McpServer> {
  const where = isId(reference) ? { id: reference } : { name: reference.toLowerCase() };
  const server = await ctx.db.mcpServer.findFirst({ where: { ...where, tenant_id: ctx.tenantId } });
  if (server) return server;
  throw notFound('MCP server', reference);
}

/** A plugin's server is changed through its plugin, which would put it back. */
export async function findOwnServer(ctx: Query, reference: string): Promise<Rows.McpServer> {
  const server = await findServer(ctx, reference);
  if (!server.plugin_id) return server;
  throw new RookeryError(
    'conflict',
    `The MCP server ${server.name} comes from the plugin ${server.plugin_id}. Configure or disable that.`,
  );
}

export function toolsOf({ tools, tool_prefix }: Rows.McpServer): StoredTool[] {
  const listed = tools as McpTool[];
  const names = offeredNames(
    tool_prefix,
    listed.map(({ name }) => name),
  );
  return listed.map((tool, index) => ({ ...tool, offered_as: names[index] ?? '' }));
}

export function serverRecord(server: Rows.McpServer): z.input<typeof McpServer> {
  const isLocal = server.transport === 'stdio';
  return {
    ...server,
    env_names: isLocal ? server.secret_names : [],
    header_names: isLocal ? [] : server.secret_names,
    tools: toolsOf(server),
  };
}

/** What a runner needs to connect, and what must not show in the server's answers. */
export function targetOf(
  platform: Platform,
  server: Rows.McpServer,
): { target: McpTarget; secrets: string[] } {
  const { id, name, revision, transport, args, network, in_workspace } = server;
  const values = openSecrets(platform, server);
  const connection: McpTarget['connection'] =
    transport === 'sse' || transport === 'streamable-http'
      ? { transport, ...joinAddress(server.url ?? '', values) }
      : {
          transport: 'stdio',
          command: server.command ?? '',
          args,
          env: values,
          network,
          in_workspace,
          plugin: server.plugin_digest ?? undefined,
        };
  return {
    target: { id, name, revision, connection, timeout_ms: server.timeout_sec * 1000 },
    secrets: secretValues(values),
  };
}
