import type { Memory } from '@rookery/client';
import type { ReactNode } from 'react';
import { Checkbox, Field, Textarea } from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { textOfValue } from './parts.tsx';

export function ValueFields({ memory }: { memory: Memory | undefined }): ReactNode {
  return (
    <div className="space-y-1">
      <Field label="Value">
        <Textarea
          name="value"
          required
          rows={5}
          defaultValue={memory && textOfValue(memory.value)}
        />
      </Field>
      <Checkbox name="json" defaultChecked={memory && typeof memory.value !== 'string'}>
        Read it as JSON
      </Checkbox>
    </div>
  );
}

export function valueIn(values: Values): unknown {
  if (!values.has('json')) return values.text('value');
  try {
    return JSON.parse(values.text('value'));
  } catch (cause) {
    throw new Error(`The value is not JSON: ${(cause as Error).message}`, { cause });
  }
}
