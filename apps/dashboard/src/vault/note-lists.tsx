import type { NoteSummary } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Item } from '../data/queries.ts';
import { Excerpt } from '../knowledge/results.tsx';
import { ROW_LINK } from '../ui/links.tsx';
import { Line, Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';

interface LinkProps {
  vault: string;
  path: string;
  heading?: string;
  className: string;
  children: ReactNode;
}

export function NoteLink({ vault: id, path, heading, ...rest }: LinkProps): ReactNode {
  return (
    <Link to="/knowledge/vault/$id/note" params={{ id }} search={{ path, heading }} {...rest} />
  );
}

/** The first heading is often the title. */
function headingsOf({ title, heading }: Item<'searchNotes'>): string {
  const parts = heading.split(' › ').filter((part) => part !== '' && part !== title);
  return parts.map((part) => ` › ${part}`).join('');
}

export function FoundNotes({ notes }: { notes: Item<'searchNotes'>[] }): ReactNode {
  return (
    <ul aria-label="Notes found" className="card divide-y">
      {notes.map((note) => (
        <li key={note.id} className="space-y-0.5 px-3.5 py-2.5">
          <NoteLink
            vault={note.vault_id}
            path={note.path}
            heading={note.heading}
            className={ROW_LINK}
          >
            {note.title}
            <span className="font-normal text-muted">{headingsOf(note)}</span>
          </NoteLink>
          <Excerpt match={note} />
          <p className="truncate text-xs text-muted">
            {note.vault} · {note.path}
          </p>
        </li>
      ))}
    </ul>
  );
}

export function NoteTable({ notes }: { notes: NoteSummary[] }): ReactNode {
  return (
    <Table
      label="Notes"
      rows={notes}
      columns={[
        {
          name: 'Note',
          cell: ({ vault_id, path, title }) => (
            <NoteLink vault={vault_id} path={path} className={ROW_LINK}>
              {title}
            </NoteLink>
          ),
        },
        { name: 'Path', cell: ({ path }) => <Line muted>{path}</Line> },
        {
          name: 'Tags',
          width: 14,
          cell: ({ tags }) => <Line muted>{tags.map((tag) => `#${tag}`).join(' ')}</Line>,
        },
        {
          name: 'Changed',
          width: 7,
          numeric: true,
          cell: ({ updated_at }) => <Time at={updated_at} />,
        },
      ]}
    />
  );
}
