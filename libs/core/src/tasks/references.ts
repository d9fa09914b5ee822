import { RookeryError, type Gate } from '@rookery/contracts';
import { findAgent, requireLive } from '../agents/agents.ts';
import { openBoard } from '../boards/boards.ts';
import { findGoal } from '../goals/goals.ts';
import { findTeam } from '../teams/teams.ts';
import { reviewerNamed } from './reviewers.ts';
import type { Query } from '../operations/operation.ts';
import type { Principal } from '../operations/principal.ts';
import { isId } from '../operations/scope.ts';
import { findSoul, maySpawn } from '../souls/souls.ts';
import { findTask, label, type TaskRow } from './tasks.ts';

export const DEFAULT_SOUL = 'worker-generic';

export interface References {
  depends_on?: string[];
  suggested_soul?: string | null;
  assign_to?: string | null;
  goal_id?: string | null;
  board_id?: string | null;
  team?: string | null;
  gates?: Gate[];
}

/** Checks what a task points at, and turns it into columns. A field that is left out stays out. */
export async function resolveReferences(
  ctx: Query,
  projectId: string,
  { depends_on, suggested_soul, assign_to, goal_id, board_id, team, gates = [] }: References,
): Promise<
  Partial<
    Pick<
      TaskRow,
      'depends_on' | 'suggested_soul' | 'assigned_to' | 'goal_id' | 'board_id' | 'team_id'
    >
  >
> {
  for (const gate of gates)
    if (gate.type === 'agent') await checkReviewer(ctx, projectId, gate.agent);
  const agent = assign_to === 'me' && ctx.principal.kind === 'agent' ? ctx.principal.id : assign_to;
  return {
    depends_on: depends_on && (await dependencyIds(ctx, projectId, depends_on)),
    suggested_soul: suggested_soul && (await findSoul(ctx, projectId, suggested_soul)).name,
    assigned_to: agent && requireLive(await findAgent(ctx, agent, projectId)).id,
    goal_id: goal_id && (await findGoal(ctx, goal_id, projectId)).id,
    board_id: board_id && (await openBoard(ctx, board_id, projectId)).id,
    team_id: team && (await findTeam(ctx, team, projectId)).id,
  };
}

async function checkReviewer(ctx: Query, projectId: string, name: string): Promise<void> {
  if (await reviewerNamed(ctx, projectId, name, ctx.principal.kind === 'person')) return;
  throw new RookeryError(
    'unprocessable',
    `gates: there is no hosted agent "${name}" to review the work.`,
  );
}

async function dependencyIds(ctx: Query, projectId: string, given: string[]): Promise<string[]> {
  const whole = await ctx.db.task.findMany({
    where: { project_id: projectId, id: { in: given.filter(isId) } },
    select: { id: true },
  });
  const known = new Set(whole.map(({ id }) => id));
  const ids = new Set<string>();
  for (const reference of given) {
    if (known.has(reference)) ids.add(reference);
    else ids.add(inSameProject(await findTask(ctx, reference), projectId, 'depends_on').id);
  }
  return [...ids];
}

export function inSameProject(task: TaskRow, projectId: string, field: string): TaskRow {
  if (task.project_id === projectId) return task;
  throw new RookeryError('unprocessable', `${field}: the ${label(task)} is in another project.`);
}

/** A soul's `can_spawn` also holds for the agents that its tasks would make the dispatcher start. */
export function checkMayDelegate(principal: Principal, task: TaskRow): void {
  if (principal.kind !== 'agent' || !principal.soul.can_spawn) return;
  const soul = task.suggested_soul ?? DEFAULT_SOUL;
  if (task.type === 'epic' || task.assigned_to || task.team_id || maySpawn(principal.soul, soul))
    return;
  throw new RookeryError(
    'forbidden',
    `Your soul may not start work for "${soul}" (the task "${task.title}"). Choose a soul from its can_spawn, or leave the task planned for a person to approve.`,
  );
}
