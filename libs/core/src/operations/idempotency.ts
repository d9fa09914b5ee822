import { createHash } from 'node:crypto';
import { RookeryError } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import type { ExternalAgent, TokenHolder } from './principal.ts';
import type { Tx } from './transaction.ts';

const KEPT_HOURS = 24;

interface Keyed {
  principal: TokenHolder | ExternalAgent;
  key: string;
  request: unknown;
}

/**
 * Runs `work` once for a key, and gives a repeat the first answer. The key commits with the work,
 * so a repeat that arrives meanwhile waits on its row, and a failure leaves the key free.
 */
export async function once(
  tx: Tx,
  { principal, key, request }: Keyed,
  work: () => Promise<unknown>,
): Promise<unknown> {
  if (!/^[\x20-\x7e]{1,255}$/.test(key)) {
    throw new RookeryError('invalid_input', 'Idempotency-Key: use 1 to 255 ASCII characters.');
  }
  const { token_id } = principal.kind === 'agent' ? principal.token : principal;
  const id = { token_id, key };
  const context = `idempotency:${token_id}:${key}`;
  const request_hash = createHash('sha256').update(JSON.stringify(request)).digest('hex');
  const { count } = await tx.db.idempotencyKey.createMany({
    data: { ...id, tenant_id: tx.tenantId, request_hash },
    skipDuplicates: true,
  });

  if (count === 1) {
    const output = await work();
    const response = tx.platform.cipher.seal(JSON.stringify(output), context);
    await tx.db.idempotencyKey.updateMany({ where: id, data: { response } });
    return output;
  }

  const first = await tx.db.idempotencyKey.findFirstOrThrow({ where: id });
  if (first.request_hash !== request_hash) {
    throw new RookeryError(
      'unprocessable',
      'This Idempotency-Key was used for a different request. Use a new key for each request.',
    );
  }
  const response = tx.platform.cipher.open(first.response ?? '', context);
  if (response === undefined) {
    throw new RookeryError(
      'conflict',
      'This request was carried out, but its answer was stored under another ROOKERY_SECRET_KEY.',
    );
  }
  return JSON.parse(response);
}

export async function forgetOldKeys({ database }: Platform): Promise<void> {
  const before = new Date(Date.now() - KEPT_HOURS * 3_600_000);
  await database.db.idempotencyKey.deleteMany({ where: { created_at: { lt: before } } });
}
