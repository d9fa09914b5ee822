import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { RookeryError, type SoulDefinition } from '@rookery/contracts';
import type { Prisma, Rows } from '@rookery/platform/database';
import { autostartAgents } from '../agents/autostart.ts';
import type { Parsed } from '../definitions/definition-file.ts';
import { parseSoul, type SoulFile } from '../definitions/index.ts';
import type { Command } from '../operations/operation.ts';
import type { Tx } from '../operations/transaction.ts';
import { DEFAULT_PROJECT } from '../projects/projects.ts';
import { closeRequests, openRequest } from '../requests/requests.ts';
import { fileOrigin, saveSoul, type CurrentSoul } from '../souls/souls.ts';
import { amend } from './amend.ts';
import { requireAuthority } from './decide.ts';
import { fieldAt, textOfField } from './fields.ts';
import { readSoul } from './petitions.ts';
import { markUndone } from './rollback.ts';
import { widenings } from './widening.ts';

// A soul's file and its approved petitions are two authors. Neither overwrites the other unasked.

interface Details {
  soul_id: string;
  file: string;
  file_hash: string;
  file_yaml: string;
}

export type Keep = 'file' | 'current' | 'both';

/** The approved changes that the soul has, and that a new content of its file lacks. Oldest first. */
async function lostTo(tx: Tx, soul: CurrentSoul, file: SoulDefinition): Promise<Rows.Petition[]> {
  const petitions = await tx.db.petition.findMany({
    where: { soul_id: soul.id, status: 'approved', rolled_back_at: null, in_file: false },
    orderBy: { applied_version: 'asc' },
  });
  const before = await tx.db.soulVersion.findMany({
    where: {
      soul_id: soul.id,
      version: { in: petitions.map((p) => (p.applied_version ?? 0) - 1) },
    },
  });
  return petitions.filter((petition) => {
    const field = fieldAt(petition.location);
    const previous = before.find(({ version }) => version + 1 === petition.applied_version);
    const old = previous?.definition as SoulDefinition;
    const value = soul.definition[field];
    if (isDeepStrictEqual(value, old[field])) return false;
    return !isDeepStrictEqual(value, file[field]) && !holds(file, petition, old);
  });
}

/** Whether a file has the change that a petition made to the `old` soul, among others to that field. */
function holds(file: SoulDefinition, petition: Rows.Petition, old: SoulDefinition): boolean {
  const field = fieldAt(petition.location);
  const text = textOfField(file, field);
  const [before, after] = [
    petition.before.trim(),
    (petition.modified_after ?? petition.after).trim(),
  ];
  // A quotation of the YAML is in no field's text, so its absence there proves nothing.
  if (!textOfField(old, field).includes(before)) return false;
  return text.includes(after) && (after.includes(before) || !text.includes(before));
}

/** The file's soul with the petitions applied to it again, if each still fits. */
function merged(
  tx: Tx,
  file: Parsed<SoulDefinition>,
  lost: Rows.Petition[],
): Parsed<SoulDefinition> | undefined {
  try {
    return lost.reduce(
      (soul, { location, before, after, modified_after }) =>
        amend(
          soul,
          { field: fieldAt(location), before, after: modified_after ?? after },
          tx.config,
        ),
      file,
    );
  } catch (error) {
    if (error instanceof RookeryError) return undefined;
    throw error;
  }
}

function conflictsOf(tx: Tx, soulId: string): Prisma.RequestWhereInput {
  const details = { path: ['soul_id'], equals: soulId };
  return { tenant_id: tx.tenantId, kind: 'soul_conflict', status: 'pending', details };
}

