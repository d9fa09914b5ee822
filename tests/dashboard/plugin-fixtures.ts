import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { packArchive } from '@rookery/core/definitions';

export const MARKUP = '<img src=x> *Greeter*';

function pack(files: Record<string, string | object>): Promise<Uint8Array> {
  return packArchive(
    Object.entries(files).map(([path, content]) => ({
      path,
      bytes: Buffer.from(typeof content === 'string' ? content : JSON.stringify(content)),
      executable: false,
    })),
  );
}

const SETTINGS = {
  greeting: { type: 'string', minLength: 2, default: 'Hello' },
  volume: { type: 'number', maximum: 1 },
  repeats: { type: 'integer', default: 1 },
  polite: { type: 'boolean', default: true },
  tone: { enum: ['warm', 'dry', 3] },
  names: { type: 'array', items: { type: 'string' } },
  service: {
    type: 'object',
    required: ['url'],
    properties: { url: { type: 'string' }, apiKey: { type: 'string' } },
  },
  extras: { type: 'object' },
};

/** Settings that are valid JSON Schema, and that a careless form would trip over. */
export const STRANGE_SETTINGS = {
  constructor: true,
  'dotted.name': { type: 'string' },
  either: { type: ['string', 'null'], default: { deep: [MARKUP] } },
  deep: Array.from({ length: 12 }).reduce<object>((deep) => ({ properties: { deep } }), {}),
};

/** A plugin with a tool, a command, a skill, a finding, and a setting of each kind. */
export function greeterArchive(
  version = '1.0.0',
  properties: object = SETTINGS,
): Promise<Uint8Array> {
  return pack({
    'package.json': {
      name: 'greeter',
      version,
      type: 'module',
      rookery: { extensions: ['./index.js'] },
    },
    'rookery.plugin.json': {
      id: 'greeter',
      name: 'Greeter',
      description: `Greets people. ${MARKUP}`,
      skills: ['skills'],
      mascot: 'rook',
      configSchema: { type: 'object', additionalProperties: false, properties },
      uiHints: {
        greeting: { label: 'Greeting', help: MARKUP, placeholder: 'Good day' },
        volume: { label: 'Volume', description: 'From 0 to 1.', group: 'Voice' },
        tone: { label: 'Tone', group: 'Voice' },
        'service.apiKey': { label: 'API key', sensitive: true },
        either: { label: { not: 'text' }, group: 7, help: [MARKUP] },
      },
    },
    'skills/manners/SKILL.md': '---\nname: manners\ndescription: How to greet.\n---\nBow first.',
    'say.js': `import { execFile } from 'node:child_process';\nexport const say = (text) => execFile('say', [text]);`,
    'index.js': `export default function (api) {
      api.registerTool({
        name: 'greet_person',
        description: 'Greet a person by name.',
        parameters: { type: 'object', properties: {} },
        execute: () => ({ content: [] }),
      });
      api.registerCommand({
        name: 'greet',
        description: 'Say the greeting.',
        acceptsArgs: true,
        handler({ args }) {
          if (!args) throw new Error('Name someone.');
          return { text: '**' + api.pluginConfig.greeting + '**, ' + args };
        },
      });
    }`,
  });
}

/** A marketplace with one bundle, `poet`, whose command `/haiku` is a prompt. */
export async function writeMarketplace(folder: string, version: string): Promise<void> {
  for (const [path, text] of Object.entries({
    'marketplace.json': JSON.stringify({ plugins: [{ name: 'poet', source: './poet' }] }),
    'poet/.claude-plugin/plugin.json': JSON.stringify({ name: 'poet', version }),
    'poet/commands/haiku.md':
      '---\ndescription: Write a haiku.\n---\nWrite a haiku about $ARGUMENTS.',
  })) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), text);
  }
}
