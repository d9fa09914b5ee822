import type { InboxRequest } from '@rookery/client';
import { Check } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { useDraft } from '../data/drafts.ts';
import { useMe, useRights } from '../data/me.ts';
import { Button } from '../ui/button.tsx';
import { isRepeat } from '../ui/double-click.ts';
import { Textarea } from '../ui/fields.tsx';
import { Notice } from '../ui/states.tsx';
import { KINDS } from './kinds.ts';
import { useMergeWarning } from './merge-warning.ts';
import { useEvidenceShown } from './request-body.tsx';

/** For a request whose approval carries more than a yes. */
export interface Approval {
  label: string;
  isPossible: boolean;
  send: (notes: string | undefined) => Promise<unknown>;
}

/** It answers by the request's id, so it holds only for what the person has seen. */
export function Decision({
  request,
  approval,
  onDecided,
}: {
  request: InboxRequest;
  approval?: Approval;
  onDecided: () => void;
}): ReactNode {
  const { id, kind } = request;
  const { yes, no, text: label, yesWithText } = KINDS[kind];
  const { role } = useMe();
  const { operate, administerTenant } = useRights();
  const [text = '', setText] = useDraft(`answer:${request.task_id ?? id}`);
  const [lacksReason, setLacksReason] = useState(false);
  const isShown = useEvidenceShown(request);
  const warnIfUnmerged = useMergeWarning(request);
  const field = useRef<HTMLTextAreaElement>(null);

  const after = { inPlace: true, then: () => (setText(undefined), onDecided()) };
  const notes = text.trim() || undefined;
  const approve = useAction(() => approval?.send(notes) ?? api.approveRequest({ id, notes }), {
    ...after,
    done: yes?.[1],
    then: () => (after.then(), warnIfUnmerged()),
  });
  const reject = useAction(
    () => api.rejectRequest({ id, feedback: label ? text : (no?.[1] ?? '') }),
    { ...after, done: no?.[1] },
  );

  if (kind === 'pairing' ? !administerTenant : !operate) {
    return (
      <p className="py-1 text-muted">
        Your role is {role}.{' '}
        {kind === 'pairing' ? 'An admin of the whole tenant' : 'An operator or an admin'} decides
        this.
      </p>
    );
  }

  function sayNo(): void {
    const lacks = label !== undefined && text.trim() === '';
    setLacksReason(lacks);
    if (lacks) field.current?.focus();
    else reject.mutate();
  }
  const error = (approve.submittedAt > reject.submittedAt ? approve : reject).error;
  const problem = lacksReason && !text.trim() ? 'Say why. The agent reads it.' : error?.message;
  return (
    <div className="space-y-2">
      {problem && <Notice tone="bad">{problem}</Notice>}
      <div className="flex flex-wrap items-end justify-end gap-2">
        {label && (
          <Textarea
            ref={field}
            rows={1}
            aria-label={label}
            placeholder={`${label}…`}
            value={text}
            onChange={(event) => setText(event.target.value)}
            className="field-sizing-content max-h-40 flex-1 basis-72 resize-none py-1.25"
          />
        )}
        {no && (
          <Button
            busy={reject.isPending}
            disabled={approve.isPending}
            onClick={(event) => isRepeat(event) || sayNo()}
          >
            {no[0]}
          </Button>
        )}
        {yes && (
          <Button
            look="primary"
            icon={Check}
            busy={approve.isPending}
            disabled={reject.isPending || !(approval?.isPossible ?? isShown)}
            onClick={(event) => isRepeat(event) || approve.mutate()}
          >
            {approval?.label ?? ((notes && yesWithText) || yes[0])}
          </Button>
        )}
      </div>
    </div>
  );
}
