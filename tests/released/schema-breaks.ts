import { isDeepStrictEqual } from 'node:util';
import type { Json } from '../kit/scripted-model/index.ts';

/** What a caller sends may only widen. What it reads may gain fields, choices and kinds of object. */
export type Direction = 'sent' | 'read';

const FLOORS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const CEILINGS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
const RULES = ['pattern', 'format', 'multipleOf', 'uniqueItems', 'propertyNames', 'not', 'allOf'];

/** Returns a function that lists how a new JSON Schema breaks callers of an old one. */
export function schemaComparer(oldRoot: Json, newRoot: Json, direction: Direction) {
  const entered = new Set<string>();

  function compare(old: Json, now: Json, at: string): string[] {
    const pair = old?.$ref && now?.$ref && `${old.$ref} ${now.$ref}`;
    if (entered.has(pair)) return [];
    if (pair) entered.add(pair);
    const [before, after] = [variantsOf(old, oldRoot), variantsOf(now, newRoot)];
    const breaks = before.flatMap((variant) => nearest(variant, after, at));
    entered.delete(pair);

    if (direction === 'sent') {
      const isKept = old?.default === undefined || isDeepStrictEqual(old.default, now?.default);
      return isKept ? breaks : [...breaks, `${at} has another default`];
    }
    const surprises = after.filter(({ type }) => !before.some((one) => holds(one.type, type)));
    return [...breaks, ...surprises.map(({ type }) => `${at} can now be ${type ?? 'anything'}`)];
  }

  function nearest(old: Json, variants: Json[], at: string): string[] {
    const [fewest] = variants
      .filter((now) => isSameKind(old, now))
      .map((now) => differences(old, now, at))
      .sort((a, b) => a.length - b.length);
    if (fewest) return fewest;
    if (direction === 'read' && old.type === 'null') return [];
    return [`${at} lost ${'const' in old ? JSON.stringify(old.const) : (old.type ?? 'any value')}`];
  }

  function isSameKind(old: Json, now: Json): boolean {
    const [wide, narrow] = direction === 'sent' ? [now, old] : [old, now];
    if (!holds(wide.type, narrow.type)) return false;
    return !('const' in now) || old.const === now.const || (wide === old && !('const' in old));
  }

  function differences(old: Json, now: Json, at: string): string[] {
    const [were, are]: string[][] = [old.required ?? [], now.required ?? []];
    const fields = Object.entries(old.properties ?? {}).flatMap(([name, schema]) =>
      now.properties?.[name]
        ? compare(schema, now.properties[name], `${at}.${name}`)
        : [`${at}.${name} is gone`],
    );
    const members = ['items', 'additionalProperties']
      .filter((key) => typeof old[key] === 'object' || typeof now[key] === 'object')
      .filter((key) => old[key] !== false)
      .flatMap((key) => compare(old[key], now[key], `${at}[]`));
    if (direction === 'read') {
      const optional = were!.filter((name) => now.properties?.[name] && !are!.includes(name));
      return [...fields, ...members, ...optional.map((name) => `${at}.${name} can now be missing`)];
    }
    const stricter = [
      ...FLOORS.filter((key) => now[key] > (old[key] ?? -Infinity)),
      ...CEILINGS.filter((key) => now[key] < (old[key] ?? Infinity)),
      ...RULES.filter((key) => key in now && !isDeepStrictEqual(old[key], now[key])),
      ...['additionalProperties'].filter((key) => now[key] === false && old[key] !== false),
    ];
    return [
      ...fields,
      ...members,
      ...are!
        .filter((name) => !were!.includes(name))
        .map((name) => `${at}.${name} is now required`),
      ...stricter.map((key) => `${at} has a stricter ${key}`),
    ];
  }

  return compare;
}

/** Whether each value of the narrow type is one of the wide type. No type is any type. */
function holds(wide?: string, narrow?: string): boolean {
  return wide === undefined || wide === narrow || (wide === 'number' && narrow === 'integer');
}

/** The schema as alternatives, each with at most one type and one value. */
function variantsOf(schema: Json, root: Json): Json[] {
  if (schema === false) return [];
  const { $ref, anyOf, oneOf, enum: values, ...rest } = schema ?? {};
  const each = (parts: Json[]) => parts.flatMap((part) => variantsOf({ ...rest, ...part }, root));
  if ($ref)
    return each([
      $ref
        .split('/')
        .slice(1)
        .reduce((at: Json, key: string) => at[key], root),
    ]);
  if (anyOf ?? oneOf) return each(anyOf ?? oneOf);
  if (Array.isArray(rest.type))
    return each(rest.type.map((type: string) => ({ type, enum: values })));
  return values ? values.map((value: unknown) => ({ ...rest, const: value })) : [rest];
}
