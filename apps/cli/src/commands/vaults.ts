import { resolve } from 'node:path';
import { all, type Vault } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import { WrongCall } from '../failure.ts';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { printFound, printSkipped, type SearchOptions } from '../views/found.ts';
import { projectNames } from '../views/names.ts';
import { printChange, printList, type Format } from '../views/records.ts';
import { age, count } from '../views/words.ts';

type Options = Format & { project?: string };

export async function list(session: Session, { json, project }: Options): Promise<void> {
  const { api, out } = session;
  const vaults = await all((cursor) => api.listVaults({ project, order: 'oldest', cursor }));
  if (json) return out.json(vaults);
  const projectName = await projectNames(api);
  printList(session, {}, vaults, 'There are no vaults.', {
    NAME: (vault) => vault.name,
    SOURCE: (vault) => vault.source,
    PROJECT: (vault) => projectName(vault.project_id) ?? '(all)',
    NOTES: (vault) => String(vault.doc_count),
    SKIPPED: (vault) => (vault.skipped_count > 0 ? String(vault.skipped_count) : null),
    SYNCED: syncState,
    PATH: (vault) => vault.path,
  });
  for (const { name, problem } of vaults) {
    if (problem) out.line(toned('red', `${name}: ${problem}`));
  }
}

function syncState({ problem, synced_at }: Vault): string {
  if (problem) return 'failing';
  return synced_at ? `${age(synced_at)} ago` : 'not yet';
}

export async function add(
  session: Session,
  given: string,
  { json, workspace, ...place }: Options & { name?: string; global?: boolean; workspace?: boolean },
): Promise<void> {
  const { api, out, prefix } = session;
  if (workspace && /^\/(?!workspace(\/|$))/.test(given)) {
    throw new WrongCall('With --workspace, give a path that is relative to the workspace.');
  }
  const vault = await api.createVault({ ...place, path: workspace ? given : resolve(given) });
  const { name, path, problem, doc_count, skipped_count } = vault;
  const state = vault.synced_at ? `has ${count(doc_count, 'note')}` : 'is not indexed yet';
  printChange(session, { json }, vault, `The vault ${name} follows ${path}, and ${state}.`);
  if (skipped_count > 0 && !json) {
    const command = `${prefix}vault skipped ${name}${place.project ? ` -p ${place.project}` : ''}`;
    out.line(`Skipped ${count(skipped_count, 'file')}; "${command}" says why.`);
  }
  if (problem)
    throw new RookeryError('conflict', `${problem}\nThe vault is kept, and tried again.`);
}

export async function remove(session: Session, id: string, options: Options): Promise<void> {
  const vault = await session.api.deleteVault({ id, project: options.project });
  const said = `Removed the vault ${vault.name}, with ${count(vault.doc_count, 'note')}.`;
  printChange(session, options, vault, `${said} No file was deleted.`);
}

export async function skipped(session: Session, id: string, options: Options): Promise<void> {
  const { project } = options;
  const files = await all((cursor) => session.api.listSkippedNotes({ id, project, cursor }));
  printSkipped(session, options, files);
}

export async function search(
  session: Session,
  words: string[],
  { json, tag: tags, ...filter }: SearchOptions & { vault?: string; tag?: string[] },
): Promise<void> {
  const { items } = await session.api.searchNotes({ ...filter, tags, q: words.join(' ') });
  printFound(session, { json }, items, ({ path, vault, heading, title }) => [
    path,
    toned('dim', `in ${vault}: ${heading || title}`),
  ]);
}

/** Only the note goes to stdout, so that it can be saved. */
export async function show(
  { api, out, err }: Session,
  path: string,
  { json, ...where }: Options & { vault?: string },
): Promise<void> {
  const note = await api.getNote({ ...where, path });
  if (json) return out.json(note);
  out.text(note.content);
  const backlinks = note.backlinks.map((other) => other.path).join(', ');
  const linked = backlinks && `, linked from ${backlinks}`;
  err.line(toned('dim', `${note.path} in the vault ${note.vault}${linked}`));
  for (const warning of note.warnings) err.text(warning, 'yellow');
}
