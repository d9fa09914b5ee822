import type { Task } from '@rookery/client';
import { boardMoves } from '@rookery/contracts/board';
import { Link } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import { usePages, type Input } from '../data/queries.ts';
import { Badge, Priority, StatusDot, statusLabel } from '../ui/badge.tsx';
import { classes } from '../ui/format.ts';
import { AgentName } from '../ui/links.tsx';
import { Menu } from '../ui/menu.tsx';
import { Meter } from '../ui/meter.tsx';
import { Listed } from '../ui/states.tsx';
import { TaskMarks } from './marks.tsx';
import { moveItems } from './moves.tsx';

export const STATUSES: Task['status'][] = [
  'planned',
  'pending',
  'assigned',
  'in_progress',
  'blocked',
  'review_pending',
  'completed',
  'failed',
  'cancelled',
];

const PAGE = 10;

interface Handlers {
  onDrag: (task: Task | undefined) => void;
  /** Missing for a person who may move nothing. */
  onMove: ((task: Task, to: Task['status']) => void) | undefined;
}

interface Props extends Handlers {
  status: Task['status'];
  total: number;
  filter: Input<'countTasks'>;
  dragged: Task | undefined;
}

/** An empty column folds to a strip, which still takes a drop. */
export function Column({ status, total, filter, dragged, ...handlers }: Props): ReactNode {
  const tasks = usePages(
    'listTasks',
    { ...filter, status, limit: PAGE },
    { enabled: total > 0, steady: true },
  );
  const [isOver, setOver] = useState(false);
  const takes = dragged !== undefined && status in boardMoves(dragged);
  return (
    <section
      aria-label={statusLabel(status)}
      onDragOver={(event) => {
        if (!takes) return;
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        handlers.onDrag(undefined);
        if (takes) handlers.onMove?.(dragged, status);
      }}
      className={classes(
        'flex shrink-0 flex-col rounded-xl border transition-opacity',
        total > 0 ? 'w-54 max-w-80 grow' : 'w-10',
        takes ? 'border-dashed border-accent' : 'border-transparent',
        takes && isOver ? 'bg-accent/10' : 'bg-sunken',
        dragged && !takes && dragged.status !== status && 'opacity-40',
      )}
    >
      <h2
        className={classes(
          'flex items-center gap-2 font-medium',
          total > 0 ? 'h-10 shrink-0 px-3' : 'w-full py-4 [writing-mode:vertical-lr]',
        )}
      >
        <StatusDot status={status} />
        {statusLabel(status)}
        <span className="font-normal text-muted tabular-nums">{total.toLocaleString('en')}</span>
      </h2>
      {total > 0 && (
        <div className="min-h-0 flex-1 overflow-y-auto px-1.5 pb-1.5">
          <Listed query={tasks} rows={Math.min(total, 3)} empty={null}>
            {(items) => (
              <ul className="space-y-1.5">
                {items.map((task) => (
                  <Card key={task.id} task={task} {...handlers} />
                ))}
              </ul>
            )}
          </Listed>
        </div>
      )}
    </section>
  );
}

function Card({ task, onDrag, onMove }: Handlers & { task: Task }): ReactNode {
  const { id, title, status, type, assigned_to, progress_percent } = task;
  const moves = onMove ? moveItems(task, (to) => onMove(task, to)) : [];
  const note = task.status_reason ?? (status === 'in_progress' ? task.checkpoint : null);
  return (
    <li
      draggable={moves.length > 0}
      onDragStart={({ dataTransfer }) => {
        dataTransfer.effectAllowed = 'move';
        dataTransfer.setData('application/x-rookery-task', id);
        onDrag(task);
      }}
      onDragEnd={() => onDrag(undefined)}
      className={classes(
        'card space-y-1.5 p-2.5 shadow-xs hover:border-edge',
        moves.length > 0 && 'cursor-grab',
      )}
    >
      <Link
        to="/tasks/$id"
        params={{ id }}
        draggable={false}
        className="line-clamp-3 font-medium hover:text-accent"
      >
        {title}
      </Link>
      <div className="flex gap-1.5 empty:hidden">
        <TaskMarks task={task} />
      </div>
      {note && <p className="line-clamp-2 text-xs text-muted">{note}</p>}
      {status === 'in_progress' && progress_percent > 0 && (
        <div className="flex items-center gap-2 text-xs text-muted">
          <Meter label="Progress" percent={progress_percent} />
          {progress_percent}%
        </div>
      )}
      <div className="flex h-5 items-center gap-1.5 text-xs text-muted">
        <Priority priority={task.priority} />
        {type === 'epic' && <Badge tone="info">Epic</Badge>}
        <span className="min-w-0 flex-1 truncate">
          {assigned_to ? <AgentName id={assigned_to} /> : task.suggested_soul}
        </span>
        <div className="-mr-2 flex">
          <Menu label={`Move ${title}`} items={moves} />
        </div>
      </div>
    </li>
  );
}
