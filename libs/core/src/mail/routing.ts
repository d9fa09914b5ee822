import type { Rows } from '@rookery/platform/database';
import type { Command } from '../operations/operation.ts';
import type { ActingAgent, Person } from '../operations/principal.ts';
import type { Tx } from '../operations/transaction.ts';
import { jobThread, mainThread } from '../threads/threads.ts';

/**
 * The recipient's thread that a message belongs in. In order: the thread of the task that it names,
 * the one that wrote to the sender, the one that the sender works for, one that works for the
 * sender, and the last that wrote to it earlier.
 * A thread that is private to someone else is never chosen from a private thread.
 */
export async function threadForMail(
  tx: Tx,
  { turn, thread }: ActingAgent,
  recipient: Rows.Agent,
  task: Rows.Task | undefined,
): Promise<string> {
  const [related] = await tx.sql<{ id: string }>`
    WITH RECURSIVE above AS (
      SELECT ${thread.reply_to_id}::uuid AS id
      UNION SELECT h.reply_to_id FROM threads h JOIN above ON h.id = above.id
    ), ranked AS (
      SELECT h.id, h.created_at, wrote.last, CASE
        WHEN h.id = ${task?.thread_id ?? null}::uuid THEN 1
        WHEN h.id = ${turn.from_thread_id}::uuid THEN 2
        WHEN h.id IN (SELECT id FROM above) THEN 3
        WHEN h.reply_to_id = ${thread.id}::uuid AND (h.kind = 'job' OR t.id IS NOT NULL) THEN 4
        WHEN wrote.last IS NOT NULL THEN 5
        WHEN ${recipient.one_shot} AND t.id IS NOT NULL THEN 6
      END AS rank
      FROM threads h
      LEFT JOIN tasks t ON t.id = h.task_id AND t.thread_id = h.id AND t.ended_at IS NULL
      CROSS JOIN LATERAL (
        SELECT max(u.position) AS last FROM turns u
        WHERE u.from_thread_id = h.id AND u.thread_id = ${thread.id}::uuid AND u.cause = 'mail'
      ) wrote
      WHERE h.agent_id = ${recipient.id}::uuid
        AND coalesce(h.owner_id = ${thread.owner_id}::uuid, true)
    )
    SELECT id FROM ranked WHERE rank IS NOT NULL 
    ORDER BY rank, last DESC NULLS LAST, created_at DESC LIMIT 1`;
  if (related) return related.id;
  return recipient.one_shot
    ? jobThread(tx, recipient, thread)
    : mainThread(tx, recipient, thread.owner_id);
}

/**
 * The same for mail from a person or an external agent. In order: the thread of the task that it
 * names, the one that wrote what it answers, one whose last message to the sender has had no answer,
 * and one that filed a task which the sender has. A private chat takes an answer only from its
 * owner, or from an agent that it wrote to.
 */
export async function threadForOutsideMail(
  ctx: Command<ActingAgent | Person>,
  recipient: Rows.Agent,
  task: Rows.Task | undefined,
  answered: Rows.Message | null,
): Promise<string> {
  const { principal } = ctx;
  const sender = principal.kind === 'agent' ? principal.id : null;
  const [related] = await ctx.sql<{ id: string }>`
    WITH ranked(rank, id) AS (
      VALUES (1, ${task?.thread_id ?? null}::uuid), (2, ${answered?.thread_id ?? null}::uuid)
      UNION ALL (
        SELECT 3, thread_id FROM messages
        WHERE from_agent_id = ${recipient.id}::uuid AND "to" = ${principal.name} AND created_at > coalesce((
          SELECT max(created_at) FROM messages
          WHERE from_agent_id = ${sender}::uuid AND "to" = ${recipient.name}), '-infinity')
          AND ${sender}::uuid IS NOT NULL
        ORDER BY created_at DESC LIMIT 1)
      UNION ALL
      SELECT 4, origin_thread_id FROM tasks WHERE assigned_to = ${sender}::uuid AND ended_at IS NULL
      UNION ALL
      SELECT 5, thread_id FROM tasks
      WHERE assigned_to = ${recipient.id}::uuid AND ended_at IS NULL AND ${recipient.one_shot}
    )
    SELECT h.id FROM ranked JOIN threads h USING (id) LEFT JOIN tasks t ON t.id = h.task_id
    WHERE h.agent_id = ${recipient.id}::uuid AND t.ended_at IS NULL AND h.kind <> 'review'
      AND (h.owner_id IS NULL OR h.owner_id = ${principal.id}::uuid OR rank > 2 OR EXISTS (
        SELECT FROM deliveries WHERE message_id = ${answered?.id ?? null}::uuid AND agent_id = ${sender}::uuid))
    ORDER BY rank, h.created_at DESC LIMIT 1`;
  return related?.id ?? mainThread(ctx, recipient, answered?.owner_id ?? null);
}
