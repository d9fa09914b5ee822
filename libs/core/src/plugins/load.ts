import { Registrations, RookeryError, type PluginRef } from '@rookery/contracts';
import type { RegistrationMode } from '@rookery/plugin-sdk';
import type { Platform } from '@rookery/platform';
import { soundSchemas } from '../tools/json-schema.ts';
import { callOnRunner } from './on-runner.ts';

export type Loaded =
  { registrations: Registrations; load_error: null } | { registrations: null; load_error: string };

const NOTHING: Registrations = {
  ...{ tools: [], factory_tools: null, hooks: [], commands: [], cli: [], services: [], routes: [] },
  ...{ methods: [], channels: [], providers: [], search: [], fetch: [], speech: [] },
  ...{ transcription: [], image: [], slots: [], unsupported: [] },
};

/** Loads a plugin once to see what it registers. It throws only if that says nothing about the plugin. */
export async function tryLoading(
  platform: Platform,
  plugin: PluginRef,
  { mode = 'full', chunks }: { mode?: RegistrationMode; chunks?: Uint8Array[] } = {},
): Promise<Loaded> {
  if (plugin.digest && plugin.entries.length === 0)
    return { registrations: NOTHING, load_error: null };
  try {
    const call = { plugin, method: 'describe', input: {}, once: mode, timeout_ms: 10_000 } as const;
    const found = Registrations.parse(
      await callOnRunner(platform, call, { code: chunks && (() => chunks) }),
    );
    return {
      registrations: { ...found, tools: await withSoundSchemas(found.tools) },
      load_error: null,
    };
  } catch (error) {
    if (!(error instanceof RookeryError) || error.details?.no_runner) throw error;
    return { registrations: null, load_error: error.message };
  }
}

export async function withSoundSchemas(
  tools: Registrations['tools'],
): Promise<Registrations['tools']> {
  if (tools.length === 0) return [];
  const schemas = await soundSchemas(tools.map(({ parameters }) => parameters));
  return tools.map((tool, index) => ({ ...tool, parameters: schemas[index] ?? {} }));
}
