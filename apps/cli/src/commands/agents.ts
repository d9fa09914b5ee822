import { all, type Agent } from '@rookery/client';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { agentNames } from '../views/names.ts';
import { printChange, printList, type Format } from '../views/records.ts';
import { printTaskTable } from '../views/task.ts';
import { age, cost, flagsOf, shortId, status } from '../views/words.ts';
import { findAgent } from './find-agent.ts';

type Options = Format & { project?: string };

export async function list(
  session: Session,
  { json, ...filter }: Options & { live?: boolean; status?: Agent['status']; soul?: string },
): Promise<void> {
  const { api } = session;
  const agents = await all((cursor) => api.listAgents({ ...filter, order: 'oldest', cursor }));
  printList(session, { json }, agents, 'There are no such agents.', {
    ID: (agent) => shortId(agent.id),
    STATUS: (agent) => status(agent.status),
    KIND: (agent) => (agent.kind === 'external' ? agent.kind : null),
    SOUL: (agent) => agent.soul,
    PROJECT: (agent) => agent.project,
    AGE: (agent) => age(agent.created_at),
    NAME: (agent) => agent.name,
  });
}

export async function create(
  session: Session,
  name: string,
  { json, soul = name, ...fields }: Options & { soul?: string; model?: string },
): Promise<void> {
  const agent = await session.api.createAgent({ name, soul, ...fields });
  const said = `Created the agent ${agent.name} (${shortId(agent.id)}) from the soul ${agent.soul}.`;
  printChange(session, { json }, agent, said);
}

export async function show(session: Session, reference: string, options: Options): Promise<void> {
  const { api, out } = session;
  const agent = await findAgent(session, reference, options.project);
  if (options.json) return out.json(agent);

  const [agentName, tasks, turns] = await Promise.all([
    agentNames(api, [agent.parent_id]),
    all((cursor) => api.listTasks({ assigned_to: agent.id, open: true, order: 'oldest', cursor })),
    api.listTurns({ agent: agent.id }),
  ]);
  out.line(toned('bold', agent.name));
  out.fields([
    ['Agent', agent.id],
    ['Status', status(agent.status)],
    ['Soul', agent.soul],
    ['Project', agent.project],
    ['Model', agent.model ?? "the soul's, or else the default"],
    ['Lives', agent.one_shot ? 'for one job' : 'until it is terminated'],
    ['Parent', agentName(agent.parent_id)],
    ['Created', `${age(agent.created_at)} ago`],
  ]);
  if (tasks.length > 0) {
    out.heading('Open tasks');
    await printTaskTable(session, tasks);
  }
  out.heading('Latest turns');
  printList(session, {}, turns.items.slice(0, 5).reverse(), 'It has not been woken yet.', {
    AGE: (turn) => age(turn.created_at),
    CAUSE: (turn) => turn.cause,
    STATUS: (turn) => status(turn.status),
    FLAGS: flagsOf,
    COST: (turn) => cost(turn.usage),
    OUTCOME: (turn) => turn.waiting_for ?? turn.error ?? turn.response,
  });
}

function putInto(to: 'paused' | 'idle' | 'terminated', done: string) {
  return async (session: Session, reference: string, options: Options): Promise<void> => {
    const { id } = await findAgent(session, reference, options.project);
    const agent = await session.api.updateAgent({ id, status: to });
    printChange(session, options, agent, `${done} the agent ${agent.name}.`);
  };
}

export const pause = putInto('paused', 'Paused');
export const resume = putInto('idle', 'Resumed');
export const terminate = putInto('terminated', 'Terminated');
