import { randomUUID } from 'node:crypto';
import { RookeryError } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { createBuiltInBudgets } from '../budgets/budgets.ts';
import { lockName } from '../operations/lock-name.ts';
import { transact, type Reader, type Tx } from '../operations/transaction.ts';
import { createProject, DEFAULT_PROJECT } from '../projects/projects.ts';
import { hashToken, revokeTokens, storeToken } from './tokens.ts';

/** The first tenant is that of whoever runs this Rookery. */
export async function isFirstTenant(ctx: Reader): Promise<boolean> {
  return (await ctx.db.tenant.count({ where: { id: ctx.tenantId, is_first: true } })) === 1;
}

/** Creates the tenant that `tx` belongs to, with its default project. */
export async function foundTenant(tx: Tx, name: string, is_first = false): Promise<Rows.Tenant> {
  if (await tx.db.tenant.findUnique({ where: { name } })) {
    throw new RookeryError('conflict', `A tenant named "${name}" exists. Choose another name.`);
  }
  const tenant = await tx.db.tenant.create({ data: { id: tx.tenantId, name, is_first } });
  await tx.db.eventCounter.create({ data: { tenant_id: tenant.id } });
  await createBuiltInBudgets(tx);
  await createProject(tx, { name: DEFAULT_PROJECT });
  return tenant;
}

/**
 * Makes sure that the first tenant exists, with `token` as its owner's. With `replace`, a changed
 * token takes the place of the one before, for the same person. Safe to run twice or at once.
 * Returns whether `token` is now the owner's.
 */
export async function ensureFirstTenant(
  platform: Platform,
  token: string,
  { replace }: { replace: boolean },
): Promise<boolean> {
  return transact(platform, randomUUID(), async (fresh) => {
    await lockName(fresh, 'first tenant');
    const existing = await fresh.db.tenant.findFirst({ where: { is_first: true } });
    const tx = existing ? fresh.inTenant(existing.id) : fresh;
    if (!existing) await foundTenant(tx, 'default', true);

    const live = { from_environment: true, revoked_at: null };
    const current = await tx.db.token.findFirst({ where: live });
    const hash = hashToken(token);
    if (current && (current.hash === hash || !replace)) return current.hash === hash;

    const known = await tx.db.token.findUnique({ where: { hash } });
    if (known && !known.from_environment) {
      throw new RookeryError(
        'conflict',
        "ROOKERY_TOKEN is a token that Rookery issued, and here it must be the first owner's. Unset it, or set it to a new random text.",
      );
    }
    await revokeTokens(tx, live);
    if (known) await tx.db.token.update({ where: { hash }, data: { revoked_at: null } });
    else {
      const user_id = current?.user_id;
      await storeToken(tx, token, {
        name: 'owner',
        role: 'owner',
        from_environment: true,
        user_id,
      });
    }
    return true;
  });
}
