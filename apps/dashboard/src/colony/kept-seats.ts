import { useMemo, useState } from 'react';
import type { Guest, Point, Seats } from './seating.ts';

type Arrange = (guests: Guest[], before: Seats, reach: number) => Seats;

function recall(key: string): Seats {
  try {
    const pairs = JSON.parse(localStorage.getItem(key) ?? '[]') as [string, Point][];
    return new Map(pairs.filter(([, { x, y }]) => Number.isFinite(x) && Number.isFinite(y)));
  } catch {
    return new Map();
  }
}

function keep(key: string, seats: Seats): void {
  try {
    localStorage.setItem(key, JSON.stringify([...seats]));
  } catch {
    // Without storage, the seats last as long as the page.
  }
}

/**
 * Seats that this browser remembers, apart for each width. A change of `edition` forgets them.
 */
export function useSeats(
  place: string,
  guests: Guest[],
  { reach, arrange, edition = 0 }: { reach: number; arrange: Arrange; edition?: number },
): Seats {
  const [known] = useState(() => new Map<number, { edition: number; seats: Seats }>());
  return useMemo(() => {
    const key = `rookery.seats.${place}.${reach}`;
    const last = known.get(reach) ?? { edition, seats: recall(key) };
    const seats = arrange(guests, last.edition === edition ? last.seats : new Map(), reach);
    known.set(reach, { edition, seats });
    keep(key, seats);
    return seats;
  }, [known, place, guests, reach, arrange, edition]);
}
