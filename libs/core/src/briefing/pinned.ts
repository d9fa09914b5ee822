import { clip } from '@rookery/contracts';
import { cascade } from '../memory/place.ts';
import { lookUp } from '../memory/store.ts';
import type { Reader } from '../operations/transaction.ts';
import type { ClaimedTurn } from '../turns/claim.ts';
import { bytesFor, item, memoryItem, withinBytes, type Item } from './items.ts';
import { notesForSoul } from './soul-notes.ts';

const PINNED_SHARE = 0.1;

/** What the soul's `soul_keys` and `vault_paths` name. What does not fit is named. */
export async function pinnedItems(ctx: Reader, turn: ClaimedTurn): Promise<Item[]> {
  const { soul_keys, vault_paths } = turn.soul;
  const bytes = bytesFor(ctx.config.ROOKERY_PINNED_TOKENS, PINNED_SHARE, turn);
  if (bytes === 0) return [];
  const cascades = soul_keys.map((key) => cascade(turn, { key, namespace: 'default' }));
  const memories = cascades.length > 0 ? (await lookUp(ctx, cascades)).flat() : [];
  const notes = vault_paths.length > 0 ? await pinnedNotes(ctx, turn, bytes) : [];
  const { shown, left } = withinBytes(
    [...memories.map((memory) => memoryItem(memory)), ...notes],
    bytes,
  );
  if (left.length === 0) return shown;
  const head = 'Also meant for you, but too long to show here; read them with your tools:';
  return [
    ...shown,
    { head, text: clip(`${head} ${left.map((one) => `${one.head.trim()}>`).join(' ')}`, 2000) },
  ];
}

async function pinnedNotes(
  ctx: Reader,
  { soul, project_id }: ClaimedTurn,
  bytes: number,
): Promise<Item[]> {
  return (await notesForSoul(ctx, project_id, soul, bytes)).map(
    ({ id, vault, path, content = ' '.repeat(bytes + 1) }) => ({
      ...item('note', { vault, path }, { part: 'all' }, content),
      source_id: id,
    }),
  );
}
