import { realpath } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { RookeryError } from '@rookery/contracts';
import { isWithin, PACKAGE_ROOT, type Config } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import {
  isNotePath,
  listVaultFolder,
  readVaultFile,
  skipReason,
  writeVaultFile,
  type VaultListing,
} from '../definitions/index.ts';
import type { Reader } from '../operations/transaction.ts';
import { listWorkspaceTree, readWorkspaceFile, writeWorkspaceFile } from '../runner/index.ts';

/** The files behind a vault, wherever they lie. Paths are those of its notes. */
export interface VaultFiles {
  list(): Promise<VaultListing>;
  read(path: string): Promise<Uint8Array>;
  write(path: string, bytes: Uint8Array): Promise<unknown>;
}

type Located = Pick<Rows.Vault, 'source' | 'path' | 'project_id'>;

/** For any vault but a pushed one, which has no files here. */
export async function filesOf(ctx: Reader, vault: Located): Promise<VaultFiles> {
  const { source, project_id } = vault;
  if (source === 'builtin') return inFolder(ctx.config, () => realpath(join(PACKAGE_ROOT, 'docs')));
  const path = vault.path ?? '';
  if (source === 'folder') return inFolder(ctx.config, () => allowedFolder(ctx.config, path));
  const { workspace } = await ctx.db.project.findUniqueOrThrow({ where: { id: project_id ?? '' } });
  return inWorkspace(ctx, workspace, path);
}

export function notAllowed(path: string, { ROOKERY_VAULT_DIRS }: Config): RookeryError {
  return new RookeryError(
    'forbidden',
    `The folder ${path} is not one that vaults may come from: ${ROOKERY_VAULT_DIRS.join(', ')}. ` +
      'Add it to ROOKERY_VAULT_DIRS, give a path in the workspace, or push it with "rookery vault sync".',
  );
}

/** Where a folder really lies, if the operator allows that place. A link may change at any time. */
async function allowedFolder(config: Config, path: string): Promise<string> {
  const real = (folder: string): Promise<string> => realpath(folder).catch(() => folder);
  const [folder, home, roots] = await Promise.all([
    real(path),
    real(config.ROOKERY_HOME),
    Promise.all(config.ROOKERY_VAULT_DIRS.map(real)),
  ]);
  // To allow a folder above the home does not open the workspaces in it.
  const opens = (root: string): boolean =>
    isWithin(folder, root) && (!isWithin(folder, home) || !isWithin(home, root));
  if (roots.some(opens)) return folder;
  throw notAllowed(path, config);
}

function inFolder(config: Config, root: () => Promise<string>): VaultFiles {
  const options = { without: [config.ROOKERY_HOME] };
  let known: Promise<string> | undefined;
  return {
    list: async () => listVaultFolder(await (known = root()), options),
    read: async (path) => readVaultFile(await (known ??= root()), path, config, options),
    write: async (path, bytes) => writeVaultFile(await root(), path, bytes, options),
  };
}

function inWorkspace({ platform, config }: Reader, workspace: string, top: string): VaultFiles {
  const { bus } = platform;
  return {
    async list() {
      const listing: VaultListing = { files: [], skipped: [], folders: [] };
      for (const { path, type, ...state } of await listWorkspaceTree(bus, workspace, top)) {
        const reason = type === 'link' ? 'links in a workspace are not followed' : skipReason(path);
        if (type === 'file' && isNotePath(path)) listing.files.push({ path, ...state });
        else if (reason) listing.skipped.push({ path, reason });
      }
      return listing;
    },
    async read(path) {
      const { size, chunks } = await readWorkspaceFile(bus, workspace, posix.join(top, path));
      const max = config.ROOKERY_MAX_UPLOAD_BYTES;
      if (size <= max) return buffer(chunks);
      throw new RookeryError('too_large', `It is over ${max} bytes (ROOKERY_MAX_UPLOAD_BYTES).`);
    },
    write: (path, bytes) => writeWorkspaceFile(bus, workspace, posix.join(top, path), bytes),
  };
}
