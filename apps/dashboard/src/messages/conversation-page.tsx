import type { Conversation } from '@rookery/client';
import { useParams } from '@tanstack/react-router';
import { Archive, MessagesSquare, SquarePen } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { useRights } from '../data/me.ts';
import { usePages } from '../data/queries.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { FormDialog, useDialog, type Closable } from '../ui/dialog.tsx';
import { Page } from '../ui/page.tsx';
import { Empty } from '../ui/states.tsx';
import { useConversation } from './conversations.ts';
import { MessageList } from './message-list.tsx';
import { WriteDialog } from './write-dialog.tsx';

export default function ConversationPage(): ReactNode {
  const { id = '' } = useParams({ strict: false });
  const known = useConversation(id).data;
  const { operate } = useRights();
  return (
    <Page
      title={known?.title ?? 'Conversation'}
      parent={{ to: '/messages/conversations', label: 'Conversations' }}
      width="text"
      badge={known?.archived_at && <Badge>Archived</Badge>}
      actions={operate && known && !known.archived_at && <Actions conversation={known} />}
    >
      {known && <p className="text-muted">With {known.members.join(', ') || 'no agent'}</p>}
      <MessageList
        messages={usePages('listConversationMessages', { id, limit: 30 })}
        empty={<Empty icon={MessagesSquare} title="Nobody has written here yet" />}
      />
    </Page>
  );
}

function Actions({ conversation }: { conversation: Conversation }): ReactNode {
  const { id, title, project_id } = conversation;
  const address = { to: `conversation:${id}`, label: title, project_id };
  const [dialog, open] = useDialog();
  return (
    <>
      <Button icon={Archive} onClick={() => open((close) => <Closing id={id} onClose={close} />)}>
        Archive
      </Button>
      <Button
        look="primary"
        icon={SquarePen}
        onClick={() => open((close) => <WriteDialog address={address} onClose={close} />)}
      >
        Write
      </Button>
      {dialog}
    </>
  );
}

function Closing({ id, onClose }: Closable & { id: string }): ReactNode {
  return (
    <FormDialog
      title="Archive this conversation?"
      about="Its messages stay, and it takes no more."
      action="Archive the conversation"
      onClose={onClose}
      submit={() => api.archiveConversation({ id })}
    />
  );
}
