import { connectRelay } from '../kit/relay.ts';
import type { Tenant } from '../kit/tenant.ts';

/** A team, a link, a goal and the like in the project `cellar`. None of them wakes an agent. */
export async function addTeam(tenant: Tenant, agent: string, colleague: string) {
  const { api } = tenant;
  const project = 'cellar';
  const named = { name: 'classified', project };
  const { call } = await connectRelay(tenant, { query: { project } });
  await call('register_profile', { slug: 'outer-keeper', name: 'classified' });
  const outsider = (await call('register_agent', { name: 'outer-keeper', role: 'classified' }))
    .agent.id as string;
  const team = await api.createTeam({ ...named, type: 'admin' });
  await api.setTeamMember({ id: team.id, agent });
  await api.setTeamMember({ id: team.id, agent: outsider });
  const conversation = await api.createConversation({
    title: 'classified',
    members: [outsider],
    project,
  });
  await api.postMessage({ to: `conversation:${conversation.id}`, content: 'classified', project });
  return {
    outsider,
    team: team.id,
    conversation: conversation.id,
    org: (await api.createOrg(named)).id,
    board: (await api.createBoard(named)).id,
    goal: (await api.createGoal({ type: 'mission', title: 'classified', project })).id,
    link: (await api.createLink({ source: agent, target: colleague })).id,
  };
}
