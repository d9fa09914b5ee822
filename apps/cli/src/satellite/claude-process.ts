import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename, dirname, resolve } from 'node:path';
import { RookeryError } from '@rookery/contracts';
import { within } from '@rookery/platform';
import { tethered } from '@rookery/platform/embedded-postgres';
import type { ClaudeOutput } from '@rookery/tool-runner/claude-output';
import { killTree } from '@rookery/tool-runner/process-tree';
import { findProgram } from '@rookery/tool-runner/sandbox';

/** On SIGINT Claude Code saves its session and states its cost. On SIGTERM it states none. */
const GRACE_MS = 3000;
/** A daemon that it left may hold its output open. */
const DRAIN_MS = 1000;
const KEPT_STDERR = 4000;

export async function findClaude(given: string): Promise<string> {
  const program = given.includes('/')
    ? await findProgram(basename(given), dirname(resolve(given)))
    : await findProgram(given, process.env.PATH ?? '');
  if (program) return program;
  throw new RookeryError(
    'not_found',
    `There is no program "${given}" that can be run. Install Claude Code, or name it with --claude PATH.`,
  );
}

interface Launch {
  command: string[];
  folder: string;
  prompt: string;
  output: ClaudeOutput;
  signal: AbortSignal;
}

export interface Exit {
  code: number | null;
  signal: NodeJS.Signals | null;
  stderr: string;
  /** Whether the signal aborted while it ran. */
  wasStopped: boolean;
}

/** Runs Claude Code until it ends or `signal` aborts, and then ends all that it has started. */
export async function runProcess(launch: Launch): Promise<Exit> {
  const { command, folder, prompt, output, signal } = launch;
  // It needs the person's environment for its login and its tools, and nothing of Rookery's.
  const env = Object.entries(process.env).filter(([name]) => !name.startsWith('ROOKERY_'));
  const child = spawn('/bin/sh', tethered(command), {
    cwd: folder,
    env: Object.fromEntries(env),
    detached: true,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });
  if (child.pid === undefined) {
    const [error] = (await once(child, 'error')) as [Error];
    throw new RookeryError(
      'unavailable',
      `Claude Code cannot be started in ${folder} (${error.message}). Check that the folder is still there.`,
    );
  }

  let stderr = '';
  child.stdin.on('error', () => {}).end(prompt);
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    stderr = (stderr + text).slice(-KEPT_STDERR);
  });
  const drained = Promise.allSettled([output.read(child.stdout), once(child.stderr, 'close')]);
  const exited = once(child, 'exit');
  const over = new AbortController();
  const stopped = signal.aborted ? undefined : once(signal, 'abort', { signal: over.signal });
  await Promise.race([exited, stopped]);
  over.abort();

  const wasStopped = child.exitCode === null && child.signalCode === null;
  await killTree(child.pid, () => {
    child.kill('SIGINT');
    return within(GRACE_MS, exited);
  });
  await exited;
  await within(DRAIN_MS, drained);
  for (const stream of child.stdio) stream?.destroy();
  return { code: child.exitCode, signal: child.signalCode, stderr: stderr.trim(), wasStopped };
}
