// Builds dist/plugin-sdk, a package of its own that `rookery plugins sdk` packs.

import { execFileSync } from 'node:child_process';
import { globSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import rookery from '../../package.json' with { type: 'json' };

const FOLDER = 'dist/plugin-sdk';
const SOURCE = 'libs/plugin-sdk/src';
const SUBPATHS = {
  '.': 'index',
  './plugin-entry': 'plugin-entry',
  './tool-plugin': 'tool-plugin',
  './channel': 'channel',
  './markdown': 'markdown/index',
  './testing': 'testing',
};
const entryPoints = Object.values(SUBPATHS).map((file) => `${SOURCE}/${file}.ts`);

rmSync(FOLDER, { recursive: true, force: true });
await build({
  ...{ entryPoints, outdir: FOLDER, outbase: SOURCE, bundle: true, splitting: true },
  ...{ format: 'esm', platform: 'node', target: 'node20', external: ['marked'] },
});
execFileSync(
  process.execPath,
  [
    ...[
      'node_modules/typescript/bin/tsc',
      '--ignoreConfig',
      '--noCheck',
      '--noResolve',
      '--strict',
    ],
    ...['--declaration', '--emitDeclarationOnly', '--allowImportingTsExtensions'],
    ...['--module', 'nodenext', '--target', 'es2024', '--rootDir', SOURCE, '--outDir', FOLDER],
    ...globSync(`${SOURCE}/**/*.ts`, { exclude: ['**/*.test.ts', '**/{text,host,openclaw}.ts'] }),
  ],
  { stdio: ['ignore', 2, 2] },
);

const exports = Object.entries(SUBPATHS).map(([subpath, file]) => [
  subpath,
  { types: `./${file}.d.ts`, default: `./${file}.js` },
]);
const manifest = {
  name: '@rookery/plugin-sdk',
  version: rookery.version,
  description: 'Types and helpers for writing a plugin of Rookery.',
  license: rookery.license,
  type: 'module',
  exports: Object.fromEntries(exports) as object,
  dependencies: { marked: rookery.dependencies.marked },
};
writeFileSync(`${FOLDER}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
