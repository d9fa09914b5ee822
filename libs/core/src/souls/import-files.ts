import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { isWithin, type Platform } from '@rookery/platform';
import { autostartAgents } from '../agents/autostart.ts';
import {
  BUILT_IN_SOULS_DIR,
  readProjectsFolder,
  readSoulFolder,
  type ProjectFolder,
  type SoulFile,
} from '../definitions/index.ts';
import { transact, type Tx } from '../operations/transaction.ts';
import { mustAskAbout, withdrawConflicts } from '../petitions/file-conflicts.ts';
import { deactivateProject } from '../projects/deactivate.ts';
import { changeProject, createProject, DEFAULT_PROJECT } from '../projects/projects.ts';
import {
  BUILT_IN,
  current,
  fileOrigin,
  lockSouls,
  retireSoul,
  saveSoul,
  withLatest,
} from './souls.ts';

export interface ImportReport {
  /** Files that were skipped. What they defined before stays in force. */
  problems: string[];
  /** Of the files whose content was new. */
  warnings: string[];
}

interface Run {
  tx: Tx;
  warnings: string[];
  /** The souls whose files wait for a person. */
  disputed: string[];
  /** Whether a file that is no longer found was removed, rather than broken or out of reach. */
  isGone(path: string): boolean;
}

/**
 * Brings souls and projects in line with their files: the built-in souls for every tenant, and the
 * operator's folders for the first. Unchanged content changes nothing, so any process may call it.
 * Only one that is sure to see the operator's folders should pass `removals`. Returns
 * undefined while there is no first tenant.
 */
export async function importFiles(
  platform: Platform,
  { removals, everyTenant }: { removals: boolean; everyTenant: boolean },
): Promise<ImportReport | undefined> {
  const tenants = await platform.database.db.tenant.findMany({
    where: everyTenant ? {} : { is_first: true },
  });
  let report: ImportReport | undefined;
  for (const tenant of tenants) {
    if (!tenant.is_first) await transact(platform, tenant.id, importBuiltInSouls);
    else report = await transact(platform, tenant.id, (tx) => importFolders(tx, removals));
  }
  return report;
}

export async function importBuiltInSouls(tx: Tx): Promise<void> {
  await lockSouls(tx);
  const run: Run = { tx, warnings: [], disputed: [], isGone: () => false };
  await importSouls(run, null, await builtInSouls(tx));
  await withdrawConflicts(tx, run.disputed);
  await autostartAgents(tx);
}

async function builtInSouls({ config }: Tx): Promise<SoulFile[]> {
  const { souls, problems } = await readSoulFolder(BUILT_IN_SOULS_DIR, config);
  if (problems[0]) throw new Error(`A built-in soul is broken. ${problems[0].message}`);
  // The path differs between a checkout, a package and an image, and means nothing to the row.
  return souls.map((soul) => ({ ...soul, file: BUILT_IN + basename(soul.file) }));
}

async function importFolders(tx: Tx, removals: boolean): Promise<ImportReport> {
  // Reading under the lock keeps a slow replica from writing old content over new.
  await lockSouls(tx);
  const { ROOKERY_SOULS_DIR, ROOKERY_PROJECTS_DIR } = tx.config;
  const own = await readSoulFolder(ROOKERY_SOULS_DIR, tx.config);
  const { projects, problems: broken } = await readProjectsFolder(ROOKERY_PROJECTS_DIR, tx.config);

  const problems = [...own.problems, ...broken, ...projects.flatMap(({ souls }) => souls.problems)];
  // A root that is missing altogether is more likely unmounted than emptied.
  const unseen = [
    ...problems.map(({ file }) => file),
    ...[ROOKERY_SOULS_DIR, ROOKERY_PROJECTS_DIR].filter((root) => !existsSync(root)),
  ];
  const isGone = (path: string): boolean =>
    removals && !unseen.some((other) => isWithin(path, other) || isWithin(other, path));
  const run: Run = { tx, warnings: [], disputed: [], isGone };

  await importSouls(run, null, [...(await builtInSouls(tx)), ...own.souls]);
  for (const project of projects) await importProject(run, project);
  await deactivateRemoved(run, projects);
  if (removals) await withdrawConflicts(tx, run.disputed);
  await autostartAgents(tx);
  return { problems: problems.map(({ message }) => message), warnings: run.warnings };
}

