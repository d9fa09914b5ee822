import { ApiError } from '@rookery/client';
import { CircleAlert, Info, Lock, SearchX, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Loading, Pages } from '../data/queries.ts';
import { TONES } from './badge.tsx';
import { Button } from './button.tsx';
import { classes } from './format.ts';

export function Skeleton({ rows = 4 }: { rows?: number }): ReactNode {
  return (
    <div role="status" aria-label="Loading" aria-busy className="animate-pulse space-y-2 p-1">
      {Array.from({ length: rows }, (_, row) => (
        <div key={row} className="h-9 rounded-md bg-hover" style={{ opacity: 0.8 - row * 0.15 }} />
      ))}
    </div>
  );
}

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ icon: Icon, title, children, action }: EmptyProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-sm flex-col items-center gap-1.5 px-4 py-14 text-center">
      <span className="card mb-2 grid size-10 place-items-center text-muted">
        <Icon className="size-5" />
      </span>
      <p className="text-base font-medium">{title}</p>
      {children && <p className="max-w-full text-muted">{children}</p>}
      {action && <div className="mt-3">{action}</div>}
    </div>
  );
}

export function NoMatch(): ReactNode {
  return <Empty icon={SearchX} title="Nothing matches these filters" />;
}

/** The empty state of a small part of a page. */
export function None({ children }: { children: ReactNode }): ReactNode {
  return <p className="rounded-lg border border-dashed px-3 py-2.5 text-muted">{children}</p>;
}

const ICONS = { info: Info, warn: TriangleAlert, bad: CircleAlert };

export function Notice({
  tone,
  children,
}: {
  tone: keyof typeof ICONS;
  children: ReactNode;
}): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === 'bad' ? 'alert' : undefined}
      className={classes('flex gap-2 rounded-lg px-3 py-2', TONES[tone])}
    >
      <Icon className="mt-0.5" />
      <div className="min-w-0 whitespace-pre-line">{children}</div>
    </div>
  );
}

function statusOf(error: Error | null): number {
  return error instanceof ApiError ? error.status : 0;
}

function Failure({ error, retry }: { error: Error; retry: () => unknown }): ReactNode {
  const status = statusOf(error);
  if (status === 403)
    return (
      <Empty icon={Lock} title="This is not for your role">
        {error.message}
      </Empty>
    );
  if (status === 404)
    return (
      <Empty icon={SearchX} title="Not found">
        {error.message}
      </Empty>
    );
  return (
    <div role="alert">
      <Empty
        icon={CircleAlert}
        title="This did not load"
        action={<Button onClick={() => void retry()}>Try again</Button>}
      >
        {error.message}
      </Empty>
    </div>
  );
}

interface LoadedProps<Data> {
  query: Loading<Data>;
  rows?: number;
  children: (data: Data) => ReactNode;
}

/** The loading and error states of a query. An answer outlasts a failed refresh, unless it is gone. */
export function Loaded<Data>({ query, rows, children }: LoadedProps<Data>): ReactNode {
  const { data, error, refetch } = query;
  const isFinal = [403, 404].includes(statusOf(error));
  if (error && (data === undefined || isFinal)) return <Failure error={error} retry={refetch} />;
  return data === undefined ? <Skeleton rows={rows} /> : children(data);
}

interface ListedProps<One> extends Omit<LoadedProps<One[]>, 'query'> {
  query: Loading<One[]> | Pages<One>;
  empty: ReactNode;
}

/** As `Loaded`, for a list: with its empty state, and the way to its next page. */
export function Listed<One>({ query, rows, empty, children }: ListedProps<One>): ReactNode {
  return (
    <Loaded query={query} rows={rows}>
      {(items) => (
        <>
          {items.length === 0 ? empty : children(items)}
          {'hasNextPage' in query && <More pages={query} />}
        </>
      )}
    </Loaded>
  );
}

export function More({
  pages,
  label = 'Show more',
}: {
  pages: Pages<unknown>;
  label?: string;
}): ReactNode {
  if (!pages.hasNextPage) return null;
  return (
    <div className="py-2 text-center">
      <Button
        look="quiet"
        busy={pages.isFetchingNextPage}
        onClick={() => void pages.fetchNextPage()}
      >
        {pages.error ? 'That failed. Try again' : label}
      </Button>
    </div>
  );
}
