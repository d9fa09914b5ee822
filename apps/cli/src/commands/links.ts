import { all, type AgentLink } from '@rookery/client';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { differingProjects } from '../views/names.ts';
import { printChange, printList, type Format } from '../views/records.ts';
import { count, shortId } from '../views/words.ts';

type Options = Format & { project?: string };

const ARROWS = { outbound: '→', inbound: '←', bidirectional: '↔' };

function ends({ source, direction, target }: AgentLink): string {
  return `${source} ${ARROWS[direction]} ${target}`;
}

export async function list(
  session: Session,
  { json, ...filter }: Options & { agent?: string },
): Promise<void> {
  const { api } = session;
  const links = await all((cursor) => api.listLinks({ ...filter, order: 'oldest', cursor }));
  const projectName = await differingProjects(api, links);
  printList(session, { json }, links, 'There are no links, so no agent delegates.', {
    ID: (link) => shortId(link.id),
    LINK: ends,
    PROJECT: (link) => projectName(link.project_id),
    OPEN: (link) => `${link.open_delegations} of ${link.max_concurrent}`,
    PEOPLE: ({ allow_users, deny_users }) =>
      [
        allow_users.length && `${allow_users.length} allowed`,
        deny_users.length && `${deny_users.length} denied`,
      ]
        .filter(Boolean)
        .join(', '),
    FOR: (link) => link.description,
  });
}

interface NewLink extends Options {
  both?: boolean;
  description?: string;
  max?: number;
  allow?: string[];
  deny?: string[];
}

export async function add(
  session: Session,
  source: string,
  target: string,
  options: NewLink,
): Promise<void> {
  const { project, description, both, max, allow, deny } = options;
  const link = await session.api.createLink({
    ...{ source, target, project, description },
    direction: both ? 'bidirectional' : 'outbound',
    max_concurrent: max,
    allow_users: allow,
    deny_users: deny,
  });
  printChange(
    session,
    options,
    link,
    `Linked ${ends(link)}, for ${count(link.max_concurrent, 'delegation')} at once.`,
  );
  for (const warning of link.warnings) session.err.line(toned('yellow', warning));
}

export async function remove(session: Session, id: string, options: Format): Promise<void> {
  const link = await session.api.deleteLink({ id });
  printChange(session, options, link, `Deleted the link ${ends(link)}.`);
}
