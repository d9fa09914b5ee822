// What a plugin gets for `openclaw/plugin-sdk` and each of its subpaths.

export * from './index.ts';

type Params = Record<string, unknown>;
type Reading = { required?: boolean; label?: string };

function read<T>(value: T | undefined, key: string, { required, label }: Reading): T | undefined {
  if (value === undefined && required) throw new Error(`${label ?? key} is required`);
  return value;
}

export function readStringParam(
  params: Params,
  key: string,
  how: Reading = {},
): string | undefined {
  const value = params[key];
  return read((typeof value === 'string' && value.trim()) || undefined, key, how);
}

export function readNumberParam(
  params: Params,
  key: string,
  how: Reading = {},
): number | undefined {
  const value = params[key];
  const number = typeof value === 'string' ? Number.parseFloat(value) : value;
  return read(Number.isFinite(number) ? (number as number) : undefined, key, how);
}

export function stringEnum(values: readonly string[], options: object = {}): object {
  return { type: 'string', enum: [...values], ...options };
}

export function formatErrorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
