import type { Vault } from '@rookery/client';
import { useNavigate } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { removeForGood } from '../data/deleted.ts';
import { useHomeProject, useRights } from '../data/me.ts';
import { FormDialog, type Closable } from '../ui/dialog.tsx';
import { Field, FieldRow, Input, Select } from '../ui/fields.tsx';
import { count } from '../ui/format.ts';
import { ProjectSelect } from '../ui/pickers.tsx';
import { SOURCES } from './sources.ts';

const HINTS = {
  workspace: 'Its Markdown files are indexed, and followed as they change.',
  folder: 'It must lie within ROOKERY_VAULT_DIRS.',
  pushed: 'It starts empty. Write notes here, or send a folder with "rookery vault sync".',
};
type Source = keyof typeof HINTS;

export function NewVaultDialog({ onClose }: Closable): ReactNode {
  const navigate = useNavigate();
  const home = useHomeProject();
  const [source, setSource] = useState<Source>('workspace');
  const mayBeGlobal = useRights().seeTenant && source !== 'workspace';
  return (
    <FormDialog
      title="New vault"
      about="Notes in Markdown, which agents search and read."
      action="Add"
      done="The vault is added."
      onClose={onClose}
      submit={(values, options) => {
        const project = values.optional('project');
        const fields = { name: values.optional('name'), path: values.optional('path') };
        return api.createVault({ ...fields, project, global: !project }, options);
      }}
      then={({ id }) => navigate({ to: '/knowledge/vault/$id', params: { id } })}
    >
      <Field label="Its notes" hint={HINTS[source]}>
        <Select
          value={source}
          onChange={({ target }) => setSource(target.value as Source)}
          options={(Object.keys(HINTS) as Source[]).map((one) => [one, SOURCES[one]])}
        />
      </Field>
      {source !== 'pushed' && (
        <Field label="Folder">
          <Input name="path" required placeholder={source === 'folder' ? '/srv/notes' : 'docs'} />
        </Field>
      )}
      <FieldRow>
        <Field label="Name">
          <Input
            name="name"
            maxLength={64}
            required={source === 'pushed'}
            placeholder={source === 'pushed' ? undefined : "The folder's"}
          />
        </Field>
        <Field label="Project">
          <ProjectSelect
            name="project"
            defaultValue={home}
            none={mayBeGlobal ? 'Every project' : undefined}
          />
        </Field>
      </FieldRow>
    </FormDialog>
  );
}

export function RemoveVaultDialog({ vault, onClose }: Closable & { vault: Vault }): ReactNode {
  const navigate = useNavigate();
  const { id, name, source, doc_count } = vault;
  return (
    <FormDialog
      title={`Remove ${name}?`}
      about={
        source === 'pushed'
          ? `This deletes ${count(doc_count, 'note')}, with all that was written here. It cannot be undone.`
          : 'Agents no longer find its notes. The folder and its files stay.'
      }
      action="Remove"
      look="danger"
      done="The vault is removed."
      onClose={onClose}
      submit={() => removeForGood(id, () => api.deleteVault({ id }))}
      then={() => navigate({ to: '/knowledge/vault' })}
    />
  );
}
