import { Buffer } from 'node:buffer';
import { Id, Name, oneLine, RookeryError } from '@rookery/contracts';
import { checkSavedSize, tooLarge, type ReadOptions } from './definition-file.ts';
import { describeFindings, quote, type Finding } from './findings.ts';
import { hashOf, skipped } from './folder-entries.ts';
import { readFrontMatter, textOf } from './front-matter.ts';
import { proseBlocks } from './markdown-prose.ts';
import { decodeMarkdown } from './markdown-text.ts';
import type { Warn } from './values.ts';

export interface SkillText {
  name: string;
  description: string;
  body: string;
  properties: Record<string, unknown>;
  /** The whole file, with LF line ends and no byte-order mark. */
  content: string;
  warnings: string[];
}

const MAX_DESCRIPTION = 1024;

/** Reads a SKILL.md. The skill is called `folderName` unless it names itself. */
export function parseSkillText(
  source: Uint8Array,
  folderName: string,
  options: ReadOptions,
): SkillText {
  const { file, config } = options;
  const findings: Finding[] = [];
  const warn: Warn = (line, message) => findings.push({ line, message });
  checkSavedSize(source.length, options);
  const content = decodeMarkdown(source, file, warn);
  if (Buffer.byteLength(content) > config.ROOKERY_MAX_SOUL_BYTES) throw tooLarge(options);

  const { fields, properties, flaw, ...front } = readFrontMatter(content, config, warn);
  if (flaw && fields.size === 0) {
    const problem = `the front matter cannot be read, because ${flaw.message}`;
    throw new RookeryError('invalid_input', `${file}:${flaw.line}: ${problem}`);
  }
  if (flaw) warn(flaw.line, `the front matter is read key by key, because ${flaw.message}`);

  const body = front.body.replace(/^\s*\n/, '').trimEnd();
  const written = textOf(fields.get('description'));
  if (!body && !written) throw skipped(file, 'it is empty. Write what the agent should do.');
  if (!body) warn(1, 'there are no instructions below the front matter. Add some.');

  const name = nameOf(textOf(fields.get('name')), folderName, warn);
  const description = oneLine(written || firstParagraph(body) || name, Infinity);
  if (description.length > MAX_DESCRIPTION) {
    warn(1, `the description is cut to ${MAX_DESCRIPTION} characters. Shorten it.`);
  }
  return {
    name,
    description: oneLine(description, MAX_DESCRIPTION),
    body,
    properties,
    content,
    warnings: describeFindings(file, findings),
  };
}

function nameOf(written: string, folderName: string, warn: Warn): string {
  const wanted = written || folderName;
  const name =
    toName(wanted) ?? toName(folderName) ?? `skill-${hashOf(wanted.normalize()).slice(0, 8)}`;
  if (name !== wanted) {
    const rule = 'A name has up to 64 small letters, digits, dots, dashes or underscores.';
    warn(1, `the skill is named "${name}", not ${quote(wanted)}. ${rule}`);
  }
  return name;
}

function toName(text: string): string | undefined {
  const slug = text
    .slice(0, 200)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[^a-z0-9._]+/g, '-')
    .replace(/^[._-]+/, '')
    .slice(0, 64)
    .replace(/-$/, '');
  const fallback = Id.safeParse(slug).success ? `skill-${slug}` : slug;
  return Name.safeParse(text).data ?? Name.safeParse(fallback).data;
}

/** Or the first heading, where there is nothing else. */
function firstParagraph(body: string): string {
  let heading = '';
  for (const block of proseBlocks(body)) {
    const text = block.trim();
    const title = /^#{1,6}\s(.*)/.exec(text) ?? /^(.*)\n[=-]+$/.exec(text);
    if (title) heading ||= title[1] ?? '';
    else if (/\p{L}/u.test(text) && !/^(<|\[?!\[)/.test(text)) return text.replace(/^> ?/gm, '');
  }
  return heading;
}
