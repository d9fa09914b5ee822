import type { Prisma, Rows } from '@rookery/platform/database';
import { periodAround } from '../budgets/budgets.ts';
import type { Query } from '../operations/operation.ts';
import { viewerOf } from '../operations/principal.ts';
import { readable } from '../operations/scope.ts';
import { count, quoted, sentence, short, when, type Finding } from './sentences.ts';

type Turn = Rows.Turn & { thread: Pick<Rows.Thread, 'kind' | 'task_id'> };
type Turns = { agent_id: string; thread_id?: string };

const withThread = { thread: { select: { kind: true, task_id: true } } } as const;

const CAUSES: Record<string, string> = {
  message: "a person's message",
  mail: 'mail',
  spawn: 'the job that it was spawned for',
  assignment: 'the assignment of a task',
  rejection: 'work that was sent back',
  gate_failure: 'a gate that failed',
  conflict: 'a merge conflict',
  reminder: 'a reminder to submit its task',
  answer: "a person's answer",
  result: 'the result of work that it asked for',
  heartbeat: 'a heartbeat',
  schedule: 'a schedule',
  offer: "a task on its team's board",
  review: "a review of another's work",
  handoff: 'a chat that was handed to it',
};

function isHidden({ principal }: Query, { owner_id }: Turn): boolean {
  return owner_id !== null && owner_id !== viewerOf(principal);
}

function nameOf(ctx: Query, turn: Turn): string {
  if (isHidden(ctx, turn)) return "a turn in another person's private chat";
  const { kind, task_id } = turn.thread;
  if (task_id && kind === 'task') return `a turn on the task ${short(task_id)}`;
  return `a turn for ${CAUSES[turn.cause] ?? turn.cause}`;
}

export async function lastWaking(ctx: Query, where: Prisma.TurnWhereInput): Promise<string> {
  const turn = await ctx.db.turn.findFirst({
    where,
    include: withThread,
    orderBy: { created_at: 'desc' },
  });
  if (!turn) return 'No turn is on record for it.';
  const woke = `it was last woken ${when(turn.created_at, ctx.platform.now())}`;
  if (isHidden(ctx, turn)) return sentence([`${woke}, in another person's private chat`]);
  const { phase } = (turn.details ?? {}) as { phase?: string };
  const cause = `${CAUSES[turn.cause] ?? turn.cause}${phase ? ` (${phase})` : ''}`;
  const ending = turn.error ? [`that turn ended early: ${quoted(turn.error)}`] : [];
  return sentence([`${woke}, by ${cause}`, ...ending]);
}

/** Each of the pauses that hold, since all of them must end. */
export async function pausesOf(
  { db }: Query,
  projectId: string,
  agent?: Rows.Agent | null,
): Promise<Finding[]> {
  const project = await db.project.findUniqueOrThrow({
    where: { id: projectId },
    include: { tenant: true },
  });
  const pauses = [
    [agent?.state === 'paused', `the agent ${agent?.name}`, `agents resume ${agent?.name}`],
    [project.paused, `the project ${project.name}`, `resume --project ${project.name}`],
    [project.tenant.paused, 'the whole tenant', 'resume'],
  ] as const;
  return pauses
    .filter(([holds]) => holds)
    .map(([, what, command]) => ({
      state: 'paused',
      doing: `${what} is paused`,
      unblock: `end the pause with "rookery ${command}"`,
    }));
}

/** What the open turns of an agent, or of one of its threads, are doing: the first of each kind. */
export async function openTurns(ctx: Query, turns: Turns, isPaused: boolean): Promise<Finding[]> {
  const findings = [];
  for (const status of ['waiting', 'running', 'queued'] as const) {
    const where = { ...turns, status, ended_at: null };
    const turn = await ctx.db.turn.findFirst({
      where,
      include: withThread,
      orderBy: [{ started_at: { sort: 'asc', nulls: 'last' } }, { position: 'asc' }],
    });
    if (!turn) continue;
    const { doing, ...rest } = await explain(ctx, turn, isPaused);
    const others = (await ctx.db.turn.count({ where })) - 1;
    const more = others > 0 ? ` (with ${others} more ${status})` : '';
    findings.push({ ...rest, doing: `${nameOf(ctx, turn)} ${doing}${more}` });
  }
  return findings;
}

