import type { ReactElement, ReactNode } from 'react';
import { Checkbox, Field, Input, Select, Textarea } from '../ui/fields.tsx';
import { unmasked } from '../ui/format.ts';
import { textIn, type Edits } from './config-patch.ts';
import type { Setting } from './config-schema.ts';

interface Editing {
  edits: Edits;
  /** Undefined takes the edit back. */
  onEdit: (key: string, edit: string | null | undefined) => void;
}

/** Those without a group come first, and then each group in the order of its first setting. */
export function ConfigFields({
  settings,
  ...editing
}: Editing & { settings: Setting[] }): ReactNode {
  const groups = [...new Set(['', ...settings.map(({ group }) => group)])];
  return groups.map((group) => {
    const fields = settings
      .filter((setting) => setting.group === group)
      .map((setting) =>
        setting.kind === 'object' ? (
          <Group key={setting.key} title={labelOf(setting)} help={setting.help}>
            <ConfigFields settings={setting.children} {...editing} />
          </Group>
        ) : (
          <ConfigField key={setting.key} setting={setting} {...editing} />
        ),
      );
    return group ? (
      <Group key={group} title={group}>
        {fields}
      </Group>
    ) : (
      fields
    );
  });
}

function Group({
  title,
  help,
  children,
}: {
  title: string;
  help?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <fieldset className="min-w-0 space-y-4 rounded-lg border px-3 pt-1 pb-3">
      <legend className="mb-0 px-1 font-semibold wrap-anywhere">{title}</legend>
      {help && <p className="text-xs text-muted">{help}</p>}
      {children}
    </fieldset>
  );
}

const labelOf = ({ label, required }: Setting): string =>
  required ? `${label} (required)` : label;

function wordFor(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return unmasked(
    (typeof value === 'string' && value ? value : JSON.stringify(value)).slice(0, 200),
  );
}

function hintOf({ kind, secret, stray, isSet, byDefault }: Setting): string {
  return [
    secret && (isSet ? 'It is set, and never shown.' : 'It is not set.'),
    stray && "The plugin's schema does not name it.",
    kind === 'list' && 'One a line.',
    kind === 'json' && 'As JSON.',
    byDefault !== undefined && kind !== 'choice' && `Default: ${wordFor(byDefault)}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function ConfigField({ setting, edits, onEdit }: Editing & { setting: Setting }): ReactNode {
  const { key, label, help, secret, stray, isSet } = setting;
  const edit = edits.get(key);
  const hint = hintOf(setting);
  return (
    <div className="space-y-1">
      <Field
        label={labelOf(setting)}
        hint={
          (help || hint) && (
            <>
              {help && <span className="block">{help}</span>}
              {hint}
            </>
          )
        }
      >
        {controlOf(setting, {
          value: edit ?? textIn(setting),
          disabled: edit === null,
          onChange: ({ target }) => onEdit(key, target.value),
        })}
      </Field>
      {isSet && (secret || stray) && (
        <Checkbox
          checked={edit === null}
          onChange={({ target }) => onEdit(key, target.checked ? null : undefined)}
        >
          Remove {label}
        </Checkbox>
      )}
    </div>
  );
}

interface Control {
  value: string;
  disabled: boolean;
  onChange: (event: { target: { value: string } }) => void;
}

function controlOf(setting: Setting, control: Control): ReactElement<{ id?: string }> {
  const { kind, secret, isSet, placeholder, choices, byDefault } = setting;
  const typed = { ...control, placeholder, spellCheck: false };
  if (secret)
    return (
      <Input
        {...typed}
        type="password"
        autoComplete="new-password"
        placeholder={isSet ? 'Unchanged' : placeholder}
      />
    );
  if (kind === 'choice') {
    const unset = byDefault === undefined ? 'Not set' : `Default: ${wordFor(byDefault)}`;
    const options = choices.map((one) => [JSON.stringify(one), wordFor(one)] as const);
    return <Select {...control} options={[['', unset], ...options]} />;
  }
  if (kind === 'number' || kind === 'integer')
    return <Input {...typed} type="number" step={kind === 'integer' ? 1 : 'any'} />;
  // An input would drop the line breaks of a stored text.
  if (kind === 'text' && !textIn(setting).includes('\n')) return <Input {...typed} />;
  return (
    <Textarea {...typed} className="field-sizing-content max-h-80 min-h-16 font-mono sm:text-xs" />
  );
}
