import { RookeryError, type Petition, type SoulDefinition } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import type { z } from 'zod';
import type { Parsed } from '../definitions/definition-file.ts';
import type { Query } from '../operations/operation.ts';
import { byIdPrefix, reachable } from '../operations/scope.ts';
import type { Reader, Tx } from '../operations/transaction.ts';
import { tenantEnvironment } from '../providers/tenant-models.ts';
import { current, withLatest, type CurrentSoul } from '../souls/souls.ts';
import { mainThread } from '../threads/threads.ts';
import { inform, PRIORITY } from '../turns/wake.ts';
import { amend, type Amendment } from './amend.ts';
import { fieldAt } from './fields.ts';
import { widenings } from './widening.ts';

export const withSoul = { soul: { select: { name: true } } } as const;
export type PetitionRow = Prisma.PetitionGetPayload<{ include: typeof withSoul }>;

/** People see their projects' petitions. A program sees those that it made. */
export function visiblePetitions(ctx: Query): Prisma.PetitionWhereInput {
  const { kind, id } = ctx.principal;
  return { ...reachable(ctx), submitter_id: kind === 'person' ? undefined : id };
}

export function findPetition(ctx: Query, id: string): Promise<PetitionRow> {
  return byIdPrefix('petition', id, (range) =>
    ctx.db.petition.findMany({
      where: { ...visiblePetitions(ctx), ...range },
      include: withSoul,
      take: 2,
    }),
  );
}

/** Every version is kept, so a backup is only a name for one. */
export function backupName(soul: { id: string; name: string }, version: number): string {
  return `${soul.name}.v${version}.${soul.id}.bak`;
}

export function petitionRecord(row: PetitionRow): z.input<typeof Petition> {
  const { id, soul, soul_id, applied_version, created_at } = row;
  const backup_file = applied_version
    ? backupName({ ...soul, id: soul_id }, applied_version - 1)
    : null;
  return { ...row, petition_id: id, soul: soul.name, submitted_at: created_at, backup_file };
}

export async function readSoul(ctx: Reader, id: string): Promise<CurrentSoul> {
  return current(await ctx.db.soul.findUniqueOrThrow({ where: { id }, include: withLatest }));
}

export interface Proposal extends Parsed<SoulDefinition> {
  widens: string[];
}

export async function propose(
  ctx: Reader,
  soul: CurrentSoul,
  change: Amendment,
): Promise<Proposal> {
  const config = { ...ctx.config, env: await tenantEnvironment(ctx) };
  const amended = amend({ yaml: soul.latest.yaml, definition: soul.definition }, change, config);
  return { ...amended, widens: widenings(soul.definition, amended.definition) };
}

export function isMissing(error: unknown): error is RookeryError {
  return error instanceof RookeryError && error.code === 'before_text_not_found';
}

/** The soul as it would be if a pending petition were approved now, with the reviewer's `after`. */
export async function proposalOf(
  ctx: Reader,
  petition: Rows.Petition,
  after = petition.after,
): Promise<Proposal & { soul: CurrentSoul }> {
  if (petition.status !== 'pending') {
    throw new RookeryError('not_pending', `This petition is already ${petition.status}.`);
  }
  const soul = await readSoul(ctx, petition.soul_id);
  if (soul.retired_at) {
    throw new RookeryError(
      'conflict',
      `The soul "${soul.name}" has been removed. Reject the petition.`,
    );
  }
  const change = { field: fieldAt(petition.location), before: petition.before, after };
  try {
    return { soul, ...(await propose(ctx, soul, change)) };
  } catch (error) {
    if (!isMissing(error)) throw error;
    throw new RookeryError(
      error.code,
      `The petition is outdated: it quotes version ${petition.soul_version} of "${soul.name}", and version ${soul.version} no longer has that text. Reject it.`,
      { cause: 'outdated' },
    );
  }
}

/** In the chat that the petition came from. A task or a job may be over, so else by mail. */
export async function tellPetitioner(
  tx: Tx,
  petition: Rows.Petition,
  note: string,
  text: string,
): Promise<void> {
  tx.emit('list_changed', petition, { list: 'petitions' });
  const { agent_id: id, thread_id, project_id } = petition;
  if (!id) return;
  const thread = thread_id ? await tx.db.thread.findUnique({ where: { id: thread_id } }) : null;
  const to =
    thread?.kind === 'chat'
      ? thread.id
      : await mainThread(tx, { id, project_id }, thread?.owner_id ?? null);
  await inform(tx, to, { cause: 'answer', note, text, priority: PRIORITY.person });
}
