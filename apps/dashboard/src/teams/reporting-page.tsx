import { Link } from '@tanstack/react-router';
import { Bot, CornerDownRight, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { StandingDialog } from '../agents/standing-dialog.tsx';
import { useProjects, useRights } from '../data/me.ts';
import { usePages } from '../data/queries.ts';
import { Badge } from '../ui/badge.tsx';
import { IconButton } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { ROW_LINK } from '../ui/links.tsx';
import { Empty, Listed, Loaded } from '../ui/states.tsx';
import { Line, Table } from '../ui/table.tsx';
import { inTreeOrder } from '../ui/tree.ts';
import { TeamsFrame, useOneProject } from './teams-frame.tsx';

const MAX_INDENT = 5;

export default function ReportingPage(): ReactNode {
  const [project, filter] = useOneProject();
  return (
    <TeamsFrame actions={filter}>
      <Loaded query={useProjects()}>{() => <Lines project={project} />}</Loaded>
    </TeamsFrame>
  );
}

function Lines({ project }: { project: string | undefined }): ReactNode {
  const agents = usePages('listAgents', { project, live: true, order: 'oldest', limit: 100 });
  const { operate } = useRights();
  const [dialog, open] = useDialog();
  return (
    <>
      <Listed query={agents} empty={<Empty icon={Bot} title="No agents here" />}>
        {(all) => (
          <Table
            label="Reporting lines"
            rows={inTreeOrder(all, ({ name, reports_to }) => [name, reports_to])}
            columns={[
              {
                name: 'Agent',
                cell: ({ id, name, kind, depth, is_executive }) => (
                  <div
                    className="flex items-center gap-2"
                    style={{
                      paddingLeft: `${Math.min(Math.max(0, depth - 1), MAX_INDENT) * 1.5}rem`,
                    }}
                  >
                    {depth > 0 && <CornerDownRight className="text-muted" />}
                    <Link to="/agents/$id" params={{ id }} className={ROW_LINK}>
                      {name}
                    </Link>
                    {is_executive && <Badge tone="accent">Executive</Badge>}
                    {kind === 'external' && <Badge>External</Badge>}
                  </div>
                ),
              },
              { name: 'Role', cell: ({ role }) => <Line muted>{role}</Line> },
              { name: 'Reports to', width: 11, cell: (agent) => <Line>{agent.reports_to}</Line> },
              {
                ...{ name: 'Delegations at once', width: 9.5, numeric: true },
                cell: (agent) => agent.max_delegation_load,
              },
              operate && {
                ...{ name: 'Edit', width: 3.5, actions: true },
                cell: (agent) => (
                  <IconButton
                    icon={Pencil}
                    label={`Edit ${agent.name}`}
                    onClick={() =>
                      open((close) => <StandingDialog agent={agent} onClose={close} />)
                    }
                  />
                ),
              },
            ]}
          />
        )}
      </Listed>
      {dialog}
    </>
  );
}
