/** Postgres holds neither U+0000 nor half a surrogate pair, in text or in jsonb. */
export function isStorable(text: string): boolean {
  return !text.includes('\0') && text.isWellFormed();
}

/** For text whose author cannot be asked to mend it, such as a model's or a command's. */
export function toStorable(text: string): string {
  return text.replaceAll('\0', '\uFFFD').toWellFormed();
}

/** Shortens text to `max` UTF-16 units without splitting a character. */
export function clip(text: string, max: number): string {
  if (text.length <= max) return text;
  return `${text.slice(0, max - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

export function oneLine(text: string, max: number): string {
  return clip(text.replace(/\s+/g, ' ').trim(), max);
}

/** A gate in one string: its command, or who reviews and by what. */
export function gateText(
  gate: { type: 'command'; command: string } | { type: 'agent'; agent: string; criteria?: string },
): string {
  if (gate.type === 'command') return gate.command;
  return `review by ${gate.agent}${gate.criteria ? `: ${gate.criteria}` : ''}`;
}

/** A JSON value with all its texts and keys made storable. */
export function storable<T>(value: T): T {
  if (typeof value === 'string') return toStorable(value) as T;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(storable) as T;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [toStorable(key), storable(item)]),
  ) as T;
}
