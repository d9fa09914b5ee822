import { z } from 'zod';
import { Id, JsonObject, stored, Timestamp } from '../fields.ts';
import { TranscriptMessage, Usage } from '../transcript.ts';

export const Thread = z
  .object({
    id: Id,
    agent_id: Id,
    kind: z.enum(['main', 'task', 'job', 'chat', 'review']),
    key: z.string(),
    owner_id: Id.nullable().describe('The only person who may read it, if it is private.'),
    task_id: Id.nullable(),
    handed_to_id: Id.nullable().describe(
      "After a handoff: the thread that takes the person's messages.",
    ),
    handed_from_id: Id.nullable().describe('For that thread: the chat that it began as.'),
    created_at: Timestamp,
  })
  .meta({ id: 'Thread' });

export const JournalEntry = z
  .object({
    seq: z.int(),
    turn_id: Id,
    message: stored(TranscriptMessage),
    created_at: Timestamp,
  })
  .meta({ id: 'JournalEntry' });

export const TurnStatus = z.enum([
  'queued',
  'running',
  'waiting',
  'completed',
  'failed',
  'cancelled',
]);
export type TurnStatus = z.infer<typeof TurnStatus>;

export const Spending = Usage.extend({
  model_calls: z.int(),
  cost_usd: z.number().nullable().describe('Null when the price of any of the calls is unknown.'),
  known_cost_usd: z.number().describe('The cost of the calls whose price is known.'),
});
export type Spending = z.infer<typeof Spending>;

export const Turn = z
  .object({
    id: Id,
    agent_id: Id,
    thread_id: Id,
    status: TurnStatus,
    cause: z.string().describe('Why the agent woke, such as `message`, `assignment` or `mail`.'),
    input: z.string(),
    waiting_for: z.string().nullable(),
    awaited_task_id: Id.nullable().describe('The delegation that it waits for.'),
    response: z.string().nullable(),
    error: z.string().nullable(),
    usage: Spending,
    details: stored(JsonObject.nullable()).describe(
      'For a heartbeat: `phase`, `skipped`, `missed`.',
    ),
    flags: z
      .array(z.string())
      .describe('`suspected_injection`: fetched text looked like a prompt injection.'),
    soul_version: z.int().nullable(),
    recoveries: z.int().describe('How often it was taken over from a worker that died.'),
    created_at: Timestamp,
    started_at: Timestamp.nullable(),
    ended_at: Timestamp.nullable(),
  })
  .meta({ id: 'Turn' });

export const ModelCall = z
  .object({
    id: Id,
    purpose: z.string().describe('`turn`, `rehearsal` or `embedding`.'),
    agent_id: Id.nullable().describe('Null for an embedding that no agent asked for.'),
    turn_id: Id.nullable(),
    model: z.string(),
    status: z
      .enum(['reserved', 'settled', 'refused', 'lost'])
      .describe('A `lost` call is charged its worst case.'),
    cost_usd: z.number().nullable().describe('Null when the price is unknown.'),
    ...Usage.shape,
    duration_ms: z.int(),
    created_at: Timestamp,
  })
  .meta({ id: 'ModelCall' });
