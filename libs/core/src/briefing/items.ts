import { BlockLabel, oneLine, type TranscriptMessage } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { textOfValue } from '../search/split.ts';
import type { ClaimedTurn } from '../turns/claim.ts';

/** One thing that the agent knows, as a briefing shows it. */
export interface Item {
  /** The start of its text, which is the same for all its versions. */
  head: string;
  text: string;
  source_id?: string;
}

const BYTES_A_TOKEN = 4;

/** No text of an agent or a note can close its own element, or the briefing, and speak as Rookery. */
export function item(
  name: string,
  identity: Record<string, string>,
  more: Record<string, string | false>,
  body: string,
): Item {
  const written = (all: Record<string, string | false>): string =>
    Object.entries(all)
      .map(([key, value]) => (value ? ` ${key}=${JSON.stringify(inert(oneLine(value, 500)))}` : ''))
      .join('');
  const head = `<${name}${written(identity)} `;
  return { head, text: `${head}${written(more).slice(1)}>\n${inert(body)}\n</${name}>` };
}

export function inert(text: string): string {
  return text.replace(/<(?=\/?(briefing|summary|block|memory|note|entity|skill)\b)/gi, '&lt;');
}

export function memoryItem(memory: Rows.Memory, body = textOfValue(memory.value)): Item {
  const { key, namespace, scope, author, confidence, layer, conflict_with, created_at } = memory;
  const identity = { key, namespace: namespace === 'default' ? '' : namespace, scope };
  const more = {
    ...{ by: author, on: created_at.toISOString().slice(0, 10) },
    confidence: confidence !== 'stated' && confidence,
    layer: layer !== 'behavior' && layer,
    disputed: conflict_with !== null && 'another value is in force too',
  };
  return {
    ...item(
      'memory',
      conflict_with ? { ...identity, value: `v${memory.version}` } : identity,
      more,
      body,
    ),
    source_id: memory.id,
  };
}

export function blockItems(blocks: ClaimedTurn['blocks']): Item[] {
  return BlockLabel.options.flatMap((label) =>
    blocks
      .filter((block) => block.label === label)
      .map(({ value, is_private }) =>
        item(
          'block',
          { label, for: is_private ? 'this person' : 'everyone' },
          { size: String(value.length) },
          value || '(empty)',
        ),
      ),
  );
}

/** Takes each item that still fits, in order. */
export function withinBytes(items: Item[], bytes: number): { shown: Item[]; left: Item[] } {
  const [shown, left]: [Item[], Item[]] = [[], []];
  let room = bytes;
  for (const one of items) {
    const size = Buffer.byteLength(one.text);
    (size <= room ? shown : left).push(one);
    if (size <= room) room -= size;
  }
  return { shown, left };
}

/** A setting in tokens, but no more than a share of the soul's `context_budget`. */
export function bytesFor(tokens: number, share: number, { soul }: ClaimedTurn): number {
  return BYTES_A_TOKEN * Math.min(tokens, soul.context_budget * share);
}

/** Leaves out what the model can already see, as the last that it was shown of that thing. */
export function news(items: Item[], context: TranscriptMessage[]): string[] {
  return items
    .filter(({ head, text }) => {
      const last = context.findLast(
        (message) => message.role === 'user' && message.text.includes(head),
      );
      return last?.role !== 'user' || !last.text.includes(text);
    })
    .map(({ text }) => text);
}
