import { RookeryError, type ErrorCode, type ToolResult } from '@rookery/contracts';
import type { Stop } from '../calls/verdicts.ts';
import { toolResult } from '../tools/tool.ts';

export interface Failure {
  code: ErrorCode | Stop;
  message: string;
}

/** A request that was ended early. Its codes are those of a command that was. */
export class Stopped extends Error {
  readonly code: Stop;

  constructor(code: Stop, message: string) {
    super(message);
    this.code = code;
  }
}

export function stopOf(signal: AbortSignal): Stopped {
  return signal.reason === 'shutdown'
    ? new Stopped('shutdown', 'The call was ended because the tool-runner shut down.')
    : new Stopped('cancelled', 'The call was cancelled.');
}

export function throwIfStopped(signal: AbortSignal): void {
  if (signal.aborted) throw stopOf(signal);
}

/** Throws any error that is not meant for the model. */
export function failureOf(error: unknown): Failure {
  if (error instanceof RookeryError || error instanceof Stopped) {
    return { code: error.code, message: error.message };
  }
  throw error;
}

/** Returned, never thrown: it may quote a server, and only a result is marked as untrusted. */
export function failedResult({ code, message }: Failure, more: object = {}): ToolResult {
  return { ...toolResult({ error: { code, message }, ...more }), is_error: true };
}
