import { clip } from '@rookery/contracts';

export interface Piece {
  heading: string;
  text: string;
}

/** Small enough for an excerpt's worth of meaning, and for any embedding model. */
const MAX_CHARS = 1200;
const MAX_HEADING_CHARS = 400;

/** Cuts Markdown at its headings. Each piece is headed by the title and the headings above it. */
export function* markdownPieces(title: string, markdown: string): Generator<Piece> {
  const above: string[] = [];
  let lines: string[] = [];
  let fence: string | undefined;
  let isFirst = true;

  function* close(isLast = false): Generator<Piece> {
    const heading = [...new Set([title, ...above.filter(Boolean)])].join(' › ');
    const text = lines.join('\n').trim();
    lines = [];
    if (!text && !(isLast && (isFirst || above.length > 0))) return;
    isFirst = false;
    yield* textPieces(heading, text);
  }

  for (const line of markdown.split('\n')) {
    const [, mark] = /^ {0,3}(`{3,}|~{3,})/.exec(line) ?? [];
    if (mark && (!fence || mark.startsWith(fence))) fence = fence ? undefined : mark;
    const [, level, heading] = (!fence && /^(#{1,6}) (.{1,300})$/.exec(line)) || [];
    if (!level || !heading) {
      // The padding and rules of a table say nothing.
      if (fence || !line.startsWith('|')) lines.push(line);
      else if (/[^|:\s-]/.test(line)) lines.push(line.replace(/ {2,}/g, ' '));
      continue;
    }
    yield* close(above.length >= level.length);
    above.length = level.length - 1;
    above.push(heading.trim());
  }
  yield* close(true);
}

/** Cuts at the end of a paragraph, else of a line, a sentence or a word. Yields at least one. */
export function* textPieces(title: string, text: string): Generator<Piece> {
  const heading = clip(title, MAX_HEADING_CHARS);
  let start = 0;
  do {
    const end = start + lengthOfNext(text.slice(start, start + MAX_CHARS + 1));
    yield { heading, text: text.slice(start, end).trim() };
    start = end;
  } while (start < text.length);
}

function lengthOfNext(window: string): number {
  if (window.length <= MAX_CHARS) return window.length;
  for (const gap of ['\n\n', '\n', '. ', '。', ' ']) {
    const at = window.lastIndexOf(gap, MAX_CHARS - gap.length);
    if (at > MAX_CHARS / 3) return at + gap.length;
  }
  return /[\uDC00-\uDFFF]$/.test(window) ? MAX_CHARS - 1 : MAX_CHARS;
}

/** A JSON value as the words in it. */
export function textOfValue(value: unknown): string {
  if (typeof value === 'string') return value;
  if (Array.isArray(value)) return value.map(textOfValue).join(', ');
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? '';
  return Object.entries(value)
    .map(([key, item]) => `${key}: ${textOfValue(item)}`)
    .join('\n');
}
