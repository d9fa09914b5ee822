import { Gate } from '@rookery/contracts';
import { unreadable, Unreadable } from './findings.ts';
import { readMapping } from './mapping.ts';
import { flag, integer, oneOf, prose, word, wrong, type Reader } from './values.ts';

const command: Reader<string> = (node, field) => {
  if (node.kind !== 'scalar') throw wrong(node, field, 'Put the whole command in quotes.');
  const text = prose(node, field);
  if (/[“”‘’\u00A0]/.test(text)) {
    const problem = 'the command holds a curly quote or a no-break space, which a shell reads as';
    field.warn(node.line, `${problem} a letter. Retype it, unless that is meant.`);
  }
  return text;
};

const READERS = {
  type: oneOf(['command', 'agent']),
  command,
  agent: word,
  criteria: prose,
  max_retries: integer(0),
  block_on_failure: flag,
  timeout_ms: integer(),
} satisfies Record<
  keyof Extract<Gate, { type: 'command' }> | keyof Extract<Gate, { type: 'agent' }>,
  Reader<unknown>
>;

export const gate: Reader<Gate> = (node, { warn }) => {
  const field = { key: 'a gate', warn };
  if (node.kind !== 'map') throw wrong(node, field, 'Write "command:" or "agent:" with a value.');
  const { values, lineOf } = readMapping(node, field, READERS, []);
  const type = values.type ?? (values.agent ? 'agent' : 'command');
  if (!values[type])
    throw unreadable(node.line, `a gate has no ${type}. Add "${type}:" with a value.`);
  const stray =
    type === 'agent' ? (['command', 'timeout_ms'] as const) : (['agent', 'criteria'] as const);
  for (const key of stray.filter((one) => values[one] !== undefined)) {
    throw unreadable(
      lineOf(key),
      `a gate of type ${type} takes no ${key}. Make that a gate of its own.`,
    );
  }
  const parsed = Gate.safeParse({ ...values, type });
  if (parsed.success) return parsed.data;
  throw new Unreadable(
    parsed.error.issues.map(({ path, message }) => {
      const key = path[0] as keyof typeof READERS;
      return { line: lineOf(key), message: `${key} is out of range (${message}). Change it.` };
    }),
  );
};
