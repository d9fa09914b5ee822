import type { Agent, Project, Soul } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { Bot, MessageSquare, Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useProjectFilter, useProjects, useRights } from '../data/me.ts';
import { useAll, useApi, usePages, type Input } from '../data/queries.ts';
import { useChoice, useParam, useSettled } from '../data/search.ts';
import { Badge } from '../ui/badge.tsx';
import { Button, buttonLook } from '../ui/button.tsx';
import { Filter, SearchBox } from '../ui/fields.tsx';
import { words } from '../ui/format.ts';
import { ROW_LINK } from '../ui/links.tsx';
import { Page, Section, Toolbar } from '../ui/page.tsx';
import { Empty, Listed, Loaded, NoMatch } from '../ui/states.tsx';
import { Line, Table } from '../ui/table.tsx';
import { NewAgentDialog } from './new-agent-dialog.tsx';
import { AgentStatus, LastSeen } from './presence.tsx';
import { rhythmOf } from './rhythm.ts';

const STATUSES = ['active', 'idle', 'sleeping', 'paused', 'terminated'] as const;
const PROJECTS_A_PAGE = 8;

export default function AgentsPage(): ReactNode {
  const [typed, setTyped] = useParam('search');
  const [status, setStatus] = useChoice('status', STATUSES);
  const [kind, setKind] = useChoice('kind', ['hosted', 'external']);
  const [adding, setAdding] = useParam('new');
  const [shown, setShown] = useState(PROJECTS_A_PAGE);
  const { operate } = useRights();
  const project = useProjectFilter();
  const search = useSettled(typed);
  const filter = { search, status, kind, live: status === undefined };
  const isNarrowed = Boolean(search || status || kind);
  const any = useApi('listAgents', { ...filter, project, limit: 1 }, { steady: true });
  const projects = useProjects().data?.filter(({ name }) => name === (project ?? name)) ?? [];
  // A search must find an agent in any project, so it is not cut short.
  const limit = isNarrowed ? Infinity : shown;

  return (
    <Page
      title="Agents"
      actions={
        operate && (
          <Button look="primary" icon={Plus} onClick={() => setAdding('agent')}>
            New agent
          </Button>
        )
      }
    >
      <Toolbar>
        <SearchBox label="Search names" value={typed} onChange={setTyped} />
        <Filter
          label="Status"
          value={status}
          onChange={setStatus}
          options={[['', 'All that live'], ...STATUSES.map((one) => [one, words(one)] as const)]}
        />
        <Filter
          label="Kind"
          value={kind}
          onChange={setKind}
          options={[
            ['', 'Hosted and external'],
            ['hosted', 'Hosted'],
            ['external', 'External'],
          ]}
        />
      </Toolbar>
      <Loaded query={any}>
        {({ items }) =>
          items.length > 0 ? (
            <>
              {projects.slice(0, limit).map((one) => (
                <ProjectAgents key={one.id} project={one} filter={filter} />
              ))}
              {projects.length > limit && (
                <Button className="w-full" onClick={() => setShown(shown + PROJECTS_A_PAGE)}>
                  Show more projects
                </Button>
              )}
            </>
          ) : isNarrowed ? (
            <NoMatch />
          ) : (
            <Empty icon={Bot} title="No agents here">
              An agent is made from a soul, and lives until you terminate it.
            </Empty>
          )
        }
      </Loaded>
      {adding && operate && <NewAgentDialog onClose={() => setAdding(undefined)} />}
    </Page>
  );
}

function ProjectAgents({
  project,
  filter,
}: {
  project: Project;
  filter: Input<'listAgents'>;
}): ReactNode {
  const agents = usePages(
    'listAgents',
    { ...filter, project: project.id, order: 'oldest', limit: 20 },
    { steady: true },
  );
  const souls = useAll('listSouls', {}).data;
  const soulOf = (agent: Agent): Soul | undefined => souls?.find(({ id }) => id === agent.soul_id);
  if (agents.data?.length === 0) return null;
  return (
    <Section
      title={
        <>
          {project.display_name}
          {project.paused && <Badge tone="warn">Paused</Badge>}
        </>
      }
    >
      <Listed query={agents} rows={2} empty={null}>
        {(rows) => (
          <Table
            label={`Agents of ${project.display_name}`}
            rows={rows}
            columns={[
              {
                name: 'Agent',
                width: 15,
                cell: ({ id, name, kind }) => (
                  <div className="flex items-center gap-2">
                    <Link to="/agents/$id" params={{ id }} className={ROW_LINK}>
                      {name}
                    </Link>
                    {kind === 'external' && <Badge>External</Badge>}
                  </div>
                ),
              },
              { name: 'Status', width: 8, cell: (agent) => <AgentStatus agent={agent} /> },
              {
                name: 'Intent',
                cell: (agent) => (
                  <Line muted>
                    {(agent.kind === 'external' && agent.role) ||
                      (soulOf(agent)?.intent ?? agent.soul)}
                  </Line>
                ),
              },
              {
                name: rows.some(({ kind }) => kind === 'external')
                  ? 'Heartbeat or last call'
                  : 'Heartbeat',
                width: 14,
                cell: (agent) => (
                  <Line>
                    {agent.kind === 'external' ? (
                      <LastSeen agent={agent} />
                    ) : (
                      rhythmOf(soulOf(agent))
                    )}
                  </Line>
                ),
              },
              {
                ...{ name: 'Chat', width: 4, actions: true },
                cell: ({ id, name, kind }) =>
                  kind === 'hosted' && (
                    <Link
                      to="/chat/$id"
                      params={{ id }}
                      aria-label={`Chat with ${name}`}
                      className={`${buttonLook('quiet')} px-2!`}
                    >
                      <MessageSquare />
                    </Link>
                  ),
              },
            ]}
          />
        )}
      </Listed>
    </Section>
  );
}
