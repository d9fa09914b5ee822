import { existsSync, statSync } from 'node:fs';
import { readFile, realpath } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { RookeryError } from '@rookery/contracts';
import { isWithin } from '@rookery/platform';
import { inside, invalid, isFields, parseJsonFile, textsOf, type Fields } from './tree.ts';

const FILES = [
  'marketplace.json',
  '.claude-plugin/marketplace.json',
  '.cursor-plugin/marketplace.json',
  '.agents/plugins/marketplace.json',
];

/** A folder of the marketplace, or what `install` takes. */
export type Listing = { folder: string } | { spec: string };

/** `source` is a marketplace's file or folder. */
export async function findInMarketplace(source: string, name: string): Promise<Listing> {
  const isFile = statSync(source, { throwIfNoEntry: false })?.isFile();
  const file = isFile ? source : FILES.map((one) => join(source, one)).find(existsSync);
  if (!file) throw invalid('The marketplace has no marketplace.json.');
  const root = await realpath(dirname(file).replace(/[\\/]\.(\w+-plugin|agents[\\/]plugins)$/, ''));
  const { plugins, metadata } = parseJsonFile(await readFile(file), basename(file));
  const listed = (Array.isArray(plugins) ? plugins : []).filter(isFields);
  const entry = listed.find((one) => textsOf(one.name)[0]?.toLowerCase() === name.toLowerCase());
  if (!entry) {
    const names = listed.flatMap((one) => textsOf(one.name)).join(', ');
    throw new RookeryError(
      'not_found',
      `The marketplace has no plugin "${name}". It has: ${names || 'none'}.`,
    );
  }

  const from: Fields = isFields(entry.source) ? entry.source : { path: entry.source };
  const [path, repo, url, pack, version, pin] = [
    ...[from.path, from.repo, from.url, from.package, from.version],
    [from.sha, from.ref],
  ].map((value) => textsOf(value)[0]);
  if (pack) return { spec: `npm:${pack}${version ? `@${version}` : ''}` };
  const address = repo ? `github.com/${repo}` : url;
  if (address) return { spec: `git:${address}#${pin ?? ''}${path ? `::path:${path}` : ''}` };
  if (path === undefined)
    throw invalid(`${basename(file)}: "${name}" has no source that Rookery knows.`);

  const base = path.startsWith('.')
    ? ''
    : (textsOf((Object(metadata) as Fields).pluginRoot)[0] ?? '');
  return { folder: await folderIn(root, join(base, path)) };
}

/** No link may lead it out of `root`. */
export async function folderIn(root: string, path: string): Promise<string> {
  const folder = await realpath(join(root, inside(path, 'The source'))).catch(() => '');
  if (isWithin(folder, await realpath(root))) return folder;
  throw invalid(`The source "${path}" does not exist, or leads out of its repository.`);
}
