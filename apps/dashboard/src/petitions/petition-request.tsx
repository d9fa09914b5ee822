import type { InboxRequest, Petition } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { Pencil, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { Button } from '../ui/button.tsx';
import { Field, Textarea } from '../ui/fields.tsx';
import { textOf, unmasked } from '../ui/format.ts';
import { useProjectKey } from '../ui/links.tsx';
import { Section } from '../ui/page.tsx';
import { Loaded, Notice, Skeleton } from '../ui/states.tsx';
import { TextDiff } from '../ui/text-diff.tsx';
import { AskedChange, Widening } from './parts.tsx';
import type { Proposal } from './proposal.ts';
import { Rehearsal } from './rehearsal.tsx';

export function PetitionRequest({
  request,
  proposal,
}: {
  request: InboxRequest;
  proposal: Proposal;
}): ReactNode {
  const { operate, administer } = useRights();
  const project = useProjectKey(request.project_id);
  const isPending = request.status === 'pending';
  return (
    <Loaded query={useApi('getPetition', { id: textOf(request.details.petition_id) })}>
      {(petition) => (
        <>
          <Widening widens={(isPending && proposal.preview.data?.widens) || petition.widens}>
            {isPending && !administer
              ? 'Only an admin can approve it.'
              : 'It needs the approval of an admin.'}
          </Widening>
          <div className="grid gap-6 @2xl:grid-cols-2">
            <Section title="Why it asks">
              <p className="text-base whitespace-pre-wrap">{unmasked(petition.reason)}</p>
            </Section>
            <Section title="How it would act differently">
              <p className="text-base whitespace-pre-wrap">{unmasked(petition.self_after)}</p>
            </Section>
          </div>
          <Section
            title={`The change to ${petition.location}`}
            aside={
              <Link
                to="/souls/$name"
                params={{ name: petition.soul }}
                search={{ in: project, tab: 'petitions' }}
                className="link"
              >
                All petitions of {petition.soul}
              </Link>
            }
          >
            {isPending ? (
              <Preview petition={petition} proposal={proposal} />
            ) : (
              <AskedChange petition={petition} />
            )}
            {isPending && operate && <Modification petition={petition} proposal={proposal} />}
          </Section>
          {isPending && operate && (
            <Rehearsal id={petition.id} after={proposal.after} isPossible={proposal.isCurrent} />
          )}
        </>
      )}
    </Loaded>
  );
}

interface Props {
  petition: Petition;
  proposal: Proposal;
}

function Preview({
  petition,
  proposal: {
    preview: { data, error },
  },
}: Props): ReactNode {
  if (error)
    return (
      <>
        <AskedChange petition={petition} />
        <Notice tone="bad">{error.message}</Notice>
      </>
    );
  if (!data) return <Skeleton rows={2} />;
  return (
    <>
      <div className="card overflow-hidden">
        <TextDiff
          before={data.current_yaml}
          after={data.proposed_yaml}
          label="Changes to the soul"
        />
      </div>
      {data.warnings.length > 0 && <Notice tone="warn">{data.warnings.join('\n')}</Notice>}
    </>
  );
}

function Modification({ petition, proposal: { draft, setDraft } }: Props): ReactNode {
  if (draft === undefined)
    return (
      <Button icon={Pencil} onClick={() => setDraft(petition.after)}>
        Modify
      </Button>
    );
  return (
    <div className="space-y-2 pt-2">
      <Field
        label="Your wording"
        hint="It takes the place of the text that was asked for. The agent is told."
      >
        <Textarea
          autoFocus
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
          className="field-sizing-content max-h-80 min-h-20"
        />
      </Field>
      <Button icon={Undo2} onClick={() => setDraft(undefined)}>
        Back to its wording
      </Button>
    </div>
  );
}
