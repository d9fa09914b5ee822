import { hash } from 'node:crypto';
import type { Condition, Term } from './query.ts';
import { wordsOf } from './words.ts';

// Each lexeme begins with a tag for its space: one kind of passage in one project. That of an
// agent's own passage also ends with a tag for the agent. A search therefore reads only index
// entries that it may use, however much else the database holds. Tags may collide, which costs
// time and nothing else: the columns decide who finds what.

export type Kind = 'memory' | 'entity' | 'note' | 'skill' | 'task';

/** `holder` is the id of a project or a tenant, or "builtin". */
export function spaceOf(kind: Kind, holder: string): string {
  return `${kind} ${holder}`;
}

/** A part of the index: a space's shared passages, one agent's, or those of all its agents. */
export interface Shelf {
  space: string;
  agent?: string;
}
export const EVERY_AGENT = '*';

/** A heading's terms are indexed once more with this mark. They are rare where the term is not. */
const IN_HEADING = '^';

const MAX_POSITION = 16_383;

function tag(text: string): string {
  return hash('sha1', text, 'base64url').slice(0, 4);
}

/** As Postgres reads a tsvector. No term holds a quote or a backslash. */
export function vectorOf(
  { space, agent }: Shelf,
  heading: string,
  text: string,
): { terms: string; words: number } {
  const [start, end] = [tag(space), agent ? ` ${tag(agent)}` : ''];
  const above = wordsOf(heading);
  // The gap keeps a phrase from running from the heading into the text.
  const offset = (above.at(-1)?.position ?? 0) + 1;
  const body = wordsOf(text);
  const lexemes = [
    ...above.map(({ term, position }) => `'${start}${term}${end}':${position || 1}A`),
    ...above.flatMap(({ term, common }) => (common ? [] : `'${start}${IN_HEADING}${term}${end}'`)),
    ...body.map(
      ({ term, position }) =>
        `'${start}${term}${end}':${Math.min(offset + position, MAX_POSITION)}`,
    ),
  ];
  return { terms: lexemes.join(' '), words: body.at(-1)?.position ?? 0 };
}

/** Writes queries, as Postgres reads a tsquery, that hold for a passage on any of the shelves. */
export class Queries {
  private readonly shelves: { start: string; end: string }[];

  constructor(shelves: Shelf[]) {
    this.shelves = shelves.map(({ space, agent }) => ({
      start: tag(space),
      end: !agent ? "'" : agent === EVERY_AGENT ? " ':*" : ` ${tag(agent)}'`,
    }));
  }

  term({ term, prefix }: Term, mark = ''): string {
    const lexemes = this.shelves.map(
      ({ start, end }) => `'${start}${mark}${term}${prefix ? "':*" : end}`,
    );
    return `(${lexemes.join(' | ')})`;
  }

  inHeading(term: Term): string {
    return this.term(term, IN_HEADING);
  }

  condition(condition: Condition): string {
    if ('not' in condition) return `!(${this.condition(condition.not)})`;
    if ('phrase' in condition)
      return `(${condition.phrase.map((t) => this.term(t)).join(' <-> ')})`;
    const [parts, operator] = 'all' in condition ? [condition.all, ' & '] : [condition.any, ' | '];
    return `(${parts.map((part) => this.condition(part)).join(operator)})`;
  }
}
