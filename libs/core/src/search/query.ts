import { fold, wordsOf } from './words.ts';

export interface Term {
  term: string;
  /** Any term that begins so will do. */
  prefix: boolean;
  weight: number;
}

export type Condition =
  { phrase: Term[] } | { all: Condition[] } | { any: Condition[] } | { not: Condition };

export interface ParsedQuery {
  /** What ranks a passage. It needs at least one of them. */
  terms: Term[];
  /** What it must meet besides, where the text has operators. */
  condition?: Condition;
}

const MAX_TERMS = 32;
const MAX_TOKENS = 64;
const MAX_PHRASE_WORDS = 32;
/** Of a long text, such as a task's description, only the start is looked at. */
const MAX_CHARS = 4000;

/** For text that was not written as a query: every word counts, and none is an operator. */
export function plainQuery(text: string): ParsedQuery {
  return { terms: distinct(termsOf(text.slice(0, MAX_CHARS))) };
}

/**
 * Words side by side are alternatives, and more of them rank higher. AND, NOT, a leading minus and
 * quotes demand or exclude. Any text parses: a stray operator or bracket is passed over.
 */
export function parseQuery(given: string): ParsedQuery {
  const text = given.slice(0, MAX_CHARS).replace(/[“”„]/g, '"');
  const tokens = text.match(/(?<![^\s(])-(?=[\p{L}"(])|"[^"]*"|[()]|[^\s()"]+/gu) ?? [];
  const isStrict = tokens.some((token) => /^(AND|NOT|-|".*")$/s.test(token));
  tokens.length = Math.min(tokens.length, isStrict ? MAX_TOKENS : Infinity);
  const wanted: string[] = [];
  let at = 0;

  function either(negated: boolean, depth: number): Condition | undefined {
    const groups: Condition[] = [];
    while (at < tokens.length && (tokens[at] !== ')' || depth === 0)) {
      if (tokens[at] === 'OR' || tokens[at] === ')') at += 1;
      else groups.push(...listOf(neighbours(negated, depth)));
    }
    return joined('any', groups);
  }

  function neighbours(negated: boolean, depth: number): Condition | undefined {
    const demanded: Condition[] = [];
    const optional: Condition[] = [];
    while (at < tokens.length && tokens[at] !== 'OR' && tokens[at] !== ')') {
      const bound = tokens[at - 1] === 'AND' || /^("|-$|NOT$)/.test(tokens[at] ?? '');
      const condition = operand(negated, depth);
      (bound || tokens[at] === 'AND' ? demanded : optional).push(...listOf(condition));
    }
    // Beside something that is demanded, the other words only rank.
    const hasDemand = demanded.some((condition) => !('not' in condition));
    return joined('all', [...demanded, ...listOf(hasDemand ? undefined : joined('any', optional))]);
  }

  function operand(negated: boolean, depth: number): Condition | undefined {
    const token = tokens[at];
    if (token === undefined || token === 'OR' || token === ')') return undefined;
    at += 1;
    if (token === 'AND') return undefined;
    if (token === 'NOT' || token === '-') {
      const inner = operand(!negated, depth);
      return inner && { not: inner };
    }
    if (token === '(') {
      const inner = either(negated, depth + 1);
      at += 1;
      return inner;
    }
    if (!negated) wanted.push(token);
    const words = wordsOf(token).filter(({ form }) => form === 'word');
    const phrase = prefixOf(token) ?? words.map(({ term }) => ({ term, prefix: false, weight: 1 }));
    return phrase.length > 0 ? { phrase: phrase.slice(0, MAX_PHRASE_WORDS) } : undefined;
  }

  const condition = isStrict ? either(false, 0) : undefined;
  const words = isStrict ? wanted : tokens.filter((token) => token !== 'OR');
  const prefixes = words.flatMap((token) => prefixOf(token) ?? []);
  const rest = words.filter((token) => !prefixOf(token)).join(' ');
  return { terms: distinct([...prefixes, ...termsOf(rest, prefixes.length === 0)]), condition };
}

/** "deploy*". The index holds stems, so it is cut back to what it shares with its own stem. */
function prefixOf(token: string): Term[] | undefined {
  const [, written] = /^([\p{L}\p{N}\p{M}]{2,60})\*$/u.exec(token) ?? [];
  const [word, another] = wordsOf(written ?? '').filter(({ form }) => form === 'word');
  if (!written || !word || another) return undefined;
  const keepsStem = fold(written).startsWith(word.term) || !/^[a-z]{3,}$/.test(word.term);
  return [{ term: keepsStem ? word.term : word.term.slice(0, -1), prefix: true, weight: 1 }];
}

function termsOf(text: string, orCommon = true): Term[] {
  const words = wordsOf(text);
  const telling = words.filter(({ common }) => !common);
  return (telling.length > 0 || !orCommon ? telling : words).map(({ term, form }) => ({
    term,
    prefix: false,
    weight: form === 'part' ? 0.4 : 1,
  }));
}

function distinct(terms: Term[]): Term[] {
  const byName = new Map<string, Term>();
  for (const term of terms.toSorted((a, b) => b.weight - a.weight)) {
    if (!byName.has(term.term)) byName.set(term.term, term);
  }
  return [...byName.values()].slice(0, MAX_TERMS);
}

function listOf(condition: Condition | undefined): Condition[] {
  return condition ? [condition] : [];
}

function joined(how: 'all' | 'any', conditions: Condition[]): Condition | undefined {
  if (conditions.length < 2) return conditions[0];
  return how === 'all' ? { all: conditions } : { any: conditions };
}

export function isMatch({ term, prefix }: Term, found: string): boolean {
  return prefix ? found.startsWith(term) : found === term;
}
