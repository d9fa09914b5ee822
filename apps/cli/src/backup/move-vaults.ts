import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isWithin, type Config } from '@rookery/platform';
import type pg from 'pg';

/**
 * A vault knows its folder by the absolute path, which for one in the old home's "vaults" is no
 * longer right. Call it once the files are in place. Returns what to tell the operator.
 */
export async function moveVaults(client: pg.Client, config: Config): Promise<string[]> {
  const { rows } = await client.query<{ id: string; name: string; path: string }>(
    "SELECT id, name, path FROM vaults WHERE source = 'folder' ORDER BY name",
  );
  const notes: string[] = [];
  for (const { id, name, path } of rows) {
    if (config.ROOKERY_VAULT_DIRS.some((root) => isWithin(path, root))) continue;
    const moved = [...path.matchAll(/\/vaults(?=\/|$)/g)]
      .map(({ index }) => join(config.ROOKERY_HOME, path.slice(index)))
      .find(hasContent);
    if (!moved) continue;
    await client.query('UPDATE vaults SET path = $2 WHERE id = $1', [id, moved]);
    notes.push(`The vault ${name} now follows ${moved}.`);
  }
  return notes;
}

/** An empty folder would empty the vault. The restore's own stage is hidden. */
function hasContent(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => !name.startsWith('.'));
  } catch {
    return false;
  }
}
