import type { Channel } from '@rookery/client';
import { useNavigate } from '@tanstack/react-router';
import { useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useAll, type Item } from '../data/queries.ts';
import { Dialog, FormDialog, type Closable } from '../ui/dialog.tsx';
import { Checkbox, Field, FieldRow, Input, Select } from '../ui/fields.tsx';
import { Form, type Values } from '../ui/form.tsx';
import { Loaded } from '../ui/states.tsx';
import { AgentFields } from './agent-fields.tsx';

type Kind = Item<'listChannelKinds'>;
type Props = Closable & { bot: Channel };

export function NewBotDialog({ onClose }: Closable): ReactNode {
  const [chosen, choose] = useState<string>();
  const navigate = useNavigate();
  return (
    <Dialog
      title="New bot"
      about="Make the bot at the service first. Its secrets are stored encrypted, and never shown again."
      onClose={onClose}
    >
      <Loaded query={useAll('listChannelKinds', {})}>
        {(kinds) => {
          const kind = kinds.find(({ name }) => name === chosen) ?? kinds[0];
          if (!kind) return null;
          return (
            <Form
              action="Connect"
              onCancel={onClose}
              submit={(values, options) =>
                api.createChannel(
                  {
                    kind: kind.name,
                    name: values.optional('name'),
                    secrets: secretsIn(values, kind),
                    project: values.text('project'),
                    agent: values.text('agent'),
                  },
                  options,
                )
              }
              then={({ id }) => navigate({ to: '/settings/channels/$id', params: { id } })}
            >
              <FieldRow>
                <Field label="Service">
                  <Select
                    value={kind.name}
                    onChange={(event) => choose(event.target.value)}
                    options={kinds.map(({ name, label }) => [name, label])}
                  />
                </Field>
                <Field label="Name">
                  <Input name="name" placeholder={kind.name} maxLength={64} />
                </Field>
              </FieldRow>
              <SecretFields key={kind.name} kind={kind} />
              <AgentFields project="default" agent="main-orchestrator" />
            </Form>
          );
        }}
      </Loaded>
    </Dialog>
  );
}

export function SecretsDialog({ bot: { id, name, kind: of }, onClose }: Props): ReactNode {
  return (
    <Dialog
      title={`The secrets of ${name}`}
      about="A field that you leave empty keeps what is stored. The bot then connects anew."
      onClose={onClose}
    >
      <Loaded query={useAll('listChannelKinds', {})} rows={2}>
        {(kinds) => {
          const kind = kinds.find((one) => one.name === of);
          if (!kind) return null;
          return (
            <Form
              action="Save the secrets"
              done="The secrets are stored."
              onCancel={onClose}
              then={onClose}
              submit={(values) => api.updateChannel({ id, secrets: secretsIn(values, kind) })}
            >
              <SecretFields kind={kind} stored />
            </Form>
          );
        }}
      </Loaded>
    </Dialog>
  );
}

function SecretFields({ kind, stored }: { kind: Kind; stored?: boolean }): ReactNode {
  return kind.secrets.map(({ name, label, hint, required }) => (
    <div key={name} className="space-y-1">
      <Field label={label} hint={hint}>
        <Input
          name={name}
          type="password"
          autoComplete="new-password"
          required={required && !stored}
        />
      </Field>
      {stored && !required && (
        <Checkbox name="removed" value={name}>
          Remove the {label.toLowerCase()}
        </Checkbox>
      )}
    </div>
  ));
}

/** The server keeps a secret that is left out, and removes an empty one. */
function secretsIn(values: Values, { secrets }: Kind): Record<string, string> {
  return Object.fromEntries(
    secrets.flatMap(({ name }) => {
      const value = values.list('removed').includes(name) ? '' : values.optional(name);
      return value === undefined ? [] : [[name, value]];
    }),
  );
}

export function EditBotDialog({ bot, onClose }: Props): ReactNode {
  const { id, name, project, agent, from_environment } = bot;
  function submit(values: Values): Promise<Channel> {
    const ids = (field: string): string[] | undefined =>
      values.has(field)
        ? values
            .text(field)
            .split(/[\s,]+/)
            .filter(Boolean)
        : undefined;
    const binding = { project: values.text('project'), agent: values.text('agent') };
    // An agent that is gone would be refused, and must not keep the lists from being changed.
    const isRebound = binding.project !== project || binding.agent !== agent;
    return api.updateChannel({
      id,
      ...(isRebound && binding),
      allowed_users: ids('allowed_users'),
      allowed_chats: ids('allowed_chats'),
    });
  }
  return (
    <FormDialog
      title={`Edit ${name}`}
      about="Its agent answers in each chat that is bound to no other."
      action="Save"
      onClose={onClose}
      submit={submit}
    >
      <AgentFields project={project} agent={agent} />
      {!from_environment && (
        <>
          <Field
            label="Allowed users"
            hint="Ids of accounts, with commas between. They are operators without pairing."
          >
            <Input name="allowed_users" defaultValue={bot.allowed_users.join(', ')} />
          </Field>
          <Field
            label="Allowed chats"
            hint="Ids of the only groups that it listens in. Leave it empty for every group."
          >
            <Input name="allowed_chats" defaultValue={bot.allowed_chats.join(', ')} />
          </Field>
        </>
      )}
    </FormDialog>
  );
}
