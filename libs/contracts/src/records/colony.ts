import { z } from 'zod';
import { Id, stored } from '../fields.ts';
import { Activity, AgentKind } from './agent.ts';

export const PlanetType = z.enum([
  'terran',
  'ocean',
  'forest',
  'lava',
  'desert',
  'ice',
  'tundra',
  'barren',
  'gas_giant',
]);

export const SunType = z.enum(['yellow', 'orange', 'red', 'white', 'blue']);

/** An agent as the colony map shows it. */
export const Colonist = z
  .object({
    id: Id,
    project_id: Id,
    name: z.string(),
    kind: AgentKind,
    soul: z.string(),
    role: z.string(),
    state: z.enum(['working', 'blocked', 'waiting', 'idle', 'asleep', 'paused']),
    activity: stored(Activity.nullable()).describe('What its hook reported in the last minutes.'),
    task: z.string().nullable().describe('The title of the task that it has.'),
    reports_to: z.string().nullable().describe('Its manager, or else the agent that spawned it.'),
    is_executive: z.boolean(),
    teams: z.array(z.string()),
  })
  .meta({ id: 'Colonist' });

export const Planet = z
  .object({
    id: Id,
    name: z.string(),
    display_name: z.string(),
    planet_type: stored(PlanetType.nullable()),
    paused: z.boolean(),
    agents: z.int(),
    working: z.int(),
    blocked: z.int(),
    open_tasks: z.int(),
    pending_requests: z.int(),
  })
  .meta({ id: 'Planet' });
