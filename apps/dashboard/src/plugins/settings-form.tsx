import type { PluginSettings } from '@rookery/client';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { changedFrom } from '../data/changed-from.ts';
import { useAll, useApi } from '../data/queries.ts';
import { Field, FieldRow, Input, Select, Textarea, type Option } from '../ui/fields.tsx';
import type { Values } from '../ui/form.tsx';
import { Section } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';
import { Choice } from './choice.tsx';
import { linesOf } from './config-patch.ts';
import { OwnersForm } from './owners-form.tsx';

type Slot = keyof PluginSettings['slots'];

const BUILT_IN: Record<Slot, [id: string, label: string][]> = {
  memory: [
    ['memory-core', 'The built-in recall'],
    ['none', 'None'],
  ],
  contextEngine: [['legacy', 'The built-in one']],
};

function save(settings: PluginSettings, values: Values): Promise<PluginSettings> {
  const ids = (name: string): string[] => values.text(name).match(/[^\s,]+/g) ?? [];
  return api.updatePluginSettings({
    ...changedFrom(settings, {
      enabled: values.has('enabled'),
      allow: ids('allow'),
      deny: ids('deny'),
      load: { paths: linesOf(values.text('paths')) },
    }),
    slots: changedFrom(settings.slots, {
      memory: values.text('memory'),
      contextEngine: values.text('contextEngine'),
    }),
  });
}

export function SettingsForm(): ReactNode {
  return (
    <Loaded query={useApi('getPluginSettings', {})}>
      {(settings) => (
        <Section title="Settings for all plugins">
          <OwnersForm
            action="Save the settings"
            done="The settings are saved."
            submit={(values) => save(settings, values)}
          >
            <SettingsFields key={JSON.stringify(settings)} settings={settings} />
          </OwnersForm>
        </Section>
      )}
    </Loaded>
  );
}

function SettingsFields({
  settings: { enabled, allow, deny, load, slots },
}: {
  settings: PluginSettings;
}): ReactNode {
  const plugins = useAll('listPlugins', {}).data ?? [];
  function holdersOf(slot: Slot): Option[] {
    const able = plugins.filter(({ registrations }) => registrations?.slots.includes(slot));
    const others = [...new Set([slots[slot], ...able.map(({ id }) => id)])];
    return [
      ...BUILT_IN[slot],
      ...others.filter((id) => !BUILT_IN[slot].some(([own]) => own === id)),
    ];
  }
  return (
    <>
      <Choice name="enabled" label="Run plugins" checked={enabled}>
        Off, no plugin runs, not even a bundled one such as a chat channel.
      </Choice>
      <Field
        label="Allow"
        hint="Ids, with commas between. If it names any, only those run, bundled ones included."
      >
        <Input name="allow" defaultValue={allow.join(', ')} />
      </Field>
      <Field label="Deny" hint="These never run, whatever else says.">
        <Input name="deny" defaultValue={deny.join(', ')} />
      </Field>
      <Field
        label="Load paths"
        hint="Absolute folders on the scheduler's machine, one a line. Their code is trusted, and not refused if the scan flags it."
      >
        <Textarea
          name="paths"
          className="font-mono sm:text-xs"
          defaultValue={load.paths.join('\n')}
        />
      </Field>
      <FieldRow>
        <Field label="Memory slot" hint="What recalls memories for a turn.">
          <Select name="memory" defaultValue={slots.memory} options={holdersOf('memory')} />
        </Field>
        <Field label="Context engine slot" hint="What puts a turn's context together.">
          <Select
            name="contextEngine"
            defaultValue={slots.contextEngine}
            options={holdersOf('contextEngine')}
          />
        </Field>
      </FieldRow>
    </>
  );
}
