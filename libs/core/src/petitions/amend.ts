import { isDeepStrictEqual } from 'node:util';
import { clip, messageOf, RookeryError, type SoulDefinition } from '@rookery/contracts';
import type { Config } from '@rookery/platform';
import { isMap, isScalar, stringify } from 'yaml';
import type { Parsed } from '../definitions/definition-file.ts';
import { parseSoul } from '../definitions/index.ts';
import { spelling } from '../definitions/mapping.ts';
import { parseSyntax } from '../definitions/yaml-syntax.ts';
import { textOfField, valueOfText, type Field } from './fields.ts';

export interface Amendment {
  field: Field;
  before: string;
  after: string;
}

type Soul = Pick<Parsed<SoulDefinition>, 'yaml' | 'definition'>;

/**
 * Replaces the one place where `before` stands in a field: in its value, or else in its lines of
 * the YAML. No other field changes, and the file keeps its comments and layout where it can.
 */
export function amend(soul: Soul, given: Amendment, config: Config): Parsed<SoulDefinition> {
  const { field } = given;
  const { yaml, definition } = soul;
  const [start, end] = linesOf(yaml, field);
  const withLines = (lines: string): string => yaml.slice(0, start) + lines + yaml.slice(end);
  const read = (text: string): Parsed<SoulDefinition> =>
    parseSoul(text, { file: 'the soul', config });
  const [before, after] = [given.before, given.after].map((text) =>
    text.replace(/\r\n?/g, '\n').trim(),
  );
  const change = { field, before: before ?? '', after: after ?? '' };

  const text = replaceOnce(textOfField(definition, field), change);
  const lines = text === undefined ? replaceOnce(yaml.slice(start, end), change) : undefined;
  if (text === undefined && lines === undefined) {
    throw new RookeryError(
      'before_text_not_found',
      `before: this text is not in ${field}. Quote it exactly.`,
      {
        cause: 'missing',
      },
    );
  }

  let amended: Parsed<SoulDefinition>;
  try {
    const value = text === undefined ? undefined : { [field]: valueOfText(text, field) };
    amended = read(value ? written({ ...definition, ...value }) : withLines(lines ?? ''));
    const own = value && written(value);
    const neater = own && [
      withLines(yaml.slice(start, end).replace(change.before, () => change.after)),
      withLines(start < end ? own.trimEnd() : yaml.endsWith('\n') ? own : `\n${own}`),
    ];
    // The smallest edit of the file that means the same. Anchors, for one, leave none.
    const means = (other?: Parsed<SoulDefinition>): boolean =>
      isDeepStrictEqual(other?.definition, amended.definition);
    amended = (neater || []).map((text) => attempt(() => read(text))).find(means) ?? amended;
  } catch (error) {
    const problem = clip(messageOf(error).replace(/^the soul:\d*:? /gm, ''), 1000);
    throw new RookeryError('unprocessable', `after: the result is no valid soul. ${problem}`);
  }
  const changed = changedFields(definition, amended.definition);
  if (
    changed.some((other) => other !== field && !(other === 'autostart' && field === 'persistent'))
  ) {
    throw new RookeryError(
      'unprocessable',
      `after: it changes ${changed.join(', ')}. A petition changes only ${field}.`,
    );
  }
  if (changed.length === 0) throw new RookeryError('unprocessable', 'after: it changes nothing.');
  return amended;
}

export function changedFields(a: SoulDefinition, b: SoulDefinition): (keyof SoulDefinition)[] {
  return (Object.keys(b) as (keyof SoulDefinition)[]).filter(
    (key) => !isDeepStrictEqual(a[key], b[key]),
  );
}

/** Undefined if it is not there. */
function replaceOnce(text: string, { field, before, after }: Amendment): string | undefined {
  const at = text.indexOf(before);
  if (at < 0) return undefined;
  if (!text.includes(before, at + 1))
    return text.slice(0, at) + after + text.slice(at + before.length);
  throw new RookeryError(
    'before_text_ambiguous',
    `before: this text stands more than once in ${field}. Quote more of what is around it.`,
    { cause: 'ambiguous' },
  );
}

/** From the field's key to the end of its value. A field that is not written comes last. */
function linesOf(yaml: string, field: Field): [start: number, end: number] {
  const { root } = parseSyntax(yaml, Infinity);
  const pair = (isMap(root) ? root.items : []).find(
    ({ key }) => isScalar(key) && spelling(key.source) === spelling(field),
  );
  if (!pair) return [yaml.length, yaml.length];
  const end = (pair.value ?? pair.key).range[1];
  return [pair.key.range[0], yaml.slice(0, end).trimEnd().length];
}

function written(fields: object): string {
  return stringify(fields, { lineWidth: 0, blockQuote: 'literal', aliasDuplicateObjects: false });
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
