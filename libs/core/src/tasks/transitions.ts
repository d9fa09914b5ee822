import { END_STATUSES, OPEN_STATUSES, RookeryError, type TaskStatus } from '@rookery/contracts';
import type { Prisma } from '@rookery/platform/database';
import type { Principal } from '../operations/principal.ts';
import type { Tx } from '../operations/transaction.ts';
import { indexResults } from './index-result.ts';
import { announceTask, label, type TaskRow } from './tasks.ts';

/** `assignee` is the agent that has the task, `agent` any other, and `system` Rookery itself. */
export type Mover = 'person' | 'assignee' | 'agent' | 'system';

interface Move {
  from: readonly TaskStatus[];
  to: TaskStatus;
  by: readonly Mover[];
}

const WITH_AGENT = ['assigned', 'in_progress', 'blocked'] as const;

/** Every move that a task can make, and who may make it. No agent is named for `completed`. */
export const MOVES = {
  release: { from: ['planned'], to: 'pending', by: ['person', 'agent', 'assignee'] },
  assign: { from: ['pending'], to: 'assigned', by: ['system'] },
  begin: { from: ['assigned'], to: 'in_progress', by: ['system'] },
  open_epic: { from: ['pending'], to: 'in_progress', by: ['system'] },
  block: { from: ['assigned', 'in_progress'], to: 'blocked', by: ['person', 'assignee', 'system'] },
  resume: { from: ['blocked'], to: 'in_progress', by: ['person', 'assignee'] },
  abandon: { from: [...WITH_AGENT, 'pending'], to: 'pending', by: ['person', 'system'] },
  submit: { from: WITH_AGENT, to: 'review_pending', by: ['assignee'] },
  accept: { from: ['review_pending'], to: 'completed', by: ['person', 'system'] },
  reject: { from: ['review_pending'], to: 'in_progress', by: ['person', 'system'] },
  roll_up: { from: ['in_progress'], to: 'completed', by: ['system'] },
  fail: { from: OPEN_STATUSES, to: 'failed', by: ['person', 'assignee', 'system'] },
  cancel: { from: OPEN_STATUSES, to: 'cancelled', by: ['person', 'agent', 'system'] },
} as const satisfies Record<string, Move>;

export type MoveName = keyof typeof MOVES;

export function moverOf(principal: Principal, task: TaskRow): Mover {
  if (principal.kind === 'person') return 'person';
  return principal.id === task.assigned_to ? 'assignee' : 'agent';
}

type Changes = Prisma.TaskUncheckedUpdateManyInput;

/** The only code that changes a task's status, in one conditional update. */
export async function moveTasks(
  tx: Tx,
  ids: string[],
  name: MoveName,
  by: Mover,
  changes: Changes = {},
): Promise<TaskRow[]> {
  const move: Move = MOVES[name];
  if (!move.by.includes(by)) {
    const who = by === 'assignee' ? 'The agent that works on a task' : `This ${by}`;
    throw new RookeryError('forbidden', `${who} may not ${name} it.`);
  }
  const ends = END_STATUSES.some((status) => status === move.to);
  const moved = await tx.db.task.updateManyAndReturn({
    where: { id: { in: ids }, status: { in: [...move.from] } },
    data: {
      status: move.to,
      status_reason: null,
      on_hold: name === 'block' && by === 'person',
      ended_at: ends ? new Date() : null,
      ...changes,
    },
  });
  await indexResults(tx, moved);
  return moved.map((task) => announceTask(tx, task));
}

export async function moveTask(
  tx: Tx,
  task: TaskRow,
  name: MoveName,
  by: Mover,
  changes?: Changes,
): Promise<TaskRow> {
  const [moved] = await moveTasks(tx, [task.id], name, by, changes);
  if (moved) return moved;
  throw illegalMove(task, name, MOVES[name].from);
}

export function illegalMove(
  task: TaskRow,
  verb: string,
  from: readonly TaskStatus[],
): RookeryError {
  const statuses = new Intl.ListFormat('en', { type: 'disjunction' }).format(from);
  return new RookeryError(
    'conflict',
    `Cannot ${verb} the ${label(task)}: it is ${task.status}, and must be ${statuses}.`,
    { status: task.status },
  );
}
