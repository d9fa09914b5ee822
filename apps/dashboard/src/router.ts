import {
  createRootRoute,
  createRoute,
  createRouter,
  lazyRouteComponent,
  retainSearchParams,
} from '@tanstack/react-router';
import type { FunctionComponent } from 'react';
import type { Search } from './data/search.ts';
import { LoginPage } from './login/login-page.tsx';
import { Crashed, NotFound } from './shell/dead-ends.tsx';
import { Shell } from './shell/shell.tsx';

const root = createRootRoute({ validateSearch: (search: Search): Search => search });
const login = createRoute({ getParentRoute: () => root, path: '/login', component: LoginPage });

const shell = createRoute({
  getParentRoute: () => root,
  id: 'shell',
  component: Shell,
  search: { middlewares: [retainSearchParams<Search>(['project'])] },
});

/** A page is the default export of its file, and its code loads when it is first wanted. */
function page<const Path extends string>(
  path: Path,
  load: () => Promise<{ default: FunctionComponent }>,
) {
  return createRoute({ getParentRoute: () => shell, path, component: lazyRouteComponent(load) });
}

const pages = [
  page('/', () => import('./inbox/inbox-page.tsx')),
  page('/chat', () => import('./chat/chat-page.tsx')),
  page('/chat/$id', () => import('./chat/chat-page.tsx')),
  page('/messages', () => import('./messages/messages-page.tsx')),
  page('/messages/conversations', () => import('./messages/conversations-page.tsx')),
  page('/messages/conversations/$id', () => import('./messages/conversation-page.tsx')),
  page('/agents', () => import('./agents/agents-page.tsx')),
  page('/agents/$id', () => import('./agents/agent-page.tsx')),
  page('/map', () => import('./colony/galaxy-page.tsx')),
  page('/map/$name', () => import('./colony/colony-page.tsx')),
  page('/threads/$id', () => import('./turns/thread-page.tsx')),
  page('/turns/$id', () => import('./turns/turn-page.tsx')),
  page('/tasks', () => import('./tasks/board-page.tsx')),
  page('/tasks/$id', () => import('./tasks/task-page.tsx')),
  page('/epics', () => import('./tasks/epics-page.tsx')),
  page('/goals', () => import('./goals/goals-page.tsx')),
  page('/goals/$id', () => import('./goals/goal-page.tsx')),
  page('/teams', () => import('./teams/teams-page.tsx')),
  page('/teams/reporting', () => import('./teams/reporting-page.tsx')),
  page('/teams/profiles', () => import('./teams/profiles-page.tsx')),
  page('/teams/links', () => import('./links/links-page.tsx')),
  page('/teams/links/$id', () => import('./links/link-page.tsx')),
  page('/files', () => import('./files/files-page.tsx')),
  page('/knowledge', () => import('./memory/memories-page.tsx')),
  page('/knowledge/graph', () => import('./graph/graph-page.tsx')),
  page('/knowledge/vault', () => import('./vault/vaults-page.tsx')),
  page('/knowledge/vault/$id', () => import('./vault/vault-page.tsx')),
  page('/knowledge/vault/$id/note', () => import('./vault/note-page.tsx')),
  page('/knowledge/skills', () => import('./skills/skills-page.tsx')),
  page('/knowledge/skills/$id', () => import('./skills/skill-page.tsx')),
  page('/activity', () => import('./activity/heatmap-page.tsx')),
  page('/activity/heartbeats', () => import('./activity/heartbeats-page.tsx')),
  page('/activity/usage', () => import('./activity/usage-page.tsx')),
  page('/activity/budgets', () => import('./activity/budgets-page.tsx')),
  page('/bulletin', () => import('./bulletin/bulletin-page.tsx')),
  page('/souls', () => import('./souls/souls-page.tsx')),
  page('/souls/$name', () => import('./souls/soul-page.tsx')),
  page('/new-soul', () => import('./souls/new-soul-page.tsx')),
  page('/tools', () => import('./tools/built-in-page.tsx')),
  page('/tools/custom', () => import('./tools/custom-tools-page.tsx')),
  page('/tools/mcp', () => import('./tools/servers-page.tsx')),
  page('/tools/mcp/$id', () => import('./tools/server-page.tsx')),
  page('/tools/grants', () => import('./tools/grants-page.tsx')),
  page('/plugins', () => import('./plugins/plugins-page.tsx')),
  page('/plugins/$id', () => import('./plugins/plugin-page.tsx')),
  page('/schedules', () => import('./schedules/schedules-page.tsx')),
  page('/trash', () => import('./trash/trash-page.tsx')),
  page('/settings', () => import('./settings/providers-page.tsx')),
  page('/settings/projects', () => import('./settings/projects-page.tsx')),
  page('/settings/channels', () => import('./channels/channels-page.tsx')),
  page('/settings/channels/$id', () => import('./channels/bot-page.tsx')),
  page('/settings/members', () => import('./settings/members-page.tsx')),
  page('/settings/logins', () => import('./settings/logins-page.tsx')),
  page('/settings/tokens', () => import('./settings/tokens-page.tsx')),
  page('/settings/audit', () => import('./settings/audit-page.tsx')),
  createRoute({ getParentRoute: () => shell, path: '$', component: NotFound }),
] as const;

export const router = createRouter({
  routeTree: root.addChildren([login, shell.addChildren(pages)]),
  defaultPreload: 'intent',
  defaultErrorComponent: Crashed,
  defaultRemountDeps: ({ params }) => params,
  // The default reads values as JSON, which would turn a search for "12" into a number.
  parseSearch: (text) => Object.fromEntries(new URLSearchParams(text)),
  stringifySearch(search: Search) {
    const given = Object.entries(search).filter((pair): pair is [string, string] => !!pair[1]);
    return given.length > 0 ? `?${new URLSearchParams(given).toString()}` : '';
  },
});

declare module '@tanstack/react-router' {
  interface Register {
    router: typeof router;
  }
}
