import { MODEST_OUTPUT_TOKENS, providerRow, PROVIDERS, type Provider } from './provider-table.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Endpoint {
  /** Empty for an added provider whose base URL is not set. */
  url: string;
  key: string | undefined;
}

export interface ProviderInfo extends Endpoint {
  name: string;
  keyVariable: string;
  urlVariable: string;
}

export interface ProviderListing extends Omit<ProviderInfo, 'key'> {
  protocol: Provider['protocol'];
  /** Without the provider's prefix. */
  defaultModel: string | undefined;
  configured: boolean;
}

/** The built-in ones. */
export const PROVIDER_NAMES: string[] = PROVIDERS.map(({ name }) => name);

/** Rookery sets it, in the environment that it hands around, to the providers of plugins. */
export const PLUGIN_PROVIDERS = 'plugin providers';

/** The table, and then the rows that `ROOKERY_PROVIDERS` and plugins add. */
export function providersOf(env: Environment): readonly Provider[] {
  const [listed, ofPlugins] = [setting(env, 'ROOKERY_PROVIDERS'), env[PLUGIN_PROVIDERS]];
  if (!listed && !ofPlugins) return PROVIDERS;
  const added = [...new Set(listed?.toLowerCase().split(/[\s,]+/))]
    .filter((name) => /^[a-z][\w-]*$/.test(name) && !PROVIDER_NAMES.includes(name))
    .map((name) => providerRow(name, { keyless: 'at_own_url' }));
  const plugins = (ofPlugins?.split(' ') ?? []).map((name) =>
    providerRow(name, {
      fromPlugin: true,
      keyless: 'always',
      defaultUrl: `https://${name}.invalid`,
    }),
  );
  return [...PROVIDERS, ...added, ...plugins];
}

/** The provider that a qualified model names. */
export function providerOf(env: Environment, model: string): Provider | undefined {
  return providersOf(env).find(({ name }) => model.startsWith(`${name}/`));
}

export function endpointOf(env: Environment, provider: Provider): Endpoint {
  return {
    url: setting(env, provider.urlVariable) ?? provider.defaultUrl ?? '',
    key: setting(env, keyVariableOf(env, provider)),
  };
}

/** The variable that the key comes from, or else the one to set. */
export function keyVariableOf(env: Environment, provider: Provider): string {
  const { keyVariable, otherKeyVariable: other } = provider;
  return other && !setting(env, keyVariable) && setting(env, other) ? other : keyVariable;
}

export function providerInfo(env: Environment, nameOrModel: string): ProviderInfo | undefined {
  const provider = providerOf(env, `${nameOrModel}/`);
  if (!provider) return undefined;
  const { name, keyVariable, urlVariable } = provider;
  return { name, keyVariable, urlVariable, ...endpointOf(env, provider) };
}

export function listProviders(env: Environment): ProviderListing[] {
  return providersOf(env)
    .filter(({ fromPlugin }) => !fromPlugin)
    .map((provider) => ({
      name: provider.name,
      protocol: provider.protocol,
      keyVariable: provider.keyVariable,
      urlVariable: provider.urlVariable,
      url: endpointOf(env, provider).url,
      defaultModel: provider.defaultModel,
      configured: isConfigured(env, provider),
    }));
}

export function defaultModel(env: Environment): string | undefined {
  const chosen = setting(env, 'ROOKERY_MODEL');
  if (chosen) return qualify(env, chosen, undefined);
  const keyed = PROVIDERS.find((row) => row.defaultModel && endpointOf(env, row).key);
  return keyed && `${keyed.name}/${keyed.defaultModel}`;
}

/** The output limit of a qualified model whose soul sets none. */
export function defaultMaxOutputTokens(model: string): number {
  if (/(^|\/)gpt-(3\.5|4(-|$))/.test(model)) return 4096;
  const provider = providerOf({}, model);
  // Under another maker's name, a local server is likely to stand behind the base URL.
  const foreign = provider?.keyless && !provider.ownModels?.test(nameOf(model));
  return !provider || foreign ? MODEST_OUTPUT_TOKENS : provider.maxOutputTokens;
}

