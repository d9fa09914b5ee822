import { all, type Team } from '@rookery/client';
import type { Session } from '../session.ts';
import { differingProjects } from '../views/names.ts';
import { printChange, printList, type Format } from '../views/records.ts';

type Options = Format & { project?: string };

export async function list(session: Session, { json, project }: Options): Promise<void> {
  const { api } = session;
  const teams = await all((cursor) => api.listTeams({ project, order: 'oldest', cursor }));
  const projectName = await differingProjects(api, teams);
  printList(
    session,
    { json },
    teams,
    'There are no teams, so every agent may write to every other.',
    {
      TEAM: (team) => team.slug,
      TYPE: (team) => team.type,
      PROJECT: (team) => projectName(team.project_id),
      MEMBERS: (team) =>
        team.members
          .map(({ agent_name, role }) =>
            role === 'member' ? agent_name : `${agent_name} (${role})`,
          )
          .join(', '),
    },
  );
}

export async function create(
  session: Session,
  name: string,
  { json, ...fields }: Options & { type?: Team['type'] },
): Promise<void> {
  const team = await session.api.createTeam({ name, ...fields });
  printChange(session, { json }, team, `Created the team ${team.slug}.`);
}

export async function add(
  session: Session,
  id: string,
  agent: string,
  { json, ...fields }: Options & { role?: Team['members'][number]['role'] },
): Promise<void> {
  const team = await session.api.setTeamMember({ id, agent, ...fields });
  printChange(
    session,
    { json },
    team,
    `${agent} is in the team ${team.slug}, as ${fields.role ?? 'member'}.`,
  );
}

export async function remove(
  session: Session,
  id: string,
  agent: string,
  { json, project }: Options,
): Promise<void> {
  const team = await session.api.removeTeamMember({ id, agent, project });
  printChange(session, { json }, team, `${agent} has left the team ${team.slug}.`);
}

export async function drop(
  session: Session,
  id: string,
  { json, project }: Options,
): Promise<void> {
  const team = await session.api.deleteTeam({ id, project });
  printChange(session, { json }, team, `Deleted the team ${team.slug}.`);
}
