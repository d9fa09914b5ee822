import type { AgentLink } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { Plus, Waypoints } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectFilter, useRights } from '../data/me.ts';
import { usePages } from '../data/queries.ts';
import { TeamsFrame } from '../teams/teams-frame.tsx';
import { Button } from '../ui/button.tsx';
import { ByProject } from '../ui/by-project.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { ROW_LINK } from '../ui/links.tsx';
import { Empty, Listed } from '../ui/states.tsx';
import { Line, Table } from '../ui/table.tsx';
import { LinkDialog } from './link-dialogs.tsx';
import { LinkMenu } from './link-menu.tsx';
import { routeOf } from './route.ts';

export default function LinksPage(): ReactNode {
  const links = usePages('listLinks', { project: useProjectFilter(), order: 'oldest' });
  const [dialog, open] = useDialog();
  return (
    <TeamsFrame
      actions={
        useRights().administer && (
          <Button
            look="primary"
            icon={Plus}
            onClick={() => open((close) => <LinkDialog onClose={close} />)}
          >
            New link
          </Button>
        )
      }
    >
      <Listed
        query={links}
        empty={
          <Empty icon={Waypoints} title="No links yet">
            An agent delegates work, or hands a chat over, only over a link. An admin makes them.
          </Empty>
        }
      >
        {(all) => <ByProject items={all}>{(own) => <Links links={own} />}</ByProject>}
      </Listed>
      {dialog}
    </TeamsFrame>
  );
}

function Links({ links }: { links: AgentLink[] }): ReactNode {
  return (
    <Table
      label="Links"
      rows={links}
      columns={[
        {
          name: 'Link',
          cell: (link) => (
            <div className="py-1">
              <Link to="/teams/links/$id" params={{ id: link.id }} className={ROW_LINK}>
                {routeOf(link)}
              </Link>
              <Line muted>{link.description}</Line>
              {link.warnings.map((warning) => (
                <p key={warning} className="text-xs text-warn">
                  {warning}
                </p>
              ))}
            </div>
          ),
        },
        {
          name: 'For',
          width: 8,
          cell: ({ allow_users, deny_users }) =>
            allow_users.length + deny_users.length > 0 ? 'Some people' : 'Anyone',
        },
        { name: 'Open', width: 5, numeric: true, cell: (link) => link.open_delegations },
        { name: 'Limit', width: 5, numeric: true, cell: (link) => link.max_concurrent },
        { name: 'Actions', width: 3.5, actions: true, cell: (link) => <LinkMenu link={link} /> },
      ]}
    />
  );
}
