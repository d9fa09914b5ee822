import { paintGlobe } from './globe.ts';
import { blend, faded, oval, stroke, TURN, type Pen } from './pen.ts';
import { WORLDS, type PlanetType } from './worlds.ts';

export interface Body {
  type: PlanetType;
  radius: number;
  /** The direction of its sun, as an angle. */
  light: number;
}

/** A planet's drawing reaches this many radii from its middle. */
export const REACH = 1.8;

const TILT = -0.32;
const globe = document.createElement('canvas');

function drawRings(pen: Pen, radius: number, from: number): void {
  for (const [size, width, alpha] of [
    [1.3, 0.1, 0.35],
    [1.47, 0.17, 0.6],
    [1.66, 0.07, 0.4],
  ] as const) {
    pen.save();
    pen.rotate(TILT);
    pen.scale(1, 0.28);
    pen.beginPath();
    pen.arc(0, 0, radius * size, from, from + TURN / 2);
    pen.strokeStyle = faded('#f2d3c0', alpha);
    pen.lineWidth = radius * width;
    pen.lineCap = 'butt';
    pen.stroke();
    pen.restore();
  }
}

/** Draws it around 0, 0, after so many turns about its axis. */
export function drawPlanet(pen: Pen, body: Body, turns: number, ratio: number): void {
  const { type, radius, light } = body;
  const { air } = WORLDS[type];
  const halo = pen.createRadialGradient(0, 0, radius * 0.95, 0, 0, radius * 1.35);
  oval(pen, blend(halo, faded(air, 0.4), faded(air, 0.1), faded(air, 0)), 0, 0, radius * 1.35);
  if (type === 'gas_giant') drawRings(pen, radius, TURN / 2);

  // A few sizes keep the projections few, and the largest bounds the work of a frame.
  globe.width = globe.height = Math.min(256, Math.ceil((radius * ratio) / 16) * 32);
  paintGlobe(globe, type, turns);
  pen.save();
  pen.beginPath();
  pen.arc(0, 0, radius, 0, TURN);
  pen.clip();
  pen.drawImage(globe, -radius, -radius, radius * 2, radius * 2);
  const [x, y] = [Math.cos(light) * radius * 0.6, Math.sin(light) * radius * 0.6];
  const day = pen.createRadialGradient(x, y, 0, x, y, radius * 1.6);
  const dusk = ['#fff4dc30', '#80808000', '#05061a30', '#05061ab0', '#05061aee'];
  oval(pen, blend(day, ...dusk), 0, 0, radius + 1);
  const rim = pen.createRadialGradient(0, 0, radius * 0.72, 0, 0, radius);
  oval(pen, blend(rim, faded(air, 0), faded(air, 0.08), faded(air, 0.36)), 0, 0, radius + 1);
  pen.restore();

  pen.beginPath();
  pen.arc(0, 0, radius, 0, TURN);
  const edge = pen.createLinearGradient(x * 1.7, y * 1.7, -x, -y);
  stroke(pen, blend(edge, faded(air, 0.9), faded(air, 0)), 1.2);
  if (type === 'gas_giant') drawRings(pen, radius, 0);
}
