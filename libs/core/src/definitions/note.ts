import { Buffer } from 'node:buffer';
import { posix } from 'node:path';
import { oneLine, RookeryError, toStorable } from '@rookery/contracts';
import type { ReadOptions } from './definition-file.ts';
import { describeFindings, type Finding } from './findings.ts';
import { readFrontMatter, textOf, textsIn, type FrontMatter } from './front-matter.ts';
import { decodeMarkdown } from './markdown-text.ts';
import { referencesIn, wikilinksIn, withoutSuffix } from './note-references.ts';
import type { Warn } from './values.ts';

export interface Note {
  title: string;
  tags: string[];
  aliases: string[];
  /** Each as `linkKey` gives it. */
  links: string[];
  /** The front matter, as JSON that Postgres can store. */
  properties: Record<string, unknown>;
  /** The whole text, with LF line ends and no byte-order mark. */
  content: string;
  /** The text without its front matter, unless that is broken. */
  body: string;
  warnings: string[];
}

const MOST = { tags: 200, links: 2000, aliases: 50 };
const MAX_LENGTH = 500;
const ENDING = /\.(md|markdown)$/i;

/** Reads Markdown as Obsidian saves it. `file` is the note's path in its vault, with "/". */
export function parseNote(source: string | Uint8Array, { file, config }: ReadOptions): Note {
  if (Buffer.byteLength(source) > config.ROOKERY_MAX_UPLOAD_BYTES) {
    const problem = `the note is larger than ${config.ROOKERY_MAX_UPLOAD_BYTES} bytes.`;
    const fix = 'Split it, or raise ROOKERY_MAX_UPLOAD_BYTES.';
    throw new RookeryError('too_large', `${file}: ${problem} ${fix}`);
  }
  const findings: Finding[] = [];
  const warn: Warn = (line, message) => findings.push({ line, message });
  const content = decodeMarkdown(source, file, warn);
  const front = readFrontMatter(content, config, warn);
  const { fields, properties, flaw } = front;
  if (flaw) warn(flaw.line, `the front matter is read as text, because ${flaw.message}`);
  const body = flaw ? content : front.body;

  const folder = posix.dirname(file);
  const tags = collector('tags', tagKey, warn);
  const links = collector('links', pathKey, warn);
  const aliases = collector('aliases', (alias) => oneLine(alias, MAX_LENGTH).normalize(), warn);
  for (const key of ['tags', 'tag']) {
    for (const text of textsIn(fields.get(key))) text.split(/[\s,;，、[\]"]+/).forEach(tags.add);
  }
  for (const node of [fields.get('aliases'), fields.get('alias')]) {
    const isLine = node?.kind === 'scalar' && node.plain;
    (isLine ? textOf(node).split(',') : textsIn(node)).forEach(aliases.add);
  }
  for (const text of [...fields.values()].flatMap(textsIn)) {
    wikilinksIn(text, folder).forEach(links.add);
  }
  for (const { kind, text } of referencesIn(body, folder))
    (kind === 'tag' ? tags : links).add(text);

  return {
    title: titleOf(front, file),
    tags: [...tags.kept],
    aliases: [...aliases.kept],
    links: [...links.kept],
    properties,
    content,
    body,
    warnings: describeFindings(file, findings),
  };
}

/**
 * What a link and the path of the note that it means have in common. A target that ends in ".md" is
 * a path, in which "#" is part of the name.
 */
export function linkKey(target: string): string {
  const text = target.trim();
  return pathKey(ENDING.test(text) && !text.includes('|') ? text : withoutSuffix(text));
}

function pathKey(path: string): string {
  const parts = path.split(/[\\/]/).map((part) => part.trim());
  const joined = parts.filter((part) => part !== '' && part !== '.').join('/');
  return toStorable(joined).replace(ENDING, '').toLowerCase().normalize();
}

function tagKey(tag: string): string {
  const parts = tag.replace(/^#+/, '').split('/');
  return parts.filter(Boolean).join('/').toLowerCase().normalize();
}

function titleOf({ fields, body }: FrontMatter, file: string): string {
  const heading = /^#[ \t]([^\n]{1,2000})/.exec(body.trimStart())?.[1] ?? '';
  const titles = [
    textOf(fields.get('title')),
    heading.trimEnd().replace(/\s#{1,6}$/, ''),
    posix.basename(file).replace(ENDING, ''),
    file,
  ];
  const title = titles.find((each) => each.trim()) ?? '';
  return toStorable(oneLine(title, MAX_LENGTH)).normalize();
}

/** Gathers distinct values in order, up to the limits, and warns once of what is beyond them. */
function collector(
  kind: keyof typeof MOST,
  normalise: (text: string) => string,
  warn: Warn,
): { kept: Set<string>; add: (text: string) => void } {
  const kept = new Set<string>();
  let warned = false;
  const add = (text: string): void => {
    const fits = text.length <= MAX_LENGTH;
    const value = fits ? normalise(text) : text;
    if (value === '' || kept.has(value)) return;
    if (value.length <= MAX_LENGTH && kept.size < MOST[kind]) kept.add(value);
    else if (!warned) {
      warned = true;
      warn(1, `only ${MOST[kind]} ${kind} of up to ${MAX_LENGTH} characters each are kept.`);
    }
  };
  return { kept, add };
}
