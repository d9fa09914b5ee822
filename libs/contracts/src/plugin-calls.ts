import { z } from 'zod';
import { Id, JsonObject } from './fields.ts';
import { PluginId } from './records/plugin.ts';

export const PLUGIN_LOAD_MS = 30_000;

export const Digest = z.string().regex(/^[0-9a-f]{64}$/);

/** All that a process needs to load a plugin, its secrets included. */
export const PluginRef = z.object({
  id: PluginId,
  name: z.string(),
  version: z.string().optional(),
  description: z.string(),
  /** Null for a bundled plugin. */
  digest: Digest.nullable(),
  entries: z.array(z.string()),
  config: JsonObject,
  env: z.record(z.string(), z.string()),
  /** The values that must not show in its output. */
  secrets: z.array(z.string()),
  /** Changes whenever the plugin must be loaded anew. */
  key: z.string(),
});
export type PluginRef = z.infer<typeof PluginRef>;

/** A call of plugin code that is no tool call, and so has no place in the ledger. */
export const PluginCall = z.object({
  plugin: PluginRef,
  method: z.enum(['describe', 'hook', 'tools', 'command', 'cli', 'services', 'transcribe']),
  input: JsonObject,
  /** Gives the call's `context` its `workspaceDir`. */
  workspace: z.string().optional(),
  /** Loads the plugin in this mode, in a process that ends with the call. */
  once: z.enum(['full', 'discovery']).optional(),
  timeout_ms: z.int().positive(),
});
export type PluginCall = z.infer<typeof PluginCall>;

export const PluginChunk = z.object({
  digest: Digest,
  upload_id: Id,
  base64: z.string(),
  last: z.boolean(),
});
export type PluginChunk = z.infer<typeof PluginChunk>;
