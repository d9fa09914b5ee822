import { stem } from 'porter2';

export interface Word {
  /** What is indexed and looked for: in lower case, without accents, and stemmed. */
  term: string;
  /** Counts from 1. */
  position: number;
  /** Where it stands in the text. */
  start: number;
  end: number;
  /**
   * Only a `word` takes a position of its own and counts in a phrase. A `part` is a hump of a name
   * in camel case, or one Han character. A `whole` is an identifier without its separators.
   */
  form: 'word' | 'part' | 'whole';
  /** It says too little to look for beside other words. */
  common: boolean;
}

const MAX_TERM_CHARS = 80;

/** Scripts whose words no space sets apart, or which attach their particles. */
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar']
  .map((script) => `\\p{sc=${script}}`)
  .join('');
const RUN = `[[${UNSPACED}ーｰﾞﾟ\\u3099\\u309A]&&[\\p{L}\\p{N}\\p{M}]]`;
const LETTER = `[[\\p{L}\\p{N}\\p{M}\\u00AD]--${RUN}]`;
const WORD = `${LETTER}{1,1000}(?:['’]${LETTER}{1,20})?`;
const PIECE = new RegExp(
  `(${RUN}{1,1000})|(\\b[A-Za-z](?:\\+\\+|#)|\\p{Extended_Pictographic})|${WORD}(?:[_\\-.\\/:@]{1,3}${WORD}){0,30}`,
  'gv',
);
const WORDS = new RegExp(WORD, 'gv');
const HUMPS = /\p{Lu}+(?!\p{Ll})\p{N}*|\p{Lu}?[^\p{Lu}]+/gu;
const CHARACTERS = /.[\p{M}ﾞﾟ]*/gu;

/** Letters that Unicode does not take apart into a base and an accent. */
const FOLDED: Record<string, string> = {
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ı: 'i', ς: 'σ' },
};

const COMMON = new Set(
  `a about after all also am an and any are as at be because been before being both but by can
  cannot cant could did didnt do does doesnt doing dont each for from had has have having he her
  here him his how i if im in into is isnt it its just let may me might more most much must my no
  nor not of on once only or other our out over own please same shall she should so some such than
  that the their them then there these they this those to too until up us very was we were what
  when where whether which while who whom whose why will with wont would you your`.split(/\s+/),
);

/** Splits any text into what a search compares. Changing it means indexing everything anew. */
export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  let position = 0;
  function add(written: string, start: number, form: Word['form'], plain = fold(written)): void {
    if (!plain) return;
    if (form === 'word') position += 1;
    const end = start + written.length;
    words.push({ term: stemOf(plain), position, start, end, form, common: COMMON.has(plain) });
  }

  for (const { 0: piece, 1: run, 2: symbol, index } of text.matchAll(PIECE)) {
    if (symbol) {
      add(piece, index, 'word', piece.toLowerCase());
    } else if (run) {
      // Without a dictionary, each pair of neighbours stands in for a word.
      const characters = [...run.matchAll(CHARACTERS)];
      for (const [at, { 0: character, index: offset }] of characters.entries()) {
        const pair = character + (characters[at + 1]?.[0] ?? '');
        const alone = characters.length === 1;
        if (alone || pair !== character) add(pair, index + offset, 'word', pair.normalize('NFKC'));
        if (!alone && /\p{sc=Han}/u.test(character))
          add(character, index + offset, 'part', character.normalize('NFKC'));
      }
    } else if (/^[A-Za-z][a-z]*$/.test(piece)) {
      add(piece, index, 'word', piece.toLowerCase());
    } else {
      const parts = [...piece.matchAll(WORDS)];
      for (const { 0: part, index: offset } of parts) {
        add(part, index + offset, 'word');
        const humps = /\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}{2}/u.test(part) ? part.matchAll(HUMPS) : [];
        for (const hump of humps) add(hump[0], index + offset + hump.index, 'part');
      }
      // 1.5 is not 15, so a number keeps its separators.
      const isNumber = /^[\d_\-./:@]+$/.test(piece);
      if (parts.length > 1) add(piece, index, 'whole', isNumber ? piece : fold(piece));
    }
  }
  return words;
}

export function fold(word: string): string {
  return word
    .replace(/['’]s$/i, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036F\u0591-\u05C7\u064B-\u065F\uFE0F]|[^\p{L}\p{N}\p{M}]/gu, '')
    .replace(/[ßæœøłđðþıς]/g, (letter) => FOLDED[letter] ?? letter);
}

function stemOf(plain: string): string {
  if (plain.length > MAX_TERM_CHARS) return plain.slice(0, MAX_TERM_CHARS).toWellFormed();
  return /^[a-z]+$/.test(plain) ? stem(plain) : plain;
}
