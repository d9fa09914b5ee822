import type { TaskGate } from '@rookery/client';
import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Input } from '../data/queries.ts';
import { Button, IconButton } from '../ui/button.tsx';
import { Textarea } from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { AgentInput } from '../ui/pickers.tsx';

type Gate = NonNullable<Input<'patchTask'>['gates']>[number];

interface Props {
  gates: TaskGate[];
  project: string | undefined;
}

/** A row's number is its gate's place in the task, so that a kept gate keeps its other settings. */
export function GateFields({ gates, project }: Props): ReactNode {
  const [rows, setRows] = useState(gates.map(({ type }, row) => ({ type, row })));
  function add(type: Gate['type']): void {
    const last = Math.max(gates.length - 1, ...rows.map(({ row }) => row));
    setRows([...rows, { type, row: last + 1 }]);
  }
  return (
    <fieldset className="min-w-0 space-y-1.5">
      <legend className="font-medium">Gates</legend>
      <p className="text-xs text-muted">
        Before the work reaches you, each command must exit with 0, and each reviewer approve.
      </p>
      {rows.map(({ type, row }, index) => {
        const Fields = type === 'agent' ? ReviewerFields : CommandField;
        return (
          <div key={row} className="flex gap-1">
            <input type="hidden" name="gate_row" value={row} />
            <Fields row={row} number={index + 1} gate={gates[row]} project={project} />
            <IconButton
              icon={X}
              label={`Remove gate ${index + 1}`}
              onClick={() => setRows(rows.filter((other) => other.row !== row))}
            />
          </div>
        );
      })}
      <div className="-ml-2">
        <Button look="quiet" icon={Plus} onClick={() => add('command')}>
          Add a command
        </Button>
        <Button look="quiet" icon={Plus} onClick={() => add('agent')}>
          Add a reviewer
        </Button>
      </div>
    </fieldset>
  );
}

interface RowProps extends Pick<Props, 'project'> {
  row: number;
  number: number;
  gate: TaskGate | undefined;
}

function CommandField({ row, number, gate }: RowProps): ReactNode {
  const command = gate?.type === 'command' ? gate.command : '';
  return (
    <Textarea
      name={`command_${row}`}
      rows={command.split('\n').length}
      aria-label={`Gate ${number}`}
      placeholder="A command"
      spellCheck={false}
      defaultValue={command}
      className="field-sizing-content font-mono text-xs"
    />
  );
}

function ReviewerFields({ row, number, gate, project }: RowProps): ReactNode {
  const kept = gate?.type === 'agent' ? gate : undefined;
  return (
    <div className="grid min-w-0 flex-1 items-start gap-1 sm:grid-cols-[9rem_minmax(0,1fr)]">
      <AgentInput
        name={`reviewer_${row}`}
        required
        kind="hosted"
        project={project}
        aria-label={`Reviewer of gate ${number}`}
        placeholder="Agent or soul"
        defaultValue={kept?.agent}
      />
      <Textarea
        name={`criteria_${row}`}
        rows={1}
        aria-label={`Criteria of gate ${number}`}
        placeholder="What it checks, if you like"
        defaultValue={kept?.criteria}
        className="field-sizing-content py-1.25"
      />
    </div>
  );
}

export function readGates(values: Values, before: Gate[]): Gate[] {
  return values.list('gate_row').flatMap((row): Gate | [] => {
    const kept = before[Number(row)];
    if (!values.has(`reviewer_${row}`)) {
      const command = values.text(`command_${row}`);
      return command.trim() ? { ...kept, type: 'command', command } : [];
    }
    const criteria = values.text(`criteria_${row}`);
    return {
      ...kept,
      type: 'agent',
      agent: values.text(`reviewer_${row}`).trim(),
      criteria: criteria.trim() ? criteria : undefined,
    };
  });
}
