import { z } from 'zod';
import { Id, Timestamp } from '../fields.ts';

export const PetitionStatus = z.enum(['pending', 'approved', 'rejected']);

export const Petition = z
  .object({
    id: Id,
    petition_id: Id.describe('The same as `id`.'),
    project_id: Id,
    request_id: Id,
    agent_id: Id.nullable(),
    soul: z.string(),
    soul_id: Id,
    soul_version: z.int().describe('The version that it was written against.'),
    file: z.string(),
    location: z.string().describe('A field of the soul.'),
    before: z.string(),
    after: z.string(),
    reason: z.string(),
    self_after: z.string(),
    widens: z
      .array(z.string())
      .describe('Each way in which the agent could do or spend more. With any, an admin decides.'),
    status: PetitionStatus,
    submitted_by: z.string(),
    submitted_at: Timestamp,
    reviewer: z.string().nullable(),
    review_note: z.string().nullable(),
    reviewed_at: Timestamp.nullable(),
    modified_after: z.string().nullable().describe('What the reviewer put in place of `after`.'),
    applied_version: z.int().nullable(),
    backup_file: z.string().nullable().describe('Names the version before, for a rollback.'),
    rolled_back_by: z.string().nullable(),
    rolled_back_at: Timestamp.nullable(),
  })
  .meta({ id: 'Petition' });

const Reply = z.object({
  text: z.string(),
  tool_calls: z.array(z.object({ name: z.string(), arguments: z.string() })),
});

/** The first reply of one past turn, as it was and as it is under the proposed soul. */
export const RehearsedTurn = z
  .object({
    turn_id: Id,
    agent: z.string(),
    cause: z.string(),
    input: z.string(),
    created_at: Timestamp,
    model: z.string().nullable(),
    old: Reply,
    new: Reply.nullable().describe('Null when the call failed. Its tools were not run.'),
    error: z.string().nullable(),
    cost_usd: z.number().nullable(),
  })
  .meta({ id: 'RehearsedTurn' });
