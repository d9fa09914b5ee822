import type { SkippedFile } from '@rookery/client';
import type { Session } from '../session.ts';
import { toned, type Span } from '../terminal/output.ts';
import type { Format } from './records.ts';

export type SearchOptions = Format & { limit?: number; project?: string };

/** The results of a search, best first: a line that names each, and its excerpt. */
export function printFound<Item extends { excerpt: string }>(
  { out }: Session,
  { json }: Format,
  items: Item[],
  naming: (item: Item) => [name: string, remark: Span],
): void {
  if (json) return out.json(items);
  if (items.length === 0) return out.line('Nothing was found.');
  for (const [index, item] of items.entries()) {
    const [name, remark] = naming(item);
    if (index > 0) out.line();
    out.line(toned('bold', name), ...(remark ? ['  ', remark] : []));
    if (item.excerpt) out.quote(item.excerpt);
  }
}

/** A reason is either a whole message that starts with the path, or what follows "because". */
export function whySkipped({ path, reason }: SkippedFile): string {
  const isWhole = reason.startsWith(`${path}:`) || reason.startsWith(`${path}/`);
  return isWhole ? reason : `${path}: skipped, because ${reason.replace(/\.$/, '')}.`;
}

export function printSkipped({ out }: Session, { json }: Format, files: SkippedFile[]): void {
  if (json) return out.json(files);
  if (files.length === 0) out.line('Nothing was skipped.');
  for (const file of files) out.line(whySkipped(file));
}
