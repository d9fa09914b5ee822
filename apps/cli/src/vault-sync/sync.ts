import { basename, resolve } from 'node:path';
import type { Client, Vault } from '@rookery/client';
import { Name, RookeryError } from '@rookery/contracts';
import { NOT_MARKDOWN, type VaultListing } from '@rookery/core/definitions';
import { isLocalFolder } from '../commands/local-files.ts';
import { WrongCall } from '../failure.ts';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { whySkipped } from '../views/found.ts';
import type { Format } from '../views/records.ts';
import { count } from '../views/words.ts';
import { LocalNotes } from './local-notes.ts';
import { isLostNote, mirror, type Outcome } from './mirror.ts';
import { watchFolder } from './watch.ts';

interface Options extends Format {
  name?: string;
  project?: string;
  global?: boolean;
  force?: boolean;
  watch?: boolean;
}

export async function sync(session: Session, folder: string, options: Options): Promise<void> {
  const { config, out } = session;
  const { project, global, name = nameOf(folder) } = options;
  if (!(await isLocalFolder(folder))) throw new WrongCall(`${folder}: is a file. Name a folder.`);
  const notes = new LocalNotes(folder, config);
  const said = new Set<string>();
  let vault: Vault | undefined;
  let force = options.force ?? false;

  async function once(api: Client, listing: VaultListing): Promise<Outcome> {
    vault ??= await api.createVault({ name, project, global });
    const outcome = await mirror({ api, config, vault, notes, force }, listing);
    // It is for what the person has seen. A watch must not overrule the edits of days to come.
    force = false;
    if (options.json) out.json({ vault: vault.name, ...outcome });
    else printOutcome(session, vault, outcome, said);
    return outcome;
  }

  if (options.watch) return watchFolder(session, notes, once);
  const { skipped, kept } = await once(session.api, await notes.list());
  const behind = skipped.filter(isLostNote).length + kept.length;
  if (behind > 0) throw new RookeryError('conflict', `Not in sync: ${count(behind, 'path')}.`);
}

function nameOf(folder: string): string {
  const words = basename(resolve(folder))
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z0-9]+/gi);
  const name = Name.safeParse(words?.join('-').slice(0, 64)).data;
  if (!name) throw new WrongCall(`${folder}: its name makes none for a vault. Give --name NAME.`);
  // The manual has this name.
  return name === 'rookery' ? 'rookery-notes' : name;
}

/** `said` holds the remarks of the sync before, which a watch does not repeat. */
function printOutcome(
  { out, err }: Session,
  vault: Vault,
  { stored, removed, unchanged, skipped, kept }: Outcome,
  said: Set<string>,
): void {
  const unread = skipped.filter(({ reason }) => reason !== NOT_MARKDOWN);
  const attachments = skipped.length - unread.length;
  const remarks = [
    ...unread.map((file) => toned(isLostNote(file) ? 'red' : 'yellow', whySkipped(file))),
    ...kept.map(({ path, reason }) => toned('yellow', `${path}: kept, because ${reason}`)),
  ];
  if (kept.length > 0) {
    const way = 'With --force, the folder wins over what was kept, and those edits are lost.';
    remarks.push(toned('yellow', way));
  }
  if (attachments > 0) {
    remarks.push(toned('dim', `Skipped as not Markdown: ${count(attachments, 'file')}.`));
  }
  for (const remark of remarks) if (!said.has(remark.text)) err.line(remark);
  said.clear();
  for (const { text } of remarks) said.add(text);
  out.line(`Vault ${vault.name}: ${stored} stored, ${removed} removed, ${unchanged} unchanged.`);
}
