import { messageOf, RookeryError } from '@rookery/contracts';
import type { Host, Input } from '@rookery/plugin-host';
import type { z } from 'zod';
import type { ToolContext } from '../tools/tool.ts';

export interface Provider {
  id: string;
  host: Host;
}

/** The providers of a kind that are set up, in the order of their plugins. */
export async function readyProviders(
  { plugins, hosts, signal, log }: ToolContext,
  kind: Input<'ready'>['kind'],
): Promise<Provider[]> {
  const each = plugins.map(async (plugin) => {
    const host = hosts.get(plugin);
    const ids = await host
      .call('ready', { kind }, { timeoutMs: 10_000, signal })
      .catch((error: unknown) => {
        log.warn({ plugin: plugin.id }, `Its providers are passed over. ${messageOf(error)}`);
        return [];
      });
    return ids.map((id) => ({ id, host }));
  });
  return (await Promise.all(each)).flat();
}

export function checked<T>(schema: z.ZodType<T>, answer: unknown, provider: string): T {
  const { data, error } = schema.safeParse(answer);
  if (!error) return data;
  const where = error.issues[0]?.path.join('.');
  throw new RookeryError(
    'unavailable',
    `${provider} gave an answer of the wrong shape${where ? ` (${where})` : ''}.`,
  );
}
