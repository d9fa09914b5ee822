import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

export interface TetherOptions {
  /** A command that runs the rest of its arguments, such as one that changes the user. */
  prefix?: string[];
  input?: string;
  /** A descriptor for the program to inherit. */
  inherit?: number;
  onLine?: (line: string) => void;
}

export interface Tethered {
  /** Resolves to whether the program succeeded. */
  ended: Promise<boolean>;
  isRunning(): boolean;
  /** The last lines that it printed. */
  output(): string;
  /** Sends SIGINT and waits for the end. */
  stop(): Promise<void>;
}

/**
 * A subshell waits on descriptor 3, whose other end only this process holds, and interrupts its
 * own process group when that end closes. A group's id is never reused while it has a member, so
 * the signal cannot reach a stranger. The subshell exits with 0 because Postgres, which becomes
 * its parent, takes any other end of a child for a crash.
 */
const TETHER = `
  (trap '' INT; read -r _ <&3; kill -INT 0; exit 0) >/dev/null 2>&1 4<&- &
  exec "$@" 3<&-`;

const KEPT_LINES = 12;

/** The arguments of `/bin/sh` for a tethered command. Spawn it detached, with a pipe as descriptor 3. */
export function tethered(command: string[]): string[] {
  return ['-c', TETHER, 'rookery-tether', ...command];
}

/**
 * Runs a program that a terminal's Ctrl-C does not reach, and that gets SIGINT when this process
 * ends in any way, `kill -9` included. Of the environment it sees only PATH.
 */
export function spawnTethered(command: string[], options: TetherOptions = {}): Tethered {
  const [program, ...args] = [...(options.prefix ?? []), '/bin/sh'];
  const child = spawn(program, [...args, ...tethered(command)], {
    cwd: '/',
    env: { PATH: process.env.PATH },
    detached: true,
    stdio: ['pipe', 'pipe', 'pipe', 'pipe', options.inherit ?? 'ignore'],
  });

  const lines: string[] = [];
  function record(line: string): void {
    if (lines.push(line) > KEPT_LINES) lines.shift();
    options.onLine?.(line);
  }
  for (const stream of [child.stdout, child.stderr]) {
    if (stream) createInterface({ input: stream }).on('line', record);
  }
  child.on('error', (error) => record(error.message));
  // A program that ends without reading its input explains why in its output.
  child.stdin?.on('error', () => undefined).end(options.input);
  child.once('exit', () => child.stdio[3]?.destroy());

  let running = true;
  const ended = new Promise<boolean>((resolve) => {
    child.once('close', (code) => {
      running = false;
      resolve(code === 0);
    });
  });
  return {
    ended,
    isRunning: () => running,
    output: () => lines.join('\n').trim(),
    async stop() {
      // Cutting the tether as well lets the program reap the subshell before it exits.
      child.stdio[3]?.destroy();
      child.kill('SIGINT');
      await ended;
    },
  };
}
