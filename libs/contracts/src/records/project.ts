import { z } from 'zod';
import { Id, JsonObject, stored, Timestamp } from '../fields.ts';
import { PlanetType } from './colony.ts';

export const ReviewMode = z.enum(['human', 'gates', 'none']);

export const Project = z
  .object({
    id: Id,
    name: z.string(),
    display_name: z.string(),
    description: z.string(),
    config: stored(JsonObject),
    review: ReviewMode,
    agent_plan_approval: z.boolean().describe('Whether agents with `approve_plan` may use it.'),
    worktrees: z.boolean().describe('Whether each task gets a git worktree of its own.'),
    workspace: z.string().describe("The project's folder under `workspaces/`."),
    planet_type: stored(PlanetType.nullable()).describe('Its look on the colony map.'),
    active: z.boolean(),
    paused: z.boolean(),
    created_at: Timestamp,
  })
  .meta({ id: 'Project' });
