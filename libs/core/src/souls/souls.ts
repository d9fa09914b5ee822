import { basename } from 'node:path';
import { RookeryError, type Soul, type SoulDefinition } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import type { z } from 'zod';
import { enrolAgents } from '../heartbeats/enrol.ts';
import { json } from '../operations/json-column.ts';
import { lockName } from '../operations/lock-name.ts';
import type { Reader, Tx } from '../operations/transaction.ts';
import { reconsiderWaits } from '../turns/resume.ts';

export interface CurrentSoul extends Rows.Soul {
  definition: SoulDefinition;
  latest: Rows.SoulVersion;
}

/** Stands before the name of a built-in soul's file. */
export const BUILT_IN = 'builtin:';

export const withLatest = { versions: { orderBy: { version: 'desc' }, take: 1 } } as const;

export function current({
  versions: [latest],
  ...soul
}: Rows.Soul & { versions: Rows.SoulVersion[] }): CurrentSoul {
  if (!latest) throw new Error(`The soul ${soul.id} has no version.`);
  return { ...soul, latest, definition: latest.definition as SoulDefinition };
}

export function soulRecord(soul: CurrentSoul): z.input<typeof Soul> {
  const { id, project_id, file, file_hash } = soul;
  const origin = file?.startsWith(BUILT_IN) ? { file: null, file_hash: null } : { file, file_hash };
  return { ...soul.definition, ...soul.latest, id, project_id, ...origin };
}

/** A project's own soul wins over the tenant's soul of the same name. */
export async function lookUpSoul(
  ctx: Reader,
  projectId: string,
  name: string,
): Promise<CurrentSoul | undefined> {
  const soul = await ctx.db.soul.findFirst({
    where: {
      tenant_id: ctx.tenantId,
      name: name.toLowerCase(),
      retired_at: null,
      OR: [{ project_id: projectId }, { project_id: null }],
    },
    orderBy: { project_id: { sort: 'asc', nulls: 'last' } },
    include: withLatest,
  });
  return soul ? current(soul) : undefined;
}

export async function findSoul(ctx: Reader, projectId: string, name: string): Promise<CurrentSoul> {
  const soul = await lookUpSoul(ctx, projectId, name);
  if (soul) return soul;
  const names = (await soulIntents(ctx, projectId)).map((known) => known.name);
  throw new RookeryError(
    'not_found',
    `There is no soul "${name}". Use one of: ${names.slice(0, 40).join(', ')}.`,
  );
}

export interface SoulIntent {
  name: string;
  intent: string | null;
  external: boolean;
}

/** All that an agent may know of other souls, in a stable order. */
export function soulIntents(ctx: Reader, projectId: string): Promise<SoulIntent[]> {
  return ctx.sql<SoulIntent>`
    SELECT DISTINCT ON (s.name) s.name, v.definition ->> 'intent' AS intent,
           (v.definition -> 'external')::boolean AS external
    FROM souls s JOIN soul_versions v ON v.soul_id = s.id AND v.version = s.version
    WHERE s.tenant_id = ${ctx.tenantId}::uuid AND s.retired_at IS NULL
      AND (s.project_id IS NULL OR s.project_id = ${projectId}::uuid)
    ORDER BY s.name, s.project_id NULLS LAST`;
}

/** Serializes changes to a tenant's souls. Take it before any project's lock. */
export async function lockSouls(tx: Tx): Promise<void> {
  await lockName(tx, `souls ${tx.tenantId}`);
}

export interface SoulDraft {
  project_id: string | null;
  source: Rows.SoulSource;
  created_by: string;
  yaml: string;
  definition: SoulDefinition;
  warnings: string[];
  /** Left out by the API, so its version holds until the file's content changes. */
  file?: { file: string; file_hash: string };
}

export function fileOrigin(
  file: string,
  file_hash: string,
): Pick<SoulDraft, 'source' | 'created_by' | 'file'> {
  const source = file.startsWith(BUILT_IN) ? 'builtin' : 'file';
  return { source, created_by: basename(file), file: { file, file_hash } };
}

