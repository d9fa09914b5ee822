import type { Colonist } from '@rookery/client';
import { chance, pick } from '../chance.ts';
import { blend, faded, fill, glow, mixed, oval, stroke, TURN, type Pen } from './pen.ts';
import { CROWN, HELMET, STATES, type Sign } from './signs.ts';

export type Figure = Pick<Colonist, 'name' | 'state' | 'kind' | 'is_executive'>;

/** A bird is drawn in a box of this size, and stands at `FEET` in it. */
export const BOX = 120;
export const FEET = { x: 60, y: 112 };

const INK = '#151830';

const PLUMAGES = [
  '#5b7cfa',
  '#8e6cf0',
  '#d96bc8',
  '#f2718c',
  '#f58a54',
  '#eebc4a',
  '#8fc957',
  '#3dbf94',
  '#35b3d4',
  '#59638f',
  '#d9dded',
  '#b5805e',
] as const;

/** Each grows from the top of the head, at 0, 0. */
const CRESTS = [
  'M-5 3Q-12-8-9-13Q-3-9-1-3Q-2-14 3-17Q6-9 4-2Q8-10 14-9Q11-1 6 3Z',
  'M8 4Q2-14-20-12Q-12-8-10-4Q-18-5-23 0Q-14 1-10 6Z',
  'M-20 11-22-9-7 2ZM20 11 22-9 7 2Z',
  'M-2 2Q-3-8 4-15A5 5 0 1 1 8-9Q2-6 2 2Z',
  'M-12 4A5.5 5.5 0 0 1-6-5A6 6 0 0 1 6-5A5.5 5.5 0 0 1 12 4Z',
  'M-4 2Q-8-5-5-8Q-1-5 0-1Q2-7 6-7Q6-1 3 2Z',
] as const;

function traitsOf(name: string) {
  const next = chance(name);
  return {
    plumage: pick(PLUMAGES, next()),
    accent: pick(PLUMAGES, next()),
    crest: pick(CRESTS, next()),
    chest: pick(['plain', 'speckles', 'scarf', 'bow', 'bars'], next()),
    face: pick(['plain', 'mask', 'glasses', 'cheeks'], next()),
    beak: pick(['#ffb53d', '#ff8a4d', '#ffe08a'], next()),
    girth: 27 + next() * 6,
    height: 66 + next() * 9,
  };
}
type Traits = ReturnType<typeof traitsOf>;

/** `beat` is the other of its two poses: a keystroke, a flap or a blink. A small one has a larger sign. */
export function drawBird(pen: Pen, figure: Figure, beat: boolean, isSmall: boolean): void {
  const { state } = figure;
  const isResting = state === 'asleep' || state === 'paused';
  const traits = traitsOf(figure.name);
  const { height, girth } = traits;

  pen.translate(FEET.x, FEET.y);
  pen.save();
  if (state === 'asleep') pen.scale(1.04, 0.9);
  else {
    stroke(pen, traits.beak, 2.6, 'M-9-8V-1M-14 0-9-2-4 0M9-8V-1M4 0 9-2 14 0');
    pen.translate(0, -6);
  }
  drawBody(pen, traits, !figure.is_executive);
  drawWings(pen, traits, state, beat);
  pen.translate(0, -height);
  drawFace(pen, traits, state, beat);
  if (figure.is_executive) drawSign(pen, CROWN, 0, -7, 26);
  if (figure.kind === 'external') drawHelmet(pen, girth);
  pen.restore();

  if (isResting) {
    pen.globalCompositeOperation = 'source-atop';
    oval(pen, state === 'asleep' ? '#191c4a78' : '#4b5063b8', 0, -50, BOX);
    pen.globalCompositeOperation = 'source-over';
  }
  if (state === 'working') drawLaptop(pen);
  if (state === 'idle') return;
  const radius = isSmall ? 23 : 16;
  const x = BOX / 2 - radius - 1;
  oval(pen, '#0b0d1fe6', x, -86, radius);
  stroke(pen, faded(STATES[state].colour, 0.7), 1.5);
  drawSign(pen, STATES[state], x, state === 'blocked' ? -88 : -86, radius * 1.35);
}

export function drawSign(pen: Pen, sign: Sign, x: number, y: number, size: number): void {
  pen.save();
  pen.translate(x - size / 2, y - size / 2);
  pen.scale(size / 16, size / 16);
  pen.fillStyle = sign.colour;
  pen.fill(new Path2D(sign.path), 'evenodd');
  pen.restore();
}

