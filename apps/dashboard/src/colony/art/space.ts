import { chance, pick } from '../chance.ts';
import type { Point } from '../seating.ts';
import { blend, faded, glow, mixed, oval, stroke, type Pen } from './pen.ts';

export function drawStars(pen: Pen, width: number, height: number): void {
  const next = chance('stars');
  for (let left = (width * height) / 1500; left > 0; left -= 1) {
    const [x, y, brightness] = [next() * width, next() * height, next() ** 5];
    const colour = pick(['#ffffff', '#bcd2ff', '#ffe2bd'], next());
    pen.globalAlpha = 0.2 + next() * 0.3 + brightness * 0.5;
    oval(pen, colour, x, y, 0.55 + brightness * 0.8);
    if (brightness < 0.93) continue;
    glow(pen, colour, 0.4, [x, y, 9]);
    stroke(pen, colour, 0.5, `M${x - 5} ${y}h10M${x} ${y - 5}v10`);
  }
  pen.globalAlpha = 1;
}

export function drawSpace(pen: Pen, width: number, height: number): void {
  pen.fillStyle = blend(pen.createLinearGradient(0, 0, width, height), '#060817', '#0a0a20');
  pen.fillRect(0, 0, width + 1, height + 1);
  const next = chance('nebula');
  const span = Math.min(Math.max(width, height), 2000);
  for (let cloud = 0; cloud < 26; cloud += 1) {
    const share = next();
    const [x, y] = [share * width, (0.95 - share * 0.9 + (next() - 0.5) * 0.4) * height];
    const colour = share < 0.35 ? '#1f7fb0' : share < 0.7 ? '#5140c4' : '#a8389a';
    glow(pen, colour, 0.08 + next() * 0.1, [x, y, span * (0.08 + next() * 0.2), 0.7]);
  }
  drawStars(pen, width, height);
}

export function drawSun(pen: Pen, colour: string, { x, y }: Point, radius: number): void {
  pen.globalCompositeOperation = 'screen';
  glow(pen, colour, 0.24, [x, y, radius * 6]);
  glow(pen, colour, 1, [x, y, radius * 2.7]);
  glow(pen, colour, 0.6, [x, y, radius * 5.5, 0.05]);
  pen.globalCompositeOperation = 'source-over';
  const disc = pen.createRadialGradient(x, y, radius * 0.3, x, y, radius * 1.4);
  const shades = [1, 0.96, 0.9, 0.8, 0.6].map((share) => mixed(colour, '#ffffff', share));
  const corona = [0.6, 0.22, 0].map((alpha) => faded(mixed(colour, '#ffffff', 0.45), alpha));
  oval(pen, blend(disc, ...shades, ...corona), x, y, radius * 1.4);
}
