import { chance } from '../chance.ts';
import { terrain } from './noise.ts';
import { channels, TURN } from './pen.ts';
import { WORLDS, type PlanetType } from './worlds.ts';

const WIDTH = 384;
const HEIGHT = 192;

const clamp = (value: number): number => Math.min(1, Math.max(0, value));

/** The map of each type of planet, as red, green and blue. */
const surfaces = new Map<PlanetType, Uint8ClampedArray>();

function chart(type: PlanetType): Uint8ClampedArray {
  const { heights, clouds } = WORLDS[type];
  const stops = heights.map(channels);
  const shift = chance(type)() * 50;
  const surface = new Uint8ClampedArray(WIDTH * HEIGHT * 3);
  for (let row = 0; row < HEIGHT; row += 1) {
    const y = Math.cos((row / HEIGHT) * Math.PI);
    const ring = Math.sqrt(1 - y * y);
    for (let column = 0; column < WIDTH; column += 1) {
      const x = ring * Math.cos((column / WIDTH) * TURN) + shift;
      const z = ring * Math.sin((column / WIDTH) * TURN);
      const land = terrain(x * 2.1, y * 2.1, z * 2.1, 5);
      const height = type === 'gas_giant' ? terrain(shift, y * 4 + land * 0.9, 0, 2) : land;
      const level = clamp((height - 0.5) * 2.1 + 0.48) * (stops.length - 1);
      const [low, high] = [stops[Math.floor(level)], stops[Math.ceil(level)]];
      const mist = clouds && terrain(x * 2.4 + land, y * 6, z * 2.4 + 9, 3);
      const white = clamp((mist - 0.74 + clouds * 0.36) * 5) * 0.85;
      for (let channel = 0; channel < 3; channel += 1) {
        const from = low?.[channel] ?? 0;
        const ground = from + ((high?.[channel] ?? 0) - from) * (level % 1);
        surface[(row * WIDTH + column) * 3 + channel] = ground + (255 - ground) * white;
      }
    }
  }
  return surface;
}

/** For each pixel of a disc, the row and the column of the map that it shows at rest. */
const projections = new Map<number, Float32Array>();

function project(size: number): Float32Array {
  const places = new Float32Array(size * size * 2);
  for (let pixel = 0; pixel < size * size; pixel += 1) {
    const x = (((pixel % size) + 0.5) / size) * 2 - 1;
    const y = ((Math.floor(pixel / size) + 0.5) / size) * 2 - 1;
    const z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
    const [east, south] = [x * 0.95 + y * 0.31, y * 0.95 - x * 0.31];
    const row = Math.acos(Math.max(-1, Math.min(1, -south))) / Math.PI;
    places[pixel * 2] = Math.min(HEIGHT - 1.001, row * HEIGHT);
    places[pixel * 2 + 1] = (Math.atan2(east, z) / TURN + 1) * WIDTH;
  }
  return places;
}

function once<Key, Value>(known: Map<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  const value = known.get(key) ?? make(key);
  known.set(key, value);
  return value;
}

/** Paints an unlit globe on a square canvas, for a circle to cut out. */
export function paintGlobe(canvas: HTMLCanvasElement, type: PlanetType, turns: number): void {
  const size = canvas.width;
  const surface = once(surfaces, type, chart);
  const places = once(projections, size, project);
  const image = new ImageData(size, size);
  const { data } = image;
  const shift = (1 - (turns % 1)) * WIDTH;
  for (let pixel = 0; pixel < size * size; pixel += 1) {
    const row = places[pixel * 2] ?? 0;
    const column = (places[pixel * 2 + 1] ?? 0) + shift;
    const u = column - (column | 0);
    const v = row - (row | 0);
    const west = ((row | 0) * WIDTH + ((column | 0) % WIDTH)) * 3;
    const east = ((row | 0) * WIDTH + (((column | 0) + 1) % WIDTH)) * 3;
    for (let channel = 0; channel < 3; channel += 1) {
      const below = channel + WIDTH * 3;
      const upper = (surface[west + channel] ?? 0) * (1 - u) + (surface[east + channel] ?? 0) * u;
      const lower = (surface[west + below] ?? 0) * (1 - u) + (surface[east + below] ?? 0) * u;
      data[pixel * 4 + channel] = upper * (1 - v) + lower * v;
    }
    data[pixel * 4 + 3] = 255;
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
