import {
  Activity,
  BookOpen,
  Bot,
  CalendarClock,
  FolderOpen,
  Inbox,
  Layers,
  Mail,
  Megaphone,
  MessageSquare,
  Monitor,
  Moon,
  Orbit,
  Puzzle,
  ScrollText,
  Settings,
  SquareKanban,
  Sun,
  Target,
  Trash2,
  Users,
  Wrench,
  type LucideIcon,
} from 'lucide-react';
import type { Rights } from '../data/me.ts';
import type { MenuItem } from '../ui/menu.tsx';
import type { Place } from '../ui/page.tsx';
import { chooseTheme } from './theme.ts';

type Guarded = Place & { needs?: keyof Rights };

/** The sidebar, in groups. */
export const SIDEBAR: (Guarded & { icon: LucideIcon })[][] = [
  [
    { to: '/', label: 'Inbox', icon: Inbox },
    { to: '/chat', label: 'Chat', icon: MessageSquare },
    { to: '/messages', label: 'Messages', icon: Mail },
    { to: '/map', label: 'Map', icon: Orbit },
  ],
  [
    { to: '/agents', label: 'Agents', icon: Bot },
    { to: '/teams', label: 'Teams', icon: Users },
    { to: '/goals', label: 'Goals', icon: Target },
    { to: '/tasks', label: 'Tasks', icon: SquareKanban },
    { to: '/epics', label: 'Epics', icon: Layers },
    { to: '/files', label: 'Files', icon: FolderOpen },
    { to: '/knowledge', label: 'Knowledge', icon: BookOpen },
    { to: '/bulletin', label: 'Bulletin', icon: Megaphone },
    { to: '/activity', label: 'Activity', icon: Activity },
  ],
  [
    { to: '/souls', label: 'Souls', icon: ScrollText },
    { to: '/tools', label: 'Tools', icon: Wrench },
    { to: '/plugins', label: 'Plugins', icon: Puzzle, needs: 'seePlugins' },
    { to: '/schedules', label: 'Schedules', icon: CalendarClock },
    { to: '/trash', label: 'Trash', icon: Trash2 },
    { to: '/settings', label: 'Settings', icon: Settings },
  ],
];

export const ACTIVITY: Guarded[] = [
  { to: '/activity', label: 'Schedule' },
  { to: '/activity/heartbeats', label: 'Heartbeats' },
  { to: '/activity/usage', label: 'Usage' },
  { to: '/activity/budgets', label: 'Budgets', needs: 'seeTenant' },
];

export const KNOWLEDGE: Place[] = [
  { to: '/knowledge', label: 'Memories' },
  { to: '/knowledge/graph', label: 'Graph' },
  { to: '/knowledge/vault', label: 'Vault' },
  { to: '/knowledge/skills', label: 'Skills' },
];

export const MESSAGES: Place[] = [
  { to: '/messages', label: 'All mail' },
  { to: '/messages/conversations', label: 'Conversations' },
];

export const TEAMS: Place[] = [
  { to: '/teams', label: 'Members' },
  { to: '/teams/reporting', label: 'Reporting lines' },
  { to: '/teams/links', label: 'Links' },
  { to: '/teams/profiles', label: 'Profiles' },
];

export const TOOLS: Guarded[] = [
  { to: '/tools', label: 'Built-in' },
  { to: '/tools/custom', label: 'Custom tools', needs: 'administerTenant' },
  { to: '/tools/mcp', label: 'MCP servers', needs: 'administerTenant' },
  { to: '/tools/grants', label: 'Grants', needs: 'administerTenant' },
];

export const SETTINGS: Guarded[] = [
  { to: '/settings', label: 'Providers' },
  { to: '/settings/projects', label: 'Projects' },
  { to: '/settings/channels', label: 'Channels', needs: 'administerTenant' },
  { to: '/settings/members', label: 'Members', needs: 'administerTenant' },
  { to: '/settings/logins', label: 'Logins' },
  { to: '/settings/tokens', label: 'Tokens', needs: 'administer' },
  { to: '/settings/audit', label: 'Audit log', needs: 'administerTenant' },
];

export function allowed<One extends Guarded>(places: One[], rights: Rights): Omit<One, 'needs'>[] {
  return places.flatMap(({ needs, ...place }) => (!needs || rights[needs] ? [place] : []));
}

export const THEMES: MenuItem[] = [
  { label: 'Light theme', icon: Sun, run: () => chooseTheme('light') },
  { label: 'Dark theme', icon: Moon, run: () => chooseTheme('dark') },
  { label: "The system's theme", icon: Monitor, run: () => chooseTheme('system') },
];
