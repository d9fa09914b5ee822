import { parseInput, RookeryError } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import { isOutage, isUniqueViolation } from '@rookery/platform/database';
import { checkInput } from './check-input.ts';
import { once } from './idempotency.ts';
import type { Operation, Waiting } from './operation.ts';
import type { ExternalAgent, Principal, TokenHolder } from './principal.ts';
import { announceList, reader, transact, type AuditRecord, type Tx } from './transaction.ts';
import type { Waiters } from './waiters.ts';

type Input = Record<string, unknown>;

export interface Invocation {
  operation: Operation;
  principal: TokenHolder | ExternalAgent;
  input: unknown;
  idempotencyKey?: string;
}

/** The one way from a token to an operation: access, validation, transaction, audit, errors. */
export async function invoke(
  platform: Platform,
  waiters: Waiters,
  { operation, principal, input: given, idempotencyKey }: Invocation,
): Promise<unknown> {
  const ctx: Waiting = {
    ...reader(platform, principal.tenant_id),
    principal,
    waitFor: (id, ms, look) => waiters.waitFor(id, ms, look),
  };
  try {
    const input = admit(platform, operation, principal, given);
    await operation.before?.(input, ctx);
    if (!operation.writes) return operation.output.parse(await operation.run(input, ctx));

    const prepared = await operation.prepare?.(input, ctx);
    const output = await transact(platform, principal.tenant_id, (tx) => {
      const run = (): Promise<unknown> => runIn(tx, operation, principal, input, prepared);
      if (idempotencyKey === undefined) return run();
      return once(tx, { principal, key: idempotencyKey, request: [operation.name, input] }, run);
    });
    return operation.after ? await operation.after(output, input, ctx) : output;
  } catch (error) {
    if (error instanceof RookeryError && error.code === 'forbidden') {
      await transact(platform, principal.tenant_id, (tx) =>
        Promise.resolve(auditRefusal(tx, operation.name, principal)),
      );
    }
    throw explain(error);
  }
}

/** Checks who calls, then what with. Returns the parsed input. */
export function admit(
  { config }: Platform,
  operation: Operation,
  principal: Principal,
  input: unknown,
): Input {
  if (!operation.access.allows(principal)) {
    throw new RookeryError('forbidden', `${operation.name} is for ${operation.access.who}.`);
  }
  checkInput(input, config.ROOKERY_MAX_NESTING);
  return parseInput(operation.input, input);
}

/** Runs an admitted call inside a transaction that the caller owns. */
export async function runIn(
  tx: Tx,
  operation: Operation,
  principal: Principal,
  input: Input,
  prepared?: unknown,
): Promise<unknown> {
  const output = operation.output.parse(await operation.run(input, { ...tx, principal }, prepared));
  if (operation.writes) {
    const target = [output, input]
      .flatMap((record) => TARGET_FIELDS.map((field) => (record as Input)[field]))
      .find((value) => typeof value === 'string');
    if (operation.changes) announceList(tx, operation.changes);
    const details = operation.audit?.(input, output);
    tx.audit({
      ...actorOf(principal),
      operation: operation.name,
      outcome: 'done',
      target,
      details,
    });
  }
  return output;
}

const TARGET_FIELDS = ['id', 'task_id', 'epic_id', 'agent_id', 'turn_id', 'message_id'];

export function auditRefusal(tx: Tx, operation: string, principal: Principal): void {
  tx.audit({ ...actorOf(principal), operation, outcome: 'refused' });
}

function actorOf(principal: Principal): Pick<AuditRecord, 'actor_kind' | 'actor_id' | 'actor'> {
  const token = principal.kind === 'agent' && principal.token;
  const actor = token ? `${principal.name} (token ${token.name})` : principal.name;
  return { actor_kind: principal.kind, actor_id: principal.id, actor };
}

/** Turns what the database may rightly say into an error for the caller. */
export function explain(error: unknown): unknown {
  if (error instanceof RookeryError) return error;
  if (isUniqueViolation(error)) {
    return new RookeryError('conflict', 'Another request made the same thing at the same moment.');
  }
  if (isOutage(error)) {
    return new RookeryError(
      'unavailable',
      'The database does not answer. Try again, with an Idempotency-Key if this is a POST.',
    );
  }
  return error;
}
