import type { Planet } from '@rookery/client';
import type { ReactNode } from 'react';
import { api } from '../data/api.ts';
import { FormDialog, type Closable } from '../ui/dialog.tsx';
import { Field, Select, type Option } from '../ui/fields.tsx';
import { words } from '../ui/format.ts';
import { SUNS, WORLDS, type PlanetType, type SunType } from './art/worlds.ts';

function optionsOf(looks: object): Option[] {
  return Object.keys(looks).map((name) => [name, words(name)]);
}

export function SunDialog({ sun, onClose }: { sun: SunType } & Closable): ReactNode {
  return (
    <FormDialog
      title="Change the sun"
      about="Everyone in the tenant sees it."
      action="Save"
      onClose={onClose}
      submit={(values) => api.updateSettings({ sun_type: values.text('sun') as SunType })}
    >
      <Field label="Sun">
        <Select name="sun" defaultValue={sun} options={optionsOf(SUNS)} />
      </Field>
    </FormDialog>
  );
}

export function PlanetDialog({ planet, onClose }: { planet: Planet } & Closable): ReactNode {
  return (
    <FormDialog
      title="Change the planet"
      about="Everyone who sees the project sees it."
      action="Save"
      onClose={onClose}
      submit={(values) =>
        api.updateProject({
          id: planet.id,
          planet_type: (values.optional('type') as PlanetType | undefined) ?? null,
        })
      }
    >
      <Field label="Type">
        <Select
          name="type"
          defaultValue={planet.planet_type ?? ''}
          options={[['', "Chosen by the project's name"], ...optionsOf(WORLDS)]}
        />
      </Field>
    </FormDialog>
  );
}
