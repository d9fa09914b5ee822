import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isWithin, type Platform } from '@rookery/platform';
import { readSkillFolder, skillFolderFingerprint, type FileProblem } from '../definitions/index.ts';
import { announceList, transact, type Tx } from '../operations/transaction.ts';
import { storeSkipped } from '../vault/store.ts';
import { lockSkills, removeSkill, saveSkill } from './skills.ts';

interface SkillFolder {
  tenant_id: string;
  project_id: string | null;
  path: string;
}

/** The operator's folders of skills, which are the first tenant's: its own, and each project's. */
export async function skillFolders({ database, config }: Platform): Promise<SkillFolder[]> {
  const tenant = await database.db.tenant.findFirst({
    where: { is_first: true },
    include: { projects: { where: { folder: { not: null } }, orderBy: { name: 'asc' } } },
  });
  if (!tenant) return [];
  return [
    { tenant_id: tenant.id, project_id: null, path: config.ROOKERY_SKILLS_DIR },
    ...tenant.projects.map(({ tenant_id, id, folder }) => ({
      ...{ tenant_id, project_id: id },
      path: join(folder ?? '', 'skills'),
    })),
  ];
}

export async function skillsFingerprint(folders: SkillFolder[]): Promise<string> {
  const each = await Promise.all(folders.map(({ path }) => skillFolderFingerprint(path)));
  return JSON.stringify([folders, each]);
}

/** Brings skills in line with their folders, and returns what was skipped. */
export async function importSkills(platform: Platform, folders: SkillFolder[]): Promise<string[]> {
  if (!folders[0]) return [];
  const read = await Promise.all(
    folders.map(async (folder) => ({
      ...folder,
      ...(await readSkillFolder(folder.path, platform.config)),
    })),
  );
  return transact(platform, folders[0].tenant_id, async (tx) => {
    await lockSkills(tx);
    const problems: FileProblem[] = [];
    for (const folder of read)
      problems.push(...folder.problems, ...(await importFolder(tx, folder)));
    const skipped = problems.map(({ file, message }) => ({ path: file, reason: message }));
    const where = { tenant_id: tx.tenantId, vault_id: null };
    if (skipped.length + (await tx.db.skippedFile.count({ where })) > 0) {
      await storeSkipped(tx, null, skipped);
      announceList(tx, 'skills');
    }
    return problems.map(({ message }) => message);
  });
}

async function importFolder(
  tx: Tx,
  { project_id, path, skills, problems }: SkillFolder & Awaited<ReturnType<typeof readSkillFolder>>,
): Promise<FileProblem[]> {
  const rows = await tx.db.skill.findMany({
    where: { tenant_id: tx.tenantId, project_id },
    omit: { body: true },
  });
  const clashes: FileProblem[] = [];
  for (const skill of skills) {
    const { file, name } = skill;
    if (rows.some((row) => row.name === name && row.file === null)) {
      const message = `${file}: skipped, because a skill "${name}" was uploaded. Delete that, or rename this.`;
      clashes.push({ file, message });
    } else {
      await saveSkill(tx, skill, { project_id, file, created_by: 'file' });
    }
  }
  // A root that is missing altogether is more likely unmounted than emptied.
  if (!project_id && !existsSync(path)) return clashes;
  for (const { file, ...row } of rows) {
    if (file === null || row.plugin_id || skills.some(({ name }) => name === row.name)) continue;
    // What a broken file defined before stays in force.
    const isBroken = problems.some(
      (problem) => isWithin(file, problem.file) || problem.file === dirname(file),
    );
    if (!isBroken || !existsSync(file)) await removeSkill(tx, row);
  }
  return clashes;
}
