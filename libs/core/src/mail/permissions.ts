import { RookeryError } from '@rookery/contracts';
import { Prisma, type Rows } from '@rookery/platform/database';
import type { Query } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';

// These rules begin with a project's first team. People may always write, and be written to.

type Sender = Query<ActingAgent>;

function isUnrestricted({ principal: { id, project_id } }: Sender): Prisma.Sql {
  return Prisma.sql`(
    NOT EXISTS (SELECT FROM teams WHERE project_id = ${project_id}::uuid)
    OR EXISTS (SELECT FROM team_members m JOIN teams t ON t.id = m.team_id
               WHERE m.agent_id = ${id}::uuid AND t.type = 'admin' AND m.role <> 'observer'))`;
}

function hasChannel({ principal }: Sender, target: string): Prisma.Sql {
  return Prisma.sql`EXISTS (
    SELECT FROM notify_channels WHERE agent_id = ${principal.id}::uuid AND target = ${target})`;
}

async function demand(ctx: Sender, condition: Prisma.Sql, refusal: string): Promise<void> {
  const [row] = await ctx.sql<{
    may: boolean;
  }>`SELECT ${isUnrestricted(ctx)} OR ${condition} AS may`;
  if (!row?.may) throw new RookeryError('forbidden', refusal);
}

export function requireMayBroadcast(ctx: Sender): Promise<void> {
  return demand(ctx, Prisma.sql`false`, 'Only members of an admin team may write to all agents.');
}

export function requireMayWriteToTeam(ctx: Sender, team: Rows.Team): Promise<void> {
  const isMember = Prisma.sql`EXISTS (
    SELECT FROM team_members
    WHERE team_id = ${team.id}::uuid AND agent_id = ${ctx.principal.id}::uuid AND role <> 'observer')`;
  return demand(
    ctx,
    Prisma.sql`${isMember} OR ${hasChannel(ctx, `team:${team.slug}`)}`,
    `You may not write to the team ${team.slug}: that takes membership, other than as an observer, or a notify channel.`,
  );
}

/** Beside teams, whatever makes two agents work together lets them write to each other. */
export function requireMayWriteTo(ctx: Sender, recipient: Rows.Agent): Promise<void> {
  const { id, name } = ctx.principal;
  const related = Prisma.sql`EXISTS (
    SELECT FROM agents a, agents b WHERE a.id = ${id}::uuid AND b.id = ${recipient.id}::uuid AND (
      a.reports_to = b.name OR b.reports_to = a.name OR a.parent_id = b.id OR b.parent_id = a.id
      OR EXISTS (SELECT FROM team_members x JOIN team_members y USING (team_id)
                 WHERE x.agent_id = a.id AND y.agent_id = b.id)
      OR (a.kind = 'hosted' AND b.kind = 'hosted'
          AND NOT EXISTS (SELECT FROM team_members WHERE agent_id IN (a.id, b.id)))
      OR EXISTS (SELECT FROM agent_links WHERE (source_id, target_id) IN ((a.id, b.id), (b.id, a.id)))
      OR EXISTS (SELECT FROM tasks WHERE ended_at IS NULL
                   AND (assigned_to, created_by_agent_id) IN ((a.id, b.id), (b.id, a.id)))
      OR EXISTS (SELECT FROM messages WHERE from_agent_id = b.id AND "to" = ${name})))`;
  return demand(
    ctx,
    Prisma.sql`${related} OR ${hasChannel(ctx, recipient.name)}`,
    `You may not write to ${recipient.name}: you share no team, reporting line, link or task with it, and have no notify channel to it.`,
  );
}
