import type { Plugin } from '@rookery/client';
import { unmasked } from '../ui/format.ts';

// A manifest is a stranger's JSON: any part of it may have any type, and a key may be "__proto__".

export type Fields = Record<string, unknown>;

type Described = Pick<
  Plugin,
  'config' | 'config_schema' | 'ui_hints' | 'secrets' | 'secret_fields'
>;

export interface Setting {
  /** Unlike the dotted path, it tells the key "a.b" from "b" within "a". */
  key: string;
  path: string[];
  kind: 'text' | 'number' | 'integer' | 'choice' | 'list' | 'json' | 'object';
  label: string;
  help: string;
  placeholder: string;
  group: string;
  required: boolean;
  secret: boolean;
  /** It is stored, and the schema does not name it. */
  stray: boolean;
  isSet: boolean;
  stored: unknown;
  byDefault: unknown;
  choices: unknown[];
  children: Setting[];
}

/** Past these, an object is edited as JSON. */
const MAX_DEPTH = 5;
const MAX_PROPERTIES = 200;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function own(fields: unknown, key: string): unknown {
  return isFields(fields) && Object.hasOwn(fields, key) ? fields[key] : undefined;
}

const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const namesIn = (schema: unknown): string[] => Object.keys(fieldsOf(own(schema, 'properties')));
const partOf = (schema: unknown, key: string): unknown => own(own(schema, 'properties'), key);

function firstText(limit: number, ...values: unknown[]): string {
  const found = values.find((value) => typeof value === 'string' && value.trim());
  return typeof found === 'string' ? unmasked(found.slice(0, limit)) : '';
}

/** An enum, or a union of constants as TypeBox writes one. A patch cannot store null. */
function choicesOf(schema: Fields): unknown[] {
  if (schema.type === 'boolean') return [true, false];
  const constants = listOf(schema.anyOf ?? schema.oneOf).map((one) => own(one, 'const'));
  const given = listOf(schema.enum ?? (constants.includes(undefined) ? [] : constants));
  const choices = [...new Set(given)].filter((one) => one !== null);
  return choices.some((one) => typeof one === 'object') ? [] : choices;
}

const isLine = (item: unknown): boolean =>
  typeof item === 'string' && item !== '' && item === item.trim() && !/[\r\n]/.test(item);

/** A stored value that its control could not show is edited as JSON. */
function kindOf(schema: Fields, stored: unknown, depth: number): Setting['kind'] {
  const { type = 'object' } = schema;
  const [choices, size] = [choicesOf(schema), namesIn(schema).length];
  const when = (fits: boolean, kind: Setting['kind']): Setting['kind'] =>
    stored === undefined || fits ? kind : 'json';

  if (choices.length > 0) return when(choices.includes(stored), 'choice');
  if (type === 'string') return when(typeof stored === 'string', 'text');
  if (type === 'number') return when(typeof stored === 'number', 'number');
  if (type === 'integer') return when(Number.isInteger(stored), 'integer');
  if (type === 'array' && own(schema.items, 'type') === 'string')
    return when(Array.isArray(stored) && stored.every(isLine), 'list');
  const isListed = size > 0 || (schema.additionalProperties === false && !schema.patternProperties);
  if (type === 'object' && isListed && size <= MAX_PROPERTIES && depth < MAX_DEPTH)
    return when(isFields(stored), 'object');
  return 'json';
}

function settingAt(plugin: Described, path: string[]): Setting {
  const dotted = path.join('.');
  const described = path.reduce(partOf, plugin.config_schema);
  const parent = path.slice(0, -1).reduce(partOf, plugin.config_schema);
  const stored = path.reduce(own, plugin.config);
  const [schema, hint] = [fieldsOf(described), fieldsOf(own(plugin.ui_hints, dotted))];
  const isSecretSet = plugin.secrets.includes(dotted);
  const secret = path.length > 0 && (isSecretSet || plugin.secret_fields.includes(dotted));
  const shape = kindOf(schema, stored, path.length);
  const isStructured = ['array', 'object', 'number', 'integer', 'boolean'].includes(
    schema.type as string,
  );
  const kind = !secret ? shape : isStructured ? 'json' : 'text';
  const names = kind === 'object' ? [...namesIn(schema), ...Object.keys(fieldsOf(stored))] : [];
  const name = described === undefined ? dotted : path.at(-1);
  return {
    ...{ key: JSON.stringify(path), path, kind, secret, stored },
    label:
      firstText(200, hint.label, schema.title, name) || (path.length ? '(no name)' : 'Settings'),
    help: firstText(2000, hint.description, hint.help, schema.description),
    placeholder: firstText(200, hint.placeholder),
    group: firstText(200, hint.group),
    required: listOf(own(parent, 'required')).includes(path.at(-1)),
    stray: described === undefined,
    isSet: isSecretSet || stored !== undefined,
    byDefault: secret ? undefined : schema.default,
    choices: choicesOf(schema),
    children: [...new Set(names)].map((key) => settingAt(plugin, [...path, key])),
  };
}

/** A key may hold dots itself, so the schema and the stored objects say where a dotted path divides. */
function divided(dotted: string, schema: unknown, stored: unknown): string[] {
  const names = namesIn(schema);
  const objects = Object.keys(fieldsOf(stored)).filter((key) => isFields(own(stored, key)));
  const head = [...objects, ...names].find((key) => dotted.startsWith(`${key}.`));
  if (head === undefined || names.includes(dotted)) return [dotted];
  return [head, ...divided(dotted.slice(head.length + 1), partOf(schema, head), own(stored, head))];
}

export function flattened(settings: Setting[]): Setting[] {
  return settings.flatMap((one) => (one.kind === 'object' ? flattened(one.children) : one));
}

/** The fields of a plugin's form. Secrets that lie within JSON, or outside the schema, come last. */
export function settingsOf(plugin: Described): Setting[] {
  const root = settingAt(plugin, []);
  const settings = root.kind === 'object' ? root.children : [root];
  const placed = new Set(flattened(settings).map(({ path }) => path.join('.')));
  const others = [...new Set([...plugin.secret_fields, ...plugin.secrets])]
    .filter((dotted) => !placed.has(dotted))
    .map((dotted) => settingAt(plugin, divided(dotted, plugin.config_schema, plugin.config)));
  return [...settings, ...others];
}
