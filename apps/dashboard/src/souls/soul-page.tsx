import type { Soul } from '@rookery/client';
import { useNavigate, useParams } from '@tanstack/react-router';
import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useRights } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { useChoice, useParam } from '../data/search.ts';
import { PetitionRecord } from '../petitions/record.tsx';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { FormDialog, useDialog, type Closable } from '../ui/dialog.tsx';
import { Field, Input } from '../ui/fields.tsx';
import { Page, Tabs } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { SoulEditor } from './soul-editor.tsx';
import { Versions } from './versions.tsx';

export default function SoulPage(): ReactNode {
  const { name = '' } = useParams({ strict: false });
  const [project] = useParam('in');
  const [tab] = useChoice('tab', ['versions', 'petitions']);
  const query = useApi('getSoul', { name, project });
  const known = query.data;
  const [dialog, open] = useDialog();
  const place = { to: '/souls/$name', params: { name } } as const;
  return (
    <Page
      title={name}
      parent={{ to: '/souls', label: 'Souls' }}
      badge={known && <Badge>Version {known.version}</Badge>}
      actions={
        useRights().administer &&
        known && (
          <Button
            icon={Copy}
            onClick={() => open((close) => <CloneDialog soul={known} onClose={close} />)}
          >
            Clone
          </Button>
        )
      }
      tabs={
        <Tabs
          tabs={[
            { ...place, label: 'Definition', search: { in: project }, current: !tab },
            {
              ...place,
              label: 'Versions',
              search: { in: project, tab: 'versions' },
              current: tab === 'versions',
            },
            {
              ...place,
              label: 'Petitions',
              search: { in: project, tab: 'petitions' },
              current: tab === 'petitions',
            },
          ]}
        />
      }
    >
      <Loaded query={query}>
        {(soul) =>
          tab === 'petitions' ? (
            <PetitionRecord soul={soul} />
          ) : tab ? (
            <Versions soul={soul} project={project} />
          ) : (
            <SoulEditor key={soul.id} soul={soul} project={soul.project_id ?? undefined} />
          )
        }
      </Loaded>
      {dialog}
    </Page>
  );
}

function CloneDialog({ soul, onClose }: Closable & { soul: Soul }): ReactNode {
  const navigate = useNavigate();
  return (
    <FormDialog
      title={`Clone ${soul.name}`}
      action="Clone"
      done="The soul is cloned."
      onClose={onClose}
      submit={(values, options) =>
        api.cloneSoul(
          { source: soul.name, name: values.text('name'), project: soul.project_id ?? undefined },
          options,
        )
      }
      then={({ name, project_id }) =>
        navigate({ to: '/souls/$name', params: { name }, search: { in: project_id ?? undefined } })
      }
    >
      <Field label="Name of the copy">
        <Input name="name" required maxLength={64} defaultValue={`${soul.name}-copy`} />
      </Field>
    </FormDialog>
  );
}
