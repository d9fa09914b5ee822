import type { Vault } from '@rookery/client';
import { Link, useParams } from '@tanstack/react-router';
import { NotebookText, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi, usePages } from '../data/queries.ts';
import { useParam, useSettled } from '../data/search.ts';
import { useRankedSearch } from '../knowledge/ranked-search.ts';
import { useMayChange } from '../knowledge/reach.tsx';
import { Results } from '../knowledge/results.tsx';
import { SkippedFiles } from '../knowledge/skipped-files.tsx';
import { Badge } from '../ui/badge.tsx';
import { Button, buttonLook } from '../ui/button.tsx';
import { Fold } from '../ui/code.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Filter, SearchBox } from '../ui/fields.tsx';
import { count } from '../ui/format.ts';
import { Page, Toolbar } from '../ui/page.tsx';
import { Empty, Listed, Loaded, NoMatch, Notice } from '../ui/states.tsx';
import { FoundNotes, NoteTable } from './note-lists.tsx';
import { SOURCES } from './sources.ts';
import { RemoveVaultDialog } from './vault-dialogs.tsx';

export default function VaultPage(): ReactNode {
  const { id = '' } = useParams({ strict: false });
  const query = useApi('getVault', { id });
  const known = query.data;
  const mayChange = useMayChange();
  const [dialog, open] = useDialog();
  return (
    <Page
      title={known?.name ?? 'Vault'}
      parent={{ to: '/knowledge/vault', label: 'Vault' }}
      badge={known && <Badge>{count(known.doc_count, 'note')}</Badge>}
      actions={
        known &&
        known.source !== 'builtin' &&
        mayChange(known) && (
          <>
            <Button
              onClick={() => open((close) => <RemoveVaultDialog vault={known} onClose={close} />)}
            >
              Remove
            </Button>
            <Link to="/knowledge/vault/$id/note" params={{ id }} className={buttonLook('primary')}>
              <Plus className="-ml-0.5" />
              New note
            </Link>
          </>
        )
      }
    >
      <Loaded query={query}>
        {(vault) => (
          <>
            {vault.problem && <Notice tone="bad">{vault.problem}</Notice>}
            {!vault.problem && !vault.synced_at && (
              <Notice tone="info">It is still being indexed.</Notice>
            )}
            {vault.skipped_count > 0 && (
              <Fold
                className="card"
                summary={
                  <span className="font-medium text-warn">
                    {count(vault.skipped_count, 'file')} skipped
                  </span>
                }
              >
                <Skipped id={vault.id} />
              </Fold>
            )}
            <Notes vault={vault} />
          </>
        )}
      </Loaded>
      {dialog}
    </Page>
  );
}

function Skipped({ id }: { id: string }): ReactNode {
  return (
    <div className="p-2 pt-0">
      <Listed query={usePages('listSkippedNotes', { id })} empty={null}>
        {(files) => <SkippedFiles files={files} />}
      </Listed>
    </div>
  );
}

function Notes({ vault: { id: vault, source, path } }: { vault: Vault }): ReactNode {
  const [text, setText] = useParam('q');
  const [tag, setTag] = useParam('tag');
  const [typedFolder, setFolder] = useParam('folder');
  const folder = useSettled(typedFolder);
  const isSearch = !!text?.trim();
  const filter = { vault, tags: tag ? [tag] : undefined };
  const listed = usePages('listNotes', { ...filter, folder }, { enabled: !isSearch, steady: true });
  const found = useRankedSearch('searchNotes', text, filter);
  const used = useApi('getVaultStats', { vault }).data?.tags.map((one) => one.tag) ?? [];
  const tags = [...new Set([...used, ...(tag ? [tag] : [])])].sort();
  return (
    <div className="space-y-3">
      <Toolbar>
        <SearchBox
          label="Search this vault"
          value={text}
          onChange={setText}
          className="w-72 max-sm:w-full"
        />
        {!isSearch && (
          <SearchBox
            label="In the folder"
            value={typedFolder}
            onChange={setFolder}
            className="w-44"
          />
        )}
        {tags.length > 0 && (
          <Filter label="Tag" value={tag} onChange={setTag} options={[['', 'Any tag'], ...tags]} />
        )}
        <p className="ml-auto min-w-0 truncate text-muted">
          {SOURCES[source]}
          {path && source !== 'builtin' && `: ${path}`}
        </p>
      </Toolbar>
      {isSearch ? (
        <Results query={found}>{(notes) => <FoundNotes notes={notes} />}</Results>
      ) : (
        <Listed
          query={listed}
          empty={(tag ?? folder) ? <NoMatch /> : <Empty icon={NotebookText} title="No notes yet" />}
        >
          {(notes) => <NoteTable notes={notes} />}
        </Listed>
      )}
    </div>
  );
}
