import type { Task, TaskGate } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { Badge, Priority, Status } from '../ui/badge.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { deferred } from '../ui/deferred.tsx';
import { Code } from '../ui/code.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { count, textOf, unmasked } from '../ui/format.ts';
import { AgentLink, TaskLinks } from '../ui/links.tsx';
import { Section } from '../ui/page.tsx';
import { Loaded, None } from '../ui/states.tsx';
import { Gates } from './gates.tsx';
import { inWorkOrder } from './order.ts';
import { usePlan } from './plan-query.ts';
import { DeleteTaskDialog, EditTaskDialog, NewTaskDialog } from './task-dialogs.tsx';

const Graph = deferred('graph', () => import('./graph.tsx'));

const ROWS = 50;

/** A task with all that is in it. Every gate is shown, since approving a plan vouches for them. */
export function Plan({ id, requestId }: { id: string; requestId: string }): ReactNode {
  return (
    <Loaded query={usePlan(id, requestId).root}>
      {(root) => (
        <>
          {root.type === 'task' ? (
            <ul className="card">
              <Row task={root} />
            </ul>
          ) : (
            <Briefing task={root} />
          )}
          <TasksWithin root={root} requestId={requestId} />
        </>
      )}
    </Loaded>
  );
}

/** What an agent will be told, as it was written: formatting could hide a part of it. */
function Briefing({ task: { description, input } }: { task: Task }): ReactNode {
  return (
    <>
      {description && <p className="whitespace-pre-wrap text-muted">{unmasked(description)}</p>}
      {input !== null && <Code whole>{textOf(input)}</Code>}
    </>
  );
}

export function TasksWithin({ root, requestId }: { root: Task; requestId?: string }): ReactNode {
  const query = usePlan(root.id, requestId).within;
  const { operate } = useRights();
  const [dialog, open] = useDialog();
  const [shown, setShown] = useState(ROWS);
  if (root.type === 'task' && !query.data?.length) return null;

  return (
    <Loaded query={query}>
      {(all) => {
        const tasks = inWorkOrder(all);
        const add = operate && !root.ended_at && (
          <Button
            icon={Plus}
            onClick={() => open((close) => <NewTaskDialog parent={root} onClose={close} />)}
          >
            Add a task
          </Button>
        );
        return (
          <>
            {tasks.length > 1 && (
              <Section title="Dependencies">
                <Graph tasks={tasks} />
              </Section>
            )}
            <Section
              title={count(tasks.length, 'task')}
              aside={<span className="text-ink">{add}</span>}
            >
              {tasks.length === 0 ? (
                <None>This epic has no tasks yet.</None>
              ) : (
                <ol className="card divide-y">
                  {tasks.slice(0, shown).map((task) => (
                    <Row key={task.id} task={task} />
                  ))}
                </ol>
              )}
              {tasks.length > shown && (
                <>
                  <Button className="w-full" onClick={() => setShown(shown + 4 * ROWS)}>
                    Show more: {count(tasks.length - shown, 'task')} not shown
                  </Button>
                  <Gates gates={distinctGates(tasks.slice(shown))} />
                </>
              )}
            </Section>
            {dialog}
          </>
        );
      }}
    </Loaded>
  );
}

function distinctGates(tasks: Task[]): Task['gates'] {
  const gates = tasks.flatMap(({ status, gates }) => (status === 'planned' ? gates : []));
  const checkOf = (gate: TaskGate): string =>
    JSON.stringify(gate.type === 'agent' ? [gate.agent, gate.criteria] : gate.command);
  return [...new Map(gates.map((gate) => [checkOf(gate), gate])).values()];
}

function Row({ task }: { task: Task }): ReactNode {
  const { id, title, status, depends_on, assigned_to, suggested_soul, gates } = task;
  const [dialog, open] = useDialog();
  const isPlanned = status === 'planned';
  const mayEdit = useRights().operate && isPlanned;
  return (
    <li className="space-y-1.5 px-3.5 py-2.5">
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
        <Link
          to="/tasks/$id"
          params={{ id }}
          className="min-w-0 flex-1 basis-full font-medium sm:basis-48 hover:text-accent"
        >
          {unmasked(title)}
        </Link>
        {task.type === 'epic' && <Badge tone="info">Epic</Badge>}
        <span className="text-muted">
          {assigned_to ? <AgentLink id={assigned_to} /> : suggested_soul}
        </span>
        <Priority priority={task.priority} />
        {!isPlanned && <Status status={status} />}
        {mayEdit && (
          <div className="-my-1 -mr-2 flex">
            <IconButton
              icon={Pencil}
              label={`Edit ${title}`}
              onClick={() => open((close) => <EditTaskDialog task={task} onClose={close} />)}
            />
            <IconButton
              icon={Trash2}
              label={`Remove ${title}`}
              onClick={() => open((close) => <DeleteTaskDialog task={task} onClose={close} />)}
            />
          </div>
        )}
      </div>
      {isPlanned && <Briefing task={task} />}
      {depends_on.length > 0 && (
        <p className="text-xs text-muted">
          After <TaskLinks ids={depends_on} />
        </p>
      )}
      {isPlanned && <Gates gates={gates} />}
      {dialog}
    </li>
  );
}
