import { Colonist, Planet, Reference, stored, SunType } from '@rookery/contracts';
import { Prisma } from '@rookery/platform/database';
import { z } from 'zod';
import { ANONYMOUS } from '../external/profiles.ts';
import { person, tenantWide } from '../operations/access.ts';
import {
  defineOperation,
  defineQuery,
  type Operation,
  type Query,
  type Route,
} from '../operations/operation.ts';
import { pageOf } from '../operations/paging.ts';
import { inProject } from '../projects/projects.ts';

const MAX_SHOWN = 1000;

/** A hook's report, or a call, says for this long that an external agent is there. */
const FRESH_MS = 300_000;

/** Every live agent in reach, as the rows `c`. */
function colonists({ tenantId, principal, platform }: Query, projectId?: string): Prisma.Sql {
  const fresh = new Date(platform.now().getTime() - FRESH_MS);
  return Prisma.sql`(
    SELECT a.id, a.project_id, a.name, a.kind, s.name AS soul, a.role, a.is_executive, a.created_at,
           t.title AS task, lately.activity,
           coalesce(a.reports_to, (SELECT name FROM agents WHERE id = a.parent_id AND terminated_at IS NULL)) AS reports_to,
           CASE
             WHEN a.state = 'paused' THEN 'paused'
             WHEN u.running OR lately.activity <> 'waiting' THEN 'working'
             WHEN t.status = 'blocked' OR u.stuck THEN 'blocked'
             WHEN a.kind = 'external' AND (a.state = 'sleeping' OR coalesce(a.last_seen_at < ${fresh}, true)) THEN 'asleep'
             WHEN a.kind = 'external' AND t.status = 'in_progress' THEN 'working'
             WHEN u.open > 0 OR t.status IS NOT NULL THEN 'waiting'
             ELSE 'idle' END AS state
    FROM agents a JOIN souls s ON s.id = a.soul_id
    CROSS JOIN LATERAL (SELECT CASE WHEN a.activity_at > ${fresh} AND a.state = 'idle' THEN a.activity END AS activity) lately
    CROSS JOIN LATERAL (
      SELECT count(*) AS open, bool_or(status = 'running') AS running,
             bool_or(status = 'waiting' AND wait_kind <> 'delegate') AS stuck
      FROM turns WHERE agent_id = a.id AND ended_at IS NULL) u
    LEFT JOIN LATERAL (
      SELECT title, status FROM tasks WHERE assigned_to = a.id AND ended_at IS NULL AND thread_id IS NOT NULL
      ORDER BY status = 'blocked' DESC, status = 'in_progress' DESC, priority LIMIT 1) t ON true
    WHERE a.tenant_id = ${tenantId}::uuid AND a.terminated_at IS NULL AND a.deactivated_at IS NULL
      AND (a.kind = 'hosted' OR a.name <> ${ANONYMOUS})
      AND a.project_id = coalesce(${projectId ?? principal.project_limit}::uuid, a.project_id)
  ) c`;
}

function roster(name: string, route: Route, summary: string): Operation {
  return defineQuery({
    name,
    summary,
    access: person('viewer'),
    route,
    input: z.object({ project: Reference.optional() }),
    output: pageOf(Colonist),
    async run({ project }, ctx) {
      const items = await ctx.sql<z.input<typeof Colonist>>`
        SELECT c.*, ARRAY(
          SELECT t.slug FROM team_members m JOIN teams t ON t.id = m.team_id WHERE m.agent_id = c.id ORDER BY 1) AS teams
        FROM ${colonists(ctx, (await inProject(ctx, project)).project_id)}
        ORDER BY c.created_at, c.id LIMIT ${MAX_SHOWN}::int`;
      return { items, next_cursor: null };
    },
  });
}

export const listActivity = roster(
  'list_activity',
  'GET /activity',
  'What each agent is doing now, for the oldest 1,000.',
);
export const getOrgChart = roster(
  'get_org_chart',
  'GET /org',
  'Who reports to whom: the same as `list_activity`.',
);

export const listPlanets = defineQuery({
  name: 'list_planets',
  summary: 'List active projects, with how many of their agents work or are blocked.',
  access: person('viewer'),
  route: 'GET /planets',
  input: z.object({}),
  output: pageOf(Planet),
  async run(_, ctx) {
    const items = await ctx.sql<z.input<typeof Planet>>`
      SELECT p.id, p.name, p.display_name, p.planet_type, p.paused, count(c.id)::int AS agents,
             count(*) FILTER (WHERE c.state = 'working')::int AS working,
             count(*) FILTER (WHERE c.state = 'blocked')::int AS blocked,
             (SELECT count(*) FROM tasks WHERE project_id = p.id AND ended_at IS NULL)::int AS open_tasks,
             (SELECT count(*) FROM requests
              WHERE tenant_id = p.tenant_id AND status = 'pending' AND project_id = p.id
                AND coalesce(owner_id = ${ctx.principal.id}::uuid, true))::int AS pending_requests
      FROM projects p LEFT JOIN ${colonists(ctx)} ON c.project_id = p.id
      WHERE p.tenant_id = ${ctx.tenantId}::uuid AND p.active
        AND p.id = coalesce(${ctx.principal.project_limit}::uuid, p.id)
      GROUP BY p.id ORDER BY p.created_at, p.id LIMIT ${MAX_SHOWN}::int`;
    return { items, next_cursor: null };
  },
});

const Settings = z.object({
  sun_type: stored(SunType.nullable()).describe('The star of the colony map.'),
});

export const getSettings = defineQuery({
  name: 'get_settings',
  summary: "Get the tenant's settings for the colony map.",
  access: person('viewer'),
  route: 'GET /settings',
  input: z.object({}),
  output: Settings,
  run: (_, ctx) => ctx.db.tenant.findUniqueOrThrow({ where: { id: ctx.tenantId } }),
});

export const putSettings = defineOperation({
  name: 'update_settings',
  summary: "Change the tenant's settings for the colony map.",
  access: tenantWide('admin'),
  route: 'PUT /settings',
  changes: 'settings',
  input: z.strictObject({ sun_type: SunType.nullable() }),
  output: Settings,
  run: (data, ctx) => ctx.db.tenant.update({ where: { id: ctx.tenantId }, data }),
});
