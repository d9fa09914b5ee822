import { parseInput, RookeryError, type ErrorCode } from '@rookery/contracts';
import { z } from 'zod';

export const PROTOCOL = 3;

/** Close codes. */
export const CLOSE = { restarting: 1012, unauthorized: 4401, timeout: 4408 };

export type RequestId = string | number;

const Id = z.union([z.string().max(200), z.number()]);

const Request = z.object({
  type: z.literal('req'),
  id: Id,
  method: z.string().max(100),
  params: z
    .record(z.string(), z.unknown())
    .nullish()
    .transform((params) => params ?? {}),
  idempotency_key: z.string().optional(),
});
export type Request = z.output<typeof Request>;

/** A broken frame is answered under its id, if it has one. */
export function readFrame(text: string): { id: RequestId | null; read(): Request } {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    value = undefined;
  }
  return {
    id: Id.safeParse((Object(value) as { id?: unknown }).id).data ?? null,
    read() {
      if (value !== undefined) return parseInput(Request, value);
      throw new RookeryError('invalid_input', 'A frame must be JSON.');
    },
  };
}

const CODES: Record<ErrorCode, string> = {
  invalid_input: 'INVALID_REQUEST',
  unauthorized: 'UNAUTHORIZED',
  forbidden: 'UNAUTHORIZED',
  not_found: 'NOT_FOUND',
  conflict: 'FAILED_PRECONDITION',
  unprocessable: 'FAILED_PRECONDITION',
  too_large: 'RESOURCE_EXHAUSTED',
  rate_limited: 'RESOURCE_EXHAUSTED',
  internal: 'INTERNAL',
  unavailable: 'UNAVAILABLE',
  incomplete_petition: 'INVALID_REQUEST',
  invalid_file: 'INVALID_REQUEST',
  reason_required: 'INVALID_REQUEST',
  not_pending: 'FAILED_PRECONDITION',
  before_text_not_found: 'FAILED_PRECONDITION',
  before_text_ambiguous: 'FAILED_PRECONDITION',
};

export function success(id: RequestId, payload: unknown): string {
  return JSON.stringify({ type: 'res', id, ok: true, payload });
}

export function failure(id: RequestId | null, { code, message, details }: RookeryError): string {
  const error = {
    code: CODES[code],
    message,
    details: { code, ...details },
    // Sending a message again would wake the agent again.
    retryable: (code === 'unavailable' || code === 'rate_limited') && !details?.turn_id,
    retryAfterMs: typeof details?.retry_after === 'number' ? details.retry_after * 1000 : undefined,
  };
  return JSON.stringify({ type: 'res', id, ok: false, error });
}

export function event(name: string, payload: object, seq?: number): string {
  return JSON.stringify({ type: 'event', event: name, payload, seq });
}
