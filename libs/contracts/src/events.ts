import { z } from 'zod';
import { Id } from './fields.ts';
import { Activity, AgentStatus } from './records/agent.ts';
import { RequestKind, RequestStatus } from './records/request.ts';
import { TaskStatus } from './records/task.ts';
import { CodingStatus } from './records/tool.ts';
import { TurnStatus } from './records/turn.ts';

/** Records that have no event of their own. */
export const ListName = z.enum([
  'access',
  'boards',
  'budgets',
  'channels',
  'conversations',
  'deliveries',
  'directives',
  'files',
  'goals',
  'graph',
  'links',
  'memories',
  'pauses',
  'petitions',
  'plugins',
  'providers',
  'schedules',
  'settings',
  'skills',
  'teams',
  'tools',
  'trash',
  'vault',
]);
export type ListName = z.infer<typeof ListName>;

/** The stored events. Each says what changed; the record itself holds the rest. */
export const EVENTS = {
  agent_update: z.object({ id: Id, name: z.string(), status: AgentStatus }),
  turn_update: z.object({ id: Id, agent_id: Id, thread_id: Id, status: TurnStatus }),
  task_update: z.object({
    id: Id,
    title: z.string(),
    status: TaskStatus,
    progress_percent: z.int(),
    checkpoint: z.string().nullable(),
  }),
  task_deleted: z.object({ id: Id }),
  request_update: z.object({
    id: Id,
    kind: RequestKind,
    status: RequestStatus,
    title: z.string(),
    task_id: Id.nullable(),
  }),
  claude_code_output: z.object({ id: Id, agent_id: Id, status: CodingStatus }),
  message_sent: z.object({
    id: Id,
    from: z.string(),
    to: z.string(),
    type: z.string(),
    recipients: z.array(Id).describe('The first 200 agents that got it.'),
  }),
  agent_activity: z.object({ id: Id, name: z.string(), activity: Activity }),
  handoff: z.object({
    thread_id: Id.describe('The chat that the person began.'),
    to_thread_id: Id,
    to_agent_id: Id,
    from: z.string(),
    to: z.string(),
    turn_id: Id.nullable().describe('The turn in which the other agent takes over.'),
  }),
  bulletin_update: z.object({
    id: Id,
    channel: z.string(),
    title: z.string(),
    pinned: z.boolean(),
    deleted: z.boolean(),
  }),
  soul_update: z.object({ id: Id, name: z.string(), version: z.int(), retired: z.boolean() }),
  project_update: z.object({ id: Id, name: z.string(), active: z.boolean() }),
  list_changed: z.object({ list: ListName }),
};

export type EventType = keyof typeof EVENTS;
export type EventData<Type extends EventType> = z.infer<(typeof EVENTS)[Type]>;

/** A running turn, piece by piece. Deltas are not stored, and a lost one is not sent again. */
export const TurnDelta = z.object({
  turn_id: Id,
  thread_id: Id,
  agent_id: Id,
  kind: z
    .enum(['text', 'retry', 'tool_call', 'tool_result', 'tool_error'])
    .describe('After `retry`, the text since the last tool result is void.'),
  text: z.string(),
  at: z
    .int()
    .optional()
    .describe('For text: where it begins in the reply. A gap shows a lost delta.'),
  tool: z.string().optional(),
  call_id: z.string().optional(),
});
export type TurnDelta = z.infer<typeof TurnDelta>;
