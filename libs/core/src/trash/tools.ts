import { Id, Reference, RookeryError, Text, TrashItem, TrashType } from '@rookery/contracts';
import { z } from 'zod';
import { agent } from '../operations/access.ts';
import { defineOperation, defineQuery, type Command } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { readable } from '../operations/scope.ts';
import { planChanged } from '../tasks/plans.ts';
import { removeTask } from '../tasks/remove.ts';
import { label, lockTask, type TaskRow } from '../tasks/tasks.ts';
import { moverOf } from '../tasks/transitions.ts';
import { trashMessage } from './messages.ts';
import { trashPost } from './posts.ts';

async function trashTask(
  ctx: Command<ActingAgent>,
  reference: string,
  reason: string,
): Promise<{ id: string; item_id: string }> {
  const task = await lockTask(ctx, reference);
  await refuseOwnWork(ctx, task);
  if (task.status === 'planned') await planChanged(ctx, task);
  const { trash_id } = await removeTask(ctx, task, { reason, by: moverOf(ctx.principal, task) });
  return { id: trash_id, item_id: task.id };
}

/** Its own work is what is assigned to it, and the tasks that this thread's results go to. */
async function refuseOwnWork(ctx: Command<ActingAgent>, task: TaskRow): Promise<void> {
  const { id, thread } = ctx.principal;
  const [own] = await ctx.sql`
    WITH RECURSIVE served AS (
      SELECT task_id, reply_to_id FROM threads WHERE id = ${thread.id}::uuid
      UNION SELECT h.task_id, h.reply_to_id FROM threads h JOIN served s ON h.id = s.reply_to_id
    )
    SELECT id FROM tasks
    WHERE (id = ${task.id}::uuid OR lineage @> ARRAY[${task.id}::uuid])
      AND (id IN (SELECT task_id FROM served) OR (assigned_to = ${id}::uuid AND ended_at IS NULL))
    LIMIT 1`;
  if (!own) return;
  throw new RookeryError(
    'forbidden',
    `The ${label(task)} is or holds your own work, so you may not trash it. Ask a person.`,
  );
}

const TRASH = { message: trashMessage, bulletin_post: trashPost, task: trashTask };

export const trashItem = defineOperation({
  name: 'trash_item',
  summary:
    'Move a message, a bulletin post or a task to the trash, from which a person can restore it. ' +
    'A task goes with all that is in it, and open work is cancelled.',
  access: agent('system_maintenance'),
  input: z.object({ item_type: TrashType, item_id: Reference, reason: Text.max(1000) }),
  output: z.object({ id: Id, item_id: Id }),
  audit: ({ item_type }, { item_id }) => ({ item_type, item_id }),
  run: ({ item_type, item_id, reason }, ctx) => TRASH[item_type](ctx, item_id, reason),
});

export const queryTrash = defineQuery({
  name: 'query_trash',
  summary: 'List what is in the trash, the newest first.',
  access: agent('system_maintenance'),
  input: z.object({ item_type: TrashType.optional(), limit: z.int().min(1).max(100).default(20) }),
  output: z.object({ items: z.array(TrashItem.omit({ project_id: true })), more: z.boolean() }),
  async run({ item_type, limit }, ctx) {
    const items = await ctx.db.trashItem.findMany({
      where: { ...readable(ctx), item_type },
      omit: { snapshot: true },
      orderBy: { created_at: 'desc' },
      take: limit + 1,
    });
    return { items: items.slice(0, limit), more: items.length > limit };
  },
});
