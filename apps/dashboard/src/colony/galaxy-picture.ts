import type { Planet } from '@rookery/client';
import { faded, glow, oval, stroke, TURN, type Pen } from './art/pen.ts';
import { drawPlanet, REACH, type Body } from './art/planet.ts';
import { STATES } from './art/signs.ts';
import { drawSpace, drawSun } from './art/space.ts';
import { sprite, stamp } from './art/sprites.ts';
import { SUNS, typeOf, type SunType } from './art/worlds.ts';
import { chance } from './chance.ts';
import { fit, type Room } from './fit.ts';
import type { Picture } from './painter.ts';
import type { Point, Seats } from './seating.ts';

/** The sun's name among the seats, which no project can have. */
export const SUN = '*';

export interface Orbiter extends Point, Body {
  planet: Planet;
  phase: number;
}

export interface GalaxyPicture extends Picture {
  orbiters: Orbiter[];
}

const DAY_SECONDS = 110;
const MAX_MOONS = 16;
const SQUASH = 0.5;

/** From 0.4 without agents to 1 with 200. */
function bulk(agents: number): number {
  return 0.4 + 0.6 * Math.min(1, Math.log1p(agents) / Math.log1p(200)) ** 1.2;
}

export function galaxyPicture(
  { planets, sun, seats }: { planets: Planet[]; sun: SunType; seats: Seats },
  room: Room,
): GalaxyPicture {
  const sheet = fit(seats, room, { min: 112, max: room.height * 0.6, top: 0 });
  const { unit, width, height, ratio } = sheet;
  const middle = sheet.at({ x: 0, y: 0 });
  const centre = { x: middle.x, y: middle.y - unit * 0.08 };
  const orbiters = planets.map((planet): Orbiter => {
    const next = chance(`orbit ${planet.name}`);
    const cell = sheet.at(seats.get(planet.name) ?? { x: 0, y: 0 });
    const stray = unit > 160 ? unit * 0.18 : 0;
    const x = cell.x + (next() - 0.5) * stray;
    const y = cell.y + (next() - 0.5) * stray * 0.7 - unit * 0.1;
    return {
      ...{ planet, x, y, type: typeOf(planet), phase: next() },
      radius: Math.round(unit * (unit > 160 ? 0.3 : 0.25) * bulk(planet.agents)),
      light: Math.round(Math.atan2(centre.y - y, centre.x - x) * 10) / 10,
    };
  });
  const byId = new Map(orbiters.map((one) => [one.planet.id, one]));
  let frame = 0;

  return {
    ...{ sheet, orbiters },
    drawGround(pen) {
      const backdrop = sprite('space', sheet, (own) => drawSpace(own, width, height));
      stamp(pen, backdrop, 0, 0, ratio);
      for (const { x, y } of orbiters.slice(0, 24)) {
        const radius = Math.hypot(x - centre.x, (y - centre.y) / SQUASH);
        pen.beginPath();
        pen.ellipse(centre.x, centre.y, radius, radius * SQUASH, 0, 0, TURN);
        stroke(pen, faded('#a9b6ff', orbiters.length > 4 ? 0.09 : 0.2), 1);
      }
      drawSun(pen, SUNS[sun], centre, unit * 0.2);
      for (const { planet, x, y, radius } of orbiters) {
        if (planet.blocked > 0) glow(pen, STATES.blocked.colour, 0.45, [x, y, radius * 2.2]);
      }
    },
    drawFigures(pen, seconds, marked) {
      // Turning a globe costs a pass over its pixels, so a frame turns one at most.
      frame = (frame + 1) % Math.max(4, orbiters.length);
      for (const [index, one] of orbiters.entries()) {
        drawMoons(pen, one, seconds, -1);
        stampPlanet(pen, one, seconds, ratio, index === frame && seconds > 0 && !one.planet.paused);
        drawMoons(pen, one, seconds, 1);
        if (one.planet.name !== marked) continue;
        pen.beginPath();
        pen.arc(one.x, one.y, one.radius + 6, 0, TURN);
        stroke(pen, '#ffffffaa', 1.5);
      }
    },
    waysOf: ({ project_id: id }) => (id && byId.has(id) ? [[id, id]] : []),
    find: (id) => byId.get(id),
  };
}

function stampPlanet(pen: Pen, one: Orbiter, seconds: number, ratio: number, turns: boolean): void {
  const half = Math.ceil(one.radius * REACH);
  const { name, paused } = one.planet;
  function draw(own: Pen): void {
    own.reset();
    own.scale(ratio, ratio);
    own.translate(half, half);
    drawPlanet(own, one, one.phase + (paused ? 0 : seconds / DAY_SECONDS), ratio);
  }
  const box = { width: half * 2, height: half * 2, ratio };
  const image = sprite(`planet ${name} ${one.type} ${one.light}`, box, draw);
  const own = turns && image.getContext('2d');
  if (own) draw(own);
  stamp(pen, image, one.x - half, one.y - half, ratio);
}

/** A moon for each agent that is blocked or works. `side` is 1 for those in front. */
function drawMoons(pen: Pen, one: Orbiter, seconds: number, side: number): void {
  const { planet, radius } = one;
  const busy = planet.blocked + planet.working;
  const moons = Math.min(MAX_MOONS, busy);
  const blocked = Math.ceil((planet.blocked * moons) / busy);
  for (let moon = 0; moon < moons; moon += 1) {
    const lane = 1.35 + (moon % 3) * 0.14;
    const angle = (one.phase + moon * 0.382 + seconds / (9 * lane ** 2)) * TURN;
    if (Math.sin(angle) * side < 0) continue;
    const [along, across] = [
      Math.cos(angle) * lane * radius,
      Math.sin(angle) * lane * radius * 0.3,
    ];
    const [x, y] = [one.x + along * 0.95 + across * 0.31, one.y + across * 0.95 - along * 0.31];
    const { colour } = moon < blocked ? STATES.blocked : STATES.working;
    const size = 1.6 + radius * 0.025;
    oval(pen, faded(colour, 0.22), x, y, size * 2.1);
    oval(pen, colour, x, y, size);
  }
}
