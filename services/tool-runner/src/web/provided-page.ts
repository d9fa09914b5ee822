import { Readable } from 'node:stream';
import { messageOf } from '@rookery/contracts';
import { z } from 'zod';
import { webAddress } from '../network/fetch.ts';
import { checked, readyProviders } from '../plugins/providers.ts';
import type { ToolContext } from '../tools/tool.ts';
import type { WebClient } from './client.ts';
import { throwIfStopped } from './failure.ts';
import type { Page } from './page.ts';
import { serviceFor } from './service.ts';

const FETCH_MS = 60_000;

const Fetched = z.object({ text: z.string(), title: z.string().optional() }).nullish();

/** The page as the first plugin that takes its address gives it. One that fails is passed over. */
export async function providedPage(
  { context, client }: { context: ToolContext; client: WebClient },
  address: string,
  format: 'markdown' | 'text',
): Promise<Page | undefined> {
  const { signal, config, log } = context;
  const options = { signal, timeoutMs: FETCH_MS, callbacks: serviceFor(context) };
  for (const { id, host } of await readyProviders(context, 'fetch')) {
    const url = webAddress(address);
    // A provider may fetch from this machine, so it gets only what Rookery would fetch.
    await context.guard.pin(
      url.hostname,
      Number(url.port) || (url.protocol === 'https:' ? 443 : 80),
    );
    const request = { url: url.href, format };
    const page = await host
      .call('fetch', { id, request }, options)
      .then((answer) => checked(Fetched, answer, id))
      .catch((error: unknown) =>
        log.warn({ provider: id }, `A page was not fetched. ${messageOf(error)}`),
      );
    throwIfStopped(signal);
    if (!page) continue;
    const body = await client.spool();
    const fits = await body.fill(
      Readable.from([Buffer.from(page.text)]),
      config.ROOKERY_MAX_FETCH_BYTES,
    );
    if (fits) return { url: url.href, title: page.title, body, type: 'text/plain; charset=utf-8' };
  }
  return undefined;
}
