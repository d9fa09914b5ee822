import { RookeryError, type SoulDefinition } from '@rookery/contracts';
import { stringify } from 'yaml';
import { parseSoul } from '../definitions/soul.ts';
import { json } from '../operations/json-column.ts';
import type { Command } from '../operations/operation.ts';
import type { Reader } from '../operations/transaction.ts';
import { current, lookUpSoul, saveSoul, withLatest, type CurrentSoul } from '../souls/souls.ts';

/** The soul of an external agent that has named no profile. Any external agent sees its tasks. */
export const NO_PROFILE = 'external';

/** Who a call is made as when nothing names an agent. */
export const ANONYMOUS = 'anonymous';

/** A soul must have a purpose, and a profile need not. */
export const NO_PURPOSE = 'An outside agent does the work of this profile.';

/** What a profile has beside the fields of a soul. */
export interface Extras {
  name?: string;
  skills?: unknown[];
  allowed_tools?: string[];
  pool_size?: number;
}

type Fields = Partial<Pick<SoulDefinition, 'intent' | 'purpose' | 'soul_keys' | 'vault_paths'>>;

export function notAProfile(slug: string): RookeryError {
  return new RookeryError(
    'conflict',
    `"${slug}" is a soul that Rookery runs, and so no profile. Choose another slug.`,
  );
}

/** Makes a profile, or changes one that only agents have written. The caller holds the project's lock. */
export async function saveProfile(
  ctx: Command,
  project_id: string,
  slug: string,
  given: Fields = {},
  extras: Extras = {},
): Promise<CurrentSoul> {
  // Also a retired soul: its agents go on, and would follow the name to the profile.
  const namesakes = await ctx.db.soul.findMany({
    where: { tenant_id: ctx.tenantId, name: slug, OR: [{ project_id }, { project_id: null }] },
    include: withLatest,
    orderBy: { project_id: { sort: 'asc', nulls: 'last' } },
  });
  const all = namesakes.map(current);
  const before =
    all.find(({ retired_at }) => !retired_at) ??
    all.find(({ latest }) => latest.source !== 'profile') ??
    all[0];
  if (before && !before.definition.external) throw notAProfile(slug);
  if (before && before.latest.source !== 'profile') {
    throw new RookeryError(
      'forbidden',
      `A person has written the profile "${slug}". Ask for a change with petition_soul.`,
    );
  }
  if (!before) await checkRoom(ctx, project_id);

  const old = before?.definition;
  const yaml = stringify({
    name: slug,
    external: true,
    intent: given.intent ?? old?.intent ?? undefined,
    purpose: (given.purpose ?? old?.purpose)?.trim() || NO_PURPOSE,
    soul_keys: given.soul_keys ?? old?.soul_keys,
    vault_paths: given.vault_paths ?? old?.vault_paths,
  });
  const parsed = parseSoul(yaml, { file: 'profile', config: ctx.config });
  // Agents register their profiles at each start, which must not add a version each time.
  const soul =
    before &&
    JSON.stringify(parsed.definition, Object.keys(parsed.definition)) ===
      JSON.stringify(old, Object.keys(parsed.definition))
      ? before
      : await saveSoul(ctx, {
          ...parsed,
          project_id,
          source: 'profile',
          created_by: ctx.principal.name,
        });
  const profile = json({
    ...(soul.profile as Extras | null),
    ...(JSON.parse(JSON.stringify(extras)) as Extras),
  });
  return { ...soul, ...(await ctx.db.soul.update({ where: { id: soul.id }, data: { profile } })) };
}

async function checkRoom({ db, config }: Reader, project_id: string): Promise<void> {
  const max = config.ROOKERY_MAX_EXTERNAL_AGENTS;
  if ((await db.soul.count({ where: { project_id } })) < max) return;
  throw new RookeryError(
    'unprocessable',
    `This project has ${max} profiles, which is the limit (ROOKERY_MAX_EXTERNAL_AGENTS).`,
  );
}

/** The soul of that name, hosted or not, or else a new and empty profile. */
export async function soulOrProfile(
  ctx: Command,
  project_id: string,
  slug: string,
): Promise<CurrentSoul> {
  await ctx.lockProject(project_id);
  return (await lookUpSoul(ctx, project_id, slug)) ?? saveProfile(ctx, project_id, slug);
}

/** By name, without the one for agents that have none. */
export async function profilesOf(
  { db, tenantId }: Reader,
  project_id: string,
): Promise<CurrentSoul[]> {
  const souls = await db.soul.findMany({
    where: { tenant_id: tenantId, retired_at: null, OR: [{ project_id }, { project_id: null }] },
    include: withLatest,
    orderBy: [{ name: 'asc' }, { project_id: { sort: 'asc', nulls: 'last' } }],
  });
  return souls
    .filter(({ name }, index) => name !== souls[index - 1]?.name && name !== NO_PROFILE)
    .map(current)
    .filter(({ definition }) => definition.external);
}
