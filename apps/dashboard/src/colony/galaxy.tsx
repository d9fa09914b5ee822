import type { Planet } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { useMemo, useState, type ReactNode } from 'react';
import { useMe, useProjectFilter } from '../data/me.ts';
import type { Search } from '../data/search.ts';
import { count, words } from '../ui/format.ts';
import { STATES, type Sign } from './art/signs.ts';
import type { SunType } from './art/worlds.ts';
import { Details, DETAILS_ID, marking } from './details.tsx';
import { isNarrow, type Room } from './fit.ts';
import { galaxyPicture, SUN } from './galaxy-picture.ts';
import { useSeats } from './kept-seats.ts';
import { SignIcon } from './legend.tsx';
import { admit } from './seating.ts';
import { Stage } from './stage.tsx';

export const WAITING_FOR_PEOPLE: Sign = {
  colour: '#ffcf6b',
  path: 'M3 2h10l3 7v5H0V9zM4.2 3.8 2 9h3l1 2h4l1-2h3l-2.2-5.2z',
};

interface Props {
  planets: Planet[];
  sun: SunType;
  room: Room;
}

export function Galaxy({ planets, sun, room }: Props): ReactNode {
  // The first guest gets the middle.
  const guests = useMemo(() => [{ name: SUN }, ...planets], [planets]);
  const reach = isNarrow(room) ? 1 : Infinity;
  const seats = useSeats(`galaxy.${useMe().tenant}`, guests, { reach, arrange: admit });
  const picture = useMemo(
    () => galaxyPicture({ planets, sun, seats }, room),
    [planets, sun, seats, room],
  );
  const [marked, mark] = useState<string>();
  const chosen = useProjectFilter();
  const { sheet, orbiters } = picture;
  const shown = orbiters.find(({ planet }) => planet.name === marked);
  const width = sheet.unit * (sheet.unit > 160 ? 0.8 : 0.96);
  const fontSize = Math.min(20, Math.max(12, sheet.unit * 0.062));

  return (
    <Stage picture={picture} marked={marked ?? chosen}>
      <ul aria-label="Projects">
        {orbiters.map(({ planet, x, y, radius }) => (
          <li key={planet.id}>
            <Link
              to="/map/$name"
              params={{ name: planet.name }}
              search={(search: Search) => search}
              aria-describedby={planet.name === marked ? DETAILS_ID : undefined}
              {...marking(planet.name, mark)}
              className="map-label absolute rounded-xl text-center leading-snug"
              style={{
                ...{ width, fontSize, left: x - width / 2, top: y - radius - 8 },
                paddingTop: radius * 2.15 + 14,
              }}
            >
              <span className="block truncate font-semibold">{planet.display_name}</span>
              <Counts planet={planet} />
            </Link>
          </li>
        ))}
      </ul>
      {shown && (
        <Details
          title={shown.planet.display_name}
          {...{ sheet, at: shown, gap: shown.radius + 24 }}
          facts={{
            Planet: words(shown.type),
            Agents: shown.planet.agents,
            Working: shown.planet.working,
            Blocked: shown.planet.blocked,
            'Open tasks': shown.planet.open_tasks,
            'In the inbox': shown.planet.pending_requests,
          }}
        />
      )}
    </Stage>
  );
}

function Counts({ planet }: { planet: Planet }): ReactNode {
  const counts = [
    [STATES.working, planet.working, 'working'],
    [STATES.blocked, planet.blocked, 'blocked'],
    [WAITING_FOR_PEOPLE, planet.pending_requests, 'in the inbox'],
    [STATES.paused, planet.paused && 'Paused', ''],
  ] as const;
  return (
    <span className="flex flex-wrap justify-center gap-x-2 text-[0.86em] text-muted tabular-nums">
      {count(planet.agents, 'agent')}
      {counts
        .filter(([, amount]) => amount)
        .map(([sign, amount, meaning]) => (
          <span key={sign.path} className="flex items-center gap-0.5 text-ink">
            <SignIcon sign={sign} />
            {amount}
            <span className="sr-only">{meaning}</span>
          </span>
        ))}
    </span>
  );
}
