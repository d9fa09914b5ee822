import { matches } from '../tools/policy.ts';
import { isSecretName, likelySecrets } from '../tools/stored-secrets.ts';
import type { Given } from './config.ts';
import type { Manifest } from './files/manifest.ts';
import { isFields, type Fields } from './files/tree.ts';

type Described = Pick<Manifest, 'config_schema' | 'ui_hints'>;

const MAX_LISTED_DEPTH = 6;
const MAX_LISTED = 2000;

/** These schemas, with all that they refer to or combine. */
function expanded(schemas: unknown[], root: Fields): Fields[] {
  const all = new Set(schemas.filter(isFields));
  for (const { $ref, anyOf, oneOf, allOf, then, else: otherwise } of all) {
    const steps = typeof $ref === 'string' && $ref.startsWith('#') && $ref.split('/').slice(1);
    const target = steps && steps.reduce<unknown>((at, step) => (Object(at) as Fields)[step], root);
    for (const part of [target, anyOf, oneOf, allOf, then, otherwise].flat().filter(isFields))
      all.add(part);
  }
  return [...all];
}

/** Every schema that may describe a key. Taking too many can only hide more. */
function schemasOf(key: string, parents: Fields[], root: Fields): Fields[] {
  const found = parents.flatMap(({ properties, patternProperties, additionalProperties }) =>
    isFields(properties) && Object.hasOwn(properties, key)
      ? [properties[key]]
      : [
          additionalProperties,
          ...Object.values(isFields(patternProperties) ? patternProperties : {}),
        ],
  );
  return expanded(found, root);
}

function isSecret(
  path: string[],
  schemas: Fields[],
  { ui_hints }: Described,
  value?: unknown,
): boolean {
  const hints = Object.entries(ui_hints)
    .filter(([pattern]) => matches(pattern.replaceAll('[]', ''), path.join('.')))
    .map(([, { sensitive }]) => sensitive);
  if (
    hints.includes(true) ||
    schemas.some(({ writeOnly, format }) => writeOnly === true || format === 'password')
  )
    return true;
  // A name such as maxTokens only sounds like one.
  const types =
    value === undefined
      ? schemas.flatMap(({ type }) => type ?? [])
      : [Array.isArray(value) ? 'array' : typeof value];
  const holdsText =
    !schemas.some((one) => one.enum) &&
    (types.length === 0 || types.includes('string') || types.includes('array'));
  return !hints.includes(false) && holdsText && isSecretName(path.at(-1) ?? '');
}

/** The paths that a manifest names for secrets. */
export function secretFields(manifest: Described): string[] {
  const root = manifest.config_schema;
  const places = [{ path: [] as string[], schemas: expanded([root], root) }];
  const found: string[] = [];
  for (const { path, schemas } of places) {
    if (path.length >= MAX_LISTED_DEPTH || places.length > MAX_LISTED) continue;
    for (const key of new Set(
      schemas.flatMap(({ properties }) => Object.keys(isFields(properties) ? properties : {})),
    )) {
      const place = { path: [...path, key], schemas: schemasOf(key, schemas, root) };
      if (isSecret(place.path, place.schemas, manifest)) found.push(place.path.join('.'));
      else places.push(place);
    }
  }
  return found;
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
}

/** Takes the secrets out of a configuration. A list that holds one is secret as a whole. */
export function sortOut(
  manifest: Described,
  { config, env, secret_paths = [] }: Given,
): { shown: Fields; paths: string[]; values: string[] } {
  const root = manifest.config_schema;
  const [paths, values]: [string[], string[]] = [[], likelySecrets(env)];
  function visit(fields: Fields, parents: Fields[], path: string[]): Fields {
    const kept = Object.entries(fields).flatMap(([key, value]): [string, unknown][] => {
      const [here, schemas] = [[...path, key], schemasOf(key, parents, root)];
      const items = expanded(
        schemas.flatMap((one) => one.items),
        root,
      );
      const before = paths.length;
      if (Array.isArray(value))
        for (const item of value.flat(Infinity).filter(isFields)) visit(item, items, here);
      const holdsOne = paths.splice(before).length > 0;
      const isOne = isSecret(here, [...schemas, ...items], manifest, value);
      if (!isOne && !holdsOne && !secret_paths.includes(here.join('.')))
        return [[key, isFields(value) ? visit(value, schemas, here) : value]];
      paths.push(here.join('.'));
      if (isOne || !holdsOne) values.push(...textsIn(value));
      return [];
    });
    return Object.fromEntries(kept);
  }
  return { shown: visit(config, expanded([root], root), []), paths, values };
}
