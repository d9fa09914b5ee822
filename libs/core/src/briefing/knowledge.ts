import type { TranscriptMessage } from '@rookery/contracts';
import type { Reader } from '../operations/transaction.ts';
import type { ClaimedTurn } from '../turns/claim.ts';
import { blockItems, inert, news } from './items.ts';
import { pinnedItems } from './pinned.ts';
import { recalledItems } from './recalled.ts';

/**
 * The lines of a briefing about what the agent knows. Nothing is repeated while it is still in the
 * context, and none of it is in the system prompt, so the cached prefix stays whole.
 */
export async function knowledgeBriefing(
  ctx: Reader,
  turn: ClaimedTurn,
  context: TranscriptMessage[],
  /** What to search for, or what a plugin has recalled in place of that. */
  about: string | string[],
): Promise<string[]> {
  const pinned = await pinnedItems(ctx, turn);
  const standing = news([...blockItems(turn.blocks), ...pinned], context);
  const recalled = Array.isArray(about)
    ? about.map(inert)
    : news(await recalledItems(ctx, turn, about, pinned), context);
  return [
    ...(standing.length > 0
      ? ['What you always keep in mind, in place of earlier versions:', ...standing]
      : []),
    ...(recalled.length > 0
      ? ['What you and your team have stored that may bear on this:', ...recalled]
      : []),
  ];
}

/** What must outlive a compaction, as it is now: the turn may have changed its blocks. */
export async function standingKnowledge(ctx: Reader, turn: ClaimedTurn): Promise<string> {
  const rows = await ctx.db.memoryBlock.findMany({
    where: { agent_id: turn.agent_id, OR: [{ owner_id: null }, { owner_id: turn.owner_id }] },
    orderBy: { owner_id: { sort: 'asc', nulls: 'first' } },
  });
  const blocks = blockItems(rows.map((row) => ({ ...row, is_private: row.owner_id !== null })));
  return [...blocks, ...(await pinnedItems(ctx, turn))].map(({ text }) => text).join('\n');
}
