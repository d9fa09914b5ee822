import type { Goal } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { CornerDownRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Status } from '../ui/badge.tsx';
import { words } from '../ui/format.ts';
import { ROW_LINK } from '../ui/links.tsx';
import { Meter } from '../ui/meter.tsx';
import { inTreeOrder } from '../ui/tree.ts';
import { GoalMenu } from './goal-menu.tsx';

/** Each goal below its parent. One whose parent is not among them stands at the top. */
export function Cascade({ goals }: { goals: Goal[] }): ReactNode {
  const rows = inTreeOrder(goals, ({ id, parent_goal_id }) => [id, parent_goal_id]);
  return (
    <ul aria-label="Goals" className="card divide-y">
      {rows.map(({ depth, ...goal }) => (
        <li key={goal.id} className="flex flex-wrap items-center gap-x-3 gap-y-1 px-3.5 py-2">
          <div
            className="flex min-w-0 flex-1 basis-full gap-2 sm:basis-48"
            style={{ paddingLeft: `${Math.max(0, depth - 1) * 1.5}rem` }}
          >
            {depth > 0 && <CornerDownRight className="mt-1 text-muted" />}
            <div className="min-w-0">
              <Link to="/goals/$id" params={{ id: goal.id }} className={ROW_LINK}>
                {goal.title}
              </Link>
              <p className="truncate text-xs text-muted">
                {words(goal.type)}
                {goal.owner_agent && ` · ${goal.owner_agent}`}
              </p>
            </div>
          </div>
          {goal.status !== 'active' && <Status status={goal.status} />}
          <div className="max-sm:flex-1 sm:w-56">
            <GoalProgress goal={goal} />
          </div>
          <GoalMenu goal={goal} />
        </li>
      ))}
    </ul>
  );
}

export function GoalProgress({ goal }: { goal: Goal }): ReactNode {
  const { title, progress, done_tasks, total_tasks } = goal;
  return (
    <div className="flex items-center gap-2 whitespace-nowrap text-muted tabular-nums">
      <Meter
        label={`Progress of ${title}`}
        percent={100 * progress}
        tone={progress === 1 ? 'good' : 'accent'}
      />
      <span className="min-w-20">
        {total_tasks > 0 ? `${done_tasks} of ${total_tasks} done` : 'No tasks'}
      </span>
    </div>
  );
}
