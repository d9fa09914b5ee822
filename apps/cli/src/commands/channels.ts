import { setTimeout as sleep } from 'node:timers/promises';
import { all, type Channel } from '@rookery/client';
import { RookeryError } from '@rookery/contracts';
import { WrongCall } from '../failure.ts';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { printChange, printList, type Format } from '../views/records.ts';
import { status } from '../views/words.ts';
import { readSecrets } from './channel-secrets.ts';

const CONNECT_MS = 10_000;
const LOOK_MS = 250;

interface Settings extends Format {
  agent?: string;
  project?: string;
  allowedUsers?: string[];
  allowedChats?: string[];
}

export async function list(session: Session, format: Format): Promise<void> {
  const { api, out, prefix } = session;
  const channels = await all((cursor) => api.listChannels({ order: 'oldest', cursor }));
  printList(session, format, channels, `There are no bots. "${prefix}channels add" adds one.`, {
    NAME: (channel) => channel.name,
    KIND: (channel) => channel.kind,
    STATE: (channel) => status(channel.status),
    QUEUED: ({ queued }) => String(queued),
    FAILED: ({ failed }) => toned(failed > 0 ? 'red' : undefined, String(failed)),
    BOT: (channel) => channel.bot_name,
    AGENT: ({ project, agent }) => `${project}/${agent}`,
  });
  if (format.json) return;

  // A table would cut these, and they are to be read or copied whole.
  for (const channel of channels) {
    const { name, problem, webhook_url, allowed_users, allowed_chats } = channel;
    const notes = Object.entries({
      Problem: problem,
      Webhook: webhook_url,
      'Allowed users': allowed_users.join(','),
      'Allowed chats': allowed_chats.join(','),
      Secrets: channel.from_environment && "from the server's environment",
    }).filter((note): note is [string, string] => Boolean(note[1]));
    if (notes.length > 0) out.heading(name);
    for (const [label, text] of notes) out.line(toned('dim', `  ${label.padEnd(15)}`), text);
  }
}

export async function add(
  session: Session,
  kind: string,
  { json, name, ...settings }: Settings & { name?: string },
): Promise<void> {
  const secrets = await readSecrets(session, kind, false);
  const channel = await session.api.createChannel({
    ...{ kind: kind, name, secrets },
    ...asInput(settings),
  });
  await printConnection(session, { json }, channel, `Added ${channel.name}.`);
}

export async function set(
  session: Session,
  id: string,
  { json, secrets: asks, ...settings }: Settings & { secrets?: boolean },
): Promise<void> {
  const { api } = session;
  const changes = asInput(settings);
  if (!asks && Object.values(changes).every((value) => value === undefined)) {
    throw new WrongCall('Name a setting to change. --help lists them.');
  }
  const secrets = asks
    ? await readSecrets(session, (await api.getChannel({ id })).kind, true)
    : undefined;
  const channel = await api.updateChannel({ id, secrets, ...changes });
  const { name, project, agent } = channel;
  if (asks) return printConnection(session, { json }, channel, `Stored the secrets of ${name}.`);
  printChange(session, { json }, channel, `Changed ${name}. Its agent is ${project}/${agent}.`);
}

export async function enable(session: Session, id: string, format: Format): Promise<void> {
  const channel = await session.api.updateChannel({ id, enabled: true });
  await printConnection(session, format, channel, `Switched on ${channel.name}.`);
}

export async function disable(session: Session, id: string, format: Format): Promise<void> {
  const channel = await session.api.updateChannel({ id, enabled: false });
  printChange(session, format, channel, `Switched off ${channel.name}.`);
}

export async function remove({ api, out }: Session, id: string): Promise<void> {
  const { name } = await api.deleteChannel({ id });
  out.line(`Removed ${name}, with its bindings, linked accounts and outbox. Its threads stay.`);
}

function asInput({ agent, project, allowedUsers, allowedChats }: Settings) {
  return { agent, project, allowed_users: allowedUsers, allowed_chats: allowedChats };
}

/** Only the service can tell whether a token is good, so this waits a little for its word. */
async function printConnection(
  session: Session,
  format: Format,
  stored: Channel,
  done: string,
): Promise<void> {
  const { api, out, prefix } = session;
  const deadline = Date.now() + CONNECT_MS;
  let channel = stored;
  while (['waiting', 'connecting'].includes(channel.status) && Date.now() < deadline) {
    await sleep(LOOK_MS);
    channel = await api.getChannel({ id: stored.id });
  }

  const { name, bot_name, problem, webhook_url } = channel;
  const later = `"${prefix}channels" shows how it goes on.`;
  const outcome = {
    connected: `It is connected as ${bot_name}.`,
    connecting: `It has not connected yet. ${later}`,
    waiting: `${problem} ${later}`,
    failing: 'It cannot connect.',
    off: `It is off until "${prefix}channels enable ${name}".`,
  }[channel.status];
  printChange(session, format, channel, `${done} ${outcome}`);
  if (webhook_url && !format.json) out.line(`Its webhook is ${webhook_url}`);
  if (channel.status !== 'failing') return;
  const fix = `Rookery keeps trying. "${prefix}channels set ${name} --secrets" replaces its secrets.`;
  throw new RookeryError('unavailable', `${problem}\n${fix}`);
}
