import type { Team } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { api } from '../data/api.ts';
import { useRights } from '../data/me.ts';
import { Badge } from '../ui/badge.tsx';
import { IconButton } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Select } from '../ui/fields.tsx';
import { words } from '../ui/format.ts';
import { ROW_LINK } from '../ui/links.tsx';
import { Menu } from '../ui/menu.tsx';
import {
  DeleteTeamDialog,
  NewMemberDialog,
  ROLES,
  TeamDialog,
  type TeamRole,
} from './team-dialogs.tsx';

export function TeamCard({ team, parent }: { team: Team; parent: Team | undefined }): ReactNode {
  const { name, slug, type, description, members } = team;
  const [dialog, open] = useDialog();
  const show = (Dialog: typeof NewMemberDialog) => () =>
    open((close) => <Dialog team={team} onClose={close} />);
  return (
    <article aria-label={name} className="card min-w-0">
      <div className="flex items-start gap-2 border-b py-2.5 pr-2 pl-3.5">
        <div className="min-w-0 flex-1 space-y-0.5">
          <h3 className="flex items-center gap-2 text-base font-semibold">
            <span className="truncate">{name}</span>
            {type !== 'regular' && (
              <Badge tone={type === 'admin' ? 'accent' : 'plain'}>{words(type)} team</Badge>
            )}
          </h3>
          <p className="text-xs text-muted">
            <Link to="/messages" search={{ to: `team:${slug}` }} className="link">
              team:{slug}
            </Link>
            {parent && ` · under ${parent.name}`}
          </p>
          {description && <p className="line-clamp-3 pt-1 text-muted">{description}</p>}
        </div>
        {useRights().operate && (
          <Menu
            label={`Actions for ${name}`}
            items={[
              { label: 'Add a member', run: show(NewMemberDialog) },
              { label: 'Edit', run: show(TeamDialog) },
              { label: 'Delete', danger: true, run: show(DeleteTeamDialog) },
            ]}
          />
        )}
      </div>
      {members.length === 0 ? (
        <p className="px-3.5 py-2.5 text-muted">It has no members yet.</p>
      ) : (
        <ul className="max-h-80 overflow-y-auto py-1">
          {members.map((member) => (
            <Member key={member.agent_id} team={team} member={member} />
          ))}
        </ul>
      )}
      {dialog}
    </article>
  );
}

function Member({ team, member }: { team: Team; member: Team['members'][number] }): ReactNode {
  const { agent_id: agent, agent_name: name, role } = member;
  const change = useAction((to: TeamRole) => api.setTeamMember({ id: team.id, agent, role: to }));
  const remove = useAction(() => api.removeTeamMember({ id: team.id, agent }), {
    done: `${name} has left ${team.name}.`,
  });
  return (
    <li className="flex min-h-9 items-center gap-1 py-0.5 pr-2 pl-3.5">
      <Link to="/agents/$id" params={{ id: agent }} className={`${ROW_LINK} flex-1`}>
        {name}
      </Link>
      {useRights().operate ? (
        <>
          <Select
            aria-label={`Role of ${name}`}
            className="w-auto"
            options={ROLES}
            value={change.isPending ? change.variables : role}
            onChange={(event) => change.mutate(event.target.value as TeamRole)}
          />
          <IconButton icon={X} label={`Remove ${name}`} onClick={() => remove.mutate()} />
        </>
      ) : (
        <span className="pr-1.5 text-muted">{words(role)}</span>
      )}
    </li>
  );
}
