export type Pen = CanvasRenderingContext2D;
type Paint = string | CanvasGradient;

export const TURN = Math.PI * 2;

export function oval(pen: Pen, paint: Paint, x: number, y: number, rx: number, ry = rx): void {
  pen.fillStyle = paint;
  pen.beginPath();
  pen.ellipse(x, y, rx, ry, 0, 0, TURN);
  pen.fill();
}

/** Fills a path in SVG's notation. */
export function fill(pen: Pen, paint: Paint, path: string): void {
  pen.fillStyle = paint;
  pen.fill(new Path2D(path));
}

/** Strokes a path in SVG's notation, or else the pen's own. */
export function stroke(pen: Pen, paint: Paint, width: number, path?: string): void {
  pen.strokeStyle = paint;
  pen.lineWidth = width;
  pen.lineCap = pen.lineJoin = 'round';
  if (path) pen.stroke(new Path2D(path));
  else pen.stroke();
}

/** Spreads the colours evenly over the gradient. */
export function blend(gradient: CanvasGradient, ...colours: string[]): CanvasGradient {
  colours.forEach((colour, at) => gradient.addColorStop(at / (colours.length - 1), colour));
  return gradient;
}

/** `colour` is `#rrggbb`. */
export function faded(colour: string, alpha: number): string {
  const byte = Math.round(alpha * 255).toString(16);
  return colour + byte.padStart(2, '0');
}

export function channels(colour: string): [number, number, number] {
  const bits = parseInt(colour.slice(1), 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
}

export function mixed(from: string, to: string, share: number): string {
  const ends = channels(to);
  const bytes = channels(from).map((one, at) => Math.round(one + ((ends[at] ?? 0) - one) * share));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** A soft light, `squash` times as high as it is wide. */
export function glow(
  pen: Pen,
  colour: string,
  alpha: number,
  [x, y, radius, squash = 1]: [number, number, number, number?],
): void {
  pen.save();
  pen.translate(x, y);
  pen.scale(1, squash);
  const steps = [1, 0.6, 0.28, 0.08, 0].map((share) => faded(colour, alpha * share));
  oval(pen, blend(pen.createRadialGradient(0, 0, 0, 0, 0, radius), ...steps), 0, 0, radius);
  pen.restore();
}
