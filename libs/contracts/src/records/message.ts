import { z } from 'zod';
import { Id, JsonObject, stored, Timestamp } from '../fields.ts';
import { Priority } from './task.ts';

export const Message = z
  .object({
    id: Id,
    project_id: Id,
    from: z.string().describe('An agent, `user` for a person, or `rookery`.'),
    from_agent_id: Id.nullable(),
    to: z.string().describe('An agent, `user`, `*`, `team:SLUG` or `conversation`.'),
    type: z.string(),
    subject: z.string(),
    content: z.string(),
    priority: Priority,
    metadata: stored(JsonObject),
    reply_to: Id.nullable(),
    conversation_id: Id.nullable(),
    task_id: Id.nullable(),
    created_at: Timestamp,
    expires_at: Timestamp.nullable(),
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

export const Conversation = z
  .object({
    id: Id,
    project_id: Id,
    title: z.string(),
    members: z.array(z.string()),
    created_by: z.string(),
    created_at: Timestamp,
    archived_at: Timestamp.nullable(),
  })
  .meta({ id: 'Conversation' });
