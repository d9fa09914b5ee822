import { scramble } from '../chance.ts';

const between = (from: number, to: number, share: number): number => from + (to - from) * share;
const smooth = (share: number): number => share * share * (3 - 2 * share);

function noise(x: number, y: number, z: number): number {
  const [i, j, k] = [Math.floor(x), Math.floor(y), Math.floor(z)];
  const [u, v, w] = [smooth(x - i), smooth(y - j), smooth(z - k)];
  const corner = i + j * 1013 + k * 1_000_003;
  const edge = (at: number): number => between(scramble(at), scramble(at + 1), u);
  const face = (at: number): number => between(edge(at), edge(at + 1013), v);
  return between(face(corner), face(corner + 1_000_003), w);
}

/** A height from 0 to 1, mostly near the middle, that changes smoothly through space. */
export function terrain(x: number, y: number, z: number, octaves = 4): number {
  let [sum, total] = [0, 0];
  for (let scale = 1; scale < 2 ** octaves; scale *= 2) {
    sum += noise(x * scale + scale, y * scale, z * scale) / scale;
    total += 1 / scale;
  }
  return sum / total;
}
