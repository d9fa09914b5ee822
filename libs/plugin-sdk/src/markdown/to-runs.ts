import { wouldStallParser } from '@rookery/contracts/markdown-cost';
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { plainText, textOf, type Mark, type Run } from './runs.ts';

/** Below this depth, and where it would stall the parser, text stays as it was written. */
const MAX_DEPTH = 20;

/** A longer address is written out, so that a link always fits a message. */
const MAX_URL = 500;

/** Of all links together. Each use of a reference repeats its address and title, however long. */
const MAX_LINK_CHARS = 100_000;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' };

interface Within {
  marks: Mark[];
  /** What a line starts with inside a list. */
  indent: string;
  depth: number;
  /** Shared by the whole text. */
  spent: { linkChars: number };
}

/**
 * Reduces Markdown to what chat services can show. Headings become bold, lists and tables become
 * text, HTML stays text, and only web and mail addresses become links.
 */
export function toRuns(markdown: string): Run[] {
  const text = markdown
    .toWellFormed()
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '');
  const tokens = tokensOf(text);
  const runs = tokens
    ? blocks(tokens, { marks: [], indent: '', depth: 0, spent: { linkChars: 0 } }, '\n\n')
    : [{ text, marks: [] }];
  return runs.filter((run) => run.text !== '');
}

function tokensOf(text: string): Token[] | undefined {
  if (wouldStallParser(text)) return undefined;
  try {
    return new Lexer({ gfm: true, breaks: true }).lex(text);
  } catch {
    return undefined;
  }
}

function blocks(tokens: Token[], within: Within, gap: string): Run[] {
  const parts = tokens.map((token) => convert(token as MarkedToken, within));
  return joined(
    parts.filter((runs) => textOf(runs).trim() !== ''),
    (runs) => ({
      text: gap + (startsBlock(runs, within) ? '' : within.indent),
      marks: within.marks,
    }),
  );
}

function joined(parts: Run[][], before: (runs: Run[]) => Run): Run[] {
  return parts.flatMap((runs, index) => (index === 0 ? runs : [before(runs), ...runs]));
}

function startsBlock([first]: Run[], { marks }: Within): boolean {
  return ['pre', 'quote'].includes(first?.marks[marks.length]?.type ?? '');
}

function convert(token: MarkedToken, outer: Within): Run[] {
  const within = { ...outer, depth: outer.depth + 1 };
  const as = (text: string, mark?: Mark): Run[] => [{ text, marks: marked(within, mark).marks }];
  const inline = (tokens: Token[], mark?: Mark): Run[] => {
    const inner = marked(within, mark);
    return tokens.flatMap((child) => convert(child as MarkedToken, inner));
  };
  if (within.depth > MAX_DEPTH) return as(token.raw);

  switch (token.type) {
    case 'space':
    case 'checkbox':
      return [];
    case 'paragraph':
      return inline(token.tokens);
    case 'text':
      return token.tokens ? inline(token.tokens) : as(decoded(token.text));
    case 'escape':
      return as(token.text);
    case 'br':
      return as(`\n${within.indent}`);
    case 'hr':
      return as('———');
    case 'heading':
    case 'strong':
      return inline(token.tokens, { type: 'bold' });
    case 'em':
      return inline(token.tokens, { type: 'italic' });
    case 'del':
      // Models write "~5 to ~10" far more often than they strike with one tilde.
      if (token.raw.startsWith('~~')) return inline(token.tokens, { type: 'strike' });
      return [...as('~'), ...inline(token.tokens), ...as('~')];
    case 'codespan':
      return as(token.text, { type: 'code' });
    case 'code': {
      const info = token.lang?.trim() ?? '';
      const isLanguage = /^[\w+#.-]{0,30}$/.test(info);
      const text = isLanguage ? token.text : `${info}\n${token.text}`;
      return as(text, { type: 'pre', language: isLanguage ? info : '' });
    }
    case 'table':
      return as(tableText(token, within), { type: 'pre', language: '' });
    case 'blockquote':
      return blocks(token.tokens, { ...marked(within, { type: 'quote' }), indent: '' }, '\n\n');
    case 'list':
      return list(token, within);
    case 'link':
    case 'image': {
      within.spent.linkChars += token.href.length + (token.title?.length ?? 0);
      if (within.spent.linkChars > MAX_LINK_CHARS) return as(token.raw);
      const title = token.title ? as(` (${token.title})`) : [];
      const url = linkable(decoded(token.href));
      const isNested = within.marks.some(({ type }) => type === 'link');
      if (!url || isNested) {
        const address = token.href && token.href !== token.text ? as(` (${token.href})`) : [];
        return [...inline(token.tokens), ...address, ...title];
      }
      const label = inline(token.tokens, { type: 'link', url });
      return [...(textOf(label).trim() ? label : as(url, { type: 'link', url })), ...title];
    }
    default:
      return as(token.raw.replace(/(?<!\n)\n+$/, ''));
  }
}

function marked(within: Within, mark?: Mark): Within {
  if (!mark || within.marks.some(({ type }) => type === mark.type)) return within;
  return { ...within, marks: [...within.marks, mark] };
}

function list({ items, ordered, start }: Tokens.List, within: Within): Run[] {
  const { marks, indent } = within;
  const lines = items.map(({ tokens, task, checked }, index) => {
    const bullet = ordered ? `${Number(start) + index}.` : '•';
    const box = task ? (checked ? '☑ ' : '☐ ') : '';
    const content = blocks(tokens, { ...within, indent: `${indent}   ` }, '\n');
    return [
      { text: `${bullet} ${box}${startsBlock(content, within) ? '\n' : ''}`, marks },
      ...content,
    ];
  });
  return joined(lines, () => ({ text: `\n${indent}`, marks }));
}

/** Columns in a fixed-width block. */
function tableText({ header, rows, raw }: Tokens.Table, within: Within): string {
  // The parser drops the cells that the header has no column for.
  const cellsIn = (line: string): number =>
    line
      .trim()
      .replace(/^\||\|$/g, '')
      .split(/(?<!\\)\|/).length;
  if (raw.split('\n').some((line) => cellsIn(line) > header.length)) return raw.trimEnd();

  const cells = [header, ...rows].map((row) =>
    row.map(({ tokens }) =>
      plainText(tokens.flatMap((token) => convert(token as MarkedToken, within))),
    ),
  );
  const widths = header.map((_, column) =>
    Math.min(40, Math.max(...cells.map((row) => row[column]?.length ?? 0))),
  );
  const line = (row: string[]): string =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd();
  return cells
    .toSpliced(
      1,
      0,
      widths.map((width) => '─'.repeat(width)),
    )
    .map(line)
    .join('\n');
}

/** The address in ASCII, without the characters that end a link in any service's markup. */
function linkable(href: string): string | undefined {
  const url = URL.parse(href);
  if (!url || !['http:', 'https:', 'mailto:'].includes(url.protocol)) return undefined;
  const escaped = url.href.replace(
    /[\s"<>|()`\\]/g,
    (one) => `%${one.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`,
  );
  // A bare origin stays without the slash that parsing gave it.
  const address = href === url.origin ? escaped.slice(0, -1) : escaped;
  return address.length <= MAX_URL ? address : undefined;
}

function decoded(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|nbsp);/g, (whole, name: string) => ENTITIES[name] ?? whole);
}
