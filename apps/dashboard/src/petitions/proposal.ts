import type { InboxRequest } from '@rookery/client';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api } from '../data/api.ts';
import { useDraft } from '../data/drafts.ts';
import { useRights } from '../data/me.ts';
import type { Loading, Output } from '../data/queries.ts';
import { useSettled } from '../data/search.ts';
import type { Approval } from '../inbox/decision.tsx';
import { textOf } from '../ui/format.ts';

export interface Proposal {
  /** The reviewer's text in place of the petition's own, while its field is open. */
  draft: string | undefined;
  setDraft: (text: string | undefined) => void;
  /** The draft, if it differs from what was asked for. */
  after: string | undefined;
  /** Null once the petition is decided. */
  preview: Loading<Output<'previewPetition'> | null>;
  /** The preview on screen is that of `after`. */
  isCurrent: boolean;
  approval: Approval;
}

/** A petition as its reviewer would have it. Only a text whose preview is shown can be approved. */
export function useProposal({ details, status }: InboxRequest): Proposal {
  const id = textOf(details.petition_id);
  const { administer } = useRights();
  const [draft, setDraft] = useDraft(`petition:${id}`);
  const after = draft === details.after ? undefined : draft;
  const input = { id, after: useSettled(after, 300) };
  const preview = useQuery({
    queryKey: ['previewPetition', input],
    async queryFn({ signal }) {
      if (input.after?.trim() === '') throw new Error('Write a text, or "(none)" for no text.');
      // A decision refreshes this too, and a decided petition has no preview.
      const petition = await api.getPetition({ id }, { signal });
      return petition.status === 'pending' ? api.previewPetition(input, { signal }) : null;
    },
    placeholderData: keepPreviousData,
    gcTime: 0,
    enabled: status === 'pending',
  });
  const isCurrent =
    input.after === after && !preview.isPlaceholderData && !preview.error && !!preview.data;
  const approval: Approval = {
    label: after === undefined ? 'Approve' : 'Approve as modified',
    isPossible: isCurrent && (administer || preview.data?.widens.length === 0),
    send: (notes) => api.approvePetition({ id, after, notes }).then(() => setDraft(undefined)),
  };
  return { draft, setDraft, after, preview, isCurrent, approval };
}
