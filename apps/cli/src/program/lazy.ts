import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Session } from '../session.ts';

/** Gives a command its session: a new one in a shell, and the open one at the chat prompt. */
export type Runner = (action: (session: Session) => Promise<void>) => Promise<void>;

type Handler = (session: Session, ...args: never[]) => Promise<void>;

/**
 * Makes actions of a module's functions, and loads the module only when one of them runs. Each gets
 * the session, then the command's arguments, then its options.
 */
export function lazy<Module extends Record<keyof Module, Handler>>(
  run: Runner,
  load: () => Promise<Module>,
): (name: keyof Module) => (...args: unknown[]) => Promise<void> {
  return (name) =>
    (...args) =>
      run(async (session) => (await load())[name](session, ...(args as never[])));
}

/** The listing of a noun, which also runs when the noun stands alone. */
export function listing(noun: Command, description: string): Command {
  return noun
    .command('list', { isDefault: true })
    .alias('ls')
    .description(description)
    .option('--json', 'print every record, as a JSON array');
}

export function json(): Option {
  return new Option('--json', 'print JSON');
}

export function project(description = 'the project that it is in'): Option {
  return new Option('-p, --project <name>', description);
}

export function choice(flags: string, description: string, values: string[]): Option {
  return new Option(flags, description).choices(values);
}

export function repeated(flags: string, description: string): Option {
  return new Option(flags, `${description}; may be repeated`).argParser(
    (value, earlier: string[] = []) => [...earlier, value],
  );
}

/** An option whose value is a whole number from 1 to `most`. */
export function upTo(most: number, flags: string, description: string): Option {
  return new Option(flags, description).argParser((text) => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`);
  });
}

export function amount(text: string): number {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number that is not negative, in digits.');
}

export function searching(noun: Command, description: string): Command {
  return noun
    .command('search')
    .description(description)
    .argument('<query...>', 'words or a question; AND, OR, NOT, "a phrase" and prefix* work')
    .addOption(upTo(50, '--limit <count>', 'how many results; by default 10'))
    .addOption(project('search what this project sees'))
    .addOption(json());
}
