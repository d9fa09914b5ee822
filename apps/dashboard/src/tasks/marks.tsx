import type { Task } from '@rookery/client';
import type { ReactNode } from 'react';
import { Badge } from '../ui/badge.tsx';

/** It is on offer to a team or a profile, which only the server's reason tells. */
export function waitsForClaim({ status, status_reason }: Task): boolean {
  return status === 'pending' && Boolean(status_reason?.endsWith(' to claim it.'));
}

export function TaskMarks({ task }: { task: Task }): ReactNode {
  return (
    <>
      {task.delegation && <Badge tone="accent">Delegation</Badge>}
      {waitsForClaim(task) && <Badge tone="info">Unclaimed</Badge>}
    </>
  );
}
