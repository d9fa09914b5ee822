import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { shellIn, type Shell } from '../cli/shell.ts';
import { serveLocally } from '../kit/loopback.ts';
import type { Env, RookeryProcess } from '../kit/process.ts';
import type { Json, Reply, ScriptedRequest } from '../kit/scripted-model/index.ts';
import type { Tenant } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';

const closers: (() => unknown)[] = [];

/** Ends the satellites and the fakes that a test has started. */
export async function closeAll(): Promise<void> {
  for (const close of closers.splice(0).reverse()) await close();
}

/** Another machine: an empty home, the server's address and a token. */
export function machineOf({ rookery, token }: Tenant, env: Env = {}): Shell {
  const home = mkdtempSync(join(dirname(rookery.home), "it's a home-"));
  return shellIn(home, { ROOKERY_URL: rookery.url, ROOKERY_TOKEN: token, ...env });
}

/** What leads the real Claude Code to the scripted model, and nowhere else. */
export function claudeEnv({ model }: Tenant): Env {
  const { ANTHROPIC_API_KEY, ANTHROPIC_BASE_URL } = model.env('anthropic');
  return { ANTHROPIC_API_KEY, ANTHROPIC_BASE_URL, CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1' };
}

/** A tool call for Claude Code, which needs each id to be new. */
export function use(name: string, args: object = {}): Reply & object {
  return { calls: [{ name, args, id: `toolu_${randomUUID().replaceAll('-', '')}` }] };
}

export function useRookery(name: string, args: object = {}): Reply & object {
  return use(`mcp__rookery__${name}`, args);
}

/** The JSON that Claude Code's latest tool call returned. It may add reminders after it. */
export function lastResult({ messages }: ScriptedRequest): Json {
  return JSON.parse(messages.findLast(({ role }) => role === 'tool')!.text.split('\n')[0]!);
}

/** Starts a satellite. Only a path names its program, so PATH is never searched. */
export function startSatellite(shell: Shell, program: string, ...args: string[]): RookeryProcess {
  const satellite = shell.spawn('satellite', '--claude', program, ...args);
  closers.push(() => satellite.kill());
  return satellite;
}

/** Waits until it has said this so many times. */
export async function said(satellite: RookeryProcess, words: string, times = 1): Promise<void> {
  await until(() => {
    const all = satellite.stdout + satellite.stderr;
    if (all.split(words).length > times) return true;
    if (!satellite.running) throw new Error(`It ended without saying "${words}":\n${all}`);
    return false;
  });
}

export function isAlive(pid: number): boolean {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

export interface FakeRun {
  args: string[];
  env: Env;
  pid: number;
  prompt: string;
  at: number;
  session: string;
  begin(mcpStatus?: string): void;
  say(text: string): void;
  /** Starts a process in another session. A stubborn run ignores SIGINT. */
  startChild(stubborn: boolean): void;
  finish(result?: object): void;
  crash(stderr: string): void;
}

/** A program in the shell's folder, each of whose runs `play` directs. */
export async function fakeClaude(shell: Shell, play: (run: FakeRun, index: number) => unknown) {
  const runs: FakeRun[] = [];
  const server = await serveLocally(async (request, response) => {
    const called = JSON.parse(await text(request));
    const order = (one: object) => void response.write(`${JSON.stringify(one)}\n`);
    const resume = called.args.find((arg: string) => arg.startsWith('--resume='));
    const session = resume?.split('=')[1] ?? randomUUID();
    const print = (event: object) => order({ event: { session_id: session, ...event } });
    const run: FakeRun = {
      ...{ ...called, at: performance.now(), session },
      begin: (status = 'connected') =>
        print({ type: 'system', subtype: 'init', mcp_servers: [{ name: 'rookery', status }] }),
      say(text) {
        const usage = { input_tokens: 10, output_tokens: 1 };
        const message = { id: randomUUID(), usage, content: [{ type: 'text', text }] };
        print({ type: 'assistant', message });
      },
      startChild: (stubborn) => order({ stubborn }),
      finish(result) {
        print({ type: 'result', subtype: 'success', result: 'Done.', ...result });
        order({ exit: 0 });
      },
      crash: (stderr) => order({ stderr, exit: 3 }),
    };
    await play(run, runs.push(run) - 1);
  });
  closers.push(server.close);

  const program = join(shell.cwd, 'fake-claude');
  const script = join(import.meta.dirname, 'fake-claude.mjs');
  const line = `FAKE_CLAUDE_URL=${server.url} exec "${process.execPath}" "${script}" "$@"`;
  writeFileSync(program, `#!/bin/sh\n${line}\n`, { mode: 0o755 });
  return { program, runs };
}