/** A qualified model's name at its provider. */
export function nameOf(model: string): string {
  return model.slice(model.indexOf('/') + 1);
}

/**
 * Gives a model name its `provider/` prefix. A provider that is given decides, because hosts
 * of many makers' models have names such as `openai/gpt-oss-120b`. A name that nothing places
 * comes back as it is, for `modelProblem` to explain.
 */
export function qualifyModel(env: Environment, model: string, provider?: string): string {
  if (!provider) return qualify(env, model, providerOf(env, defaultModel(env) ?? ''));
  const prefixed =
    model.startsWith(`${provider}/`) && !providerOf(env, model)?.selfNamedModels?.test(model);
  return prefixed ? model : `${provider}/${model}`;
}

/** Says what to set when a qualified model cannot be called. */
export function modelProblem(env: Environment, model: string | undefined): string | undefined {
  if (!model) {
    return (
      'No model is configured. Set ANTHROPIC_API_KEY or OPENAI_API_KEY, or ' +
      'ROOKERY_MODEL=ollama/NAME for a local one. Other providers are in docs/providers.md.'
    );
  }
  const provider = providerOf(env, model);
  if (!provider || model === `${provider.name}/`) {
    const names = providersOf(env).map(({ name }) => name);
    return (
      `The model "${model}" is not of a known provider. Write it as PROVIDER/NAME, ` +
      `where PROVIDER is one of: ${names.join(', ')}. ROOKERY_PROVIDERS adds others.`
    );
  }
  const problem = providerProblem(env, provider);
  return problem && `The model ${model} cannot be called: ${problem}`;
}

export function providerProblem(env: Environment, provider: Provider): string | undefined {
  const { urlVariable, defaultUrl = 'http://localhost:8000/v1', keyless } = provider;
  const keyVariable = keyVariableOf(env, provider);
  const { url, key } = endpointOf(env, provider);
  if (!url) return `it has no address. Set ${urlVariable}.`;
  if (keyless !== 'always' && !isConfigured(env, provider)) {
    const local = keyless ? `, or ${urlVariable} for a local server` : '';
    const other = provider.otherKeyVariable ? ` or ${provider.otherKeyVariable}` : '';
    return `it has no key. Set ${keyVariable}${other}${local}.`;
  }
  const address = URL.parse(url);
  if (!address || !/^https?:$/.test(address.protocol)) {
    return `${urlVariable} is not an address. Set it to one such as ${defaultUrl}.`;
  }
  if (address.username || address.password) {
    return `${urlVariable} holds a user name or password. Put the secret in ${keyVariable}.`;
  }
  if (key && /[^\x20-\x7e]/.test(key)) {
    return `${keyVariable} holds a line break or a character outside ASCII. Copy the key again.`;
  }
  return undefined;
}

/** A provider that needs no setting counts once one of them points to it. */
export function isConfigured(env: Environment, provider: Provider): boolean {
  const { url, key } = endpointOf(env, provider);
  if (key) return Boolean(url);
  if (provider.keyless && setting(env, provider.urlVariable)) return true;
  const chosen = setting(env, 'ROOKERY_MODEL') ?? '';
  return provider.keyless === 'always' && chosen.startsWith(`${provider.name}/`);
}

function qualify(env: Environment, model: string, usual: Provider | undefined): string {
  if (providerOf(env, model)) return model;
  const configured = providersOf(env).filter((row) => isConfigured(env, row));
  const provider =
    PROVIDERS.find(({ ownModels }) => ownModels?.test(model)) ??
    configured.find(({ usualModels }) => usualModels?.test(model)) ??
    usual ??
    configured[0];
  return provider ? `${provider.name}/${model}` : model;
}

export function setting(env: Environment, name: string): string | undefined {
  return env[name]?.trim() || undefined;
}
