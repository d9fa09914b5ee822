import type { RunnerToolInput, ToolResult } from '@rookery/contracts';
import { fitText, jsonBytes } from '../json-size.ts';
import { toolResult, type ToolContext } from '../tools/tool.ts';
import { fitBody } from './body-text.ts';
import { WebClient } from './client.ts';
import { failedResult, failureOf, throwIfStopped, type Failure } from './failure.ts';
import { loadPage, type Page } from './page.ts';
import { providedPage } from './provided-page.ts';

type Outcome = { index: number; address: string } & ({ page: Page } | { error: Failure });

export async function webFetch(
  { urls, format }: RunnerToolInput<'web_fetch'>,
  context: ToolContext,
): Promise<ToolResult> {
  await using client = new WebClient(context);
  try {
    await client.open(urls.length);
    // All must have ended before the client is closed, even if one fails unexpectedly.
    const loads = await Promise.allSettled(
      urls.map(
        async (address) =>
          (await providedPage({ context, client }, address, format)) ??
          loadPage({ context, client }, address, format),
      ),
    );
    throwIfStopped(context.signal);
    const outcomes = loads.map((load, index): Outcome => ({
      index,
      address: urls[index] ?? '',
      ...(load.status === 'fulfilled' ? { page: load.value } : { error: failureOf(load.reason) }),
    }));
    const pages = await shareRoom(context, outcomes);
    return { ...toolResult({ pages }), is_error: outcomes.every((one) => 'error' in one) };
  } catch (error) {
    return failedResult(failureOf(error));
  }
}

/** The shortest go first, so that the long ones get the room that those leave. */
async function shareRoom(context: ToolContext, outcomes: Outcome[]): Promise<object[]> {
  const sizeOf = (outcome: Outcome): number => ('page' in outcome ? outcome.page.body.size : 0);
  const entries: object[] = [];
  let room = context.maxBytes - jsonBytes({ pages: [] });
  let left = outcomes.length;
  for (const outcome of outcomes.toSorted((a, b) => sizeOf(a) - sizeOf(b))) {
    const entry = await entryOf(context, outcome, Math.floor(room / left--) - 1);
    room -= jsonBytes(entry) + 1;
    entries[outcome.index] = entry;
  }
  return entries;
}

async function entryOf(context: ToolContext, outcome: Outcome, bytes: number): Promise<object> {
  const short = (text: string): string =>
    fitText(context.scrubber.text(text), Math.max(bytes / 6, 60), 'start');
  const url = short(outcome.address);
  if ('error' in outcome) return { url, error: outcome.error };

  const { page } = outcome;
  const moved = page.url !== new URL(outcome.address).href.replace(/#.*/, '');
  const about = {
    url,
    final_url: moved ? short(page.url) : undefined,
    title: page.title && short(page.title),
  };
  const room = bytes - jsonBytes({ ...about, note: page.note });
  const { note, ...text } = await fitBody(context, page, room, outcome.index + 1);
  return { ...about, ...text, note: [page.note, note].filter(Boolean).join(' ') || undefined };
}
