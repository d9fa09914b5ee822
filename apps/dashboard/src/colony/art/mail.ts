import type { MailKind } from '../flights.ts';
import type { Point } from '../seating.ts';
import { drawSign } from './bird.ts';
import { faded, glow, oval, stroke, TURN, type Pen } from './pen.ts';
import { ENVELOPE } from './signs.ts';
import { sprite, stamp } from './sprites.ts';

export const MAIL_COLOURS: Record<MailKind, string> = {
  message: '#8fdcff',
  question: '#ffd76b',
  answer: '#8ff5bd',
  work: '#ff9ad5',
};

export const FLIGHT_MS = 2400;

/** The share of a flight's time after which it has landed, and a ripple spreads. */
const LANDING = 0.78;
const SPARKS = 9;

interface Way {
  from: Point;
  to: Point;
  kind: MailKind;
  unit: number;
  ratio: number;
}

/** An arch. Mail that returns to where it began makes a loop. */
function along({ from, to, unit }: Way, share: number): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const lift = Math.min(unit * 0.35 + length * 0.16, (from.y + to.y) / 2 - 12);
  const loop = length < 1 ? Math.sin(share * TURN) * unit * -0.22 : 0;
  return {
    x: from.x + (to.x - from.x) * share + loop,
    y: from.y + (to.y - from.y) * share - lift * 4 * share * (1 - share),
  };
}

function sizeOf({ unit }: Way): number {
  return Math.round(Math.min(20, Math.max(12, unit * 0.14)));
}

function drawEnvelope(pen: Pen, way: Way, { x, y }: Point): void {
  const { kind, ratio } = way;
  const size = sizeOf(way);
  const half = size * 1.4;
  const image = sprite(kind, { width: half * 2, height: half * 2, ratio }, (own) => {
    glow(own, MAIL_COLOURS[kind], 0.7, [half, half, half]);
    own.fillStyle = '#151830';
    own.fillRect(half - size / 2, half - size / 3, size, size / 1.5);
    drawSign(own, { colour: MAIL_COLOURS[kind], path: ENVELOPE }, half, half, size);
  });
  stamp(pen, image, x - half, y - half, ratio);
}

/** `progress` runs from 0 to 1. */
export function drawFlight(pen: Pen, way: Way, progress: number): void {
  const colour = MAIL_COLOURS[way.kind];
  const size = sizeOf(way);
  const eased = (time: number): Point => along(way, (1 - Math.cos(time * Math.PI)) / 2);
  for (let spark = 1; spark <= SPARKS; spark += 1) {
    const time = progress / LANDING - spark * 0.018;
    if (time < 0 || time > 1) continue;
    const { x, y } = eased(time);
    const left = 1 - spark / (SPARKS + 1);
    pen.globalAlpha = left * 0.85;
    oval(pen, colour, x, y, 0.6 + size * 0.16 * left);
  }
  pen.globalAlpha = 1;
  if (progress < LANDING) return drawEnvelope(pen, way, eased(progress / LANDING));

  const ripple = (progress - LANDING) / (1 - LANDING);
  pen.beginPath();
  pen.arc(way.to.x, way.to.y, size * (0.5 + ripple * 1.6), 0, TURN);
  stroke(pen, faded(colour, 1 - ripple), 2);
}

/** The whole way at once, with the envelope near its end. */
export function drawStillFlight(pen: Pen, way: Way): void {
  pen.beginPath();
  for (let step = 0; step <= 24; step += 1) {
    const { x, y } = along(way, step / 24);
    pen.lineTo(x, y);
  }
  pen.setLineDash([1, 6]);
  stroke(pen, MAIL_COLOURS[way.kind], 2.5);
  pen.setLineDash([]);
  drawEnvelope(pen, way, along(way, 0.8));
}
