import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useProjects } from '../data/me.ts';
import { useAgentName, useTaskTitle } from '../data/names.ts';
import { useApi } from '../data/queries.ts';

// Records name each other by id. These show the name, and lead to the record.

export function AgentName({ id }: { id: string }): ReactNode {
  return useAgentName(id) ?? '…';
}

export function AgentLink({ id }: { id: string }): ReactNode {
  return (
    <Link to="/agents/$id" params={{ id }} className="link">
      <AgentName id={id} />
    </Link>
  );
}

export function TaskName({ id }: { id: string }): ReactNode {
  return useTaskTitle(id) ?? '…';
}

export function TaskLink({ id }: { id: string }): ReactNode {
  return (
    <Link to="/tasks/$id" params={{ id }} className="link">
      <TaskName id={id} />
    </Link>
  );
}

const LISTED_TASKS = 12;

export function TaskLinks({ ids }: { ids: string[] }): ReactNode {
  return (
    <>
      {ids.slice(0, LISTED_TASKS).map((id, index) => (
        <span key={id}>
          {index > 0 && ', '}
          <TaskLink id={id} />
        </span>
      ))}
      {ids.length > LISTED_TASKS && ` and ${ids.length - LISTED_TASKS} more`}
    </>
  );
}

export function GoalLink({ id }: { id: string }): ReactNode {
  return (
    <Link to="/goals/$id" params={{ id }} className="link">
      {useApi('getGoal', { id }).data?.title ?? '…'}
    </Link>
  );
}

export function ProjectName({ id }: { id: string }): ReactNode {
  return useProjects().data?.find((project) => project.id === id)?.display_name ?? '…';
}

/** The name of a project, for an address. */
export function useProjectKey(id: string | null): string | undefined {
  return useProjects().data?.find((project) => project.id === id)?.name;
}

export function SoulLink({ name, projectId }: { name: string; projectId: string }): ReactNode {
  return (
    <Link
      to="/souls/$name"
      params={{ name }}
      search={{ in: useProjectKey(projectId) }}
      className="link"
    >
      {name}
    </Link>
  );
}

/** For the link that a table's row is named by. */
export const ROW_LINK = 'block truncate py-0.5 font-medium hover:text-accent';
