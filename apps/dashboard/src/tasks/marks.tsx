import type { Task } from '@rookery/client';
import type { ReactNode } from 'react';
import { Badge } from '../ui/badge.tsx';

/** It is on offer to a team or a profile. */
export function waitsForClaim({ status, offered_at }: Task): boolean {
  return status === 'pending' && offered_at !== null;
}

export function TaskMarks({ task }: { task: Task }): ReactNode {
  return (
    <>
      {task.delegation && <Badge tone="accent">Delegation</Badge>}
      {waitsForClaim(task) && <Badge tone="info">Unclaimed</Badge>}
    </>
  );
}
