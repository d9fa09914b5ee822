import type { Agent } from '@rookery/client';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { changedFrom } from '../data/changed-from.ts';
import { FormDialog, type Closable } from '../ui/dialog.tsx';
import { Checkbox, Field, FieldRow, Input } from '../ui/fields.tsx';
import { AgentInput } from '../ui/pickers.tsx';

export function StandingDialog({ agent, onClose }: Closable & { agent: Agent }): ReactNode {
  return (
    <FormDialog
      title={`The place of ${agent.name}`}
      action="Save"
      done="Saved."
      onClose={onClose}
      submit={(values) =>
        api.updateAgent({
          id: agent.id,
          ...changedFrom(agent, {
            role: values.text('role'),
            reports_to: values.optional('reports_to') ?? null,
            is_executive: values.has('is_executive'),
            max_delegation_load: Number(values.text('load')),
          }),
        })
      }
    >
      <Field label="Role">
        <Input name="role" maxLength={200} defaultValue={agent.role} />
      </Field>
      <FieldRow>
        <Field label="Reports to" hint="The two may write to each other.">
          <AgentInput
            name="reports_to"
            project={agent.project_id}
            defaultValue={agent.reports_to ?? ''}
          />
        </Field>
        <Field label="Delegations at once" hint="Over all its links.">
          <Input
            name="load"
            type="number"
            required
            min={0}
            max={10_000}
            defaultValue={agent.max_delegation_load}
          />
        </Field>
      </FieldRow>
      <Checkbox name="is_executive" defaultChecked={agent.is_executive}>
        It is an executive
      </Checkbox>
    </FormDialog>
  );
}
