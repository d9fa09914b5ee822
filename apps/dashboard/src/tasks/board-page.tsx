import type { Task } from '@rookery/client';
import { Plus, SquareKanban, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useProjectFilter, useRights } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { useChoice, useParam, useSettled } from '../data/search.ts';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { ExportButton } from '../ui/export-button.tsx';
import { Filter, SearchBox } from '../ui/fields.tsx';
import { AgentName, TaskName } from '../ui/links.tsx';
import { Page, Toolbar } from '../ui/page.tsx';
import { Empty, Loaded, NoMatch } from '../ui/states.tsx';
import { BoardMenu } from './board-menu.tsx';
import { Column, STATUSES } from './column.tsx';
import { MoveDialog } from './moves.tsx';
import { boardLabel, useBoards } from './placement.tsx';
import { NewTaskDialog } from './task-dialogs.tsx';
import { PRIORITIES } from './task-fields.tsx';

export default function BoardPage(): ReactNode {
  const [typed, setTyped] = useParam('search');
  const [priority, setPriority] = useChoice('priority', PRIORITIES);
  const [type, setType] = useChoice('type', ['task', 'epic', 'delegation']);
  const [board_id, setBoard] = useParam('board');
  const [show, setShow] = useChoice('show', ['archived']);
  const [assigned_to, setAgent] = useParam('agent');
  const [within, setWithin] = useParam('within');
  const [adding, setAdding] = useParam('new');
  const narrowed = {
    ...{ search: useSettled(typed), priority, assigned_to, within, board_id },
    ...(type === 'delegation' ? { delegated: true } : { type }),
    archived: show && true,
  };
  const project = useProjectFilter();
  const filter = { ...narrowed, project };
  const boards = useBoards(project) ?? [];
  const board = boards.find(({ id }) => id === board_id);
  const counts = useApi('countTasks', filter, { steady: true });

  const { operate } = useRights();
  const [dragged, setDragged] = useState<Task>();
  const [dialog, open] = useDialog();
  const move = (task: Task, to: Task['status']): void =>
    open((close) => <MoveDialog task={task} to={to} onClose={close} />);

  return (
    <Page
      title="Tasks"
      width="full"
      actions={
        <>
          <ExportButton
            name="tasks"
            page={(cursor) => api.listTasks({ ...filter, cursor })}
            columns={{
              id: (task) => task.id,
              title: (task) => task.title,
              type: (task) => task.type,
              status: (task) => task.status,
              priority: (task) => task.priority,
              summary: (task) => task.summary,
              created_by: (task) => task.created_by,
              created_at: (task) => task.created_at,
              ended_at: (task) => task.ended_at,
            }}
          />
          {operate && <BoardMenu board={board} onChoose={setBoard} />}
          {operate && (
            <Button look="primary" icon={Plus} onClick={() => setAdding('task')}>
              New task
            </Button>
          )}
        </>
      }
    >
      <div className="px-4 pt-3 lg:px-6">
        <Toolbar>
          <SearchBox label="Search titles" value={typed} onChange={setTyped} />
          <Filter
            label="Priority"
            value={priority}
            onChange={setPriority}
            options={[['', 'Any priority'], ...PRIORITIES]}
          />
          <Filter
            label="Type"
            value={type}
            onChange={setType}
            options={[
              ['', 'Tasks and epics'],
              ['task', 'Tasks'],
              ['epic', 'Epics'],
              ['delegation', 'Delegations'],
            ]}
          />
          {(boards.length > 0 || board_id) && (
            <Filter
              label="Board to show"
              value={board_id}
              onChange={setBoard}
              options={[
                ['', 'Any board'],
                ...boards.map((one) => [one.id, boardLabel(one)] as const),
                ...(board_id && !board ? [[board_id, 'Another board'] as const] : []),
              ]}
            />
          )}
          <Filter
            label="Show"
            value={show}
            onChange={setShow}
            options={[
              ['', 'Not archived'],
              ['archived', 'Archived'],
            ]}
          />
          {assigned_to && (
            <Button icon={X} onClick={() => setAgent(undefined)}>
              Agent: <AgentName id={assigned_to} />
            </Button>
          )}
          {within && (
            <Button icon={X} className="max-w-72" onClick={() => setWithin(undefined)}>
              <span className="truncate">
                In: <TaskName id={within} />
              </span>
            </Button>
          )}
        </Toolbar>
      </div>
      <Loaded query={counts}>
        {(totals) =>
          Object.keys(totals).length > 0 ? (
            <div className="relative flex min-h-0 flex-1 gap-2 overflow-x-auto px-4 py-3 lg:px-6">
              {STATUSES.map((status) => (
                <Column
                  key={status}
                  total={totals[status] ?? 0}
                  onDrag={setDragged}
                  onMove={operate ? move : undefined}
                  {...{ status, filter, dragged }}
                />
              ))}
            </div>
          ) : Object.values(narrowed).some(Boolean) ? (
            <NoMatch />
          ) : (
            <Empty icon={SquareKanban} title="No tasks yet">
              Ask the orchestrator for something in the chat, or file a task yourself.
            </Empty>
          )
        }
      </Loaded>
      {adding && operate && (
        <NewTaskDialog
          preset={
            board?.archived_at === null ? { project_id: board.project_id, board_id } : undefined
          }
          onClose={() => setAdding(undefined)}
        />
      )}
      {dialog}
    </Page>
  );
}
