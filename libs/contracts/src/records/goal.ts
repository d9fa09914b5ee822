import { z } from 'zod';
import { Id, Timestamp } from '../fields.ts';

/** From the top down. */
export const GoalType = z.enum(['mission', 'project_goal', 'agent_goal']);
export const GoalStatus = z.enum(['active', 'completed', 'paused']);

export const Goal = z
  .object({
    id: Id,
    project_id: Id,
    type: GoalType,
    title: z.string(),
    description: z.string(),
    status: GoalStatus,
    parent_goal_id: Id.nullable(),
    owner_agent: z.string().nullable(),
    total_tasks: z.int().describe('Its tasks and those of the goals under it, but cancelled ones.'),
    done_tasks: z.int(),
    progress: z.number().describe('From 0 to 1.'),
    created_by: z.string(),
    created_at: Timestamp,
    updated_at: Timestamp,
    completed_at: Timestamp.nullable(),
  })
  .meta({ id: 'Goal' });

/** Each goal is of a lower type than its parent, so three levels hold them all. */
export const GoalTree = Goal.extend({
  children: z.array(Goal.extend({ children: z.array(Goal) })),
}).meta({ id: 'GoalTree' });
