import type { AgentLink } from '@rookery/client';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { changedFrom } from '../data/changed-from.ts';
import { FormDialog, type Closable } from '../ui/dialog.tsx';
import { Field, FieldRow, Input, Select } from '../ui/fields.tsx';
import { AgentInput } from '../ui/pickers.tsx';
import { useProjectField } from '../ui/project-field.tsx';
import { PeopleField, readPeople } from './people.tsx';
import { routeOf } from './route.ts';

export function LinkDialog({ link, onClose }: Closable & { link?: AgentLink }): ReactNode {
  const [project, projectField] = useProjectField(link?.project_id);
  const { source = 'Source', target = 'target' } = link ?? {};
  return (
    <FormDialog
      title={link ? `Edit ${routeOf(link)}` : 'New link'}
      about="Over a link, an agent delegates work or hands a chat over."
      action={link ? 'Save' : 'Create the link'}
      onClose={onClose}
      submit={(values, options) => {
        const settings = {
          direction: values.text('direction') as AgentLink['direction'],
          description: values.text('description'),
          max_concurrent: Number(values.text('max_concurrent')),
          allow_users: readPeople(values, 'allow_users'),
          deny_users: readPeople(values, 'deny_users'),
        };
        const ends = { source: values.text('source').trim(), target: values.text('target').trim() };
        return link
          ? api.updateLink({ id: link.id, ...changedFrom(link, settings) })
          : api.createLink({ ...ends, ...settings, project }, options);
      }}
    >
      {projectField}
      {!link && (
        <FieldRow>
          <Field label="Source">
            <AgentInput name="source" required project={project} />
          </Field>
          <Field label="Target">
            <AgentInput name="target" required project={project} />
          </Field>
        </FieldRow>
      )}
      <FieldRow>
        <Field label="Direction">
          <Select
            name="direction"
            defaultValue={link?.direction}
            options={[
              ['outbound', `${source} to ${target}`],
              ['inbound', link ? `${target} to ${source}` : 'Target to source'],
              ['bidirectional', 'Both ways'],
            ]}
          />
        </Field>
        <Field label="Delegations at once" hint="In each direction.">
          <Input
            name="max_concurrent"
            type="number"
            required
            min={1}
            max={10_000}
            defaultValue={link?.max_concurrent ?? 3}
          />
        </Field>
      </FieldRow>
      <Field label="Description" hint="What the target is for. The source reads it.">
        <Input name="description" maxLength={500} defaultValue={link?.description} />
      </Field>
      <FieldRow>
        <PeopleField name="allow_users" label="Only for" ids={link?.allow_users ?? []} />
        <PeopleField name="deny_users" label="Never for" ids={link?.deny_users ?? []} />
      </FieldRow>
      <p className="text-xs text-muted">
        These go by the person in whose chat the work began. With anyone under "Only for", work that
        began in no chat is refused too.
      </p>
    </FormDialog>
  );
}

export function DeleteLinkDialog({
  link,
  ...rest
}: Closable & { link: AgentLink; then?: () => unknown }): ReactNode {
  return (
    <FormDialog
      title={`Delete ${routeOf(link)}?`}
      about="Delegations that are under way go on."
      action="Delete the link"
      look="danger"
      done="The link is deleted."
      submit={() => api.deleteLink({ id: link.id })}
      {...rest}
    />
  );
}
