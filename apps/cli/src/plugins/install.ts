import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { ApiError, type Plugin } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import { packArchive } from '@rookery/core/definitions';
import {
  findInMarketplace,
  installedIn,
  neededBy,
  readManifest,
  readPluginFolder,
} from '@rookery/core/plugin-files';
import { isLocalFolder, readLocalFile } from '../commands/local-files.ts';
import { WrongCall } from '../failure.ts';
import type { Session } from '../session.ts';
import { printOutcome } from '../views/plugin.ts';
import type { Format } from '../views/records.ts';

type Options = Format & { force?: boolean; dangerouslyForceUnsafeInstall?: boolean };
type Choices = { force?: boolean; allow_unsafe?: boolean };

/** The most entries that an uploaded archive may have. */
const MAX_FILES = 5000;

/** A bare name is npm's, even if a folder here has it, so that no folder passes for a package. */
function isPath(spec: string): boolean {
  if (/^[\w+]+:|^[@\w][^/]*@/.test(spec)) return false;
  const isArchive = /\.(zip|tar|tgz|tar\.gz)$/i.test(spec);
  return (
    isArchive || /^(\.{0,2}\/|\.{1,2}$)/.test(spec) || (spec.includes('/') && existsSync(spec))
  );
}

/** With the dependencies that lie in the folder, if they fit. Else the server installs them. */
async function packFolder({ config }: Session, folder: string): Promise<Uint8Array> {
  const tree = await readPluginFolder(folder, config);
  // The server would not know of the links that are left out, and so could not name the cause.
  readManifest(tree, basename(folder), config);
  const whole = [
    ...tree.files,
    ...((await installedIn(folder, neededBy(tree.files), config))?.files ?? []),
  ];
  const fits =
    whole.length <= MAX_FILES &&
    whole.reduce((sum, { bytes }) => sum + bytes.length, 0) <= config.ROOKERY_MAX_UPLOAD_BYTES;
  return packArchive(
    (fits ? whole : tree.files).map((file) => ({ ...file, path: `package/${file.path}` })),
  );
}

async function upload(
  session: Session,
  path: string,
  choices: Choices & { enable?: boolean; replaces?: string },
): Promise<Plugin> {
  const name = resolve(path);
  const type = (await isLocalFolder(name)) ? 'folder' : 'archive';
  const content = await (type === 'folder' ? packFolder(session, name) : readLocalFile(name));
  return session.api.uploadPlugin({ ...choices, name, type, content });
}

function choicesOf({ force, dangerouslyForceUnsafeInstall }: Options): Choices {
  return { force, allow_unsafe: dangerouslyForceUnsafeInstall };
}

const named = ({ id, version }: Plugin): string => [id, version].filter(Boolean).join(' ');

export async function install(
  session: Session,
  given: string,
  options: Options & { link?: boolean; marketplace?: string; enable: boolean },
): Promise<void> {
  const { api } = session;
  const { link, marketplace, enable } = options;
  const choices = { ...choicesOf(options), enable };
  if (link && marketplace) throw new WrongCall('--link takes a folder, and no marketplace.');

  async function installed(): Promise<Plugin> {
    if (link) return api.installPlugin({ ...choices, link, spec: resolve(given) });
    if (!marketplace)
      return isPath(given)
        ? upload(session, given, choices)
        : api.installPlugin({ ...choices, spec: given });
    if (!existsSync(marketplace))
      return api.installPlugin({ ...choices, marketplace, spec: given });
    const listing = await findInMarketplace(marketplace, given);
    return 'folder' in listing
      ? upload(session, listing.folder, choices)
      : api.installPlugin({ ...choices, ...listing });
  }
  const plugin = await installed();
  printOutcome(session, plugin, options, `Installed ${named(plugin)}.`);
}

function updated(
  session: Session,
  { id, source }: Plugin,
  spec: string | undefined,
  choices: Choices,
): Promise<Plugin> {
  const wasUploaded = source?.integrity && (source.type === 'folder' || source.type === 'archive');
  const path = spec ? isPath(spec) && spec : wasUploaded && source.spec;
  return path
    ? upload(session, path, { ...choices, replaces: id })
    : session.api.updatePlugin({ ...choices, id, spec });
}

export async function update(
  session: Session,
  id: string | undefined,
  spec: string | undefined,
  options: Options & { all?: boolean },
): Promise<void> {
  const { api, out, err } = session;
  if (Boolean(id) === Boolean(options.all)) throw new WrongCall("Give a plugin's id, or --all.");
  const plugins = id
    ? [await api.getPlugin({ id })]
    : (await api.listPlugins({})).items.filter(({ origin }) => origin === 'installed');
  const done: Plugin[] = [];
  for (const old of plugins) {
    try {
      const plugin = await updated(session, old, spec, choicesOf(options));
      done.push(plugin);
      if (options.json) continue;
      if (plugin.digest === old.digest)
        out.line(`${named(old)} is the newest that ${plugin.source?.spec} gives.`);
      else
        printOutcome(
          session,
          plugin,
          {},
          `Updated ${named(old)} to ${plugin.version ?? 'its newest state'}.`,
        );
    } catch (error) {
      if (id || !(error instanceof ApiError || error instanceof RookeryError)) throw error;
      err.text(`${old.id}: ${error.message}`, 'red');
    }
  }
  if (options.json) out.json(id ? done[0] : done);
  else if (plugins.length === 0) out.line('No plugin is installed.');
  if (done.length < plugins.length)
    throw new RookeryError('conflict', 'Not all plugins were updated.');
}
