import type { Agent, Memory } from '@rookery/client';
import { useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useHomeProject, useRights } from '../data/me.ts';
import type { Input as InputOf } from '../data/queries.ts';
import { FormDialog, type Closable } from '../ui/dialog.tsx';
import { Checkbox, Field, FieldRow, Input, Select } from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { AgentInput, ProjectSelect } from '../ui/pickers.tsx';
import { nameOf } from './parts.tsx';
import { ValueFields, valueIn } from './value-fields.tsx';

type Place = Omit<InputOf<'saveMemory'>, 'value'>;

function placeOf({ key, namespace, scope, project_id, agent_id, owner_id }: Memory): Place {
  const holders = { project: project_id ?? undefined, agent: agent_id ?? undefined };
  return { key, namespace, scope, ...holders, private: owner_id !== null };
}

function placeIn(values: Values, agent: Agent | undefined): Place {
  return {
    key: values.text('key'),
    namespace: values.optional('namespace'),
    scope: agent ? 'agent' : (values.text('scope') as Memory['scope']),
    project: values.optional('project'),
    agent: agent?.id ?? values.optional('agent'),
    private: values.has('private'),
  };
}

/** Gives a memory a new value, or makes one, which with `agent` is that agent's own. */
export function MemoryDialog({
  memory,
  agent,
  onClose,
}: Closable & { memory?: Memory; agent?: Agent }): ReactNode {
  return (
    <FormDialog
      title={memory ? `${memory.archived_at ? 'Restore' : 'Edit'} ${nameOf(memory)}` : 'New memory'}
      about="Your value replaces any that this key has. Earlier ones stay in its history."
      action="Save"
      done="The memory is saved."
      onClose={onClose}
      submit={(values, options) =>
        api.saveMemory(
          {
            ...(memory ? placeOf(memory) : placeIn(values, agent)),
            value: valueIn(values),
            tags: values.separated('tags'),
            layer: values.text('layer') as Memory['layer'],
            confidence: 'stated',
          },
          options,
        )
      }
    >
      {!memory && (
        <FieldRow>
          <Field label="Key">
            <Input name="key" required maxLength={500} />
          </Field>
          <Field label="Namespace">
            <Input name="namespace" maxLength={100} placeholder="default" />
          </Field>
        </FieldRow>
      )}
      <ValueFields memory={memory} />
      {!memory && !agent && <ScopeFields />}
      <FieldRow>
        <Field label="Tags" hint="Separated by commas.">
          <Input name="tags" defaultValue={memory?.tags.join(', ')} />
        </Field>
        <Field label="Layer">
          <Select
            name="layer"
            defaultValue={memory?.layer ?? 'behavior'}
            options={[
              ['constraints', 'Constraints'],
              ['behavior', 'Behavior'],
              ['context', 'Context'],
            ]}
          />
        </Field>
      </FieldRow>
      {!memory && <Checkbox name="private">Recall it only in my own chats</Checkbox>}
    </FormDialog>
  );
}

function ScopeFields(): ReactNode {
  const home = useHomeProject();
  const [scope, setScope] = useState('project');
  const [project, setProject] = useState<string>();
  const global = useRights().seeTenant ? [['global', 'Every project'] as const] : [];
  return (
    <FieldRow>
      <Field label="For">
        <Select
          name="scope"
          value={scope}
          onChange={({ target }) => setScope(target.value)}
          options={[['agent', 'One agent'], ['project', 'A project'], ...global]}
        />
      </Field>
      {scope !== 'global' && (
        <Field label="Project">
          <ProjectSelect
            name="project"
            defaultValue={project ?? home}
            onChange={({ target }) => setProject(target.value)}
          />
        </Field>
      )}
      {scope === 'agent' && (
        <Field label="Agent">
          <AgentInput name="agent" required project={project ?? home} />
        </Field>
      )}
    </FieldRow>
  );
}
