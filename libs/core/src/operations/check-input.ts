import { isStorable, RookeryError } from '@rookery/contracts';

/** Refuses, for every operation, what Postgres could not store or a parser could not walk. */
export function checkInput(value: unknown, maxNesting: number, path: string[] = []): void {
  if (typeof value === 'string') {
    if (isStorable(value)) return;
    throw refusal(path, 'holds U+0000 or half a surrogate pair, which cannot be stored');
  }
  if (typeof value === 'number' && !Number.isFinite(value)) throw refusal(path, 'is too large');
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return;
  if (path.length >= maxNesting) {
    throw refusal(path.slice(0, 1), `is nested deeper than ${maxNesting} (ROOKERY_MAX_NESTING)`);
  }
  for (const [key, item] of Object.entries(value)) {
    if (key === '__proto__') throw refusal(path, 'has a key "__proto__", which is not allowed');
    checkInput(key, maxNesting, path);
    path.push(key);
    checkInput(item, maxNesting, path);
    path.pop();
  }
}

function refusal(path: string[], problem: string): RookeryError {
  const field = path.join('.');
  return new RookeryError('invalid_input', `${field || 'The input'} ${problem}.`, {
    issues: [{ field, message: problem }],
  });
}

/** For an argument that only some of a tool's actions need. */
export function required<Value>(value: Value | null | undefined, field: string): Value {
  if (value !== undefined && value !== null) return value;
  throw new RookeryError('invalid_input', `${field}: is required for this action.`);
}
