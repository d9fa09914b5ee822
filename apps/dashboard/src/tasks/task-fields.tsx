import type { Task } from '@rookery/client';
import type { ReactNode } from 'react';
import type { Input as InputOf } from '../data/queries.ts';
import { Checkbox, Field, FieldRow, Input, Select, Textarea } from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { TaskName } from '../ui/links.tsx';
import { SoulSelect } from '../ui/pickers.tsx';
import { GateFields, readGates } from './gate-fields.tsx';
import { PlacementFields, type Placement } from './placement.tsx';

export const PRIORITIES = ['P0', 'P1', 'P2', 'P3'] as const;

type Edits = Required<
  Pick<
    InputOf<'patchTask'>,
    | 'title'
    | 'description'
    | 'priority'
    | 'suggested_soul'
    | 'depends_on'
    | 'gates'
    | 'goal_id'
    | 'board_id'
    | 'team'
  >
>;

interface Props {
  /** The task as it stands, unless it is new. */
  task?: Task;
  isEpic: boolean;
  project: string | undefined;
  /** The tasks that it could depend on. */
  others: Task[];
  /** Where a new task starts out. */
  preset?: Placement;
  hasParent?: boolean;
  /** It comes before the fields whose choices depend on it. */
  projectField?: ReactNode;
}

function mayBeSteered(task: Task | undefined): boolean {
  return !task || task.status === 'planned' || task.status === 'pending';
}

export function TaskFields({
  task,
  isEpic,
  project,
  others,
  preset,
  hasParent,
  projectField,
}: Props): ReactNode {
  const choices = [...new Set([...(task?.depends_on ?? []), ...others.map(({ id }) => id)])].filter(
    (id) => id !== task?.id,
  );
  const titles = new Map(others.map(({ id, title }) => [id, title]));
  return (
    <>
      <Field label="Title">
        <Input name="title" required defaultValue={task?.title} />
      </Field>
      <Field
        label="Description"
        hint="It is all that the agent knows of the job. Say what done looks like."
      >
        <Textarea name="description" rows={4} defaultValue={task?.description} />
      </Field>
      <FieldRow>
        {projectField}
        <Field label="Priority">
          <Select name="priority" options={PRIORITIES} defaultValue={task?.priority ?? 'P2'} />
        </Field>
        {!isEpic && mayBeSteered(task) && (
          <Field label="Soul">
            <SoulSelect
              name="soul"
              none="Any worker"
              project={project}
              defaultValue={task?.suggested_soul ?? ''}
            />
          </Field>
        )}
      </FieldRow>
      <PlacementFields
        key={project}
        project={project}
        current={task ?? preset}
        inherits={hasParent}
        withTeam={!isEpic && mayBeSteered(task)}
      />
      {mayBeSteered(task) && choices.length > 0 && (
        <fieldset className="min-w-0">
          <legend className="mb-1 font-medium">Starts after</legend>
          <div className="max-h-40 overflow-y-auto rounded-md border px-2.5 py-1.5">
            {choices.map((id) => (
              <Checkbox
                key={id}
                name="depends_on"
                value={id}
                defaultChecked={task?.depends_on.includes(id)}
              >
                {titles.get(id) ?? <TaskName id={id} />}
              </Checkbox>
            ))}
          </div>
        </fieldset>
      )}
      {!isEpic && task?.status !== 'review_pending' && (
        <GateFields gates={task?.gates ?? []} project={project} />
      )}
    </>
  );
}

const BLANK: Edits = {
  title: '',
  description: '',
  priority: 'P2',
  suggested_soul: null,
  depends_on: [],
  gates: [],
  goal_id: null,
  board_id: null,
  team: null,
};

/** Only what the person changed, so that saving undoes nobody else's edit and vouches for no gate. */
export function readEdits(values: Values, task?: Task): Partial<Edits> {
  const before: Edits = task
    ? { ...task, team: task.team_id, gates: task.gates.map(({ trust, ...gate }) => gate) }
    : BLANK;
  const entered: Edits = {
    title: values.text('title'),
    description: values.text('description'),
    priority: values.text('priority') as Task['priority'],
    suggested_soul: values.has('soul') ? (values.optional('soul') ?? null) : before.suggested_soul,
    goal_id: values.optional('goal_id') ?? null,
    board_id: values.optional('board_id') ?? null,
    team: values.has('team') ? (values.optional('team') ?? null) : before.team,
    depends_on: mayBeSteered(task) ? values.list('depends_on') : before.depends_on,
    gates: task?.status === 'review_pending' ? before.gates : readGates(values, before.gates),
  };
  const differs = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(before[name as keyof Edits]);
  return Object.fromEntries(Object.entries(entered).filter(differs));
}
