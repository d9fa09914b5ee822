import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from './build/bundle.ts';

const { values: options } = parseArgs({
  options: {
    /** Only the Prisma client, which the checks need even while the sources do not compile. */
    'no-bundle': { type: 'boolean' },
    /** Keeps nothing of earlier builds, as a package must. */
    clean: { type: 'boolean' },
  },
});

process.chdir(join(import.meta.dirname, '..'));

/** Runs `make` unless `folder` was made from the same contents of `inputs`. */
function whenChanged(inputs: string[], folder: string, make: () => void): void {
  const hash = createHash('sha256');
  for (const file of globSync([...inputs, 'pnpm-lock.yaml']).sort()) {
    hash.update(file).update(readFileSync(file));
  }
  const digest = hash.digest('hex');
  const stamp = join(folder, '.inputs');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  make();
  writeFileSync(stamp, digest);
}

function runTool(script: string, args: string[], env: NodeJS.ProcessEnv = {}): void {
  execFileSync(process.execPath, [join('node_modules', script), ...args], {
    env: { ...process.env, ...env },
    stdio: ['ignore', 2, 2],
  });
}

function runScript(script: string): void {
  execFileSync(process.execPath, [script], { stdio: ['ignore', 2, 2] });
}

function generatePrismaClient(): void {
  runTool('prisma/build/index.js', ['generate', '--no-hints'], {
    // Prisma downloads its schema engine unless it is shown one. Generating never runs it.
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
    PRISMA_HIDE_UPDATE_MESSAGE: '1',
  });
}

function declareClient(): void {
  runTool('typescript/bin/tsc', [
    ...['--ignoreConfig', '--noCheck', '--declaration', '--emitDeclarationOnly', '--strict'],
    ...['--module', 'nodenext', '--target', 'es2024', '--allowImportingTsExtensions'],
    ...['--rootDir', 'libs/client/src', '--outDir', 'dist/client', 'libs/client/src/index.ts'],
  ]);
}

function buildDashboard(): void {
  runTool('vite/bin/vite.js', ['build', '--config', 'apps/dashboard/vite.config.js'], {
    NODE_ENV: 'production',
  });
}

const NODE = { platform: 'node', target: 'node22' } as const;

const SDK_INPUTS = ['libs/plugin-sdk/src/**/*.ts', 'scripts/build/plugin-sdk.ts', 'package.json'];

const DASHBOARD_INPUTS = [
  'apps/dashboard/{src/**/*.*,vite.config.js}',
  'libs/client/src/**/*.ts',
  'libs/contracts/src/{board,markdown-cost}.ts',
];

try {
  if (options.clean) rmSync('dist', { recursive: true, force: true });
  whenChanged(
    ['prisma/schema.prisma'],
    'libs/platform/src/database/generated',
    generatePrismaClient,
  );
  if (!options['no-bundle']) {
    await bundle('apps/cli/src/main.ts', 'dist', NODE);
    for (const program of globSync('services/tool-runner/src/programs/*.ts')) {
      await bundle(program, 'dist/programs', { ...NODE, outExtension: { '.js': '.mjs' } });
    }
    await bundle('libs/plugin-host/src/process/plugin-process.ts', 'dist/programs', {
      ...NODE,
      outExtension: { '.js': '.mjs' },
    });
    whenChanged(SDK_INPUTS, 'dist/plugin-sdk', () => runScript('scripts/build/plugin-sdk.ts'));
    await bundle('libs/client/src/index.ts', 'dist/client', { target: 'es2022' });
    whenChanged(['libs/client/src/**/*.ts'], 'dist/client', declareClient);
    whenChanged(DASHBOARD_INPUTS, 'dist/dashboard', buildDashboard);
  }
} catch (error) {
  // The tool that failed has printed the details.
  console.error(`The build failed. ${String(error).split('\n', 1).join('')}`);
  process.exitCode = 1;
}
