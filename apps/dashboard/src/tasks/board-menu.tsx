import type { Board } from '@rookery/client';
import { Archive } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { removeForGood } from '../data/deleted.ts';
import { Button } from '../ui/button.tsx';
import { FormDialog, useDialog, type Closable } from '../ui/dialog.tsx';
import { Field, Input, Select } from '../ui/fields.tsx';
import { count } from '../ui/format.ts';
import { Menu } from '../ui/menu.tsx';
import { useProjectField } from '../ui/project-field.tsx';
import { toast } from '../ui/toasts.tsx';

interface Props {
  /** The board that is shown. */
  board: Board | undefined;
  onChoose: (id: string | undefined) => void;
}

export function BoardMenu({ board, onChoose }: Props): ReactNode {
  const [dialog, open] = useDialog();
  return (
    <>
      <Menu
        label="Boards and archive"
        trigger={<Button icon={Archive}>Boards and archive</Button>}
        items={[
          {
            label: 'New board',
            run: () => open((close) => <NewBoard onChoose={onChoose} onClose={close} />),
          },
          {
            label: 'Archive ended tasks',
            run: () => open((close) => <ArchiveTasks board={board} onClose={close} />),
          },
          board?.archived_at === null && {
            label: 'Archive this board',
            run: () => open((close) => <ArchiveBoard {...{ board, onChoose }} onClose={close} />),
          },
          board !== undefined && {
            label: 'Delete this board',
            danger: true,
            run: () => open((close) => <DeleteBoard {...{ board, onChoose }} onClose={close} />),
          },
        ]}
      />
      {dialog}
    </>
  );
}

function NewBoard({ onChoose, onClose }: Closable & Pick<Props, 'onChoose'>): ReactNode {
  const [project, projectField] = useProjectField();
  return (
    <FormDialog
      title="New board"
      about="A board groups tasks by sprint or theme."
      action="Create the board"
      onClose={onClose}
      submit={(values, options) => api.createBoard({ name: values.text('name'), project }, options)}
      then={({ id }) => onChoose(id)}
    >
      <Field label="Name">
        <Input name="name" required maxLength={200} />
      </Field>
      {projectField}
    </FormDialog>
  );
}

const ENDS = ['completed', 'failed', 'cancelled'] as const;

function ArchiveTasks({ board, onClose }: Closable & Pick<Props, 'board'>): ReactNode {
  const [project, projectField] = useProjectField(board?.project_id);
  return (
    <FormDialog
      title={board ? `Archive the ended tasks of ${board.name}` : 'Archive ended tasks'}
      about="They leave the lists for good, and still count for their goals. The filter Archived shows them."
      action="Archive"
      onClose={onClose}
      submit={(values) =>
        api.archiveTasks({
          project,
          board_id: board?.id,
          status: ENDS.find((end) => end === values.text('status')),
        })
      }
      then={({ archived }) => toast(`${count(archived, 'task')} archived.`)}
    >
      <Field label="Which">
        <Select
          name="status"
          options={[
            ['', 'All that have ended'],
            ...ENDS.map((end) => [end, `Only the ${end} ones`] as const),
          ]}
        />
      </Field>
      {projectField}
    </FormDialog>
  );
}

type BoardProps = Closable & Props & { board: Board };

function ArchiveBoard({ board: { id, name }, onChoose, onClose }: BoardProps): ReactNode {
  return (
    <FormDialog
      title={`Archive ${name}?`}
      about="Its ended tasks are archived with it, and it takes no new task. Its open tasks go on."
      action="Archive the board"
      done="The board is archived."
      onClose={onClose}
      submit={() => api.archiveBoard({ id })}
      then={() => onChoose(undefined)}
    />
  );
}

function DeleteBoard({ board: { id, name }, onChoose, onClose }: BoardProps): ReactNode {
  return (
    <FormDialog
      title={`Delete ${name}?`}
      about="Its tasks stay, on no board."
      action="Delete the board"
      look="danger"
      done="The board is deleted."
      onClose={onClose}
      submit={() => removeForGood(id, () => api.deleteBoard({ id }))}
      then={() => onChoose(undefined)}
    />
  );
}
