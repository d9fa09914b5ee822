import { z } from 'zod';
import { Id, Timestamp } from '../fields.ts';

const named = {
  id: Id,
  project_id: Id,
  slug: z.string(),
  name: z.string(),
  description: z.string(),
  created_at: Timestamp,
};

export const Org = z.object(named).meta({ id: 'Org' });

export const TeamType = z
  .enum(['regular', 'admin', 'bot'])
  .describe('Members of an admin team may write to anyone, and to all.');

export const TeamRole = z
  .enum(['admin', 'lead', 'member', 'observer'])
  .describe("An observer gets the team's messages, and neither writes to it nor claims its tasks.");

export const Team = z
  .object({
    ...named,
    type: TeamType,
    org_id: Id.nullable(),
    parent_team_id: Id.nullable(),
    members: z.array(z.object({ agent_id: Id, agent_name: z.string(), role: TeamRole })),
  })
  .meta({ id: 'Team' });

export const LinkDirection = z
  .enum(['outbound', 'inbound', 'bidirectional'])
  .describe('`outbound` lets the source delegate to the target, and `inbound` the other way.');

export const AgentLink = z
  .object({
    id: Id,
    project_id: Id,
    source: z.string(),
    source_id: Id,
    target: z.string(),
    target_id: Id,
    direction: LinkDirection,
    description: z.string(),
    max_concurrent: z.int(),
    allow_users: z.array(Id).describe('Unless empty, only work for these people may pass.'),
    deny_users: z.array(Id),
    open_delegations: z.int(),
    warnings: z.array(z.string()).describe('Why it cannot be used as it is.'),
    created_by: z.string(),
    created_at: Timestamp,
  })
  .meta({ id: 'AgentLink' });

export const Board = z
  .object({ ...named, created_by: z.string(), archived_at: Timestamp.nullable() })
  .meta({ id: 'Board' });
