import type { PluginApi } from './api.ts';
import type { Awaitable } from './context.ts';

export type { PluginApi };

export interface PluginEntry<Config = Record<string, unknown>> {
  /** As in the manifest. */
  id: string;
  name?: string;
  description?: string;
  /** Runs once in each process that needs the plugin, and again when its settings change. */
  register(api: PluginApi<Config>): Awaitable<void>;
}

/** What an entry file exports by default. */
export function definePluginEntry<Config = Record<string, unknown>>(
  entry: PluginEntry<Config>,
): PluginEntry<Config> {
  return entry;
}

export function emptyPluginConfigSchema(): { jsonSchema: object } {
  return { jsonSchema: { type: 'object', additionalProperties: false, properties: {} } };
}
