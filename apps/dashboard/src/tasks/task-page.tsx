import type { Task } from '@rookery/client';
import { Link, useNavigate, useParams } from '@tanstack/react-router';
import { Inbox, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { Why } from '../agents/why.tsx';
import { useRights } from '../data/me.ts';
import { useApi, usePages } from '../data/queries.ts';
import { filesOf, hasWorktree } from '../files/workspace.ts';
import { KINDS } from '../inbox/kinds.ts';
import { Priority, Status } from '../ui/badge.tsx';
import { Button, buttonLook } from '../ui/button.tsx';
import { Code, Fold } from '../ui/code.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { textOf } from '../ui/format.ts';
import {
  AgentLink,
  GoalLink,
  ProjectName,
  SoulLink,
  TaskLink,
  TaskLinks,
  useProjectKey,
} from '../ui/links.tsx';
import { Markdown } from '../ui/markdown.tsx';
import { Menu } from '../ui/menu.tsx';
import { Facts, Page, Section, WithAside } from '../ui/page.tsx';
import { Loaded, More, Notice } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';
import { Gates } from './gates.tsx';
import { TaskMarks, waitsForClaim } from './marks.tsx';
import { MoveDialog, moveItems } from './moves.tsx';
import { BoardLink, TeamLink } from './placement.tsx';
import { TasksWithin } from './plan.tsx';
import { Progress } from './progress.tsx';
import { Review } from './review.tsx';
import { DeleteTaskDialog, EditTaskDialog, RefileTaskDialog } from './task-dialogs.tsx';

export default function TaskPage(): ReactNode {
  const { id = '' } = useParams({ strict: false });
  const query = useApi('getTask', { id });
  const why = useApi('explainTask', { id });
  const known = query.data;
  return (
    <Page
      title={known?.title ?? 'Task'}
      parent={
        known?.type === 'epic' ? { to: '/epics', label: 'Epics' } : { to: '/tasks', label: 'Tasks' }
      }
      badge={
        known && (
          <>
            <Status status={known.status} />
            <TaskMarks task={known} />
          </>
        )
      }
      actions={known && <Actions task={known} />}
    >
      <Loaded query={query}>
        {(task) => (
          <WithAside
            aside={
              <>
                <Details task={task} />
                <Why query={why} />
              </>
            }
          >
            {task.status_reason && (
              <Notice
                tone={task.status === 'failed' ? 'bad' : waitsForClaim(task) ? 'info' : 'warn'}
              >
                {task.status_reason}
              </Notice>
            )}
            <div className="space-y-2">
              <h2 className="text-lg leading-snug font-semibold tracking-tight">{task.title}</h2>
              {task.description && <Markdown>{task.description}</Markdown>}
              <Gates gates={task.gates} />
            </div>
            {task.input !== null && (
              <Section title="Input">
                <Code>{textOf(task.input)}</Code>
              </Section>
            )}
            <TasksWithin root={task} />
            <Attempts id={task.id} />
          </WithAside>
        )}
      </Loaded>
    </Page>
  );
}

function Actions({ task }: { task: Task }): ReactNode {
  const { operate } = useRights();
  const navigate = useNavigate();
  const [dialog, open] = useDialog();
  const waiting = useApi('listRequests', { task_id: task.id, limit: 1 }).data?.items[0];
  const mayEdit = operate && !task.ended_at;
  return (
    <>
      {waiting && (
        <Link to="/" search={{ request: waiting.id }} className={buttonLook('primary')}>
          <Inbox />
          {KINDS[waiting.kind].noun} waits
        </Link>
      )}
      {mayEdit && (
        <Button
          icon={Pencil}
          onClick={() => open((close) => <EditTaskDialog task={task} onClose={close} />)}
        >
          Edit
        </Button>
      )}
      {operate && (
        <Menu
          label="More actions"
          items={[
            ...moveItems(task, (to) =>
              open((close) => <MoveDialog task={task} to={to} onClose={close} />),
            ),
            !mayEdit && {
              label: 'Change the goal or board',
              run: () => open((close) => <RefileTaskDialog task={task} onClose={close} />),
            },
            {
              label: 'Move to the trash',
              danger: true,
              run: () =>
                open((close) => (
                  <DeleteTaskDialog
                    task={task}
                    onClose={close}
                    then={() => navigate({ to: '/tasks' })}
                  />
                )),
            },
          ]}
        />
      )}
      {dialog}
    </>
  );
}

const DELEGATIONS = {
  sync: 'The agent that asked waits for the result',
  async: 'The result is mailed to the agent that asked',
  evaluate: 'An evaluator judges each round',
};

function Details({ task }: { task: Task }): ReactNode {
  const {
    id,
    project_id,
    assigned_to,
    suggested_soul,
    parent_task_id,
    thread_id,
    created_by_agent_id,
    ended_at,
  } = task;
  const project = useProjectKey(project_id);
  const agent = useApi('getAgent', { id: assigned_to ?? '' }, { enabled: !!assigned_to }).data;
  const isExternal = agent?.kind === 'external';
  return (
    <Section title="Details">
      <Facts
        facts={{
          Priority: <Priority priority={task.priority} />,
          Progress: task.started_at && <Progress task={task} />,
          Checkpoint: task.checkpoint,
          Expected: task.estimated_completion && !ended_at && (
            <Time at={task.estimated_completion} />
          ),
          Agent: assigned_to && <AgentLink id={assigned_to} />,
          Soul: suggested_soul && <SoulLink name={suggested_soul} projectId={project_id} />,
          'Part of': parent_task_id && <TaskLink id={parent_task_id} />,
          'Starts after': task.depends_on.length > 0 && <TaskLinks ids={task.depends_on} />,
          Goal: task.goal_id && <GoalLink id={task.goal_id} />,
          Board: task.board_id && <BoardLink id={task.board_id} project={project_id} />,
          Team: task.team_id && <TeamLink id={task.team_id} project={project_id} />,
          Delegation: task.delegation && DELEGATIONS[task.delegation],
          Link: task.link_id && (
            <Link to="/teams/links/$id" params={{ id: task.link_id }} className="link">
              All its delegations
            </Link>
          ),
          Project: <ProjectName id={project_id} />,
          'Filed by': created_by_agent_id ? (
            <AgentLink id={created_by_agent_id} />
          ) : (
            task.created_by
          ),
          Filed: <Time at={task.created_at} />,
          Ended: ended_at && <Time at={ended_at} />,
          Archived: task.archived_at && <Time at={task.archived_at} />,
          Work: thread_id && !isExternal && (
            <Link to="/threads/$id" params={{ id: thread_id }} className="link">
              Every step
            </Link>
          ),
          Worktree: hasWorktree(task) && project && (
            <Link to="/files" search={filesOf(task, project)} className="link">
              Browse its files
            </Link>
          ),
          Tasks: task.type === 'epic' && (
            <Link to="/tasks" search={{ within: id }} className="link">
              Its tasks
            </Link>
          ),
        }}
      />
    </Section>
  );
}

function Attempts({ id }: { id: string }): ReactNode {
  const attempts = usePages('listSubmissions', { id, limit: 10 });
  if (!attempts.data?.length) return null;
  return (
    <Section title="Submissions">
      {attempts.data.map((one, index) => (
        <Fold
          key={one.id}
          open={index === 0}
          className="rounded-lg border"
          summary={
            <>
              <span className="font-medium">Attempt {one.attempt}</span>
              <Status status={one.status} />
              <span className="min-w-0 flex-1 truncate text-muted">
                {one.decided_by && `by ${one.decided_by}`}
              </span>
              <span className="text-muted">
                <Time at={one.created_at} />
              </span>
            </>
          }
        >
          <div className="space-y-4 border-t p-4">
            {one.feedback && (
              <Notice tone={one.status === 'conflict' ? 'warn' : 'info'}>{one.feedback}</Notice>
            )}
            <Review submission={one} />
          </div>
        </Fold>
      ))}
      <More pages={attempts} />
    </Section>
  );
}