/** Of two files that give one name, the later wins. */
async function importSouls(run: Run, project_id: string | null, files: SoulFile[]): Promise<void> {
  const { tx } = run;
  const wanted = new Map(files.map((file) => [file.definition.name, file]));
  const rows = await tx.db.soul.findMany({
    where: { tenant_id: tx.tenantId, project_id, file: { not: null } },
    include: withLatest,
  });

  for (const soul of rows.map(current)) {
    const file = wanted.get(soul.name);
    const lostItsFile =
      !soul.file?.startsWith(BUILT_IN) && (!file || file.file.startsWith(BUILT_IN));
    if (lostItsFile && !run.isGone(soul.file ?? '')) {
      wanted.delete(soul.name);
    } else if (file?.hash === soul.file_hash) {
      wanted.delete(soul.name);
      if (file.file === soul.file) continue;
      await tx.db.soul.update({ where: { id: soul.id }, data: { file: file.file } });
    } else if ((!file || file.file.startsWith(BUILT_IN)) && (await isPersonsOwn(tx, soul.id))) {
      // A person's own version outlives its file, and an upgrade of a built-in soul.
      wanted.delete(soul.name);
    } else if (!file) {
      await retireSoul(tx, soul.id);
    }
  }

  for (const source of wanted.values()) {
    const { file, hash, ...parsed } = source;
    const petitioned = await tx.db.soul.findFirst({
      where: {
        ...{ tenant_id: tx.tenantId, project_id, name: parsed.definition.name },
        petitions: { some: { status: 'approved', in_file: false } },
      },
      include: withLatest,
    });
    if (petitioned && (await mustAskAbout(tx, current(petitioned), source))) {
      run.disputed.push(petitioned.id);
    } else {
      await saveSoul(tx, { ...parsed, ...fileOrigin(file, hash), project_id });
      run.warnings.push(...parsed.warnings);
    }
  }
}

/** Whether a person saved it through the API last, whatever petitions have changed since. */
async function isPersonsOwn(tx: Tx, soul_id: string): Promise<boolean> {
  const written = await tx.db.soulVersion.findFirst({
    where: { soul_id, source: { notIn: ['petition', 'rollback'] } },
    orderBy: { version: 'desc' },
  });
  return written?.source === 'api';
}

async function importProject(run: Run, source: ProjectFolder): Promise<void> {
  const { tx } = run;
  // A file that no longer relaxes the review puts a person back in charge.
  const { name, ...settings } = { review: 'human' as const, ...source.definition };
  const origin = { folder: source.folder, file_hash: source.hash };
  let project = await tx.db.project.findFirst({ where: { tenant_id: tx.tenantId, name } });

  if (project?.file_hash !== source.hash) {
    run.warnings.push(...source.warnings);
    project = project
      ? await changeProject(tx, project.id, { ...settings, ...origin, active: true })
      : await createProject(tx, { name, ...settings, ...origin });
  } else if (project.folder !== source.folder) {
    await changeProject(tx, project.id, origin);
  }
  await importSouls(run, project.id, source.souls.souls);
}

async function deactivateRemoved(run: Run, found: ProjectFolder[]): Promise<void> {
  const { tx } = run;
  const missing = await tx.db.project.findMany({
    where: {
      tenant_id: tx.tenantId,
      folder: { not: null },
      name: { notIn: found.map(({ definition }) => definition.name) },
    },
  });
  for (const { id, name } of missing.filter(({ folder }) => run.isGone(folder ?? ''))) {
    if (name === DEFAULT_PROJECT) await importSouls(run, id, []);
    else await deactivateProject(tx, id);
    await changeProject(tx, id, { folder: null, file_hash: null });
  }
}
