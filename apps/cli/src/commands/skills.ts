import { all } from '@rookery/client';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { printFound, printSkipped, type SearchOptions } from '../views/found.ts';
import { differingProjects } from '../views/names.ts';
import { printChange, printList, type Format } from '../views/records.ts';
import { age, gist } from '../views/words.ts';

type Options = Format & { project?: string };

export async function list(session: Session, { json, project }: Options): Promise<void> {
  const { api } = session;
  const skills = await all((cursor) => api.listSkills({ project, cursor }));
  skills.sort((a, b) => a.name.localeCompare(b.name));
  const projectName = await differingProjects(api, json ? [] : skills);
  printList(session, { json }, skills, 'There are no skills.', {
    NAME: (skill) => skill.name,
    SOURCE: (skill) => (skill.file ? 'file' : 'upload'),
    PROJECT: (skill) => projectName(skill.project_id),
    WARNINGS: ({ warnings }) => (warnings.length ? toned('yellow', `${warnings.length}`) : null),
    DESCRIPTION: (skill) => gist(skill.description),
  });
}

export async function search(
  session: Session,
  words: string[],
  { json, ...filter }: SearchOptions,
): Promise<void> {
  const { items } = await session.api.searchSkills({ ...filter, q: words.join(' ') });
  printFound(session, { json }, items, ({ name }) => [name, '']);
}

export async function show(session: Session, id: string, options: Options): Promise<void> {
  const { api, out, err } = session;
  const skill = await api.getSkill({ id, project: options.project });
  if (options.json) return out.json(skill);
  out.line(toned('bold', skill.name));
  out.fields([
    ['Description', skill.description],
    ['From', skill.file ?? `an upload by ${skill.created_by}`],
    ['Changed', `${age(skill.updated_at)} ago`],
    ['Files', skill.files.map(({ path }) => path).join('\n')],
  ]);
  out.heading('Instructions');
  out.quote(skill.body);
  for (const warning of skill.warnings) err.text(warning, 'yellow');
}

export async function remove(session: Session, id: string, options: Options): Promise<void> {
  const skill = await session.api.deleteSkill({ id, project: options.project });
  printChange(session, options, skill, `Removed the skill ${skill.name}.`);
}

export async function skipped(session: Session, format: Format): Promise<void> {
  printSkipped(session, format, await all((cursor) => session.api.listSkippedSkills({ cursor })));
}
