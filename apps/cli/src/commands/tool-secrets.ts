import { buffer } from 'node:stream/consumers';
import { decodeText } from '@rookery/platform';
import { WrongCall } from '../failure.ts';
import type { Session } from '../session.ts';
import { askUnseen } from '../terminal/ask-unseen.ts';

export type Values = Map<string, string>;

/**
 * An argument would leave a secret in the shell's history and in the list of processes, so options
 * give only the names. No error repeats what was typed, which may be a secret all the same.
 */
export async function readValues({ err }: Session, given: string[]): Promise<Values> {
  const names = [...new Set(given)];
  if (names.length === 0) return new Map();
  if (names.some((name) => !/^[\w.-]+$/.test(name))) {
    throw new WrongCall(
      'Give only the name of a variable or a header. Its value is asked for, or read from stdin.',
    );
  }
  if (!process.stdin.isTTY) return parse(decodeText(await buffer(process.stdin), 'stdin'), names);

  const questions = names.map((name) => `The value of ${name}. What you paste is not shown.`);
  const answers = await askUnseen(err, questions);
  if (answers.length < names.length) throw new WrongCall('Stopped. Nothing was stored.');
  return new Map(names.map((name, index) => [name, answers[index]?.trim() ?? '']));
}

function parse(text: string, names: string[]): Values {
  const fix = `Give a line for each: ${names.map((name) => `${name}=VALUE`).join(', ')}.`;
  const values: Values = new Map();
  for (const [index, line] of text.split('\n').entries()) {
    if (/^\s*(#|$)/.test(line)) continue;
    const [, name = '', value = ''] = /^\s*([\w.-]+)\s*=(.*)$/s.exec(line) ?? [];
    if (!names.includes(name)) {
      throw new WrongCall(`Line ${index + 1} of stdin names no secret. ${fix}`);
    }
    values.set(name, value.trim());
  }
  if (values.size < names.length) throw new WrongCall(`A value is missing from stdin. ${fix}`);
  return values;
}

/** The server keeps a name that is left out, and removes one that is null. */
export function changesOf(
  values: Values,
  set: string[] = [],
  unset: string[] = [],
): Record<string, string | null> | undefined {
  if (set.length + unset.length === 0) return undefined;
  return Object.fromEntries([
    ...unset.map((name) => [name, null] as const),
    ...set.map((name) => [name, values.get(name) ?? ''] as const),
  ]);
}
