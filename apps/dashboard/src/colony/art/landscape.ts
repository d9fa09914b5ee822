import { chance } from '../chance.ts';
import type { Point } from '../seating.ts';
import { terrain } from './noise.ts';
import { drawPlanet } from './planet.ts';
import { blend, faded, fill, glow, mixed, oval, stroke, type Pen } from './pen.ts';
import { drawStars, drawSun } from './space.ts';
import type { World } from './worlds.ts';

const NIGHT = '#080a1e';

export interface Land {
  /** The seed of its hills and plants. */
  name: string;
  world: World;
  sun: string;
  width: number;
  height: number;
  horizon: number;
}

/** The lamp of the tower that stands for people. */
export function beaconOf({ width, horizon }: Land): Point {
  return { x: Math.max(40, width * 0.1), y: horizon * 0.48 };
}

/** A planet at dusk. The ground stays dark, so that names on it can be read. */
export function drawLandscape(pen: Pen, land: Land): void {
  drawSky(pen, land);
  drawHills(pen, land);
  drawPlain(pen, land);
  drawTower(pen, land);
}

function drawSky(pen: Pen, { world, sun, width, horizon }: Land): void {
  const low = mixed(world.air, sun, 0.35);
  const sky = [NIGHT, mixed('#1c1a52', world.air, 0.12), mixed('#45307a', world.air, 0.35), low];
  pen.fillStyle = blend(pen.createLinearGradient(0, 0, 0, horizon), ...sky);
  pen.fillRect(0, 0, width + 1, horizon + 30);
  drawStars(pen, width, horizon * 0.55);
  drawSun(pen, sun, { x: width * 0.76, y: horizon * (0.72 - world.relief * 0.3) }, horizon * 0.17);
  pen.save();
  pen.translate(width * 0.36, horizon * 0.3);
  pen.globalAlpha = 0.8;
  drawPlanet(pen, { type: 'barren', radius: horizon * 0.085, light: 0.3 }, 0, 2);
  pen.restore();
}

function drawHills(pen: Pen, { name, world, width, horizon }: Land): void {
  const seed = chance(name)() * 100;
  for (const [layer, haze] of [0.5, 0.3, 0.14].entries()) {
    const tall = horizon * world.relief * (0.72 - layer * 0.2);
    pen.beginPath();
    pen.moveTo(0, horizon + 30);
    for (let x = 0; x < width + 4; x += 4) {
      const rise = terrain(x / (horizon * 1.1), seed, layer * 7, world.relief > 0.5 ? 4 : 2);
      pen.lineTo(x, horizon - tall * Math.max(0.03, rise * 1.5 - 0.25));
    }
    pen.lineTo(width + 4, horizon + 30);
    const rock = mixed(world.soil, '#1c1a52', 0.45);
    const shades = [mixed(rock, world.air, haze * 0.6), mixed(rock, world.air, haze)];
    pen.fillStyle = blend(pen.createLinearGradient(0, horizon - tall, 0, horizon), ...shades);
    pen.fill();
  }
}

function drawPlain(pen: Pen, { name, world, sun, width, height, horizon }: Land): void {
  const depth = height - horizon;
  const shades = [0, 0.42, 0.6, 0.74].map((share) => mixed(world.soil, NIGHT, share));
  const plain = new Path2D(
    `M0 ${horizon + 10}Q${width / 2} ${horizon - 14} ${width + 1} ${horizon + 10}V${height + 1}H0Z`,
  );
  pen.save();
  pen.clip(plain);
  pen.fillStyle = blend(pen.createLinearGradient(0, horizon, 0, height), ...shades);
  pen.fill(plain);
  glow(pen, sun, 0.3, [width * 0.76, horizon, width * 0.35, 0.2]);
  const next = chance(name);
  for (let patch = 0; patch < 40; patch += 1) {
    const [x, near] = [next() * width, next()];
    const [colour, alpha] = patch % 2 ? [NIGHT, 0.25] : [world.air, 0.05];
    glow(pen, colour, alpha, [x, horizon + near * depth, 90 + near * 220, 0.18]);
  }
  pen.restore();

  const count = Math.min(400, width / 7);
  for (let plant = 0; plant < count; plant += 1) {
    const near = (plant / count) ** 3;
    const x = next() * width;
    // The middle is left to the colony.
    if (near > 0.05 && Math.abs(x / width - 0.5) < 0.3 + next() * 0.18) continue;
    const size = (0.35 + near * 1.3) * (0.7 + next() * 0.6) * Math.min(1.5, horizon / 150);
    pen.save();
    pen.translate(x, horizon + 11 + near * depth);
    pen.scale(size, size);
    drawGrowth(pen, world, mixed(world.soil, NIGHT, 0.4 + near * 0.42));
    pen.restore();
  }
}

function drawGrowth(pen: Pen, { growth, air }: World, dark: string): void {
  const lit = mixed(dark, air, 0.13);
  if (growth !== 'ripples') oval(pen, '#00000026', -4, 0, 16, 3);
  switch (growth) {
    case 'trees':
      stroke(pen, dark, 3, 'M0 0v-16');
      oval(pen, lit, 1, -25, 13, 14);
      return oval(pen, dark, -2, -23, 12, 12.5);
    case 'firs':
      fill(pen, dark, 'M0-44-8-28h4l-8 13h5l-8 12h13v3h4v-3h13l-8-12h5l-8-13h4Z');
      return fill(pen, lit, 'M0-44 2-3h13l-8-12h5l-8-13h4Z');
    case 'ripples':
      return stroke(pen, faded(air, 0.16), 1.4, 'M-24 0q8-4 16 0t16 0 16 0M-8 6q8-4 16 0');
    case 'embers':
      glow(pen, air, 0.3, [0, 0, 30, 0.35]);
      stroke(pen, faded(air, 0.75), 1.2, 'M-22 2l10-3 8 4 9-3 14 2M-4 3l3 5');
      return fill(pen, dark, 'M-10 0-5-13 2-16 10-1Z');
    case 'cacti':
      return stroke(pen, lit, 4.5, 'M0 0v-28M0-10q-9 0-9-11M0-14q8 0 8-10');
    case 'crystals':
      fill(pen, lit, 'M-6 0-14-17-8-15-4-7-4-26 1-34 6-25 5-8 13-16 8 0Z');
      return fill(pen, faded(air, 0.25), 'M1-34 6-25 5 0H1Z');
    case 'craters':
      oval(pen, lit, 0, 0, 22, 5.5);
      return oval(pen, dark, 1, -0.8, 18, 3.8);
  }
}

function drawTower(pen: Pen, land: Land): void {
  const { x, y } = beaconOf(land);
  const scale = (land.horizon + 12 - y) / 100;
  pen.save();
  pen.translate(x, y);
  pen.scale(scale, scale);
  glow(pen, '#ffe2a0', 0.65, [0, 0, 52]);
  const stone = blend(pen.createLinearGradient(-14, 0, 14, 0), '#14162e', '#1d2040', '#4a4a78');
  fill(
    pen,
    stone,
    'M-9 12H9l6 88h-30ZM-15 8h30l-4 7h-22ZM-13-8 0-23 13-8ZM12 100V84l12-9 12 9v16Z',
  );
  fill(pen, '#fff0c2', 'M-8-8H8V8H-8Z');
  fill(pen, '#ffd98a', 'M-2 34h4v8h-4ZM-2 60h4v8h-4ZM21 86h6v6h-6Z');
  stroke(pen, '#14162e', 1.4, 'M-3-8V8M3-8V8');
  pen.restore();
}