async function explain(ctx: Query, turn: Turn, isPaused: boolean): Promise<Finding> {
  if (turn.status === 'running') {
    const began = when(turn.started_at ?? turn.created_at, ctx.platform.now());
    return { state: 'running', doing: `began ${began} and is running` };
  }
  if (turn.status === 'queued') {
    if (isPaused) return { state: 'queued', doing: 'is queued until the pause ends' };
    return { state: 'queued', ...(await whyQueued(ctx, turn)) };
  }
  if (turn.wait_kind === 'delegate') {
    const task = short(turn.wait_key ?? '');
    return {
      state: 'waiting_for_work',
      doing: `waits for the task ${task}, which it delegated`,
      unblock: `see "rookery why ${task}"`,
    };
  }
  if (turn.wait_kind === 'budget') return forBudget(ctx, turn);
  return turn.wait_kind === 'provider' ? forProvider(ctx, turn) : forApproval(ctx, turn);
}

async function whyQueued({ db, config }: Query, turn: Turn): Promise<Omit<Finding, 'state'>> {
  const { id, agent_id, thread_id, tenant_id } = turn;
  const ahead = { thread_id, id: { not: id }, ended_at: null, started_at: { not: null } };
  if (await db.turn.count({ where: ahead })) {
    return { doing: 'is queued behind an earlier turn of its thread' };
  }
  const running = { status: 'running', ended_at: null } as const;
  const { soul } = await db.agent.findUniqueOrThrow({
    where: { id: agent_id },
    select: { soul: true },
  });
  if ((await db.turn.count({ where: { ...running, agent_id } })) >= soul.max_concurrent_turns) {
    return {
      doing: `is queued, as the agent runs only ${count(soul.max_concurrent_turns, 'turn')} at a time`,
      unblock: `wait for a turn to end, or raise max_concurrent_turns in the soul ${soul.name}`,
    };
  }
  const cap = config.ROOKERY_MAX_TENANT_TURNS;
  if (turn.held_back || (await db.turn.count({ where: { ...running, tenant_id } })) >= cap) {
    return {
      doing: 'is queued, as the tenant runs as many turns as it may',
      unblock: 'wait for a turn to end, or raise ROOKERY_MAX_TENANT_TURNS',
    };
  }
  return {
    doing: 'is queued for the next free worker',
    unblock: 'if that lasts, check that an agent-worker is running, or add one',
  };
}

async function forBudget({ db, platform }: Query, turn: Turn): Promise<Finding> {
  const state = 'waiting_for_budget';
  const budget = await db.budget.findFirst({ where: { id: turn.wait_key ?? turn.id } });
  if (!budget) return { state, doing: 'waited for a budget that is gone, and is about to go on' };
  const now = platform.now();
  const { end } = periodAround(budget.period, now);
  const span = { day: 'daily', month: 'monthly', total: 'total' }[budget.period];
  const renewal = end ? `, or wait for it to renew ${when(end, now)}` : '';
  return {
    state,
    doing: `waits for room in the ${budget.scope}'s ${span} budget`,
    unblock: `raise the budget with "rookery budgets raise ${short(budget.id)}"${renewal}`,
  };
}

function forProvider(ctx: Query, turn: Turn): Finding {
  const now = ctx.platform.now();
  // A provider's error may repeat a part of the request.
  const said = isHidden(ctx, turn)
    ? ''
    : turn.waiting_for?.replace(/^The provider, until \S+ /, '');
  const retry = turn.resume_at && turn.resume_at > now ? when(turn.resume_at, now) : 'shortly';
  return {
    state: 'waiting_for_provider',
    doing: `waits for its provider${said ? `, which failed with ${quoted(said)}` : ''}`,
    unblock: `it tries again ${retry}, or as soon as "rookery providers set" stores a new key`,
  };
}

async function forApproval(ctx: Query, turn: Turn): Promise<Finding> {
  const waits = {
    state: 'waiting_for_approval',
    doing: 'waits for the approval of a command',
  } as const;
  if (isHidden(ctx, turn)) return { ...waits, unblock: 'only the owner of that chat can answer' };
  return { ...waits, unblock: await decisionOn(ctx, { turn_id: turn.id }) };
}

/** How to answer the oldest pending request that matches, if there is one that the caller sees. */
export async function decisionOn(
  ctx: Query,
  where: Prisma.RequestWhereInput,
): Promise<string | undefined> {
  const request = await ctx.db.request.findFirst({
    where: { ...readable(ctx), ...where, decided_at: null },
    orderBy: { created_at: 'asc' },
  });
  if (!request) return undefined;
  const id = short(request.id);
  return `read "rookery reviews ${id}", then approve or reject the request ${id}`;
}
