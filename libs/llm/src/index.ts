// This entry loads no SDK. Each is imported when its provider is first called or warmed.
export type * from './call.ts';
export { ModelError, type ModelErrorKind } from './model-error.ts';
export { createModels, type PluginProviders } from './models.ts';
export { finishReply, tokenCount } from './reply.ts';
export {
  defaultModel,
  modelProblem,
  PLUGIN_PROVIDERS,
  PROVIDER_NAMES,
  qualifyModel,
} from './providers.ts';
export { defaultMaxOutputTokens, listProviders, providerInfo } from './providers.ts';
export type { ProviderInfo, ProviderListing } from './providers.ts';
export type { RetryPolicy } from './retry.ts';
