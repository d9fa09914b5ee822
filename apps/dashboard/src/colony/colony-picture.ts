import type { Colonist, Planet } from '@rookery/client';
import { BOX, drawBird, FEET } from './art/bird.ts';
import { beaconOf, drawLandscape, type Land } from './art/landscape.ts';
import { faded, glow, oval, stroke, TURN, type Pen } from './art/pen.ts';
import { CROWN, REPORTING, STATES } from './art/signs.ts';
import { sprite, stamp } from './art/sprites.ts';
import { SUNS, typeOf, WORLDS, type SunType } from './art/worlds.ts';
import { chance } from './chance.ts';
import { fit, type Room, type Sheet } from './fit.ts';
import { PEOPLE } from './flights.ts';
import type { Picture } from './painter.ts';
import type { Point, Seats } from './seating.ts';

/** An agent, and where its feet are. */
export interface Stand extends Point {
  agent: Colonist;
  /** Keeps neighbours out of step. */
  phase: number;
}

export interface ColonyPicture extends Picture {
  stands: Stand[];
  /** The height of a figure. */
  size: number;
  /** The foot of the tower that stands for people. */
  tower: Point;
}

interface Colony {
  planet: Pick<Planet, 'name' | 'planet_type'>;
  sun: SunType;
  agents: Colonist[];
  seats: Seats;
}

/** A message to a group flies to this many of its members. */
const MAX_WAYS = 24;

export function colonyPicture({ planet, sun, agents, seats }: Colony, room: Room): ColonyPicture {
  const horizon = Math.round(room.height * (agents.length > 60 ? 0.12 : 0.24));
  const sheet = fit(seats, room, { min: 54, max: room.height * 0.27, top: horizon + 12 });
  const { unit, width, height, ratio } = sheet;
  const size = Math.round(unit * (unit < 90 ? 0.62 : 0.68));
  const type = typeOf(planet);
  const land: Land = { ...planet, world: WORLDS[type], sun: SUNS[sun], width, height, horizon };

  const stands = agents.map((agent): Stand => {
    const { x, y } = sheet.at(seats.get(agent.name) ?? { x: 0, y: 0 });
    return { agent, x, y: y + unit * (unit < 90 ? 0.08 : 0.15), phase: chance(agent.name)() * 100 };
  });
  const byName = new Map(stands.map((stand) => [stand.agent.name, stand]));
  const names = new Map(agents.map(({ id, name }) => [id, name]));
  const lines = stands.flatMap((stand) => {
    const manager = byName.get(stand.agent.reports_to ?? '');
    return manager ? [[stand, manager] as const] : [];
  });

  return {
    ...{ sheet, stands, size },
    tower: { x: beaconOf(land).x, y: horizon + 12 },
    drawGround(pen) {
      const name = `land ${planet.name} ${type} ${sun} ${horizon}`;
      const backdrop = sprite(name, sheet, (own) => drawLandscape(own, land));
      stamp(pen, backdrop, 0, 0, ratio);
      for (const [from, to] of lines) drawLine(pen, from, to, size, agents.length > 60 ? 0.3 : 0.5);
      for (const stand of stands) stampPerch(pen, stand, size, sheet);
    },
    drawFigures(pen, seconds, marked) {
      for (const [from, to] of lines) {
        if (from.agent.name === marked || to.agent.name === marked)
          drawLine(pen, from, to, size, 1);
      }
      for (const stand of stands) stampBird(pen, stand, size, sheet, seconds);
    },
    waysOf({ from, to, recipients }) {
      const ends = recipients.flatMap((id) => names.get(id) ?? []).slice(0, MAX_WAYS);
      const start = byName.has(from) ? from : PEOPLE;
      return (to === PEOPLE ? [PEOPLE] : ends).map((end) => [start, end]);
    },
    find(name) {
      const stand = byName.get(name);
      if (stand) return { x: stand.x, y: stand.y - size * 0.45 };
      return name === PEOPLE ? beaconOf(land) : undefined;
    },
  };
}

/** A bow that widens towards the manager, and ends in an arrow at the edge of its perch. */
function drawLine(pen: Pen, from: Point, to: Point, size: number, alpha: number): void {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const gap = size * 0.42;
  const weight = Math.max(1, size / 60);
  const [start, end, head] = [gap * 0.85, length - gap, 6 * weight];
  const bow = Math.min(length * 0.07, size * 0.5) * (dx > 0 ? -1 : 1);
  pen.save();
  pen.transform(dx, dy, -dy, dx, from.x, from.y);
  pen.beginPath();
  pen.moveTo(start, 0);
  pen.quadraticCurveTo(length / 2, bow - weight * 0.7, end - head, -weight);
  pen.lineTo(end - head * 1.2, -head * 0.55);
  pen.lineTo(end, 0);
  pen.lineTo(end - head * 1.2, head * 0.55);
  pen.lineTo(end - head, weight);
  pen.quadraticCurveTo(length / 2, bow + weight * 0.7, start, weight * 0.5);
  pen.fillStyle = faded(REPORTING.colour, alpha);
  pen.fill();
  pen.restore();
}

function stampPerch(pen: Pen, { agent, x, y }: Stand, size: number, { ratio }: Sheet): void {
  const { state, is_executive } = agent;
  const { colour } = STATES[state];
  const isLit = state === 'working' || state === 'blocked';
  const box = { width: size * 2, height: size * 2, ratio };
  const perch = sprite(`perch ${state} ${is_executive}`, box, (own) => {
    own.translate(size, size * 1.3);
    own.scale(size / BOX, size / BOX);
    if (is_executive) glow(own, CROWN.colour, 0.45, [0, -48, 90]);
    if (isLit) glow(own, colour, 0.55, [0, 0, 95, 0.42]);
    if (state === 'blocked') glow(own, colour, 0.45, [0, -42, 80]);
    oval(own, '#0a0c1e', 0, 4, 42, 11);
    oval(own, '#272c4d', 0, 0, 42, 11);
    own.beginPath();
    own.ellipse(0, 0, 42, 11, 0, 0, TURN);
    stroke(own, faded(colour, isLit ? 0.95 : 0.4), 2);
    oval(own, '#00000055', 0, 0, 26, 5.5);
  });
  stamp(pen, perch, x - size, y - size * 1.3, ratio);
}

function isOnBeat({ state }: Colonist, time: number): boolean {
  if (state === 'working') return time % 3 < 2.2 && time % 0.36 < 0.18;
  if (state === 'blocked') return time % 2.4 < 1.2 && time % 0.4 < 0.2;
  return (state === 'idle' || state === 'waiting') && time % 4.5 < 0.14;
}

function stampBird(pen: Pen, stand: Stand, size: number, { ratio }: Sheet, seconds: number): void {
  const { agent, x, y, phase } = stand;
  const time = seconds + phase;
  const beat = seconds > 0 && isOnBeat(agent, time);
  const scale = size / BOX;
  const name = `bird ${agent.name} ${agent.state} ${agent.kind} ${agent.is_executive} ${beat}`;
  const image = sprite(name, { width: size, height: size, ratio }, (own) => {
    own.scale(scale, scale);
    drawBird(own, agent, beat, size < 60);
  });
  const period = agent.state === 'blocked' ? 2.4 : agent.state === 'idle' ? 11 : 0;
  const leap = seconds > 0 && period > 0 ? Math.min(1, (time % period) / 0.45) : 0;
  const hop = Math.sin(leap * Math.PI) * 9;
  stamp(pen, image, x - FEET.x * scale, y - (FEET.y + hop) * scale, ratio);
}
