import type { Petition, Soul } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { ScrollText, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useRights } from '../data/me.ts';
import { usePages } from '../data/queries.ts';
import { useMayChange } from '../knowledge/reach.tsx';
import { Badge, Status } from '../ui/badge.tsx';
import { Button, buttonLook } from '../ui/button.tsx';
import { FormDialog, useDialog } from '../ui/dialog.tsx';
import { count, unmasked } from '../ui/format.ts';
import { Facts } from '../ui/page.tsx';
import { Empty, Listed, Notice } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';
import { AskedChange } from './parts.tsx';

/** Every petition that a soul has had, whatever became of it. */
export function PetitionRecord({ soul }: { soul: Soul }): ReactNode {
  const petitions = usePages('listPetitions', {
    soul: soul.name,
    project: soul.project_id ?? undefined,
    limit: 20,
  });
  const { administer } = useRights();
  const mayChange = useMayChange()(soul);
  const [dialog, open] = useDialog();

  function rollBack({ backup_file, applied_version, rolled_back_at }: Petition): ReactNode {
    if (!backup_file || !applied_version || rolled_back_at) return null;
    const later = soul.version - applied_version;
    if (!mayChange || (later > 0 && !administer)) return null;
    const confirm = (close: () => void): ReactNode => (
      <FormDialog
        title={`Roll back to version ${applied_version - 1}?`}
        about="This restores that whole version, as the soul was before the petition. It is saved as a new version, and the agent is told."
        action="Roll back"
        look="danger"
        done="The soul is rolled back."
        onClose={close}
        submit={(_, options) => api.rollbackSoul({ backup_file }, options)}
      >
        {later > 0 && <Notice tone="warn">It also undoes {count(later, 'later version')}.</Notice>}
      </FormDialog>
    );
    return (
      <Button icon={Undo2} onClick={() => open(confirm)}>
        Roll back
      </Button>
    );
  }

  const empty = (
    <Empty icon={ScrollText} title="No petitions yet">
      An agent cannot change its own soul. It can ask for a change, which a person decides.
    </Empty>
  );
  return (
    <div className="space-y-3">
      <Listed query={petitions} empty={empty}>
        {(items) => {
          const own = items.filter(({ soul_id }) => soul_id === soul.id);
          return own.length === 0
            ? empty
            : own.map((one) => <Entry key={one.id} petition={one} action={rollBack(one)} />);
        }}
      </Listed>
      {dialog}
    </div>
  );
}

function Entry({ petition, action }: { petition: Petition; action: ReactNode }): ReactNode {
  const { status, widens, applied_version, rolled_back_at } = petition;
  const by = (name: string | null, at: string | null): ReactNode =>
    at && (
      <>
        {name}, <Time at={at} />
      </>
    );
  return (
    <article className="card space-y-3 p-4">
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="text-base font-semibold">A change to {petition.location}</h2>
        {rolled_back_at ? <Badge>Rolled back</Badge> : <Status status={status} />}
        {widens.length > 0 && <Badge tone="bad">Widens</Badge>}
        <span className="ml-auto">
          {status === 'pending' ? (
            <Link to="/" search={{ request: petition.request_id }} className={buttonLook()}>
              Open in the inbox
            </Link>
          ) : (
            action
          )}
        </span>
      </div>
      <AskedChange petition={petition} />
      <Facts
        facts={{
          'Asked by': by(petition.submitted_by, petition.submitted_at),
          Why: unmasked(petition.reason),
          Afterwards: unmasked(petition.self_after),
          Widens: widens.join(' '),
          'Decided by': by(petition.reviewer, petition.reviewed_at),
          Answer: petition.review_note,
          Made: applied_version !== null && `Version ${applied_version}`,
          'Rolled back by': by(petition.rolled_back_by, rolled_back_at),
        }}
      />
    </article>
  );
}
