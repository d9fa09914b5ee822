import type { Message } from '@rookery/client';
import type { ReactNode } from 'react';
import { Badge, type Tone } from '../ui/badge.tsx';
import { Fold } from '../ui/code.tsx';
import { count } from '../ui/format.ts';
import { AgentName } from '../ui/links.tsx';
import { fullTime } from '../ui/time.tsx';

type Delivery = Message['deliveries'][number];

const STATES = { delivered: 'plain', read: 'info', acknowledged: 'good' } satisfies Record<
  string,
  Tone
>;
const UNFOLDED = 6;

function stateOf({ read_at, acknowledged_at }: Delivery): keyof typeof STATES {
  return acknowledged_at ? 'acknowledged' : read_at ? 'read' : 'delivered';
}

/** How far each recipient has come with a message. */
export function Deliveries({ deliveries }: { deliveries: Delivery[] }): ReactNode {
  if (deliveries.length === 0) return <p className="text-xs text-muted">Nobody got it.</p>;
  const list = (
    <ul aria-label="Recipients" className="flex flex-wrap gap-x-3 gap-y-1 text-xs text-muted">
      {deliveries.map((delivery) => {
        const { agent_id, delivered_at, read_at, acknowledged_at } = delivery;
        return (
          <li
            key={agent_id}
            title={fullTime(acknowledged_at ?? read_at ?? delivered_at)}
            className="flex min-w-0 items-center gap-1.5"
          >
            <span className="truncate">{agent_id ? <AgentName id={agent_id} /> : 'People'}</span>{' '}
            <Badge tone={STATES[stateOf(delivery)]}>{stateOf(delivery)}</Badge>
          </li>
        );
      })}
    </ul>
  );
  if (deliveries.length <= UNFOLDED) return list;
  const sums = Object.keys(STATES).flatMap((state) => {
    const { length } = deliveries.filter((delivery) => stateOf(delivery) === state);
    return length > 0 ? `${length} ${state}` : [];
  });
  return (
    <Fold
      className="-ml-2.5"
      summary={
        <span className="text-xs text-muted">
          {count(deliveries.length, 'recipient')}: {sums.join(', ')}
        </span>
      }
    >
      <div className="pl-2.5">{list}</div>
    </Fold>
  );
}
