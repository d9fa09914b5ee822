import type { Task } from '@rookery/client';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { changedFrom } from '../data/changed-from.ts';
import { deletedTasks } from '../data/deleted.ts';
import { useAll } from '../data/queries.ts';
import { FormDialog, type Closable } from '../ui/dialog.tsx';
import { Checkbox, Field } from '../ui/fields.tsx';
import { AgentInput } from '../ui/pickers.tsx';
import { useProjectField } from '../ui/project-field.tsx';
import { PlacementFields, type Placement } from './placement.tsx';
import { readEdits, TaskFields } from './task-fields.tsx';

function useSiblings(parentId: string | null | undefined): Task[] {
  const filter = { parent_task_id: parentId ?? undefined, order: 'oldest' } as const;
  return useAll('listTasks', filter, { enabled: !!parentId }).data ?? [];
}

interface NewProps extends Closable {
  type?: Task['type'];
  parent?: Task;
  preset?: Placement & { project_id: string };
}

export function NewTaskDialog({ type = 'task', parent, preset, onClose }: NewProps): ReactNode {
  const [project, projectField] = useProjectField((parent ?? preset)?.project_id);
  const navigate = useNavigate();
  const others = useSiblings(parent?.id);
  const isEpic = type === 'epic';
  return (
    <FormDialog
      title={parent ? 'Add a task' : `New ${type}`}
      action={parent ? 'Add the task' : `Create the ${type}`}
      done={`The ${type} is filed.`}
      onClose={onClose}
      submit={(values, options) =>
        api.createTask(
          {
            ...{ ...readEdits(values), title: values.text('title'), type, project },
            parent_task_id: parent?.id,
            assign_to: values.optional('agent'),
            status: values.has('planned') ? 'planned' : undefined,
          },
          options,
        )
      }
      then={({ id }) => isEpic && navigate({ to: '/tasks/$id', params: { id } })}
    >
      <TaskFields {...{ isEpic, project, others, preset, projectField }} hasParent={!!parent} />
      {!isEpic && (
        <Field label="Agent" hint="Leave it empty to go by the soul.">
          <AgentInput name="agent" project={project} />
        </Field>
      )}
      {!isEpic && parent?.status !== 'planned' && (
        <Checkbox name="planned">Keep it planned until it is approved</Checkbox>
      )}
    </FormDialog>
  );
}

export function EditTaskDialog({ task, onClose }: Closable & { task: Task }): ReactNode {
  const others = useSiblings(task.parent_task_id);
  return (
    <FormDialog
      title={`Edit the ${task.type}`}
      action="Save"
      done="Saved."
      onClose={onClose}
      submit={(values) => api.patchTask({ id: task.id, ...readEdits(values, task) })}
    >
      <TaskFields
        task={task}
        isEpic={task.type === 'epic'}
        project={task.project_id}
        others={others}
      />
    </FormDialog>
  );
}

/** All that can still change once a task has ended. */
export function RefileTaskDialog({ task, onClose }: Closable & { task: Task }): ReactNode {
  return (
    <FormDialog
      title="Change the goal or board"
      action="Save"
      done="Saved."
      onClose={onClose}
      submit={(values) =>
        api.patchTask({
          id: task.id,
          ...changedFrom(task, {
            goal_id: values.optional('goal_id') ?? null,
            board_id: values.optional('board_id') ?? null,
          }),
        })
      }
    >
      <PlacementFields project={task.project_id} current={task} withTeam={false} />
    </FormDialog>
  );
}

export function DeleteTaskDialog({
  task,
  onClose,
  then,
}: Closable & { task: Task; then?: () => unknown }): ReactNode {
  return (
    <FormDialog
      title={`Move this ${task.type} to the trash?`}
      about={`"${task.title}" is cancelled, with all that is in it. What depends on it no longer waits.`}
      action="Move to the trash"
      look="danger"
      done="Moved to the trash."
      submit={async () => deletedTasks.add((await api.deleteTask({ id: task.id })).id)}
      {...{ onClose, then }}
    />
  );
}
