import { RookeryError, type Vault } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import type { z } from 'zod';
import type { Query } from '../operations/operation.ts';
import { isId, notFound, requireEveryProject } from '../operations/scope.ts';
import type { Reader, Tx } from '../operations/transaction.ts';
import { findProject } from '../projects/projects.ts';

/** The name of the built-in vault. */
export const MANUAL = 'rookery';

/** A project's vaults, the tenant's and the manual. Without a project, those of every project. */
export function vaultsOf(tenant_id: string, project_id: string | null): Prisma.VaultWhereInput {
  const own = { tenant_id, OR: project_id ? [{ project_id }, { project_id: null }] : undefined };
  return { OR: [own, { source: 'builtin' }] };
}

/** The project's own first, then the tenant's, then the manual. */
export function nearestFirst(a: Rows.Vault, b: Rows.Vault): number {
  const distance = (vault: Rows.Vault): number =>
    Number(!vault.project_id) + Number(vault.source === 'builtin');
  return distance(a) - distance(b) || +a.created_at - +b.created_at;
}

export async function findVault(
  ctx: Query,
  reference: string,
  project?: string,
): Promise<Rows.Vault> {
  const project_id = isId(reference)
    ? ctx.principal.project_limit
    : (await findProject(ctx, project)).id;
  const named = isId(reference) ? { id: reference } : { name: reference.toLowerCase() };
  const found = await ctx.db.vault.findMany({
    where: { ...vaultsOf(ctx.tenantId, project_id), ...named },
  });
  const [vault] = found.sort(nearestFirst);
  if (!vault) throw notFound('vault', reference);
  return vault;
}

export function mayChange({ principal }: Query, vault: Rows.Vault): boolean {
  return vault.source !== 'builtin' && (vault.project_id !== null || !principal.project_limit);
}

export function requireChangeable(ctx: Query, vault: Rows.Vault): Rows.Vault {
  if (vault.source === 'builtin') {
    throw new RookeryError(
      'forbidden',
      `The vault "${MANUAL}" is Rookery's manual, and cannot be changed.`,
    );
  }
  if (!vault.project_id) requireEveryProject(ctx, `The vault "${vault.name}"`);
  return vault;
}

/** Changes to one vault's notes take turns. False if it has been removed. */
export async function lockVault(tx: Tx, { id }: Rows.Vault): Promise<boolean> {
  return (await tx.sql`SELECT FROM vaults WHERE id = ${id}::uuid FOR NO KEY UPDATE`).length > 0;
}

export async function holdVault(tx: Tx, vault: Rows.Vault): Promise<void> {
  if (!(await lockVault(tx, vault))) throw notFound('vault', vault.name);
}

export function announceVault(tx: Tx, vault: Rows.Vault): void {
  if (vault.source !== 'builtin') tx.emit('list_changed', vault, { list: 'vault' });
}

export async function vaultRecords(
  ctx: Reader,
  vaults: Rows.Vault[],
): Promise<z.input<typeof Vault>[]> {
  const group = { by: ['vault_id' as const], where: { vault_id: { in: vaults.map((v) => v.id) } } };
  const notes = await ctx.db.note.groupBy({ ...group, _count: true, _sum: { size: true } });
  const skipped = await ctx.db.skippedFile.groupBy({ ...group, _count: true });
  return vaults.map((vault) => {
    const own = notes.find(({ vault_id }) => vault_id === vault.id);
    return {
      ...vault,
      doc_count: own?._count ?? 0,
      total_bytes: own?._sum.size ?? 0,
      skipped_count: skipped.find(({ vault_id }) => vault_id === vault.id)?._count ?? 0,
    };
  });
}

export async function vaultRecord(ctx: Reader, vault: Rows.Vault): Promise<z.input<typeof Vault>> {
  const [record] = await vaultRecords(ctx, [vault]);
  if (!record) throw new Error('A vault got no record.');
  return record;
}
