import { clip } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { cascade } from '../memory/place.ts';
import { lookUp } from '../memory/store.ts';
import type { Reader } from '../operations/transaction.ts';
import type { ClaimedTurn } from '../turns/claim.ts';
import { nearestFirst, vaultsOf } from '../vault/vaults.ts';
import { bytesFor, item, memoryItem, withinBytes, type Item } from './items.ts';
import { pathMatcher } from './path-pattern.ts';

const PINNED_SHARE = 0.1;
const MAX_PINNED_NOTES = 100;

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
  const vaults = (await ctx.db.vault.findMany({ where: vaultsOf(ctx.tenantId, project_id) }))
    .filter(({ source }) => source !== 'builtin')
    .sort(nearestFirst);
  const patterns = soul.vault_paths.map((pattern) =>
    pattern
      .replaceAll('{slug}', soul.name)
      .replaceAll('\\', '/')
      .replace(/\/$/, '/**')
      .replace(/^\.?\//, ''),
  );
  // Only plain letters are compared here, since Postgres may not know the case of others.
  const starts = patterns.map(
    (pattern) => /^[\w /-]*/.exec(pattern.normalize('NFC'))?.[0].toLowerCase() ?? '',
  );
  const notes = await ctx.sql<Pick<Rows.Note, 'id' | 'vault_id' | 'path' | 'size'>>`
    SELECT id, vault_id, path, size FROM notes
    WHERE vault_id = ANY(${vaults.map(({ id }) => id)}::uuid[]) AND lower(path) ^@ ANY(${starts}::text[])
    ORDER BY array_position(${vaults.map(({ id }) => id)}::uuid[], vault_id), path`;
  const matched = patterns.flatMap((pattern) => {
    const matchers = [pattern, `${pattern}.md`].map(pathMatcher);
    return notes.filter(({ path }) => matchers.some((isMatch) => isMatch(path)));
  });
  const chosen = [...new Set(matched)].slice(0, MAX_PINNED_NOTES);
  const contents = await ctx.db.note.findMany({
    where: { id: { in: chosen.filter(({ size }) => size <= bytes).map(({ id }) => id) } },
    select: { id: true, content: true },
  });
  return chosen.map(({ id, vault_id, path }) => {
    const vault = vaults.find((one) => one.id === vault_id)?.name ?? '';
    const content =
      contents.find((note) => note.id === id)?.content.trim() ?? ' '.repeat(bytes + 1);
    return { ...item('note', { vault, path }, { part: 'all' }, content), source_id: id };
  });
}
