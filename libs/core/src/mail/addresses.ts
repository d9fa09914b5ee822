import { RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { USER } from '../agents/agents.ts';
import { agentNamed } from '../external/agents.ts';
import type { Command } from '../operations/operation.ts';
import type { ActingAgent, Person } from '../operations/principal.ts';
import { findTeam } from '../teams/teams.ts';
import { openConversation } from './conversations.ts';
import { requireMayBroadcast, requireMayWriteTo, requireMayWriteToTeam } from './permissions.ts';

export type Sender = Command<ActingAgent | Person>;

export interface Address {
  to: string;
  agents: Rows.Agent[];
  /** For a group: how a reader is told of it, and how to answer there. */
  group?: string;
  team_id?: string;
  conversation_id?: string;
}

/** Finds who gets a message, and checks that the sender may write there. */
export async function addressOf(ctx: Sender, project_id: string, given: string): Promise<Address> {
  const { principal } = ctx;
  const asAgent = principal.kind === 'agent' ? { ...ctx, principal } : undefined;
  const to = given.toLowerCase();
  const others = (where: object): Promise<Rows.Agent[]> =>
    ctx.db.agent.findMany({
      where: { ...where, project_id, terminated_at: null, id: { not: principal.id } },
      orderBy: { id: 'asc' },
    });

  if (to === USER && asAgent) return { to, agents: [] };
  if (to === '*') {
    if (asAgent) await requireMayBroadcast(asAgent);
    const present = [
      { kind: 'hosted', one_shot: false },
      { registered_at: { not: null }, deactivated_at: null },
    ];
    return { to, agents: await others({ OR: present }), group: 'to all agents' };
  }
  if (to.startsWith('team:')) {
    const team = await findTeam(ctx, to.slice('team:'.length), project_id);
    if (asAgent) await requireMayWriteToTeam(asAgent, team);
    const agents = await others({ teams: { some: { team_id: team.id } } });
    return { to: `team:${team.slug}`, agents, team_id: team.id, group: `to "team:${team.slug}"` };
  }
  if (to.startsWith('conversation:')) {
    const { id } = await openConversation(ctx, to.slice('conversation:'.length), project_id);
    const agents = await others({ conversations: { some: { conversation_id: id } } });
    return { to: 'conversation', agents, conversation_id: id, group: `to "conversation:${id}"` };
  }

  const agent = await agentNamed(ctx, project_id, to);
  if (agent.id === principal.id) {
    throw new RookeryError('unprocessable', 'You cannot write to yourself. Use write_memory.');
  }
  if (asAgent) await requireMayWriteTo(asAgent, agent);
  return { to: agent.name, agents: [agent] };
}
