import { registerHooks } from 'node:module';
import * as channel from '@rookery/plugin-sdk/channel';
import * as markdown from '@rookery/plugin-sdk/markdown';
import * as openclaw from '@rookery/plugin-sdk/openclaw';
import { createJiti } from 'jiti';
import { isSdkImport } from '../sdk-imports.ts';

const SDK = { ...openclaw, ...channel, ...markdown };
const ADDRESS = 'rookery:plugin-sdk';
const SHARED = Symbol.for(ADDRESS);

/**
 * Imports JavaScript or TypeScript. Each path of the SDK, ours or OpenClaw's, leads to this
 * process's own copy, whether Node loads the importing file or jiti does.
 */
export function importer(from: string): (file: string) => Promise<unknown> {
  Object.assign(globalThis, { [SHARED]: SDK });
  const source = `export const { ${Object.keys(SDK).join()} } = globalThis[Symbol.for('${ADDRESS}')];`;
  registerHooks({
    resolve: (specifier, context, next) =>
      isSdkImport(specifier)
        ? { url: ADDRESS, format: 'module', shortCircuit: true }
        : next(specifier, context),
    load: (url, context, next) =>
      url === ADDRESS ? { source, format: 'module', shortCircuit: true } : next(url, context),
  });
  const virtualModules = new Proxy(
    {},
    { has: (_, name) => isSdkImport(String(name)), get: () => SDK },
  );
  const jiti = createJiti(`${from}/`, { virtualModules, fsCache: false });
  return (file) => jiti.import(file);
}
