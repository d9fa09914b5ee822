import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from '@rookery/client';
import { packArchive } from '@rookery/core/definitions';
import { stringify } from 'yaml';
import { obey, useTools } from '../api/obey.ts';
import { startRookery, type Rookery, type RookeryOptions } from '../kit/rookery.ts';
import type { Json, ScriptedCall } from '../kit/scripted-model/index.ts';
import { tempFolder } from '../kit/servers/index.ts';
import { startRegistry, type Registry } from './registry.ts';

export type Files = Record<string, string | Uint8Array | object>;

const bytesOf = (content: Files[string]): Uint8Array =>
  content instanceof Uint8Array
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));

export function archiveOf(files: Files): Promise<Uint8Array> {
  return packArchive(
    Object.entries(files).map(([path, content]) => ({
      path: `package/${path}`,
      bytes: bytesOf(content),
      executable: false,
    })),
  );
}

/** `body` is that of `register(api)`. It has `tool(name, run)`, for a tool that answers with JSON. */
export function pluginFiles(
  id: string,
  body: string,
  manifest: object = {},
  version = '1.0.0',
): Files {
  return {
    'package.json': { name: id, version, type: 'module', rookery: { extensions: ['./index.js'] } },
    'rookery.plugin.json': { id, configSchema: { type: 'object' }, ...manifest },
    'index.js': `import * as fs from 'node:fs';
import { definePluginEntry, jsonResult, PluginError } from '@rookery/plugin-sdk';
export default definePluginEntry({ id: '${id}', register(api) {
  const tool = (name, run, more) => api.registerTool({ name, description: name, parameters: {}, ...more,
    execute: async (id, params, signal, update, context) => jsonResult(await run(params, context)) });
${body}
} });`,
  };
}

export type Rig = ReturnType<typeof pluginRig>;

/** One Rookery for a file. Plugins are the installation's, so each test's are removed after it. */
export function pluginRig(options: RookeryOptions = {}) {
  const temp = tempFolder('plugins');
  let count = 0;
  const rig = {
    rookery: undefined as unknown as Rookery,
    registry: undefined as unknown as Registry,
    get api() {
      return rig.rookery.api;
    },
    get model() {
      return rig.rookery.model;
    },
    folder(files: Files, root = mkdtempSync(join(temp.path, 'plugin-'))): string {
      for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(join(root, path), bytesOf(content));
      }
      return root;
    },
    async install(id: string, body: string, manifest?: object): Promise<Plugin> {
      return rig.api.uploadPlugin({ content: await archiveOf(pluginFiles(id, body, manifest)) });
    },
    mayRead: (id: string) =>
      rig.api.configurePlugin({ id, hooks: { allow_conversation_access: true } }),
    cli: (...args: string[]) => rig.rookery.cli(['plugins', ...args]),
    async agent(capabilities: string[] = [], fields: object = {}) {
      const name = `agent-${(count += 1)}`;
      const yaml = stringify({ name, purpose: `You are ${name}.`, capabilities, ...fields });
      const { warnings } = await rig.api.saveSoul({ yaml });
      const { id } = await rig.api.createAgent({ name, soul: name });
      const calls = (...list: ScriptedCall[]) => useTools(rig.api, id, ...list);
      return {
        ...{ id, name, warnings, calls },
        say: (text = 'Hello.', thread?: string) => rig.api.messageAgent({ id, text, thread }),
        /** What a tool of `pluginFiles` has answered, or the error. */
        async call(name: string, args?: object): Promise<Json> {
          const [result] = await calls({ name, args });
          return result.error ? result : JSON.parse(result.text);
        },
      };
    },
    lastRequest: () => rig.model.requests.at(-1)!,
  };

  beforeAll(async () => {
    rig.registry = await startRegistry();
    const env = { npm_config_registry: rig.registry.url, ...options.env };
    rig.rookery = await startRookery({ script: obey, ...options, env });
  }, 180_000);
  afterAll(async () => {
    await Promise.all([rig.rookery?.stop(), rig.registry?.close()]);
    await temp.remove();
  });
  afterEach(async () => {
    const { api, model } = rig;
    const slots = { memory: 'memory-core', contextEngine: 'legacy' };
    await api.updatePluginSettings({
      enabled: true,
      allow: [],
      deny: [],
      load: { paths: [] },
      slots,
    });
    for (const { id, origin } of (await api.listPlugins({})).items)
      if (origin !== 'bundled') await api.uninstallPlugin({ id });
    const problems = [...model.refusals, ...rig.rookery.errors()];
    model.reset();
    model.script(obey);
    expect(problems).toEqual([]);
  });
  return rig;
}
