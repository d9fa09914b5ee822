import { all } from '@rookery/client';
import { serverUrl } from '../connection.ts';
import { WrongCall } from '../failure.ts';
import type { Session } from '../session.ts';
import { printChange, printList, type Format } from '../views/records.ts';
import { age, dueIn, plain, shortId } from '../views/words.ts';

type Role = 'admin' | 'operator' | 'viewer';

/** The link is alone on stdout and never wrapped, for `open "$(rookery login)"`. */
export async function login({ api, config, out, err }: Session, { json }: Format): Promise<void> {
  const { path, expires_at } = await api.createLoginLink();
  const url = new URL(path, serverUrl(config)).href;
  if (json) return out.json({ url, expires_at });
  out.line(url);
  err.line('Open it within 15 minutes. It works once, and signs that browser in as you.');
}

export async function listMembers(session: Session, format: Format): Promise<void> {
  const members = await all((cursor) => session.api.listMembers({ order: 'oldest', cursor }));
  printList(session, format, members, 'There are no members.', {
    ID: (member) => shortId(member.id),
    ROLE: (member) => member.role,
    SSO: (member) => member.issuer && (member.email ?? 'yes'),
    SUSPENDED: (member) => member.suspended_at && age(member.suspended_at),
    NAME: (member) => member.name,
  });
}

export async function setMember(
  session: Session,
  id: string,
  { json, role, suspended }: Format & { role?: Role; suspended?: 'on' | 'off' },
): Promise<void> {
  if (!role && !suspended) throw new WrongCall('Say what to change, with --role or --suspended.');
  const member = await session.api.updateMember({
    id,
    role,
    suspended: suspended && suspended === 'on',
  });
  const state = member.suspended_at ? 'is suspended' : `has the role ${member.role}`;
  printChange(session, { json }, member, `${member.name} ${state}.`);
}

export async function listLogins(session: Session, format: Format): Promise<void> {
  const logins = await all((cursor) => session.api.listLogins({ order: 'oldest', cursor }));
  printList(session, format, logins, 'No browser is signed in.', {
    ID: (one) => shortId(one.id),
    ROLE: (one) => one.role,
    VIA: (one) => one.via,
    AGE: (one) => age(one.created_at),
    ENDS: (one) => one.expires_at && dueIn(one.expires_at),
    NAME: (one) => one.name,
  });
}

export async function revokeLogin({ api, out }: Session, id: string): Promise<void> {
  out.line(`Signed out a browser of ${(await api.revokeLogin({ id })).name}.`);
}

export async function listPairings(session: Session, format: Format): Promise<void> {
  const waiting = await all((cursor) => session.api.listRequests({ kind: 'pairing', cursor }));
  printList(session, format, waiting, 'No browser or chat account asks to be let in.', {
    ID: (request) => shortId(request.id),
    CODE: ({ details }) => plain(details.code),
    AGE: (request) => age(request.created_at),
    CHANNEL: ({ details }) => plain(details.channel),
    ACCOUNT: ({ details }) => plain(details.sender),
    ADDRESS: ({ details }) => plain(details.address),
    NAME: ({ details }) => plain(details.name),
  });
}

export async function approvePairing(
  session: Session,
  code: string,
  {
    json,
    role,
    project,
    personal,
  }: Format & { role?: Role | 'owner'; project?: string; personal?: boolean },
): Promise<void> {
  const request = await session.api.approvePairing({ code, role, project, personal });
  // The server chooses the default role, and its answer names it: "As viewer."
  const granted = plain(request.answer).toLowerCase();
  const own = personal ? ' The account is your own.' : '';
  printChange(session, { json }, request, `Let in ${plain(request.details.name)} ${granted}${own}`);
}
