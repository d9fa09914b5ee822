import { oneLine, PluginId, toStorable, type Plugin } from '@rookery/contracts';
import type { Config } from '@rookery/platform';
import type { ArchivedFile, SkillPackage } from '../../definitions/index.ts';
import { hasInstallScript } from './dependencies.ts';
import { offersOf, type Offers } from './offers.ts';
import {
  findFile,
  inside,
  invalid,
  isFields,
  jsonIn,
  textsOf,
  type Fields,
  type Tree,
} from './tree.ts';

/** All that is known of a plugin without running its code. */
export interface Manifest extends Omit<Offers, 'skills'> {
  id: string;
  name: string;
  description: string;
  version: string | null;
  format: NonNullable<Plugin['format']>;
  /** The files that register it. A bundle has none. */
  entries: string[];
  config_schema: Fields;
  ui_hints: Record<string, Fields>;
  skills: string[];
  findings: string[];
}

/** The first that a folder holds decides its format. */
const MANIFESTS: [Manifest['format'], string][] = [
  ['rookery', 'rookery.plugin.json'],
  ['openclaw', 'openclaw.plugin.json'],
  ['openclaw', 'clawdbot.plugin.json'],
  ['claude', '.claude-plugin/plugin.json'],
  ['codex', '.codex-plugin/plugin.json'],
  ['cursor', '.cursor-plugin/plugin.json'],
];

export const PLUGIN_MARKS = [...MANIFESTS.map(([, file]) => file), 'package.json'];

/** The fields that are used, or that only describe. Any other is reported. */
const UNDERSTOOD = new Set(
  `$schema id name displayName description version author homepage repository license keywords
   categories category tags icon logo interface main extensions kind configSchema uiHints configGroups
   contracts toolMetadata activation enabledByDefault cliCommands commandAliases skills commands
   mcpServers providers channels`.split(/\s+/),
);

export function readManifest(
  tree: Tree,
  fallbackName: string,
  config: Config,
): { manifest: Manifest; skills: SkillPackage[] } {
  const { files } = tree;
  const pack = jsonIn(files, 'package.json') ?? {};
  const block = [pack.rookery, pack.openclaw, pack.clawdbot].find(isFields);
  const [format, file] = formatOf(files, block);
  const written = jsonIn(files, file) ?? {};
  const fields = file === 'package.json' ? {} : written;
  const text = (...values: unknown[]): string => toStorable(textsOf(values)[0] ?? '');

  const isBundle = format !== 'rookery' && format !== 'openclaw';
  const id =
    fields.id === undefined
      ? slug(text(isBundle && fields.name, pack.name, fallbackName))
      : fields.id;
  const parsedId = PluginId.safeParse(id);
  if (!parsedId.success) throw invalid(`${file}: id: ${parsedId.error.issues[0]?.message}.`);
  const { configSchema = { type: 'object' }, uiHints } = fields;
  if (!isFields(configSchema))
    throw invalid(`${file}: configSchema must be a JSON Schema, such as {"type": "object"}.`);

  const { skills, ...offers } = offersOf(files, { fields, isBundle, id: parsedId.data }, config);
  const entries = isBundle
    ? []
    : entriesOf(
        tree,
        [block?.runtimeExtensions, block?.extensions, fields.extensions, fields.main],
        pack.main,
        block,
      );
  if (!isBundle && entries.length + skills.length + Object.keys(offers.mcp_servers).length === 0)
    throw invalid(
      'package.json: no entry is named. Add "rookery": {"extensions": ["./index.ts"]}.',
    );
  const unsupported = [
    ...Object.keys(fields)
      .filter((key) => !UNDERSTOOD.has(key))
      .map((key) => `${key} in ${file}`),
    ...['setupEntry', 'channel', 'hooks']
      .filter((key) => block?.[key])
      .map((key) => `${key} in package.json`),
    ...offers.unsupported,
  ];
  const manifest = {
    ...{ ...offers, format, entries, unsupported },
    id: parsedId.data,
    name: oneLine(text(fields.displayName, fields.name) || parsedId.data, 200),
    description: oneLine(text(fields.description, pack.description), 1000),
    version: oneLine(text(pack.version, fields.version), 100) || null,
    config_schema: configSchema,
    ui_hints: Object.fromEntries(
      Object.entries(isFields(uiHints) ? uiHints : {}).flatMap(([key, hint]) =>
        isFields(hint) ? [[key, hint]] : [],
      ),
    ),
    skills: skills.map(({ name }) => name),
    findings: [],
    notes: [
      ...offers.notes,
      ...(hasInstallScript(pack) ? ['Its install script was not run.'] : []),
      ...tree.outside.map(
        (path) => `${path} is left out, because it is a link that leads out of the folder.`,
      ),
    ],
  };
  return { manifest, skills };
}

function formatOf(files: ArchivedFile[], block: Fields | undefined): [Manifest['format'], string] {
  const found = MANIFESTS.find(([, file]) => findFile(files, file));
  const hasCode = block?.extensions !== undefined;
  if (found && !(hasCode && found[1].startsWith('.'))) return found;
  if (hasCode) return ['openclaw', 'package.json'];
  // Claude's manifest is optional.
  if (files.some(({ path }) => /^((skills|commands)\/.*\.md|\.mcp\.json)$/i.test(path)))
    return ['claude', '.claude-plugin/plugin.json'];
  throw invalid(
    'This is no plugin: it has no rookery.plugin.json, openclaw.plugin.json or manifest of a bundle. "rookery plugins init" makes one.',
  );
}

function entriesOf(
  { files, outside }: Tree,
  named: unknown[],
  main: unknown,
  block?: Fields,
): string[] {
  const [built, sources] = [textsOf(block?.runtimeExtensions), textsOf(block?.extensions)];
  if (built.length > 0 && built.length !== sources.length)
    throw invalid('package.json: runtimeExtensions must name one file for each of extensions.');
  for (const entry of named.flatMap(textsOf)) inside(entry, 'The entry');

  const find = (entry: string): string | undefined => {
    const path = inside(entry, 'The entry');
    if (outside.some((link) => `${path}/`.startsWith(`${link}/`)))
      throw invalid(
        `The entry "${entry}" is a link to a file outside the plugin's folder. Put the file itself there.`,
      );
    const compiled = path.replace(/\.([cm]?)ts$/, '.$1js');
    const folder = path && `${path}/`;
    const candidates = [
      path,
      compiled,
      `dist/${compiled.replace(/^src\//, '')}`,
      `${folder}index.ts`,
      `${folder}index.js`,
    ];
    return candidates.find((one) => files.some((file) => file.path === one));
  };
  const listed = named.map(textsOf).find((list) => list.length > 0);
  if (!listed)
    return [...textsOf(main), '.', 'index.mjs'].flatMap((one) => find(one) ?? []).slice(0, 1);
  return listed.map((entry) => {
    const path = find(entry);
    if (path) return path;
    const other = findFile(files, inside(entry, 'The entry'))?.path;
    throw invalid(
      `The entry "${entry}" does not exist. ${other ? `Letter case counts: the file is "${other}".` : 'Build the plugin, or correct its name.'}`,
    );
  });
}

export function slug(name: string): string {
  return (
    name
      .replace(/^@[^/]*\//, '')
      .toLowerCase()
      .replace(/[^a-z0-9._]+/g, '-')
      .replace(/^[._-]+|-$/g, '')
      .slice(0, 64) || 'plugin'
  );
}
