import { hash } from 'node:crypto';
import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { packArchive } from '@rookery/core/definitions';
import { readPluginFolder } from '@rookery/core/plugin-files';
import { PACKAGE_ROOT, readConfig } from '@rookery/platform';
import { serveLocally } from '../kit/loopback.ts';
import type { Json } from '../kit/scripted-model/index.ts';

export type Registry = Awaited<ReturnType<typeof startRegistry>>;

/** The two routes of npm's registry that an install uses: a package's document, and its tarballs. */
export async function startRegistry() {
  const packages = new Map<string, Record<string, Json>>();
  const tarballs = new Map<string, Uint8Array>();
  const requests: string[] = [];
  const server = await serveLocally(({ url = '' }, response) => {
    const path = decodeURIComponent(url.slice(1));
    requests.push(path);
    const versions = packages.get(path);
    const latest = Object.keys(versions ?? {}).at(-1);
    const body = versions
      ? JSON.stringify({ name: path, versions, 'dist-tags': { latest } })
      : tarballs.get(path);
    response.writeHead(body ? 200 : 404).end(body ?? '{"error":"Not found"}');
  });

  /** `served` stands for a tarball that was tampered with. */
  function publish(pack: Json, tarball: Uint8Array, served = tarball): void {
    const path = `${pack.name}/-/${pack.version}.tgz`;
    const dist = {
      tarball: `${server.url}/${path}`,
      integrity: `sha512-${hash('sha512', tarball, 'base64')}`,
    };
    tarballs.set(path, served);
    packages.set(pack.name, { ...packages.get(pack.name), [pack.version]: { ...pack, dist } });
  }

  /** Serves a development dependency, and its own, file for file as they were published. */
  async function mirror(name: string, from = join(PACKAGE_ROOT, 'node_modules')): Promise<void> {
    const folder = realpathSync(join(from, name));
    const pack = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    if (packages.get(name)?.[pack.version]) return;
    const { files } = await readPluginFolder(folder, readConfig({}));
    publish(
      pack,
      await packArchive(files.map((file) => ({ ...file, path: `package/${file.path}` }))),
    );
    for (const needed of Object.keys(pack.dependencies ?? {}))
      await mirror(needed, folder.slice(0, -name.length));
  }
  return { ...server, requests, publish, mirror };
}
