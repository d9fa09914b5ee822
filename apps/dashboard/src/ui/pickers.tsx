import type { Agent } from '@rookery/client';
import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import { useProjects } from '../data/me.ts';
import { useAll, useApi } from '../data/queries.ts';
import { useSettled } from '../data/search.ts';
import { Input, Select, type Option } from './fields.tsx';

type Props = ComponentProps<'select'> & {
  /** The label of an option that chooses none. */
  none?: string;
};

/** A select takes its default only when it is made, so it is made anew once its options are in. */
export function LateSelect({
  none,
  options,
  ...rest
}: Props & { options: Option[] | undefined }): ReactNode {
  const first = none === undefined ? [] : [['', none] as const];
  // Until then it holds its default, so that a quick submit does not clear the field.
  const known =
    options ??
    (typeof rest.defaultValue === 'string' && rest.defaultValue ? [rest.defaultValue] : []);
  return <Select key={String(!options)} {...rest} options={[...first, ...known]} />;
}

export function ProjectSelect(props: Props): ReactNode {
  const active = useProjects().data?.filter((project) => project.active);
  return (
    <LateSelect
      {...props}
      options={active?.map(({ name, display_name }) => [name, display_name])}
    />
  );
}

export function SoulSelect({
  project,
  ...rest
}: Props & { project: string | undefined }): ReactNode {
  const names = useAll('listSouls', { project }).data?.map(({ name }) => name);
  const current =
    typeof rest.defaultValue === 'string' && rest.defaultValue ? [rest.defaultValue] : [];
  return <LateSelect {...rest} options={names && [...new Set([...names, ...current])].sort()} />;
}

/** There may be thousands, so it suggests names as one is typed. */
export function AgentInput({
  project,
  kind,
  ...rest
}: ComponentProps<'input'> & { project: string | undefined; kind?: Agent['kind'] }): ReactNode {
  const list = useId();
  const [typed, setTyped] = useState('');
  const filter = { project, kind, search: useSettled(typed), live: true, limit: 20 };
  const { data } = useApi('listAgents', filter, { steady: true });
  return (
    <>
      <Input
        maxLength={64}
        {...rest}
        list={list}
        onInput={(event) => setTyped(event.currentTarget.value)}
      />
      <datalist id={list}>
        {data?.items.map(({ id, name }) => (
          <option key={id} value={name} />
        ))}
      </datalist>
    </>
  );
}
