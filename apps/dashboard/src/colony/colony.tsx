import type { Colonist, Planet } from '@rookery/client';
import { Link } from '@tanstack/react-router';
import { memo, useMemo, useState, type ReactNode } from 'react';
import { classes, unmasked, words } from '../ui/format.ts';
import type { SunType } from './art/worlds.ts';
import { colonyPicture } from './colony-picture.ts';
import { Details, DETAILS_ID, marking } from './details.tsx';
import { isNarrow, type Room } from './fit.ts';
import { useSeats } from './kept-seats.ts';
import { seat } from './seating.ts';
import { Stage } from './stage.tsx';

interface Props {
  planet: Planet;
  sun: SunType;
  agents: Colonist[];
  /** Each new value seats everyone anew. */
  edition: number;
  room: Room;
}

export function Colony({ planet, sun, agents, edition, room }: Props): ReactNode {
  const reach = isNarrow(room) ? (agents.length > 14 ? 2.5 : 1) : Infinity;
  const seats = useSeats(planet.id, agents, { reach, arrange: seat, edition });
  const { name, planet_type } = planet;
  const picture = useMemo(
    () => colonyPicture({ planet: { name, planet_type }, sun, agents, seats }, room),
    [name, planet_type, sun, agents, seats, room],
  );
  const [marked, mark] = useState<string>();
  const { sheet, stands, size, tower } = picture;
  const shown = stands.find(({ agent }) => agent.name === marked);

  return (
    <Stage picture={picture} marked={marked} projectId={planet.id}>
      <Link
        to="/"
        search={{ project: name }}
        className="map-label absolute flex w-20 items-end justify-center rounded-lg text-xs font-medium whitespace-nowrap"
        style={{ left: tower.x - 40, top: tower.y * 0.25, height: tower.y * 0.75 + 18 }}
      >
        People{planet.pending_requests > 0 && ` · ${planet.pending_requests}`}
        <span className="sr-only">(their inbox)</span>
      </Link>
      {agents.length === 0 && (
        <p className="absolute top-1/2 w-full text-center text-base">No agents live here yet.</p>
      )}
      <ul aria-label="Agents">
        {stands
          .toSorted((a, b) => a.y - b.y || a.x - b.x)
          .map(({ agent, x, y }) => (
            <AgentLink
              key={agent.id}
              {...{ agent, x, y, size, mark }}
              unit={sheet.unit}
              width={sheet.column}
              isMarked={agent.name === marked}
            />
          ))}
      </ul>
      {shown && (
        <Details
          title={shown.agent.name}
          facts={factsOf(shown.agent)}
          {...{ sheet, at: { x: shown.x, y: shown.y - size / 3 }, gap: size * 0.75 }}
        />
      )}
    </Stage>
  );
}

function factsOf(agent: Colonist): Record<string, ReactNode> {
  const brief = (text: string | null): ReactNode =>
    text && <span className="line-clamp-3">{unmasked(text)}</span>;
  return {
    State: words(agent.state) + (agent.activity ? ` (${agent.activity})` : ''),
    Task: brief(agent.task),
    Role: brief(agent.role),
    Kind: words(agent.kind) + (agent.is_executive ? ', executive' : ''),
    'Reports to': agent.reports_to,
    Teams: brief(agent.teams.join(', ')),
  };
}

function summaryOf({ state, kind, is_executive, reports_to }: Colonist): string {
  const parts = [
    state,
    is_executive && 'executive',
    kind === 'external' && kind,
    reports_to && `reports to ${reports_to}`,
  ];
  return parts.filter(Boolean).join(', ');
}

interface LinkProps {
  agent: Colonist;
  x: number;
  y: number;
  size: number;
  unit: number;
  width: number;
  isMarked: boolean;
  mark: (name: string | undefined) => void;
}

/** In narrower cells than this, no name could be read. */
const MIN_NAMED = 40;

/** The width from which a cell also has room for the task. */
const MIN_WITH_TASK = 150;

const AgentLink = memo(function AgentLink(props: LinkProps): ReactNode {
  const { agent, x, y, size, unit, width, isMarked, mark } = props;
  const { name, task } = agent;
  const fontSize = Math.min(16, Math.max(10, unit * 0.075 + 3));
  return (
    <li>
      <Link
        to="/agents/$id"
        params={{ id: agent.id }}
        aria-describedby={isMarked ? DETAILS_ID : undefined}
        {...marking(name, mark)}
        className="map-label absolute rounded-xl px-0.5 text-center leading-[1.08] hover:bg-white/8"
        style={{
          ...{ fontSize, width, left: x - width / 2, top: y - size * 0.88 },
          ...{ minHeight: unit * 0.86, paddingTop: size * 1.02 },
        }}
      >
        <span
          className={classes(
            'font-medium',
            unit < MIN_NAMED && 'sr-only',
            unit >= MIN_WITH_TASK ? 'block truncate leading-tight' : 'line-clamp-2',
            agent.state === 'asleep' && 'text-muted',
          )}
        >
          {name}
        </span>
        <span className="sr-only">{summaryOf(agent)}</span>
        {task && unit >= MIN_WITH_TASK && (
          <span className="block truncate px-2 text-[0.8em] leading-normal text-muted">
            {unmasked(task)}
          </span>
        )}
      </Link>
    </li>
  );
});
