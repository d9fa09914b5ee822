import { existsSync } from 'node:fs';
import { basename, isAbsolute, posix, resolve } from 'node:path';
import { Name, RookeryError, vaultsChanged, WorkspacePath } from '@rookery/contracts';
import { isWithin } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { lockName } from '../operations/lock-name.ts';
import type { Command, Query } from '../operations/operation.ts';
import { requireEveryProject } from '../operations/scope.ts';
import { findProject } from '../projects/projects.ts';
import { filesOf, notAllowed } from './files.ts';
import { announceVault, MANUAL } from './vaults.ts';

const MAX_VAULTS = 200;

/** Where a sandbox has the workspace. */
const MOUNTED = /^\/workspace(\/|$)/;

export const VaultPath = WorkspacePath.trim()
  .min(1)
  .describe('A folder in the workspace, or the absolute path of one that the operator allows.');

export interface Registration {
  /** Without one, its notes are pushed. */
  path?: string;
  name?: string;
  project?: string;
  global?: boolean;
}

type Place = Pick<Rows.Vault, 'source' | 'path' | 'project_id'>;

async function placeOf(ctx: Query, { path, project, global }: Registration): Promise<Place> {
  if (global) requireEveryProject(ctx, 'A global vault');
  const project_id = global ? null : (await findProject(ctx, project)).id;
  if (path === undefined) return { source: 'pushed', path: null, project_id };

  const folder = resolve(path);
  if (isAbsolute(path) && ctx.config.ROOKERY_VAULT_DIRS.some((root) => isWithin(folder, root))) {
    if (await ctx.db.tenant.count({ where: { id: ctx.tenantId, is_first: true } })) {
      return { source: 'folder', path: folder, project_id };
    }
    throw new RookeryError(
      'forbidden',
      `The server's folders are for the first tenant. Give a path in the workspace, or push the notes with "rookery vault sync".`,
    );
  }
  const inside = posix.normalize(path.replace(MOUNTED, './')).replace(/(.)\/$/, '$1');
  if (/^(\/|~|\.\.(\/|$))/.test(inside)) throw notAllowed(path, ctx.config);
  if (!project_id) {
    throw new RookeryError(
      'invalid_input',
      "A vault in a workspace is its project's, and cannot be global.",
    );
  }
  return { source: 'workspace', path: inside, project_id };
}

/** Refuses a folder that cannot be read, before anything is stored. */
export async function checkFolder(ctx: Query, registration: Registration): Promise<void> {
  const place = await placeOf(ctx, registration);
  if (place.source === 'pushed') return;
  // In a cluster, only the scheduler need see the operator's folders. It reports what it finds.
  const isSeen = (root: string): boolean => isWithin(place.path ?? '', root) && existsSync(root);
  if (place.source === 'workspace' || ctx.config.ROOKERY_VAULT_DIRS.some(isSeen)) {
    await (await filesOf(ctx, place)).list();
  }
}

/** To register a folder again gives the vault that it already is. */
export async function register(ctx: Command, registration: Registration): Promise<Rows.Vault> {
  const place = await placeOf(ctx, registration);
  const name = registration.name ?? nameOf(place.path ?? '');
  await lockName(ctx, `vaults ${ctx.tenantId}`);
  const all = await ctx.db.vault.findMany({ where: { tenant_id: ctx.tenantId } });
  const beside = all.filter(({ project_id }) => project_id === place.project_id);
  const same = beside.find(
    (vault) =>
      vault.source === place.source &&
      (place.path ? vault.path === place.path : vault.name === name),
  );
  if (same) return same;
  if (name === MANUAL || beside.some((vault) => vault.name === name)) {
    throw new RookeryError(
      'conflict',
      `A vault named "${name}" exists. Give this one another name.`,
    );
  }
  if (all.length >= MAX_VAULTS) {
    throw new RookeryError('conflict', `A tenant has at most ${MAX_VAULTS} vaults. Remove one.`);
  }
  const vault = await ctx.db.vault.create({
    data: {
      ...place,
      ...{ tenant_id: ctx.tenantId, name, created_by: ctx.principal.name },
      synced_at: place.source === 'pushed' ? new Date() : null,
    },
  });
  announceVault(ctx, vault);
  ctx.afterCommit(() => ctx.platform.bus.publish(vaultsChanged, {}));
  return vault;
}

function nameOf(path: string): string {
  const words = basename(path)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z0-9]+/gi);
  const name = Name.safeParse(words?.join('-').slice(0, 64)).data;
  return !name ? 'notes' : name === MANUAL ? `${name}-notes` : name;
}
