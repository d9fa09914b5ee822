import type { Task } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Status } from '../ui/badge.tsx';
import { AgentLink, ROW_LINK } from '../ui/links.tsx';
import { Line, Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';
import { TaskMarks } from './marks.tsx';

export function TaskList({ label, tasks }: { label: string; tasks: Task[] }): ReactNode {
  return (
    <Table
      label={label}
      rows={tasks}
      columns={[
        {
          name: 'Task',
          cell: (task) => (
            <div className="flex items-center gap-2">
              <Link to="/tasks/$id" params={{ id: task.id }} className={ROW_LINK}>
                {task.title}
              </Link>
              <TaskMarks task={task} />
            </div>
          ),
        },
        {
          name: 'Agent',
          width: 9,
          cell: ({ assigned_to }) => <Line>{assigned_to && <AgentLink id={assigned_to} />}</Line>,
        },
        { name: 'Status', width: 8, cell: ({ status }) => <Status status={status} /> },
        { name: 'Updated', width: 6.5, cell: ({ updated_at }) => <Time at={updated_at} /> },
      ]}
    />
  );
}
