import type { DOMAttributes, ReactNode } from 'react';
import { Facts } from '../ui/page.tsx';
import type { Sheet } from './fit.ts';
import type { Point } from './seating.ts';

export const DETAILS_ID = 'map-details';

const WIDTH = 272;

/** Handlers for a link that is marked while it is pointed at or has the focus. */
export function marking(
  name: string,
  mark: (name: string | undefined) => void,
): DOMAttributes<HTMLElement> {
  const [on, off] = [() => mark(name), () => mark(undefined)];
  return { onPointerEnter: on, onPointerLeave: off, onFocus: on, onBlur: off };
}

interface Props {
  title: string;
  facts: Record<string, ReactNode>;
  /** The middle of what it describes, and how far to keep from it. */
  at: Point;
  gap: number;
  sheet: Sheet;
}

/** A card beside a figure, or on a narrow screen above or below it. */
export function Details({ title, facts, at, gap, sheet }: Props): ReactNode {
  const beside = [at.x + gap, at.x - gap - WIDTH].find((x) => x > 0 && x + WIDTH < sheet.width);
  const shift = beside === undefined ? gap : -gap;
  const place =
    at.y < sheet.height / 2
      ? { top: Math.max(4, at.y + shift) }
      : { bottom: Math.max(4, sheet.height - at.y + shift) };
  return (
    <div
      id={DETAILS_ID}
      role="tooltip"
      className="card pointer-events-none absolute z-10 space-y-2 p-3 shadow-xl"
      style={{ ...place, width: WIDTH, left: beside ?? (sheet.width - WIDTH) / 2 }}
    >
      <p className="text-base font-semibold">{title}</p>
      <Facts facts={facts} />
    </div>
  );
}
