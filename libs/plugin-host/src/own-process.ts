import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PLUGIN_LOAD_MS, RookeryError } from '@rookery/contracts';
import type { Logger } from '@rookery/plugin-sdk';
import type { Setting } from '@rookery/plugin-sdk/host';
import { PACKAGE_ROOT, within, type Environment } from '@rookery/platform';
import { cutOff, type Place } from './host.ts';
import type { MethodName } from './methods.ts';
import { Peer } from './peer.ts';
import { STOP_MS } from './services.ts';

const PROGRAM = join(PACKAGE_ROOT, 'dist', 'programs', 'plugin-process.mjs');

/** All that a plugin gets of its service's environment. */
const PASSED_ON =
  /^(PATH|LANG|LC_\w+|TZ|TMPDIR|NODE_EXTRA_CA_CERTS|SSL_CERT_(FILE|DIR)|(https?|no)_proxy)$/i;

const PING_MS = 5000;

export type Loading = Omit<Setting, 'logger' | 'env' | 'source'> & { entries: string[] };

/** A process for one plugin, so that its crash, its endless loop or its exit stops nothing else. */
export class OwnProcess implements Place {
  readonly loaded: Promise<void>;
  hasEnded = false;
  private isStopping = false;
  private readonly child: ChildProcess;
  private readonly peer: Peer;
  private readonly gone = Promise.withResolvers<void>();

  constructor(loading: Loading, env: { service: Environment; own: Environment }, logger: Logger) {
    const { stateDir } = loading;
    const passedOn = Object.entries(env.service).filter(([name]) => PASSED_ON.test(name));
    this.child = fork(PROGRAM, [], {
      cwd: stateDir,
      env: { ...Object.fromEntries(passedOn), HOME: stateDir, ...env.own },
      execArgv: ['--disable-warning=ExperimentalWarning'],
      serialization: 'advanced',
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
      // A group of its own, so that what it starts ends with it.
      detached: true,
    });
    this.peer = new Peer((packet) => this.child.send(packet, () => undefined), {
      log: ({ level, text }: { level: keyof Logger; text: string }) => logger[level](text),
      crash: ({ text }: { text: string }) => this.end(`Its process crashed: ${text}`),
    });
    for (const input of [this.child.stdout, this.child.stderr])
      if (input) createInterface({ input }).on('line', logger.info);
    this.child
      .on('message', (packet) => this.peer.receive(packet))
      .on('error', ({ message }) => {
        this.end(`Its process failed: ${message}`);
        this.gone.resolve();
      })
      .on('exit', (code, signal) => {
        this.end(
          `Its process ended with ${signal ? `the signal ${signal}` : `exit code ${code}`}.`,
        );
        this.gone.resolve();
      });
    this.loaded = this.load(loading);
  }

  invoke(
    method: MethodName,
    input: unknown,
    callbacks: object,
    signal: AbortSignal,
  ): Promise<unknown> {
    return this.peer.call(method, input, callbacks, signal);
  }

  suspect(): void {
    const ping = this.peer.call('ping', {}).catch(() => undefined);
    void within(PING_MS, ping).then(
      (answered) => answered || this.end('Its process hung, and was ended.'),
    );
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    if (this.child.connected) this.child.disconnect();
    await within(STOP_MS + 500, this.gone.promise);
    this.end('It was stopped.');
    await this.gone.promise;
  }

  private async load(loading: Loading): Promise<void> {
    try {
      if (await within(PLUGIN_LOAD_MS, this.peer.call('load', loading))) return;
      throw new Error(`It had not registered after ${PLUGIN_LOAD_MS / 1000} s.`);
    } catch (error) {
      this.end('It failed to load.');
      if (this.isStopping)
        throw new RookeryError('unavailable', 'Its service is shutting down.', { no_runner: true });
      throw new Error(`It failed to load. ${(error as Error).message}`, { cause: error });
    }
  }

  private end(why: string): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.peer.end(cutOff(why));
    try {
      if (this.child.pid) process.kill(-this.child.pid, 'SIGKILL');
    } catch {
      // The whole group has ended already.
    }
  }
}
