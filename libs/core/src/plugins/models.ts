import { messageOf, RookeryError } from '@rookery/contracts';
import {
  finishReply,
  ModelError,
  PLUGIN_PROVIDERS,
  tokenCount,
  type PluginProviders,
} from '@rookery/llm';
import type { Environment, Platform } from '@rookery/platform';
import { z } from 'zod';
import type { Active } from './catalog.ts';
import { localHost } from './local.ts';
import { forPlugins } from './turn/messages.ts';

const CALL_MS = 600_000;
const PROTOCOLS = { 'openai-completions': 'openai', 'anthropic-messages': 'anthropic' } as const;

const Endpoint = z.object({
  baseUrl: z.url({ protocol: /^https?$/ }),
  apiKey: z.string().optional(),
  api: z.enum(['openai-completions', 'anthropic-messages']),
});

const Completion = z.object({
  text: z.string().default(''),
  toolCalls: z.array(z.object({ name: z.string(), arguments: z.unknown() })).default([]),
  usage: z.object({ input: z.number(), output: z.number() }).partial().default({}),
});

export function withPluginProviders(env: Environment, plugins: Active[]): Environment {
  const names = plugins.flatMap(({ has }) => has.providers);
  return names.length === 0 ? env : { ...env, [PLUGIN_PROVIDERS]: names.join(' ') };
}

function asModelError(error: unknown, { id }: Active): ModelError {
  const code = error instanceof RookeryError ? error.code : 'invalid_input';
  const kind =
    code === 'rate_limited' ? 'overloaded' : code === 'unauthorized' ? 'credentials' : undefined;
  const said =
    error instanceof z.ZodError
      ? 'Its answer has the wrong shape, or it is not set up.'
      : messageOf(error);
  const billable =
    error instanceof z.ZodError || (error instanceof RookeryError && !!error.details?.cut_off);
  const retryable = code === 'rate_limited' || code === 'unavailable';
  return new ModelError(`The model provider of the plugin ${id} failed. ${said}`, {
    retryable,
    kind,
    billable,
  });
}

export function pluginProviders(platform: Platform, plugins: Active[]): PluginProviders {
  return async (id) => {
    const plugin = plugins.find(({ has }) => has.providers.includes(id));
    if (!plugin) throw new ModelError(`No plugin has the provider ${id}.`, { retryable: false });
    const explaining = <T>(work: () => Promise<T>): Promise<T> =>
      work().catch((error: unknown) => Promise.reject(asModelError(error, plugin)));
    const host = await explaining(() => localHost(platform, plugin.ref));
    const found = await explaining(async () =>
      z
        .union([z.literal('own'), Endpoint])
        .parse(await host.call('endpoint', { id }, { timeoutMs: 15_000 })),
    );
    if (found !== 'own')
      return { protocol: PROTOCOLS[found.api], url: found.baseUrl, key: found.apiKey };

    return (model, { system, tools, messages, maxOutputTokens }, { signal, onText }) =>
      explaining(async () => {
        const request = { model, system, tools, maxOutputTokens, messages: forPlugins(messages) };
        const callbacks = { onText: (delta: unknown) => onText?.(String(delta)) };
        const answer = await host.call(
          'complete',
          { id, request },
          { signal, callbacks, timeoutMs: CALL_MS },
        );
        const { text, toolCalls, usage } = Completion.parse(answer);
        const calls = toolCalls.map(({ name, arguments: args }, index) => ({
          ...({ type: 'tool_call', providerId: `call_${index}`, name, fields: {} } as const),
          arguments: JSON.stringify(args ?? {}),
        }));
        return {
          message: finishReply(`${id}/${model}`, [{ type: 'text', text }, ...calls], 'end'),
          usage: {
            input_tokens: tokenCount(usage.input),
            output_tokens: tokenCount(usage.output),
            cache_read_tokens: 0,
            cache_write_tokens: 0,
          },
        };
      });
  };
}
