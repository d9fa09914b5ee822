import type { SoulDefinition } from '@rookery/contracts';
import { Prisma, type Rows } from '@rookery/platform/database';
import type { SkillPackage } from '../definitions/index.ts';
import { json } from '../operations/json-column.ts';
import { lockName } from '../operations/lock-name.ts';
import type { Reader, Tx } from '../operations/transaction.ts';
import { indexSources } from '../search/passages.ts';
import { markdownPieces, textPieces } from '../search/split.ts';

/** With more than this, the prompt lists none, and an agent searches. */
export const MAX_LISTED_SKILLS = 20;

/**
 * Whether an agent has the skill `k`: its project's, or else the tenant's of that name, and among
 * its soul's `skills` if that lists any. The three arguments are SQL, the last of type jsonb.
 */
export function hasSkill(
  tenant: Prisma.Sql,
  project: Prisma.Sql,
  patterns: Prisma.Sql,
): Prisma.Sql {
  return Prisma.sql`
    k.tenant_id = ${tenant}
    AND (k.project_id = ${project} OR (k.project_id IS NULL AND NOT EXISTS (
      SELECT FROM skills own WHERE own.project_id = ${project} AND own.name = k.name)))
    AND (jsonb_array_length(${patterns}) = 0 OR EXISTS (
      SELECT FROM jsonb_array_elements_text(${patterns}) pattern
      WHERE k.name LIKE replace(regexp_replace(lower(pattern), '([%_\\\\])', '\\\\\\1', 'g'), '*', '%')))`;
}

export interface SkillUser {
  tenant_id: string;
  project_id: string;
  soul: Pick<SoulDefinition, 'skills'>;
}

export function skillsOf({ tenant_id, project_id, soul }: SkillUser): Prisma.Sql {
  return hasSkill(
    Prisma.sql`${tenant_id}::uuid`,
    Prisma.sql`${project_id}::uuid`,
    Prisma.sql`${JSON.stringify(soul.skills)}::jsonb`,
  );
}

export type ListedSkill = Pick<Rows.Skill, 'name' | 'description'>;

/** A JSON array of the first skills that meet `condition`: one more than a prompt lists. */
export function firstSkills(condition: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`coalesce((
    SELECT json_agg(listed) FROM (
      SELECT name, description FROM skills k WHERE ${condition}
      ORDER BY name LIMIT ${Prisma.raw(String(MAX_LISTED_SKILLS + 1))}) listed), '[]')`;
}

export async function listedSkills(ctx: Reader, user: SkillUser): Promise<ListedSkill[]> {
  const [row] = await ctx.sql<{
    skills: ListedSkill[];
  }>`SELECT ${firstSkills(skillsOf(user))} AS skills`;
  return row?.skills ?? [];
}

/** For a search: the passage `p` is of no skill that this agent lacks. */
export function onlySkillsOf(user: SkillUser): Prisma.Sql {
  return Prisma.sql`(p.skill_id IS NULL OR (SELECT ${skillsOf(user)} FROM skills k WHERE k.id = p.skill_id))`;
}

export async function lockSkills(tx: Tx): Promise<void> {
  await lockName(tx, `skills ${tx.tenantId}`);
}

/** Makes or replaces the skill of this name. The caller holds `lockSkills`. */
export async function saveSkill(
  tx: Tx,
  { name, description, body, properties, warnings, hash, files }: SkillPackage,
  {
    project_id,
    plugin_id = null,
    ...origin
  }: Pick<Rows.Skill, 'project_id' | 'file' | 'created_by'> & { plugin_id?: string | null },
): Promise<Rows.Skill> {
  const tenant_id = tx.tenantId;
  const where = { tenant_id, project_id, name };
  const old = await tx.db.skill.findFirst({ where });
  if (old?.hash === hash && old.file === origin.file) return old;

  const data = {
    ...origin,
    plugin_id,
    description,
    body,
    warnings,
    hash,
    properties: json(properties),
  };
  const skill = old
    ? await tx.db.skill.update({ where: { id: old.id }, data })
    : await tx.db.skill.create({ data: { ...where, ...data } });
  await tx.db.skillFile.deleteMany({ where: { skill_id: skill.id } });
  for (const { path, bytes, executable } of files) {
    await tx.sql`
      INSERT INTO skill_files (tenant_id, skill_id, path, bytes, size, executable)
      VALUES (${tenant_id}::uuid, ${skill.id}::uuid, ${path}, ${Buffer.from(bytes)}, ${bytes.length}::int, ${executable})`;
  }
  const pieces = [...textPieces(name, description), ...markdownPieces(name, body)];
  await indexSources(tx, [{ kind: 'skill', id: skill.id, project_id, pieces }]);
  tx.emit('list_changed', skill, { list: 'skills' });
  return skill;
}

export async function removeSkill(
  tx: Tx,
  skill: Pick<Rows.Skill, 'id' | 'project_id'>,
): Promise<void> {
  await tx.db.skill.deleteMany({ where: { id: skill.id } });
  tx.emit('list_changed', skill, { list: 'skills' });
}
