import type { Message } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { ArrowRight, Reply } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectFilter, useProjects, useRights } from '../data/me.ts';
import type { Pages } from '../data/queries.ts';
import { Badge, Priority } from '../ui/badge.tsx';
import { Button, buttonLook } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { words } from '../ui/format.ts';
import { ProjectName, TaskLink } from '../ui/links.tsx';
import { Markdown } from '../ui/markdown.tsx';
import { Listed } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';
import { useConversation } from './conversations.ts';
import { Deliveries } from './deliveries.tsx';
import { WriteDialog, type Address } from './write-dialog.tsx';

interface Props {
  messages: Pages<Message>;
  empty: ReactNode;
  /** They are one chain of replies, so none needs a link to it. */
  inThread?: boolean;
}

export function MessageList({ messages, empty, inThread = false }: Props): ReactNode {
  // The dialog is the list's, since newer mail may push its message off the page.
  const [dialog, open] = useDialog();
  const reply = (answered: Message, address: Address): void =>
    open((close) => <WriteDialog {...{ answered, address }} onClose={close} />);
  return (
    <>
      <Listed query={messages} empty={empty}>
        {(items) => (
          <div className="space-y-2">
            {items.map((message) => (
              <Card key={message.id} message={message} inThread={inThread} onReply={reply} />
            ))}
          </div>
        )}
      </Listed>
      {dialog}
    </>
  );
}

const SPOKEN = new Map([
  ['*', 'All agents'],
  ['user', 'People'],
]);

/** A reply goes to the conversation or the sender, and one to a person's mail follows that mail. */
function replyAddress(message: Message): Address | undefined {
  const { from, from_agent_id, to, conversation_id, project_id } = message;
  if (conversation_id)
    return { to: `conversation:${conversation_id}`, label: 'the conversation', project_id };
  if (from === 'user') return { to, label: to === '*' ? 'all agents' : to, project_id };
  return from_agent_id ? { to: from_agent_id, label: from, project_id } : undefined;
}

interface CardProps {
  message: Message;
  inThread: boolean;
  onReply: (message: Message, address: Address) => void;
}

function Card({ message, inThread, onReply }: CardProps): ReactNode {
  const { id, subject, content, task_id, conversation_id, project_id } = message;
  const conversation = useConversation(conversation_id, project_id).data;
  const address = useRights().operate && !conversation?.archived_at && replyAddress(message);
  return (
    <article className="card space-y-2 px-4 pt-3 pb-2">
      <Envelope message={message} conversation={conversation?.title} />
      {subject && <h2 className="text-base font-semibold">{subject}</h2>}
      <Markdown>{content}</Markdown>
      {task_id && (
        <p className="text-xs text-muted">
          About <TaskLink id={task_id} />
        </p>
      )}
      <div className="flex min-h-8 flex-wrap items-center justify-end gap-x-2">
        <div className="min-w-0 flex-1 basis-48">
          <Deliveries deliveries={message.deliveries} />
        </div>
        <div className="-mr-2 flex">
          {!inThread && (
            <Link to="/messages" search={{ thread: id }} className={buttonLook('quiet')}>
              Thread
            </Link>
          )}
          {address && (
            <Button look="quiet" icon={Reply} onClick={() => onReply(message, address)}>
              Reply
            </Button>
          )}
        </div>
      </div>
    </article>
  );
}

function Envelope(props: { message: Message; conversation: string | undefined }): ReactNode {
  const { from, from_agent_id, to, type, priority, conversation_id, project_id, created_at } =
    props.message;
  const isOneProject = [useProjectFilter(), useProjects().data?.length === 1].some(Boolean);
  return (
    <p className="flex flex-wrap items-center gap-x-2 gap-y-1">
      {from_agent_id ? (
        <Link to="/agents/$id" params={{ id: from_agent_id }} className="link font-medium">
          {from}
        </Link>
      ) : (
        <span className="font-medium">{from === 'user' ? 'A person' : words(from)}</span>
      )}
      <ArrowRight role="img" aria-hidden={false} aria-label="to" className="text-muted" />
      {conversation_id ? (
        <Link
          to="/messages/conversations/$id"
          params={{ id: conversation_id }}
          className="link min-w-0 font-medium"
        >
          {props.conversation ?? 'A conversation'}
        </Link>
      ) : (
        <span className="min-w-0 font-medium">{SPOKEN.get(to) ?? to}</span>
      )}
      {type !== 'notification' && (
        <Badge tone={type.endsWith('question') ? 'warn' : 'plain'}>{words(type)}</Badge>
      )}
      {priority !== 'P2' && <Priority priority={priority} />}
      <span className="ml-auto text-xs text-muted">
        {!isOneProject && (
          <>
            <ProjectName id={project_id} /> ·{' '}
          </>
        )}
        <Time at={created_at} />
      </span>
    </p>
  );
}
