import type { CallOptions, ModelReply, ModelRequest, Models } from './call.ts';
import { ModelError, toModelError } from './model-error.ts';
import type { Connection, Protocol } from './protocols/protocol.ts';
import type { Provider } from './provider-table.ts';
import { endpointOf, isConfigured, keyVariableOf, modelProblem, nameOf } from './providers.ts';
import {
  providerOf,
  providerProblem,
  providersOf,
  type Endpoint,
  type Environment,
} from './providers.ts';
import { DEFAULT_RETRY, withRetries, type RetryPolicy } from './retry.ts';
import { stallProblem, stallSeconds, watchfulFetch } from './transport.ts';

const PROTOCOLS: Record<Provider['protocol'], () => Promise<Protocol>> = {
  anthropic: () => import('./protocols/anthropic.ts'),
  openai: () => import('./protocols/openai.ts'),
};

/** A plugin's own way of calling, which throws `ModelError`s, or the server that it names. */
export type PluginProviders = (
  name: string,
) => Promise<Connection | (Endpoint & Pick<Provider, 'protocol'>)>;

export function createModels(
  env: Environment,
  retry: Partial<RetryPolicy> = {},
  plugins?: PluginProviders,
): Models {
  const policy = { ...DEFAULT_RETRY, ...retry };
  const connections = new Map<string, Promise<Connection>>();
  const fetch = watchfulFetch(stallSeconds(env));

  function connectionTo(provider: Provider): Promise<Connection> {
    const connection =
      connections.get(provider.name) ??
      PROTOCOLS[provider.protocol]().then(({ connect }) =>
        connect({ ...endpointOf(env, provider), fetch, dialect: provider.dialect ?? {} }),
      );
    connections.set(provider.name, connection);
    return connection;
  }

  function usable(model: string): Provider {
    const provider = providerOf(env, model);
    const problem = modelProblem(env, model) ?? stallProblem(env);
    if (!provider || problem) throw new ModelError(String(problem), { retryable: false });
    return provider;
  }

  function explained(error: unknown, model: string, provider: Provider): ModelError {
    const keyVariable = keyVariableOf(env, provider);
    return toModelError(error, model, { ...provider, ...endpointOf(env, provider), keyVariable });
  }

  async function callPlugin(
    provider: Provider,
    request: ModelRequest,
    options: CallOptions,
  ): Promise<ModelReply> {
    const found = await plugins?.(provider.name);
    if (!found) throw new ModelError(`No plugin serves ${request.model}.`, { retryable: false });
    if (typeof found === 'function') return found(nameOf(request.model), request, options);
    const { connect } = await PROTOCOLS[found.protocol]();
    const send = connect({ ...found, fetch, dialect: {} });
    const settings = { keyVariable: "its plugin's key", urlVariable: "its plugin's address" };
    return send(nameOf(request.model), request, options).catch((error: unknown) => {
      throw toModelError(error, request.model, { ...provider, ...found, ...settings });
    });
  }

  return {
    async call(request, options = {}) {
      const provider = usable(request.model);
      if (provider.fromPlugin)
        return withRetries(() => callPlugin(provider, request, options), policy, options);
      const send = await connectionTo(provider);
      const attempt = () =>
        send(nameOf(request.model), request, options).catch((error: unknown) => {
          throw explained(error, request.model, provider);
        });
      return withRetries(attempt, policy, options);
    },

    async embed(model, texts, signal) {
      const provider = usable(model);
      if (provider.protocol !== 'openai' || provider.fromPlugin) {
        const problem = `${provider.name} has no embedding models. Name another provider's in ROOKERY_EMBEDDING_MODEL.`;
        throw new ModelError(problem, { retryable: false });
      }
      const { embed } = await import('./protocols/openai-embeddings.ts');
      const target = { ...endpointOf(env, provider), fetch, dialect: {} };
      return embed(target, nameOf(model), texts, signal).catch((error: unknown) => {
        throw explained(error, model, provider);
      });
    },

    async warm() {
      const ready = providersOf(env).filter(
        (provider) => isConfigured(env, provider) && !providerProblem(env, provider),
      );
      await Promise.all(ready.map(connectionTo));
    },
  };
}
