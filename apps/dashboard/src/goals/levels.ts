import type { Goal } from '@rookery/client';

/** From the top down. */
export const LEVELS: Goal['type'][] = ['mission', 'project_goal', 'agent_goal'];

export function levelsBelow({ type }: Pick<Goal, 'type'>): Goal['type'][] {
  return LEVELS.slice(LEVELS.indexOf(type) + 1);
}
