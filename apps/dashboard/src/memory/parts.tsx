import type { Memory } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { Reach } from '../knowledge/reach.tsx';
import { Badge } from '../ui/badge.tsx';
import { Code } from '../ui/code.tsx';
import { unmasked } from '../ui/format.ts';
import { AgentLink, AgentName } from '../ui/links.tsx';
import { Time } from '../ui/time.tsx';

const LONG_TEXT = 1200;

export function nameOf({ namespace, key }: Memory): string {
  return unmasked(namespace === 'default' ? key : `${namespace} / ${key}`);
}

export function textOfValue(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value, null, 2);
}

export function Value({ memory: { value } }: { memory: Memory }): ReactNode {
  if (typeof value !== 'string' || value.length > LONG_TEXT)
    return <Code>{textOfValue(value)}</Code>;
  return <p className="wrap-anywhere whitespace-pre-wrap">{unmasked(value)}</p>;
}

export function ScopeBadge({ memory: { agent_id, project_id } }: { memory: Memory }): ReactNode {
  return (
    <Badge>
      <span className="max-w-56 truncate">
        {agent_id ? (
          <>
            Only <AgentName id={agent_id} />
          </>
        ) : (
          <Reach projectId={project_id} />
        )}
      </span>
    </Badge>
  );
}

/** Who wrote a value, when, and in the course of what. */
export function Provenance({
  memory,
  children,
}: {
  memory: Memory;
  children?: ReactNode;
}): ReactNode {
  const { author, author_kind, author_id, turn_id, task_id, confidence } = memory;
  return (
    <p className="flex flex-wrap items-center gap-x-3 text-xs leading-6 text-muted">
      <span>
        {confidence} by {author_kind === 'agent' ? <AgentLink id={author_id} /> : author}
      </span>
      <Time at={memory.created_at} />
      {turn_id && (
        <Link to="/turns/$id" params={{ id: turn_id }} className="link">
          Its turn
        </Link>
      )}
      {task_id && (
        <Link to="/tasks/$id" params={{ id: task_id }} className="link">
          Its task
        </Link>
      )}
      {children}
    </p>
  );
}
