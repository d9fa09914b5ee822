import type { Agent } from '@rookery/client';
import type { ReactNode } from 'react';
import { Status } from '../ui/badge.tsx';
import { Time } from '../ui/time.tsx';

export function AgentStatus({ agent: { status, deactivated_at } }: { agent: Agent }): ReactNode {
  const isOff = deactivated_at && status !== 'terminated' && status !== 'paused';
  return <Status status={isOff ? 'deactivated' : status} />;
}

/** When an external agent last called. */
export function LastSeen({ agent: { last_seen_at } }: { agent: Agent }): ReactNode {
  return last_seen_at ? (
    <>
      Seen <Time at={last_seen_at} />
    </>
  ) : (
    'Never seen'
  );
}
