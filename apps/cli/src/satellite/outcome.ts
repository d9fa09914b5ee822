import type { ClaudeOutput } from '@rookery/tool-runner/claude-output';
import { SERVER_NAME } from '../outside/client-config.ts';
import type { Exit } from './claude-process.ts';

/** `completed` and `limited` had their chance at the work. After the others it is tried again. */
export interface Outcome {
  kind: 'completed' | 'limited' | 'interrupted' | 'failed';
  text: string;
}

export const STATUS = {
  completed: 'completed',
  limited: 'failed',
  failed: 'failed',
  interrupted: 'cancelled',
} as const;

export const STOPPED: Outcome = { kind: 'interrupted', text: 'The satellite was stopped.' };
export const PAUSED: Outcome = { kind: 'interrupted', text: 'A person paused the agent.' };
export const CUT_OFF: Outcome = {
  kind: 'failed',
  text: 'Rookery was away meanwhile, so work may be left.',
};

export function limitedTo(limit: string): Outcome {
  return { kind: 'limited', text: `It reached its limit of ${limit}.` };
}

export function withoutTools(status: string): Outcome {
  const text =
    `Claude Code has no connection to /mcp (${status}). Check that this machine reaches it at ` +
    `ROOKERY_URL, and that Claude Code's settings allow the server "${SERVER_NAME}".`;
  return { kind: 'failed', text };
}

/** Of a run that ended by itself. */
export function outcomeOf({ end }: ClaudeOutput, { code, signal, stderr }: Exit): Outcome {
  if (end && !end.failed && code === 0) return { kind: 'completed', text: end.text };
  const how = signal ? `by ${signal}` : `with the exit code ${code}`;
  const text = (end?.failed && end.text) || `Claude Code ended ${how}. ${stderr}`.trim();
  return { kind: 'failed', text };
}
