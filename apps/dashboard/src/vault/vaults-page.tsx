import type { Vault } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectFilter, useRights } from '../data/me.ts';
import { useAll } from '../data/queries.ts';
import { useParam } from '../data/search.ts';
import { KnowledgePage } from '../knowledge/knowledge-page.tsx';
import { useRankedSearch } from '../knowledge/ranked-search.ts';
import { Reach } from '../knowledge/reach.tsx';
import { Results } from '../knowledge/results.tsx';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { SearchBox } from '../ui/fields.tsx';
import { bytes } from '../ui/format.ts';
import { ROW_LINK } from '../ui/links.tsx';
import { Loaded } from '../ui/states.tsx';
import { Line, Table } from '../ui/table.tsx';
import { FoundNotes } from './note-lists.tsx';
import { SOURCES } from './sources.ts';
import { NewVaultDialog } from './vault-dialogs.tsx';

export default function VaultsPage(): ReactNode {
  const [text, setText] = useParam('q');
  const vaults = useAll('listVaults', { project: useProjectFilter() });
  const found = useRankedSearch('searchNotes', text, {});
  const [dialog, open] = useDialog();
  return (
    <KnowledgePage
      actions={
        useRights().operate && (
          <Button
            look="primary"
            icon={Plus}
            onClick={() => open((close) => <NewVaultDialog onClose={close} />)}
          >
            New vault
          </Button>
        )
      }
    >
      <div className="space-y-3">
        <SearchBox
          label="Search all notes"
          value={text}
          onChange={setText}
          className="w-72 max-sm:w-full"
        />
        {text?.trim() ? (
          <Results query={found}>{(notes) => <FoundNotes notes={notes} />}</Results>
        ) : (
          <Loaded query={vaults}>{(rows) => <VaultTable vaults={rows} />}</Loaded>
        )}
      </div>
      {dialog}
    </KnowledgePage>
  );
}

function VaultTable({ vaults }: { vaults: Vault[] }): ReactNode {
  return (
    <Table
      label="Vaults"
      rows={vaults}
      columns={[
        {
          name: 'Vault',
          cell: ({ id, name, source, path, problem }) => (
            <div className="py-1">
              <Link to="/knowledge/vault/$id" params={{ id }} className={ROW_LINK}>
                {name}
              </Link>
              <Line muted>
                {problem ?? SOURCES[source] + (path && source !== 'builtin' ? `: ${path}` : '')}
              </Line>
            </div>
          ),
        },
        {
          name: 'Seen by',
          width: 11,
          cell: ({ project_id }) => (
            <Line>
              <Reach projectId={project_id} />
            </Line>
          ),
        },
        { name: 'State', width: 8, cell: (vault) => <State vault={vault} /> },
        {
          name: 'Notes',
          width: 5,
          numeric: true,
          cell: ({ doc_count }) => doc_count.toLocaleString('en'),
        },
        { name: 'Size', width: 6.5, numeric: true, cell: ({ total_bytes }) => bytes(total_bytes) },
      ]}
    />
  );
}

function State({ vault: { problem, synced_at, skipped_count } }: { vault: Vault }): ReactNode {
  if (problem) return <Badge tone="bad">Unreadable</Badge>;
  if (!synced_at) return <Badge tone="info">Indexing</Badge>;
  if (skipped_count > 0) return <Badge tone="warn">{skipped_count} skipped</Badge>;
  return <Badge tone="good">Indexed</Badge>;
}
