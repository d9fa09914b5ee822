import type { Match } from '@rookery/contracts';
import { isMatch, type Term } from './query.ts';
import { wordsOf, type Word } from './words.ts';

const CHARS = 300;
const LEAD_CHARS = 50;

/** The stretch of a text that holds the most of the terms, on one line. */
export function excerptOf(given: string, terms: Term[]): Omit<Match, 'score'> {
  const text = given.replace(/\s+/g, ' ').trim();
  const matched = wordsOf(text).filter((word) => terms.some((term) => isMatch(term, word.term)));
  const between = (start: number, end: number): Word[] =>
    matched.filter((word) => word.start >= start && word.end <= end);

  let best = { start: 0, terms: 0 };
  for (const word of text.length > CHARS ? matched : []) {
    const start = Math.max(0, Math.min(word.start - LEAD_CHARS, text.length - CHARS));
    const found = new Set(between(start, start + CHARS).map(({ term }) => term)).size;
    if (found > best.terms) best = { start, terms: found };
  }
  const [start, end] = [gapNear(text, best.start), gapNear(text, best.start + CHARS)];
  const opening = start > 0 ? '…' : '';

  const highlights: [number, number][] = [];
  for (const word of between(start, end).sort((a, b) => a.start - b.start)) {
    const shift = opening.length - start;
    const last = highlights.at(-1);
    if (last && word.start + shift <= last[1]) last[1] = Math.max(last[1], word.end + shift);
    else highlights.push([word.start + shift, word.end + shift]);
  }
  return { excerpt: opening + text.slice(start, end) + (end < text.length ? '…' : ''), highlights };
}

/** The next space if one is close, and never the middle of a character. */
function gapNear(text: string, at: number): number {
  if (at === 0 || at >= text.length) return Math.min(at, text.length);
  const space = text.indexOf(' ', at);
  if (space >= 0 && space - at < 20) return space;
  return /[\uDC00-\uDFFF]/.test(text.charAt(at)) ? at + 1 : at;
}
