import type { Message } from '@rookery/client';
import { useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useDraft } from '../data/drafts.ts';
import { useAll } from '../data/queries.ts';
import { PRIORITIES } from '../tasks/task-fields.tsx';
import { FormDialog, type Closable } from '../ui/dialog.tsx';
import { Field, FieldRow, Input, Select, Textarea } from '../ui/fields.tsx';
import { AgentInput, LateSelect } from '../ui/pickers.tsx';
import { useProjectField } from '../ui/project-field.tsx';

export interface Address {
  /** As `postMessage` takes it. */
  to: string;
  label: string;
  project_id: string;
}

interface Props extends Closable {
  /** Without one, the person chooses. */
  address?: Address;
  answered?: Message;
}

export function WriteDialog({ address, answered, onClose }: Props): ReactNode {
  const [project, projectField] = useProjectField(address?.project_id);
  const [text = '', setText] = useDraft(`mail:${answered?.id ?? address?.to ?? ''}`);
  return (
    <FormDialog
      title={address ? `${answered ? 'Reply' : 'Write'} to ${address.label}` : 'New message'}
      about="It wakes a hosted agent, and waits in an external agent's inbox."
      action="Send"
      done="Sent."
      onClose={onClose}
      submit={(values, options) =>
        api.postMessage(
          {
            to: address?.to ?? values.text('to').trim(),
            content: text,
            subject: values.optional('subject'),
            priority: values.optional('priority') as Message['priority'] | undefined,
            reply_to: answered?.id,
            project,
          },
          options,
        )
      }
      then={() => setText(undefined)}
    >
      {projectField}
      {!address && <Recipient key={project} project={project} />}
      {!answered && (
        <FieldRow>
          <Field label="Subject, if you like">
            <Input name="subject" maxLength={200} />
          </Field>
          <Field label="Priority">
            <Select name="priority" options={PRIORITIES} defaultValue="P2" />
          </Field>
        </FieldRow>
      )}
      <Field label="Message" hint={!answered && 'Everyone in the project can read it.'}>
        <Textarea
          required
          rows={5}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </Field>
    </FormDialog>
  );
}

function Recipient({ project }: { project: string | undefined }): ReactNode {
  const [kind, setKind] = useState('agent');
  const teams = useAll('listTeams', { project, order: 'oldest' }).data;
  const conversations = useAll('listConversations', { project }).data;
  return (
    <FieldRow>
      <Field label="Send to">
        <Select
          value={kind}
          onChange={(event) => setKind(event.target.value)}
          options={[
            ['agent', 'An agent'],
            ['team', 'A team'],
            ['conversation', 'A conversation'],
            ['all', 'All agents'],
          ]}
        />
      </Field>
      {kind === 'agent' && (
        <Field label="Agent">
          <AgentInput name="to" required project={project} />
        </Field>
      )}
      {kind === 'team' && (
        <Field label="Team">
          <LateSelect
            name="to"
            required
            none="Choose one"
            options={teams?.map(({ slug, name }) => [`team:${slug}`, name])}
          />
        </Field>
      )}
      {kind === 'conversation' && (
        <Field label="Conversation">
          <LateSelect
            name="to"
            required
            none="Choose one"
            options={conversations?.map(({ id, title }) => [`conversation:${id}`, title])}
          />
        </Field>
      )}
      {kind === 'all' && <input type="hidden" name="to" value="*" />}
    </FieldRow>
  );
}
