import { existsSync, readdirSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { messageOf, RookeryError } from '@rookery/contracts';
import { packArchive } from '@rookery/core/definitions';
import { readPluginFolder, slug } from '@rookery/core/plugin-files';
import { PACKAGE_ROOT } from '@rookery/platform';
import { writeLocalFile } from '../commands/local-files.ts';
import type { Session } from '../session.ts';

const SDK_FILE = 'rookery-plugin-sdk.tgz';
const TEMPLATE = join(PACKAGE_ROOT, 'templates', 'plugin');

/** The SDK is on no registry. It comes with each Rookery, so it always fits that version. */
async function writeSdk({ config }: Session, folder: string): Promise<string> {
  const { files } = await readPluginFolder(
    join(PACKAGE_ROOT, 'dist', 'plugin-sdk'),
    config,
    /^\.inputs$/,
  );
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw new RookeryError('invalid_input', `${folder} cannot be made (${messageOf(error)}).`);
  });
  const archive = await packArchive(
    files.map((file) => ({ ...file, path: `package/${file.path}` })),
  );
  return writeLocalFile(folder, SDK_FILE, archive);
}

export async function sdk(session: Session, folder = '.'): Promise<void> {
  session.out.line(`Wrote ${await writeSdk(session, folder)}.`);
}

export async function init(session: Session, folder: string): Promise<void> {
  const names = readdirSync(TEMPLATE);
  const taken = names.find((name) => existsSync(join(folder, name)));
  if (taken)
    throw new RookeryError('conflict', `${join(folder, taken)} exists. Name an empty folder.`);
  const id = slug(basename(resolve(folder)));
  await writeSdk(session, folder);
  for (const name of names) {
    const text = await readFile(join(TEMPLATE, name), 'utf8');
    await writeFile(join(folder, name), text.replaceAll('my-plugin', id));
  }
  session.out.line(`Wrote the plugin ${id}. In its folder, run:`);
  session.out.command('npm install && npm test');
  session.out.command('rookery plugins install .');
}
