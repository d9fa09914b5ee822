import type { Config } from '@rookery/platform';
import { z } from 'zod';

function fromText(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  try {
    if (value.trim().startsWith('[')) return JSON.parse(value);
  } catch {
    // It is then read as words and commas.
  }
  return value.split(',').filter((item) => item.trim());
}

/** A list, or the same as JSON text or with commas, as a query string and some models give it. */
export function listOf<List extends z.ZodType>(list: List): z.ZodType<z.output<List>> {
  return z.preprocess(fromText, list);
}

const Tag = z
  .string()
  .trim()
  .min(1)
  .max(100)
  .overwrite((tag) =>
    tag
      .replace(/^#(?=.)/, '')
      .normalize('NFC')
      .toLowerCase(),
  );

export const Tags = listOf(
  z
    .array(Tag)
    .max(50)
    .overwrite((tags) => [...new Set(tags)]),
);

/**
 * As many items as one tool result holds. What overflows goes to a file in the workspace, which is
 * shared, and so no place for what may be private.
 */
export function fitting<Item>(items: Item[], config: Config, share = 0.9): Item[] {
  let room = config.ROOKERY_MAX_TOOL_OUTPUT_BYTES * share;
  return items.filter((item) => (room -= Buffer.byteLength(JSON.stringify(item)) + 1) > 0);
}
