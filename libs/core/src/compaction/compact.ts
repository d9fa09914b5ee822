import { textOf, type TranscriptMessage } from '@rookery/contracts';
import { ModelError } from '@rookery/llm';
import { standingKnowledge } from '../briefing/knowledge.ts';
import { reader } from '../operations/transaction.ts';
import { summarized } from '../plugins/turn/context.ts';
import { forHooks } from '../plugins/turn/messages.ts';
import { callModel, type Caller } from '../providers/call-model.ts';
import type { Journal } from '../turns/journal.ts';
import { cutPoint } from './cut.ts';
import { bytesPerToken, totalBytes } from './size.ts';
import { asText, shorten, SUMMARY_PROMPT, summaryMessage } from './summary.ts';

/** Shares of a soul's `context_budget`. */
export const COMPACT_AT = 0.4;
const KEEP = 0.25;
const SUMMARY = 0.08;
/** Giving up less than this is not worth a model call. */
const LEAST_GAIN = 0.05;
/** Past this a thread is compacted even if no model will write the summary. */
const URGENT = 0.7;

/** The prefix takes this share before the others shrink. */
const SPARE = 0.1;

const MAX_SUMMARY_TOKENS = 4000;

/**
 * Replaces the start of the context by a summary if it has grown too long, or, with `refused`,
 * because a provider said so. It is one write, and the journal keeps every message. Returns whether
 * the context got shorter.
 */
export async function compact(
  caller: Caller,
  journal: Journal,
  prefixBytes: number,
  refused = false,
): Promise<boolean> {
  const whole = caller.turn.soul.context_budget * bytesPerToken(journal.measured);
  // In a small budget, the system prompt and the tools take what the shares leave over, and more.
  const budget = Math.min(whole, Math.max(whole / 4, (whole - prefixBytes) / (1 - SPARE)));
  const size = totalBytes(journal.context);
  if (!refused && size < budget * COMPACT_AT) return false;

  // A provider's refusal shows that its real limit is below this size, whatever the soul says.
  const room = refused ? Math.min(budget, size) : budget;
  const { recent, summary: earlier } = journal;
  const cut = cutPoint(recent, room * KEEP - totalBytes(journal.opening));
  const dropped = recent.slice(0, cut);
  const given = [...journal.pinned, ...dropped];
  const gain = totalBytes(given.filter((message) => !journal.opening.includes(message)));
  if (gain === 0 || (!refused && gain < budget * LEAST_GAIN)) return false;

  const material = [...(earlier ? [summaryMessage(earlier)] : []), ...given];
  const tokens = Math.min(MAX_SUMMARY_TOKENS, (room * SUMMARY) / bytesPerToken(journal.measured));
  const maxChars = Math.max(200, Math.floor(tokens * bytesPerToken(journal.measured)));
  const { platform, turn, plugins } = caller;
  const messageCount = journal.context.length;
  await plugins.ask('before_compaction', () => ({ messageCount, messages: forHooks(material) }));
  const summary =
    (await summarized(caller, material, maxChars)) ??
    (await summarize(caller, material, Math.floor(room * (refused ? 0.5 : URGENT)), tokens));
  if (!summary && !refused && size < budget * URGENT) return false;

  await journal.compact(platform.database, cut, {
    summary: shorten(summary ?? asText(material, maxChars), maxChars),
    standing: await standingKnowledge(reader(platform, turn.tenant_id), turn),
  });
  plugins.tell('after_compaction', () => ({
    messageCount: journal.context.length,
    compactedCount: given.length,
  }));
  return true;
}

/** Undefined if the model fails. The turn goes on without, and the next call tries again. */
async function summarize(
  caller: Caller,
  material: TranscriptMessage[],
  inputChars: number,
  tokens: number,
): Promise<string | undefined> {
  let summary: string | undefined;
  const text = `${asText(material, inputChars)}\n\nSummarize this in under ${Math.ceil(tokens * 0.6)} words.`;
  try {
    await callModel(caller, {
      request: {
        system: SUMMARY_PROMPT,
        tools: [],
        messages: [{ role: 'user', text }],
        maxOutputTokens: Math.max(256, Math.ceil(tokens)),
      },
      keep: (reply) => Promise.resolve(void (summary = textOf(reply).trim())),
    });
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    caller.platform.log.warn(
      { turn_id: caller.turn.id },
      `No summary was written. ${error.message}`,
    );
    return undefined;
  }
  // A model that answers with nothing would do so again at every call.
  return summary || asText(material, inputChars);
}
