import { posix } from 'node:path';
import { isLeftover, isPrivate, type Skipped } from './folder-walk.ts';

// Paths here are relative, with "/". That of a folder ends in "/", and the top's is empty.

export const SKILL_FILE = /^skill\.md$/i;

/** What a repository has at its top, whatever it holds. */
const PAPERWORK =
  /^(readme|licen[cs]e|changelog|contributing|code_of_conduct|security|notice|third_party_notices)\b/i;
/** Hidden, and missed by nobody. Kubernetes keeps a ConfigMap's files in "..data". */
const BOOKKEEPING = /^\.(\.|_|#|git|ds_store$|claw?d?hub)|^__pycache__$/i;

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/', path.length - 2) + 1);
}

/** The folders that a path lies in, from the top down. */
export function foldersAbove(path: string): string[] {
  return ['', ...[...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1))];
}

/** Whether a skill's file is left out, and if that is worth a warning, the part that causes it. */
export function omission(path: string): { reported?: string } | undefined {
  const parts = path.split('/');
  const at = parts.findIndex((part) => isPrivate(part) || part === '__pycache__');
  if (at === -1) return isLeftover(posix.basename(path)) ? {} : undefined;
  const name = parts[at] ?? '';
  return BOOKKEEPING.test(name) || isLeftover(name)
    ? {}
    : { reported: parts.slice(0, at + 1).join('/') };
}

/** Of the paths outside every skill's folder, those that look meant as a skill. */
export function straysAmong(paths: string[], skillFolders: string[]): Skipped[] {
  const leadsToSkill = new Set(['', ...skillFolders.flatMap(foldersAbove)]);
  const holdsSkills = new Set(['', ...skillFolders.map(folderOf)]);
  const strays = new Map<string, string>();
  for (const path of paths) {
    const stray = foldersAbove(path).find((folder) => !leadsToSkill.has(folder)) ?? path;
    const name = posix.basename(stray);
    if (leadsToSkill.has(stray) || !holdsSkills.has(folderOf(stray)) || omission(name)) continue;
    if (stray.endsWith('/')) strays.set(stray.slice(0, -1), 'it has no SKILL.md. Add one.');
    else if (/\.(zip|skill|tar|tgz|tar\.gz)$/i.test(name)) {
      strays.set(stray, 'it is an archive. Unpack it.');
    } else if (/\.(md|markdown)(\.txt)?$/i.test(name) && !PAPERWORK.test(name)) {
      strays.set(stray, 'a skill needs a folder. Move it to NAME/SKILL.md.');
    }
  }
  return [...strays].map(([path, reason]) => ({ path, reason }));
}
