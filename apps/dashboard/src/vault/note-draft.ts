import { useDraft } from '../data/drafts.ts';

/** The `base_hash` of a note that does not exist. */
export const NO_NOTE = 'none';

export interface NoteDraft {
  path: string;
  content: string;
  /** The hash of the note when the editing began. */
  base: string;
}

/** Without a path, the draft of a new note. */
export function useNoteDraft(
  vault: string,
  path = '',
): [NoteDraft | undefined, (draft: NoteDraft | undefined) => void] {
  const [text, setText] = useDraft(`note:${vault}:${path}`);
  return [
    text ? (JSON.parse(text) as NoteDraft) : undefined,
    (draft) => setText(draft && JSON.stringify(draft)),
  ];
}
