import type { Colonist } from '@rookery/client';
import { useParams } from '@tanstack/react-router';
import { Earth, Network, SearchX } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useRights } from '../data/me.ts';
import { useApi } from '../data/queries.ts';
import { Button } from '../ui/button.tsx';
import { useDialog } from '../ui/dialog.tsx';
import { Empty, Loaded } from '../ui/states.tsx';
import { CROWN, HELMET, REPORTING, STATES, type Sign } from './art/signs.ts';
import { Colony } from './colony.tsx';
import { Legend } from './legend.tsx';
import { PlanetDialog } from './look-dialogs.tsx';
import { MapFrame } from './map-frame.tsx';
import { Viewport } from './stage.tsx';

function legendOf(agents: Colonist[]): [Sign, string][] {
  const states = Object.entries(STATES).map(([state, sign]): [Sign, string] => [
    sign,
    `${agents.filter((agent) => agent.state === state).length} ${state}`,
  ]);
  return [...states, [CROWN, 'Executive'], [HELMET, 'External'], [REPORTING, 'Reports to']];
}

export default function ColonyPage(): ReactNode {
  const { name } = useParams({ from: '/shell/map/$name' });
  const planets = useApi('listPlanets', {});
  const activity = useApi('listActivity', { project: name });
  const sun = useApi('getSettings', {}).data?.sun_type ?? 'yellow';
  const planet = planets.data?.items.find((one) => one.name === name || one.id === name);
  const { administer } = useRights();
  const [dialog, open] = useDialog();
  const [edition, setEdition] = useState(0);

  const actions = planet && (
    <>
      <Button icon={Network} onClick={() => setEdition(edition + 1)}>
        Regroup
      </Button>
      {administer && (
        <Button
          icon={Earth}
          onClick={() => open((close) => <PlanetDialog planet={planet} onClose={close} />)}
        >
          Change planet
        </Button>
      )}
    </>
  );
  const surface = ({ items: agents }: { items: Colonist[] }): ReactNode =>
    planet ? (
      <>
        <Viewport>{(room) => <Colony {...{ planet, sun, agents, edition, room }} />}</Viewport>
        <Legend entries={legendOf(agents)} projectId={planet.id} />
      </>
    ) : (
      <Empty icon={SearchX} title="This project is not active" />
    );

  return (
    <MapFrame
      landed
      title={planet?.display_name ?? name}
      paused={planet?.paused}
      outdated={!!activity.error}
      actions={actions}
    >
      <Loaded query={planets}>{() => <Loaded query={activity}>{surface}</Loaded>}</Loaded>
      {dialog}
    </MapFrame>
  );
}
