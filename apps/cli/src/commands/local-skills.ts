import { basename, dirname } from 'node:path';
import { RookeryError } from '@rookery/contracts';
import { readSkillFolder, skillsIn, unpackArchive, type Skills } from '@rookery/core/definitions';
import type { Config } from '@rookery/platform';
import { isLocalFolder, readLocalFile } from './local-files.ts';

export interface LocalSkills extends Skills {
  /** About an archive as a whole. */
  warnings: string[];
}

/** The skills in a folder or an archive, or the one that a SKILL.md belongs to. */
export async function readLocalSkills(path: string, config: Config): Promise<LocalSkills> {
  try {
    if (await isLocalFolder(path)) return await inFolder(path, config);
    if (/^skill\.md$/i.test(basename(path))) return await inFolder(dirname(path), config);
    if (!/\.(md|markdown|txt)$/i.test(path)) return await inArchive(path, config);
    throw new RookeryError('invalid_input', `${path}: is no skill. Move it to NAME/SKILL.md.`);
  } catch (error) {
    if (!(error instanceof RookeryError)) throw error;
    return { skills: [], problems: [{ file: path, message: error.message }], warnings: [] };
  }
}

async function inFolder(folder: string, config: Config): Promise<LocalSkills> {
  const { skills, problems } = await readSkillFolder(folder, config);
  if (skills.length + problems.length > 0) return { skills, problems, warnings: [] };
  throw new RookeryError('invalid_input', `${folder}: holds no skill. Add NAME/SKILL.md.`);
}

async function inArchive(file: string, config: Config): Promise<LocalSkills> {
  const { files, skipped } = await unpackArchive(await readLocalFile(file), config).catch(
    (error) => {
      if (!(error instanceof RookeryError)) throw error;
      throw new RookeryError(error.code, `${file}: ${error.message}`);
    },
  );
  const warnings = skipped.map(
    ({ path, reason }) => `${file}/${path}: left out, because ${reason}.`,
  );
  return { ...skillsIn(files, { file, config }), warnings };
}
