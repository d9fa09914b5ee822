import { Link } from '@tanstack/react-router';
import { ChevronsUpDown, LogOut, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { auth } from '../data/auth.ts';
import { useMe, useProjects, useRights } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { useParam } from '../data/search.ts';
import { Badge } from '../ui/badge.tsx';
import { Select } from '../ui/fields.tsx';
import { words } from '../ui/format.ts';
import { Menu } from '../ui/menu.tsx';
import logo from './logo.svg';
import { allowed, SIDEBAR, THEMES } from './places.ts';

const ROW =
  'flex h-8 w-full items-center gap-2.5 rounded-md px-2 font-medium text-muted hover:bg-hover hover:text-ink lg:[@media(max-height:840px)]:h-7';
const SHORTCUT = navigator.userAgent.includes('Mac') ? '⌘K' : 'Ctrl K';

export function Brand(): ReactNode {
  const { tenant, first_tenant } = useMe();
  return (
    <div className="flex min-w-0 flex-1 items-center gap-2 text-base font-semibold">
      <img src={logo} alt="" className="size-6" />
      Rookery
      {!first_tenant && <span className="truncate font-normal text-muted">{tenant}</span>}
    </div>
  );
}

export function Sidebar({
  onSearch,
  onNavigate,
}: {
  onSearch: () => void;
  onNavigate?: () => void;
}): ReactNode {
  const [project, setProject] = useParam('project');
  const rights = useRights();
  const projects = useProjects().data ?? [];
  const counts = useApi('countRequests', { project }).data ?? {};
  const waiting = Object.values(counts).reduce((sum, one) => sum + one, 0);
  // A link may name a project that does not exist, and the select must then offer the way out.
  const unknown = project && !projects.some(({ name }) => name === project) ? [project] : [];

  return (
    <div className="flex h-full flex-col gap-3 overflow-y-auto p-3">
      <div className="flex h-7 shrink-0 px-1">
        <Brand />
      </div>
      <Select
        aria-label="Project to show"
        value={project ?? ''}
        onChange={(event) => setProject(event.target.value)}
        options={[
          ['', 'All projects'],
          ...projects.map((one) => [one.name, one.display_name] as const),
          ...unknown,
        ]}
      />
      <nav aria-label="Pages" className="flex-1 space-y-4">
        {SIDEBAR.map((group, index) => (
          <div key={index} className="space-y-px">
            {index === 0 && (
              <button type="button" onClick={onSearch} className={ROW}>
                <Search />
                Search
                <kbd className="ml-auto font-sans text-xs font-normal max-lg:hidden">
                  {SHORTCUT}
                </kbd>
              </button>
            )}
            {allowed(group, rights).map(({ icon: Icon, label, to }) => (
              <Link
                key={label}
                to={to}
                onClick={onNavigate}
                activeOptions={{ includeSearch: false }}
                className={`${ROW} aria-[current=page]:bg-muted/12 aria-[current=page]:text-ink`}
              >
                <Icon />
                <span className="flex-1">{label}</span>
                {to === '/' && waiting > 0 && <Badge tone="accent">{waiting}</Badge>}
              </Link>
            ))}
          </div>
        ))}
      </nav>
      <Account />
    </div>
  );
}

function Account(): ReactNode {
  const { name, role } = useMe();
  const signOut = useAction(() => auth.signOut());
  return (
    <Menu
      label="Account"
      items={[...THEMES, { label: 'Sign out', icon: LogOut, run: () => signOut.mutate() }]}
      trigger={
        <button
          type="button"
          className="flex items-center gap-2.5 rounded-md p-1.5 text-left hover:bg-hover"
        >
          <span
            aria-hidden
            className="grid size-7 shrink-0 place-items-center rounded-full bg-accent/10 font-semibold text-accent uppercase"
          >
            {[...name][0]}
          </span>
          <span className="min-w-0 flex-1 leading-4">
            <span className="sr-only">Account: </span>
            <span className="block truncate font-medium">{name}</span>
            <span className="text-xs text-muted">{words(role)}</span>
          </span>
          <ChevronsUpDown className="text-muted" />
        </button>
      }
    />
  );
}
