import { drawFlight, drawStillFlight, FLIGHT_MS } from './art/mail.ts';
import type { Pen } from './art/pen.ts';
import type { Sheet } from './fit.ts';
import { Flights, type Flight, type Mail } from './flights.ts';
import type { Point } from './seating.ts';

/** One state of a view. Pens draw in CSS pixels. */
export interface Picture {
  sheet: Sheet;
  /** What does not move. It covers the sheet, and is drawn once. */
  drawGround(pen: Pen): void;
  /** `seconds` stays 0 in a still picture. `marked` is the name that is pointed at. */
  drawFigures(pen: Pen, seconds: number, marked: string | undefined): void;
  /** The names between which this mail flies here. */
  waysOf(mail: Mail): [from: string, to: string][];
  find(name: string): Point | undefined;
}

/** How long a still picture shows a message. */
const STILL_MS = 6000;

/** Under heavy mail, a still picture changes no more often than this. */
const STILL_PAUSE_MS = 1000;

/** Keeps a canvas showing a picture and its mail, until it is stopped. */
export class Painter {
  private readonly pen: Pen | null;
  private readonly ground = document.createElement('canvas');
  private readonly flights = new Flights();
  private readonly still = matchMedia('(prefers-reduced-motion: reduce)');
  private readonly stopped = new AbortController();
  private picture: Picture | undefined;
  private grounded: Picture | undefined;
  private marked: string | undefined;
  private frame: number | undefined;
  private timer: number | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.pen = canvas.getContext('2d', { alpha: false });
    const { signal } = this.stopped;
    this.still.addEventListener('change', this.request, { signal });
    document.addEventListener('visibilitychange', this.request, { signal });
    const restore = (): void => {
      this.grounded = undefined;
      this.request();
    };
    canvas.addEventListener('contextrestored', restore, { signal });
  }

  /** Draws at once, so that the canvas never lags behind the links over it. */
  show(picture: Picture, marked: string | undefined): void {
    this.picture = picture;
    this.marked = marked;
    this.paint();
  }

  send(mail: Mail): void {
    if (document.hidden) return;
    const start = performance.now();
    const added = (this.picture?.waysOf(mail) ?? []).filter(([from, to]) =>
      this.flights.add({ from, to, kind: mail.kind, start }),
    );
    if (added.length > 0 && this.timer === undefined) this.request();
  }

  stop(): void {
    this.stopped.abort();
    this.cancel();
  }

  private cancel(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    clearTimeout(this.timer);
    this.frame = this.timer = undefined;
  }

  private request = (): void => {
    this.frame ??= requestAnimationFrame(() => this.paint());
  };

  private paint(): void {
    this.cancel();
    const { pen, picture } = this;
    if (!pen || !picture || document.hidden) return;
    const now = performance.now();
    const isStill = this.still.matches;
    const { ratio, unit } = picture.sheet;
    if (picture !== this.grounded) this.layGround(pen.canvas, picture);

    pen.resetTransform();
    pen.drawImage(this.ground, 0, 0);
    pen.scale(ratio, ratio);
    picture.drawFigures(pen, isStill ? 0 : now / 1000, this.marked);

    const flights = this.flights.since(now - (isStill ? STILL_MS : FLIGHT_MS));
    for (const flight of flights) {
      const [from, to] = [picture.find(flight.from), picture.find(flight.to)];
      if (!from || !to) continue;
      const way = { from, to, kind: flight.kind, unit, ratio };
      if (isStill) drawStillFlight(pen, way);
      else drawFlight(pen, way, (now - flight.start) / FLIGHT_MS);
    }
    if (!isStill) this.request();
    else if (flights.length > 0) this.awaitChange([...flights]);
  }

  private awaitChange(shown: Flight[]): void {
    this.timer = setTimeout(() => {
      const flights = this.flights.since(performance.now() - STILL_MS);
      if (flights[0] === shown[0] && flights.length === shown.length) this.awaitChange(shown);
      else this.request();
    }, STILL_PAUSE_MS);
  }

  private layGround(canvas: HTMLCanvasElement, picture: Picture): void {
    const { ratio } = picture.sheet;
    const width = Math.round(picture.sheet.width * ratio);
    const height = Math.round(picture.sheet.height * ratio);
    for (const one of [canvas, this.ground]) {
      if (one.width !== width || one.height !== height) Object.assign(one, { width, height });
    }
    const pen = this.ground.getContext('2d', { alpha: false });
    if (!pen) return;
    pen.save();
    pen.scale(ratio, ratio);
    picture.drawGround(pen);
    pen.restore();
    this.grounded = picture;
  }
}
