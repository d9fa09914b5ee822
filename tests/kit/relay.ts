import { Client as McpClient, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import type { Client } from '@rookery/client';
import type { Json } from './scripted-model/index.ts';
import type { Tenant } from './tenant.ts';

/** The official MCP client, connected with an agent token. */
export interface Relay {
  token: string;
  client: McpClient;
  /** The tool's result, parsed. A tool's error is thrown. */
  call(name: string, args?: object): Promise<Json>;
  /** The text of the error that the call must end in. */
  refusal(name: string, args?: object): Promise<string>;
}

export interface RelayOptions {
  grant?: Partial<Parameters<Client['createToken']>[0]>;
  /** The query of the URL. */
  query?: Record<string, string>;
  /** Servers that take the requests in turn. */
  urls?: string[];
}

export async function connectRelay(
  { api, rookery }: Pick<Tenant, 'api' | 'rookery'>,
  { grant, query, urls = [rookery.url] }: RelayOptions = {},
): Promise<Relay> {
  const { token } = await api.createToken({ name: 'outside', role: 'agent', ...grant });
  const path = `/mcp?${new URLSearchParams(query).toString()}`;
  let sent = 0;
  const client = new McpClient({ name: 'test', version: '1' });
  await client.connect(
    new StreamableHTTPClientTransport(new URL(urls[0] + path), {
      requestInit: { headers: { authorization: `Bearer ${token}` } },
      fetch: (_, init) => fetch(urls[sent++ % urls.length] + path, init),
    }),
  );

  async function answer(name: string, args: object = {}) {
    const { isError, content } = await client.callTool({ name, arguments: { ...args } });
    return { isError, text: (content as { text: string }[])[0]!.text };
  }
  return {
    token,
    client,
    async call(name, args) {
      const { isError, text } = await answer(name, args);
      if (isError) throw new Error(`${name}: ${text}`);
      return JSON.parse(text);
    },
    async refusal(name, args) {
      const { isError, text } = await answer(name, args);
      if (!isError) throw new Error(`${name} was not refused: ${text}`);
      return text;
    },
  };
}
