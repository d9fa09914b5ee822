import { ApiError, type Note } from '@rookery/client';
import { useNavigate, useParams } from '@tanstack/react-router';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, queries } from '../data/api.ts';
import { useApi } from '../data/queries.ts';
import { useParam } from '../data/search.ts';
import { useMayChange } from '../knowledge/reach.tsx';
import { Button } from '../ui/button.tsx';
import { FormDialog, useDialog } from '../ui/dialog.tsx';
import { Page, type Place } from '../ui/page.tsx';
import { Loaded, None } from '../ui/states.tsx';
import { NO_NOTE, useNoteDraft } from './note-draft.ts';
import { NoteEditor } from './note-editor.tsx';
import { NoteView } from './note-view.tsx';

function placeOf(id: string, label = 'Vault'): Place {
  return { to: '/knowledge/vault/$id', params: { id }, label };
}

export default function NotePage(): ReactNode {
  const { id = '' } = useParams({ strict: false });
  const [path] = useParam('path');
  return path ? <OpenNote key={path} id={id} path={path} /> : <NewNote id={id} />;
}

function NewNote({ id }: { id: string }): ReactNode {
  const navigate = useNavigate();
  const query = useApi('getVault', { id });
  const mayChange = useMayChange();
  const [draft = { path: '', content: '', base: NO_NOTE }, setDraft] = useNoteDraft(id);
  function end(saved?: Note): Promise<void> {
    setDraft(undefined);
    return saved
      ? navigate({ to: '.', search: { path: saved.path }, replace: true })
      : navigate({ to: '/knowledge/vault/$id', params: { id } });
  }
  return (
    <Page title="New note" parent={placeOf(id, query.data?.name)} width="text">
      <Loaded query={query}>
        {(vault) =>
          vault.source !== 'builtin' && mayChange(vault) ? (
            <NoteEditor vault={id} draft={draft} current={null} onChange={setDraft} onEnd={end} />
          ) : (
            <None>You cannot write in this vault.</None>
          )
        }
      </Loaded>
    </Page>
  );
}

function OpenNote({ id, path }: { id: string; path: string }): ReactNode {
  const navigate = useNavigate();
  const vault = useApi('getVault', { id }).data;
  const query = useApi('getNote', { vault: id, path });
  const [draft, setDraft] = useNoteDraft(id, path);
  const [dialog, open] = useDialog();
  const isGone = query.error instanceof ApiError && query.error.status === 404;
  const note = isGone ? null : query.data;

  function end(saved?: Note): void {
    // Else the old text would show until the note has been read again.
    if (saved) queries.setQueriesData({ queryKey: ['getNote', { vault: id, path }] }, saved);
    setDraft(undefined);
  }
  const remove = (doomed: Note): void =>
    open((close) => (
      <FormDialog
        title={`Delete ${doomed.path}?`}
        about="This cannot be undone."
        action="Delete"
        look="danger"
        done="The note is deleted."
        onClose={close}
        submit={() => api.deleteNote({ vault: id, path: doomed.path })}
        then={() => navigate({ to: '/knowledge/vault/$id', params: { id } })}
      />
    ));
  return (
    <Page
      title={note?.title ?? path}
      parent={placeOf(id, vault?.name)}
      width={draft ? 'text' : 'wide'}
      actions={
        note?.editable &&
        !draft && (
          <>
            {vault?.source === 'pushed' && <Button onClick={() => remove(note)}>Delete</Button>}
            <Button
              look="primary"
              icon={Pencil}
              onClick={() => setDraft({ path: note.path, content: note.content, base: note.hash })}
            >
              Edit
            </Button>
          </>
        )
      }
    >
      {draft && note !== undefined ? (
        <NoteEditor vault={id} draft={draft} current={note} onChange={setDraft} onEnd={end} />
      ) : (
        <Loaded query={query}>{(shown) => <NoteView note={shown} />}</Loaded>
      )}
      {dialog}
    </Page>
  );
}
