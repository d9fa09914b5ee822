import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { TaskLink } from '../ui/links.tsx';
import { Notice } from '../ui/states.tsx';

const FOR_DELEGATE = /^The answer of (.+) \(task ([0-9a-f-]{36})\)\.$/;

/** Why a turn is parked. A delegate's answer comes by itself, and nothing of it is in the inbox. */
export function Waiting({ reason }: { reason: string }): ReactNode {
  const [, delegate, taskId] = FOR_DELEGATE.exec(reason) ?? [];
  return taskId ? (
    <Notice tone="info">
      Waiting for {delegate} to finish <TaskLink id={taskId} />
    </Notice>
  ) : (
    <Notice tone="warn">
      Waiting: {reason}{' '}
      <Link to="/" className="underline">
        Open the inbox
      </Link>
    </Notice>
  );
}
