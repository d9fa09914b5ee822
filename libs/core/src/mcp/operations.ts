import { randomUUID } from 'node:crypto';
import {
  McpServer,
  McpTransport,
  Name,
  Reference,
  releaseScope,
  RookeryError,
  Text,
} from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { tenantWide } from '../operations/access.ts';
import { defineOperation, defineQuery, type Command, type Query } from '../operations/operation.ts';
import { ListInput, listPage, mapPage, pageOf } from '../operations/paging.ts';
import {
  changed,
  EnvChanges,
  HeaderChanges,
  readSecrets,
  sealSecrets,
  type Variables,
} from '../tools/stored-secrets.ts';
import { isParameter, splitAddress } from './address.ts';
import { refreshTools } from './refresh.ts';
import { findOwnServer, findServer, serverRecord } from './servers.ts';

const access = tenantWide('admin');

const Prefix = z
  .string()
  .toLowerCase()
  .regex(
    /^(?!.*__)[a-z]([a-z0-9_-]{0,22}[a-z0-9])?$/,
    'use up to 24 letters, digits, dashes or single underscores, starting with a letter',
  );

const Settings = z
  .object({
    display_name: Text.max(200),
    transport: McpTransport.describe(
      'By default `stdio` with a command, and `streamable-http` with a url.',
    ),
    command: Text.max(4096).describe('For stdio: the program alone. No shell reads it.'),
    args: z.array(z.string().max(16_384)).max(100),
    env: EnvChanges,
    network: z
      .boolean()
      .describe('For stdio: whether it gets the guarded proxy. By default it does.'),
    in_workspace: z
      .boolean()
      .describe("For stdio: run it in the calling agent's workspace, not in a folder of its own."),
    url: z
      .url({
        protocol: /^https?$/,
        error: 'expected an address such as https://mcp.example.org/mcp',
      })
      .max(4096),
    headers: HeaderChanges,
    api_key: z
      .string()
      .trim()
      .regex(/^[\x21-\x7e]{1,8192}$/, 'expected printable ASCII without spaces')
      .describe('Short for the header "Authorization: Bearer …".'),
    tool_prefix: Prefix.describe('Its tools are offered as `prefix__tool`. By default its name.'),
    timeout_sec: z
      .int()
      .min(1)
      .max(3600)
      .describe('For connecting, and for each call. By default 60.'),
    enabled: z.boolean(),
  })
  .partial();
type Settings = z.infer<typeof Settings>;

type Connection = Pick<Rows.McpServer, 'transport' | 'command' | 'args' | 'url'>;

function refuse(problem: string): never {
  throw new RookeryError('invalid_input', problem);
}

function connectionOf(given: Settings, old?: Connection): Connection {
  const transport = given.transport ?? old?.transport ?? (given.url ? 'streamable-http' : 'stdio');
  const foreign =
    transport === 'stdio'
      ? (['url', 'headers', 'api_key'] as const)
      : (['command', 'args', 'env'] as const);
  for (const field of foreign) {
    if (Object.keys(given[field] ?? {}).length > 0)
      refuse(`${field}: is not for the transport ${transport}.`);
  }
  if (transport === 'stdio') {
    const command =
      given.command ?? old?.command ?? refuse('Give a command, or the url of a remote server.');
    return { transport, command, args: given.args ?? old?.args ?? [], url: null };
  }
  const url = given.url ?? old?.url ?? refuse(`url: is required for the transport ${transport}.`);
  const { username, password } = new URL(url);
  if (username || password)
    refuse('url: holds a user name or password. Put it in headers, which are encrypted.');
  return { transport, command: null, args: [], url: splitAddress(url).url };
}

function secretColumns(
  ctx: Command,
  id: string,
  kept: Variables,
  { env, headers, api_key, url }: Settings,
): Pick<Rows.McpServer, 'secrets' | 'secret_names'> {
  const named = Object.entries(headers ?? {}).map(
    ([name, value]) => [name.toLowerCase(), value] as const,
  );
  const values = changed(kept, {
    ...env,
    ...Object.fromEntries(named),
    ...(url && splitAddress(url).secrets),
    ...(api_key && { authorization: `Bearer ${api_key}` }),
  });
  return {
    secrets: sealSecrets(ctx.platform, id, values),
    secret_names: Object.keys(values)
      .filter((name) => !isParameter(name))
      .sort(),
  };
}

async function refuseTaken(
  ctx: Command,
  id: string,
  { name, tool_prefix }: { name: string; tool_prefix: string },
): Promise<void> {
  const other = await ctx.db.mcpServer.findFirst({
    where: { tenant_id: ctx.tenantId, id: { not: id }, OR: [{ name }, { tool_prefix }] },
  });
  if (!other) return;
  const clash =
    other.name === name
      ? `An MCP server named "${name}" exists. Choose another name`
      : `The MCP server "${other.name}" has the tool_prefix "${tool_prefix}". Choose another`;
  throw new RookeryError('conflict', `${clash}.`);
}

