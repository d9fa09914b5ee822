import { oneLine, RookeryError } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { terminated, USER } from '../agents/agents.ts';
import { isWaitingFor } from '../delegation/waiting.ts';
import { byId, readable } from '../operations/scope.ts';
import { label, type TaskRow } from '../tasks/tasks.ts';
import { PRIORITY, wake } from '../turns/wake.ts';
import { addressOf, type Address, type Sender } from './addresses.ts';
import { askUser, closeQuestion, isQuestion } from './questions.ts';
import { threadForMail, threadForOutsideMail } from './routing.ts';
import { storeMessage, type Recipient } from './store.ts';

export interface Mail {
  /** An agent, `user`, `*`, `team:SLUG` or `conversation:ID`. */
  to: string;
  type: string;
  content: string;
  subject?: string;
  priority?: Rows.Priority;
  metadata?: object;
  reply_to?: string;
  ttl_seconds?: number;
  task?: TaskRow;
}

/** Hosted recipients are woken, and external ones find it in their inbox. */
export async function sendMail(ctx: Sender, project_id: string, mail: Mail): Promise<Rows.Message> {
  const { principal } = ctx;
  const agent = principal.kind === 'agent' ? principal : undefined;
  const address = await addressOf(ctx, project_id, mail.to);
  const { to, agents, group, team_id, conversation_id } = address;
  const answered = await answeredBy(ctx, project_id, mail, address);
  if (!agent && answered) await closeQuestion(ctx, answered, mail.content);

  const recipients: Recipient[] = to === USER ? [{}] : [];
  for (const one of agents) {
    const turn_id = one.kind === 'hosted' ? await wakeFor(ctx, one, mail, address, answered) : null;
    if (turn_id !== undefined) recipients.push({ agent_id: one.id, turn_id });
    else if (!group) throw terminated(one);
  }
  // What a group or another program gets has left the private chat.
  const staysIn = !group && agents.every(({ kind }) => kind === 'hosted');
  const { type, content, subject, priority, metadata, ttl_seconds, task } = mail;
  const message = await storeMessage(
    ctx,
    {
      ...{ project_id, to, team_id, conversation_id, type, content, subject, priority, metadata },
      owner_id: staysIn ? (agent ? agent.thread.owner_id : answered?.owner_id) : null,
      from: agent?.name ?? USER,
      from_agent_id: agent?.id,
      thread_id: agent?.thread.id,
      task_id: task?.id,
      chain: ctx.caller?.chain,
      reply_to: answered?.id,
      root_id: answered && (answered.root_id ?? answered.id),
      expires_at: ttl_seconds ? new Date(Date.now() + ttl_seconds * 1000) : undefined,
    },
    recipients,
  );
  if (to === USER && isQuestion(message)) await askUser(ctx, message);
  return message;
}

/** A hosted agent that writes back to whoever woke it need not say what it answers. */
async function answeredBy(
  ctx: Sender,
  project_id: string,
  { reply_to: id }: Mail,
  { to, conversation_id }: Address,
): Promise<Rows.Message | null> {
  const { principal, db } = ctx;
  if (id) {
    return byId('message', id, () =>
      db.message.findFirst({ where: { ...readable(ctx), project_id, id } }),
    );
  }
  const turn_id = principal.kind === 'agent' && principal.turn.id;
  if (!turn_id) return null;
  const waking = await db.delivery.findUnique({ where: { turn_id }, select: { message: true } });
  const message = waking?.message ?? null;
  const fits = conversation_id
    ? message?.conversation_id === conversation_id
    : message?.from === to || message?.to === to;
  return fits ? message : null;
}

/** Returns the turn's id, or undefined if the recipient has just been terminated. */
async function wakeFor(
  ctx: Sender,
  recipient: Rows.Agent,
  { content, subject, task }: Mail,
  { to, group }: Address,
  answered: Rows.Message | null,
): Promise<string | undefined> {
  const { principal } = ctx;
  const about = [
    group,
    task && `about the ${label(task)}`,
    subject && `with the subject "${oneLine(subject, 200)}"`,
  ];
  const writes = ['writes', ...about].filter(Boolean).join(' ');
  const input = { cause: 'mail', text: content } as const;
  const thread =
    principal.kind === 'agent' && !principal.token
      ? await threadForMail(ctx, principal, recipient, task)
      : await threadForOutsideMail(ctx, recipient, task, answered);

  if (principal.kind === 'person') {
    const note = `The person ${principal.name} ${writes}. To answer, use send_message:`;
    return (
      await wake(ctx, thread, {
        ...input,
        note,
        priority: PRIORITY.person,
        person_id: principal.id,
      })
    )?.id;
  }
  // The sender would wait for an answer from a thread that is waiting for the sender.
  const isStuck = await isWaitingFor(ctx, thread, principal);
  if (isStuck && !group) {
    throw new RookeryError(
      'conflict',
      `${recipient.name} is waiting for your result, and reads nothing until then. Put this in the result.`,
    );
  }
  const turn = await wake(ctx, thread, {
    ...input,
    note: `The agent ${principal.name} ${writes}:`,
    from_thread_id: isStuck ? undefined : principal.thread.id,
    task_ids: principal.turn.task_ids,
    chain: principal.token && (await chainSoFar(ctx, recipient, [principal.name, to])),
  });
  return turn?.id;
}

const EXCHANGE_MS = 300_000;

/** An external agent has no turn to count wakes in, so the mail that it answers does. */
async function chainSoFar(ctx: Sender, recipient: Rows.Agent, to: string[]): Promise<number> {
  const last = await ctx.db.message.findFirst({
    where: {
      from_agent_id: recipient.id,
      to: { in: to },
      created_at: { gt: new Date(Date.now() - EXCHANGE_MS) },
    },
    orderBy: { created_at: 'desc' },
  });
  return last?.chain ?? 0;
}
