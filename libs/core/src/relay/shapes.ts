import { clip, type TaskStatus } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { NO_PROFILE, NO_PURPOSE, type Extras } from '../external/profiles.ts';
import type { GoalRecord } from '../goals/goals.ts';
import { textOfValue } from '../search/split.ts';
import type { CurrentSoul } from '../souls/souls.ts';
import type { Reading } from './tool.ts';

// wrai.th's records. It leaves out a field that is unset, and keeps some lists as JSON text.

type Shape = Record<string, unknown>;

function set(shape: Shape): Shape {
  return Object.fromEntries(Object.entries(shape).filter(([, value]) => value !== null));
}

export function agentShape(
  { principal }: Reading,
  agent: Rows.Agent & { soul: { name: string } },
): Shape {
  const { id, name, role, description, reports_to, deactivated_at, is_executive, kind, state } =
    agent;
  const awake = kind === 'hosted' || agent.registered_at ? 'active' : 'unregistered';
  return set({
    ...{ id, name, role, description, reports_to, deactivated_at, is_executive, kind },
    project: principal.project,
    registered_at: agent.registered_at ?? agent.created_at,
    last_seen: agent.last_seen_at ?? agent.created_at,
    profile_slug: agent.soul.name === NO_PROFILE ? null : agent.soul.name,
    status: deactivated_at ? 'deactivated' : state === 'idle' ? awake : state,
    session_id: agent.session_id,
    interest_tags: JSON.stringify(agent.interest_tags),
    max_context_bytes: agent.max_context_bytes ?? CONTEXT_BYTES,
  });
}

/** An agent's `max_context_bytes` unless it says otherwise. */
export const CONTEXT_BYTES = 16_384;

export function profileShape(
  { principal }: Reading,
  { id, name: slug, definition, profile, created_at, latest }: CurrentSoul,
): Shape {
  const {
    name = slug,
    skills = definition.skills,
    allowed_tools = [],
    pool_size = 3,
  } = (profile ?? {}) as Extras;
  return {
    ...{ id, slug, name, pool_size, created_at },
    role: definition.intent ?? '',
    context_pack:
      definition.purpose === NO_PURPOSE
        ? ''
        : [definition.purpose, definition.personality, definition.constraints]
            .filter(Boolean)
            .join('\n\n'),
    soul_keys: JSON.stringify(definition.soul_keys),
    skills: JSON.stringify(skills),
    vault_paths: JSON.stringify(definition.vault_paths),
    allowed_tools: JSON.stringify(allowed_tools),
    project: principal.project,
    updated_at: latest.created_at,
  };
}

export const STATUS_WORDS: Record<TaskStatus, string> = {
  planned: 'planned',
  pending: 'pending',
  assigned: 'accepted',
  in_progress: 'in-progress',
  blocked: 'blocked',
  review_pending: 'in-review',
  completed: 'done',
  failed: 'cancelled',
  cancelled: 'cancelled',
};

export const withAssignee = { agent: { select: { name: true } } } as const;
export type TaskWithAssignee = Rows.Task & { agent: { name: string } | null };

export function taskShape({ principal }: Reading, task: TaskWithAssignee, chars = Infinity): Shape {
  const {
    id,
    title,
    priority,
    status,
    started_at,
    parent_task_id,
    board_id,
    goal_id,
    archived_at,
  } = task;
  const result = task.result ?? task.summary;
  return set({
    ...{ id, title, priority, started_at, parent_task_id, board_id, goal_id, archived_at },
    profile_slug: task.suggested_soul ?? '',
    assigned_to: task.agent?.name,
    dispatched_by: task.created_by,
    description: clip(task.description, chars),
    status: STATUS_WORDS[status],
    result: result === null ? null : clip(textOfValue(result), chars),
    blocked_reason:
      task.status_reason && status !== 'pending' ? clip(task.status_reason, chars) : null,
    project: principal.project,
    dispatched_at: task.created_at,
    accepted_at: task.assigned_at,
    completed_at: task.ended_at,
    depends_on: task.depends_on.length > 0 ? task.depends_on.slice(0, chars) : null,
  });
}

export function messageShape(
  { principal }: Reading,
  message: Rows.Message & { read_at?: Date | null },
  chars = Infinity,
): Shape {
  const { id, from, to, reply_to, type, subject, created_at, expires_at, priority } = message;
  const metadata = JSON.stringify(message.metadata);
  return {
    ...{ id, from, to, reply_to, type, subject, created_at, priority },
    content: clip(message.content, chars),
    metadata: metadata.length > chars ? '{}' : metadata,
    read_at: message.read_at ?? null,
    project: principal.project,
    ttl_seconds: expires_at ? Math.round((+expires_at - +created_at) / 1000) : 0,
    ...set({
      conversation_id: message.conversation_id,
      task_id: message.task_id,
      expired_at: expires_at && expires_at < new Date() ? expires_at : null,
      truncated: message.content.length > chars || null,
    }),
  };
}

export function memoryShape({ principal }: Reading, memory: Rows.Memory, chars = Infinity): Shape {
  const { id, key, scope, confidence, layer, version, supersedes, conflict_with, created_at } =
    memory;
  return set({
    ...{ id, key, scope, confidence, layer, version, supersedes, conflict_with, created_at },
    value: clip(
      typeof memory.value === 'string' ? memory.value : JSON.stringify(memory.value),
      chars,
    ),
    tags: JSON.stringify(memory.tags),
    project: principal.project,
    agent_name: memory.author,
    updated_at: created_at,
  });
}

export function goalShape(ctx: Reading, goal: Rows.Goal | GoalRecord, chars = Infinity): Shape {
  const { id, type, title, status, owner_agent, parent_goal_id } = goal;
  const { created_by, created_at, updated_at, completed_at } = goal;
  const { total_tasks, done_tasks, progress } = goal as Partial<GoalRecord>;
  return set({
    ...{ id, type, title, status, owner_agent, parent_goal_id },
    ...{ created_by, created_at, updated_at, completed_at, total_tasks, done_tasks, progress },
    description: clip(goal.description, chars),
    project: ctx.principal.project,
  });
}

/** For boards, teams, orgs and conversations, whose columns are wrai.th's fields. */
export function plainShape(
  { principal }: Reading,
  { tenant_id, project_id, ...fields }: { tenant_id: string; project_id: string },
): Shape {
  return set({ ...fields, project: principal.project });
}
