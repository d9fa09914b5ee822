import type { Agent, Thread } from '@rookery/client';
import { Navigate } from '@tanstack/react-router';
import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { useRights } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { Button } from '../ui/button.tsx';
import { AgentLink } from '../ui/links.tsx';
import { Loaded } from '../ui/states.tsx';

/** The agent that a chat is handed to. One that is terminated has given it back. */
export function useTaker(chat: Thread | undefined): Agent | undefined {
  const id = chat?.handed_to_id ?? '';
  const agentId = useApi('getThread', { id }, { enabled: id !== '' }).data?.agent_id ?? '';
  const taker = useApi('getAgent', { id: agentId }, { enabled: agentId !== '' }).data;
  return taker?.status === 'terminated' ? undefined : taker;
}

interface Props {
  chat: Thread;
  first: Agent;
  taker: Agent;
}

export function HandedOver({ chat, first, taker }: Props): ReactNode {
  const back = useAction(() => api.endHandoff({ id: chat.id }), {
    done: `${first.name} answers again.`,
  });
  return (
    <div
      role="status"
      className="flex flex-wrap items-center justify-between gap-2 rounded-lg bg-accent/10 py-1.5 pr-1.5 pl-3"
    >
      <p className="min-w-0">
        This chat was handed over. <AgentLink id={taker.id} /> answers now.
      </p>
      {useRights().operate && first.status !== 'terminated' && (
        <Button
          icon={Undo2}
          className="max-w-full"
          busy={back.isPending}
          onClick={() => back.mutate()}
        >
          <span className="truncate">Go back to {first.name}</span>
        </Button>
      )}
    </div>
  );
}

/** A taker's thread is a part of the chat that it began as, and is read there. */
export function ToFirstChat({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useApi('getThread', { id })}>
      {({ agent_id, key }) => (
        <Navigate to="/chat/$id" params={{ id: agent_id }} search={{ thread: key }} replace />
      )}
    </Loaded>
  );
}
