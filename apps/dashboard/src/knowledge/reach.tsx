import type { ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { ProjectName } from '../ui/links.tsx';

/** Who sees a memory, a vault or a skill. */
export function Reach({ projectId }: { projectId: string | null }): ReactNode {
  return projectId ? <ProjectName id={projectId} /> : 'Every project';
}

/** What every project sees is not for someone who is limited to one to change. */
export function useMayChange(
  right: 'operate' | 'administer' = 'operate',
): (record: { project_id: string | null }) => boolean {
  const rights = useRights();
  return ({ project_id }) => rights[right] && (project_id !== null || rights.seeTenant);
}
