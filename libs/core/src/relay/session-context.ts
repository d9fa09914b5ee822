import { clip } from '@rookery/contracts';
import { Prisma, type Rows } from '@rookery/platform/database';
import { notesForSoul } from '../briefing/soul-notes.ts';
import { NO_PROFILE } from '../external/profiles.ts';
import { ancestries } from '../goals/goals.ts';
import { cascade, standpointOf } from '../memory/place.ts';
import { lookUp } from '../memory/store.ts';
import { lookUpSoul, type CurrentSoul } from '../souls/souls.ts';
import { firstClaimableBy } from '../tasks/claim.ts';
import { conversationsOf, countUnread, deliveredShape, inboxOf, PREVIEW_CHARS } from './inbox.ts';
import {
  CONTEXT_BYTES,
  goalShape,
  memoryShape,
  profileShape,
  taskShape,
  type TaskWithAssignee,
} from './shapes.ts';
import { within, type Reading } from './tool.ts';

/** Bytes for each part. With the profile and the notes, the whole stays under 96 KiB. */
const ROOM = {
  tasks: 10_000,
  goals: 6000,
  messages: 8000,
  conversations: 4000,
  memories: 12_000,
  directives: 4000,
};
const MAX_VAULT_BYTES = 24_000;
const MAX_ITEMS = 15;

/** An agent without a profile has that of its own name, if there is one. */
export function profileOf({ name, soul }: Reading['principal']): string {
  return soul.name === NO_PROFILE ? name : soul.name;
}

/** All that an agent needs to pick up where it left off, in a size that no project outgrows. */
export async function sessionContext(
  ctx: Reading,
  slug?: string,
): Promise<Record<string, unknown>> {
  const { id, name, project, project_id } = ctx.principal;
  const named = await lookUpSoul(ctx, project_id, slug ?? profileOf(ctx.principal));
  const profile = named?.definition.external ? named : undefined;
  const [held, offered, filed, inbox, unread_count, conversations, memories, notes, directives] =
    await Promise.all([
      tasksWhere(ctx, Prisma.sql`t.assigned_to = ${id}::uuid AND t.ended_at IS NULL`),
      tasksWhere(
        ctx,
        Prisma.sql`t.id = ANY(ARRAY(${firstClaimableBy(id, project_id, profile?.name ?? NO_PROFILE, MAX_ITEMS + 1)}))`,
      ),
      tasksWhere(
        ctx,
        Prisma.sql`t.created_by_agent_id = ${id}::uuid AND t.ended_at IS NULL`,
        't.created_at DESC',
      ),
      inboxOf(ctx, { unread_only: true, limit: MAX_ITEMS }),
      countUnread(ctx),
      conversationsOf(ctx, MAX_ITEMS),
      memoriesFor(ctx, profile?.definition.soul_keys ?? []),
      profile?.definition.vault_paths.length ? notesFor(ctx, profile) : undefined,
      ctx.sql<{ from: string; text: string }>`
        SELECT created_by AS from, text FROM directives WHERE agent_id = ${id}::uuid ORDER BY created_at`,
    ]);

  const shown = (tasks: TaskWithAssignee[]): object[] =>
    within(
      tasks.slice(0, MAX_ITEMS).map((task) => taskShape(ctx, task, PREVIEW_CHARS)),
      ROOM.tasks,
    );
  const mine = [...held, ...offered];
  const [assigned_to_me, dispatched_by_me] = [shown(mine), shown(filed)];
  const goalIds = mine.slice(0, assigned_to_me.length).flatMap(({ goal_id }) => goal_id ?? []);
  const goals = [...(await ancestries(ctx, [...new Set(goalIds)]))].map(
    ([goal, chain]) => [goal, chain.map((one) => goalShape(ctx, one, 200))] as const,
  );
  return {
    ...{ agent: name, project, unread_count },
    profile: profile && briefProfile(ctx, profile),
    pending_tasks: {
      ...{ assigned_to_me, dispatched_by_me },
      more:
        assigned_to_me.length < mine.length || dispatched_by_me.length < filed.length || undefined,
    },
    goal_context: goals.length > 0 ? Object.fromEntries(within(goals, ROOM.goals)) : undefined,
    unread_messages: within(
      inbox.map((message) => deliveredShape(ctx, message, PREVIEW_CHARS)),
      ROOM.messages,
    ),
    active_conversations: within(conversations, ROOM.conversations),
    relevant_memories: within(
      memories.map((memory) => memoryShape(ctx, memory, 1000)),
      ROOM.memories,
    ),
    vault_context: notes,
    directives:
      directives.length > 0
        ? within(
            directives.map(({ from, text }) => ({ from, text: cut(text, ROOM.directives) })),
            ROOM.directives,
          )
        : undefined,
  };
}

