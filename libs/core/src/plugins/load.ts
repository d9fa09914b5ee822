import { clip, messageOf, Registrations, RookeryError, type PluginRef } from '@rookery/contracts';
import type { RegistrationMode } from '@rookery/plugin-sdk';
import type { Platform } from '@rookery/platform';
import { compileSchema, forProviders } from '../tools/json-schema.ts';
import { callOnRunner } from './on-runner.ts';

export type Loaded =
  { registrations: Registrations; load_error: null } | { registrations: null; load_error: string };

/** Plugins write patterns as JavaScript takes them without the flag u. */
export const LENIENT = { unicodeRegExp: false };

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
    const { tools, unsupported } = await withSoundSchemas(found.tools);
    return {
      registrations: { ...found, tools, unsupported: [...found.unsupported, ...unsupported] },
      load_error: null,
    };
  } catch (error) {
    if (!(error instanceof RookeryError) || error.details?.no_runner) throw error;
    return { registrations: null, load_error: error.message };
  }
}

/** A tool whose schema cannot be used gets an open one, and is named in `unsupported`. */
export async function withSoundSchemas(
  given: Registrations['tools'],
): Promise<Pick<Registrations, 'tools' | 'unsupported'>> {
  const [tools, unsupported]: [Registrations['tools'], string[]] = [[], []];
  for (const tool of given) {
    const parameters = forProviders(tool.parameters);
    const problem = await compileSchema(parameters, LENIENT).then(() => undefined, messageOf);
    if (problem)
      unsupported.push(
        `the schema of the tool ${tool.name}, whose arguments are not checked (${clip(problem, 200)})`,
      );
    tools.push({ ...tool, parameters: problem ? forProviders({}) : parameters });
  }
  return { tools, unsupported };
}
