import { randomInt } from 'node:crypto';
import { parseInput, RookeryError, Text } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { linkAccount } from '../channels/accounts.ts';
import { tenantWide } from '../operations/access.ts';
import type { Command } from '../operations/operation.ts';
import { notFound } from '../operations/scope.ts';
import { announceList, NO_TENANT, transact, type Tx } from '../operations/transaction.ts';
import { DEFAULT_PROJECT } from '../projects/projects.ts';
import { closeRequests, openRequest } from '../requests/requests.ts';
import { CODE_MS, fromNow, holdOwnToken, userAgentOf, type Browser } from './logins.ts';
import { tidy } from './tidy.ts';
import { generateToken, hashToken, storeHash } from './tokens.ts';

/** Without the characters that are taken for each other when read aloud or typed. */
const ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';

/** Anyone may ask, so this is all that strangers can put in an inbox. */
const MAX_PENDING = 10;

const PairingInput = z.object({
  name: z.string().max(100).transform(tidy).pipe(Text),
  tenant: z.string().max(100).transform(tidy).optional(),
});

export interface PairingGrant {
  /** By default a browser may look, and a chat account may also write and decide. */
  role?: 'owner' | 'admin' | 'operator' | 'viewer';
  project_id?: string;
  /** The chat account is the approver's own. */
  personal?: boolean;
}

export const mayPair = tenantWide('admin');

/** Puts a browser's wish to be let in into a tenant's inbox. The secret is for that browser alone. */
export function requestPairing(
  platform: Platform,
  input: unknown,
  browser: Browser,
): Promise<{ secret: string; code: string; expires_at: Date }> {
  const { name, tenant } = parseInput(PairingInput, input);
  return transact(platform, NO_TENANT, async (outside) => {
    const project = await outside.db.project.findFirst({
      where: { name: DEFAULT_PROJECT, tenant: tenant ? { name: tenant } : { is_first: true } },
    });
    if (!project) throw notFound('tenant', tenant ?? '', 'Ask an admin for its exact name.');
    const { id: project_id, tenant_id } = project;
    const tx = outside.inTenant(tenant_id);
    const secret = generateToken();
    const details = { name, address: browser.address, user_agent: userAgentOf(browser) };
    const title = `A browser asks to sign in as "${name}"`;
    const pairing = await openPairing(tx, { project_id, title, details, secret, lastsMs: CODE_MS });
    if (pairing) return { secret, code: pairing.code, expires_at: pairing.expires_at };
    const problem = `${MAX_PENDING} pairing codes wait already. Ask an admin to decide them, or try again in 15 minutes.`;
    throw new RookeryError('rate_limited', problem, { retry_after: CODE_MS / 1000 });
  });
}

interface Wish {
  project_id: string;
  title: string;
  details: object;
  secret: string;
  lastsMs: number;
  account?: { channel_id: string; sender: string };
}

/** Undefined if too many wait already. Browsers and each bot are counted apart. */
export async function openPairing(
  tx: Tx,
  { project_id, title, details, secret, lastsMs, account }: Wish,
): Promise<Rows.Pairing | undefined> {
  const { platform, tenantId: tenant_id } = tx;
  const pending = {
    tenant_id,
    channel_id: account?.channel_id ?? null,
    expires_at: { gt: platform.now() },
    request: { decided_at: null },
  };
  const isFull = async (): Promise<boolean> =>
    (await tx.db.pairing.count({ where: pending })) >= MAX_PENDING;
  // The first look keeps a flood of strangers off the project's lock.
  if (await isFull()) return undefined;
  await tx.lockProject(project_id);
  if (await isFull()) return undefined;

  const code = Array.from({ length: 8 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  const expires_at = fromNow(platform, lastsMs);
  const request = {
    kind: 'pairing',
    project_id,
    title,
    details: { code, ...details, expires_at },
  } as const;
  const { id: request_id } = await openRequest(tx, request);
  return tx.db.pairing.create({
    data: { hash: hashToken(secret), tenant_id, code, request_id, expires_at, ...account },
  });
}

export async function isPairingPending(platform: Platform, secret: string): Promise<boolean> {
  const open = { expires_at: { gt: platform.now() }, request: { decided_at: null } };
  const where = { hash: hashToken(secret), ...open };
  return (await platform.database.db.pairing.count({ where })) === 1;
}

/** With a grant, the browser or the chat account becomes a person here. Without one it is refused. */
export async function answerPairing(
  ctx: Command,
  request: Rows.Request,
  grant: PairingGrant | undefined,
): Promise<void> {
  if (!mayPair.allows(ctx.principal)) {
    throw new RookeryError('forbidden', `A pairing is decided by ${mayPair.who}.`);
  }
  if (!grant) return;
  const pairing = await ctx.db.pairing.findFirst({
    where: { request_id: request.id, expires_at: { gt: ctx.platform.now() } },
  });
  if (!pairing) throw new RookeryError('conflict', 'This code has expired. Ask for a new one.');

  const { name } = request.details as { name: string };
  const { channel_id, sender } = pairing;
  const { role = channel_id ? 'operator' : 'viewer', project_id, personal } = grant;
  if (channel_id && sender) {
    const own = personal && (await holdOwnToken({ ...ctx, principal: ctx.principal }));
    const person = own ? { name: own.name, user_id: own.user_id, max_role: role } : { name };
    await linkAccount(
      ctx,
      { channel_id, external_id: sender, name, listed: false },
      { ...person, role, project_id },
    );
  } else if (personal) {
    throw new RookeryError(
      'invalid_input',
      'personal: is for chat accounts. To sign a browser in as yourself, run "rookery login".',
    );
  } else {
    const expires_at = fromNow(ctx.platform, CODE_MS);
    await storeHash(ctx, pairing.hash, {
      role,
      project_id,
      name,
      kind: 'code',
      via: 'pairing',
      expires_at,
    });
    announceList(ctx, 'access');
  }
  await ctx.db.request.update({ where: { id: request.id }, data: { answer: `As ${role}.` } });
}

export async function expirePairings(platform: Platform): Promise<void> {
  const where = { expires_at: { lte: platform.now() } };
  if ((await platform.database.db.pairing.count({ where })) === 0) return;
  await transact(platform, NO_TENANT, async (tx) => {
    await closeRequests(tx, { pairing: where }, { status: 'withdrawn' });
    await tx.db.pairing.deleteMany({ where });
  });
}
