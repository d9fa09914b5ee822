import type { InboxRequest, Soul } from '@rookery/client';
import type { ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { useMe, useRights } from '../data/me.ts';
import { useAll, type Input, type Loading } from '../data/queries.ts';
import { Button, type Look } from '../ui/button.tsx';
import { Code } from '../ui/code.tsx';
import { isRepeat } from '../ui/double-click.ts';
import { textOf } from '../ui/format.ts';
import { Section } from '../ui/page.tsx';
import { Loaded, Notice } from '../ui/states.tsx';
import { TextDiff } from '../ui/text-diff.tsx';
import { toast } from '../ui/toasts.tsx';

type Keep = Input<'settleSoulConflict'>['keep'];

/** By its id, since a project's soul may hide the tenant's of the same name. */
function useSoul({ details }: InboxRequest): Loading<Soul | null> {
  const { data, error, refetch } = useAll('listSouls', {});
  return { data: data && (data.find(({ id }) => id === details.soul_id) ?? null), error, refetch };
}

export function SoulConflict({ request }: { request: InboxRequest }): ReactNode {
  const { file, fields, file_yaml, can_keep_both } = request.details;
  const isPending = request.status === 'pending';
  return (
    <>
      <Section title="What happened">
        <p className="text-base">
          <code className="text-sm wrap-anywhere">{textOf(file)}</code> has changed, and lacks what
          an approved petition changed in {[fields].flat().map(textOf).join(', ')}.
          {isPending &&
            ' The soul stays as it is until you decide. Taking the file drops the petition’s change, and keeping the soul leaves the file’s out.'}
        </p>
        {isPending && !can_keep_both && (
          <Notice tone="info">
            Both changed the same text. To keep both, put them in the file.
          </Notice>
        )}
      </Section>
      <Loaded query={useSoul(request)}>
        {(soul) =>
          soul && isPending ? (
            <Section title="What taking the file would change">
              <div className="card overflow-hidden">
                <TextDiff
                  before={soul.yaml}
                  after={textOf(file_yaml)}
                  label="The soul against its file"
                />
              </div>
            </Section>
          ) : (
            <Section title="The file">
              <Code whole>{textOf(file_yaml)}</Code>
            </Section>
          )
        }
      </Loaded>
    </>
  );
}

export function ConflictDecision({
  request,
  onDecided,
}: {
  request: InboxRequest;
  onDecided: () => void;
}): ReactNode {
  const { role } = useMe();
  const { operate } = useRights();
  const isShown = useSoul(request).data !== undefined;
  const settle = useAction((keep: Keep) => api.settleSoulConflict({ id: request.id, keep }), {
    inPlace: true,
    then: ({ answer }) => (toast(answer ?? 'The conflict is settled.'), onDecided()),
  });
  if (!operate)
    return (
      <p className="py-1 text-muted">Your role is {role}. An operator or an admin decides this.</p>
    );

  const choice = (keep: Keep, label: string, look?: Look): ReactNode => (
    <Button
      look={look}
      busy={settle.isPending && settle.variables === keep}
      disabled={!isShown || (settle.isPending && settle.variables !== keep)}
      onClick={(event) => isRepeat(event) || settle.mutate(keep)}
    >
      {label}
    </Button>
  );
  return (
    <div className="space-y-2">
      {settle.error && <Notice tone="bad">{settle.error.message}</Notice>}
      <div className="flex flex-wrap justify-end gap-2">
        {choice('current', 'Keep the soul')}
        {choice('file', 'Take the file')}
        {request.details.can_keep_both === true && choice('both', 'Keep both', 'primary')}
      </div>
    </div>
  );
}
