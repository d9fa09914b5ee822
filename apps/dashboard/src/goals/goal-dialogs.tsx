import type { Goal } from '@rookery/client';
import { useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { changedFrom } from '../data/changed-from.ts';
import { removeForGood } from '../data/deleted.ts';
import { useAll } from '../data/queries.ts';
import { FormDialog, type Closable } from '../ui/dialog.tsx';
import { Field, FieldRow, Input, Select, Textarea } from '../ui/fields.tsx';
import { words } from '../ui/format.ts';
import { AgentInput, LateSelect } from '../ui/pickers.tsx';
import { useProjectField } from '../ui/project-field.tsx';
import { LEVELS, levelsBelow } from './levels.ts';

interface Props extends Closable {
  /** The goal as it stands, unless it is new. */
  goal?: Goal;
  /** What a new goal starts out under. */
  parent?: Goal;
}

export function GoalDialog({ goal, parent, onClose }: Props): ReactNode {
  const [project, projectField] = useProjectField((goal ?? parent)?.project_id);
  const levels = parent ? levelsBelow(parent) : LEVELS;
  const [type, setType] = useState(goal?.type ?? levels[0] ?? 'mission');
  const above = useAll('listGoals', { project, order: 'oldest' }).data?.filter((one) =>
    levelsBelow(one).includes(type),
  );
  return (
    <FormDialog
      title={goal ? 'Edit the goal' : 'New goal'}
      action={goal ? 'Save' : 'Create the goal'}
      onClose={onClose}
      submit={(values, options) => {
        const fields = {
          title: values.text('title'),
          description: values.text('description'),
          parent_goal_id: values.optional('parent') ?? null,
          owner_agent: values.optional('owner') ?? null,
        };
        return goal
          ? api.updateGoal({ id: goal.id, ...changedFrom(goal, fields) })
          : api.createGoal({ ...fields, type, project }, options);
      }}
    >
      <Field label="Title">
        <Input name="title" required maxLength={500} defaultValue={goal?.title} />
      </Field>
      <Field label="Description" hint="Agents read it in the briefing of each task under the goal.">
        <Textarea name="description" rows={4} defaultValue={goal?.description} />
      </Field>
      {!goal && (
        <FieldRow>
          <Field label="Level">
            <Select
              value={type}
              onChange={(event) => setType(event.target.value as Goal['type'])}
              options={levels.map((level) => [level, words(level)])}
            />
          </Field>
          {projectField}
        </FieldRow>
      )}
      <FieldRow>
        {type !== 'mission' && (
          <Field label="Under">
            <LateSelect
              name="parent"
              none="No goal"
              defaultValue={goal?.parent_goal_id ?? parent?.id ?? ''}
              options={above?.map(({ id, title }) => [id, title])}
            />
          </Field>
        )}
        <Field label="Owner, if you like">
          <AgentInput name="owner" project={project} defaultValue={goal?.owner_agent ?? ''} />
        </Field>
      </FieldRow>
    </FormDialog>
  );
}

export function DeleteGoalDialog({
  goal: { id, title, parent_goal_id },
  ...rest
}: Closable & { goal: Goal; then?: () => unknown }): ReactNode {
  return (
    <FormDialog
      title="Delete this goal?"
      about={`"${title}" is gone for good. Its tasks ${parent_goal_id ? 'go to the goal above it' : 'stay, with no goal'}.`}
      action="Delete the goal"
      look="danger"
      done="The goal is deleted."
      submit={() => removeForGood(id, () => api.deleteGoal({ id }))}
      {...rest}
    />
  );
}
