import type { Turn } from '@rookery/client';
import type { ReactNode } from 'react';
import type { Pages } from '../data/queries.ts';
import { Loaded, More } from '../ui/states.tsx';
import { Exchange } from './exchange.tsx';

export const TURNS_A_PAGE = 15;

/** A thread's turns, the newest last. The reversed column keeps the view at the end as text arrives. */
export function Transcript({ turns, empty }: { turns: Pages<Turn>; empty: ReactNode }): ReactNode {
  const isShared = new Set(turns.data?.map(({ agent_id }) => agent_id)).size > 1;
  return (
    <div
      tabIndex={0}
      role="group"
      aria-label="Conversation"
      className="relative flex min-h-0 flex-1 flex-col-reverse overflow-y-auto"
    >
      <div className="mx-auto mb-auto w-full max-w-3xl p-4 lg:p-6">
        <Loaded query={turns}>
          {(items) =>
            items.length === 0 ? (
              empty
            ) : (
              <>
                <More pages={turns} label="Show earlier turns" />
                <ol className="space-y-5">
                  {items.toReversed().map((turn) => (
                    <Exchange key={turn.id} turn={turn} named={isShared} />
                  ))}
                </ol>
              </>
            )
          }
        </Loaded>
      </div>
    </div>
  );
}
