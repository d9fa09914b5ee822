import { Prisma } from '@rookery/platform/database';
import { EVERY_AGENT, spaceOf, type Kind, type Shelf } from './lexemes.ts';
import { BUILT_IN } from './passages.ts';

/** What one search may find, within its tenant. */
export interface Reach {
  kinds: Kind[];
  project_id: string;
  /** Whose own memories and entities: an agent's id, `EVERY_AGENT`, or nobody's. */
  agent: string | null;
  /** The person whose private chats count too. */
  owner_id: string | null;
  /** Only what is held at this level. */
  scope?: 'agent' | 'project' | 'global';
  manual?: boolean;
  /** It has all of these, or a tag nested under each. */
  tags?: string[];
  /** A further condition on the passage `p`. */
  where?: Prisma.Sql;
}

const HELD_BY: Record<Kind, Reach['scope'][]> = {
  memory: ['agent', 'project', 'global'],
  entity: ['agent'],
  note: ['project', 'global'],
  skill: ['project', 'global'],
  task: ['project'],
};

export function shelvesOf(tenantId: string, reach: Reach): Shelf[] {
  const { project_id, agent, scope, manual } = reach;
  const shelves = reach.kinds.flatMap((kind) =>
    HELD_BY[kind]
      .filter((level) => (scope ?? level) === level)
      .flatMap((level): Shelf[] => {
        const space = spaceOf(kind, level === 'global' ? tenantId : project_id);
        return level !== 'agent' ? [{ space }] : agent ? [{ space, agent }] : [];
      }),
  );
  return manual ? [...shelves, { space: spaceOf('note', BUILT_IN) }] : shelves;
}

/** Whether a column has each of the tags, or one nested under it, as `a/b` is under `a`. */
export function hasTags(column: Prisma.Sql, tags: string[]): Prisma.Sql {
  if (tags.length === 0) return Prisma.sql`true`;
  return Prisma.sql`NOT EXISTS (
    SELECT FROM unnest(${tags}::text[]) wanted WHERE NOT EXISTS (
      SELECT FROM unnest(${column}) tag WHERE tag = wanted OR starts_with(tag, wanted || '/')))`;
}

/** The wall around a search, as a condition on the passage `p`. */
export function withinReach(tenantId: string, reach: Reach): Prisma.Sql {
  const { kinds, project_id, agent, owner_id, scope = null, manual = false, tags = [] } = reach;
  const everyAgent = agent === EVERY_AGENT;
  // CASE and the subqueries hide all this from the planner. Its one good plan is the index that leads
  // here, and to make that anew for each set of values would take longer than a small search.
  return Prisma.sql`CASE WHEN p.builtin THEN (SELECT ${manual}::boolean) ELSE
      p.tenant_id = ${tenantId}::uuid AND p.kind = ANY((SELECT ${kinds}::text[])::text[])
      AND (p.project_id IS NULL OR p.project_id = ${project_id}::uuid)
      AND (p.agent_id IS NULL OR (SELECT ${everyAgent}::boolean) OR p.agent_id = (SELECT ${everyAgent ? null : agent}::uuid))
      AND (p.owner_id IS NULL OR p.owner_id = (SELECT ${owner_id}::uuid))
      AND ((SELECT ${scope}::text) IS NULL OR (SELECT ${scope}::text) = CASE WHEN p.agent_id IS NOT NULL THEN 'agent'
        WHEN p.project_id IS NOT NULL THEN 'project' ELSE 'global' END)
    END
    AND ${hasTags(Prisma.sql`p.tags`, tags)}
    ${reach.where ? Prisma.sql`AND ${reach.where}` : Prisma.empty}`;
}

/** A passage as both kinds of search return it. */
export interface Found {
  id: string;
  kind: Kind;
  source_id: string;
  builtin: boolean;
  heading: string;
  tags: string[];
  text: string;
  score: number;
}

export const FOUND = Prisma.sql`p.id, p.kind, p.builtin, p.heading, p.tags, p.text,
  coalesce(p.memory_id, p.entity_id, p.note_id, p.skill_id, p.task_id) AS source_id`;
