import { execFile } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { cp, mkdir, readdir, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { PACKAGE_ROOT } from '../../../libs/platform/src/package-root.ts';
import { scratchEnvironment } from './environment.ts';
import { tempFolder } from './temp-folder.ts';

type Variables = Record<string, string | undefined>;

export interface Installation {
  folder: string;
  /** How to run `rookery`. */
  command: string[];
  /** Has a temporary HOME, and the machine's own Node first on PATH. */
  env: Variables;
  remove(): Promise<void>;
}

/** What a clone of the working tree would hold: nothing installed and nothing built. */
async function freshCheckout(): Promise<Installation> {
  const temp = tempFolder('checkout');
  const folder = join(temp.path, 'fresh clone');
  const home = join(temp.path, 'home');
  await mkdir(home);
  const env = {
    ...scratchEnvironment(home),
    PATH: machinePath(),
    npm_config_prefer_offline: 'true',
  };

  const list = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = await run(PACKAGE_ROOT, env, 'git', '-c', 'safe.directory=*', ...list);
  for (const file of files.split('\0')) {
    const source = join(PACKAGE_ROOT, file);
    if (file && existsSync(source)) await cp(source, join(folder, file));
  }
  return { folder, command: ['npm', 'run', '-s', 'rookery', '--'], env, remove: temp.remove };
}

/** Runs `npm pack` in a fresh checkout, and installs the result in an empty folder. */
export function installPacked(): Promise<Installation> {
  return install(async ({ folder, env }) => {
    await run(folder, env, 'npm', 'pack');
    const archive = (await readdir(folder)).find((name) => name.endsWith('.tgz'));
    return join(folder, String(archive));
  });
}

/** Commits a fresh checkout, and installs its git URL in an empty folder. */
export function installFromGit(): Promise<Installation> {
  return install(async ({ folder, env }) => {
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
    await run(folder, env, 'git', 'init');
    await run(folder, env, 'git', 'add', '--all');
    await run(folder, env, 'git', ...author, 'commit', '--quiet', '-m', 'Working tree');
    return `git+${pathToFileURL(folder).href}`;
  });
}

async function install(
  publish: (checkout: Installation) => Promise<string>,
): Promise<Installation> {
  const checkout = await freshCheckout();
  const folder = join(checkout.folder, '..', 'my project');
  try {
    const spec = await publish(checkout);
    await mkdir(folder);
    // Without it, npm would install into the nearest folder above that has one.
    await writeFile(join(folder, 'package.json'), '{}\n');
    await run(folder, checkout.env, 'npm', 'install', '--no-audit', '--no-fund', spec);
  } catch (error) {
    await checkout.remove();
    throw error;
  }
  return { ...checkout, folder, command: [join(folder, 'node_modules', '.bin', 'rookery')] };
}

/** PATH without the folders that lead to the toolchain's Node or to this checkout's packages. */
export function machinePath(): string {
  const isOurs = (folder: string): boolean => {
    const node = join(folder, 'node');
    return (existsSync(node) ? realpathSync(node) : folder).startsWith(`${PACKAGE_ROOT}/`);
  };
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter((folder) => !isOurs(folder))
    .join(delimiter);
}

async function run(cwd: string, env: Variables, program: string, ...args: string[]) {
  const { stdout } = await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 });
  return stdout;
}
