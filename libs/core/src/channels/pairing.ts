import type { Incoming } from '@rookery/plugin-sdk/channel';
import type { Rows } from '@rookery/platform/database';
import { openPairing } from '../access/pairings.ts';
import { tidy } from '../access/tidy.ts';
import { generateToken } from '../access/tokens.ts';
import type { Tx } from '../operations/transaction.ts';
import { DEFAULT_PROJECT } from '../projects/projects.ts';
import { ensureChat } from './chats.ts';
import { literal } from './markdown.ts';
import { say } from './outbox.ts';
import { kindOf } from './kinds.ts';

const CODE_MS = 3_600_000;

/** A stranger who goes on writing is reminded no more often than this. */
const REMIND_MS = 300_000;

/** Answers a stranger with a code. One who was refused, or finds too many waiting, gets nothing. */
export async function offerPairing(
  tx: Tx,
  channel: Rows.Channel,
  incoming: Incoming,
): Promise<void> {
  const account = { channel_id: channel.id, sender: incoming.sender.id };
  const now = tx.platform.now();
  const earlier = await tx.db.pairing.findFirst({
    where: {
      ...account,
      expires_at: { gt: now },
      request: { status: { in: ['pending', 'rejected'] } },
    },
    include: { request: true },
  });
  if (earlier?.request.status === 'rejected') return;
  const name = tidy(incoming.sender.name) || incoming.sender.id;
  const pairing = earlier ?? (await askAdmins(tx, channel, account, name));
  if (!pairing) return;

  const { code, request_id } = pairing;
  const lately = { request_id, created_at: { gt: new Date(Date.now() - REMIND_MS) } };
  if (await tx.db.chatOutput.count({ where: lately })) return;
  await say(tx, await ensureChat(tx, channel, incoming), {
    key: `notice:${incoming.key}`,
    request_id,
    text: `${literal(name)}, you are not linked to this Rookery, so no agent has seen your message. Your pairing code is \`${code}\`, for an hour. An admin approves it in the dashboard's inbox, or with:\n\`rookery pairing approve ${code}\``,
  });
}

async function askAdmins(
  tx: Tx,
  channel: Rows.Channel,
  account: { channel_id: string; sender: string },
  name: string,
): Promise<Rows.Pairing | undefined> {
  const { id: project_id } = await tx.db.project.findFirstOrThrow({
    where: { tenant_id: tx.tenantId, name: DEFAULT_PROJECT },
  });
  const service = (await kindOf(tx, channel.kind)).label;
  const title = `"${name}" asks to talk to the agents on ${service}`;
  const details = { name, channel: channel.name, service, sender: account.sender };
  return openPairing(tx, {
    project_id,
    title,
    details,
    account,
    secret: generateToken(),
    lastsMs: CODE_MS,
  });
}

/** Says how it ended, where the code was last given. */
export async function tellOfPairing(
  tx: Tx,
  channel: Rows.Channel,
  { id, status, details }: Rows.Request,
): Promise<void> {
  if (status !== 'approved' && status !== 'rejected') return;
  const offer = await tx.db.chatOutput.findFirst({
    where: { channel_id: channel.id, request_id: id },
    include: { chat: true },
    orderBy: { created_at: 'desc' },
  });
  if (!offer) return;
  const news =
    status === 'approved'
      ? 'you are linked now. Send your message again, or /help.'
      : 'an admin has refused your code.';
  await say(tx, offer.chat, {
    key: `notice:${id}:${status}`,
    text: literal(`${(details as { name: string }).name}, ${news}`),
  });
}