/** Whether a file's new content must wait for a person, who is then asked once. */
export async function mustAskAbout(tx: Tx, soul: CurrentSoul, file: SoulFile): Promise<boolean> {
  const lost = await lostTo(tx, soul, file.definition);
  if (lost.length === 0) {
    await tx.db.petition.updateMany({
      where: { soul_id: soul.id, status: 'approved' },
      data: { in_file: true },
    });
    return false;
  }
  const asked = await tx.db.request.findFirst({ where: conflictsOf(tx, soul.id) });
  if ((asked?.details as Details | undefined)?.file_hash === file.hash) return true;

  await closeRequests(tx, conflictsOf(tx, soul.id), { status: 'withdrawn' });
  const home = await tx.db.project.findFirstOrThrow({
    where: soul.project_id
      ? { id: soul.project_id }
      : { tenant_id: tx.tenantId, name: DEFAULT_PROJECT },
  });
  const fields = [...new Set(lost.map(({ location }) => location))];
  await openRequest(tx, {
    kind: 'soul_conflict',
    project_id: home.id,
    title: `The file of the soul ${soul.name} has changed, and lacks an approved petition`,
    details: {
      ...{
        soul: soul.name,
        soul_id: soul.id,
        fields,
        can_keep_both: Boolean(merged(tx, file, lost)),
      },
      ...{ file: file.file, file_hash: file.hash, file_yaml: file.yaml },
      reason:
        `${basename(file.file)} has changed, and so has ${fields.join(', ')} by petition. The soul stays as it is ` +
        "for now. Approve to take the file and drop the petition's change. Reject to leave the file's change out.",
    },
  });
  return true;
}

/** Withdraws the questions about all souls but these, since their files no longer raise them. */
export async function withdrawConflicts(tx: Tx, still: string[]): Promise<void> {
  const where = { tenant_id: tx.tenantId, kind: 'soul_conflict', status: 'pending' } as const;
  for (const { id, details } of await tx.db.request.findMany({ where })) {
    const { soul_id } = details as unknown as Details;
    if (!still.includes(soul_id)) await closeRequests(tx, { id }, { status: 'withdrawn' });
  }
}

/** The caller holds `lockSouls`. */
export async function settleConflict(
  ctx: Command,
  request: Rows.Request,
  keep: Keep,
): Promise<void> {
  const { soul_id, file, file_hash, file_yaml } = request.details as unknown as Details;
  const soul = await readSoul(ctx, soul_id);
  const parsed = parseSoul(file_yaml, { file, config: ctx.config });
  if (keep === 'current') {
    // What the file takes away stays with the soul, which is as good as granting it.
    requireAuthority(ctx, soul, widenings(parsed.definition, soul.definition));
    await ctx.db.soul.update({ where: { id: soul_id }, data: { file, file_hash } });
    if (soul.retired_at) await revive(ctx, soul);
    return;
  }
  const { project_id } = soul;
  const lost = await lostTo(ctx, soul, parsed.definition);
  const both = keep === 'both' && merged(ctx, parsed, lost);
  if (both === undefined) {
    throw new RookeryError(
      'conflict',
      'The file has changed the very text that a petition changed. Keep one of them, or put both in the file.',
    );
  }
  const widens = both
    ? widenings(parsed.definition, both.definition)
    : regained(soul.definition, parsed.definition, lost);
  requireAuthority(ctx, soul, widens);
  const { version } = await saveSoul(ctx, {
    ...parsed,
    project_id,
    ...fileOrigin(file, file_hash),
  });
  if (both)
    await saveSoul(ctx, {
      ...both,
      project_id,
      source: 'petition',
      created_by: ctx.principal.name,
    });
  else await markUndone(ctx, { id: { in: lost.map(({ id }) => id) } }, version);
  await autostartAgents(ctx);
}

/** How taking the file widens the fields that petitions changed. The rest is the file's to say. */
function regained(soul: SoulDefinition, file: SoulDefinition, lost: Rows.Petition[]): string[] {
  const fields = lost.map(({ location }) => fieldAt(location));
  return widenings(soul, { ...soul, ...Object.fromEntries(fields.map((key) => [key, file[key]])) });
}

/** A soul is retired while its file is away, and only a new version brings it back. */
async function revive(
  ctx: Command,
  { project_id, definition, latest }: CurrentSoul,
): Promise<void> {
  const { yaml, warnings, source } = latest;
  const created_by = ctx.principal.name;
  await saveSoul(ctx, { project_id, definition, yaml, warnings, source, created_by });
  await autostartAgents(ctx);
}
