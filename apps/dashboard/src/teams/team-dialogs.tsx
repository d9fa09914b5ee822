import type { Org, Team } from '@rookery/client';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { changedFrom } from '../data/changed-from.ts';
import { useAll } from '../data/queries.ts';
import { FormDialog, type Closable } from '../ui/dialog.tsx';
import { Field, FieldRow, Input, Select, Textarea } from '../ui/fields.tsx';
import { words } from '../ui/format.ts';
import { AgentInput, LateSelect } from '../ui/pickers.tsx';
import { useProjectField } from '../ui/project-field.tsx';

export type TeamRole = Team['members'][number]['role'];

export const ROLES = ['admin', 'lead', 'member', 'observer'].map(
  (role) => [role, words(role)] as const,
);
const TYPES = ['regular', 'bot', 'admin'].map((type) => [type, words(type)] as const);

function GroupFields({ group }: { group?: Team }): ReactNode {
  return (
    <>
      <Field label="Name">
        <Input name="name" required maxLength={200} defaultValue={group?.name} />
      </Field>
      <Field label="Description">
        <Textarea name="description" rows={2} maxLength={2000} defaultValue={group?.description} />
      </Field>
    </>
  );
}

export function TeamDialog({ team, onClose }: Closable & { team?: Team }): ReactNode {
  const [project, projectField] = useProjectField(team?.project_id);
  const orgs = useAll('listOrgs', { project, order: 'oldest' }).data;
  const teams = useAll('listTeams', { project, order: 'oldest' }).data;
  return (
    <FormDialog
      title={team ? `Edit ${team.name}` : 'New team'}
      about={
        teams?.length === 0 &&
        "With a project's first team, the rules on who may write to whom begin."
      }
      action={team ? 'Save' : 'Create the team'}
      onClose={onClose}
      submit={(values, options) => {
        const fields = {
          name: values.text('name'),
          description: values.text('description'),
          type: values.text('type') as Team['type'],
        };
        const place = { org_id: values.optional('org'), parent_team_id: values.optional('parent') };
        return team
          ? api.updateTeam({ id: team.id, ...changedFrom(team, fields) })
          : api.createTeam({ ...fields, ...place, project }, options);
      }}
    >
      <GroupFields group={team} />
      <FieldRow>
        <Field label="Type" hint="An admin team's members may write to anyone.">
          <Select name="type" options={TYPES} defaultValue={team?.type} />
        </Field>
        {projectField}
      </FieldRow>
      {!team && (
        <FieldRow>
          <Field label="Org">
            <LateSelect name="org" none="None" options={orgs?.map(({ id, name }) => [id, name])} />
          </Field>
          <Field label="Under the team">
            <LateSelect
              name="parent"
              none="None"
              options={teams?.map(({ id, name }) => [id, name])}
            />
          </Field>
        </FieldRow>
      )}
    </FormDialog>
  );
}

export function DeleteTeamDialog({ team, onClose }: Closable & { team: Team }): ReactNode {
  return (
    <FormDialog
      title={`Delete ${team.name}?`}
      about="Its agents and its messages stay."
      action="Delete the team"
      look="danger"
      onClose={onClose}
      submit={() => api.deleteTeam({ id: team.id })}
    />
  );
}

export function NewMemberDialog({ team, onClose }: Closable & { team: Team }): ReactNode {
  return (
    <FormDialog
      title={`Add a member to ${team.name}`}
      about="An observer gets the team's messages, and neither writes to it nor claims its tasks."
      action="Add the member"
      onClose={onClose}
      submit={(values) =>
        api.setTeamMember({
          id: team.id,
          agent: values.text('agent').trim(),
          role: values.text('role') as TeamRole,
        })
      }
    >
      <FieldRow>
        <Field label="Agent">
          <AgentInput name="agent" required project={team.project_id} />
        </Field>
        <Field label="Role">
          <Select name="role" options={ROLES} defaultValue="member" />
        </Field>
      </FieldRow>
    </FormDialog>
  );
}

export function NewOrgDialog({ onClose }: Closable): ReactNode {
  const [project, projectField] = useProjectField();
  return (
    <FormDialog
      title="New org"
      about="An org groups teams. A team joins one as it is created."
      action="Create the org"
      onClose={onClose}
      submit={(values, options) =>
        api.createOrg(
          { name: values.text('name'), description: values.text('description'), project },
          options,
        )
      }
    >
      <GroupFields />
      {projectField}
    </FormDialog>
  );
}

export function DeleteOrgDialog({ org, onClose }: Closable & { org: Org }): ReactNode {
  return (
    <FormDialog
      title={`Delete ${org.name}?`}
      about="Its teams stay, in no org."
      action="Delete the org"
      look="danger"
      onClose={onClose}
      submit={() => api.deleteOrg({ id: org.id })}
    />
  );
}
