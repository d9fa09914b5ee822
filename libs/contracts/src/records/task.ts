import { z } from 'zod';
import { Id, Json, stored, Timestamp } from '../fields.ts';
import { AgentGate, CommandGate } from '../gate.ts';

export const OPEN_STATUSES = [
  'planned',
  'pending',
  'assigned',
  'in_progress',
  'blocked',
  'review_pending',
] as const;
export const END_STATUSES = ['completed', 'failed', 'cancelled'] as const;

export const TaskStatus = z.enum([...OPEN_STATUSES, ...END_STATUSES]);
export type TaskStatus = z.infer<typeof TaskStatus>;

export const TaskType = z.enum(['task', 'epic']);
export const Priority = z.enum(['P0', 'P1', 'P2', 'P3']);
export const OnDependencyFailure = z.enum(['continue', 'cancel']);

const trust = z
  .enum(['person', 'shell', 'agent', 'none'])
  .describe(
    '`person`: one wrote or approved it. `shell`: an agent that may run commands filed it. `agent`: an agent asked for a review. `none`: it is not run.',
  );

export const TaskGate = z
  .discriminatedUnion('type', [CommandGate.extend({ trust }), AgentGate.extend({ trust })])
  .meta({ id: 'TaskGate' });
export type TaskGate = z.infer<typeof TaskGate>;

export const Task = z
  .object({
    id: Id,
    project_id: Id,
    type: TaskType,
    title: z.string(),
    description: z.string(),
    status: TaskStatus,
    status_reason: z.string().nullable(),
    priority: Priority,
    parent_task_id: Id.nullable(),
    depends_on: z.array(Id),
    on_dependency_failure: OnDependencyFailure,
    suggested_soul: z.string().nullable(),
    assigned_to: Id.nullable(),
    thread_id: Id.nullable(),
    worktree: z.boolean().describe('Whether it works in a git worktree of its own.'),
    goal_id: Id.nullable(),
    board_id: Id.nullable(),
    team_id: Id.nullable().describe('The team whose members may claim it.'),
    offered_at: Timestamp.nullable().describe(
      'For a pending task: since when it waits for a claim.',
    ),
    delegation: z.enum(['sync', 'async', 'evaluate']).nullable(),
    link_id: Id.nullable().describe('The link that it was delegated over.'),
    created_by: z.string(),
    created_by_agent_id: Id.nullable(),
    input: Json,
    gates: stored(z.array(TaskGate)),
    progress_percent: z.int(),
    checkpoint: z.string().nullable(),
    estimated_completion: Timestamp.nullable(),
    summary: z.string().nullable(),
    result: Json.describe('For an epic: `total`, `completed`, `failed` and `cancelled`.'),
    created_at: Timestamp,
    updated_at: Timestamp,
    started_at: Timestamp.nullable(),
    ended_at: Timestamp.nullable(),
    archived_at: Timestamp.nullable(),
  })
  .meta({ id: 'Task' });

/** What the journal saw an agent do on a task, whatever it claims. */
export const Observed = z.object({
  commands: z.array(z.object({ command: z.string(), exit_code: z.int().nullable() })),
  changed_files: z.array(z.string()),
  unknown_outcomes: z
    .array(z.string())
    .describe("Calls that were cut short, by a cancel or by their runner's death."),
  suspected_injections: z
    .array(z.string())
    .describe('The tools whose fetched text looked like a prompt injection.'),
  submitted_elsewhere: z
    .boolean()
    .describe('It was submitted from another thread, whose work is not listed.'),
  external: z.boolean().describe('An outside agent did the work, so Rookery saw none of it.'),
  omitted: z.int().describe('How many older commands and further files are not listed.'),
});
export type Observed = z.infer<typeof Observed>;

export const FileDiff = z
  .object({
    path: z.string(),
    change: z.enum(['added', 'modified', 'deleted', 'unknown']),
    added: z.int(),
    removed: z.int(),
    hunks: z.array(
      z.object({
        old_start: z.int(),
        new_start: z.int(),
        lines: z.array(z.string()).describe('Each starts with a space, `+` or `-`.'),
      }),
    ),
    note: z.string().nullable().describe('Why the diff is missing or cut short, or a caveat.'),
  })
  .meta({ id: 'FileDiff' });
export type FileDiff = z.infer<typeof FileDiff>;

export const GateResult = z.object({
  command: z.string().describe('For an agent gate: who reviewed, and by what.'),
  agent: z.string().optional().describe('The reviewer, whose words are the `output`.'),
  status: z.enum(['passed', 'failed', 'not_run']),
  exit_code: z.int().nullable(),
  output: z.string(),
});
export type GateResult = z.infer<typeof GateResult>;

export const Submission = z
  .object({
    id: Id,
    task_id: Id,
    attempt: z.int(),
    agent_id: Id,
    status: z.enum([
      'gating',
      'in_review',
      'merging',
      'approved',
      'rejected',
      'gate_failed',
      'conflict',
      'withdrawn',
    ]),
    summary: z.string(),
    evidence: z.string().nullable().describe("The agent's own account."),
    result: Json,
    observed: stored(Observed),
    commit: z.string().nullable().describe("A worktree's commit, which approval merges."),
    gate_results: stored(z.array(GateResult)),
    feedback: z.string().nullable(),
    decided_by: z.string().nullable(),
    created_at: Timestamp,
    decided_at: Timestamp.nullable(),
  })
  .meta({ id: 'Submission' });
