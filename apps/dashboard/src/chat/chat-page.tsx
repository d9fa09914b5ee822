import type { Agent } from '@rookery/client';
import { Link, Navigate, useParams } from '@tanstack/react-router';
import { Bot } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useHomeProject, useProjectFilter } from '../data/me.ts';
import { useApi, usePages } from '../data/queries.ts';
import { useSettled } from '../data/search.ts';
import { Status, StatusDot } from '../ui/badge.tsx';
import { SearchBox } from '../ui/fields.tsx';
import { classes } from '../ui/format.ts';
import { ProjectName } from '../ui/links.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Listed, Loaded, None, Skeleton } from '../ui/states.tsx';
import { useWideScreen } from '../ui/wide-screen.ts';
import { ChatActions, Conversation } from './conversation.tsx';

export default function ChatPage(): ReactNode {
  const { id } = useParams({ strict: false });
  const isWide = useWideScreen();
  const query = useApi('getAgent', { id: id ?? '' }, { enabled: id !== undefined });
  const agent = query.data;
  return (
    <Page
      title={agent?.name ?? 'Chat'}
      parent={id && !isWide ? { to: '/chat', label: 'Chat' } : undefined}
      badge={agent && <Status status={agent.status} />}
      actions={agent?.kind === 'hosted' && <ChatActions agent={agent} />}
      width="full"
    >
      <div className="flex min-h-0 flex-1">
        {(isWide || !id) && (
          <AgentList className={isWide ? 'w-64 shrink-0 border-r' : 'min-w-0 flex-1'} />
        )}
        {(isWide || id) && (
          <div className="flex min-w-0 flex-1 flex-col">
            {id ? (
              <Loaded query={query}>
                {(one) =>
                  one.kind === 'hosted' ? (
                    <Conversation agent={one} />
                  ) : (
                    <Navigate to="/agents/$id" params={{ id }} search={{ tab: 'mail' }} replace />
                  )
                }
              </Loaded>
            ) : (
              <ToOrchestrator />
            )}
          </div>
        )}
      </div>
    </Page>
  );
}

/** With no agent named, the chat is with the project's oldest, which at first is the orchestrator. */
function ToOrchestrator(): ReactNode {
  const project = useHomeProject();
  const query = useApi(
    'listAgents',
    { project, kind: 'hosted', live: true, order: 'oldest', limit: 1 },
    { enabled: project !== undefined },
  );
  return (
    <Loaded query={query}>
      {({ items: [first] }) =>
        first ? (
          <>
            <Skeleton />
            <Navigate to="/chat/$id" params={{ id: first.id }} replace />
          </>
        ) : (
          <Empty icon={Bot} title="Choose an agent to talk to" />
        )
      }
    </Loaded>
  );
}

function AgentList({ className }: { className: string }): ReactNode {
  const [typed, setTyped] = useState('');
  const filter = {
    project: useProjectFilter(),
    search: useSettled(typed),
    kind: 'hosted',
    live: true,
    order: 'oldest',
  } as const;
  return (
    <nav aria-label="Agents to chat with" className={classes('flex flex-col', className)}>
      <SearchBox label="Find an agent" className="m-2" value={typed} onChange={setTyped} />
      <div className="min-h-0 flex-1 overflow-y-auto px-2 pb-2">
        <Listed
          query={usePages('listAgents', filter, { steady: true })}
          empty={<None>No agent is here.</None>}
        >
          {(agents) => agents.map((agent) => <Row key={agent.id} agent={agent} />)}
        </Listed>
      </div>
    </nav>
  );
}

function Row({ agent: { id, name, status, project_id } }: { agent: Agent }): ReactNode {
  return (
    <Link
      to="/chat/$id"
      params={{ id }}
      activeOptions={{ includeSearch: false }}
      className="flex items-center gap-2.5 rounded-lg px-2.5 py-1.5 hover:bg-sunken aria-[current=page]:bg-hover"
    >
      <StatusDot status={status} />
      <span className="min-w-0">
        <span className="block truncate font-medium">{name}</span>
        <span className="block truncate text-xs text-muted">
          <ProjectName id={project_id} />
        </span>
      </span>
    </Link>
  );
}
