import type { Note } from '@rookery/client';
import type { ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { Button } from '../ui/button.tsx';
import { FormDialog, useDialog } from '../ui/dialog.tsx';
import { Field, Input, Textarea } from '../ui/fields.tsx';
import { Section } from '../ui/page.tsx';
import { Notice } from '../ui/states.tsx';
import { TextDiff } from '../ui/text-diff.tsx';
import { NO_NOTE, type NoteDraft } from './note-draft.ts';

interface Props {
  vault: string;
  draft: NoteDraft;
  /** The note as it is now. Null if it is new, or has been deleted. */
  current: Note | null;
  onChange: (draft: NoteDraft) => void;
  onEnd: (saved?: Note) => unknown;
}

/** A save replaces only a version that the person has seen, and a refused one keeps the draft. */
export function NoteEditor({ vault, draft, current, onChange, onEnd }: Props): ReactNode {
  const { content, base } = draft;
  const isNew = base === NO_NOTE;
  const base_hash = current?.hash ?? NO_NOTE;
  const isOvertaken = base_hash !== base && current?.content !== content;
  const [dialog, open] = useDialog();
  const save = useAction(
    (hash: string) => {
      const path = isNew ? draft.path.trim().replace(/(?<!\.md|\.markdown)$/i, '.md') : draft.path;
      return api.saveNote({ vault, path, content, base_hash: hash });
    },
    { done: 'The note is saved.', then: onEnd, inPlace: true },
  );
  function discard(): void {
    if (content === (current?.content ?? '')) return void onEnd();
    open((close) => (
      <FormDialog
        title="Discard your changes?"
        action="Discard"
        look="danger"
        onClose={close}
        submit={() => Promise.resolve()}
        then={() => onEnd()}
      />
    ));
  }
  return (
    <form
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        if (!save.isPending && !isOvertaken) save.mutate(base_hash);
      }}
    >
      {isNew && (
        <Field label="Path" hint="Within the vault, such as guides/returns.md.">
          <Input
            required
            maxLength={1000}
            value={draft.path}
            onChange={({ target }) => onChange({ ...draft, path: target.value })}
          />
        </Field>
      )}
      <Field label="Text" hint="Markdown, with front matter, #tags and [[wikilinks]].">
        <Textarea
          autoFocus={!isNew}
          value={content}
          readOnly={save.isPending}
          onChange={({ target }) => onChange({ ...draft, content: target.value })}
          className="h-[50vh] font-mono sm:text-xs sm:leading-5"
        />
      </Field>
      {isOvertaken ? (
        <Notice tone="warn">
          This note has been {current ? 'changed' : 'deleted'} since you began. Your text is kept.
        </Notice>
      ) : (
        save.error && <Notice tone="bad">{save.error.message}</Notice>
      )}
      {isOvertaken && current && (
        <Section title="What your text would change in the newer version">
          <div className="card overflow-hidden">
            <TextDiff before={current.content} after={content} label="Your changes" />
          </div>
        </Section>
      )}
      <div className="flex flex-wrap justify-end gap-2">
        <Button onClick={discard}>Discard</Button>
        {isOvertaken && (
          <Button look="danger" busy={save.isPending} onClick={() => save.mutate(base_hash)}>
            {current ? 'Replace the newer version' : 'Create it again'}
          </Button>
        )}
        <Button
          type="submit"
          look="primary"
          busy={save.isPending && !isOvertaken}
          disabled={isOvertaken}
        >
          Save
        </Button>
      </div>
      {dialog}
    </form>
  );
}
