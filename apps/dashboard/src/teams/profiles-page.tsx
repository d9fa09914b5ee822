import { Link } from '@tanstack/react-router';
import { IdCard } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjects } from '../data/me.ts';
import { useAll } from '../data/queries.ts';
import { ROW_LINK } from '../ui/links.tsx';
import { Empty, Listed, Loaded } from '../ui/states.tsx';
import { Line, Table } from '../ui/table.tsx';
import { TeamsFrame, useOneProject } from './teams-frame.tsx';

export default function ProfilesPage(): ReactNode {
  const [project, filter] = useOneProject();
  return (
    <TeamsFrame actions={filter}>
      <Loaded query={useProjects()}>{() => <Profiles project={project} />}</Loaded>
    </TeamsFrame>
  );
}

function Profiles({ project }: { project: string | undefined }): ReactNode {
  const agents = useAll('listAgents', { project, kind: 'external', live: true }).data ?? [];
  return (
    <Listed
      query={useAll('listProfiles', { project })}
      empty={
        <Empty icon={IdCard} title="No profiles here">
          A profile is a soul whose tasks outside agents claim. They make one with register_profile,
          or you write a soul with external: true.
        </Empty>
      }
    >
      {(profiles) => (
        <Table
          label="Profiles"
          rows={profiles}
          columns={[
            {
              name: 'Profile',
              width: 13,
              cell: ({ name }) => (
                <Link
                  to="/souls/$name"
                  params={{ name }}
                  search={{ in: project }}
                  className={ROW_LINK}
                >
                  {name}
                </Link>
              ),
            },
            { name: 'Role', cell: ({ intent }) => <Line muted>{intent}</Line> },
            {
              name: 'Agents',
              cell: ({ id }) => (
                <Line>
                  {agents.flatMap(({ name, soul_id }) => (soul_id === id ? name : [])).join(', ') ||
                    'None yet'}
                </Line>
              ),
            },
          ]}
        />
      )}
    </Listed>
  );
}
