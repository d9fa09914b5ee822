import type { Board, Task } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useAll } from '../data/queries.ts';
import { Field, FieldRow } from '../ui/fields.tsx';
import { LateSelect } from '../ui/pickers.tsx';

// A task's goal, board and team.

export type Placement = Partial<Pick<Task, 'goal_id' | 'board_id' | 'team_id'>>;

/** The open boards, and then the archived ones. */
export function useBoards(project: string | undefined): Board[] | undefined {
  const open = useAll('listBoards', { project, order: 'oldest' }).data;
  const archived = useAll('listBoards', { project, archived: true }).data;
  return open && archived && [...open, ...archived];
}

export function boardLabel({ name, archived_at }: Board): string {
  return archived_at ? `${name} (archived)` : name;
}

interface Props {
  project: string | undefined;
  current: Placement | undefined;
  /** Without a goal or a board of its own, it takes its parent's. */
  inherits?: boolean;
  withTeam: boolean;
}

export function PlacementFields({ project, current, inherits, withTeam }: Props): ReactNode {
  const goals = useAll('listGoals', { project, order: 'oldest' }).data;
  const boards = useBoards(project);
  const teams = useAll('listTeams', { project, order: 'oldest' }).data;
  const none = inherits ? "Its parent's" : 'None';
  return (
    <FieldRow>
      <Field label="Goal">
        <LateSelect
          name="goal_id"
          none={none}
          defaultValue={current?.goal_id ?? ''}
          options={goals?.map(({ id, title }) => [id, title])}
        />
      </Field>
      <Field label="Board">
        <LateSelect
          name="board_id"
          none={none}
          defaultValue={current?.board_id ?? ''}
          options={boards
            ?.filter(({ id, archived_at }) => !archived_at || id === current?.board_id)
            .map((board) => [board.id, boardLabel(board)])}
        />
      </Field>
      {withTeam && (
        <Field label="Team">
          <LateSelect
            name="team"
            none="None"
            defaultValue={current?.team_id ?? ''}
            options={teams?.map(({ id, name }) => [id, name])}
          />
        </Field>
      )}
    </FieldRow>
  );
}

type Named = { id: string; project: string };

export function BoardLink({ id, project }: Named): ReactNode {
  const board = useBoards(project)?.find((one) => one.id === id);
  return (
    <Link to="/tasks" search={{ board: id }} className="link">
      {board ? boardLabel(board) : '…'}
    </Link>
  );
}

export function TeamLink({ id, project }: Named): ReactNode {
  const teams = useAll('listTeams', { project, order: 'oldest' }).data;
  return (
    <Link to="/teams" className="link">
      {teams?.find((one) => one.id === id)?.name ?? '…'}
    </Link>
  );
}
