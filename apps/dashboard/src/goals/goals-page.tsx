import { Plus, Target } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectFilter, useRights } from '../data/me.ts';
import { useAll } from '../data/queries.ts';
import { Button } from '../ui/button.tsx';
import { ByProject } from '../ui/by-project.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Listed } from '../ui/states.tsx';
import { Cascade } from './cascade.tsx';
import { GoalDialog } from './goal-dialogs.tsx';

export default function GoalsPage(): ReactNode {
  const goals = useAll('listGoals', { project: useProjectFilter(), order: 'oldest' });
  const [dialog, open] = useDialog();
  return (
    <Page
      title="Goals"
      width="text"
      actions={
        useRights().operate && (
          <Button
            look="primary"
            icon={Plus}
            onClick={() => open((close) => <GoalDialog onClose={close} />)}
          >
            New goal
          </Button>
        )
      }
    >
      <Listed
        query={goals}
        empty={
          <Empty icon={Target} title="No goals yet">
            A mission has project goals under it, and those have agent goals. Their progress is
            counted from their tasks.
          </Empty>
        }
      >
        {(all) => <ByProject items={all}>{(own) => <Cascade goals={own} />}</ByProject>}
      </Listed>
      {dialog}
    </Page>
  );
}
