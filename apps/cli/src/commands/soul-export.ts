import { hash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { all, type Client, type Soul } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import { readProjectsFolder, readSoulFolder } from '@rookery/core/definitions';
import { decodeText } from '@rookery/platform';
import type { Session } from '../session.ts';
import { count } from '../views/words.ts';
import { readLocalFile } from './local-files.ts';
import { encodeLike, replaceFile } from './saved-text.ts';

interface Options {
  project?: string;
  to?: string;
  force?: boolean;
}

export async function exportSouls(
  session: Session,
  names: string[],
  { project, to, force }: Options,
): Promise<void> {
  const { api, out, err } = session;
  const souls = await chosen(api, names, project);
  if (souls.length === 0) return (to === '-' ? err : out).line('Every soul is as its file has it.');
  if (to === '-') {
    const documents = souls.map(({ yaml }) => yaml.replace(/\n?$/, '\n'));
    return out.text(documents.join('---\n'));
  }

  const taken = new Set<string>();
  let failures = 0;
  for (const soul of souls) {
    try {
      const file = await targetOf(session, soul, to);
      if (taken.has(file)) {
        const fix = 'Export them one at a time, with --project and --to.';
        throw new RookeryError('conflict', `${file}: several souls are named ${soul.name}. ${fix}`);
      }
      taken.add(file);
      out.line(await write(api, soul, file, force));
    } catch (error) {
      if (!(error instanceof RookeryError)) throw error;
      err.text(error.message, 'red');
      failures++;
    }
  }
  if (failures > 0) {
    throw new RookeryError(
      'conflict',
      `Not written: ${failures} of ${count(souls.length, 'soul')}.`,
    );
  }
}

async function chosen(api: Client, names: string[], project?: string): Promise<Soul[]> {
  if (names.length > 0) {
    return Promise.all([...new Set(names)].map((name) => api.getSoul({ name, project })));
  }
  const souls = await all((cursor) => api.listSouls({ project, cursor }));
  const isHidden = (soul: Soul): boolean =>
    Boolean(project && !soul.project_id) &&
    souls.some(({ name, project_id }) => project_id && name === soul.name);
  return souls
    .filter((soul) => soul.source !== 'file' && soul.source !== 'builtin' && !isHidden(soul))
    .sort((a, b) => a.name.localeCompare(b.name) || Number(!b.project_id) - Number(!a.project_id));
}

async function targetOf(session: Session, soul: Soul, to: string | undefined): Promise<string> {
  const { file, name } = soul;
  if (to === undefined && file && /\.ya?ml$/i.test(file) && existsSync(file)) return file;
  const folder = to ?? (await usualFolder(session, soul));
  // A second file with the same soul would compete with the first.
  const { souls } = await readSoulFolder(folder, session.config);
  const existing = souls.find(({ definition }) => definition.name === name);
  return existing?.file ?? join(folder, `${name}.yaml`);
}

async function usualFolder({ api, config }: Session, soul: Soul): Promise<string> {
  if (!soul.project_id) return config.ROOKERY_SOULS_DIR;
  const { name } = await api.getProject({ id: soul.project_id });
  const { projects } = await readProjectsFolder(config.ROOKERY_PROJECTS_DIR, config);
  const folder = projects.find(({ definition }) => definition.name === name)?.folder;
  if (!folder) {
    throw new RookeryError(
      'not_found',
      `${soul.name}: its project ${name} has no folder in ${config.ROOKERY_PROJECTS_DIR}. Say where it goes with --to FOLDER.`,
    );
  }
  return join(folder, readdirSync(folder).find((entry) => /^souls$/i.test(entry)) ?? 'souls');
}

/** Returns what to say. */
async function write(api: Client, soul: Soul, file: string, force = false): Promise<string> {
  const what = `version ${soul.version} of ${soul.name}`;
  const old = existsSync(file) ? await readLocalFile(file) : undefined;
  const text = old && readable(old);
  if (text === soul.yaml) return `${file} already holds ${what}.`;
  if (old && !force && !(text !== undefined && (await serverHasRead(api, soul, file, text)))) {
    throw new RookeryError(
      'conflict',
      `${file}: has changes that the server has not taken in. Compare it with "rookery souls show ${soul.name}", or add --force to overwrite them.`,
    );
  }
  await replaceFile(file, old ? encodeLike(soul.yaml, old) : Buffer.from(soul.yaml));
  return `Wrote ${what} to ${file}.`;
}

function readable(bytes: Uint8Array): string | undefined {
  try {
    return decodeText(bytes, '');
  } catch {
    return undefined;
  }
}

/** A copy may also hold an earlier export. In the soul's own file, going back is a change. */
async function serverHasRead(
  api: Client,
  soul: Soul,
  file: string,
  text: string,
): Promise<boolean> {
  if (hash('sha256', text) === soul.file_hash) return true;
  if (resolve(file) === soul.file) return false;
  const where = { name: soul.name, project: soul.project_id ?? undefined };
  const versions = await all((cursor) => api.listSoulVersions({ ...where, cursor }));
  return versions.some(({ yaml }) => yaml === text);
}