/** A server that cannot be reached is stored all the same, and its record says why. */
async function connected(
  { id }: { id: string },
  _input: unknown,
  ctx: Query,
): Promise<z.output<typeof McpServer>> {
  const server = await findServer(ctx, id);
  if (server.enabled) await refreshTools(ctx, server);
  return McpServer.parse(serverRecord(await findServer(ctx, id)));
}

export const listMcpServers = defineQuery({
  name: 'list_mcp_servers',
  summary: 'List the MCP servers that agents can be granted.',
  access,
  route: 'GET /mcp/servers',
  input: ListInput,
  output: pageOf(McpServer),
  run: async (input, ctx) =>
    mapPage(
      await listPage(ctx, input, { tenant_id: ctx.tenantId }, (page) =>
        ctx.db.mcpServer.findMany(page),
      ),
      serverRecord,
    ),
});

export const getMcpServer = defineQuery({
  name: 'get_mcp_server',
  summary: 'Get an MCP server, with its tools as last listed.',
  access,
  route: 'GET /mcp/servers/:id',
  input: z.object({ id: Reference }),
  output: McpServer,
  run: async ({ id }, ctx) => serverRecord(await findServer(ctx, id)),
});

export const createMcpServer = defineOperation({
  name: 'create_mcp_server',
  summary: 'Add an MCP server and list its tools. No agent has them until it is granted.',
  access,
  route: 'POST /mcp/servers',
  status: 201,
  changes: 'tools',
  input: z.strictObject({ name: Name, ...Settings.shape }),
  output: McpServer,
  audit: (_, { name, transport, command }) => ({ name, transport, command }),
  async run({ name, ...given }, ctx) {
    const id = randomUUID();
    const tool_prefix =
      given.tool_prefix ??
      Prefix.safeParse(name.replaceAll('.', '_')).data ??
      refuse(`tool_prefix: is required, since "${name}" cannot begin a tool's name.`);
    await refuseTaken(ctx, id, { name, tool_prefix });
    const {
      display_name = name,
      timeout_sec = 60,
      network = true,
      in_workspace = false,
      enabled = true,
    } = given;
    const data = {
      ...{ id, name, display_name, tool_prefix, timeout_sec, network, in_workspace, enabled },
      ...connectionOf(given),
      ...secretColumns(ctx, id, {}, given),
      tenant_id: ctx.tenantId,
      created_by: ctx.principal.name,
    };
    return serverRecord(await ctx.db.mcpServer.create({ data }));
  },
  after: connected,
});

export const updateMcpServer = defineOperation({
  name: 'update_mcp_server',
  summary: 'Change an MCP server. Its stored credentials do not follow it to another host.',
  access,
  route: 'PATCH /mcp/servers/:id',
  changes: 'tools',
  input: z.strictObject({ id: Reference, ...Settings.shape }),
  output: McpServer,
  audit: (_, { name, transport, command, enabled }) => ({ name, transport, command, enabled }),
  async run({ id: reference, ...given }, ctx) {
    const { id } = await findOwnServer(ctx, reference);
    // This locks the row, so that two changes of its secrets cannot undo each other.
    const old = await ctx.db.mcpServer.update({
      where: { id },
      data: { revision: { increment: 1 } },
    });
    await refuseTaken(ctx, id, {
      name: old.name,
      tool_prefix: given.tool_prefix ?? old.tool_prefix,
    });
    const connection = connectionOf(given, old);
    const stays = URL.parse(old.url ?? '')?.origin === URL.parse(connection.url ?? '')?.origin;
    const { display_name, tool_prefix, timeout_sec, network, in_workspace, enabled } = given;
    const setsSecrets =
      !stays || (given.env ?? given.headers ?? given.api_key ?? given.url) !== undefined;
    const kept = (stays && readSecrets(ctx.platform, old)) || {};
    const data = {
      ...{ display_name, tool_prefix, timeout_sec, network, in_workspace, enabled, ...connection },
      ...(setsSecrets && secretColumns(ctx, id, kept, given)),
    };
    if (enabled === false)
      ctx.afterCommit(() => ctx.platform.bus.publish(releaseScope, { scope: id }));
    return serverRecord(await ctx.db.mcpServer.update({ where: { id }, data }));
  },
  after: connected,
});

export const refreshMcpServer = defineOperation({
  name: 'refresh_mcp_server',
  summary: 'Connect to an MCP server and list its tools again. The answer has them, or the error.',
  access,
  route: 'POST /mcp/servers/:id/refresh',
  input: z.object({ id: Reference }),
  output: McpServer,
  run: async ({ id }, ctx) => serverRecord(await findServer(ctx, id)),
  after: connected,
});

export const deleteMcpServer = defineOperation({
  name: 'delete_mcp_server',
  summary: 'Remove an MCP server with its grants, and end its processes.',
  access,
  route: 'DELETE /mcp/servers/:id',
  changes: 'tools',
  input: z.object({ id: Reference }),
  output: McpServer,
  audit: (_, { name }) => ({ name }),
  async run({ id }, ctx) {
    const server = await findOwnServer(ctx, id);
    await ctx.db.mcpServer.deleteMany({ where: { id: server.id } });
    ctx.afterCommit(() => ctx.platform.bus.publish(releaseScope, { scope: server.id }));
    return serverRecord(server);
  },
});
