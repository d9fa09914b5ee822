import { Reference, RookeryError, Schedule, Text, Timestamp } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { findAgent, requireLive } from '../agents/agents.ts';
import { agent, either, person } from '../operations/access.ts';
import { defineOperation, defineQuery, type Command, type Query } from '../operations/operation.ts';
import { ListInput, listPage, mapPage, pageOf } from '../operations/paging.ts';
import { byIdPrefix, readable } from '../operations/scope.ts';
import { inProject } from '../projects/projects.ts';
import { chatThread, mainThread } from '../threads/threads.ts';
import { announceTimetable } from '../time/timetable.ts';
import { parseTiming, TimingInput } from './timing-input.ts';
import { nextRun, runsAfter, type Timing } from './timing.ts';

const MAX_SCHEDULES = 100;
const AGENT_MIN_MS = 60_000;

function record({ platform }: Query, row: Rows.Schedule): z.input<typeof Schedule> {
  const after = Math.max(row.next_at?.getTime() ?? 0, platform.now().getTime());
  return { ...row, next_runs: row.next_at ? [row.next_at, ...runsAfter(row, after, 4)] : [] };
}

function nextAt({ platform }: Query, timing: Timing): Date | null {
  const next = nextRun(timing, platform.now().getTime());
  return next === undefined ? null : new Date(next);
}

/** An agent reaches only its own schedules. */
function within(ctx: Query): ReturnType<typeof readable> & { agent_id?: string } {
  return {
    ...readable(ctx),
    agent_id: ctx.principal.kind === 'agent' ? ctx.principal.id : undefined,
  };
}

export function findSchedule(ctx: Query, id: string): Promise<Rows.Schedule> {
  return byIdPrefix('schedule', id, (range) =>
    ctx.db.schedule.findMany({ where: { ...within(ctx), ...range }, take: 2 }),
  );
}

const NewSchedule = z.strictObject({
  name: Text.trim().max(100).describe('The same name again replaces the schedule.'),
  text: Text.max(20_000).describe('What the agent is told at each run.'),
  ...TimingInput.shape,
  agent: Reference.optional().describe('For people. An agent schedules only itself.'),
  thread: Text.max(200)
    .optional()
    .describe('For people: run in this chat of yours, not in `main`.'),
  project: Reference.optional(),
});

/** An agent's schedule runs in the chat that asked for it, so that its results arrive there. */
async function placeOf(
  ctx: Command,
  input: z.infer<typeof NewSchedule>,
): Promise<Pick<Rows.Schedule, 'agent_id' | 'project_id' | 'thread_id' | 'owner_id'>> {
  const { principal } = ctx;
  const reference = input.agent ?? (principal.kind === 'agent' ? principal.id : undefined);
  if (!reference) throw new RookeryError('invalid_input', 'agent: is required');
  const target = requireLive(await findAgent(ctx, reference, input.project));
  if (principal.kind === 'agent' && principal.id !== target.id) {
    throw new RookeryError('forbidden', 'You may schedule only yourself.');
  }
  if (target.one_shot) {
    throw new RookeryError(
      'unprocessable',
      `"${target.name}" ends with its job, so it takes no schedule.`,
    );
  }
  await ctx.lockProject(target.project_id);
  const place = { agent_id: target.id, project_id: target.project_id };
  if (principal.kind === 'agent' && principal.thread.owner_id) {
    return { ...place, thread_id: principal.thread.id, owner_id: principal.thread.owner_id };
  }
  return principal.kind === 'person' && input.thread
    ? {
        ...place,
        thread_id: await chatThread(ctx, target, principal.id, input.thread),
        owner_id: principal.id,
      }
    : { ...place, thread_id: await mainThread(ctx, target, null), owner_id: null };
}

