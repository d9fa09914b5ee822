import { z } from 'zod';
import { Id, JsonObject, stored, Timestamp } from '../fields.ts';

export const RequestKind = z.enum([
  'review',
  'plan',
  'question',
  'user_question',
  'tool_approval',
  'proposal',
  'budget',
  'provider',
  'notice',
  'pairing',
  'petition',
  'soul_conflict',
]);
export type RequestKind = z.infer<typeof RequestKind>;

export const RequestStatus = z.enum(['pending', 'approved', 'rejected', 'withdrawn']);

/** Something that waits for a person. */
export const InboxRequest = z
  .object({
    id: Id,
    project_id: Id,
    kind: stored(RequestKind),
    status: RequestStatus,
    title: z.string(),
    details: stored(JsonObject).describe(
      "A review: `submission_id`, `summary`. A plan: `summary`. A question: `reason`. A tool approval: `tool`, `args`, `reason`, `unsandboxed`, and the `command` if it runs one. A proposal: `summary`. A budget, provider or notice: `reason`. A pairing: `code`, `name`, `expires_at`, and a browser's `address` and `user_agent` or a chat account's `channel`, `service` and `sender`. A petition: `petition_id`, `soul`, `location`, `before`, `after`, `reason`, `self_after`, `widens`. A soul conflict: `reason`, `soul`, `soul_id`, `file`, `fields`, `file_yaml`, `can_keep_both`.",
    ),
    task_id: Id.nullable(),
    agent_id: Id.nullable(),
    turn_id: Id.nullable(),
    answer: z.string().nullable(),
    decided_by: z.string().nullable(),
    created_at: Timestamp,
    decided_at: Timestamp.nullable(),
  })
  .meta({ id: 'InboxRequest' });
