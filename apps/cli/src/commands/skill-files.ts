import { ApiError, type SkillSummary } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import { packArchive } from '@rookery/core/definitions';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { whySkipped } from '../views/found.ts';
import type { Format } from '../views/records.ts';
import { count } from '../views/words.ts';
import { readLocalSkills } from './local-skills.ts';

export async function check(session: Session, paths: string[], { json }: Format): Promise<void> {
  const { out, err, config } = session;
  const valid: object[] = [];
  let failures = 0;
  for (const path of paths) {
    const { skills, problems, warnings: aboutArchive } = await readLocalSkills(path, config);
    for (const skill of skills) {
      const { file, name, files, warnings } = skill;
      valid.push({ ...skill, files: files.map(({ path }) => path) });
      if (json) continue;
      const remark = warnings.length > 0 ? ` and ${count(warnings.length, 'warning')}` : '';
      const extent = `, with ${count(files.length, 'file')}${remark}.`;
      out.line(`${file}: ${name} is `, toned('green', 'valid'), extent);
      for (const warning of warnings) err.text(warning, 'yellow');
    }
    for (const warning of aboutArchive) err.text(warning, 'yellow');
    for (const { message } of problems) err.text(message, 'red');
    failures += problems.length;
  }
  if (json) out.json(valid);
  if (failures > 0) {
    const problem = `Invalid: ${failures} of ${count(failures + valid.length, 'skill')}.`;
    throw new RookeryError('invalid_input', problem);
  }
}

/** Each skill is uploaded alone, so that the limit is its own and a refusal stops no other. */
export async function add(
  { api, out, err, config }: Session,
  paths: string[],
  { json, project }: Format & { project?: string },
): Promise<void> {
  const added: SkillSummary[] = [];
  let failures = 0;
  const fail = (message: string): void => {
    err.text(message, 'red');
    failures++;
  };
  for (const path of paths) {
    const { skills, problems, warnings: aboutArchive } = await readLocalSkills(path, config);
    for (const { name, file, files, warnings } of skills) {
      const inFolder = files.map((each) => ({ ...each, path: `${name}/${each.path}` }));
      try {
        const saved = await api.uploadSkills({ project, content: await packArchive(inFolder) });
        added.push(...saved.skills);
        if (!json) out.line(`Added the skill ${name}, with ${count(files.length, 'file')}.`);
        for (const warning of [...warnings, ...saved.skipped.map(whySkipped)]) {
          err.text(warning, 'yellow');
        }
      } catch (error) {
        if (!(error instanceof ApiError && [409, 413, 422].includes(error.status))) throw error;
        fail(`${file}: ${error.message}`);
      }
    }
    for (const warning of aboutArchive) err.text(warning, 'yellow');
    for (const { message } of problems) fail(message);
  }
  if (json) out.json(added);
  if (failures > 0) {
    const problem = `Not added: ${failures} of ${count(failures + added.length, 'skill')}.`;
    throw new RookeryError('invalid_input', problem);
  }
}
