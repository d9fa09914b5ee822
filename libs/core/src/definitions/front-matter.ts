import type { Config } from '@rookery/platform';
import { quote, unreadable, Unreadable, type Finding } from './findings.ts';
import { toPrimitive, warnOfCutText, type Field, type Warn } from './values.ts';
import { isNull, isUnset, parseTree, type Entry, type YamlNode } from './yaml-tree.ts';

export interface FrontMatter {
  /** By key, in lower case. */
  fields: Map<string, YamlNode>;
  properties: Record<string, unknown>;
  /** The text below the front matter, or all of it where there is none to be made out. */
  body: string;
  /** Why it is not valid YAML. The fields then hold what could be read key by key. */
  flaw?: Finding;
}

const MAX_LENGTH = 64 * 1024;
const OPENING = /^\s{0,100}?^---[^\S\n]{0,100}\n/my;
const CLOSING = /\n(?:---|\.\.\.)[^\S\n]{0,100}(?:\n|$)/;
const KEY = /^([^\s:#-][^:\n]{0,200}):(?=\s|$)/;

export function readFrontMatter(text: string, config: Config, warn: Warn): FrontMatter {
  const none: FrontMatter = { fields: new Map(), properties: {}, body: text };
  OPENING.lastIndex = 0;
  const opening = OPENING.exec(text)?.[0];
  if (!opening) return none;

  const line = opening.split('\n').length - 1;
  const start = opening.length - 1;
  const closing = CLOSING.exec(text.slice(start));
  if (!closing) {
    return { ...none, flaw: { line, message: 'it is not closed. End it with a "---" line.' } };
  }
  if (closing.index > MAX_LENGTH) {
    const message = `it is longer than ${MAX_LENGTH} characters. Shorten it.`;
    return { ...none, flaw: { line, message } };
  }

  // Blank lines stand in for those above, so that YAML's line numbers are the file's.
  const yaml = '\n'.repeat(line - 1) + text.slice(start, start + closing.index + 1);
  const { entries, flaw } = readEntries(yaml, config);
  if (flaw && entries.length === 0) return { ...none, flaw };
  return {
    fields: new Map(entries.map(({ key, value }) => [key.trim().toLowerCase(), value])),
    properties: toObject(entries, warn),
    body: text.slice(start + closing.index + closing[0].length),
    flaw,
  };
}

/** A value as its author wrote it: `1.10` keeps its zero, and "Use when: x" is no mapping. */
export function textOf(node: YamlNode | undefined): string {
  if (!node) return '';
  if (node.kind === 'map') return node.written();
  if (node.kind === 'list') return wikilinkOf(node) ?? node.items.map(textOf).join(' ');
  if (isNull(node)) return '';
  const text = node.text.trim();
  // Word processors curl the quotes around a value.
  return node.plain && /^[“„][^“”]*[“”]$|^‘[^‘]*’$/.test(text) ? text.slice(1, -1) : text;
}

/** Every piece of text in a value, however deep. */
export function textsIn(node: YamlNode | undefined): string[] {
  if (node?.kind === 'map') return node.entries.flatMap(({ value }) => textsIn(value));
  if (node?.kind === 'list' && !wikilinkOf(node)) return node.items.flatMap(textsIn);
  return [textOf(node)];
}

/** Without quotes, YAML reads `[[Note]]` as a list in a list. */
function wikilinkOf(node: YamlNode): string | undefined {
  const only = (list?: YamlNode): YamlNode | undefined =>
    list?.kind === 'list' && list.items.length === 1 ? list.items[0] : undefined;
  const inner = only(only(node));
  return inner?.kind === 'scalar' && inner.plain ? `[[${inner.text}]]` : undefined;
}

function readEntries(yaml: string, config: Config): { entries: Entry[]; flaw?: Finding } {
  const blocks = yaml.split(/^(?=[^\s#-])/m).map(keepHashTags);
  const whole = parseEntries(blocks.join(''), MAX_LENGTH, config);
  if (!(whole instanceof Unreadable)) return { entries: whole };

  let line = 1;
  const entries = blocks.flatMap((block) => {
    const start = line;
    line += block.split('\n').length - 1;
    return salvage(block, config).map((entry) => ({ ...entry, line: start }));
  });
  return { entries, flaw: whole.findings[0] };
}

/** To YAML, `tags: #a #b` is a comment. */
function keepHashTags(block: string): string {
  if (!/^tags?:/i.test(block)) return block;
  return block.replace(/^[^#\n].*/gm, (line) =>
    /["']/.test(line) ? line : line.replace(/(?<=[\s,[])#(?=[^\s#])/g, ''),
  );
}

/** Reads one key by itself. A value that is not YAML counts as text. */
function salvage(block: string, config: Config): Entry[] {
  const key = KEY.exec(block)?.[1];
  if (key === undefined) return [];
  const spaced = block.replace(/^[^\S\n]+/gm, (indent) => indent.replace(/[^ ]/g, ' '));
  const parsed = parseEntries(spaced, block.length, config);
  if (!(parsed instanceof Unreadable)) return parsed.map(withoutComment);

  const lines = block.slice(key.length + 1).split('\n');
  const text = lines
    .filter((line) => !line.startsWith('#'))
    .map((line) => line.trim())
    .join(' ')
    .trim()
    .replace(/^[>|][+-]? /, '')
    .replace(/^(["'])(.*)\1$|^“(.*)”$/, '$2$3');
  return [{ key: key.trim(), line: 1, value: { kind: 'scalar', line: 1, text, plain: false } }];
}

/** A warning about the comment would count its line from the key, not from the top of the file. */
function withoutComment(entry: Entry): Entry {
  const strip = (node: YamlNode): YamlNode => {
    if (node.kind === 'scalar') return { ...node, comment: undefined };
    if (node.kind === 'list') return { ...node, items: node.items.map(strip) };
    return { ...node, entries: node.entries.map(withoutComment) };
  };
  return { ...entry, value: strip(entry.value) };
}

function parseEntries(yaml: string, maxRepeated: number, config: Config): Entry[] | Unreadable {
  const { ROOKERY_MAX_NESTING, ROOKERY_MAX_SOUL_BYTES } = config;
  try {
    const root = parseTree(yaml, {
      ROOKERY_MAX_NESTING,
      ROOKERY_MAX_SOUL_BYTES: Math.min(ROOKERY_MAX_SOUL_BYTES, maxRepeated * 4),
    });
    if (root.kind === 'map') return [...root.inherited, ...root.entries];
    return isUnset(root) ? [] : unreadable(root.line, 'expected "key: value" lines.');
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

function toObject(entries: Entry[], warn: Warn): Record<string, unknown> {
  const values = new Map<string, unknown>();
  for (const { key, line, value } of entries) {
    if (key === '__proto__') warn(line, `${quote(key)} cannot be a key, and is ignored.`);
    else values.set(key, toJson(value, { key: quote(key), warn }));
  }
  return Object.fromEntries(values);
}

function toJson(node: YamlNode, field: Field): unknown {
  if (node.kind === 'map') return toObject([...node.inherited, ...node.entries], field.warn);
  if (node.kind === 'list') return wikilinkOf(node) ?? node.items.map((it) => toJson(it, field));
  warnOfCutText(node, field);
  return toPrimitive(node);
}
