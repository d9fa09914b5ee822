import { clip, RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { autostartAgents } from '../agents/autostart.ts';
import type { Command } from '../operations/operation.ts';
import { hasRole } from '../operations/principal.ts';
import { requireEveryProject } from '../operations/scope.ts';
import { closeRequests } from '../requests/requests.ts';
import { lockSouls, saveSoul } from '../souls/souls.ts';
import {
  findPetition,
  proposalOf,
  tellPetitioner,
  withSoul,
  type PetitionRow,
} from './petitions.ts';

export type Verdict =
  { status: 'approved'; note?: string; after?: string } | { status: 'rejected'; note: string };

/** Throws unless the caller may give this soul a version with these widenings. */
export function requireAuthority(ctx: Command, soul: Rows.Soul, widens: string[]): void {
  if (!soul.project_id) requireEveryProject(ctx, `The soul "${soul.name}"`);
  if (widens.length > 0 && !hasRole(ctx.principal, 'admin')) {
    throw new RookeryError(
      'forbidden',
      `This widens the soul, so it is for an admin. ${widens.join(' ')}`,
    );
  }
}

/** The one way in which a petition is decided. Only operations for people lead here. */
export async function decidePetition(
  ctx: Command,
  id: string,
  verdict: Verdict,
): Promise<PetitionRow> {
  await lockSouls(ctx);
  const petition = await findPetition(ctx, id);
  await ctx.lockProject(petition.project_id);
  if (petition.status !== 'pending') {
    throw new RookeryError('not_pending', `This petition is already ${petition.status}.`);
  }
  const { status } = verdict;
  const [reviewer, review_note] = [
    ctx.principal.name,
    verdict.note?.trim() ? verdict.note : undefined,
  ];
  const applied = status === 'approved' ? await apply(ctx, petition, verdict.after) : undefined;
  const decided = await ctx.db.petition.update({
    where: { id: petition.id },
    data: { status, reviewer, review_note, reviewed_at: new Date(), ...applied },
    include: withSoul,
  });
  await closeRequests(
    ctx,
    { id: petition.request_id },
    { status, decided_by: reviewer, answer: review_note },
  );

  const about = `your petition to change ${petition.location} of your soul from "${clip(petition.before, 300)}" to "${clip(petition.after, 1000)}"`;
  const note = applied?.modified_after
    ? `${reviewer} modified and approved ${about}. It now reads: "${clip(applied.modified_after, 4000)}"`
    : `${reviewer} ${status} ${about}.`;
  await tellPetitioner(
    ctx,
    decided,
    note,
    review_note ?? 'Your petition is approved, and the change is in force.',
  );
  return decided;
}

async function apply(
  ctx: Command,
  petition: PetitionRow,
  after = petition.after,
): Promise<Pick<Rows.Petition, 'applied_version' | 'modified_after' | 'widens'>> {
  const { soul, widens, ...amended } = await proposalOf(ctx, petition, after);
  requireAuthority(ctx, soul, widens);
  // Saving a soul is for an admin, and a petition to oneself must be no way around that.
  if (petition.submitter_id === ctx.principal.id && !hasRole(ctx.principal, 'admin')) {
    throw new RookeryError(
      'forbidden',
      'This petition is your own, so another person must approve it.',
    );
  }
  if (after === petition.after && widens.length > 0 && petition.widens.length === 0) {
    throw new RookeryError(
      'conflict',
      `The soul has changed, and the petition now widens it, which it did not say. ${widens.join(' ')} Reject it.`,
    );
  }
  const origin = {
    project_id: soul.project_id,
    source: 'petition',
    created_by: ctx.principal.name,
  } as const;
  const { version } = await saveSoul(ctx, { ...amended, ...origin });
  await autostartAgents(ctx);
  return {
    applied_version: version,
    modified_after: after === petition.after ? null : after,
    widens,
  };
}
