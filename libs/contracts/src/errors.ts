import { z } from 'zod';
import { clip } from './text.ts';

/** Every error code, with the HTTP status that carries it. */
export const ERROR_STATUS = {
  /** The input has the wrong shape. */
  invalid_input: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  /** The input is fine, but the record's present state does not allow it. */
  conflict: 409,
  too_large: 413,
  /** The input has the right shape and makes no sense, such as a dependency cycle. */
  unprocessable: 422,
  rate_limited: 429,
  internal: 500,
  /** A store or another service does not answer. Trying again may help. */
  unavailable: 503,

  // Of petitions alone.
  incomplete_petition: 422,
  invalid_file: 400,
  not_pending: 400,
  reason_required: 422,
  /** `details.cause` says whether it is `missing` or `outdated`. */
  before_text_not_found: 409,
  before_text_ambiguous: 409,
} as const;

export type ErrorCode = keyof typeof ERROR_STATUS;

export const ErrorBody = z
  .object({
    error: z.object({
      code: z.enum(Object.keys(ERROR_STATUS) as [ErrorCode]),
      message: z.string(),
      details: z.record(z.string(), z.unknown()).optional(),
    }),
  })
  .meta({ id: 'ErrorBody' });
export type ErrorBody = z.infer<typeof ErrorBody>;

/** An error whose message is meant for the caller: the thing, the cause and the way out. */
export class RookeryError extends Error {
  override readonly name = 'RookeryError';
  readonly code: ErrorCode;
  readonly details: Record<string, unknown> | undefined;

  constructor(code: ErrorCode, message: string, details?: Record<string, unknown>) {
    super(message);
    this.code = code;
    this.details = details;
  }

  toBody(): ErrorBody {
    return { error: { code: this.code, message: this.message, details: this.details } };
  }
}

export function messageOf(error: unknown): string {
  // Node reports a refused connection to a host with two addresses with an empty message.
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** Parses input, or throws an error that names each field at fault. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;

  // A custom error map slows every parse, so only a failed one is repeated with it.
  const { error = parsed.error } = schema.safeParse(input, {
    error: (issue) => (issue.input === undefined ? 'is required' : undefined),
  });
  const issues = error.issues.slice(0, 20).map(({ path, message }) => ({
    field: clip(path.join('.'), 200),
    message: clip(message, 300),
  }));
  const summary = issues.map(({ field, message }) => (field ? `${field}: ${message}` : message));
  throw new RookeryError('invalid_input', summary.join('; '), { issues });
}
