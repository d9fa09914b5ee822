import type { Plugin } from '@rookery/client';
import { useMemo, useState, type ReactNode } from 'react';
import { api } from '../data/api.ts';
import { None } from '../ui/states.tsx';
import { ConfigFields } from './config-fields.tsx';
import { patchOf, type Edits } from './config-patch.ts';
import { settingsOf } from './config-schema.ts';
import { OwnersForm } from './owners-form.tsx';

export function ConfigForm({ plugin }: { plugin: Plugin }): ReactNode {
  const settings = useMemo(() => settingsOf(plugin), [plugin]);
  const [edits, setEdits] = useState<Edits>(new Map());

  function onEdit(key: string, edit: string | null | undefined): void {
    const next = new Map(edits);
    if (edit === undefined) next.delete(key);
    else next.set(key, edit);
    setEdits(next);
  }
  async function save(): Promise<Edits> {
    await api.configurePlugin({ id: plugin.id, config: patchOf(settings, edits) });
    return edits;
  }
  // What was typed while the plugin was loading stays.
  const forget = (sent: Edits): void =>
    setEdits((now) => new Map([...now].filter(([key, edit]) => sent.get(key) !== edit)));

  if (!plugin.format)
    return <None>Its manifest cannot be read, so its settings are not shown.</None>;
  if (settings.length === 0) return <None>It has no settings.</None>;
  return (
    <OwnersForm
      action="Save the configuration"
      done="The configuration is saved."
      submit={save}
      then={forget}
    >
      <ConfigFields {...{ settings, edits, onEdit }} />
    </OwnersForm>
  );
}
