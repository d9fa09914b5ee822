import { Link, useNavigate } from '@tanstack/react-router';
import { MessagesSquare, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useProjectFilter, useRights } from '../data/me.ts';
import { usePages } from '../data/queries.ts';
import { useChoice } from '../data/search.ts';
import { MESSAGES } from '../shell/places.ts';
import { Button } from '../ui/button.tsx';
import { FormDialog, useDialog, type Closable } from '../ui/dialog.tsx';
import { Field, Filter, Input } from '../ui/fields.tsx';
import { ROW_LINK } from '../ui/links.tsx';
import { Page, Tabs } from '../ui/page.tsx';
import { useProjectField } from '../ui/project-field.tsx';
import { Empty, Listed } from '../ui/states.tsx';
import { Line, Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';

export default function ConversationsPage(): ReactNode {
  const [show, setShow] = useChoice('show', ['archived']);
  const filter = { project: useProjectFilter(), archived: show === 'archived' };
  const [dialog, open] = useDialog();
  return (
    <Page
      title="Messages"
      width="text"
      tabs={<Tabs tabs={MESSAGES} />}
      actions={
        <>
          <Filter
            label="Show"
            value={show}
            onChange={setShow}
            options={[
              ['', 'Open'],
              ['archived', 'Archived'],
            ]}
          />
          {useRights().operate && (
            <Button
              look="primary"
              icon={Plus}
              onClick={() => open((close) => <NewConversation onClose={close} />)}
            >
              New conversation
            </Button>
          )}
        </>
      }
    >
      <Listed
        query={usePages('listConversations', filter)}
        empty={
          <Empty icon={MessagesSquare} title="No conversations here">
            In a conversation, each message goes to all of its agents.
          </Empty>
        }
      >
        {(rows) => (
          <Table
            label="Conversations"
            rows={rows}
            columns={[
              {
                name: 'Conversation',
                cell: ({ id, title }) => (
                  <Link to="/messages/conversations/$id" params={{ id }} className={ROW_LINK}>
                    {title}
                  </Link>
                ),
              },
              { name: 'Members', cell: ({ members }) => <Line muted>{members.join(', ')}</Line> },
              { name: 'Started', width: 7, cell: ({ created_at }) => <Time at={created_at} /> },
            ]}
          />
        )}
      </Listed>
      {dialog}
    </Page>
  );
}

function NewConversation({ onClose }: Closable): ReactNode {
  const [project, projectField] = useProjectField();
  const navigate = useNavigate();
  return (
    <FormDialog
      title="New conversation"
      action="Start the conversation"
      onClose={onClose}
      submit={(values, options) =>
        api.createConversation(
          { title: values.text('title'), members: values.separated('members'), project },
          options,
        )
      }
      then={({ id }) => navigate({ to: '/messages/conversations/$id', params: { id } })}
    >
      <Field label="Title">
        <Input name="title" required maxLength={200} />
      </Field>
      <Field label="Members" hint="Names of agents, separated by commas.">
        <Input name="members" required />
      </Field>
      {projectField}
    </FormDialog>
  );
}
