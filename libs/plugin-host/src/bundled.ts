import type { Registrations } from '@rookery/contracts';
import discord from '@rookery/plugin-discord';
import discordManifest from '@rookery/plugin-discord/manifest' with { type: 'json' };
import image from '@rookery/plugin-image';
import imageManifest from '@rookery/plugin-image/manifest' with { type: 'json' };
import type { Logger } from '@rookery/plugin-sdk';
import { factsOf, Registry } from '@rookery/plugin-sdk/host';
import slack from '@rookery/plugin-slack';
import slackManifest from '@rookery/plugin-slack/manifest' with { type: 'json' };
import speech from '@rookery/plugin-speech';
import speechManifest from '@rookery/plugin-speech/manifest' with { type: 'json' };
import telegram from '@rookery/plugin-telegram';
import telegramManifest from '@rookery/plugin-telegram/manifest' with { type: 'json' };
import webSearch from '@rookery/plugin-web-search';
import webSearchManifest from '@rookery/plugin-web-search/manifest' with { type: 'json' };
import { PACKAGE_ROOT, VERSION, type Environment } from '@rookery/platform';
import { describe } from './describe.ts';

interface Manifest {
  id: string;
  name: string;
  description: string;
  configSchema: Record<string, unknown>;
  uiHints?: Record<string, Record<string, unknown>>;
  enabledByDefault?: boolean;
}

/** Each registers the same things whatever its settings, and loads its libraries on first use. */
const BUNDLED: [Manifest, entry: unknown][] = [
  [slackManifest, slack],
  [telegramManifest, telegram],
  [discordManifest, discord],
  [webSearchManifest, webSearch],
  [speechManifest, speech],
  [imageManifest, image],
];

export type BundledPlugin = Manifest & { registrations: Registrations };

const SILENT: Logger = { debug() {}, info() {}, warn() {}, error() {} };

export async function loadBundled(
  id: string,
  pluginConfig: Record<string, unknown> = {},
  env: Environment = {},
  logger = SILENT,
): Promise<Registry> {
  const [manifest, entry] = BUNDLED.find(([one]) => one.id === id) ?? [];
  if (!manifest) throw new Error(`This version of Rookery bundles no plugin "${id}".`);
  const { name, description } = manifest;
  const places = { source: PACKAGE_ROOT, rootDir: PACKAGE_ROOT, stateDir: PACKAGE_ROOT };
  const registry = new Registry(
    factsOf({
      ...{ id, name, description, pluginConfig, env, logger, ...places },
      ...{ version: VERSION, hostVersion: VERSION, registrationMode: 'full' },
    }),
  );
  await registry.load(entry);
  return registry;
}

let described: Promise<BundledPlugin[]> | undefined;

export function bundledPlugins(): Promise<BundledPlugin[]> {
  return (described ??= Promise.all(
    BUNDLED.map(async ([manifest]) => ({
      ...manifest,
      registrations: await describe(await loadBundled(manifest.id)),
    })),
  ));
}
