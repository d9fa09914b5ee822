import { all, type Task } from '@rookery/client';
import type { Session } from '../session.ts';
import { toned } from '../terminal/output.ts';
import { printChange, type Format } from '../views/records.ts';
import { printSubmission } from '../views/submission.ts';
import { printGates, printTask, printTaskTable } from '../views/task.ts';
import { shortId } from '../views/words.ts';
import { findAgent } from './find-agent.ts';

type Shared = Format &
  Partial<Pick<Task, 'type' | 'priority'>> & { parent?: string; agent?: string; project?: string };

export async function list(
  session: Session,
  { json, parent, agent, ...given }: Shared & { open?: boolean; status?: Task['status'] },
): Promise<void> {
  const assigned_to = agent && (await findAgent(session, agent, given.project)).id;
  const filter = { ...given, parent_task_id: parent, assigned_to, order: 'oldest' } as const;
  const tasks = await all((cursor) => session.api.listTasks({ ...filter, cursor }));
  if (json) session.out.json(tasks);
  else await printTaskTable(session, tasks);
}

export async function show(session: Session, id: string, { json }: Format): Promise<void> {
  const { api, out } = session;
  const task = await api.getTask({ id });
  if (json) return out.json(task);

  out.line(toned('bold', task.title));
  await printTask(session, task);
  if (task.submission) printSubmission(out, task.submission);
  else printGates(out, task);
  if (task.type === 'epic') {
    out.heading('Its tasks');
    await list(session, { parent: task.id });
  }
}

interface NewTask extends Shared {
  description?: string;
  soul?: string;
  planned?: boolean;
  dependsOn?: string[];
  gate?: string[];
  reviewer?: string[];
  team?: string;
  goal?: string;
  board?: string;
}

export async function create(session: Session, title: string[], options: NewTask): Promise<void> {
  const { description, type, priority, agent, project } = options;
  const task = await session.api.createTask({
    ...{ title: title.join(' '), description, type, priority, project },
    status: options.planned ? 'planned' : undefined,
    parent_task_id: options.parent,
    suggested_soul: options.soul,
    assign_to: agent && (await findAgent(session, agent, project)).id,
    depends_on: options.dependsOn,
    gates: [
      ...(options.gate ?? []).map((command) => ({ type: 'command', command }) as const),
      ...(options.reviewer ?? []).map((agent) => ({ type: 'agent', agent }) as const),
    ],
    team: options.team,
    goal_id: options.goal,
    board_id: options.board,
  });
  const said = `Filed the ${task.type} ${shortId(task.id)} "${task.title}". It is ${task.status}.`;
  printChange(session, options, task, said);
}

export async function cancel({ api, out }: Session, id: string, words: string[]): Promise<void> {
  const reason = words.join(' ') || undefined;
  const task = await api.patchTask({ id, status: 'cancelled', reason });
  out.line(`Cancelled the ${task.type} "${task.title}".`);
}
