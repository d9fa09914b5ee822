import type { Goal } from '@rookery/client';
import type { ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { useRights } from '../data/me.ts';
import { useDialog } from '../ui/dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { DeleteGoalDialog, GoalDialog } from './goal-dialogs.tsx';
import { levelsBelow } from './levels.ts';

export function GoalMenu({
  goal,
  onDeleted,
}: {
  goal: Goal;
  onDeleted?: () => unknown;
}): ReactNode {
  const { id, title, status } = goal;
  const [dialog, open] = useDialog();
  const set = useAction((to: Goal['status']) => api.updateGoal({ id, status: to }));
  if (!useRights().operate) return null;
  return (
    <>
      <Menu
        label={`Actions for ${title}`}
        items={[
          { label: 'Edit', run: () => open((close) => <GoalDialog goal={goal} onClose={close} />) },
          levelsBelow(goal).length > 0 && {
            label: 'Add a goal under it',
            run: () => open((close) => <GoalDialog parent={goal} onClose={close} />),
          },
          status === 'active'
            ? { label: 'Pause', run: () => set.mutate('paused') }
            : { label: status === 'paused' ? 'Resume' : 'Reopen', run: () => set.mutate('active') },
          status !== 'completed' && { label: 'Complete', run: () => set.mutate('completed') },
          {
            label: 'Delete',
            danger: true,
            run: () =>
              open((close) => <DeleteGoalDialog goal={goal} then={onDeleted} onClose={close} />),
          },
        ]}
      />
      {dialog}
    </>
  );
}
