import { RookeryError } from '@rookery/contracts';
import pg from 'pg';

/** Tables that fill by themselves, or only along with another. */
const NO_WORK = new Set([
  ...['souls', 'threads', 'journal_entries', 'model_calls', 'heartbeats', 'provider_holds'],
  ...['requests', 'pairings', 'events', 'event_counters', 'audit_entries', 'idempotency_keys'],
  ...['passages', 'embeddings', 'skill_files', 'skipped_files'],
]);

/** The rows that `migrate` and idle services do not make. In any other table, each row is work. */
const WORK: Record<string, string> = {
  tenants: 'NOT is_first',
  users: 'id NOT IN (SELECT user_id FROM tokens WHERE from_environment AND user_id IS NOT NULL)',
  tokens: "kind = 'api' AND NOT from_environment",
  projects: "name <> 'default' AND folder IS NULL",
  soul_versions: "source = 'api'",
  agents: '(soul_id, name) NOT IN (SELECT id, name FROM souls WHERE autostarted)',
  channels: 'secrets IS NOT NULL',
  budgets: 'builtin IS NULL',
  vaults: "source <> 'builtin'",
  notes: "vault_id IN (SELECT id FROM vaults WHERE source <> 'builtin')",
  skills: 'file IS NULL',
  plugin_settings: 'false',
  turns: "cause <> 'heartbeat'",
};

const OWNERS_TOKEN = 'from_environment AND revoked_at IS NULL';

export async function refuseWork(client: pg.Client, tables: string[]): Promise<void> {
  const used: string[] = [];
  for (const table of tables.filter((name) => !NO_WORK.has(name))) {
    const { rowCount } = await client.query(
      `SELECT FROM ${pg.escapeIdentifier(table)} WHERE ${WORK[table] ?? 'true'} LIMIT 1`,
    );
    if (rowCount) used.push(table);
  }
  if (used.length === 0) return;
  throw new RookeryError(
    'conflict',
    `The database has work in it (${used.join(', ')}). Restore into an empty one, or add --force to replace it.`,
  );
}

/**
 * Notes the owner's token, and returns what makes it the owner's again after the load. It goes by
 * the hash, since the pod that restores may not have been given ROOKERY_TOKEN.
 */
export async function keepOwnersToken(client: pg.Client): Promise<() => Promise<void>> {
  const { rows } = await client.query<{ hash: string }>(
    `SELECT hash FROM tokens WHERE ${OWNERS_TOKEN}`,
  );
  const hash = rows[0]?.hash;
  return async () => {
    if (hash === undefined) return;
    // The backup may know the same token in another part, such as one that was rotated out.
    await client.query(
      `UPDATE tokens SET hash = 'replaced:' || id, revoked_at = coalesce(revoked_at, now())
       WHERE hash = $1 AND NOT (${OWNERS_TOKEN})`,
      [hash],
    );
    await client.query(`UPDATE tokens SET hash = $1 WHERE ${OWNERS_TOKEN}`, [hash]);
  };
}
