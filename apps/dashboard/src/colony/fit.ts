import { ROW, type Point, type Seats } from './seating.ts';

/** The room that the map has, in CSS pixels. */
export interface Room {
  width: number;
  height: number;
  /** Device pixels to one CSS pixel. */
  ratio: number;
  /** Nobody scrolls a wall screen, so there all must fit. */
  scrolls: boolean;
}

export interface Sheet extends Omit<Room, 'scrolls'> {
  /** The width of a cell. */
  unit: number;
  /** From the middle of a cell to that of its neighbour in the row. */
  column: number;
  /** The middle of a cell. */
  at: (cell: Point) => Point;
}

const MARGIN = 8;

/** A 4K screen. A larger sheet is drawn less sharply. */
const MAX_PIXELS = 3840 * 2160;

export function isNarrow({ width, height }: Room): boolean {
  return width < 640 && width < height * 1.3;
}

/** Centres the seats below `top`. If cells would be under `min` wide, the sheet outgrows the room. */
export function fit(
  seats: Seats,
  room: Room,
  { min, max, top }: { min: number; max: number; top: number },
): Sheet {
  const cells = seats.size > 0 ? [...seats.values()] : [{ x: 0, y: 0 }];
  const [xs, ys] = [cells.map(({ x }) => x), cells.map(({ y }) => y)];
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const [upper, lower] = [Math.min(...ys), Math.max(...ys)];
  const [across, down] = [right - left + 1, (lower - upper + 1) * ROW];
  const fitting = Math.min(
    (room.width - 2 * MARGIN) / across,
    (room.height - top - 2 * MARGIN) / down,
  );
  const unit = Math.floor(Math.max(room.scrolls ? min : 8, Math.min(fitting, max)));
  const width = Math.max(room.width, Math.floor(across * unit + 2 * MARGIN));
  const height = Math.max(room.height, Math.floor(down * unit + top + 2 * MARGIN));
  // Cells move apart into the room that is left over.
  const column = Math.min(unit * 1.25, (width - 2 * MARGIN) / across);
  const row = ROW * Math.min(unit * 1.25, (height - top - 2 * MARGIN) / down);
  return {
    ...{ width, height, unit, column },
    ratio: Math.min(room.ratio, Math.sqrt(MAX_PIXELS / (width * height))),
    at: ({ x, y }) => ({
      x: width / 2 + (x - (left + right) / 2) * column,
      y: (height + top) / 2 + (y - (upper + lower) / 2) * row,
    }),
  };
}
