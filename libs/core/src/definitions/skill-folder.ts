import { readdir, realpath, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { Config } from '@rookery/platform';
import type { ArchivedFile } from './archive-contents.ts';
import { boundsOf, codeOf, readConfined } from './confined-files.ts';
import { attempt, hashOf, skipped, type FileProblem } from './folder-entries.ts';
import { causeOf, walkFolder, type Skipped } from './folder-walk.ts';
import { omission, SKILL_FILE, straysAmong } from './skill-layout.ts';
import { checkSkillSize, packageSkill, privateAmong, problemAt, withoutRepeats } from './skill.ts';
import type { SkillPackage, Skills } from './skill.ts';

/** How far below the folder a skill is looked for. */
const MAX_DEPTH = 6;

/** Reads every skill in a folder, which may itself be one. A broken skill stops no other. */
export async function readSkillFolder(folder: string, config: Config): Promise<Skills> {
  const { found, strays } = await findSkills(folder);
  const problems: FileProblem[] = strays.map(({ path, reason }) =>
    problemAt(below(folder, path), reason),
  );
  const skills: SkillPackage[] = [];
  for (const path of found.map((prefix) => below(folder, prefix))) {
    await attempt(path, problems, async () => skills.push(await readSkill(path, config)));
  }
  return withoutRepeats({ skills, problems });
}

/** Changes whenever `readSkillFolder` may give another result. It opens no file. */
export async function skillFolderFingerprint(folder: string): Promise<string> {
  const { found, strays } = await findSkills(folder);
  const states: unknown[] = [found, strays];
  for (const prefix of found) {
    try {
      const { files, skipped, passedOver } = await walkFolder(
        await boundsOf(below(folder, prefix)),
      );
      states.push(
        files.filter(({ path }) => !omission(path)),
        skipped,
        privateAmong(passedOver),
      );
    } catch (error) {
      states.push(causeOf(error));
    }
  }
  return hashOf(JSON.stringify(states));
}

async function readSkill(folder: string, config: Config): Promise<SkillPackage> {
  const bounds = await boundsOf(folder);
  const walked = await walkFolder(bounds);
  const listed = walked.files.filter(({ path }) => !omission(path));
  checkSkillSize(
    folder,
    listed.map(({ size }) => size),
    config,
  );

  const leftOut = [...walked.skipped, ...privateAmong(walked.passedOver)];
  const files: ArchivedFile[] = [];
  let room = config.ROOKERY_MAX_UPLOAD_BYTES;
  for (const { path, executable } of listed) {
    if (/[\\\p{Cc}]/u.test(path)) {
      leftOut.push({ path, reason: 'its name holds a backslash or a control character' });
      continue;
    }
    const bytes = await readConfined(bounds, path, room).catch((error) => {
      throw skipped(folder, `${path} cannot be read (${causeOf(error)}). Check its permissions.`);
    });
    if (!bytes) throw skipped(folder, `${path} grew while it was read. Try again.`);
    room -= bytes.length;
    files.push({ path, bytes, executable });
  }
  return packageSkill({ folder, folderName: basename(resolve(folder)), files, leftOut }, config);
}

/** The folders that hold a SKILL.md. Links to folders are followed, wherever they lead. */
async function findSkills(root: string): Promise<{ found: string[]; strays: Skipped[] }> {
  const found: string[] = [];
  const others: string[] = [];
  const unreadable: Skipped[] = [];
  const entered = new Set<string>();

  async function look(path: string, depth: number): Promise<void> {
    try {
      const real = await realpath(below(root, path));
      if (depth > 0 && !(await stat(real)).isDirectory()) return void others.push(path);
      if (entered.has(real)) return;
      entered.add(real);
      const prefix = path && `${path}/`;
      const names = (await readdir(real)).filter((name) => !omission(name)).sort();
      if (names.some((name) => SKILL_FILE.test(name))) return void found.push(prefix);
      others.push(prefix);
      if (depth < MAX_DEPTH) for (const name of names) await look(prefix + name, depth + 1);
    } catch (error) {
      if (depth === 0 && codeOf(error) === 'ENOENT') return;
      const reason = `it cannot be read (${causeOf(error)}). Check the path and its permissions.`;
      unreadable.push({ path, reason });
    }
  }

  await look('', 0);
  return { found, strays: [...unreadable, ...straysAmong(others, found)] };
}

function below(folder: string, path: string): string {
  return join(folder, path, '.');
}
