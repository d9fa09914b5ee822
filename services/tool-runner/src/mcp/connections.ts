import {
  clip,
  RookeryError,
  toolError,
  toStorable,
  type McpTarget,
  type McpToolList,
  type RunnerToolInput,
  type ToolResult,
} from '@rookery/contracts';
import { Pool, type Kept } from '../kept/pool.ts';
import type { Surroundings, ToolContext } from '../tools/tool.ts';
import { Workspace } from '../workspace/workspace.ts';
import { BackOff } from './back-off.ts';
import type { Connection } from './connection.ts';
import { scrubberFor } from './credentials.ts';
import { Deadline } from './deadline.ts';
import { Failure } from './failure.ts';
import { resultOf } from './result.ts';

const IDLE_MS = 10 * 60_000;
const MAX_CONNECTIONS = 32;
const MAX_PROBLEM = 600;

const UNKNOWN =
  'The outcome is unknown: the call may have taken effect fully, in part or not at all. ' +
  'Check its effects before repeating it.';

type Context = Pick<Surroundings, 'config' | 'log' | 'launcher' | 'guard' | 'hosts'> & {
  workspace: Workspace;
};

interface Use {
  server: McpTarget;
  owner: string | null;
  deadline: Deadline;
  /** Whether the work may be done twice. */
  repeatable: boolean;
}

/** This runner's connections to MCP servers. */
export class McpConnections implements Kept {
  private readonly pool = new Pool<Connection>({
    noun: 'MCP connections',
    idleMs: IDLE_MS,
    max: MAX_CONNECTIONS,
  });
  private readonly backOff = new BackOff();
  /** The newest that each server has been asked for with. */
  private readonly revisions = new Map<string, number>();
  private stopped = false;

  async call(input: RunnerToolInput<'mcp_call'>, context: ToolContext): Promise<ToolResult> {
    const { server, owner } = input;
    using deadline = new Deadline(server.timeout_ms, context.signal);
    let used: Connection | undefined;
    let result: ToolResult;
    try {
      const use = { server, owner, deadline, repeatable: false };
      const answer = await this.use(use, context, (connection) =>
        (used = connection).call(input.tool, input.arguments, deadline),
      );
      result = await resultOf(answer, context);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      result = error.traits.refused
        ? toolError(error.code, describe(error, server, context, 'The tool was not run.'))
        : toolError('outcome_unknown', describe(error, server, context, UNKNOWN), {
            outcome_unknown: true,
          });
    }
    const tools_version = used?.toolsVersion;
    return tools_version ? { ...result, facts: { ...result.facts, tools_version } } : result;
  }

  async listTools(server: McpTarget, context: Context): Promise<McpToolList> {
    using deadline = new Deadline(server.timeout_ms);
    try {
      const use = { server, owner: null, deadline, repeatable: true };
      return await this.use(use, context, (connection) => connection.listTools(deadline));
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const code = error.code === 'timeout' || error.code === 'cancelled' ? undefined : error.code;
      throw new RookeryError(code ?? 'unavailable', describe(error, server, context));
    }
  }

  release(scope: string): Promise<void> {
    this.revisions.delete(scope);
    return this.pool.release(scope);
  }

  stop(): Promise<void> {
    this.stopped = true;
    return this.pool.stop();
  }

  /** Tries a second connection only if the first was at fault, and nothing can happen twice. */
  private async use<R>(
    { server, owner, deadline, repeatable }: Use,
    context: Context,
    work: (connection: Connection) => Promise<R>,
  ): Promise<R> {
    const { id, revision, connection: settings } = server;
    const known = this.revisions.get(id) ?? revision;
    if (revision > known) void this.pool.release(id);
    this.revisions.set(id, Math.max(known, revision));

    const inWorkspace = settings.transport === 'stdio' && settings.in_workspace;
    const key = [id, revision, owner, inWorkspace ? context.workspace.name : ''].join(' ');
    const attempt = (): Promise<R> =>
      this.pool.use(
        { scope: id, key },
        () => this.open({ server, owner }, key, context),
        async (connection) => {
          await connection.ready(deadline).catch((failure: Failure) => {
            throw failure.with({ refused: true });
          });
          const result = await work(connection);
          this.backOff.worked(key);
          return result;
        },
      );
    try {
      return await attempt();
    } catch (error) {
      const { stale, refused } = error instanceof Failure ? error.traits : {};
      if (stale && (refused || repeatable)) return await attempt();
      throw error;
    }
  }

  private async open(
    { server, owner }: Pick<Use, 'server' | 'owner'>,
    key: string,
    context: Context,
  ): Promise<Connection> {
    const { config, log, launcher, guard, hosts } = context;
    // Loaded here with the SDK, since most runners never connect to a server.
    const { Connection } = await import('./connection.ts');
    const { root } = await folderOf(server, owner, context.workspace);
    if (this.stopped) throw new RookeryError('unavailable', 'The tool-runner is shutting down.');
    return new Connection(server, {
      ...{ config, log, launcher, guard, hosts, root },
      scrubber: scrubberFor(server, config),
      pauseMs: Math.min(this.backOff.pauseMs(key), server.timeout_ms / 2),
      onFailure: () => this.backOff.failed(key),
    });
  }
}

/**
 * A stdio server holds credentials, so by default it runs where no agent can plant code.
 * What it stores for one person's private threads is not there for another's.
 */
async function folderOf(
  { id, connection }: McpTarget,
  owner: string | null,
  callers: Workspace,
): Promise<Workspace> {
  if (connection.transport !== 'stdio' || connection.in_workspace) return callers;
  const [tenant] = callers.name.split('/');
  return await Workspace.open(callers.volume, `${tenant}/${owner ?? 'mcp'}@mcp-${id}`);
}

function describe(failure: Failure, server: McpTarget, { config }: Context, fate = ''): string {
  const problem = clip(scrubberFor(server, config).text(failure.message), MAX_PROBLEM);
  const { stderr } = failure.traits;
  const parts = [`The MCP server "${server.name}"`, problem, fate];
  if (stderr) parts.push(`The end of its stderr:\n${stderr}`);
  return toStorable(parts.filter(Boolean).join(' '));
}
