import { Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Loaded } from '../ui/states.tsx';
import { STATES } from './art/signs.ts';
import { Galaxy, WAITING_FOR_PEOPLE } from './galaxy.tsx';
import { Legend } from './legend.tsx';
import { SunDialog } from './look-dialogs.tsx';
import { MapFrame } from './map-frame.tsx';
import { Viewport } from './stage.tsx';

export default function GalaxyPage(): ReactNode {
  const planets = useApi('listPlanets', {});
  const sun = useApi('getSettings', {}).data?.sun_type ?? 'yellow';
  const { administerTenant } = useRights();
  const [dialog, open] = useDialog();
  const total = (field: 'working' | 'blocked' | 'pending_requests'): number =>
    planets.data?.items.reduce((sum, planet) => sum + planet[field], 0) ?? 0;

  return (
    <MapFrame
      title="Map"
      outdated={!!planets.error}
      actions={
        administerTenant && (
          <Button
            icon={Sun}
            onClick={() => open((close) => <SunDialog sun={sun} onClose={close} />)}
          >
            Change sun
          </Button>
        )
      }
    >
      <Loaded query={planets}>
        {({ items }) => (
          <>
            <Viewport>{(room) => <Galaxy planets={items} sun={sun} room={room} />}</Viewport>
            <Legend
              entries={[
                [STATES.working, `${total('working')} working`],
                [STATES.blocked, `${total('blocked')} blocked`],
                [WAITING_FOR_PEOPLE, `${total('pending_requests')} in the inbox`],
              ]}
            />
          </>
        )}
      </Loaded>
      {dialog}
    </MapFrame>
  );
}
