import { clip, messageOf } from '@rookery/contracts';
import type { Cipher } from '@rookery/platform';
import { compileSchema, passes } from '../tools/json-schema.ts';
import type { Variables } from '../tools/stored-secrets.ts';
import { isFields, type Fields } from './files/tree.ts';

/** What the owner has given a plugin. It is stored encrypted. */
export interface Given {
  config: Fields;
  env: Variables;
  /** The settings that were secret when they were set. They stay so, whatever an update says. */
  secret_paths?: string[];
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

export interface Checked {
  /** With its defaults. */
  config: Fields;
  /** Neither repeats a value, which may be a secret. */
  wrong: string[];
  missing: string[];
  unusable?: string;
}

/** Never rejects: a schema that cannot be applied is one plugin's problem. */
export async function checkConfig(schema: Fields, given: Fields): Promise<Checked> {
  const checked: Checked = { config: structuredClone(given), wrong: [], missing: [] };
  let errors;
  try {
    const validate = await compileSchema(schema, { allErrors: true, unicodeRegExp: false });
    errors = passes(validate, checked.config) ? [] : validate.errors;
  } catch (error) {
    return {
      ...checked,
      unusable: `configSchema cannot be applied: ${clip(messageOf(error), 300)}.`,
    };
  }
  for (const { instancePath, keyword, params, message } of errors ?? []) {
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
