import type { Goal } from '@rookery/client';
import { useNavigate, useParams } from '@tanstack/react-router';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { useAll, useApi, usePages } from '../data/queries.ts';
import { NewTaskDialog } from '../tasks/task-dialogs.tsx';
import { TaskList } from '../tasks/task-list.tsx';
import { Status } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { words } from '../ui/format.ts';
import { GoalLink, ProjectName } from '../ui/links.tsx';
import { Markdown } from '../ui/markdown.tsx';
import { Facts, Page, Section, WithAside } from '../ui/page.tsx';
import { Listed, Loaded, None } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';
import { Cascade, GoalProgress } from './cascade.tsx';
import { GoalMenu } from './goal-menu.tsx';

type Props = { goal: Goal };

export default function GoalPage(): ReactNode {
  const { id = '' } = useParams({ strict: false });
  const query = useApi('getGoal', { id });
  const known = query.data;
  return (
    <Page
      title={known?.title ?? 'Goal'}
      parent={{ to: '/goals', label: 'Goals' }}
      badge={known && <Status status={known.status} />}
      actions={known && <Actions goal={known} />}
    >
      <Loaded query={query}>
        {(goal) => (
          <WithAside aside={<Details goal={goal} />}>
            {goal.description && <Markdown>{goal.description}</Markdown>}
            <GoalsUnder goal={goal} />
            <Tasks goal={goal} />
          </WithAside>
        )}
      </Loaded>
    </Page>
  );
}

function Actions({ goal }: Props): ReactNode {
  const navigate = useNavigate();
  const [dialog, open] = useDialog();
  const preset = { project_id: goal.project_id, goal_id: goal.id };
  if (!useRights().operate) return null;
  return (
    <>
      <Button
        look="primary"
        icon={Plus}
        onClick={() => open((close) => <NewTaskDialog preset={preset} onClose={close} />)}
      >
        New task
      </Button>
      <GoalMenu goal={goal} onDeleted={() => navigate({ to: '/goals' })} />
      {dialog}
    </>
  );
}

function Details({ goal }: Props): ReactNode {
  const { parent_goal_id, completed_at } = goal;
  return (
    <Section title="Details">
      <Facts
        facts={{
          Progress: <GoalProgress goal={goal} />,
          Level: words(goal.type),
          Under: parent_goal_id && <GoalLink id={parent_goal_id} />,
          Owner: goal.owner_agent,
          Project: <ProjectName id={goal.project_id} />,
          'Set by': goal.created_by,
          Set: <Time at={goal.created_at} />,
          Completed: completed_at && <Time at={completed_at} />,
        }}
      />
    </Section>
  );
}

function GoalsUnder({ goal: { id, project_id } }: Props): ReactNode {
  const all = useAll('listGoals', { project: project_id, order: 'oldest' }).data ?? [];
  const parents = new Set<string | null>([id]);
  for (const one of all) if (one.parent_goal_id === id) parents.add(one.id);
  const under = all.filter(({ parent_goal_id }) => parents.has(parent_goal_id));
  if (under.length === 0) return null;
  return (
    <Section title="Goals under it">
      <Cascade goals={under} />
    </Section>
  );
}

function Tasks({ goal: { id } }: Props): ReactNode {
  const tasks = usePages('listTasks', { goal_id: id });
  const archived = usePages('listTasks', { goal_id: id, archived: true, limit: 10 });
  const hasArchived = Boolean(archived.data?.length);
  return (
    <>
      <Section title="Its own tasks">
        <Listed
          query={tasks}
          rows={2}
          empty={<None>{hasArchived ? 'All are archived.' : 'No task names this goal.'}</None>}
        >
          {(rows) => <TaskList label="Its own tasks" tasks={rows} />}
        </Listed>
      </Section>
      {hasArchived && (
        <Section title="Archived tasks">
          <Listed query={archived} empty={null}>
            {(rows) => <TaskList label="Archived tasks" tasks={rows} />}
          </Listed>
        </Section>
      )}
    </>
  );
}
