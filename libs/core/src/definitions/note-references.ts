import { posix } from 'node:path';
import { proseBlocks, withoutCodeSpans } from './markdown-prose.ts';

export interface Reference {
  kind: 'tag' | 'link';
  /** A tag without its #, or the path or name of a note without its heading. */
  text: string;
}

// No part can run past the start of another of its kind, so a scan takes linear time.
const WIKILINK = /(?<!\\)\[\[(?<wiki>[^[\]\n]{1,2000})\]\]/gu;
const INLINE_LINK =
  /\]\( {0,9}(?:<(?<angled>[^<>\n]{1,2000})>|(?<url>(?:[^\s()[\]]|\([^\s()[\]]{0,200}\)){1,2000}))/u;
const LINK_DEFINITION =
  /^ {0,3}\[[^[\]^\n]{1,200}\]: {0,9}(?:<(?<angledTarget>[^<>\n]{1,2000})>|(?<target>\S{1,2000}))/mu;
/** Matched only to be passed over, with the colours in its style. */
const HTML_TAG = /<[a-z][^<>\n=]{0,40}=[^<>\n]{0,1000}>/u;
const TAG =
  /(?<![^\s*~,，、。])#(?!\uFE0F)(?<tag>[\p{L}\p{M}\p{N}\p{Emoji_Presentation}\p{Extended_Pictographic}\p{Join_Control}_/-]{1,2000})/u;

const REFERENCE = new RegExp(
  [WIKILINK, INLINE_LINK, LINK_DEFINITION, HTML_TAG, TAG].map(({ source }) => source).join('|'),
  'gmu',
);

const ATTACHMENT =
  /\.(png|jpe?g|gif|bmp|svg|webp|avif|heic|pdf|mp[34]|m4a|wav|ogg|flac|webm|mov|mkv|canvas|base)$/i;

/** The tags and the links to notes in Markdown, outside its code. `folder` is the note's own. */
export function* referencesIn(markdown: string, folder: string): Generator<Reference> {
  for (const block of proseBlocks(markdown)) {
    if (!/[#\]]/.test(block)) continue;
    for (const { groups = {} } of withoutCodeSpans(block).matchAll(REFERENCE)) {
      const {
        tag,
        wiki,
        angled,
        angledTarget,
        target,
        url = angled ?? angledTarget ?? target,
      } = groups;
      const link = wiki ? wikilinkTarget(wiki, folder) : url && urlTarget(url, folder);
      if (link) yield { kind: 'link', text: link };
      if (tag && /[^\p{N}/]/u.test(tag)) yield { kind: 'tag', text: tag };
    }
  }
}

export function wikilinksIn(text: string, folder: string): string[] {
  return [...text.matchAll(WIKILINK)].flatMap(
    ([, inner = '']) => wikilinkTarget(inner, folder) ?? [],
  );
}

/** What comes before a link's heading, block or shown text. */
export function withoutSuffix(link: string): string {
  const end = link.search(/[#^]|\\?\|/);
  return (end === -1 ? link : link.slice(0, end)).trim();
}

function wikilinkTarget(inner: string, folder: string): string | undefined {
  const target = withoutSuffix(inner).replaceAll('\\', '/');
  if (ATTACHMENT.test(target)) return undefined;
  return /^\.\.?\//.test(target) ? resolve(target, folder) : target;
}

function urlTarget(url: string, folder: string): string | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return undefined;
  const path = percentDecoded(url.split(/[#?]/, 1)[0] ?? '').replaceAll('\\', '/');
  return /\.(md|markdown)$/i.test(path) ? resolve(path, folder) : undefined;
}

/** Undefined for what lies outside the vault. */
function resolve(path: string, folder: string): string | undefined {
  const resolved = posix.join(path.startsWith('/') ? '.' : folder, path);
  return resolved.startsWith('../') ? undefined : resolved;
}

/** A "%" that starts no escape, as in "100%.md", stands for itself. */
function percentDecoded(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString(),
  );
}