/** get_profile has it whole. */
function briefProfile(ctx: Reading, profile: CurrentSoul): object {
  const fields = Object.entries(profileShape(ctx, profile)).map(([key, value]) => {
    if (typeof value !== 'string') return [key, value] as const;
    if (key === 'context_pack') return [key, cut(value, 8000)] as const;
    return [
      key,
      Buffer.byteLength(value) <= 2000 ? value : value.startsWith('[') ? '[]' : cut(value, 500),
    ] as const;
  });
  return Object.fromEntries(fields);
}

function cut(text: string, bytes: number): string {
  const size = Buffer.byteLength(JSON.stringify(text));
  return size <= bytes
    ? text
    : cut(clip(text, Math.floor((0.95 * text.length * bytes) / size)), bytes);
}

function tasksWhere(
  { sql }: Reading,
  condition: Prisma.Sql,
  order = 't.priority, t.created_at',
): Promise<TaskWithAssignee[]> {
  return sql<TaskWithAssignee>`
    SELECT t.*, (SELECT json_build_object('name', name) FROM agents WHERE id = t.assigned_to) AS agent
    FROM tasks t WHERE ${condition} ORDER BY ${Prisma.raw(order)} LIMIT ${Prisma.raw(String(MAX_ITEMS + 1))}`;
}

/** Those that the profile names, then the newest constraints, then the newest of any layer. */
async function memoriesFor(ctx: Reading, keys: string[]): Promise<Rows.Memory[]> {
  const { id, project_id } = ctx.principal;
  const newest = (layer: Prisma.Sql): Prisma.Sql => Prisma.sql`(
    SELECT * FROM memories
    WHERE tenant_id = ${ctx.tenantId}::uuid AND archived_at IS NULL AND ${layer} AND owner_id IS NULL
      AND (project_id IS NULL OR project_id = ${project_id}::uuid) AND (agent_id IS NULL OR agent_id = ${id}::uuid)
    ORDER BY created_at DESC LIMIT ${MAX_ITEMS}::int)`;
  const places = keys.map((key) =>
    cascade(standpointOf(ctx.principal), { key, namespace: 'default' }),
  );
  const [named, recent] = await Promise.all([
    keys.length > 0 ? lookUp(ctx, places) : [],
    ctx.sql<Rows.Memory>`${newest(Prisma.sql`layer = 'constraints'`)} UNION ALL ${newest(Prisma.sql`true`)}`,
  ]);
  return [...new Map([...named.flat(), ...recent].map((memory) => [memory.id, memory])).values()];
}

/** A note that does not fit is named, and get_vault_doc has it. */
async function notesFor(ctx: Reading, { definition }: CurrentSoul): Promise<object[]> {
  const { id, project_id } = ctx.principal;
  const agent = await ctx.db.agent.findUnique({
    where: { id },
    select: { max_context_bytes: true },
  });
  let room = Math.min(agent?.max_context_bytes ?? CONTEXT_BYTES, MAX_VAULT_BYTES);
  const notes = (await notesForSoul(ctx, project_id, definition, room)).map(
    ({ path, title, content }) => {
      const size = content === undefined ? Infinity : Buffer.byteLength(JSON.stringify(content));
      if (size > room) return { path, title, content: '', truncated: true };
      room -= size;
      return { path, title, content };
    },
  );
  return within(notes, MAX_VAULT_BYTES + 4000);
}
