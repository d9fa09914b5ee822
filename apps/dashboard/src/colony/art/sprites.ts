import type { Pen } from './pen.ts';

/** About 100 MB: a 4K backdrop, and the figures in front of it. */
const MAX_PIXELS = 24_000_000;

const kept = new Map<string, HTMLCanvasElement>();
let pixels = 0;

/** A drawing that is made once for its name and size. Those longest unused make room. */
export function sprite(
  name: string,
  { width, height, ratio }: { width: number; height: number; ratio: number },
  draw: (pen: Pen) => void,
): HTMLCanvasElement {
  const key = `${name} ${width} ${height} ${ratio}`;
  let canvas = kept.get(key);
  if (!canvas) {
    canvas = document.createElement('canvas');
    canvas.width = Math.ceil(width * ratio);
    canvas.height = Math.ceil(height * ratio);
    const pen = canvas.getContext('2d');
    pen?.scale(ratio, ratio);
    if (pen) draw(pen);
    pixels += canvas.width * canvas.height;
  }
  kept.delete(key);
  kept.set(key, canvas);
  for (const [oldest, { width, height }] of kept) {
    if (pixels <= MAX_PIXELS) break;
    kept.delete(oldest);
    pixels -= width * height;
  }
  return canvas;
}

/** Copies a sprite onto whole device pixels, which is both sharp and fast. */
export function stamp(
  pen: Pen,
  image: HTMLCanvasElement,
  left: number,
  top: number,
  ratio: number,
): void {
  const [x, y] = [Math.round(left * ratio) / ratio, Math.round(top * ratio) / ratio];
  pen.drawImage(image, x, y, image.width / ratio, image.height / ratio);
}

// A reset of the graphics card empties every canvas.
document.addEventListener(
  'contextrestored',
  () => {
    kept.clear();
    pixels = 0;
  },
  { capture: true },
);
