import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { appendFile, mkdir, readdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { RookeryError } from '@rookery/contracts';

const UNUSED_MS = 86_400_000;

export async function digestOf(chunks: AsyncIterable<Uint8Array> | Uint8Array[]): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('hex');
}

/** Unpacked plugins, each in a folder named for its archive's hash. Replicas may share it. */
export class CodeStore {
  private readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  folderOf(digest: string): string {
    return join(this.root, digest);
  }

  has(digest: string): boolean {
    return existsSync(this.folderOf(digest));
  }

  async add(digest: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
    const upload = randomUUID();
    for await (const chunk of chunks) await this.append(upload, chunk);
    await this.finish(upload, digest);
  }

  async append(upload: string, chunk: Uint8Array): Promise<void> {
    await mkdir(this.root, { recursive: true, mode: 0o700 });
    await appendFile(join(this.root, `${upload}.tgz`), chunk);
  }

  /** The folder appears whole or not at all, and only if the bytes are the right ones. */
  async finish(upload: string, digest: string): Promise<void> {
    const [file, draft] = [join(this.root, `${upload}.tgz`), join(this.root, `${upload}.draft`)];
    try {
      if (!existsSync(file) || (await digestOf(createReadStream(file))) !== digest) {
        throw new RookeryError(
          'conflict',
          "The plugin's stored code is gone or damaged. Install it again.",
        );
      }
      const { extract } = await import('tar');
      await mkdir(draft);
      await extract({ file, cwd: draft, strict: true, preserveOwner: false, noMtime: true });
      await rename(draft, this.folderOf(digest)).catch((error: unknown) => {
        if (!this.has(digest)) throw error;
      });
    } finally {
      await Promise.all([file, draft].map((path) => rm(path, { recursive: true, force: true })));
    }
  }

  /** What is new stays, since it may belong to an install that has not yet committed. */
  async prune(digests: string[]): Promise<void> {
    if (!existsSync(this.root)) return;
    for (const name of await readdir(this.root)) {
      const path = join(this.root, name);
      const stats = digests.includes(name) ? undefined : await stat(path).catch(() => undefined);
      if (!stats || Date.now() - stats.mtimeMs < UNUSED_MS) continue;
      const doomed = join(this.root, `${randomUUID()}.draft`);
      // Half a folder must never pass for a whole one.
      await rename(path, doomed).catch(() => undefined);
      await rm(doomed, { recursive: true, force: true });
    }
  }
}
