import { z } from 'zod';
import { Id, Timestamp } from '../fields.ts';

export const AgentStatus = z.enum(['idle', 'active', 'sleeping', 'paused', 'terminated']);
export type AgentStatus = z.infer<typeof AgentStatus>;

export const Agent = z
  .object({
    id: Id,
    name: z.string(),
    status: AgentStatus,
    soul: z.string(),
    soul_id: Id,
    project: z.string(),
    project_id: Id,
    model: z.string().nullable().describe("Null for the soul's model, or else the default."),
    one_shot: z.boolean().describe('Made for one job, and terminated when that is done.'),
    parent_id: Id.nullable(),
    depth: z.int(),
    created_at: Timestamp,
    terminated_at: Timestamp.nullable(),
  })
  .meta({ id: 'Agent' });

export const Message = z
  .object({
    id: Id,
    project_id: Id,
    from: z.string(),
    from_agent_id: Id.nullable(),
    to: z.string(),
    type: z.string(),
    content: z.string(),
    task_id: Id.nullable(),
    created_at: Timestamp,
    deliveries: z.array(
      z.object({
        agent_id: Id.nullable().describe('Null when the recipient is a person.'),
        delivered_at: Timestamp,
        read_at: Timestamp.nullable(),
        acknowledged_at: Timestamp.nullable(),
      }),
    ),
  })
  .meta({ id: 'Message' });
