import { RookeryError, SoulDefinition } from '@rookery/contracts';
import { parse, stringify } from 'yaml';
import { spelling } from '../definitions/mapping.ts';

export type Field = Exclude<keyof SoulDefinition, 'name'>;

const FIELDS = SoulDefinition.keyof().options.filter((key) => key !== 'name');
const PROSE: Field[] = ['intent', 'purpose', 'personality', 'constraints'];
const LISTS: Field[] = [
  ...(['goals', 'capabilities', 'fallback_models', 'can_spawn'] as const),
  ...(['vault_paths', 'soul_keys', 'skills'] as const),
];

/** The text of a field that is unset or empty, since `before` and `after` cannot be. */
const NONE = '(none)';

/** Also as the prompt heads it: "# Your purpose". */
export function fieldAt(location: string): Field {
  const spelt = spelling(location.replace(/^[#\s]*(your\s+)?|:\s*$/gi, ''));
  const field = FIELDS.find((key) => spelling(key) === spelt);
  if (field) return field;
  const problem = spelt === 'name' ? 'a soul keeps its name' : 'it is no field of a soul';
  throw new RookeryError('invalid_input', `location: ${problem}. Use one of ${FIELDS.join(', ')}.`);
}

/** What a petition quotes from: prose as it is, a list an item a line, and the rest as YAML. */
export function textOfField(soul: SoulDefinition, field: Field): string {
  const value = soul[field];
  if (value === null || (typeof value === 'object' && Object.keys(value).length === 0)) return NONE;
  if (typeof value === 'string') return value;
  return LISTS.includes(field)
    ? (value as string[]).join('\n')
    : stringify(value, { lineWidth: 0 }).trim();
}

/** The other way. A list may also have dashes, and one of names also commas or brackets. */
export function valueOfText(text: string, field: Field): unknown {
  if (text.trim() === NONE) return null;
  if (PROSE.includes(field)) return text;
  if (!LISTS.includes(field)) return parse(text, { logLevel: 'error', maxAliasCount: 0 });
  const isNames = field !== 'goals' && field !== 'vault_paths';
  return text
    .split(isNames ? /[\n,[\]]/ : '\n')
    .map((item) => item.replace(/^\s*- /, '').trim())
    .map((item) => (isNames ? item.replace(/^(["'])(.*)\1$/, '$2') : item))
    .filter((item) => item && item !== NONE);
}
