// These follow the server's reading of a note, since `Note.links` is keyed by it.

const OPENING = /^\s{0,100}?---[^\S\n]*(?=\n)/;
const CLOSING = /\n(?:---|\.\.\.)[^\S\n]{0,100}(?:\n|$)/;
const ENDING = /\.(md|markdown)$/i;

/** Text between two rules is front matter only if it has keys, or nothing. */
export function bodyOf(content: string, properties: object): string {
  const start = OPENING.exec(content)?.[0].length;
  const closing = start === undefined ? null : CLOSING.exec(content.slice(start));
  if (start === undefined || !closing) return content;
  const isBlank = content.slice(start, start + closing.index).trim() === '';
  if (!isBlank && Object.keys(properties).length === 0) return content;
  return content.slice(start + closing.index + closing[0].length);
}

function decoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

export interface Target {
  /** As in `Note.links`. Empty for a place in the same note. */
  key: string;
  heading: string | undefined;
}

/** What a link in the note at `from` names. Undefined for what is no note of its vault. */
export function targetOf(
  kind: 'wikilink' | 'address',
  written: string,
  from: string,
): Target | undefined {
  const isWiki = kind === 'wikilink';
  const [name = '', ...headings] = written
    .split('#')
    .map((part) => (isWiki ? part : decoded(part)));
  const path = name
    .replace(isWiki ? /\^.*/ : /\?.*/, '')
    .trim()
    .replaceAll('\\', '/');
  const heading = headings.at(-1);
  if (path === '') return heading ? { key: '', heading } : undefined;
  if (!isWiki && (!ENDING.test(path) || /^([a-z][a-z\d+.-]*:|\/\/)/i.test(path))) return undefined;

  const isRelative = isWiki ? /^\.\.?\//.test(path) : !path.startsWith('/');
  const parts = isRelative ? from.split('/').slice(0, -1) : [];
  for (const part of path.split('/')) {
    if (part !== '..') parts.push(part);
    else if (parts.pop() === undefined) return undefined;
  }
  const named = parts.map((part) => part.trim()).filter((part) => part !== '' && part !== '.');
  return { key: named.join('/').replace(ENDING, '').toLowerCase().normalize(), heading };
}

/** The same for a heading's text and for its anchor. */
export function headingKey(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}
