import type { Org, Team } from '@rookery/client';
import { Building2, Plus, Trash2, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjectFilter, useRights } from '../data/me.ts';
import { useAll } from '../data/queries.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { ByProject } from '../ui/by-project.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Empty, Loaded, None } from '../ui/states.tsx';
import { TeamCard } from './team-card.tsx';
import { DeleteOrgDialog, NewOrgDialog, TeamDialog } from './team-dialogs.tsx';
import { TeamsFrame } from './teams-frame.tsx';

export default function TeamsPage(): ReactNode {
  const filter = { project: useProjectFilter(), order: 'oldest' } as const;
  const teamsQuery = useAll('listTeams', filter);
  const orgsQuery = useAll('listOrgs', filter);
  const [dialog, open] = useDialog();
  return (
    <TeamsFrame
      actions={
        useRights().operate && (
          <>
            <Button icon={Plus} onClick={() => open((close) => <NewOrgDialog onClose={close} />)}>
              New org
            </Button>
            <Button
              look="primary"
              icon={Plus}
              onClick={() => open((close) => <TeamDialog onClose={close} />)}
            >
              New team
            </Button>
          </>
        )
      }
    >
      <Loaded query={teamsQuery}>
        {(teams) => (
          <Loaded query={orgsQuery}>{(orgs) => <Directory teams={teams} orgs={orgs} />}</Loaded>
        )}
      </Loaded>
      {dialog}
    </TeamsFrame>
  );
}

function Directory({ teams, orgs }: { teams: Team[]; orgs: Org[] }): ReactNode {
  if (teams.length + orgs.length === 0) {
    return (
      <Empty icon={Users} title="No teams yet">
        A team shares an address for mail, and tasks that any of its members may claim.
      </Empty>
    );
  }
  const cards = (wanted: (team: Team) => boolean): ReactNode =>
    teams.some(wanted) && (
      <div className="grid items-start gap-3 md:grid-cols-2 xl:grid-cols-3">
        {teams.filter(wanted).map((team) => (
          <TeamCard
            key={team.id}
            team={team}
            parent={teams.find(({ id }) => id === team.parent_team_id)}
          />
        ))}
      </div>
    );
  return (
    <ByProject items={[...teams, ...orgs]}>
      {(_, project) => (
        <div className="space-y-3">
          {cards(({ org_id, project_id }) => project_id === project && org_id === null)}
          {orgs
            .filter(({ project_id }) => project_id === project)
            .map((org) => (
              <OrgGroup key={org.id} org={org}>
                {cards(({ org_id }) => org_id === org.id) || <None>It has no teams yet.</None>}
              </OrgGroup>
            ))}
        </div>
      )}
    </ByProject>
  );
}

function OrgGroup({ org, children }: { org: Org; children: ReactNode }): ReactNode {
  const [dialog, open] = useDialog();
  return (
    <section aria-label={org.name} className="space-y-2 rounded-xl bg-sunken p-3">
      <div className="flex min-h-8 items-center gap-2">
        <Building2 className="text-muted" />
        <h3 className="truncate font-semibold">{org.name}</h3>
        <span className="min-w-0 flex-1 truncate text-muted">{org.description}</span>
        {useRights().operate && (
          <IconButton
            icon={Trash2}
            label={`Delete ${org.name}`}
            onClick={() => open((close) => <DeleteOrgDialog org={org} onClose={close} />)}
          />
        )}
      </div>
      {children}
      {dialog}
    </section>
  );
}
