import { Buffer } from 'node:buffer';
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { RookeryError } from '@rookery/contracts';
import type { Config } from '@rookery/platform';
import type { ArchivedFile } from './archive-contents.ts';
import type { ReadOptions } from './definition-file.ts';
import { oneForEachName, skipped, type FileProblem } from './folder-entries.ts';
import { byPath, type Skipped } from './folder-walk.ts';
import { folderOf, foldersAbove, omission, SKILL_FILE, straysAmong } from './skill-layout.ts';
import { parseSkillText } from './skill-text.ts';

export interface SkillPackage {
  name: string;
  description: string;
  /** The instructions: SKILL.md without its front matter. */
  body: string;
  properties: Record<string, unknown>;
  /** Relative to the skill's folder. SKILL.md is among them, as UTF-8 with LF line ends. */
  files: ArchivedFile[];
  /** Of `files`, so saving SKILL.md again in another encoding does not change it. */
  hash: string;
  warnings: string[];
  /** The path of its SKILL.md. */
  file: string;
}

export interface Skills {
  skills: SkillPackage[];
  problems: FileProblem[];
}

/** One skill's folder, in an archive or on disk. */
export interface SkillSource {
  /** What messages call the folder. */
  folder: string;
  folderName: string;
  files: ArchivedFile[];
  leftOut: Skipped[];
}

const MAX_FILES = 500;
const MAX_LEFT_OUT_SHOWN = 20;

/** The skills among the files of an archive, which `file` names. A broken one stops no other. */
export function skillsIn(files: ArchivedFile[], { file: archive, config }: ReadOptions): Skills {
  const marked = new Set(
    files
      .filter(({ path }) => SKILL_FILE.test(posix.basename(path)))
      .filter(({ path }) => !path.split('/').includes('node_modules'))
      .map(({ path }) => folderOf(path)),
  );
  const byFolder = Map.groupBy(files.toSorted(byPath), ({ path }) =>
    foldersAbove(path).find((folder) => marked.has(folder)),
  );
  const outside = (byFolder.get(undefined) ?? []).map(({ path }) => path);
  const folders = [...byFolder.keys()].filter((folder) => folder !== undefined);
  const problems = straysAmong(outside, folders).map(({ path, reason }) =>
    problemAt(`${archive}/${path}`, reason),
  );
  if (folders.length + problems.length === 0) {
    problems.push(problemAt(archive, 'it has no SKILL.md. Add one.'));
  }

  const archiveName = posix.basename(archive).replace(/\.(zip|skill|tar|tgz|tar\.gz)$/i, '');
  const skills: SkillPackage[] = [];
  for (const prefix of folders) {
    const folder = `${archive}/${prefix}`.slice(0, -1);
    const own = (byFolder.get(prefix) ?? []).map((each) => ({
      ...each,
      path: each.path.slice(prefix.length),
    }));
    const kept = own.filter(({ path }) => !omission(path));
    const leftOut = privateAmong(own.map(({ path }) => path));
    const folderName = posix.basename(prefix) || archiveName;
    try {
      checkSkillSize(
        folder,
        kept.map(({ bytes }) => bytes.length),
        config,
      );
      skills.push(packageSkill({ folder, folderName, files: kept, leftOut }, config));
    } catch (error) {
      if (!(error instanceof RookeryError)) throw error;
      problems.push({ file: folder, message: error.message });
    }
  }
  return withoutRepeats({ skills, problems });
}

export function checkSkillSize(folder: string, sizes: number[], config: Config): void {
  const limit = config.ROOKERY_MAX_UPLOAD_BYTES;
  if (sizes.length > MAX_FILES) {
    throw skipped(folder, `it has more than ${MAX_FILES} files. Leave some out.`);
  }
  if (sizes.reduce((sum, size) => sum + size, 0) > limit) {
    const fix = 'Leave large ones out, or raise ROOKERY_MAX_UPLOAD_BYTES.';
    throw skipped(folder, `its files hold more than ${limit} bytes. ${fix}`);
  }
}

export function privateAmong(paths: string[]): Skipped[] {
  const reported = new Set(paths.flatMap((path) => omission(path)?.reported ?? []));
  return [...reported].sort().map((path) => ({
    path,
    reason: path.endsWith('node_modules') ? 'it holds installed packages' : 'it is hidden',
  }));
}

export function packageSkill(source: SkillSource, config: Config): SkillPackage {
  const { folder, folderName, leftOut } = source;
  const [main, other] = source.files.filter(({ path }) => SKILL_FILE.test(path));
  if (!main) {
    const cause = leftOut.find(({ path }) => SKILL_FILE.test(path))?.reason ?? 'it is not a file';
    throw skipped(folder, `its SKILL.md cannot be read: ${cause}. Put the file itself there.`);
  }
  if (other) throw skipped(folder, `it holds both ${main.path} and ${other.path}. Remove one.`);

  const file = `${folder}/${main.path}`;
  const { content, warnings, ...text } = parseSkillText(main.bytes, folderName, { file, config });
  const others = source.files.filter((each) => each !== main).sort(byPath);
  const files = [{ path: 'SKILL.md', bytes: Buffer.from(content), executable: false }, ...others];

  for (const { path, reason } of leftOut.slice(0, MAX_LEFT_OUT_SHOWN)) {
    warnings.push(`${folder}/${path}: left out, because ${reason}.`);
  }
  if (leftOut.length > MAX_LEFT_OUT_SHOWN) {
    warnings.push(`${folder}: ${leftOut.length - MAX_LEFT_OUT_SHOWN} more are left out.`);
  }
  for (const { path } of others.filter(({ path }) => SKILL_FILE.test(posix.basename(path)))) {
    const fix = 'If it is a skill of its own, move its folder out.';
    warnings.push(`${folder}/${path}: counts as a file of "${text.name}". ${fix}`);
  }
  return { ...text, files, hash: hashOfFiles(files), warnings, file };
}

export function withoutRepeats({ skills, problems }: Skills): Skills {
  const [kept, repeats] = oneForEachName(
    skills.map((skill) => ({ file: skill.file, definition: skill })),
    ({ file }) => posix.basename(posix.dirname(file)),
  );
  return { skills: kept.map(({ definition }) => definition), problems: [...problems, ...repeats] };
}

export function problemAt(file: string, reason: string): FileProblem {
  return { file, message: skipped(file, reason).message };
}

function hashOfFiles(files: ArchivedFile[]): string {
  const hash = createHash('sha256');
  for (const { path, bytes, executable } of files) {
    hash.update(JSON.stringify([path, executable, bytes.length])).update(bytes);
  }
  return hash.digest('hex');
}
