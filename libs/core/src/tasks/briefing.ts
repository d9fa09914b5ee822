import { clip, gateText, oneLine } from '@rookery/contracts';
import { goalLines } from '../goals/goals.ts';
import type { Reader } from '../operations/transaction.ts';
import { gatesOf, parentOf, type TaskRow } from './tasks.ts';

/** All of a task's dependencies share this much of its briefing. */
const RESULTS_CHARS = 60_000;

/**
 * What an agent is told about its task. Of the work around it, that is one line from its parent and
 * the results of its dependencies: never another agent's transcript.
 */
export async function taskBriefing(
  ctx: Reader,
  task: TaskRow,
  { inFull, takenOver }: { inFull: boolean; takenOver: boolean },
): Promise<string[]> {
  const heading = `Task ${task.id}: ${oneLine(task.title, 500)}`;
  if (!inFull) return [heading, `Its status is ${task.status}.`];

  const parent = await parentOf(ctx, task);
  const gates = gatesOf(task).filter(({ trust }) => trust !== 'none');
  return [
    heading,
    `Priority ${task.priority}, filed by ${task.created_by}.`,
    ...(parent ? [`It is part of: ${oneLine(parent.title, 200)}`] : []),
    ...(await goalLines(ctx, task.goal_id)),
    ...(task.input === null ? [] : [`Input: ${JSON.stringify(task.input)}`]),
    ...(await dependencyLines(ctx, task)),
    ...gates.map((gate) =>
      gate.type === 'command'
        ? `When you submit, this gate must exit with 0: ${gate.command}`
        : `When you submit, it must pass a ${gateText(gate)}`,
    ),
    ...(task.delegation
      ? ['It was delegated to you: your final reply is submitted as its result.']
      : []),
    ...(takenOver ? await historyLines(ctx, task) : []),
  ];
}

/** For an agent that takes a task over: what was said and filed before it came. */
async function historyLines(ctx: Reader, { id }: TaskRow): Promise<string[]> {
  const rejected = await ctx.db.submission.findFirst({
    where: { task_id: id, status: { in: ['rejected', 'gate_failed', 'conflict'] } },
    orderBy: { attempt: 'desc' },
  });
  const answered = await ctx.db.request.findFirst({
    where: { task_id: id, kind: 'question', status: 'approved', answer: { not: null } },
    orderBy: { created_at: 'desc' },
  });
  const subtasks = await ctx.db.task.findMany({ where: { parent_task_id: id }, take: 50 });
  return [
    ...(rejected ? [`An earlier attempt was sent back: ${rejected.feedback}`] : []),
    ...(answered ? [`When it was blocked, ${answered.decided_by} said: ${answered.answer}`] : []),
    ...(subtasks.length > 0 ? ['Its subtasks:'] : []),
    ...subtasks.map((subtask) => outcomeLine(subtask, 1000)),
  ];
}

export async function dependencyLines(ctx: Reader, { depends_on }: TaskRow): Promise<string[]> {
  if (depends_on.length === 0) return [];
  const found = await ctx.db.task.findMany({ where: { id: { in: depends_on } } });
  const byId = new Map(found.map((task) => [task.id, task]));
  const share = Math.max(200, Math.floor(RESULTS_CHARS / depends_on.length));
  const lines = depends_on.map((id) => {
    const dependency = byId.get(id);
    return dependency ? outcomeLine(dependency, share) : '- A task that was deleted.';
  });
  return ['It depends on work that has ended:', ...lines];
}

/** How an ended task turned out, for an agent that waited for it. */
export function outcomeLine(task: TaskRow, maxChars: number): string {
  const parts = [
    `- "${oneLine(task.title, 200)}": ${task.status}.`,
    task.status_reason,
    task.status === 'completed' && !(task.delegation && typeof task.result === 'string')
      ? task.summary
      : null,
    task.result === null ? null : `Result: ${JSON.stringify(task.result)}`,
  ];
  return clip(parts.filter(Boolean).join(' '), maxChars);
}
