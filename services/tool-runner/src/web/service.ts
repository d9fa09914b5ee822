import type { Selected, ServiceRequest, WebContext } from '@rookery/plugin-sdk';
import { Guard } from '../network/guard.ts';
import type { ToolContext } from '../tools/tool.ts';
import { WebClient, type Answer } from './client.ts';
import { runReader } from './run-reader.ts';

const BOUNDS = { timeoutMs: 15_000, advice: 'Try again later.', maxBytes: 2 * 1024 * 1024 };

/** The operator chose the address, so it may be private. A redirect would be nobody's choice. */
async function ask(client: WebClient, address: string, init?: ServiceRequest): Promise<Answer> {
  const url = new URL(address);
  const host = url.hostname.replace(/^\[|\]$|\.$/g, '');
  await client.open(1, new Guard([{ host }]));
  return client.request(url, { ...init, redirect: 'manual' }, BOUNDS);
}

/** How a search or fetch provider reaches its service. */
export function serviceFor(context: ToolContext): Omit<WebContext, 'signal'> {
  return {
    async request(url, init) {
      await using client = new WebClient(context);
      const { response, body } = await ask(client, url, init);
      const json = await body.whole(context.signal, (bytes): unknown => {
        try {
          return context.scrubber.value<unknown>(JSON.parse(bytes.toString()));
        } catch {
          return undefined;
        }
      });
      return { status: response.status, json };
    },
    async scrape(url, init, selections) {
      await using client = new WebClient(context);
      const { response, body } = await ask(client, url, init);
      const { status } = response;
      if (status !== 200) return { status };
      const printed = await runReader({ context, client }, 'readable-select', body, selections);
      const selected = await printed?.whole(
        context.signal,
        (bytes) => JSON.parse(bytes.toString()) as Selected,
      );
      return { status, selected };
    },
  };
}
