/** Each item after its parent, with its depth. One whose parent is missing stands at the top. */
export function inTreeOrder<One extends object>(
  items: One[],
  keysOf: (item: One) => [own: string, parent: string | null],
): (One & { depth: number })[] {
  const known = new Set<string | null>(items.map((item) => keysOf(item)[0]));
  const below = new Map<string | null, One[]>();
  for (const item of items) {
    const [, named] = keysOf(item);
    const parent = known.has(named) ? named : null;
    below.set(parent, [...(below.get(parent) ?? []), item]);
  }
  const under = (parent: string | null, depth: number): (One & { depth: number })[] =>
    (below.get(parent) ?? []).flatMap((item) => [
      { ...item, depth },
      ...under(keysOf(item)[0], depth + 1),
    ]);
  return under(null, 0);
}