export const createSchedule = defineOperation({
  name: 'create_schedule',
  summary: 'Wake an agent with a text: once (`at`), at an interval (`every`), or by `cron`.',
  access: either(person('operator'), agent('cron')),
  route: 'POST /schedules',
  changes: 'schedules',
  status: 201,
  input: NewSchedule,
  output: Schedule,
  forModel: ({ id, name, enabled, next_runs }) => ({ id, name, enabled, next_runs }),
  async run(input, ctx) {
    const { name, text } = input;
    const timing = parseTiming(input, ctx.platform.now());
    if (ctx.principal.kind === 'agent') refuseHaste(timing);
    const place = await placeOf(ctx, input);
    const { agent_id, owner_id } = place;
    const before = await ctx.db.schedule.findFirst({ where: { agent_id, owner_id, name } });
    announceTimetable(ctx);

    if (!before) {
      if (
        (await ctx.db.schedule.count({ where: { agent_id, next_at: { not: null } } })) >=
        MAX_SCHEDULES
      ) {
        throw new RookeryError(
          'unprocessable',
          `An agent has at most ${MAX_SCHEDULES} schedules. Delete one.`,
        );
      }
      const fields = { tenant_id: ctx.tenantId, created_by: ctx.principal.name, name, text };
      const data = { ...fields, ...place, ...timing, next_at: nextAt(ctx, timing) };
      return record(ctx, await ctx.db.schedule.create({ data }));
    }
    // The same timing keeps its next run, and what a person switched off stays off.
    const same = (['at', 'every_seconds', 'cron', 'timezone'] as const).every(
      (field) => before[field]?.valueOf() === timing[field]?.valueOf(),
    );
    const retimed = same ? {} : { ...timing, next_at: before.enabled ? nextAt(ctx, timing) : null };
    const data = { text, thread_id: place.thread_id, ...retimed };
    return record(ctx, await ctx.db.schedule.update({ where: { id: before.id }, data }));
  },
});

function refuseHaste(timing: Timing): void {
  const now = timing.created_at.getTime();
  const runs = runsAfter(timing, now, 5).map((run) => run.getTime());
  // Without the gap before an `at`, an agent could wake itself again and again.
  const start = timing.at ? now - 5000 : 0;
  if (runs.every((run, index) => run - (runs[index - 1] ?? start) >= AGENT_MIN_MS)) return;
  const field = timing.at ? 'at' : timing.cron ? 'cron' : 'every';
  throw new RookeryError(
    'invalid_input',
    `${field}: an agent's runs are at least a minute away and apart.`,
  );
}

export const previewSchedule = defineQuery({
  name: 'preview_schedule',
  summary: 'Show when a timing would run, without saving it.',
  access: person('viewer'),
  route: 'GET /schedules/preview',
  input: TimingInput.extend({ count: z.int().min(1).max(100).default(5) }),
  output: z.object({ next_runs: z.array(Timestamp) }),
  run({ count, ...input }, { platform }) {
    const now = platform.now();
    return Promise.resolve({ next_runs: runsAfter(parseTiming(input, now), now.getTime(), count) });
  },
});

export const listSchedules = defineQuery({
  name: 'list_schedules',
  summary: 'List schedules, with their next runs.',
  access: either(person('viewer'), agent('cron')),
  route: 'GET /schedules',
  input: ListInput.extend({ agent: Reference.optional(), project: Reference.optional() }),
  output: pageOf(Schedule),
  async run({ agent, project, ...input }, ctx) {
    const named = agent ? { agent: { id: (await findAgent(ctx, agent, project)).id } } : {};
    const where = { ...within(ctx), ...(await inProject(ctx, project)), ...named };
    const page = await listPage(ctx, input, where, (args) => ctx.db.schedule.findMany(args));
    return mapPage(page, (row) => record(ctx, row));
  },
});

export const toggleSchedule = defineOperation({
  name: 'update_schedule',
  summary: 'Switch a schedule on or off.',
  access: person('operator'),
  route: 'PATCH /schedules/:id',
  changes: 'schedules',
  input: z.strictObject({ id: Reference, enabled: z.boolean() }),
  output: Schedule,
  audit: ({ enabled }) => ({ enabled }),
  async run({ id, enabled }, ctx) {
    await ctx.lockProject((await findSchedule(ctx, id)).project_id);
    const row = await findSchedule(ctx, id);
    const data = { enabled, next_at: enabled ? (row.next_at ?? nextAt(ctx, row)) : null };
    announceTimetable(ctx);
    return record(ctx, await ctx.db.schedule.update({ where: { id: row.id }, data }));
  },
});

export const deleteSchedule = defineOperation({
  name: 'delete_schedule',
  summary: 'Delete a schedule.',
  access: either(person('operator'), agent('cron')),
  route: 'DELETE /schedules/:id',
  changes: 'schedules',
  input: z.object({ id: Reference }),
  output: Schedule,
  forModel: ({ name }) => ({ deleted: name }),
  async run({ id }, ctx) {
    const row = await findSchedule(ctx, id);
    await ctx.lockProject(row.project_id);
    await ctx.db.schedule.deleteMany({ where: { id: row.id } });
    return record(ctx, { ...row, next_at: null });
  },
});
