/** A plugin may register other things in one process than in another. */
export function one<T>(found: T | undefined, what: string): T {
  if (found === undefined) throw new Error(`The plugin has no ${what} here.`);
  return found;
}

/** Drops what cannot cross to another process, such as a function. */
export function asJson(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value) ?? 'null');
}
