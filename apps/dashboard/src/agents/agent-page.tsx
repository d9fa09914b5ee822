import type { Agent } from '@rookery/client';
import { useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { CodingRuns } from '../coding/runs.tsx';
import { useApi } from '../data/queries.ts';
import { useChoice } from '../data/search.ts';
import { AgentMemory } from '../memory/agent-memory.tsx';
import { Badge } from '../ui/badge.tsx';
import { words } from '../ui/format.ts';
import { Page, Tabs } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { AgentActions } from './agent-actions.tsx';
import { AgentMail } from './agent-mail.tsx';
import { Goals, Heartbeats, Threads, Turns } from './agent-tabs.tsx';
import { AgentTools } from './agent-tools.tsx';
import { Overview } from './overview.tsx';
import { AgentStatus } from './presence.tsx';

const TABS = {
  overview: Overview,
  turns: Turns,
  threads: Threads,
  mail: AgentMail,
  heartbeats: Heartbeats,
  goals: Goals,
  memory: AgentMemory,
  tools: AgentTools,
  'claude-code': CodingRuns,
} satisfies Record<string, (props: { agent: Agent }) => ReactNode>;
const NAMES = Object.keys(TABS) as (keyof typeof TABS)[];
/** Rookery runs no turn for an external agent, and gives it no tool. */
const OF_EXTERNAL: typeof NAMES = ['overview', 'mail', 'memory', 'claude-code'];

export default function AgentPage(): ReactNode {
  const { id = '' } = useParams({ strict: false });
  const query = useApi('getAgent', { id });
  const known = query.data;
  const names = known?.kind === 'external' ? OF_EXTERNAL : NAMES;
  const [tab = 'overview'] = useChoice('tab', names);
  const Tab = TABS[tab];
  return (
    <Page
      title={known?.name ?? 'Agent'}
      parent={{ to: '/agents', label: 'Agents' }}
      badge={
        known && (
          <>
            <AgentStatus agent={known} />
            {known.kind === 'external' && <Badge>External</Badge>}
          </>
        )
      }
      actions={known && <AgentActions agent={known} />}
      tabs={
        <Tabs
          tabs={names.map((name) => ({
            label: name === 'claude-code' ? 'Claude Code' : words(name),
            to: '/agents/$id',
            params: { id },
            search: { tab: name === 'overview' ? undefined : name },
            current: name === tab,
          }))}
        />
      }
    >
      <Loaded query={query}>{(agent) => <Tab agent={agent} />}</Loaded>
    </Page>
  );
}
