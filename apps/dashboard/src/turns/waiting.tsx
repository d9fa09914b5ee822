import type { Turn } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { TaskLink } from '../ui/links.tsx';
import { Notice } from '../ui/states.tsx';

/** Why a turn is parked. A delegate's answer comes by itself, and nothing of it is in the inbox. */
export function Waiting({ turn: { waiting_for, awaited_task_id } }: { turn: Turn }): ReactNode {
  return awaited_task_id ? (
    <Notice tone="info">
      Waiting for a delegate to finish <TaskLink id={awaited_task_id} />
    </Notice>
  ) : (
    <Notice tone="warn">
      Waiting: {waiting_for}{' '}
      <Link to="/" className="underline">
        Open the inbox
      </Link>
    </Notice>
  );
}
