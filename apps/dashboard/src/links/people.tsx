import type { Member } from '@rookery/client';
import type { ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { useAll } from '../data/queries.ts';
import { Checkbox, Field, Input } from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { count } from '../ui/format.ts';

// Only an admin of the whole tenant may list its people. Anyone else knows them by id.

function useMembers(): Member[] | undefined {
  const enabled = useRights().administerTenant;
  return useAll('listMembers', { order: 'oldest' }, { enabled }).data;
}

function nameOf(id: string, members: Member[] | undefined): string {
  return members?.find((member) => member.id === id)?.name ?? id;
}

export function People({ ids }: { ids: string[] }): ReactNode {
  const members = useMembers();
  return members ? ids.map((id) => nameOf(id, members)).join(', ') : count(ids.length, 'member');
}

interface Props {
  name: string;
  label: string;
  ids: string[];
}

export function PeopleField({ name, label, ids }: Props): ReactNode {
  const members = useMembers();
  if (!useRights().administerTenant) {
    return (
      <Field label={label} hint="Names, emails or ids, separated by commas.">
        <Input name={`${name}_typed`} defaultValue={ids.join(', ')} />
      </Field>
    );
  }
  return (
    <fieldset className="min-w-0 flex-1">
      <legend className="mb-1 font-medium">{label}</legend>
      <div className="max-h-32 overflow-y-auto rounded-md border px-2.5 py-1.5">
        {[...new Set([...ids, ...(members ?? []).map(({ id }) => id)])].map((id) => (
          <Checkbox key={id} name={name} value={id} defaultChecked={ids.includes(id)}>
            {nameOf(id, members)}
          </Checkbox>
        ))}
      </div>
    </fieldset>
  );
}

export function readPeople(values: Values, name: string): string[] {
  return [...values.list(name), ...values.separated(`${name}_typed`)];
}
