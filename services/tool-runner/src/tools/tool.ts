import {
  toStorable,
  type CodingProgress,
  type PluginRef,
  type ToolFacts,
  type ToolResult,
} from '@rookery/contracts';
import type { Hosts } from '@rookery/plugin-host';
import type { Config, Log, Scrubber } from '@rookery/platform';
import type { Browsers } from '../browser/browsers.ts';
import type { ModelProxy } from '../coding/model-proxy.ts';
import type { McpConnections } from '../mcp/connections.ts';
import type { Guard } from '../network/guard.ts';
import type { Processes } from '../processes/processes.ts';
import type { Launcher } from '../sandbox/launcher.ts';
import type { VersionKeeper } from '../versions/keeper.ts';
import type { Workspace } from '../workspace/workspace.ts';

/** What all the calls of one runner share. */
export interface Surroundings {
  config: Config;
  log: Log;
  launcher: Launcher;
  guard: Guard;
  versions: VersionKeeper;
  hosts: Hosts;
  kept: { processes: Processes; browsers: Browsers; mcp: McpConnections };
}

/** How a running call reaches whoever waits for it. */
export interface Line {
  progress?: () => CodingProgress;
  proxy?: ModelProxy;
  /** Makes the runner answer the waiting worker now. */
  nudge(): void;
}

export interface ToolContext extends Surroundings {
  callId: string;
  /** The thread that calls. */
  scope: string;
  workspace: Workspace;
  /** Whether commands get the guarded proxy. */
  network: boolean;
  /** Those whose tools and providers the call may use. */
  plugins: PluginRef[];
  /** The most JSON that a result may hold. */
  maxBytes: number;
  /** Results are scrubbed on their way out. Use it on text that is cut, or saved to a file. */
  scrubber: Scrubber;
  /** Signs of prompt injection in text that the result itself has no room for. */
  suspected: Set<string>;
  line: Line;
  /** Its reason is a `Stop`. */
  signal: AbortSignal;
}

export function toolResult(value: object, facts?: ToolFacts): ToolResult {
  // Postgres would hold the escaped form of U+0000, but not the value once someone parses it.
  const content = JSON.stringify(value, (_key, field: unknown) =>
    typeof field === 'string' ? toStorable(field) : field,
  );
  return { content, is_error: false, ...(facts && { facts }) };
}
