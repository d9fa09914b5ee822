import { z } from 'zod';
import { JsonObject, Timestamp } from '../fields.ts';

export const PluginId = z
  .string()
  .trim()
  .toLowerCase()
  .regex(
    /^[a-z0-9][a-z0-9._-]{0,63}$/,
    'use up to 64 letters, digits, dots, dashes or underscores',
  );

const Named = z.object({ name: z.string(), description: z.string() });
const Names = z.array(z.string());

export const PluginTool = Named.extend({ parameters: JsonObject, timeout_ms: z.int() });
export type PluginTool = z.infer<typeof PluginTool>;

export const ChannelKind = z.object({
  id: z.string(),
  label: z.string(),
  /** The first is the bot's token. `variable` sets it for the environment's bot. */
  secrets: z.array(
    z.object({
      name: z.string(),
      label: z.string(),
      hint: z.string().default(''),
      pattern: z.string().optional(),
      variable: z.string().optional(),
    }),
  ),
  oneOf: Names.optional(),
  webhook: z.object({ secret: z.string(), socket: z.string().optional() }).optional(),
  repliesOpenThreads: z.boolean().optional(),
});
export type ChannelKind = z.infer<typeof ChannelKind>;

export const PluginSlot = z.enum(['memory', 'contextEngine']);
export type PluginSlot = z.infer<typeof PluginSlot>;

/** What a plugin's code registered when it was last loaded. */
export const Registrations = z
  .object({
    tools: z.array(PluginTool),
    factory_tools: Names.nullable().describe('Null without a tool factory.'),
    hooks: z.array(
      z.object({
        name: z.string(),
        priority: z.number(),
        timeout_ms: z.int().nullable(),
        matcher: Names.nullable(),
      }),
    ),
    commands: z.array(Named),
    cli: z.array(Named),
    services: Names,
    routes: z.array(
      z.object({
        path: z.string(),
        match: z.enum(['exact', 'prefix']),
        auth: z.enum(['gateway', 'plugin']),
      }),
    ),
    methods: Names,
    channels: z.array(ChannelKind),
    providers: Names,
    search: Names,
    fetch: Names,
    speech: Names,
    transcription: Names,
    image: Names,
    slots: z.array(PluginSlot),
    unsupported: Names,
  })
  .meta({ id: 'PluginRegistrations' });
export type Registrations = z.infer<typeof Registrations>;

export const PluginState = z.enum([
  'enabled',
  'disabled',
  'loading',
  'missing',
  'invalid',
  'error',
]);
export type PluginState = z.infer<typeof PluginState>;

export const PluginFormat = z.enum(['rookery', 'openclaw', 'claude', 'codex', 'cursor']);

export const PluginSource = z.object({
  type: z.enum(['npm', 'git', 'url', 'folder', 'archive', 'link', 'path', 'marketplace']),
  spec: z.string().describe('As it was asked for. An update asks for it again.'),
  marketplace: z.string().optional(),
  resolved: z.string().optional().describe('The exact version or commit.'),
  integrity: z.string().optional().describe('Of what was downloaded.'),
});
export type PluginSource = z.infer<typeof PluginSource>;

export const PluginDiagnostic = z.object({
  level: z.enum(['error', 'warning', 'note']),
  message: z.string(),
});
export type PluginDiagnostic = z.infer<typeof PluginDiagnostic>;

export const PluginHookSettings = z.object({
  allow_conversation_access: z.boolean(),
  timeout_ms: z.int().min(10).max(600_000).nullable().describe("In place of each hook's own."),
});

export const Plugin = z
  .object({
    id: z.string(),
    name: z.string(),
    description: z.string(),
    version: z.string().nullable(),
    origin: z
      .enum(['path', 'installed', 'bundled'])
      .nullable()
      .describe('Null if it is not found.'),
    format: PluginFormat.nullable(),
    source: PluginSource.nullable(),
    digest: z.string().nullable().describe('The SHA-256 of the bytes that every replica runs.'),
    installed_at: Timestamp.nullable(),
    enabled: z.boolean().describe('Its own switch. `state` says whether it runs.'),
    state: PluginState,
    reason: z.string().nullable().describe('Why it does not run.'),
    all_tenants: z.boolean(),
    hooks: PluginHookSettings,
    config: JsonObject.describe('Without its secrets.'),
    secrets: Names.describe('The paths, with dots, of the secret settings that are set.'),
    secret_fields: Names.describe('The paths that the manifest has for secrets.'),
    env_names: Names,
    config_schema: JsonObject,
    ui_hints: z.record(z.string(), JsonObject),
    registrations: Registrations.nullable(),
    skills: Names,
    prompts: z.array(Named).describe("A bundle's commands."),
    mcp_servers: Names,
    unsupported: Names.describe('What it asks for and Rookery lacks.'),
    findings: Names.describe('What the scan of its code found.'),
    diagnostics: z.array(PluginDiagnostic),
  })
  .meta({ id: 'Plugin' });
export type Plugin = z.infer<typeof Plugin>;

export const PluginSettings = z
  .object({
    enabled: z.boolean().describe('Off, no plugin runs, not even a bundled one.'),
    allow: z.array(PluginId).max(1000).describe('If it names any, only those run.'),
    deny: z.array(PluginId).max(1000).describe('These never run, whatever else says.'),
    load: z.object({
      paths: z
        .array(z.string().min(1).max(4096))
        .max(100)
        .describe("Folders of the scheduler's machine."),
    }),
    slots: z.object({
      memory: PluginId.describe('A plugin, `memory-core` for the built-in recall, or `none`.'),
      contextEngine: PluginId.describe('A plugin, or `legacy` for the built-in one.'),
    }),
  })
  .meta({ id: 'PluginSettings' });
export type PluginSettings = z.infer<typeof PluginSettings>;
