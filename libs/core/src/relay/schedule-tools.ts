import { Reference, Schedule, Text } from '@rookery/contracts';
import type { Rows } from '@rookery/platform/database';
import { z } from 'zod';
import { runSchedule } from '../schedules/fire.ts';
import { createSchedule, deleteSchedule, findSchedule } from '../schedules/operations.ts';
import { counted, reading, through, writing, type Reading } from './tool.ts';

const Named = z.object({ schedule_id: Reference });

function scheduleShape(
  { principal }: Reading,
  { id, name, cron, text, timezone, enabled, next_at, last_run_at, created_at }: Rows.Schedule,
): object {
  const timing = { cron_expr: cron, timezone, enabled, next_run: next_at, last_run_at, created_at };
  return {
    id,
    schedule_id: id,
    name,
    agent_name: principal.name,
    project: principal.project,
    prompt: text,
    ...timing,
  };
}

export const schedule = writing({
  name: 'schedule',
  summary: 'Have a prompt put in your inbox by a cron expression. The same name again replaces it.',
  changes: 'schedules',
  input: z.object({
    name: Text,
    cron_expr: Text,
    prompt: Text.optional(),
    cycle: Text.optional().describe('The name of a routine, in place of a prompt.'),
    timezone: Text.optional(),
    ttl: z
      .union([z.string(), z.number()])
      .optional()
      .describe('Ignored: your own program limits a run.'),
  }),
  async run({ name, cron_expr: cron, prompt, cycle, timezone }, ctx) {
    const text = prompt ?? `Run your cycle "${cycle ?? name}".`;
    const { id } = await through(createSchedule, { name, cron, text, timezone }, ctx, Schedule);
    return scheduleShape(ctx, await findSchedule(ctx, id));
  },
});

export const unschedule = writing({
  name: 'unschedule',
  summary: 'Delete a schedule of yours.',
  changes: 'schedules',
  input: Named,
  async run({ schedule_id: id }, ctx) {
    return {
      schedule_id: (await through(deleteSchedule, { id }, ctx, Schedule)).id,
      removed: true,
    };
  },
});

export const listSchedules = reading({
  name: 'list_schedules',
  summary: 'List your schedules.',
  actor: 'as',
  input: z.object({}),
  async run(_, ctx) {
    const rows = await ctx.db.schedule.findMany({
      where: { agent_id: ctx.principal.id, owner_id: null },
      orderBy: { name: 'asc' },
      take: 200,
    });
    return counted(
      'schedules',
      rows.map((row) => scheduleShape(ctx, row)),
    );
  },
});

export const triggerCycle = writing({
  name: 'trigger_cycle',
  summary: 'Run a schedule of yours now: its prompt comes to your inbox.',
  changes: 'schedules',
  input: Named,
  async run({ schedule_id }, ctx) {
    const row = await findSchedule(ctx, schedule_id);
    const isUnread =
      row.last_message_id &&
      (await ctx.db.delivery.count({ where: { message_id: row.last_message_id, read_at: null } }));
    if (isUnread)
      return {
        schedule_id: row.id,
        triggered: false,
        message: 'Its last prompt is still unread in your inbox.',
      };
    const run = await runSchedule(ctx, row);
    await ctx.db.schedule.updateMany({ where: { id: row.id }, data: { ...run } });
    return { schedule_id: row.id, triggered: run !== undefined };
  },
});
