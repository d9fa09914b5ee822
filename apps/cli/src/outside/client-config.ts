// The hook loads this on every tool call, so it imports nothing.

export type ClientName = 'claude-code' | 'cursor';

/** Claude Code names the tools after it: `mcp__rookery__claim_task`. */
export const SERVER_NAME = 'rookery';

const BEARER = 'Bearer ';

export interface Connection {
  url: string;
  token: string;
  project?: string;
  agent?: string;
  tools?: string;
}

export interface ClientConfig {
  mcpServers: {
    [SERVER_NAME]: { type?: 'http'; url: string; headers: { Authorization: string } };
  };
}

export function clientConfig(
  client: ClientName,
  { url, token, project, agent, tools }: Connection,
  more: object = {},
): ClientConfig {
  const endpoint = new URL(`${url.replace(/\/+$/, '')}/mcp`);
  for (const [name, value] of Object.entries({ project, agent, tools })) {
    if (value) endpoint.searchParams.set(name, value);
  }
  const server = { url: endpoint.href, headers: { Authorization: BEARER + token }, ...more };
  return {
    mcpServers: { [SERVER_NAME]: client === 'cursor' ? server : { type: 'http', ...server } },
  };
}

export function connectionIn({ mcpServers }: ClientConfig): Connection {
  const { url, headers } = mcpServers[SERVER_NAME];
  const { origin, pathname, searchParams } = new URL(url);
  return {
    url: origin + pathname.replace(/\/mcp$/, ''),
    token: headers.Authorization.slice(BEARER.length),
    project: searchParams.get('project') ?? undefined,
    agent: searchParams.get('agent') ?? undefined,
  };
}