function drawBody(pen: Pen, traits: Traits, hasCrest: boolean): void {
  const { plumage, accent, girth: w, height: h } = traits;
  fill(pen, mixed(plumage, INK, 0.45), `M-14-6 ${-w - 15}-9l6-5-8-7 9-1-3-8L-14-24Z`);
  pen.translate(0, -h);
  if (hasCrest) fill(pen, mixed(plumage, accent, 0.55), traits.crest);
  pen.translate(0, h);

  const egg = new Path2D(
    `M0 0C${w * 0.75} 0 ${w}-12 ${w}-28C${w} ${-h * 0.75} ${w * 0.7} ${-h} 0 ${-h}` +
      `C${-w * 0.7} ${-h} ${-w} ${-h * 0.75} ${-w}-28C${-w}-12 ${-w * 0.75} 0 0 0Z`,
  );
  const light = pen.createRadialGradient(-10, -h * 0.8, 2, -4, -h * 0.6, h * 0.8);
  pen.fillStyle = blend(light, mixed(plumage, '#ffffff', 0.3), plumage, mixed(plumage, INK, 0.55));
  pen.fill(egg);

  pen.save();
  pen.clip(egg);
  const down = mixed(plumage, '#fff8ec', 0.75);
  const shade = pen.createLinearGradient(0, -36, 0, 0);
  oval(pen, blend(shade, down, mixed(down, plumage, 0.5)), 0, -14, w * 0.66, 20);
  const marks = mixed(plumage, INK, 0.15);
  const cloth = mixed(accent, INK, accent === plumage ? 0.55 : 0.1);
  if (traits.chest === 'speckles') {
    stroke(
      pen,
      marks,
      1.8,
      'M-9-24l2 2 2-2M5-24l2 2 2-2M-2-17l2 2 2-2M-11-12l2 2 2-2M7-12l2 2 2-2',
    );
  }
  if (traits.chest === 'bars')
    stroke(pen, marks, 2, 'M-9-24q9 4 18 0M-12-17q12 5 24 0M-9-9q9 4 18 0');
  if (traits.chest === 'scarf') stroke(pen, cloth, 7, 'M-34-36Q0-21 34-36M10-28l3 14');
  if (traits.chest === 'bow') fill(pen, cloth, 'M0-28-11-34v12L11-34v12Z');
  pen.restore();
}

function drawWings(pen: Pen, traits: Traits, state: Figure['state'], beat: boolean): void {
  for (const side of [-1, 1]) {
    const typing = beat === side > 0 ? 0.55 : 0.15;
    const angle = state === 'blocked' ? (beat ? -1.75 : -1.1) : state === 'working' ? typing : 0;
    pen.save();
    pen.scale(side, 1);
    pen.translate(traits.girth - 3, -38);
    pen.rotate(angle);
    fill(pen, mixed(traits.plumage, INK, 0.3), 'M0-2C10 2 10 18 1 29C-8 20-9 4 0-2Z');
    pen.restore();
  }
}

function drawFace(pen: Pen, traits: Traits, state: Figure['state'], beat: boolean): void {
  const isBusy = state === 'working' || state === 'blocked';
  const isShut = state === 'asleep' || state === 'paused' || (beat && !isBusy);
  const gaze = state === 'waiting' ? { x: 2, y: -2 } : { x: 0, y: state === 'working' ? 2 : 0 };
  for (const side of [-1, 1]) {
    const x = side * 10.5;
    if (traits.face === 'mask') oval(pen, mixed(traits.plumage, INK, 0.5), x, 23, 11.5, 10.5);
    if (traits.face === 'cheeks') oval(pen, '#ff8fa399', side * 18, 32, 4.5, 3);
    if (isShut) stroke(pen, traits.face === 'mask' ? '#ffffff' : INK, 2.4, `M${x - 5} 23q5 5 10 0`);
    else {
      const [px, py] = [x - side * 0.8 + gaze.x, 23 + gaze.y];
      oval(pen, '#ffffff', x, 23, 7.2, 7.8);
      oval(pen, INK, px, py, state === 'blocked' ? 2.8 : 4.4);
      oval(pen, '#ffffff', px - 1.4, py - 1.6, 1.3);
    }
    if (state === 'blocked') stroke(pen, INK, 2.2, `M${side * 5} 11 ${side * 16} 15`);
    if (traits.face === 'glasses') {
      pen.beginPath();
      pen.arc(x, 23, 9.4, 0, TURN);
      stroke(pen, INK, 1.9);
    }
  }
  fill(pen, mixed(traits.beak, INK, 0.25), 'M-5 32 0 41 5 32Z');
  fill(pen, traits.beak, 'M-6 31Q0 25 6 31L0 37Z');
}

function drawHelmet(pen: Pen, girth: number): void {
  const radius = girth + 4;
  const glass = pen.createRadialGradient(0, 14, radius * 0.6, 0, 14, radius);
  pen.beginPath();
  pen.arc(0, 14, radius, TURN * 0.345, TURN * 0.155);
  pen.fillStyle = blend(glass, faded(HELMET.colour, 0.03), faded(HELMET.colour, 0.28));
  pen.fill();
  stroke(pen, faded(HELMET.colour, 0.85), 1.6);
  pen.beginPath();
  pen.arc(0, 14, radius - 5, TURN * 0.56, TURN * 0.65);
  stroke(pen, '#ffffffcc', 2.4);
  const [x, y] = [radius * 0.62, 14 + radius * 0.8];
  stroke(pen, '#dcecf7', 4, `M${-x} ${y}Q0 ${y + 9} ${x} ${y}`);
}

function drawLaptop(pen: Pen): void {
  const { colour } = STATES.working;
  glow(pen, colour, 0.55, [0, -26, 34, 0.6]);
  const lid = blend(pen.createLinearGradient(0, -24, 0, 2), '#46507a', '#262c4a');
  fill(pen, lid, 'M-19-24h38q3 0 3 3L20 2h-40l-2-23q0-3 3-3Z');
  stroke(pen, colour, 1.4, 'M-19-24h38');
  stroke(pen, '#8792bd', 3, 'M-23 3h46');
  oval(pen, colour, 0, -11, 3.2);
}
