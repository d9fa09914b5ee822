import type { AgentLink } from '@rookery/client';

const ARROWS = { outbound: '→', inbound: '←', bidirectional: '↔' };

/** The arrow points the way that work is given. */
export function routeOf({ source, target, direction }: AgentLink): string {
  return `${source} ${ARROWS[direction]} ${target}`;
}
