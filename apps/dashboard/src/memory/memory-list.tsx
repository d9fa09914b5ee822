import type { Memory } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import type { Search } from '../data/search.ts';
import { PrivateBadge } from '../knowledge/private-badge.tsx';
import { useMayChange } from '../knowledge/reach.tsx';
import { Excerpt, type Match } from '../knowledge/results.tsx';
import { Badge } from '../ui/badge.tsx';
import { FormDialog, type Closable, type useDialog } from '../ui/dialog.tsx';
import { Menu } from '../ui/menu.tsx';
import { HistoryDialog } from './history-dialog.tsx';
import { MemoryDialog } from './memory-dialog.tsx';
import { nameOf, Provenance, ScopeBadge, Value } from './parts.tsx';

export type OpenDialog = ReturnType<typeof useDialog>[1];
type Shown = Memory | (Memory & Match);

/** The dialogs are the page's, since a newer value takes its row's place. */
export function MemoryList({ memories, open }: { memories: Shown[]; open: OpenDialog }): ReactNode {
  return (
    <ul aria-label="Memories" className="card divide-y">
      {memories.map((memory) => (
        <Row key={memory.id} memory={memory} open={open} />
      ))}
    </ul>
  );
}

function Row({ memory, open }: { memory: Shown; open: OpenDialog }): ReactNode {
  const { owner_id, archived_at, archived_by, version } = memory;
  const mayChange = useMayChange()(memory);
  const isLive = mayChange && !archived_at;
  const show = (Shown: (props: Closable & { memory: Memory }) => ReactNode) => () =>
    open((close) => <Shown memory={memory} onClose={close} />);
  return (
    <li className="flex items-start gap-2 py-2.5 pr-2 pl-3.5">
      <div className="min-w-0 flex-1 space-y-1">
        <p className="flex flex-wrap items-center gap-x-2 gap-y-1">
          <span className="font-medium wrap-anywhere">{nameOf(memory)}</span>
          <ScopeBadge memory={memory} />
          {owner_id && <PrivateBadge />}
          {memory.layer === 'constraints' && <Badge tone="info">Constraint</Badge>}
          {memory.conflict_with && <Badge tone="warn">Conflict</Badge>}
        </p>
        {'excerpt' in memory ? <Excerpt match={memory} /> : <Value memory={memory} />}
        <Provenance memory={memory}>
          {version > 1 && <span>version {version}</span>}
          {archived_at && <span>deleted by {archived_by}</span>}
          {memory.tags.map((tag) => (
            <Link
              key={tag}
              to="/knowledge"
              search={(old: Search) => ({ ...old, tab: undefined, tag })}
              className="wrap-anywhere hover:text-accent"
            >
              #{tag}
            </Link>
          ))}
        </Provenance>
      </div>
      <Menu
        label={`Actions for ${nameOf(memory)}`}
        items={[
          { label: 'History', run: show(HistoryDialog) },
          mayChange && { label: archived_at ? 'Restore' : 'Edit', run: show(MemoryDialog) },
          isLive && owner_id !== null && { label: 'Share', run: show(ShareDialog) },
          isLive && { label: 'Delete', danger: true, run: show(DeleteDialog) },
        ]}
      />
    </li>
  );
}

function ShareDialog({ memory, onClose }: Closable & { memory: Memory }): ReactNode {
  return (
    <FormDialog
      title={`Share ${nameOf(memory)}?`}
      about="It is now recalled only in your chats. Once shared, it is recalled in everyone's, and replaces a shared value of this key."
      action="Share"
      done="The memory is shared."
      onClose={onClose}
      submit={(_, options) => api.shareMemory({ id: memory.id }, options)}
    />
  );
}

function DeleteDialog({ memory, onClose }: Closable & { memory: Memory }): ReactNode {
  return (
    <FormDialog
      title={`Delete ${nameOf(memory)}?`}
      about="Agents no longer recall this value. It stays in the history of its key."
      action="Delete"
      look="danger"
      done="The memory is deleted."
      onClose={onClose}
      submit={() => api.archiveMemory({ id: memory.id })}
    />
  );
}
