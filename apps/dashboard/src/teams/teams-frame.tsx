import type { ReactNode } from 'react';
import { useHomeProject, useProjectFilter, useProjects } from '../data/me.ts';
import { useParam } from '../data/search.ts';
import { TEAMS } from '../shell/places.ts';
import { Filter } from '../ui/fields.tsx';
import { Page, Tabs } from '../ui/page.tsx';

export function TeamsFrame(props: { actions?: ReactNode; children: ReactNode }): ReactNode {
  return <Page title="Teams" tabs={<Tabs tabs={TEAMS} />} {...props} />;
}

/** For a tab that shows one project: the sidebar's, or else the one that its own filter chooses. */
export function useOneProject(): [project: string | undefined, filter: ReactNode] {
  const fixed = useProjectFilter();
  const home = useHomeProject();
  const projects = useProjects().data ?? [];
  const [chosen = home, choose] = useParam('in');
  if (fixed || projects.length < 2) return [home, null];
  return [
    chosen,
    <Filter
      label="Project"
      value={chosen}
      onChange={choose}
      options={projects.map(({ name, display_name }) => [name, display_name])}
    />,
  ];
}
