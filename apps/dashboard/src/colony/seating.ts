export interface Point {
  x: number;
  y: number;
}

export interface Guest {
  name: string;
  reports_to?: string | null;
}

/** Cells of a honeycomb around 0, 0, by name. Odd rows are shifted by half a cell. */
export type Seats = ReadonlyMap<string, Point>;

/** The height of a row, in widths of a cell. */
export const ROW = 0.88;

/** A crowd grows to about this many times as wide as it is high. */
const ASPECT = 1.9;

/** More newcomers than this, if they are also the majority, are worth seating everyone anew. */
const FEW = 8;

const keyOf = ({ x, y }: Point): string => `${x} ${y}`;

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, (a.y - b.y) * ROW);
}

function least(cells: Point[], cost: (cell: Point) => number): Point {
  return cells.reduce((best, cell) => (cost(cell) < cost(best) ? cell : best));
}

/** The cells nearest to the middle, none more than `reach` to its left or right. */
function innermost(count: number, reach: number): Point[] {
  const columns = Math.min(Math.ceil(reach), Math.ceil(Math.sqrt(count)) + 1);
  const rows = Math.ceil(count / columns / 2) + 1;
  const cells: Point[] = [];
  for (let y = -rows; y <= rows; y += 1) {
    for (let column = -columns; column <= columns; column += 1) {
      const x = column + (y & 1) / 2;
      if (Math.abs(x) <= reach) cells.push({ x, y });
    }
  }
  // The fourth power rounds off a rectangle. The offsets break ties, so rows fill one at a time.
  const remoteness = ({ x, y }: Point): number =>
    ((x - 0.01) / ASPECT) ** 4 + ((y - 0.35) * ROW) ** 4;
  return cells.sort((a, b) => remoteness(a) - remoteness(b)).slice(0, count);
}

interface Branch {
  name: string;
  reports: Branch[];
  size: number;
}

/** Whoever has no manager here is a root, and so is one member of a circle. */
function branchesOf(guests: Guest[]): Branch[] {
  const reportsOf = Map.groupBy(guests, ({ reports_to }) => reports_to);
  const present = new Set(guests.map(({ name }) => name));
  const seen = new Set<string>();
  function grow({ name }: Guest): Branch[] {
    if (seen.has(name)) return [];
    seen.add(name);
    const reports = (reportsOf.get(name) ?? []).flatMap(grow);
    return [{ name, reports, size: 1 + sizeOf(reports) }];
  }
  const roots = guests.filter(({ reports_to }) => !present.has(reports_to ?? ''));
  return [...roots, ...guests].flatMap(grow);
}

function sizeOf(branches: Branch[]): number {
  return branches.reduce((sum, { size }) => sum + size, 0);
}

function spread(values: number[]): number {
  return Math.max(...values) - Math.min(...values);
}

/** Gives each branch a patch of the cells, with its manager in the middle. */
function share(branches: Branch[], cells: Point[], seats: Map<string, Point>): void {
  const [first] = branches;
  if (!first) return;
  if (branches.length === 1) {
    const mean = (axis: keyof Point): number =>
      cells.reduce((sum, cell) => sum + cell[axis], 0) / cells.length;
    const middle = { x: mean('x'), y: mean('y') - 0.3 };
    const own = least(cells, (cell) => distance(cell, middle));
    seats.set(first.name, own);
    return share(first.reports, cells.toSpliced(cells.indexOf(own), 1), seats);
  }
  let cut = 1;
  let taken = first.size;
  for (const { size } of branches.slice(1, -1)) {
    if (taken + size / 2 > cells.length / 2) break;
    [cut, taken] = [cut + 1, taken + size];
  }
  const isWide = spread(cells.map(({ x }) => x)) > spread(cells.map(({ y }) => y));
  const sorted = cells.toSorted((a, b) =>
    isWide ? a.x - b.x || a.y - b.y : a.y - b.y || a.x - b.x,
  );
  share(branches.slice(0, cut), sorted.slice(0, taken), seats);
  share(branches.slice(cut), sorted.slice(taken), seats);
}

/** Whoever had a seat keeps it. A newcomer gets a free one near its manager, or near the middle. */
export function admit(guests: Guest[], before: Seats, reach: number): Seats {
  const seats = new Map<string, Point>();
  for (const { name } of guests) {
    const own = before.get(name);
    if (own) seats.set(name, own);
  }
  if (seats.size === guests.length) return seats;

  const taken = new Set([...seats.values()].map(keyOf));
  const free = innermost(guests.length + 4, reach).filter((cell) => !taken.has(keyOf(cell)));
  for (const { name, reports_to } of guests.filter((guest) => !seats.has(guest.name))) {
    const manager = seats.get(reports_to ?? '');
    const own = least(free, (cell) => (manager ? distance(cell, manager) : 0));
    free.splice(free.indexOf(own), 1);
    seats.set(name, own);
  }
  return seats;
}

/** As `admit`, but a colony that is mostly new is seated by its reporting lines. */
export function seat(guests: Guest[], before: Seats, reach: number): Seats {
  const staying = guests.filter(({ name }) => before.has(name)).length;
  if (staying > 0 && guests.length - staying <= Math.max(FEW, staying)) {
    return admit(guests, before, reach);
  }
  const seats = new Map<string, Point>();
  share(branchesOf(guests), innermost(guests.length, reach), seats);
  return seats;
}
