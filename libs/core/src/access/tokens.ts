import { createHash, randomBytes } from 'node:crypto';
import { RookeryError, tokenRevoked } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import type { Prisma, Rows } from '@rookery/platform/database';
import type { TokenHolder } from '../operations/principal.ts';
import type { Tx } from '../operations/transaction.ts';

export function generateToken(): string {
  return `rk_${randomBytes(32).toString('base64url')}`;
}

/** A plain hash will do: a token is long and random, so there is nothing to guess. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

export type Grant = Pick<Rows.Token, 'name' | 'role'> &
  Partial<Omit<Rows.Token, 'id' | 'tenant_id' | 'hash' | 'created_at' | 'revoked_at'>>;

/** Without a `user_id`, a person's token gets a user of its own, and so private chats of its own. */
export function storeToken(tx: Tx, token: string, grant: Grant): Promise<Rows.Token> {
  return storeHash(tx, hashToken(token), grant);
}

export async function storeHash(tx: Tx, hash: string, grant: Grant): Promise<Rows.Token> {
  const tenant_id = tx.tenantId;
  let user_id = grant.user_id;
  if (!user_id && grant.role !== 'agent') {
    const { name, role } = grant;
    user_id = (await tx.db.user.create({ data: { tenant_id, name, role } })).id;
  }
  return tx.db.token.create({
    data: { ...grant, agents: grant.agents ?? [], tenant_id, user_id, hash },
  });
}

/** Revokes the live tokens that match, with the logins that they made, and closes their streams. */
export async function revokeTokens(tx: Tx, where: Prisma.TokenWhereInput): Promise<Rows.Token[]> {
  const revoked = await tx.db.token.updateManyAndReturn({
    where: { ...where, revoked_at: null },
    data: { revoked_at: new Date() },
  });
  if (revoked.length === 0) return [];
  const ids = revoked.map(({ id }) => id);
  await revokeTokens(tx, { parent_id: { in: ids } });
  tx.afterCommit(() => {
    for (const token_id of ids) tx.platform.bus.publish(tokenRevoked, { token_id });
  });
  return revoked;
}

const REFUSALS = {
  api: 'This token is unknown or was revoked.',
  login: 'This login has ended. Sign in again.',
};

type Found = Pick<
  Rows.Token,
  'id' | 'tenant_id' | 'user_id' | 'name' | 'role' | 'project_id' | 'agents'
>;

/** Reads the database each time, so a revocation holds at once on every replica. */
export async function authenticate(
  platform: Platform,
  token: string | undefined,
  kind: keyof typeof REFUSALS = 'api',
): Promise<TokenHolder> {
  if (!token) {
    throw new RookeryError('unauthorized', 'Send a token as "Authorization: Bearer TOKEN".');
  }
  const [row] = await platform.database.sql<Found>`
    SELECT id, tenant_id, user_id, name, role, project_id, agents FROM tokens
    WHERE hash = ${hashToken(token)} AND kind = ${kind}::token_kind AND revoked_at IS NULL
      AND (expires_at IS NULL OR expires_at > ${platform.now()})`;
  if (!row) throw new RookeryError('unauthorized', REFUSALS[kind]);
  return holderOf(row);
}

export function holderOf({
  id,
  tenant_id,
  user_id,
  name,
  role,
  project_id,
  agents,
}: Found): TokenHolder {
  const identity = { tenant_id, name, token_id: id, project_limit: project_id };
  return role === 'agent' || user_id === null
    ? { ...identity, kind: 'agent_token', id, role: 'agent', agents }
    : { ...identity, kind: 'person', id: user_id, role };
}

export async function countRequest(platform: Platform, holder: TokenHolder): Promise<void> {
  const retry_after = await platform.rateLimit.take(holder.token_id);
  if (retry_after === 0) return;
  throw new RookeryError(
    'rate_limited',
    `This token is over its ${platform.config.ROOKERY_RATE_LIMIT_RPM} requests a minute (ROOKERY_RATE_LIMIT_RPM). Try again in ${retry_after} s.`,
    { retry_after },
  );
}
