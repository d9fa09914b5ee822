import { hash } from 'node:crypto';
import { toStorable } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { v7 as uuidv7 } from 'uuid';
import { linkKey, type Note } from '../definitions/index.ts';
import type { Tx } from '../operations/transaction.ts';
import { indexSources } from '../search/passages.ts';
import { markdownPieces } from '../search/split.ts';
import { announceVault } from './vaults.ts';

// The callers of all these hold `lockVault`.

export interface ReadNote extends Note {
  path: string;
  stamp: string | null;
  edited_by?: string;
}

export interface Skipped {
  path: string;
  reason: string;
  stamp?: string;
}

export function hashOf(content: string | Uint8Array): string {
  return hash('sha256', content);
}

/** "a/b/c.md" is `[[c]]`, `[[b/c]]` and `[[a/b/c]]`. The whole path comes first. */
function handlesOf({ path, aliases }: ReadNote): string[] {
  const names = linkKey(path).split('/');
  const tails = names.map((_, index) => names.slice(index).join('/'));
  return [...new Set([...tails, ...aliases.map(linkKey)])];
}

export async function storeNotes(tx: Tx, vault: Rows.Vault, notes: ReadNote[]): Promise<void> {
  if (notes.length === 0) return;
  const rows = notes.map(({ body, ...note }) => ({
    ...note,
    ...{ id: uuidv7(), tenant_id: vault.tenant_id, vault_id: vault.id, updated_at: new Date() },
    handles: handlesOf({ body, ...note }),
    size: Buffer.byteLength(note.content),
    hash: hashOf(note.content),
  }));
  const stored = await tx.sql<{ id: string; path: string }>`
    INSERT INTO notes SELECT * FROM json_populate_recordset(NULL::notes, ${JSON.stringify(rows)}::json)
    ON CONFLICT (vault_id, path) DO UPDATE
    SET (title, tags, handles, links, properties, content, warnings, size, hash, stamp, edited_by) =
        (excluded.title, excluded.tags, excluded.handles, excluded.links, excluded.properties,
         excluded.content, excluded.warnings, excluded.size, excluded.hash, excluded.stamp, excluded.edited_by),
        updated_at = CASE WHEN notes.hash = excluded.hash THEN notes.updated_at ELSE now() END
    RETURNING id, path`;
  const ids = new Map(stored.map(({ id, path }) => [path, id]));
  await indexSources(
    tx,
    notes.map(({ path, title, tags, aliases, body }) => ({
      ...{ kind: 'note', id: ids.get(path) ?? '', project_id: vault.project_id, tags },
      builtin: vault.source === 'builtin',
      names: [linkKey(path), ...aliases],
      pieces: markdownPieces(title, body),
    })),
  );
  announceVault(tx, vault);
}

export async function removeNotes(tx: Tx, vault: Rows.Vault, paths: string[]): Promise<number> {
  if (paths.length === 0) return 0;
  announceVault(tx, vault);
  const removed = await tx.sql`
    DELETE FROM notes WHERE vault_id = ${vault.id}::uuid AND path = ANY(${paths}::text[]) RETURNING 1`;
  return removed.length;
}

/** Replaces the list of skipped files: all of it, or what it says of the paths in `only`. */
export async function storeSkipped(
  tx: Tx,
  vault_id: string | null,
  skipped: Skipped[],
  only?: string[],
): Promise<void> {
  const tenant_id = tx.tenantId;
  await tx.db.skippedFile.deleteMany({
    where: { tenant_id, vault_id, path: only && { in: only } },
  });
  const data = skipped.map(({ path, reason, stamp }) => ({
    ...{ tenant_id, vault_id, stamp },
    ...{ path: toStorable(path), reason: toStorable(reason) },
  }));
  if (data.length > 0) await tx.db.skippedFile.createMany({ data });
}
