import { Name, parseInput, RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { createAgent, findAgent, requireLive } from '../agents/agents.ts';
import type { Command } from '../operations/operation.ts';
import type { AgentToken } from '../operations/principal.ts';
import { isId } from '../operations/scope.ts';
import { lockActiveProject } from '../projects/projects.ts';
import { lookUpSoul } from '../souls/souls.ts';
import { mainThread } from '../threads/threads.ts';
import { NO_PROFILE, soulOrProfile } from './profiles.ts';

function mayActAs({ agents }: AgentToken, name: string): boolean {
  return agents.length === 0 || agents.includes(name);
}

export function requireMayActAs(token: AgentToken, name: string): void {
  if (mayActAs(token, name)) return;
  throw new RookeryError(
    'forbidden',
    `This token may not act as "${name}". It may be: ${token.agents.join(', ')}.`,
  );
}

export function notExternal(name: string): RookeryError {
  return new RookeryError(
    'forbidden',
    `"${name}" is a hosted agent, and no token acts as one. Choose another name.`,
  );
}

/**
 * The live agent of a name. External agents address each other before they register, so for them
 * a name that is free becomes an agent, whose inbox is waiting when it comes.
 */
export async function agentNamed(
  ctx: Command,
  project_id: string,
  reference: string,
): Promise<Rows.Agent> {
  const { principal } = ctx;
  const isExternal = principal.kind === 'agent' && principal.token;
  if (!isExternal || isId(reference))
    return requireLive(await findAgent(ctx, reference, project_id));
  return ensureAgent(ctx, project_id, reference);
}

/** The live agent of a name, of either kind, or else a new external one that is not registered. */
export async function ensureAgent(
  ctx: Command,
  project_id: string,
  given: string,
): Promise<Rows.Agent> {
  const { name } = parseInput(z.object({ name: Name }), { name: given });
  const live = { project_id, terminated_at: null };
  const find = (): Promise<Rows.Agent | null> =>
    ctx.db.agent.findFirst({ where: { ...live, name } });
  const known = (await find()) ?? (await lockActiveProject(ctx, project_id).then(find));
  if (known) return known;

  const max = ctx.config.ROOKERY_MAX_EXTERNAL_AGENTS;
  if ((await ctx.db.agent.count({ where: { ...live, kind: 'external' } })) >= max) {
    throw new RookeryError(
      'unprocessable',
      `This project has ${max} external agents, which is the limit (ROOKERY_MAX_EXTERNAL_AGENTS). Delete some.`,
    );
  }
  const namesake = await lookUpSoul(ctx, project_id, name);
  // Chats and gates name such an agent, and would reach a stranger.
  if (namesake?.definition.persistent && !namesake.definition.external) {
    throw new RookeryError(
      'conflict',
      `The name "${name}" is kept for the agent of that soul. Choose another.`,
    );
  }
  const soul = namesake?.definition.external
    ? namesake
    : await soulOrProfile(ctx, project_id, NO_PROFILE);
  const agent = await createAgent(
    ctx,
    { project_id, name, soul_id: soul.id, kind: 'external' },
    'refuse',
  );
  await mainThread(ctx, agent, null);
  return agent;
}
