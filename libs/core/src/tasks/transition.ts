import { Reference, RookeryError, Task, TaskStatus } from '@rookery/contracts';
import { z } from 'zod';
import { findAgent } from '../agents/agents.ts';
import { person } from '../operations/access.ts';
import { defineOperation } from '../operations/operation.ts';
import { claimFor, startTask } from './claim.ts';
import { setStatus } from './set-status.ts';
import { lockTask } from './tasks.ts';

const OTHER_WORDS = {
  ...{
    accepted: 'assigned',
    claim: 'assigned',
    'in-progress': 'in_progress',
    start: 'in_progress',
  },
  ...{ done: 'completed', complete: 'completed', block: 'blocked', cancel: 'cancelled' },
} as const satisfies Record<string, TaskStatus>;

export const transitionTask = defineOperation({
  name: 'transition_task',
  summary: "Move a task, in wrai.th's words or in Rookery's. Only submitted work can be completed.",
  access: person('operator'),
  route: 'POST /tasks/:id/transition',
  input: z.object({
    id: Reference,
    status: z.enum([
      ...TaskStatus.options,
      ...(Object.keys(OTHER_WORDS) as (keyof typeof OTHER_WORDS)[]),
    ]),
    agent: Reference.optional().describe('Who claims a task that waits for a claim.'),
    reason: z.string().optional(),
  }),
  output: Task,
  audit: ({ status, agent }) => ({ status, agent }),
  async run({ id, status: word, agent, reason }, ctx) {
    const status = TaskStatus.safeParse(word).data ?? OTHER_WORDS[word as keyof typeof OTHER_WORDS];
    let task = await lockTask(ctx, id);
    if (task.status === 'pending' && (status === 'assigned' || status === 'in_progress')) {
      if (!agent)
        throw new RookeryError('invalid_input', 'agent: name the one that claims the task.');
      task = await claimFor(ctx, task, (await findAgent(ctx, agent, task.project_id)).id);
    }
    if (task.status === 'assigned' && status === 'in_progress')
      return startTask(ctx, task, 'person');
    return task.status === status ? task : setStatus(ctx, task, status, reason);
  },
});
