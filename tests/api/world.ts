import { createClient } from '@rookery/client';
import { TOOL_CAPABILITIES } from '@rookery/contracts';
import { stringify } from 'yaml';
import type { Tenant } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';
import { addChat } from './chat-rows.ts';
import { askToPair, signIn } from './browser.ts';
import { addTeam } from './team-rows.ts';
import { addTools } from './tool-rows.ts';
import { addKnowledge } from './knowledge-rows.ts';
import { HOLD, useTools } from './obey.ts';

/** Every name and text in a world holds one of these words. */
export const WORLD_WORDS = /cellar|keeper|classified/;

export const EVERY_TOOL = {
  capabilities: [...TOOL_CAPABILITIES],
  can_spawn: ['*'],
  max_concurrent_turns: 4,
};

export type World = Awaited<ReturnType<typeof populate>>;

/**
 * Fills the project `cellar` with records of every kind, and returns once nothing changes any more.
 * None of those that it names is private, so only a tenant's or a project's wall hides them. The
 * model must `obey`.
 */
export async function populate(tenant: Tenant) {
  const { api, rookery } = tenant;
  const project = 'cellar';
  const { id: projectId } = await api.createProject({ name: project, description: 'classified' });
  const soul = (fields: object) =>
    api.saveSoul({ yaml: stringify({ purpose: 'Keep classified things.', ...fields }), project });
  await soul({ name: 'keeper', max_concurrent_turns: 4 });
  // Only an orchestrator may list every capability, and pin posts.
  const chief = await soul({ name: 'orchestrator-keeper', ...EVERY_TOOL });
  const agent = await api.createAgent({ name: 'keeper', soul: chief.name, project });
  const colleague = await api.createAgent({ name: 'under-keeper', soul: 'keeper', project });
  await api.uploadFile({ id: project, path: 'plans.txt', content: 'classified' });
  const token = await api.createToken({ name: 'keeper', role: 'viewer', project });
  const browser = await signIn(tenant, createClient({ url: rookery.url, token: token.token }));
  const { body: guest } = await browser.send('GET /api/me');
  const pairing = await askToPair(tenant);

  const title = 'classified';
  const task = (fields: object) => api.createTask({ title, project, ...fields });
  const held = async () => {
    const { id } = await task({ description: HOLD, assign_to: agent.id });
    await until(async () => (await api.getTask({ id })).status === 'in_progress');
    return api.getTask({ id });
  };
  const [work, otherWork] = await Promise.all([held(), held()]);
  const [turn] = (await api.listTurns({ thread_id: otherWork.thread_id! })).items;

  const calls = [
    { name: 'write_memory', args: { key: 'combination', value: 'classified' } },
    { name: 'send_message', args: { to: 'user', content: 'classified' } },
    { name: 'file_write', args: { path: 'notes.txt', content: 'classified' } },
    { name: 'complete_task', args: { result: 'classified' } },
  ];
  const submitted = await task({ description: JSON.stringify(calls), assign_to: agent.id });
  await until(async () => (await api.listTurns({ status: 'completed' })).items.length === 1);
  const [review] = (await api.listRequests({ kind: 'review' })).items;

  const [epic, draft] = await useTools(
    api,
    agent.id,
    { name: 'create_task', args: { title, type: 'epic' } },
    { name: 'create_task', args: { title, status: 'planned' } },
  );
  await task({ parent_task_id: epic.task_id, description: HOLD, assign_to: colleague.id });
  const plan = await task({ status: 'planned', description: HOLD, assign_to: colleague.id });
  const otherPlan = await task({ status: 'planned' });
  const [request] = (await api.listRequests({ task_id: otherPlan.id })).items;

  const post = () => api.createBulletinPost({ title, body: 'classified', project });
  const trashed = async () => (await api.deleteBulletinPost({ id: (await post()).id })).id;
  const [message] = (await api.listMessages({ project })).items;
  const schedule = await api.createSchedule({
    agent: agent.id,
    name: title,
    text: title,
    every: '1w',
  });
  const directive = await api.addDirective({ id: colleague.id, text: title });
  const budget = await api.setBudget({
    scope: 'project',
    target: project,
    period: 'total',
    max_usd: 50,
  });

  await api.uploadFile({ id: project, path: 'classified.txt', content: 'classified' });
  const chats = await addChat(tenant, agent.id);

  return {
    ...chats,
    ...(await addKnowledge(tenant, agent.id, colleague.id)),
    ...(await addTools(tenant, turn!, projectId)),
    ...(await addTeam(tenant, agent.id, colleague.id)),
    schedule: schedule.id,
    directive: directive.id,
    budget: budget.id,
    project: projectId,
    agent: agent.id,
    colleague: colleague.id,
    token: token.id,
    member: guest.id as string,
    login: guest.token_id as string,
    pairing: pairing.code,
    work: work.id,
    thread: work.thread_id!,
    turn: turn!.id,
    submitted: submitted.id,
    submission: (await api.getTask({ id: submitted.id })).submission!.id,
    review: review!.id,
    epic: epic.task_id as string,
    draft: draft.task_id as string,
    plan: plan.id,
    otherPlan: otherPlan.id,
    request: request!.id,
    message: message!.id,
    post: (await post()).id,
    trashed: await trashed(),
    otherTrashed: await trashed(),
  };
}
