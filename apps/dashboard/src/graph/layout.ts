import { Graph, layout, type Point } from '@dagrejs/dagre';

export const NODE = { width: 156, height: 54 };
const LETTER_WIDTH = 6;

export type Link = [from: string, to: string, label: string];

export interface Drawing {
  width: number;
  height: number;
  places: Map<string, Point>;
  edges: { from: string; to: string; label: string; path: string; middle: Point }[];
}

/** Rounds each bend, and ends in the direction of the last stretch, which the arrow follows. */
function curve(points: Point[]): string {
  const parts = points.map(({ x, y }, index) => {
    const next = points[index + 1];
    if (index === 0) return `M${x},${y}`;
    return next ? `Q${x},${y} ${(x + next.x) / 2},${(y + next.y) / 2}` : `L${x},${y}`;
  });
  return parts.join('');
}

/** No two links may have the same start and the same end. */
export function draw(links: Link[]): Drawing {
  const model = new Graph().setGraph({
    rankdir: 'LR',
    nodesep: 16,
    ranksep: 36,
    marginx: 16,
    marginy: 16,
  });
  const ids = [...new Set(links.flatMap(([from, to]) => [from, to]))];
  for (const id of ids) model.setNode(id, { ...NODE });
  for (const [from, to, label] of links) {
    model.setEdge(from, to, { width: label.length * LETTER_WIDTH, height: 14, labelpos: 'c' });
  }
  layout(model);

  const { width, height } = model.graph() as { width: number; height: number };
  const edges = links.map(([from, to, label]) => {
    const { points, x, y } = model.edge(from, to) as Point & { points: Point[] };
    return { from, to, label, path: curve(points), middle: { x, y } };
  });
  return { width, height, edges, places: new Map(ids.map((id) => [id, model.node(id) as Point])) };
}
