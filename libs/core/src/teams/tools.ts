import { clip, Id, Priority, Reference, RookeryError, TaskStatus, Text } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { send, Sent } from '../mail/tools.ts';
import { agent } from '../operations/access.ts';
import { required } from '../operations/check-input.ts';
import { fitting } from '../operations/lists.ts';
import { defineOperation, type Command } from '../operations/operation.ts';
import type { ActingAgent } from '../operations/principal.ts';
import { notFound } from '../operations/scope.ts';
import { containing } from '../operations/search.ts';
import { claimTask } from '../tasks/claim.ts';
import { fileTask } from '../tasks/create.ts';
import { ownTask, submitWork } from '../tasks/review.ts';
import { lockTask, type TaskRow } from '../tasks/tasks.ts';

type Member = Command<ActingAgent>;

const OwnTeam = Reference.optional().describe('Its slug. Leave it out if you are in only one.');

async function teamOf(
  { db, principal }: Member,
  slug: string | undefined,
): Promise<Rows.Team & { role: Rows.TeamRole }> {
  const own = await db.teamMember.findMany({
    where: { agent_id: principal.id },
    include: { team: true },
  });
  const [one, another] = own.filter(({ team }) => !slug || team.slug === slug.toLowerCase());
  if (one && !another) return { ...one.team, role: one.role };
  const slugs = `You are in ${own.map(({ team }) => team.slug).join(', ') || 'no team'}.`;
  throw slug
    ? notFound('team of yours named', slug, slugs)
    : new RookeryError('invalid_input', `team: is required. ${slugs}`);
}

const Card = z.object({
  task_id: Id,
  subject: z.string(),
  status: TaskStatus,
  priority: Priority,
  owner: z.string().optional(),
  blocked_by: z.array(Id).optional(),
  note: z.string().optional(),
});

function cardOf(task: TaskRow & { agent?: { name: string } | null }): z.input<typeof Card> {
  return {
    ...task,
    task_id: task.id,
    subject: task.title,
    owner: task.agent?.name,
    blocked_by: task.depends_on.length > 0 ? task.depends_on : undefined,
    note: clip(task.summary ?? task.description, 300) || undefined,
  };
}

export const teamTasks = defineOperation({
  name: 'team_tasks',
  summary:
    "Your team's task board. `create` offers a task to the members, or gives it to an assignee. " +
    '`claim` makes one yours: end your turn, and it comes in a thread of its own. `complete` submits it.',
  access: agent('team_tasks'),
  input: z.object({
    action: z.enum(['list', 'search', 'create', 'claim', 'complete']),
    team: OwnTeam,
    query: Text.max(200).optional().describe('For search, which also finds ended tasks.'),
    subject: Text.max(500).optional(),
    description: z.string().optional(),
    priority: Priority.optional(),
    blocked_by: z.array(Reference).max(200).optional(),
    assignee: Reference.optional(),
    task_id: Reference.optional(),
    result: Text.optional(),
  }),
  output: z.union([Card, z.object({ team: z.string(), tasks: z.array(Card) })]),
  audit: ({ action }) => ({ action }),
  async run(input, ctx) {
    const { action, description, priority, blocked_by, assignee } = input;
    if (action === 'claim' || action === 'complete') {
      const id = input.task_id ?? (action === 'complete' ? ctx.principal.thread.task_id : null);
      const task = await lockTask(ctx, required(id, 'task_id'));
      if (!task.team_id) throw notFound("task on a team's board", task.id);
      if (action === 'claim') return cardOf(await claimTask(ctx, task));
      const result = required(input.result, 'result');
      return cardOf(
        await submitWork(ctx, ownTask(ctx, task), { summary: clip(result, 500), result }),
      );
    }

    const team = await teamOf(ctx, input.team);
    if (action === 'create') {
      if (team.role === 'observer')
        throw new RookeryError('forbidden', 'An observer files no task.');
      const title = required(input.subject, 'subject');
      const fields = { title, description, priority, depends_on: blocked_by, assign_to: assignee };
      const task = await fileTask(ctx, { ...fields, team: team.id, type: 'task' });
      const agent_id = task.assigned_to;
      if (agent_id && !(await ctx.db.teamMember.count({ where: { team_id: team.id, agent_id } })))
        throw notFound(`member of ${team.slug} named`, assignee ?? '');
      return cardOf(task);
    }
    const words = action === 'search' && containing(required(input.query, 'query'));
    const tasks = await ctx.db.task.findMany({
      where: {
        team_id: team.id,
        ...(words
          ? { OR: [{ title: words }, { description: words }, { summary: words }] }
          : { ended_at: null }),
      },
      include: { agent: { select: { name: true } } },
      orderBy: [{ priority: 'asc' }, { created_at: 'asc' }],
      take: 100,
    });
    return {
      team: team.slug,
      tasks: fitting(
        tasks.map((task) => Card.parse(cardOf(task))),
        ctx.config,
      ),
    };
  },
});

const Letter = z.object({ from: z.string(), to: z.string(), text: z.string(), at: z.string() });

export const teamMessage = defineOperation({
  name: 'team_message',
  summary:
    "Your team's mailbox: `send` to one member, `broadcast` to all of them, or `read` the latest. " +
    'Mail wakes those who get it, so nobody needs to poll.',
  access: agent('team_message'),
  input: z.object({
    action: z.enum(['send', 'broadcast', 'read']),
    team: OwnTeam,
    to: Reference.optional(),
    text: Text.optional(),
  }),
  output: z.union([Sent, z.object({ messages: z.array(Letter) })]),
  audit: ({ action, to }) => ({ action, to }),
  async run({ action, team: slug, to, text }, ctx) {
    const team = await teamOf(ctx, slug);
    if (action !== 'read') {
      const address = action === 'send' ? required(to, 'to') : `team:${team.slug}`;
      return send(ctx, { to: address, type: 'chat', content: required(text, 'text') });
    }
    const latest = await ctx.db.message.findMany({
      where: { team_id: team.id },
      orderBy: { created_at: 'desc' },
      take: 30,
    });
    const letters = latest.map(({ from, to, content, created_at }) => ({
      from,
      to,
      text: clip(content, 2000),
      at: created_at.toISOString(),
    }));
    return { messages: fitting(letters, ctx.config).reverse() };
  },
});
