import type { Platform } from '@rookery/platform';
import { Prisma, type Rows } from '@rookery/platform/database';
import { leaveNotice } from '../mail/notices.ts';
import { transact, type Tx } from '../operations/transaction.ts';
import { abandonTask } from '../tasks/assignment.ts';
import { label, type TaskRow } from '../tasks/tasks.ts';

/** Takes back the claims of external agents that have gone silent. Any number of schedulers may. */
export async function returnLapsedClaims(platform: Platform): Promise<void> {
  const seconds = platform.config.ROOKERY_CLAIM_TIMEOUT_SECONDS;
  if (seconds === 0) return;
  // A rejection or an answer changes the task, and so gives its agent the whole time again.
  const lapsed = Prisma.sql`
    FROM tasks t JOIN agents a ON a.id = t.assigned_to
    WHERE t.status IN ('assigned', 'in_progress') AND t.ended_at IS NULL AND a.kind = 'external'
      AND greatest(a.last_seen_at, t.updated_at) < ${new Date(platform.now().getTime() - seconds * 1000)}`;
  const due = await platform.database.sql<TaskRow>`SELECT t.* ${lapsed} LIMIT 200`;
  for (const { id, tenant_id, project_id } of due) {
    await transact(platform, tenant_id, async (tx) => {
      await tx.lockProject(project_id);
      const [task] = await tx.sql<TaskRow>`SELECT t.* ${lapsed} AND t.id = ${id}::uuid`;
      if (!task?.thread_id) return;
      await leaveNotice(tx, task.thread_id, {
        cause: 'reminder',
        note: `The ${label(task)} is no longer yours.`,
        text: `You made no call for ${seconds} seconds. Claim it again if nobody else has.`,
      });
      await abandonTask(tx, task, 'system');
    });
  }
}

/** For an agent that leaves. Submitted work stays in review, and blocked work with its person. */
export async function returnClaims(tx: Tx, { id, project_id }: Rows.Agent): Promise<void> {
  await tx.lockProject(project_id);
  await tx.db.fileClaim.deleteMany({ where: { agent_id: id } });
  const held = {
    assigned_to: id,
    ended_at: null,
    status: { in: ['assigned', 'in_progress'] },
  } satisfies Prisma.TaskWhereInput;
  for (let task; (task = await tx.db.task.findFirst({ where: held }));)
    await abandonTask(tx, task, 'system');
}
