import type { Platform } from '@rookery/platform';
import { Prisma } from '@rookery/platform/database';
import { secretsContext } from '../channels/secrets.ts';
import { givenContext } from '../plugins/config.ts';
import { toolSecretsContext } from '../tools/stored-secrets.ts';
import { keyContext } from './tenant-models.ts';

const BATCH = 500;

export interface Resealed {
  /** Provider keys, and the secrets of bots, custom tools, MCP servers and plugins. */
  keys: number;
  /** Answers that are kept for a repeat of their Idempotency-Key. */
  answers: number;
  /** Those that neither key opens. An answer that none opens is gone within a day. */
  unreadable: number;
}

/**
 * Encrypts anew what was sealed under the old key. Each write holds only if the value is still the
 * one that was read, so this may run beside the services, and twice at once.
 */
export async function resealSecrets(platform: Platform): Promise<Resealed> {
  return { ...(await resealKeys(platform)), answers: await resealAnswers(platform) };
}

async function resealKeys({ database, cipher }: Platform): Promise<Omit<Resealed, 'answers'>> {
  const counts = { keys: 0, unreadable: 0 };
  const select = { tenant_id: true, provider: true, key: true };
  for (const where of await database.db.providerKey.findMany({ select })) {
    const key = cipher.reseal(where.key, keyContext(where));
    if (key === undefined) counts.unreadable += 1;
    else if (key !== where.key) {
      const { count } = await database.db.providerKey.updateMany({ where, data: { key } });
      counts.keys += count;
    }
  }
  const holders = {
    channels: secretsContext,
    custom_tools: toolSecretsContext,
    mcp_servers: toolSecretsContext,
    plugin_entries: givenContext,
  };
  for (const [name, contextOf] of Object.entries(holders)) {
    const table = Prisma.raw(name);
    const rows = await database.sql<{ id: string; secrets: string }>`
      SELECT id, secrets FROM ${table} WHERE secrets IS NOT NULL`;
    for (const row of rows) {
      const secrets = cipher.reseal(row.secrets, contextOf(row));
      if (secrets === undefined) counts.unreadable += 1;
      if (secrets === undefined || secrets === row.secrets) continue;
      const written = await database.sql`
        UPDATE ${table} SET secrets = ${secrets}
        WHERE id::text = ${row.id} AND secrets = ${row.secrets} RETURNING id`;
      counts.keys += written.length;
    }
  }
  return counts;
}

async function resealAnswers({ database, cipher }: Platform): Promise<number> {
  let resealed = 0;
  let after = { token_id: '00000000-0000-0000-0000-000000000000', key: '' };
  for (;;) {
    const rows = await database.sql<{ token_id: string; key: string; response: string }>`
      SELECT token_id, key, response FROM idempotency_keys
      WHERE (token_id, key) > (${after.token_id}::uuid, ${after.key}) AND response IS NOT NULL
      ORDER BY token_id, key LIMIT ${BATCH}`;
    for (const where of rows) {
      after = where;
      const response = cipher.reseal(where.response, `idempotency:${where.token_id}:${where.key}`);
      if (response === undefined || response === where.response) continue;
      resealed += (await database.db.idempotencyKey.updateMany({ where, data: { response } }))
        .count;
    }
    if (rows.length < BATCH) return resealed;
  }
}
