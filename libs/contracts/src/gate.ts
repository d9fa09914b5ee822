import { z } from 'zod';
import { Reference, Text } from './fields.ts';

const consequences = {
  max_retries: z
    .int()
    .min(0)
    .max(20)
    .default(2)
    .describe('How often a failure returns the work to its agent before the task is blocked.'),
  block_on_failure: z
    .boolean()
    .default(true)
    .describe('When false, a failure is shown to the reviewer and holds nothing up.'),
};

export const CommandGate = z.object({
  type: z.literal('command'),
  command: Text.max(10_000).describe('Runs in the workspace; exit code 0 passes.'),
  ...consequences,
  timeout_ms: z.int().positive().optional(),
});

export const AgentGate = z.object({
  type: z.literal('agent'),
  agent: Reference.toLowerCase().describe('A hosted agent, which approves or rejects the work.'),
  criteria: Text.max(10_000).optional(),
  ...consequences,
});

export const Gate = z.discriminatedUnion('type', [CommandGate, AgentGate], {
  error: 'a gate has the type "command" or "agent"',
});
export type Gate = z.infer<typeof Gate>;
