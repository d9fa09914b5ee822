import { Name } from '@rookery/contracts';
import { quote, readEach, unreadable, type Unreadable } from './findings.ts';
import { isNull, isUnset, type ScalarNode, type YamlNode } from './yaml-tree.ts';

export type Warn = (line: number, message: string) => void;

/** The key whose value is being read. */
export interface Field {
  key: string;
  warn: Warn;
}

/** Turns a value that is set into what its field means, or throws `Unreadable`. */
export type Reader<Value> = (node: YamlNode, field: Field) => Value;

export function wrong(node: YamlNode, { key }: Field, fix: string): Unreadable {
  const found =
    node.kind === 'scalar' ? quote(node.text) : node.kind === 'list' ? 'a list' : 'a mapping';
  return unreadable(node.line, `${key} cannot be ${found}. ${fix}`);
}

/** Prose, as written. A list becomes lines that start with a dash. */
export const prose: Reader<string> = (node, field) => {
  if (node.kind === 'list') {
    const items = listOf(prose)(node, field);
    return items.map((item) => `- ${item.trim().replaceAll('\n', '\n  ')}`).join('\n');
  }
  if (node.kind === 'map') return unquote(node.written(), node.line);
  if (!node.plain) return node.text;

  warnOfCutText(node, field);
  return unquote(node.text.trim(), node.line);
};

/** People put a space after the `#` of a comment; "#12" or "#alerts" was meant as text. */
export function warnOfCutText(node: ScalarNode, { key, warn }: Field): void {
  if (node.plain && /^[^\s#]/.test(node.comment ?? '')) {
    warn(node.line, `a value of ${key} ends at " #", which starts a comment. Put it in quotes.`);
  }
}

/** One name, path or the like, without the space and invisible characters around it. */
export const word: Reader<string> = (node, field) => {
  if (node.kind !== 'scalar') throw wrong(node, field, 'Give a single value.');
  const text = bare(node.text, node.line);
  if (!text) throw wrong(node, field, 'Give a value, or leave it out.');
  return text;
};

/** A word from a fixed set, in lower case, and with full-width letters made ordinary. */
export const keyword: Reader<string> = (node, field) =>
  word(node, field).normalize('NFKC').toLowerCase();

export function bare(text: string, line: number): string {
  return unquote(text.replace(/[\u200B\u2060\uFEFF]/g, '').trim(), line);
}

/** Word processors curl the quotes around a value, and YAML then takes them for part of it. */
function unquote(text: string, line: number): string {
  if (/^[“„‘][^“”’]*$/.test(text)) {
    const problem = 'a curly quote is not closed; YAML does not read curly quotes as quotes.';
    throw unreadable(line, `${problem} Use straight ones: "…".`);
  }
  return /^[“„][^“”]*[“”]$|^‘[^‘]*’$/.test(text) ? text.slice(1, -1).trim() : text;
}

export const name: Reader<string> = (node, field) => {
  const parsed = Name.safeParse(word(node, field));
  if (parsed.success) return parsed.data;
  const rule = parsed.error.issues.map(({ message }) => message).join('; ');
  throw wrong(node, field, `For a name, ${rule}.`);
};

/** A dot is never taken as a thousands separator: 100.000 may mean a hundred. */
const WHOLE_NUMBER = /^\+?(\d+(\.00?)?|[1-9]\d{0,2}([_,'\s]\d{3})+|\d+(\.\d+)?e\+?\d+)$/;

export function integer(min = 1, max = 2 ** 31 - 1): Reader<number> {
  return (node, field) => {
    const text = keyword(node, field);
    const value = WHOLE_NUMBER.test(text) ? Number(text.replace(/[_,'\s]/g, '')) : NaN;
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    const range = value > max ? `from ${min} to ${max}` : `of ${min} or more`;
    throw wrong(node, field, `Use a whole number ${range}, in digits only, or leave it out.`);
  };
}

export const flag: Reader<boolean> = (node, field) => {
  const text = keyword(node, field);
  if (/^(true|yes|on|y|1)$/.test(text)) return true;
  if (/^(false|no|off|n|0)$/.test(text)) return false;
  throw wrong(node, field, 'Use true or false.');
};

export function oneOf<const Choice extends string>(choices: readonly Choice[]): Reader<Choice> {
  return (node, field) => {
    const text = keyword(node, field);
    const choice = choices.find((known) => known === text);
    if (choice) return choice;
    throw wrong(node, field, `Use ${choices.length > 1 ? 'one of ' : ''}${choices.join(', ')}.`);
  };
}

/** A list, or a single value that stands for a list of one. Empty items are dropped. */
export function listOf<Item>(item: Reader<Item>): Reader<Item[]> {
  return (node, field) => {
    const items = node.kind === 'list' ? node.items : [node];
    const set = items.filter((each) => !isUnset(each));
    return readEach(set, (each) => item(each, field)).filter((value) => value !== '');
  };
}

/** A list of words without repeats, which may also be written on one line with commas. */
export function setOf<Item>(item: Reader<Item>): Reader<Item[]> {
  return (node, field) => {
    const list: YamlNode =
      node.kind === 'scalar' ? { kind: 'list', line: node.line, items: atCommas(node) } : node;
    return [...new Set(listOf(item)(list, field))];
  };
}

function atCommas(node: ScalarNode): ScalarNode[] {
  return bare(node.text, node.line)
    .split(/[,\n]/)
    .map((text) => ({ ...node, text }));
}

/**
 * No schema says what these values mean, so none is guessed at: "no" may be Norway, and a number
 * with leading zeros or more digits than a double holds is an id.
 */
export function toPrimitive(node: ScalarNode): unknown {
  if (!node.plain) return node.text;
  if (isNull(node)) return null;
  const text = node.text.trim();
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  const isNumber = /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) && text.replace(/\D/g, '').length <= 15;
  return isNumber ? Number(text) : text;
}
