import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, oneLine, RookeryError, type PluginSource } from '@rookery/contracts';
import { decodeText, type Config } from '@rookery/platform';
import Arborist from '@npmcli/arborist';
import { parse } from 'ini';
import pacote from 'pacote';
import type { ArchivedFile } from '../../definitions/index.ts';
import { installedIn, neededBy, type Dependencies } from '../files/dependencies.ts';
import { findFile, type Fields } from '../files/tree.ts';

/** npm's own settings, so that a mirror or a private registry works as it does for npm. */
async function npmOptions({ env }: Config, scratch: string): Promise<Fields> {
  const variable = (name: string): string | undefined => env[name] ?? env[name.toUpperCase()];
  const file = variable('npm_config_userconfig') ?? (env.HOME && join(env.HOME, '.npmrc'));
  const text = file && existsSync(file) ? decodeText(await readFile(file), file) : '';
  const rc: Fields = parse(text.replace(/\$\{(\w+)\}/g, (_, name: string) => env[name] ?? ''));
  const setting = (name: string): unknown =>
    variable(`npm_config_${name.replace('-', '_')}`) ?? rc[name];
  const [registry, cafile, proxy] = [
    setting('registry'),
    setting('cafile'),
    setting('https-proxy'),
  ];
  return {
    ...Object.fromEntries(Object.entries(rc).filter(([key]) => /^(@.+:registry$|\/\/)/.test(key))),
    ...(typeof registry === 'string' && { registry }),
    ...(typeof cafile === 'string' && { ca: await readFile(cafile, 'utf8') }),
    ...(typeof proxy === 'string' && { httpsProxy: proxy }),
    ...{
      cache: join(scratch, 'cache'),
      timeout: 60_000,
      fetchRetries: 1,
      fetchRetryMintimeout: 1000,
    },
    // A dependency from git or a folder is built by a script, or reads this machine's files.
    ...{ ignoreScripts: true, allowGit: 'none', allowDirectory: 'none', allowFile: 'none' },
  };
}

function explained(error: unknown, what: string): RookeryError {
  const { code } = Object(error) as { code?: string };
  const said = oneLine(messageOf(error), 500);
  if (code === 'EINTEGRITY')
    return new RookeryError(
      'unprocessable',
      `${what} does not match its published integrity, and is not used.`,
    );
  const isAbsent = code === 'E404' || code === 'ETARGET';
  return new RookeryError(
    isAbsent ? 'not_found' : 'unprocessable',
    `${what} could not be fetched: ${said}`,
  );
}

/** Unpacks a package, or the tarball at an address, checked against its integrity. */
export async function fetchPackage(
  spec: string,
  { folder, scratch, config }: { folder: string; scratch: string; config: Config },
): Promise<Pick<PluginSource, 'resolved' | 'integrity'>> {
  try {
    const options = await npmOptions(config, scratch);
    const { name, version, _integrity: integrity } = await pacote.manifest(spec, options);
    const resolved = `${name}@${version}`;
    await pacote.extract(/^https?:/.test(spec) ? spec : resolved, folder, {
      ...options,
      integrity,
    });
    return { resolved, integrity };
  } catch (error) {
    throw explained(error, spec);
  }
}

/** The files of the packages that a plugin needs at run time. No script of theirs is run. */
export async function dependenciesOf(
  files: ArchivedFile[],
  { folder, scratch, config }: { folder: string; scratch: string; config: Config },
): Promise<Dependencies> {
  const needed = neededBy(files);
  try {
    const present = await installedIn(folder, needed, config);
    if (present) return present;
    const path = join(scratch, 'dependencies');
    await mkdir(join(path, 'node_modules'), { recursive: true });
    await writeFile(join(path, 'package.json'), JSON.stringify(needed));
    const lock = findFile(files, 'npm-shrinkwrap.json') ?? findFile(files, 'package-lock.json');
    if (lock) await writeFile(join(path, 'package-lock.json'), lock.bytes);
    const options = {
      ...(await npmOptions(config, scratch)),
      path,
      legacyPeerDeps: true,
      binLinks: false,
      audit: false,
    };
    await new Arborist(options).reify({ ...options, save: false });
    const installed = await installedIn(path, needed, config);
    if (installed) return installed;
    throw new Error('Not all that package.json lists can be installed from a registry.');
  } catch (error) {
    throw error instanceof RookeryError ? error : explained(error, 'A dependency');
  }
}
