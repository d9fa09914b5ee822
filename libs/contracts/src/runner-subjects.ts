import { z } from 'zod';
import { Id, Name } from './fields.ts';
import { Digest, PluginCall, PluginChunk, PluginRef } from './plugin-calls.ts';
import { FileDiff } from './records/task.ts';
import { defineCall, defineHint, type Call } from './subject.ts';
import { CodingProgress } from './tools/coding-tools.ts';
import { McpTarget, McpToolList } from './tools/defined-tools.ts';
import { RunnerToolName } from './tools/runner-tools.ts';
import { WorkspacePath } from './tools/tool.ts';
import { FileChange, ToolResult } from './transcript.ts';

/** The most JSON in one message. NATS carries 1 MiB, and the envelope needs room too. */
export const RUNNER_MESSAGE_BYTES = 768 * 1024;

/** The part of a file in one message, before base64 adds a third. */
export const FILE_CHUNK_BYTES = 384 * 1024;

/** The largest file whose content is kept for diffs. */
export const MAX_DIFFED_BYTES = 256 * 1024;

/** How long a runner waits for a call to end before it answers that the call still runs. */
export const RUNNER_HOLD_MS = 1000;

const group = 'tool-runner';

const CallId = z
  .string()
  .regex(/^[A-Za-z0-9_-]{1,100}$/, 'use 1 to 100 letters, digits, dashes or underscores');

/** New at each start of a runner, and part of its own subjects. */
export const RunnerName = z.string().regex(/^[a-z0-9-]{1,64}$/);

/** A project's own is "tenant/project". Those beside it add "@" and their kind and id. */
const WorkspaceName = z.string().refine((workspace) => {
  const names = workspace.replace(/@(task|user|mcp)-[0-9a-f-]{36}$/, '').split('/');
  return names.length === 2 && names.every((name) => Name.safeParse(name).data === name);
}, 'expected "tenant/project", two names in lower case');

export const RunnerCall = z.object({
  call_id: CallId,
  workspace: WorkspaceName,
  tool: RunnerToolName,
  args: z.unknown(),
  /** A person approved this exact call. */
  approved: z.boolean(),
  /** The thread that calls, which owns its background processes, its browser and its sessions. */
  scope: Id.optional(),
  /** Whether its commands get the guarded proxy. */
  network: z.boolean().optional(),
  /** Values that must not show in its output. */
  secrets: z.array(z.string()).optional(),
  /** The plugins whose tools and providers it may use. */
  plugins: z.array(PluginRef).optional(),
});
export type RunnerCall = z.infer<typeof RunnerCall>;

export const RunnerCallState = z.discriminatedUnion('state', [
  z.object({ state: z.literal('done'), result: ToolResult }),
  z.object({
    state: z.literal('running'),
    runner: RunnerName,
    progress: CodingProgress.optional(),
  }),
  /** It has not started, and belongs on the runner that holds its thread's state. */
  z.object({ state: z.literal('elsewhere'), runner: RunnerName }),
  z.object({ state: z.literal('needs_approval') }),
]);
export type RunnerCallState = z.infer<typeof RunnerCallState>;

export const RunnerStatus = z.object({
  runner: RunnerName,
  sandbox: z.enum(['bubblewrap', 'off', 'unavailable']),
  /** Why the sandbox is unavailable, and how to get one. */
  reason: z.string().optional(),
  /** Whether any runner has started the call that was asked about. */
  has_call: z.boolean().optional(),
});
export type RunnerStatus = z.infer<typeof RunnerStatus>;

export const WorkspaceEntry = z.object({
  path: z.string(),
  type: z.enum(['file', 'directory', 'link']),
  size: z.int(),
  modified_at: z.string(),
});
export type WorkspaceEntry = z.infer<typeof WorkspaceEntry>;

/** A `stamp` changes whenever its file does. */
const TreeEntry = WorkspaceEntry.omit({ modified_at: true }).extend({ stamp: z.string() });
export type TreeEntry = z.infer<typeof TreeEntry>;

const CallReference = z.object({ call_id: CallId });

const AskReference = CallReference.extend({ ask: z.int(), offset: z.int().min(0) });

const FileReference = z.object({ workspace: WorkspaceName, path: WorkspacePath });

