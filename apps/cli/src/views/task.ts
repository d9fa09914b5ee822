import { all, type Task } from '@rookery/client';
import { gateText } from '@rookery/contracts';
import type { Session } from '../session.ts';
import { toned, type Output } from '../terminal/output.ts';
import { agentNames, differingProjects } from './names.ts';
import { printList } from './records.ts';
import { age, count, plain, shortId, status } from './words.ts';

export async function printTaskTable(session: Session, tasks: Task[]): Promise<void> {
  const { api } = session;
  const assignees = tasks.map((task) => task.assigned_to);
  const [agentName, projectName] = await Promise.all([
    agentNames(api, assignees),
    differingProjects(api, tasks),
  ]);
  printList(session, {}, tasks, 'There are no such tasks.', {
    ID: (task) => shortId(task.id),
    STATUS: (task) => status(task.status),
    PRI: (task) => task.priority,
    DONE: (task) => (task.progress_percent > 0 ? `${task.progress_percent}%` : null),
    AGENT: (task) => agentName(task.assigned_to),
    PROJECT: (task) => projectName(task.project_id),
    TITLE: (task) => (task.type === 'epic' ? toned('bold', `Epic: ${task.title}`) : task.title),
  });
}

/** Where a task stands, and what it asks for. */
export async function printTask({ api, out }: Session, task: Task): Promise<void> {
  const [agentName, project] = await Promise.all([
    agentNames(api, [task.assigned_to]),
    api.getProject({ id: task.project_id }),
  ]);
  const progress = [`${task.progress_percent}%`, task.checkpoint].filter(Boolean).join(', ');
  out.fields([
    [task.type === 'epic' ? 'Epic' : 'Task', task.id],
    ['Status', status(task.status)],
    ['Progress', task.progress_percent > 0 || task.checkpoint ? inOneLine(progress) : null],
    ['Priority', task.priority],
    ['Project', project.name],
    ['Agent', agentName(task.assigned_to)],
    ['Soul', task.suggested_soul],
    [
      'Worktree',
      task.worktree && task.status !== 'completed'
        ? `rookery files --task ${shortId(task.id)}`
        : null,
    ],
    ['Part of', task.parent_task_id && shortId(task.parent_task_id)],
    ['After', task.depends_on.map(shortId).join(', ')],
    ['Filed', inOneLine(`${age(task.created_at)} ago, by ${task.created_by}`)],
  ]);
  const texts = {
    Description: task.description,
    Input: plain(task.input),
    Reason: task.status_reason,
  };
  for (const [heading, text] of Object.entries(texts)) {
    if (!text) continue;
    out.heading(heading);
    out.quote(text);
  }
}

function inOneLine(text: string): string {
  return text.replace(/\s+/g, ' ');
}

export function printGates(out: Output, { gates }: Task): void {
  if (gates.length > 0) out.heading('Gates');
  for (const gate of gates) out.command(gateText(gate));
}

/** The planned tasks that approving `plan` releases, each epic before what is in it. */
export async function plannedIn({ api }: Session, plan: Task): Promise<Task[]> {
  const filter = { project: plan.project_id, status: 'planned', order: 'oldest' } as const;
  const planned = await all((cursor) => api.listTasks({ ...filter, cursor }));
  const children = Map.groupBy(planned, (task) => task.parent_task_id);
  const below = ({ id }: Task): Task[] =>
    (children.get(id) ?? []).flatMap((child) => [child, ...below(child)]);
  return below(plan);
}

/** Approving a plan lets its gates run, so each of their commands is shown whole. */
export async function printPlan({ api, out }: Session, plan: Task, tasks: Task[]): Promise<void> {
  const assignees = tasks.map((task) => task.assigned_to);
  const agentName = await agentNames(api, assignees);
  const places = new Map(tasks.map(({ id }, index) => [id, `#${index + 1}`]));
  const placeOf = (id: string): string => places.get(id) ?? `task ${shortId(id)}`;

  printGates(out, plan);
  if (plan.type === 'epic') out.heading(`The plan has ${count(tasks.length, 'task')}`);
  for (const [index, task] of tasks.entries()) {
    const { id, parent_task_id: parent } = task;
    if (index > 0) out.line();
    out.line(`  ${placeOf(id)} `, toned('bold', task.title), toned('dim', `  ${shortId(id)}`));
    const anySoul = task.type === 'epic' || task.assigned_to ? null : 'none named';
    out.fields(
      [
        ['Soul', task.suggested_soul ?? anySoul],
        ['Agent', agentName(task.assigned_to)],
        ['Part of', parent && parent !== plan.id ? placeOf(parent) : null],
        ['After', task.depends_on.map(placeOf).join(', ')],
        ['Input', plain(task.input)],
      ],
      5,
    );
    if (task.description) out.quote(task.description, 5);
    if (task.gates.length > 0) out.line(toned('dim', '     Gates'));
    for (const gate of task.gates) out.command(gateText(gate), 5);
  }
}
