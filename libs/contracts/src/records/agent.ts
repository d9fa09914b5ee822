import { z } from 'zod';
import { Id, Timestamp } from '../fields.ts';

export const AgentStatus = z.enum(['idle', 'active', 'sleeping', 'paused', 'terminated']);
export type AgentStatus = z.infer<typeof AgentStatus>;

export const AgentKind = z
  .enum(['hosted', 'external'])
  .describe(
    'Rookery runs the turns of a hosted agent, and an MCP client those of an external one.',
  );

export const Activity = z.enum([
  'thinking',
  'reading',
  'typing',
  'terminal',
  'browsing',
  'waiting',
]);
export type Activity = z.infer<typeof Activity>;

export const Agent = z
  .object({
    id: Id,
    name: z.string(),
    kind: AgentKind,
    status: AgentStatus,
    soul: z.string(),
    soul_id: Id,
    project: z.string(),
    project_id: Id,
    model: z.string().nullable().describe("Null for the soul's model, or else the default."),
    one_shot: z.boolean().describe('Made for one job, and terminated when that is done.'),
    parent_id: Id.nullable(),
    depth: z.int(),
    role: z.string(),
    description: z.string(),
    reports_to: z.string().nullable(),
    is_executive: z.boolean(),
    max_delegation_load: z.int().describe('How many delegations it takes at once.'),
    registered_at: Timestamp.nullable(),
    last_seen_at: Timestamp.nullable().describe("An external agent's last call."),
    deactivated_at: Timestamp.nullable(),
    created_at: Timestamp,
    terminated_at: Timestamp.nullable(),
  })
  .meta({ id: 'Agent' });
