import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import type { PluginRuntime } from './api.ts';
import type { Facts } from './registry.ts';

export type Setting = Omit<Facts, 'runtime' | 'resolvePath'> & {
  stateDir: string;
  hostVersion: string;
};

/** What `api` says and does beside registering. */
export function factsOf({ stateDir, hostVersion, ...facts }: Setting): Facts {
  const config = (): object => ({
    plugins: { entries: { [facts.id]: { enabled: true, config: facts.pluginConfig } } },
  });
  return {
    ...facts,
    resolvePath: (path) =>
      resolve(
        facts.rootDir,
        path.replace(/^~(?=$|\/)/, () => stateDir),
      ),
    runtime: {
      version: hostVersion,
      config: { current: config, loadConfig: config },
      state: { resolveStateDir: () => stateDir },
      logging: { getChildLogger: () => facts.logger },
      system: { runCommandWithTimeout },
    },
  };
}

const runCommandWithTimeout: PluginRuntime['system']['runCommandWithTimeout'] = (
  [program = '', ...args],
  options,
) =>
  new Promise((done) => {
    const { timeoutMs, cwd, input } =
      typeof options === 'number' ? { timeoutMs: options } : options;
    const limits = { cwd, timeout: timeoutMs, killSignal: 'SIGKILL', maxBuffer: 2 ** 26 } as const;
    const child = execFile(program, args, limits, (error, stdout, stderr) => {
      const code = typeof error?.code === 'string' ? null : child.exitCode;
      done({ stdout, stderr: stderr || (error?.message ?? ''), code, killed: child.killed });
    });
    child.stdin?.on('error', () => undefined).end(input);
  });
