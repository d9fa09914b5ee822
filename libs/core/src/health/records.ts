import { AgentStatus, Id, Spending, TaskStatus, Timestamp } from '@rookery/contracts';
import { z } from 'zod';

const Named = z.object({ id: Id, name: z.string() });

export const TaskBrief = z
  .object({
    id: Id,
    title: z.string(),
    status: TaskStatus,
    status_reason: z.string().nullable(),
    agent: z.string().nullable(),
    progress_percent: z.int(),
    checkpoint: z.string().nullable(),
    estimated_completion: Timestamp.nullable(),
    updated_at: Timestamp,
  })
  .meta({ id: 'TaskBrief' });

const AgentBrief = Named.extend({
  status: AgentStatus,
  soul: z.string(),
  project: z.string(),
  last_beat_at: Timestamp.nullable(),
  next_beat_at: Timestamp.nullable(),
  task_ids: z.array(Id).describe('Up to five of its open tasks.'),
});

export const StaleAgent = Named.extend({
  reason: z.enum(['beat_overdue', 'beat_unanswered']),
  since: Timestamp,
  interval_seconds: z.number(),
});

const WaitingTurn = z.object({
  id: Id.nullable().describe("Null for a turn of another person's private chat."),
  agent: z.string(),
  waits_for: z.enum(['budget', 'provider']),
  budget_id: Id.nullable(),
  resume_at: Timestamp.nullable(),
});

/** The first few of a kind, and how many there are. */
export interface Sample<Item> {
  total: number;
  items: Item[];
}

function sampleOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ total: z.ZodInt; items: z.ZodArray<Item> }> {
  return z.object({ total: z.int(), items: z.array(item) });
}

const Counts = z.record(z.string(), z.int()).describe('By status. One with none is left out.');

export const SystemHealth = z
  .object({
    at: Timestamp,
    counts: z.object({ agents: Counts, tasks: Counts, open_turns: Counts, requests: z.int() }),
    blockers: z.object({
      stale_agents: sampleOf(StaleAgent),
      stuck_tasks: sampleOf(TaskBrief),
      unassigned_tasks: sampleOf(TaskBrief),
      blocked_tasks: sampleOf(TaskBrief),
      waiting_turns: sampleOf(WaitingTurn),
      paused: z.object({ tenant: z.boolean(), projects: sampleOf(Named), agents: sampleOf(Named) }),
    }),
    agents: sampleOf(AgentBrief).describe('Live agents, the active ones first.'),
    tasks: sampleOf(TaskBrief).describe('Tasks that have begun and not ended, by priority.'),
  })
  .meta({ id: 'SystemHealth' });

export const WhyState = z.enum([
  'idle',
  'running',
  'queued',
  'paused',
  'waiting_for_approval',
  'waiting_for_budget',
  'waiting_for_provider',
  'waiting_for_work',
  'waiting_for_dependencies',
  'waiting_for_agent',
  'planned',
  'blocked',
  'gating',
  'in_review',
  'merging',
  'ended',
  'terminated',
]);

export const Why = z
  .object({
    id: Id,
    name: z.string().describe("The agent's name, or the task's title."),
    state: WhyState,
    doing: z.string().describe('What it is doing or waiting for.'),
    woke: z.string().describe('Why it last woke.'),
    cost: z.string(),
    unblock: z.string().describe('What would let it go on.'),
    spending: Spending,
  })
  .meta({ id: 'Why' });
