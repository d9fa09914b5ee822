import type { Project } from '@rookery/client';
import { createContext, use } from 'react';
import { useAll, type Loading, type Output } from './queries.ts';
import { useParam } from './search.ts';

export type Me = Output<'getMe'>;

export const MeContext = createContext<Me | undefined>(undefined);

export function useMe(): Me {
  const me = use(MeContext);
  if (!me) throw new Error('This view is only for someone who has signed in.');
  return me;
}

export interface Rights {
  operate: boolean;
  administer: boolean;
  /** Not limited to a project. */
  seeTenant: boolean;
  administerTenant: boolean;
  /** Plugins belong to the installation, and so to its first tenant. */
  seePlugins: boolean;
  managePlugins: boolean;
}

/** For hiding what would be refused. The server decides. */
export function useRights(): Rights {
  const { role, project_id, first_tenant } = useMe();
  const administer = role === 'admin' || role === 'owner';
  const seeTenant = project_id === null;
  const operate = administer || role === 'operator';
  const administerTenant = administer && seeTenant;
  const seePlugins = administerTenant && first_tenant;
  const managePlugins = seePlugins && role === 'owner';
  return { operate, administer, seeTenant, administerTenant, seePlugins, managePlugins };
}

export function useProjects(): Loading<Project[]> {
  return useAll('listProjects', { order: 'oldest' });
}

/** The name of the project that the sidebar has chosen, or undefined for all. */
export function useProjectFilter(): string | undefined {
  return useParam('project')[0];
}

/** For what needs one project: the chosen one, else `default`, else the one that the person is limited to. */
export function useHomeProject(): string | undefined {
  const { data } = useProjects();
  return useProjectFilter() ?? (data?.find(({ name }) => name === 'default') ?? data?.[0])?.name;
}
