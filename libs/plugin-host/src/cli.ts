import { messageOf } from '@rookery/contracts';
import type { Program } from '@rookery/plugin-sdk';
import type { Registry } from '@rookery/plugin-sdk/host';
import type { Command } from 'commander';

const MAX_OUTPUT = 100_000;

async function programOf({ cli, api }: Registry): Promise<Command> {
  const { Command } = await import('commander');
  const program = new Command('rookery').exitOverride();
  const around = { config: api.config, logger: api.logger, workspaceDir: process.cwd() };
  for (const register of cli) await register({ ...around, program: program as unknown as Program });
  return program;
}

export async function cliCommands(
  registry: Registry,
): Promise<{ name: string; description: string }[]> {
  if (registry.cli.length === 0) return [];
  try {
    const { commands } = await programOf(registry);
    return commands.map((one) => ({ name: one.name(), description: one.description() }));
  } catch (error) {
    registry.unsupported.add(`its CLI commands, which failed to register (${messageOf(error)})`);
    return [];
  }
}

export interface CliResult {
  stdout: string;
  stderr: string;
  exit_code: number;
}

/** It takes over the process's output and its exit, so that process must end afterwards. */
export async function runCli(registry: Registry, args: string[]): Promise<CliResult> {
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    process[name].write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
      if (printed[name].length <= MAX_OUTPUT) printed[name] += Buffer.from(chunk).toString();
      if (printed[name].length > MAX_OUTPUT)
        printed[name] = `${printed[name].slice(0, MAX_OUTPUT)}\n[The rest is cut.]\n`;
      rest.find((one): one is () => void => typeof one === 'function')?.();
      return true;
    };
  }
  Object.assign(registry.api.logger, {
    info: console.log,
    warn: console.error,
    error: console.error,
  });

  const exit = Promise.withResolvers<CliResult>();
  const end = (code: unknown): void => exit.resolve({ ...printed, exit_code: Number(code ?? 0) });
  process.exit = (code) => {
    end(code ?? process.exitCode);
    throw new Error('The command has exited.');
  };
  (await programOf(registry)).parseAsync(args, { from: 'user' }).then(
    () => end(process.exitCode),
    (error: unknown) => {
      const { code, exitCode } = Object(error) as { code?: unknown; exitCode?: number };
      if (String(code).startsWith('commander.')) return end(exitCode === 0 ? 0 : 2);
      printed.stderr += `${messageOf(error)}\n`;
      end(1);
    },
  );
  return exit.promise;
}
