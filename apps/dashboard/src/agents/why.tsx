import type { Why as Answer } from '@rookery/client';
import type { ReactNode } from 'react';
import type { Loading } from '../data/queries.ts';
import { Section } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';

interface Props {
  query: Loading<Answer>;
  /** Rookery neither wakes an external agent nor pays for it. */
  external?: boolean;
}

/** The answer of `rookery why`, for an agent or a task. */
export function Why({ query, external }: Props): ReactNode {
  return (
    <Section title="Why">
      <Loaded query={query} rows={3}>
        {({ doing, woke, cost, unblock }) => (
          <dl className="card @container divide-y">
            {Object.entries({
              Now: doing,
              ...(!external && { 'Last woke': woke, Cost: cost }),
              'To go on': unblock,
            }).map(([name, text]) => (
              <div key={name} className="gap-3 px-3.5 py-2.5 @md:flex">
                <dt className="w-24 shrink-0 text-muted">{name}</dt>
                <dd className="min-w-0">{text}</dd>
              </div>
            ))}
          </dl>
        )}
      </Loaded>
    </Section>
  );
}
