import * as fc from 'fast-check';
import { fit } from './fit.ts';
import { admit, seat, type Guest, type Seats } from './seating.ts';

const NONE: Seats = new Map();
const RUNS = { seed: 7, numRuns: 100 };

/** Managers may be absent, or form circles. */
const colonies = fc
  .array(fc.option(fc.nat(70)), { minLength: 1, maxLength: 60, size: 'max' })
  .map((managers) =>
    managers.map((at, index) => ({ name: `a${index}`, reports_to: at === null ? at : `a${at}` })),
  );
const reaches = fc.constantFrom(1, 2.5, Infinity);

function teams(count: number, size: number): Guest[] {
  return Array.from({ length: count * size }, (_, index) => ({
    name: `a${index}`,
    reports_to: index < count ? null : `a${index % count}`,
  }));
}

function expectSound(seats: Seats, guests: Guest[], reach: number): void {
  expect([...seats.keys()].sort()).toEqual(guests.map(({ name }) => name).sort());
  expect(new Set([...seats.values()].map(({ x, y }) => `${x} ${y}`)).size).toBe(guests.length);
  expect([...seats.values()].filter(({ x }) => Math.abs(x) > reach)).toEqual([]);
}

test('everyone has a seat of their own, within reach', async () => {
  await fc.assert(
    fc.property(colonies, reaches, (guests, reach) => {
      expectSound(seat(guests, NONE, reach), guests, reach);
      expectSound(admit(guests, NONE, reach), guests, reach);
    }),
    RUNS,
  );
});

test('those who stay keep their seats while others come and go', async () => {
  const changes = fc.array(fc.record({ leaving: fc.nat(60), coming: fc.nat(8) }));
  await fc.assert(
    fc.property(colonies, reaches, changes, (first, reach, rounds) => {
      let guests: Guest[] = first;
      let seats = seat(guests, NONE, reach);
      for (const [round, { leaving, coming }] of rounds.entries()) {
        const before = seats;
        const staying = guests.toSpliced(leaving, 1);
        const newcomers = Array.from({ length: coming }, (_, at) => ({
          name: `new-${round}-${at}`,
          reports_to: `a${at}`,
        }));
        guests = [...newcomers, ...staying];
        seats = seat(guests, before, reach);

        expectSound(seats, guests, reach);
        for (const { name } of staying) expect(seats.get(name)).toEqual(before.get(name));
      }
    }),
    RUNS,
  );
});

test('a colony that is mostly new is seated as if all were', () => {
  const guests = teams(4, 10);
  const before = seat(guests.slice(0, 2), NONE, Infinity);

  expect(seat(guests, before, Infinity)).toEqual(seat(guests, NONE, Infinity));
});

test('in a colony of 200, reports stand around their manager', () => {
  const guests = teams(10, 20);
  const seats = seat(guests, NONE, Infinity);
  const lengths = guests.slice(10).map(({ name, reports_to }) => {
    const [from, to] = [seats.get(name)!, seats.get(reports_to!)!];
    return Math.hypot(from.x - to.x, from.y - to.y);
  });

  expect(Math.max(...lengths)).toBeLessThan(5);
});

test('a large colony scrolls on a page, and fits on a wall', () => {
  const seats = seat(teams(50, 20), NONE, Infinity);
  const room = { width: 1200, height: 800, ratio: 3 };
  const limits = { min: 54, max: 200, top: 100 };
  const page = fit(seats, { ...room, scrolls: true }, limits);
  const wall = fit(seats, { ...room, scrolls: false }, limits);

  expect(page.unit).toBe(54);
  expect(page.width * page.height * page.ratio ** 2).toBeLessThan(3840 * 2160 + 1);
  expect(wall).toMatchObject({ width: 1200, height: 800 });
  for (const { at, width, height } of [page, wall]) {
    const places = [...seats.values()].map(at);
    expect(places.filter(({ x, y }) => x < 0 || x > width || y < 100 || y > height)).toEqual([]);
  }
});
