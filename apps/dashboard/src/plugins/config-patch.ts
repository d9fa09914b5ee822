import { flattened, isFields, own, type Fields, type Setting } from './config-schema.ts';

/** What was typed, by the key of its setting. Null removes the setting. */
export type Edits = ReadonlyMap<string, string | null>;

export function linesOf(text: string): string[] {
  return text.split('\n').flatMap((line) => line.trim() || []);
}

/** A stored value, as its control holds it. */
export function textIn({ kind, stored }: Setting): string {
  if (stored === undefined) return '';
  if (kind === 'list') return (stored as string[]).join('\n');
  return kind === 'text' ? (stored as string) : JSON.stringify(stored, null, 2);
}

function valueOf({ kind, label }: Setting, text: string): unknown {
  if (kind === 'text') return text || undefined;
  if (!text.trim()) return undefined;
  if (kind === 'list') return linesOf(text);
  if (kind === 'number' || kind === 'integer') return Number(text);
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the text, which may be a secret.
    throw new Error(`${label} is not valid JSON. Nothing was changed.`);
  }
}

/** The merge patch from one value to another, or undefined if they are the same. */
function difference(before: unknown, after: unknown): unknown {
  if (!isFields(before) || !isFields(after))
    return JSON.stringify(before) === JSON.stringify(after) ? undefined : (after ?? null);
  const changes = Object.keys({ ...before, ...after })
    .map((key) => [key, difference(own(before, key), own(after, key))] as const)
    .filter(([, change]) => change !== undefined);
  return changes.length > 0 ? Object.fromEntries(changes) : undefined;
}

function changeOf(setting: Setting, edit: string | null): unknown {
  if (edit === null) return null;
  const value = valueOf(setting, edit);
  if (setting.secret) return value;
  if (setting.path.length > 0) return difference(setting.stored, value);
  if (value !== undefined && !isFields(value))
    throw new Error(`${setting.label} must be a JSON object. Nothing was changed.`);
  return difference(setting.stored, value ?? {});
}

function withChange(
  patch: unknown,
  [key, ...rest]: string[],
  change: unknown,
  label: string,
): unknown {
  if (key === undefined) return change;
  if (patch === undefined || isFields(patch))
    return { ...patch, [key]: withChange(own(patch, key), rest, change, label) };
  if (change === null) return patch;
  throw new Error(`${label} lies within a setting that you are removing. Nothing was changed.`);
}

/** Only what was edited, so that a change that someone else has made to the rest stays. */
export function patchOf(settings: Setting[], edits: Edits): Fields {
  let patch: unknown = {};
  for (const setting of flattened(settings)) {
    const edit = edits.get(setting.key);
    const change = edit === undefined ? undefined : changeOf(setting, edit);
    if (change !== undefined) patch = withChange(patch, setting.path, change, setting.label);
  }
  return patch as Fields;
}
