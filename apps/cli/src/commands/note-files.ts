import { basename, dirname, join } from 'node:path';
import { RookeryError } from '@rookery/contracts';
import { listVaultFolder, NOT_MARKDOWN, notePathProblem } from '@rookery/core/definitions';
import { parseNote, readVaultFile } from '@rookery/core/definitions';
import type { Config } from '@rookery/platform';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import type { Format } from '../views/records.ts';
import { count } from '../views/words.ts';
import { isLocalFolder, readLocalFile } from './local-files.ts';

/** A folder, or a single note as a vault of one. */
interface Vault {
  root: string;
  notes: string[];
  skipped: { path: string; reason: string }[];
  read(path: string): Promise<Uint8Array>;
}

export async function check(session: Session, paths: string[], { json }: Format): Promise<void> {
  const { out, err, config } = session;
  const parsed: object[] = [];
  let readable = 0;
  let failures = 0;
  const fail = (error: unknown, root?: string): undefined => {
    if (!(error instanceof RookeryError)) throw error;
    err.text(placed(error.message, root), 'red');
    failures++;
  };

  for (const given of paths) {
    const vault = await open(given, config).catch(fail);
    if (!vault) continue;
    const { root } = vault;
    const before = readable;
    for (const path of vault.notes) {
      try {
        const { content, ...note } = parseNote(await vault.read(path), { file: path, config });
        const warnings = note.warnings.map((warning) => placed(warning, root));
        readable++;
        if (json) parsed.push({ ...note, warnings, file: join(root, path) });
        else for (const warning of warnings) err.text(warning, 'yellow');
      } catch (error) {
        fail(error, root);
      }
    }
    for (const { path, reason } of vault.skipped) {
      const isAttachment = reason === NOT_MARKDOWN;
      err.text(`${join(root, path)}: skipped, because ${reason}.`, isAttachment ? 'dim' : 'red');
      if (!isAttachment) failures++;
    }
    if (json) continue;
    const tone = readable > before ? 'green' : undefined;
    out.line(`${given}: `, toned(tone, count(readable - before, 'note')), ' can be read.');
  }
  if (json) out.json(parsed);
  if (failures > 0) {
    const problem = `Unreadable: ${failures} of ${count(failures + readable, 'file')}.`;
    throw new RookeryError('invalid_input', problem);
  }
}

async function open(given: string, config: Config): Promise<Vault> {
  if (await isLocalFolder(given)) {
    const { files, skipped } = await listVaultFolder(given);
    const notes = files.map(({ path }) => path);
    return { root: given, notes, skipped, read: (path) => readVaultFile(given, path, config) };
  }
  const problem = notePathProblem(basename(given));
  if (problem) throw new RookeryError('invalid_input', `${given}: is no note, because ${problem}.`);
  const bytes = await readLocalFile(given);
  const read = (): Promise<Uint8Array> => Promise.resolve(bytes);
  return { root: dirname(given), notes: [basename(given)], skipped: [], read };
}

/** A message about a note starts with its path in the vault, which the shell cannot open. */
function placed(message: string, root = '.'): string {
  return join(root, '/').replace(/^\.\/$/, '') + message;
}
