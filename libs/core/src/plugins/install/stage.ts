import { createHash } from 'node:crypto';
import { mkdir, mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { FILE_CHUNK_BYTES, RookeryError, type PluginSource } from '@rookery/contracts';
import { digestOf } from '@rookery/plugin-host';
import { isWithin, type Config } from '@rookery/platform';
import { packArchive, unpackArchive, type SkillPackage } from '../../definitions/index.ts';
import { checkConfig } from '../config.ts';
import { readManifest, type Manifest } from '../files/manifest.ts';
import { findInMarketplace, folderIn } from '../files/marketplace.ts';
import { parseSpec } from '../files/spec.ts';
import { checkSize, invalid, readPluginFolder } from '../files/tree.ts';
import { clone } from './git.ts';
import { scan } from './scan.ts';

/** A plugin that is read, scanned and packed. None of its code has run, and nothing is stored. */
export interface Staged {
  source: PluginSource;
  manifest: Manifest;
  skills: SkillPackage[];
  critical: string[];
  digest: string;
  chunks: Uint8Array[];
}

export interface Wanted {
  spec: string;
  marketplace?: string;
  /** For a folder of the server that is watched. */
  as?: 'link' | 'path';
  upload?: { type: 'folder' | 'archive'; bytes: Uint8Array };
}

interface Obtained {
  folder: string;
  name: string;
  source: PluginSource;
}

export async function stage(wanted: Wanted, config: Config): Promise<Staged> {
  const scratch = await mkdtemp(join(tmpdir(), 'rookery-plugin-'));
  try {
    const { folder, name, source } = await obtain(wanted, scratch, config);
    const tree = await readPluginFolder(folder, config);
    const { manifest, skills } = readManifest(tree, name, config);
    const { unusable } = await checkConfig(manifest.config_schema, {});
    if (unusable) throw invalid(unusable);
    const { findings, critical, unsupported } = scan(tree.files, manifest.entries);

    const { dependenciesOf } = await import('./npm.ts');
    const needed = await dependenciesOf(tree.files, { folder, scratch, config });
    const files = [...tree.files, ...needed.files];
    checkSize(
      files.reduce((sum, { bytes }) => sum + bytes.length, 0),
      config,
    );
    const archive = await packArchive(files);
    const chunks = Array.from({ length: Math.ceil(archive.length / FILE_CHUNK_BYTES) }, (_, n) =>
      archive.subarray(n * FILE_CHUNK_BYTES, (n + 1) * FILE_CHUNK_BYTES),
    );
    manifest.findings = findings;
    manifest.unsupported.push(...unsupported);
    manifest.notes.push(...needed.notes);
    return { source, manifest, skills, critical, chunks, digest: await digestOf(chunks) };
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

async function obtain(
  { spec, marketplace, as, upload }: Wanted,
  scratch: string,
  config: Config,
): Promise<Obtained> {
  const folder = await mkdtemp(join(scratch, 'source-'));
  if (upload) {
    const integrity = `sha512-${createHash('sha512').update(upload.bytes).digest('base64')}`;
    const name = basename(spec).replace(/\.(zip|tar|tgz|tar\.gz)$/i, '');
    const source = { type: upload.type, spec, integrity };
    return { folder: await unpackInto(folder, upload.bytes, config), name, source };
  }
  if (marketplace) {
    const place = /^\w[\w.-]*\/[\w.-]+$/.test(marketplace) ? `github:${marketplace}` : marketplace;
    const shop = await obtain({ spec: place }, scratch, config);
    const listing = await findInMarketplace(shop.folder, spec);
    const found =
      'spec' in listing ? await obtain(listing, scratch, config) : { ...shop, ...listing };
    return {
      ...found,
      name: spec,
      source: { ...found.source, type: 'marketplace', spec, marketplace },
    };
  }

  const from = parseSpec(spec);
  if (from.type === 'folder') {
    return {
      folder: await trustedPath(from.path, config),
      name: basename(spec),
      source: { type: as ?? 'folder', spec },
    };
  }
  if (as) throw invalid('Only a folder can be linked.');
  if (from.type === 'git') {
    const local = /^(file:\/\/)?(\/.*)$/.exec(from.url)?.[2];
    if (local) await trustedPath(decodeURIComponent(local), config);
    const resolved = await clone(from, folder, config);
    const name = basename(from.path ?? from.url, '.git');
    return {
      folder: await folderIn(folder, from.path ?? '.'),
      name,
      source: { type: 'git', spec, resolved },
    };
  }
  const { fetchPackage } = await import('./npm.ts');
  const pinned = await fetchPackage(from.type === 'npm' ? from.name : from.url, {
    folder,
    scratch,
    config,
  });
  return { folder, name: 'plugin', source: { type: from.type, spec, ...pinned } };
}

/** npm's archives hold one folder, and others may. */
async function unpackInto(folder: string, archive: Uint8Array, config: Config): Promise<string> {
  const { files } = await unpackArchive(archive, config);
  for (const { path, bytes, executable } of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), bytes, { mode: executable ? 0o755 : 0o644 });
  }
  const [top = '', ...others] = new Set(
    files.map(({ path }) => path.slice(0, path.indexOf('/') + 1)),
  );
  return others.length === 0 && !/^(\.|(skills|commands)\/)/.test(top) ? join(folder, top) : folder;
}

/** The real path, unless an agent can write there. */
async function trustedPath(path: string, { ROOKERY_HOME }: Config): Promise<string> {
  if (!isAbsolute(path)) throw invalid(`"${path}" must be an absolute path of the server.`);
  const real = await realpath(path).catch(() => {
    throw new RookeryError('not_found', `${path} does not exist on the server.`);
  });
  for (const home of [ROOKERY_HOME, await realpath(ROOKERY_HOME).catch(() => ROOKERY_HOME)]) {
    for (const theirs of ['workspaces', 'sessions'].map((name) => join(home, name))) {
      if (isWithin(real, theirs) || isWithin(join(path), theirs) || isWithin(theirs, real))
        throw invalid(
          `Agents can write in ${path}, so no plugin is loaded from there. Read its code, and copy it elsewhere.`,
        );
    }
  }
  return real;
}
