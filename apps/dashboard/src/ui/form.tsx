import { useRef, type ReactNode } from 'react';
import { useAction } from '../data/actions.ts';
import { randomKey } from '../data/drafts.ts';
import { Button, type Look } from './button.tsx';
import { Notice } from './states.tsx';

/** What was entered, by the names of the controls. */
export interface Values {
  text(name: string): string;
  /** Undefined where the field was left empty. */
  optional(name: string): string | undefined;
  number(name: string): number | null;
  list(name: string): string[];
  /** The items of one field, between its commas. */
  separated(name: string): string[];
  has(name: string): boolean;
}

function valuesOf(data: FormData): Values {
  const list = (name: string): string[] => data.getAll(name).filter((v) => typeof v === 'string');
  const text = (name: string): string => list(name)[0] ?? '';
  const optional = (name: string): string | undefined => text(name).trim() || undefined;
  const number = (name: string): number | null => (optional(name) ? Number(text(name)) : null);
  const separated = (name: string): string[] =>
    text(name)
      .split(',')
      .flatMap((item) => item.trim() || []);
  return { text, optional, number, list, separated, has: (name) => data.has(name) };
}

export interface FormProps<Result> {
  /** The label of the button that submits. */
  action: string;
  look?: Look;
  /** Pass `options` on with a POST, so that a second try after a lost answer makes no second record. */
  submit: (values: Values, options: { idempotencyKey: string }) => Promise<Result>;
  done?: string;
  then?: (result: Result) => unknown;
  onCancel?: () => void;
  children?: ReactNode;
}

/** A failure shows beside the button, and what was typed stays. */
export function Form<Result>(props: FormProps<Result>): ReactNode {
  const { action, look = 'primary', submit, done, then, onCancel, children } = props;
  const key = useRef(randomKey());
  const sending = useAction(
    async (values: Values) => {
      const result = await submit(values, { idempotencyKey: key.current });
      key.current = randomKey();
      return result;
    },
    { done, then, inPlace: true },
  );
  return (
    <form
      className="space-y-4"
      onChange={() => (key.current = randomKey())}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        if (!sending.isPending) sending.mutate(valuesOf(new FormData(event.currentTarget)));
      }}
    >
      {children}
      {sending.error && <Notice tone="bad">{sending.error.message}</Notice>}
      <div className="flex justify-end gap-2">
        {onCancel && <Button onClick={onCancel}>Close</Button>}
        <Button type="submit" look={look} busy={sending.isPending}>
          {action}
        </Button>
      </div>
    </form>
  );
}
