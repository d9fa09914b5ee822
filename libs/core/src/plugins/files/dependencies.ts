import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Config } from '@rookery/platform';
import type Arborist from '@npmcli/arborist';
import type { ArchivedFile } from '../../definitions/index.ts';
import { isFields, jsonIn, readPluginFolder, type Fields } from './tree.ts';

/** The host gives these to a plugin. */
const PROVIDED = [
  'openclaw',
  'clawdbot',
  'moltbot',
  'rookery',
  '@rookery/plugin-sdk',
  '@openclaw/plugin-sdk',
];

export interface Dependencies {
  files: ArchivedFile[];
  notes: string[];
}

/** What a plugin needs at run time, in the fields of a package.json. */
export function neededBy(
  files: ArchivedFile[],
): Record<'dependencies' | 'optionalDependencies', Fields> {
  const pack = jsonIn(files, 'package.json') ?? {};
  const listed = (field: string): [string, unknown][] =>
    Object.entries(isFields(pack[field]) ? pack[field] : {}).filter(
      ([name]) => !PROVIDED.includes(name),
    );
  const optionalPeers = Object.fromEntries(listed('peerDependenciesMeta'));
  const peers = listed('peerDependencies').filter(([name]) => !optionalPeers[name]);
  return {
    dependencies: Object.fromEntries([...peers, ...listed('dependencies')]),
    optionalDependencies: Object.fromEntries(listed('optionalDependencies')),
  };
}

/** The packages as they lie in a folder's node_modules, if all are there and none is a link. */
export async function installedIn(
  path: string,
  needed: ReturnType<typeof neededBy>,
  config: Config,
): Promise<Dependencies | undefined> {
  const names = Object.keys({ ...needed.dependencies, ...needed.optionalDependencies });
  if (names.length === 0) return { files: [], notes: [] };
  if (!existsSync(join(path, 'node_modules'))) return undefined;
  const { default: Tree } = await import('@npmcli/arborist');
  const root = await new Tree({ path }).loadActual();
  const nodes = new Set<Arborist.Node>();
  const edges = names.map((name) => root.edgesOut.get(name));
  for (const edge of edges) {
    const node = edge?.to;
    if (!node && edge && (edge.optional || (edge.peer && edge.from !== root))) continue;
    if (!node || node.isLink || (!edge.valid && !edge.peer)) return undefined;
    if (!nodes.has(node))
      edges.push(...[...node.edgesOut.values()].filter(({ name }) => !PROVIDED.includes(name)));
    nodes.add(node);
  }

  const found: Dependencies = { files: [], notes: [] };
  for (const node of [...nodes].sort((a, b) => (a.location < b.location ? -1 : 1))) {
    const { files } = await readPluginFolder(node.path, config, /^node_modules$/);
    if (hasInstallScript(jsonIn(files, 'package.json') ?? {}))
      found.notes.push(`The install script of ${node.name} was not run.`);
    for (const file of files) found.files.push({ ...file, path: `${node.location}/${file.path}` });
  }
  return found;
}

export function hasInstallScript({ scripts }: { scripts?: unknown }): boolean {
  return (
    isFields(scripts) && ['preinstall', 'install', 'postinstall'].some((name) => scripts[name])
  );
}
