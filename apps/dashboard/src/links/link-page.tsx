import type { AgentLink as LinkRecord } from '@rookery/client';
import { useNavigate, useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useAll, usePages } from '../data/queries.ts';
import { TaskList } from '../tasks/task-list.tsx';
import { AgentLink, ProjectName } from '../ui/links.tsx';
import { Facts, Page, Section, WithAside } from '../ui/page.tsx';
import { Listed, Loaded, None, Notice } from '../ui/states.tsx';
import { Time } from '../ui/time.tsx';
import { LinkMenu } from './link-menu.tsx';
import { People } from './people.tsx';
import { routeOf } from './route.ts';

export default function LinkPage(): ReactNode {
  const { id = '' } = useParams({ strict: false });
  const navigate = useNavigate();
  const links = useAll('listLinks', {});
  const link = links.data?.find((one) => one.id === id);
  const filter = { delegated: true, link_id: id };
  const history = usePages('listTasks', filter);
  const archived = usePages('listTasks', { ...filter, archived: true, limit: 10 });
  return (
    <Page
      title={link ? routeOf(link) : 'Link'}
      parent={{ to: '/teams/links', label: 'Links' }}
      actions={link && <LinkMenu link={link} onDeleted={() => navigate({ to: '/teams/links' })} />}
    >
      <Loaded query={links}>
        {() => (
          <WithAside aside={link && <Details link={link} />}>
            {!link && (
              <Notice tone="info">This link is gone, or one of its agents is terminated.</Notice>
            )}
            {link?.warnings.map((warning) => (
              <Notice key={warning} tone="warn">
                {warning}
              </Notice>
            ))}
            <Section title="Delegations">
              <Listed query={history} rows={2} empty={<None>No delegation to show.</None>}>
                {(tasks) => <TaskList label="Delegations" tasks={tasks} />}
              </Listed>
            </Section>
            {Boolean(archived.data?.length) && (
              <Section title="Archived delegations">
                <Listed query={archived} empty={null}>
                  {(tasks) => <TaskList label="Archived delegations" tasks={tasks} />}
                </Listed>
              </Section>
            )}
          </WithAside>
        )}
      </Loaded>
    </Page>
  );
}

function Details({ link }: { link: LinkRecord }): ReactNode {
  const { allow_users, deny_users } = link;
  const each = link.direction === 'bidirectional' ? ' in each direction' : '';
  return (
    <Section title="Details">
      <Facts
        facts={{
          Source: <AgentLink id={link.source_id} />,
          Target: <AgentLink id={link.target_id} />,
          Description: link.description,
          Open: link.open_delegations,
          Limit: `${link.max_concurrent} at once${each}`,
          'Only for': allow_users.length > 0 && <People ids={allow_users} />,
          'Never for': deny_users.length > 0 && <People ids={deny_users} />,
          Project: <ProjectName id={link.project_id} />,
          'Made by': link.created_by,
          Made: <Time at={link.created_at} />,
        }}
      />
    </Section>
  );
}
