import { useState, type ReactNode } from 'react';
import { useHomeProject } from '../data/me.ts';
import { Field } from './fields.tsx';
import { ProjectSelect } from './pickers.tsx';

/** The project of a new record, and the field that chooses it, unless it is `fixed`. */
export function useProjectField(fixed?: string): [project: string | undefined, field: ReactNode] {
  const home = useHomeProject();
  const [project = home, setProject] = useState<string>();
  if (fixed) return [fixed, null];
  return [
    project,
    <Field label="Project">
      <ProjectSelect value={project ?? ''} onChange={(event) => setProject(event.target.value)} />
    </Field>,
  ];
}
