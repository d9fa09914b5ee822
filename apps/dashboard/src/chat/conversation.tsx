import type { Agent } from '@rookery/client';
import { Link, Navigate } from '@tanstack/react-router';
import { MessageSquare, SquarePen } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDeltas } from '../data/deltas.ts';
import { useRights } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { useParam } from '../data/search.ts';
import { isOpen } from '../turns/steps.tsx';
import { Transcript } from '../turns/transcript.tsx';
import { buttonLook, IconButton } from '../ui/button.tsx';
import { Filter } from '../ui/fields.tsx';
import { Empty, Notice } from '../ui/states.tsx';
import { useChatTurns } from './chat-turns.ts';
import { Composer } from './composer.tsx';
import { heldElsewhere } from './elsewhere.ts';
import { HandedOver, ToFirstChat, useTaker } from './handoff.tsx';

/** The chat that `rookery chat` opens too. */
const FIRST_CHAT = 'default';

export function ChatActions({ agent: { id } }: { agent: Agent }): ReactNode {
  const [key = FIRST_CHAT, setKey] = useParam('thread');
  const chats = useApi('listThreads', { id, own_chats: true, limit: 50 }).data?.items ?? [];
  const here = chats.filter((chat) => !heldElsewhere(chat) && !chat.handed_from_id);
  const keys = [...new Set([FIRST_CHAT, key, ...here.map((chat) => chat.key)])];
  return (
    <>
      {keys.length > 1 && (
        <Filter
          label="Chat"
          value={key}
          onChange={setKey}
          options={keys.map((one) => [one, one === FIRST_CHAT ? 'First chat' : one])}
        />
      )}
      {useRights().operate && (
        <IconButton
          look="plain"
          icon={SquarePen}
          label="New chat"
          onClick={() => setKey(new Date().toLocaleString('sv'))}
        />
      )}
      <Link to="/agents/$id" params={{ id }} className={buttonLook()}>
        Details
      </Link>
    </>
  );
}

export function Conversation({ agent }: { agent: Agent }): ReactNode {
  const [key = FIRST_CHAT] = useParam('thread');
  const { operate } = useRights();
  const threads = useApi('listThreads', { id: agent.id, kind: 'chat', key });
  const thread = threads.data?.items[0];
  const taker = useTaker(thread);
  const answerer = taker ?? agent;
  useDeltas(answerer.id);
  const pages = useChatTurns(thread);
  // A chat has no thread until its first message.
  const turns = thread
    ? pages
    : { ...pages, error: threads.error, refetch: threads.refetch, data: threads.data && [] };
  const lacksModel = useApi('getDefaultModel', {}).data?.problem && !answerer.model;

  if (thread?.handed_from_id) return <ToFirstChat id={thread.handed_from_id} />;
  if (thread && heldElsewhere(thread)) {
    return <Navigate to="/threads/$id" params={{ id: thread.id }} replace />;
  }
  return (
    <>
      <Transcript
        key={key}
        turns={turns}
        empty={
          <Empty icon={MessageSquare} title={`Talk to ${agent.name}`}>
            Only you can read this chat. Tasks and files that come of it are the project's.
          </Empty>
        }
      />
      <div className="mx-auto w-full max-w-3xl space-y-2 px-4 pb-4 lg:px-6">
        {lacksModel && (
          <Notice tone="warn">
            No model is set up yet.{' '}
            <Link to="/settings" className="underline">
              Connect one
            </Link>
          </Notice>
        )}
        {thread && taker && <HandedOver chat={thread} first={agent} taker={taker} />}
        {answerer.status === 'paused' && (
          <Notice tone="warn">This agent is paused. It answers once it is resumed.</Notice>
        )}
        {agent.status === 'terminated' ? (
          <Notice tone="info">This agent has been terminated.</Notice>
        ) : operate ? (
          <Composer
            key={key}
            agent={agent}
            answerer={answerer.name}
            thread={key}
            threadId={thread?.id}
            open={turns.data?.findLast(isOpen)}
          />
        ) : (
          <Notice tone="info">Your role is viewer. Chatting takes an operator.</Notice>
        )}
      </div>
    </>
  );
}
