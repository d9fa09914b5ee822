import { clip } from '@rookery/contracts';
import type { Cipher } from '@rookery/platform';
import type { ValidateFunction } from 'ajv';
import { compileSchema } from '../tools/json-schema.ts';
import { isSecretName, likelySecrets, type Variables } from '../tools/stored-secrets.ts';
import type { Manifest } from './files/manifest.ts';
import { isFields, type Fields } from './files/tree.ts';

type Described = Pick<Manifest, 'config_schema' | 'ui_hints'>;

/** What the owner has given a plugin. It is stored encrypted. */
export interface Given {
  config: Fields;
  env: Variables;
}

export function givenContext({ id }: { id: string }): string {
  return `plugin:${id}`;
}

/** Undefined if it was stored under another key. */
export function openGiven(
  cipher: Cipher,
  entry?: { id: string; secrets: string | null } | null,
): Given | undefined {
  if (!entry?.secrets) return { config: {}, env: {} };
  const opened = cipher.open(entry.secrets, givenContext(entry));
  return opened === undefined ? undefined : (JSON.parse(opened) as Given);
}

export function validatorOf(schema: Fields): Promise<ValidateFunction> {
  return compileSchema(schema, { allErrors: true });
}

export interface Checked {
  /** With its defaults. */
  config: Fields;
  /** Neither repeats a value, which may be a secret. */
  wrong: string[];
  missing: string[];
}

export async function checkConfig(schema: Fields, given: Fields): Promise<Checked> {
  const checked: Checked = { config: structuredClone(given), wrong: [], missing: [] };
  const validate = await validatorOf(schema);
  for (const { instancePath, keyword, params, message } of validate(checked.config)
    ? []
    : (validate.errors ?? [])) {
    const { missingProperty, additionalProperty, allowedValues } = params as Fields;
    const at = (last?: unknown): string =>
      [...instancePath.split('/'), last]
        .filter((part) => typeof part === 'string' && part)
        .join('.') || 'the configuration';
    if (keyword === 'required') checked.missing.push(`${at(missingProperty)} is required`);
    else if (additionalProperty)
      checked.wrong.push(`${at(additionalProperty)} is not a setting of this plugin`);
    else
      checked.wrong.push(
        `${at()} ${message}${allowedValues ? ` ${clip(JSON.stringify(allowedValues), 300)}` : ''}`,
      );
  }
  return checked;
}

/** A JSON merge patch: objects merge, null removes, and all else replaces. */
export function patched(old: Fields, patch: Fields): Fields {
  const fields = new Map(Object.entries(old));
  for (const [key, value] of Object.entries(patch)) {
    const before = fields.get(key);
    const next = isFields(value) ? patched(isFields(before) ? before : {}, value) : value;
    const isEmptied =
      isFields(next) && Object.keys(next).length === 0 && Object.keys(value as Fields).length > 0;
    if (next === null || isEmptied) fields.delete(key);
    else fields.set(key, next);
  }
  return Object.fromEntries(fields);
}

function isSecret(path: string[], schema: Fields, { ui_hints }: Described): boolean {
  const hint = ui_hints[path.join('.')]?.sensitive;
  if (typeof hint === 'boolean') return hint;
  // A name such as maxTokens only sounds like one.
  const holdsText =
    !['number', 'integer', 'boolean', 'object'].includes(schema.type as string) && !schema.enum;
  return (
    schema.writeOnly === true ||
    schema.format === 'password' ||
    (holdsText && isSecretName(path.at(-1) ?? ''))
  );
}

const propertiesOf = ({ properties }: Fields): Fields => (isFields(properties) ? properties : {});

export function secretFields(
  manifest: Described,
  schema = manifest.config_schema,
  path: string[] = [],
): string[] {
  return Object.entries(propertiesOf(schema)).flatMap(([key, part]) => {
    const [here, own] = [[...path, key], isFields(part) ? part : {}];
    return isSecret(here, own, manifest) ? here.join('.') : secretFields(manifest, own, here);
  });
}

/** Takes the secrets out of a configuration. A list that holds one is secret as a whole. */
export function sortOut(
  manifest: Described,
  { config, env }: Given,
): { shown: Fields; paths: string[]; values: string[] } {
  const [paths, values]: [string[], string[]] = [[], likelySecrets(env)];
  function texts(value: unknown): string[] {
    if (typeof value === 'string') return [value];
    return typeof value === 'object' && value ? Object.values(value).flatMap(texts) : [];
  }
  function visit(fields: Fields, schema: Fields, path: string[]): Fields {
    const kept = Object.entries(fields).flatMap(([key, value]): [string, unknown][] => {
      const [here, part] = [[...path, key], propertiesOf(schema)[key]];
      const own = isFields(part) ? part : { type: isFields(value) ? 'object' : typeof value };
      if (isSecret(here, own, manifest)) {
        paths.push(here.join('.'));
        values.push(...texts(value));
        return [];
      }
      if (!Array.isArray(value)) return [[key, isFields(value) ? visit(value, own, here) : value]];
      const before = paths.length;
      for (const item of value.filter(isFields))
        visit(item, isFields(own.items) ? own.items : {}, here);
      if (paths.splice(before).length === 0) return [[key, value]];
      paths.push(here.join('.'));
      return [];
    });
    return Object.fromEntries(kept);
  }
  return { shown: visit(config, manifest.config_schema, []), paths, values };
}
