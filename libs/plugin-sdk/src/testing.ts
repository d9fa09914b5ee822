import { tmpdir } from 'node:os';
import { format } from 'node:util';
import type { AgentContext, Logger } from './context.ts';
import { factsOf } from './facts.ts';
import type { HookEvent, HookName } from './hooks.ts';
import { Registry } from './registry.ts';
import { runHooks, type Verdict } from './run-hooks.ts';
import type { ToolCallContext, ToolResult } from './tools.ts';

export interface TestOptions {
  config?: Record<string, unknown>;
  env?: Record<string, string>;
  /** Replaces parts of what tools and hooks are given, such as `speak`. */
  context?: Partial<ToolCallContext>;
}

export interface TestedPlugin {
  registered: Registry;
  logs: string[];
  /** What its tools have saved, by path. */
  files: Map<string, Uint8Array>;
  callTool(name: string, params?: Record<string, unknown>): Promise<ToolResult>;
  /** By the rules of priority and blocking that Rookery goes by. */
  runHook<Name extends HookName>(name: Name, event: HookEvent<Name>): Promise<Verdict<Name>>;
}

/** Registers a plugin in this process, with no Rookery behind it. */
export async function testPlugin(entry: unknown, options: TestOptions = {}): Promise<TestedPlugin> {
  const logs: string[] = [];
  const files = new Map<string, Uint8Array>();
  const log = (...parts: unknown[]): void => void logs.push(format(...parts));
  const logger: Logger = { debug: log, info: log, warn: log, error: log };
  const { id = 'test' } = Object(entry) as { id?: string };
  const registered = new Registry(
    factsOf({
      ...{ id, name: id, source: '', rootDir: process.cwd(), stateDir: tmpdir(), logger },
      ...{ pluginConfig: options.config ?? {}, env: options.env ?? {} },
      registrationMode: 'full',
      hostVersion: 'test',
    }),
  );
  await registered.load(entry);

  const agent: AgentContext = {
    ...{ tenantId: 'tenant', project: 'default', agentId: 'agent', trigger: 'message' },
    ...{ sessionKey: 'thread', sessionId: 'thread', runId: 'turn', workspaceDir: tmpdir() },
  };
  const missing = (name: string) => () =>
    Promise.reject(new Error(`Give testPlugin a context with ${name}.`));
  const context: ToolCallContext = {
    ...{ ...agent, speak: missing('speak'), draw: missing('draw') },
    saveFile: (path, bytes) => Promise.resolve(files.set(path, bytes)).then(() => path),
    ...options.context,
  };

  return {
    ...{ registered, logs, files },
    async callTool(name, params = {}) {
      const tool = registered.toolsFor(context).find((one) => one.name === name);
      if (!tool) throw new Error(`The plugin registers no tool "${name}".`);
      return tool.execute('call', params, new AbortController().signal, () => undefined, context);
    },
    runHook(name, event) {
      const links = registered.hooks
        .filter((hook) => hook.name === name)
        .map((hook) => ({
          ...{ plugin: id, priority: hook.priority ?? 0, matcher: hook.matcher },
          run: async (given: Record<string, unknown>) => await hook.handler(given, context),
        }));
      return runHooks(name, links, event);
    },
  };
}
