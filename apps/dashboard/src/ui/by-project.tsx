import type { ReactNode } from 'react';
import { ProjectName } from './links.tsx';
import { Section } from './page.tsx';

interface Props<One> {
  items: One[];
  children: (items: One[], projectId: string) => ReactNode;
}

/** A section for each project that has any of these records. */
export function ByProject<One extends { project_id: string }>({
  items,
  children,
}: Props<One>): ReactNode {
  return [...new Set(items.map(({ project_id }) => project_id))].map((id) => (
    <Section key={id} title={<ProjectName id={id} />}>
      {children(
        items.filter(({ project_id }) => project_id === id),
        id,
      )}
    </Section>
  ));
}
