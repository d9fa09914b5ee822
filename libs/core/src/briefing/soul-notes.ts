import type { SoulDefinition } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import type { Reader } from '../operations/transaction.ts';
import { nearestFirst, vaultsOf } from '../vault/vaults.ts';
import { pathMatcher } from './path-pattern.ts';

const MAX_PINNED_NOTES = 100;

type SoulNote = Pick<Rows.Note, 'id' | 'path' | 'title'> & { vault: string; content?: string };

/** The notes that a soul's `vault_paths` name. One of over `bytes` comes without its content. */
export async function notesForSoul(
  ctx: Reader,
  project_id: string,
  soul: Pick<SoulDefinition, 'name' | 'vault_paths'>,
  bytes: number,
): Promise<SoulNote[]> {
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
  const notes = await ctx.sql<Pick<Rows.Note, 'id' | 'vault_id' | 'path' | 'title' | 'size'>>`
    SELECT id, vault_id, path, title, size FROM notes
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
  return chosen.map(({ id, vault_id, path, title }) => ({
    ...{ id, path, title },
    vault: vaults.find((one) => one.id === vault_id)?.name ?? '',
    content: contents.find((note) => note.id === id)?.content.trim(),
  }));
}
