import type { Plugin } from '@rookery/client';
import { useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { changedFrom } from '../data/changed-from.ts';
import { SecretFields, secretsIn } from '../tools/secret-fields.tsx';
import { Field, Input } from '../ui/fields.tsx';
import { Choice } from './choice.tsx';
import { OwnersForm } from './owners-form.tsx';

type Props = { plugin: Plugin };

export function GrantsForm({ plugin: { id, hooks, all_tenants } }: Props): ReactNode {
  return (
    <OwnersForm
      action="Save the grants"
      look="plain"
      done="The grants are saved."
      submit={(values) =>
        api.configurePlugin({
          id,
          ...changedFrom({ all_tenants }, { all_tenants: values.has('all_tenants') }),
          hooks: changedFrom(hooks, {
            allow_conversation_access: values.has('conversations'),
            timeout_ms: values.number('timeout_ms'),
          }),
        })
      }
    >
      <div key={JSON.stringify([hooks, all_tenants])} className="space-y-4">
        <Choice
          name="conversations"
          label="Access to conversations"
          checked={hooks.allow_conversation_access}
        >
          Its hooks may read what people and models write.
        </Choice>
        <Choice name="all_tenants" label="Serve all tenants" checked={all_tenants}>
          Not only the first. Its memory and files are then shared by all.
        </Choice>
        <Field label="Hook time-out" hint="In milliseconds. Empty, each hook has its own.">
          <Input
            name="timeout_ms"
            type="number"
            min={10}
            max={600_000}
            defaultValue={hooks.timeout_ms ?? ''}
          />
        </Field>
      </div>
    </OwnersForm>
  );
}

export function VariablesForm({ plugin: { id, env_names } }: Props): ReactNode {
  // Saving empties the fields, also where only a value has changed.
  const [saves, setSaves] = useState(0);
  return (
    <OwnersForm
      action="Save the variables"
      look="plain"
      done="The variables are saved."
      submit={(values) => api.configurePlugin({ id, env: secretsIn(values) })}
      then={() => setSaves(saves + 1)}
    >
      <SecretFields
        key={[saves, ...env_names].join()}
        noun="variable"
        stored={env_names}
        hint="Its process has none of the server's keys."
      />
    </OwnersForm>
  );
}