/** Adds a version, and the soul itself if its name is new. The caller holds `lockSouls`. */
export async function saveSoul(tx: Tx, draft: SoulDraft): Promise<CurrentSoul> {
  const { project_id, definition, file, ...fields } = draft;
  const { name, max_concurrent_turns } = definition;
  const identity = { tenant_id: tx.tenantId, project_id, name };
  const existing = await tx.db.soul.findFirst({ where: identity });

  const shadowed = project_id ? [] : await overruleProfiles(tx, definition);
  const version = (existing?.version ?? 0) + 1;
  const data = { ...file, version, max_concurrent_turns, retired_at: null };
  const soul = existing
    ? await tx.db.soul.update({ where: { id: existing.id }, data })
    : await tx.db.soul.create({ data: { ...identity, ...data } });
  const latest = await tx.db.soulVersion.create({
    data: {
      ...fields,
      warnings: [...fields.warnings, ...shadowed],
      tenant_id: tx.tenantId,
      soul_id: soul.id,
      version,
      definition: json(definition),
    },
  });
  await rebindAgents(tx, name);
  if (!definition.external) await withdrawOffers(tx, name, project_id);
  tx.emit('soul_update', { project_id }, { id: soul.id, name, version, retired: false });
  return { ...soul, latest, definition };
}

/**
 * An agent's profile would hide a person's soul of that name from its project. A person's profile
 * replaces it. A hosted soul does not, as it would start to spend on that team's tasks, and gets a warning.
 */
async function overruleProfiles(tx: Tx, { name, external }: SoulDefinition): Promise<string[]> {
  const namesakes = await tx.db.soul.findMany({
    where: { tenant_id: tx.tenantId, name, project_id: { not: null }, retired_at: null },
    include: { ...withLatest, project: true },
  });
  const profiles = namesakes.filter((soul) => current(soul).latest.source === 'profile');
  if (external)
    await tx.db.soul.updateMany({
      where: { id: { in: profiles.map(({ id }) => id) } },
      data: { retired_at: new Date() },
    });
  return external
    ? []
    : profiles.map(
        ({ project }) =>
          `In the project ${project?.name}, "${name}" is a profile of outside agents, which hides this soul. Save it in that project to replace the profile.`,
      );
}

export async function retireSoul(tx: Tx, id: string): Promise<void> {
  const { project_id, name, version } = await tx.db.soul.update({
    where: { id },
    data: { retired_at: new Date(), file: null, file_hash: null },
  });
  await rebindAgents(tx, name);
  await withdrawOffers(tx, name, project_id);
  tx.emit('soul_update', { project_id }, { id, name, version, retired: true });
}

/**
 * Applies a changed soul to live agents. They follow the name: a project's soul takes them from the
 * tenant's, and gives them back.
 */
async function rebindAgents(tx: Tx, name: string): Promise<void> {
  await tx.sql`
    UPDATE agents a SET soul_id = coalesce((
      SELECT s.id FROM souls s
      WHERE s.tenant_id = a.tenant_id AND s.name = ${name} AND s.retired_at IS NULL
        AND (s.project_id IS NULL OR s.project_id = a.project_id)
      ORDER BY s.project_id NULLS LAST LIMIT 1), a.soul_id)
    FROM souls bound
    WHERE bound.id = a.soul_id AND bound.tenant_id = ${tx.tenantId}::uuid AND bound.name = ${name}
      AND a.terminated_at IS NULL
      AND EXISTS (SELECT FROM souls other
                  WHERE other.tenant_id = a.tenant_id AND other.name = ${name} AND other.id <> bound.id)`;
  const namesakes = await tx.db.soul.findMany({ where: { tenant_id: tx.tenantId, name } });
  for (const { id } of namesakes) await enrolAgents(tx, id);
  await reconsiderWaits(tx, { soul: { tenant_id: tx.tenantId, name } });
}

/** Tasks that waited for a claim go back to the dispatcher when their soul is no profile any more. */
async function withdrawOffers(tx: Tx, name: string, projectId: string | null): Promise<void> {
  await tx.sql`
    UPDATE tasks SET offered_at = NULL
    WHERE tenant_id = ${tx.tenantId}::uuid AND status = 'pending' AND offered_at IS NOT NULL
      AND team_id IS NULL AND suggested_soul = ${name}
      AND project_id = coalesce(${projectId}::uuid, project_id)`;
}

export function maySpawn(soul: SoulDefinition, name: string): boolean {
  return soul.can_spawn?.some((allowed) => allowed === '*' || allowed === name) ?? false;
}

export async function soulOf(
  ctx: Reader,
  { soul_id }: Pick<Rows.Agent, 'soul_id'>,
): Promise<SoulDefinition> {
  return current(
    await ctx.db.soul.findUniqueOrThrow({ where: { id: soul_id }, include: withLatest }),
  ).definition;
}
