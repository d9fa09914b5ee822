import { RookeryError } from '@rookery/contracts';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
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
