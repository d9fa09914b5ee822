import { useId, type ReactNode } from 'react';
import { Checkbox } from '../ui/fields.tsx';

interface Props {
  name: string;
  label: string;
  checked?: boolean;
  children: ReactNode;
}

/** A checkbox of a form, with what it means below it. */
export function Choice({ name, label, checked, children }: Props): ReactNode {
  const id = useId();
  return (
    <div>
      <Checkbox name={name} defaultChecked={checked} aria-describedby={id}>
        <span className="font-medium">{label}</span>
      </Checkbox>
      <p id={id} className="pl-6 text-xs text-muted">
        {children}
      </p>
    </div>
  );
}
