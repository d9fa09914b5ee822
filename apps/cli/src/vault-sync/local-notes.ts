import { hash } from 'node:crypto';
import { listVaultFolder, readVaultFile, type VaultListing } from '@rookery/core/definitions';
import type { Config } from '@rookery/platform';

type File = VaultListing['files'][number];

/** Reads a folder's notes. It remembers their hashes, so that a watch reads only what changed. */
export class LocalNotes {
  readonly folder: string;
  private readonly config: Config;
  private readonly hashes = new Map<string, { stamp: string; sha256: string }>();

  constructor(folder: string, config: Config) {
    this.folder = folder;
    this.config = config;
  }

  /** Rookery's home is left out, since it holds private workspaces. */
  list(): Promise<VaultListing> {
    return listVaultFolder(this.folder, { without: [this.config.ROOKERY_HOME] });
  }

  read({ path }: File): Promise<Uint8Array> {
    return readVaultFile(this.folder, path, this.config);
  }

  async hashOf(file: File): Promise<string> {
    const known = this.hashes.get(file.path);
    if (known?.stamp === file.stamp) return known.sha256;
    const sha256 = hash('sha256', await this.read(file));
    this.hashes.set(file.path, { stamp: file.stamp, sha256 });
    return sha256;
  }
}
