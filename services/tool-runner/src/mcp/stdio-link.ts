import { PassThrough } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { deserializeMessage, serializeMessage, type Transport } from '@modelcontextprotocol/client';
import {
  messageOf,
  PLUGIN_ROOT,
  RUNNER_MESSAGE_BYTES,
  withVariables,
  type McpTarget,
} from '@rookery/contracts';
import { resultWithin } from '../result-within.ts';
import { FOR_EVER_MS, runCommand, type Ending } from '../sandbox/run-command.ts';
import { causeOf, Network } from '../tools/command.ts';
import { MOUNT_POINT } from '../workspace/paths.ts';
import { Failure, failureOf, flooded, MAX_QUOTED } from './failure.ts';
import { messagesIn } from './framing.ts';
import type { Link, LinkContext } from './link.ts';

type Program = Extract<McpTarget['connection'], { transport: 'stdio' }>;

/** How long a server has to leave by itself, once its input is closed. */
const FAREWELL_MS = 1000;
const MAX_UNREAD_INPUT = 32 * RUNNER_MESSAGE_BYTES;
const SHOWN_STDERR = 600;

const NOT_FOUND = /command not found|no such file|cannot find (module|package)/i;
const NO_NETWORK = /ENOTFOUND|EAI_AGAIN|ENETUNREACH|name resolution|dns error/i;

/** Starts a server in the sandbox, with `root` as its workspace. */
export function stdioLink(program: Program, root: string, context: LinkContext): Link {
  const { config, launcher, guard, log, scrubber, onLost } = context;
  if (!launcher.contained && config.ROOKERY_SANDBOX !== 'off') {
    throw new Failure(
      'unavailable',
      'was not started, because it is a program and the tool-runner has no sandbox. ' +
        'Install bubblewrap, reach the server over HTTP, or set ROOKERY_SANDBOX=off.',
    );
  }
  const stdin = new PassThrough();
  const controller = new AbortController();
  const network = new Network({ guard, network: program.network });
  let printed = '';
  let ended: Promise<void> = Promise.resolve();
  const stderr = (): string => scrubber.text(printed).trim().slice(-SHOWN_STDERR);

  async function run(): Promise<void> {
    const home = { HOME: launcher.contained ? MOUNT_POINT : root };
    const plugin = program.plugin && context.hosts.code.folderOf(program.plugin);
    const rooted = (text: string): string => (plugin ? text.split(PLUGIN_ROOT).join(plugin) : text);
    const env = Object.fromEntries(
      Object.entries(program.env).map(([name, value]) => [name, rooted(value)]),
    );
    const ending = await runCommand(launcher, {
      ...{ root, stdin },
      script: 'exec "$@"',
      args: [program.command, ...program.args].map((text) =>
        plugin ? withVariables(text, env, plugin) : text,
      ),
      env: { ...(!program.in_workspace && home), ...env },
      mounts: plugin ? [{ path: plugin }] : [],
      services: network.services,
      timeoutMs: FOR_EVER_MS,
      limits: { outputBytes: Infinity },
      signal: controller.signal,
      stdout: (chunks) => deliver(chunks).catch((error: unknown) => onLost(failureOf(error))),
      async stderr(chunks) {
        const decoder = new StringDecoder();
        for await (const chunk of chunks) {
          printed = (printed + decoder.write(chunk)).slice(-MAX_QUOTED);
        }
      },
    }).catch((error: unknown): Ending => {
      printed = messageOf(error);
      return { started: false, exitCode: null };
    });
    if (!controller.signal.aborted) onLost(failureFor(ending));
  }

  async function deliver(chunks: AsyncIterable<Buffer>): Promise<void> {
    const messages = messagesIn(chunks, config.ROOKERY_MAX_FETCH_BYTES, deserializeMessage);
    for await (const message of messages) transport.onmessage?.(message);
  }

  function failureFor({ started, stop, exitCode, killedBy }: Ending): Failure {
    if (!started) {
      // This is the sandbox's own complaint, which names paths of the host.
      log.error({ stderr: stderr() }, 'An MCP server did not start');
      return new Failure('unavailable', 'could not be started. The tool-runner logged why.');
    }
    const how = stop
      ? `was ended because ${causeOf(stop, FOR_EVER_MS, launcher.limits)}.`
      : `ended with ${killedBy ? `the signal ${killedBy}` : `exit code ${exitCode}`}.`;
    return new Failure('unavailable', `${how} ${adviceFor(exitCode)}`, { stderr: stderr() });
  }

  function adviceFor(exitCode: number | null): string {
    if (exitCode === 127 || NOT_FOUND.test(stderr())) {
      return (
        'A command or file was not found. The sandbox sees the system folders and, read-only, ' +
        'those that ROOKERY_SANDBOX_PATHS names.'
      );
    }
    if (!program.network && NO_NETWORK.test(stderr())) return 'It has not been given the network.';
    const [refusal] = (network.fields as { network_errors?: string[] }).network_errors ?? [];
    return refusal ?? 'The next call starts it anew.';
  }

  const transport: Transport = {
    start() {
      ended = run();
      return Promise.resolve();
    },
    send(message) {
      if (stdin.writableLength > MAX_UNREAD_INPUT) onLost(flooded('does not read its input'));
      else if (!stdin.writableEnded) stdin.write(serializeMessage(message));
      return Promise.resolve();
    },
    close() {
      stdin.end();
      transport.onclose?.();
      return Promise.resolve();
    },
  };

  return {
    transport,
    stderr,
    async close() {
      await transport.close();
      await resultWithin(FAREWELL_MS, ended);
      controller.abort('cancelled');
      await ended;
    },
  };
}
