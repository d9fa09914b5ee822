import { SearchX } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { Empty, Listed, Notice } from '../ui/states.tsx';
import { MAX_SEARCHED_PROJECTS, type Ranked } from './ranked-search.ts';

export function Results<One>({
  query,
  children,
}: {
  query: Ranked<One>;
  children: (items: One[]) => ReactNode;
}): ReactNode {
  return (
    <>
      {query.isPartial && (
        <Notice tone="info">
          Only the first {MAX_SEARCHED_PROJECTS} projects are searched. Choose a project to search
          another.
        </Notice>
      )}
      <Listed query={query} empty={<NothingFound />}>
        {children}
      </Listed>
    </>
  );
}

export function NothingFound(): ReactNode {
  return (
    <Empty icon={SearchX} title="Nothing was found">
      Try other words, or the start of one with a star, as in deploy*.
    </Empty>
  );
}

export interface Match {
  excerpt: string;
  highlights: number[][];
}

export function Excerpt({ match: { excerpt, highlights } }: { match: Match }): ReactNode {
  const endOf = (index: number): number => highlights[index]?.[1] ?? 0;
  return (
    <p className="wrap-anywhere">
      {highlights.map(([start, end], index) => (
        <Fragment key={index}>
          {excerpt.slice(endOf(index - 1), start)}
          <mark className="rounded-xs bg-warn/20 font-medium text-ink">
            {excerpt.slice(start, end)}
          </mark>
        </Fragment>
      ))}
      {excerpt.slice(endOf(highlights.length - 1))}
    </p>
  );
}
