import type { Agent } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useApi } from '../data/queries.ts';
import { Priority, Status } from '../ui/badge.tsx';
import { cacheHits, compact, cost, tokens } from '../ui/format.ts';
import { AgentLink, ProjectName, ROW_LINK, SoulLink } from '../ui/links.tsx';
import { Facts, Section, WithAside } from '../ui/page.tsx';
import { Loaded, None } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';
import { Directives } from './directives.tsx';
import { rhythmOf } from './rhythm.ts';
import { Why } from './why.tsx';

export function Overview({ agent }: { agent: Agent }): ReactNode {
  const { id } = agent;
  const isHosted = agent.kind === 'hosted';
  const tasks = useApi('listTasks', { assigned_to: id, open: true, limit: 10 });
  return (
    <WithAside aside={isHosted ? <Details agent={agent} /> : <ExternalDetails agent={agent} />}>
      <Why query={useApi('explainAgent', { id })} external={!isHosted} />
      <Section
        title="Open tasks"
        aside={
          <Link to="/tasks" search={{ agent: id }} className="link">
            All its tasks
          </Link>
        }
      >
        <Loaded query={tasks} rows={1}>
          {({ items }) =>
            items.length === 0 ? (
              <None>It has no open task.</None>
            ) : (
              <ul className="card divide-y">
                {items.map((task) => (
                  <li key={task.id} className="flex items-center gap-2 px-3.5 py-2">
                    <Link to="/tasks/$id" params={{ id: task.id }} className={`${ROW_LINK} flex-1`}>
                      {task.title}
                    </Link>
                    <Priority priority={task.priority} />
                    <Status status={task.status} />
                  </li>
                ))}
              </ul>
            )
          }
        </Loaded>
      </Section>
      {isHosted && <Directives agent={agent} />}
    </WithAside>
  );
}

function standingOf({ role, reports_to, is_executive }: Agent): Record<string, ReactNode> {
  return { Role: role, 'Reports to': reports_to, Executive: is_executive && 'Yes' };
}

function ExternalDetails({ agent }: { agent: Agent }): ReactNode {
  const { project_id, last_seen_at, registered_at, deactivated_at, terminated_at } = agent;
  return (
    <Section title="Details">
      <Facts
        facts={{
          Kind: 'External: it runs elsewhere, on its own model',
          ...standingOf(agent),
          Description: agent.description,
          Profile: <SoulLink name={agent.soul} projectId={project_id} />,
          Project: <ProjectName id={project_id} />,
          'Last seen': last_seen_at ? <Time at={last_seen_at} /> : 'Never',
          Registered: registered_at ? <Time at={registered_at} /> : 'Not yet',
          Deactivated: deactivated_at && <Time at={deactivated_at} />,
          Terminated: terminated_at && <Time at={terminated_at} />,
        }}
      />
    </Section>
  );
}

function Details({ agent }: { agent: Agent }): ReactNode {
  const { id, project_id, parent_id, terminated_at } = agent;
  const soul = useApi('getSoul', { name: agent.soul, project: project_id }).data;
  const fallback = useApi('getDefaultModel', {}).data?.model;
  const beat = useApi('projectHeartbeats', { agent: id }).data?.items[0]?.heartbeat;
  const week = useApi('getUsageSummary', { agent: id, hours: 7 * 24 }).data;
  return (
    <>
      <Section title="Details">
        <Facts
          facts={{
            Intent: soul?.intent,
            ...standingOf(agent),
            Soul: <SoulLink name={agent.soul} projectId={project_id} />,
            Project: <ProjectName id={project_id} />,
            Model: agent.model ?? soul?.default_model ?? fallback,
            Heartbeat: rhythmOf(soul),
            'Next beat': beat && <Time at={beat.next_at} />,
            'Spawned by': parent_id && <AgentLink id={parent_id} />,
            Lifetime: agent.one_shot && 'Until its job is done',
            Created: <Time at={agent.created_at} />,
            Terminated: terminated_at && <Time at={terminated_at} />,
          }}
        />
      </Section>
      {week && (
        <Section
          title="The last seven days"
          aside={
            <Link to="/activity/usage" search={{ agent: id }} className="link">
              Chart
            </Link>
          }
        >
          <Facts
            facts={{
              Cost: cost(week),
              'Model calls': week.model_calls,
              Tokens: compact(tokens(week)),
              'Cache hits': cacheHits(week),
            }}
          />
        </Section>
      )}
    </>
  );
}
