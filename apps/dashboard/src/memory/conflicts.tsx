import type { Memory } from '@rookery/client';
import { TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { useAll } from '../data/queries.ts';
import { PrivateBadge } from '../knowledge/private-badge.tsx';
import { useMayChange } from '../knowledge/reach.tsx';
import { Button } from '../ui/button.tsx';
import { isRepeat } from '../ui/double-click.ts';
import { FormDialog } from '../ui/dialog.tsx';
import { count } from '../ui/format.ts';
import { Section } from '../ui/page.tsx';
import type { OpenDialog } from './memory-list.tsx';
import { nameOf, Provenance, ScopeBadge, Value } from './parts.tsx';
import { ValueFields, valueIn } from './value-fields.tsx';

const SHOWN_AT_FIRST = 3;
const RESOLVED = 'The conflict is resolved.';

function slotOf({ project_id, owner_id, namespace, key }: Memory): string {
  return JSON.stringify([project_id, owner_id, namespace, key]).normalize();
}

interface Props {
  project: string | undefined;
  /** Only the conflicts that this agent has a part in. */
  author?: string;
  open: OpenDialog;
}

/** Keys with more than one value in force. The oldest come first, so a new one moves no button. */
export function Conflicts({ project, author, open }: Props): ReactNode {
  const values =
    useAll('listAllMemories', { project, conflicts: true, order: 'oldest' }).data ?? [];
  const [showsAll, setShowsAll] = useState(false);
  const conflicts = [...Map.groupBy(values, slotOf)].filter(
    ([, rivals]) => !author || rivals.some(({ author_id }) => author_id === author),
  );
  if (conflicts.length === 0) return null;
  return (
    <Section
      title={
        <>
          <TriangleAlert className="text-warn" />
          {count(conflicts.length, 'conflict')}
        </>
      }
      aside="Agents recall every value until one is chosen"
    >
      {conflicts.slice(0, showsAll ? undefined : SHOWN_AT_FIRST).map(([slot, rivals]) => (
        <Conflict key={slot} rivals={rivals} open={open} />
      ))}
      {!showsAll && conflicts.length > SHOWN_AT_FIRST && (
        <Button look="quiet" onClick={() => setShowsAll(true)}>
          Show all
        </Button>
      )}
    </Section>
  );
}

function Conflict({ rivals, open }: { rivals: Memory[]; open: OpenDialog }): ReactNode {
  const mayChange = useMayChange();
  const keep = useAction((id: string) => api.resolveMemory({ id }), { done: RESOLVED });
  const [first] = rivals;
  if (!first) return null;
  const writeAnother = (): void =>
    open((close) => (
      <FormDialog
        title={`Another value for ${nameOf(first)}`}
        about="It replaces all the rival values, which stay in the history."
        action="Resolve"
        done={RESOLVED}
        onClose={close}
        submit={(values, options) =>
          api.resolveMemory({ id: first.id, chosen_value: valueIn(values) }, options)
        }
      >
        <ValueFields memory={first} />
      </FormDialog>
    ));
  return (
    <div
      role="group"
      aria-label={`Conflict over ${nameOf(first)}`}
      className="space-y-2 rounded-lg border border-warn/40 bg-warn/5 p-3"
    >
      <div className="flex flex-wrap items-center gap-2">
        <h3 className="font-medium wrap-anywhere">{nameOf(first)}</h3>
        <ScopeBadge memory={first} />
        {first.owner_id && <PrivateBadge />}
        {mayChange(first) && (
          <Button className="ml-auto" onClick={writeAnother}>
            Write another value
          </Button>
        )}
      </div>
      <ul className="grid gap-2 md:grid-cols-[repeat(auto-fit,minmax(18rem,1fr))]">
        {rivals.map((rival) => (
          <li key={rival.id} className="card flex min-w-0 flex-col justify-between gap-2 p-3">
            <Value memory={rival} />
            <div className="flex flex-wrap items-center justify-between gap-2">
              <Provenance memory={rival} />
              {mayChange(rival) && (
                <Button
                  busy={keep.isPending && keep.variables === rival.id}
                  onClick={(event) => isRepeat(event) || keep.mutate(rival.id)}
                >
                  Keep this value
                </Button>
              )}
            </div>
          </li>
        ))}
      </ul>
    </div>
  );
}
