import { z } from 'zod';
import { Name, Text } from './fields.ts';
import { Gate } from './gate.ts';

/** At least 1, and small enough for an integer column. */
const Count = z.int32().min(1);

const TimeOfDay = z.string().regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/);

/** A window of the week with its own heartbeat interval. */
export const SoulSchedule = z
  .object({
    name: Text,
    interval_seconds: Count,
    days: z.array(z.int().min(0).max(6)).describe('0 is Sunday. Empty means every day.'),
    start_time: TimeOfDay.nullable().describe('Inclusive. Null is the start of the day.'),
    end_time: TimeOfDay.nullable().describe('Exclusive. Before the start, it is on the next day.'),
    timezone: Text.nullable().describe("An IANA name. Null is the host's zone."),
    description: Text.nullable(),
  })
  .meta({ id: 'SoulSchedule' });
export type SoulSchedule = z.infer<typeof SoulSchedule>;

export const ToolRule = z.enum(['allow', 'ask', 'deny']);
export type ToolRule = z.infer<typeof ToolRule>;

/** A soul file after reading: every key is present, and the defaults are filled in. */
export const SoulDefinition = z
  .object({
    name: Name,
    intent: Text.nullable().describe('The mission in one line. Other agents see it.'),
    purpose: Text,
    personality: Text.nullable(),
    constraints: Text.nullable(),
    goals: z.array(Text),
    capabilities: z.array(Text).describe('As listed; every agent also has the core ones.'),
    default_model: Text.nullable(),
    default_provider: Text.nullable(),
    max_tool_iterations: Count.nullable(),
    context_budget: Count,
    heartbeat_interval_seconds: Count.nullable(),
    schedules: z.array(SoulSchedule),
    external: z
      .boolean()
      .describe('A profile: outside agents claim its tasks, and Rookery runs none.'),
    persistent: z.boolean(),
    proactive: z.enum(['backoff', 'always', 'never']),
    autostart: z.boolean(),
    max_concurrent_turns: Count,
    max_output_tokens: Count.nullable(),
    thinking: z
      .enum(['off', 'low', 'medium', 'high'])
      .describe('How hard the model is asked to think. Off asks for nothing.'),
    fallback_models: z.array(Text),
    can_spawn: z
      .array(Text)
      .nullable()
      .describe('Names of souls, or "*" for any. Null refuses spawn_agent.'),
    network: z.boolean(),
    tool_policy: z
      .record(z.string(), ToolRule)
      .describe('By the names of tools, in which * is any text.'),
    dangerous_commands: ToolRule,
    workspace: z.enum(['shared', 'per_user']),
    gates: z.array(Gate),
    vault_paths: z.array(Text),
    soul_keys: z.array(Text),
    skills: z.array(Text),
  })
  .meta({ id: 'SoulDefinition' });
export type SoulDefinition = z.infer<typeof SoulDefinition>;
