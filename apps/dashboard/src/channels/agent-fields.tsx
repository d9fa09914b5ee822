import { useState, type ReactNode } from 'react';
import { Field, FieldRow } from '../ui/fields.tsx';
import { AgentInput, ProjectSelect } from '../ui/pickers.tsx';

/** The fields `project` and `agent`. */
export function AgentFields(initial: { project: string; agent: string }): ReactNode {
  const [project, setProject] = useState(initial.project);
  return (
    <FieldRow>
      <Field label="Project">
        <ProjectSelect
          name="project"
          defaultValue={initial.project}
          onChange={(event) => setProject(event.target.value)}
        />
      </Field>
      <Field label="Agent">
        <AgentInput
          name="agent"
          required
          kind="hosted"
          project={project}
          defaultValue={initial.agent}
        />
      </Field>
    </FieldRow>
  );
}