/** What any runner answers. */
export const ANY_RUNNER = {
  /** Starts a call, or tells what became of it. */
  run: defineCall({
    name: 'runner.run',
    group,
    /** `lost_runner` is one that the caller has found silent for too long. */
    payload: RunnerCall.extend({ lost_runner: RunnerName.optional() }),
    reply: RunnerCallState,
  }),
  /** Keeps a call from starting, or names the runner that may be running it. */
  cancel: defineCall({
    name: 'runner.cancel',
    group,
    payload: CallReference,
    reply: z.object({ runner: RunnerName.nullable() }),
  }),
  status: defineCall({
    name: 'runner.status',
    group,
    payload: CallReference.partial(),
    reply: RunnerStatus,
  }),
  /** Names the runner that keeps a thread's state. Without a thread, it names itself. */
  home: defineCall({
    name: 'runner.plugins.home',
    group,
    payload: z.object({ scope: Id.optional(), lost_runner: RunnerName.optional() }),
    reply: z.object({ runner: RunnerName }),
  }),
  /** Connects to an MCP server, within its time-out. */
  mcpTools: defineCall({
    name: 'runner.mcp.tools',
    group,
    payload: z.object({ workspace: WorkspaceName, server: McpTarget }),
    reply: McpToolList,
  }),
  download: defineCall({
    name: 'runner.files.download',
    group,
    payload: FileReference.extend({ offset: z.int().min(0) }),
    /** `version` changes whenever the file does. */
    reply: z.object({ base64: z.string(), size: z.int(), version: z.string() }),
  }),
  /** Chunks go in order, and the last one makes the file appear. */
  upload: defineCall({
    name: 'runner.files.upload',
    group,
    payload: FileReference.extend({
      upload_id: Id,
      offset: z.int().min(0),
      base64: z.string(),
      last: z.boolean(),
      executable: z.boolean().optional(),
    }),
    reply: z.object({ path: z.string(), size: z.int() }),
  }),
  list: defineCall({
    name: 'runner.files.list',
    group,
    payload: FileReference.extend({
      after: z.string().max(8192).optional(),
      limit: z.int().positive(),
    }),
    /** `cut` means that the message was full before the limit was reached. */
    reply: z.object({ entries: z.array(WorkspaceEntry), cut: z.boolean() }),
  }),
  /** All that lies under a folder, outside hidden ones. */
  tree: defineCall({
    name: 'runner.files.tree',
    group,
    payload: FileReference.extend({ after: z.string().max(8192).optional() }),
    reply: z.object({ entries: z.array(TreeEntry), cut: z.boolean() }),
  }),
  /** Compares two versions that a call's facts name. */
  diff: defineCall({
    name: 'runner.files.diff',
    group,
    payload: FileChange.extend({ workspace: WorkspaceName }),
    reply: z.object({ diff: FileDiff, changed_since: z.boolean() }),
  }),
  delete: defineCall({
    name: 'runner.files.delete',
    group,
    payload: FileReference,
    reply: z.object({}),
  }),
};

/** Every runner ends what it keeps for a thread, or for an MCP server. */
export const releaseScope = defineHint({
  name: 'runner.release',
  payload: z.object({ scope: Id }),
});

/** Every runner ends the processes of all other plugins, and may delete all other code. */
export const pluginsInUse = defineHint({
  name: 'runner.plugins.keep',
  payload: z.object({ keys: z.array(z.string()), digests: z.array(Digest) }),
});

const OWN_SUBJECTS = {
  /** Which of these plugins' code it has not got. */
  lacks: {
    payload: z.object({ digests: z.array(Digest) }),
    reply: z.object({ digests: z.array(Digest) }),
  },
  /** Chunks of a plugin's code go in order, and the last one unpacks it. */
  supply: { payload: PluginChunk, reply: z.object({}) },
  plugin: {
    payload: PluginCall.extend({ workspace: WorkspaceName.optional() }),
    reply: z.object({ value: z.unknown().optional() }),
  },
  run: { payload: RunnerCall, reply: RunnerCallState },
  wait: { payload: CallReference, reply: RunnerCallState },
  cancel: { payload: CallReference, reply: z.object({}) },
  /** A chunk of a request that Claude Code has made of its model. */
  ask: {
    payload: AskReference,
    reply: z.object({ base64: z.string(), size: z.int(), betas: z.string() }),
  },
  /** Chunks go in order, and the last one, which has `end`, releases the answer. */
  answer: {
    payload: AskReference.extend({
      base64: z.string(),
      end: z.object({ status: z.int(), headers: z.record(z.string(), z.string()) }).optional(),
    }),
    reply: z.object({}),
  },
};

type OwnSubjects = {
  [Name in keyof typeof OWN_SUBJECTS]: Call<
    z.output<(typeof OWN_SUBJECTS)[Name]['payload']>,
    z.output<(typeof OWN_SUBJECTS)[Name]['reply']>
  >;
};

/** What only the named runner answers. */
export function oneRunner(runner: string): OwnSubjects {
  const subjects = Object.entries(OWN_SUBJECTS).map(([name, schemas]) => [
    name,
    { name: `runner.at.${runner}.${name}`, ...schemas },
  ]);
  return Object.fromEntries(subjects) as OwnSubjects;
}
