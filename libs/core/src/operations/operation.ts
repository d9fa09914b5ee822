import type { ListName } from '@rookery/contracts';
import type { z } from 'zod';
import type { Access } from './access.ts';
import type { Principal } from './principal.ts';
import type { Reader, Tx } from './transaction.ts';

export type Query<Caller extends Principal = Principal> = Reader & { principal: Caller };
export type Command<Caller extends Principal = Principal> = Tx & { principal: Caller };

/** For the phases outside the transaction, which may wait without holding a connection. */
export type Waiting<Caller extends Principal = Principal> = Query<Caller> & {
  /** Asks `look` whenever the record `id` may have settled, until it answers or time is up. */
  waitFor<T>(id: string, ms: number, look: () => Promise<T | undefined>): Promise<T | undefined>;
};

export type Route = `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;

interface Definition<Caller extends Principal, In extends z.ZodObject, Out extends z.ZodType> {
  /** In snake_case. It is also the name of the agent tool, and in camelCase of the client's method. */
  name: string;
  summary: string;
  access: Access<Caller>;
  /** Under `/api`. `:name` and `*name` are input fields; the rest is the query or the body. */
  route?: Route;
  input: In;
  output: Out;
  /** The tool that this is another name for. A model may call both, and is offered only that. */
  same_as?: string;
  /** A shorter form of the output for a model, which pays for every field on every later call. */
  forModel?(output: z.output<Out>): unknown;
  /** Runs first, outside the transaction, when a token calls: for waiting and outside effects. */
  before?(input: z.output<In>, ctx: Waiting<Caller>): Promise<unknown>;
  /** The route's body, or its answer, is raw bytes: the field `content`. */
  bytes?: 'request' | 'response';
  /** The HTTP status of a success, where it is not always 200. */
  status?: 201 | ((output: z.output<Out>) => 200 | 202);
}

export interface QueryDefinition<
  Caller extends Principal,
  In extends z.ZodObject,
  Out extends z.ZodType,
> extends Definition<Caller, In, Out> {
  run(input: z.output<In>, ctx: Query<Caller>): Promise<z.input<Out>>;
}

export interface CommandDefinition<
  Caller extends Principal,
  In extends z.ZodObject,
  Out extends z.ZodType,
  Prepared = unknown,
> extends Definition<Caller, In, Out> {
  /** Tells live views to read this list again, where the change has no event of its own. */
  changes?: ListName;
  /** Runs first, outside the transaction, when a hosted agent calls: for asking another service. */
  verify?(input: z.output<In>, ctx: Query<Caller>): Promise<unknown>;
  /** Like `before`, which it follows, for slow work whose result `run` needs. */
  prepare?(input: z.output<In>, ctx: Waiting<Caller>): Promise<Prepared>;
  run(input: z.output<In>, ctx: Command<Caller>, prepared: Prepared): Promise<z.input<Out>>;
  /** Runs after the commit, when a token calls, and may wait for a fuller answer. */
  after?(output: z.output<Out>, input: z.output<In>, ctx: Waiting<Caller>): Promise<z.output<Out>>;
  /** A task whose end the calling turn must wait for. The call is made again then. */
  waitsFor?(output: z.output<Out>): string | undefined;
  /** What the audit log keeps beside who did what. Never a secret or a private chat's text. */
  audit?(input: z.output<In>, output: z.output<Out>): Record<string, unknown>;
}

export type Operation =
  | ({ writes: false } & QueryDefinition<Principal, z.ZodObject, z.ZodType>)
  | ({ writes: true } & CommandDefinition<Principal, z.ZodObject, z.ZodType>);

/** An operation that changes something. It runs in one transaction and is audited. */
export function defineOperation<
  Caller extends Principal,
  In extends z.ZodObject,
  Out extends z.ZodType,
  Prepared,
>(definition: CommandDefinition<Caller, In, Out, Prepared>): Operation {
  return { ...definition, writes: true } as Operation;
}

/** An operation that only reads. */
export function defineQuery<
  Caller extends Principal,
  In extends z.ZodObject,
  Out extends z.ZodType,
>(definition: QueryDefinition<Caller, In, Out>): Operation {
  return { ...definition, writes: false } as Operation;
}

export function isOperation(value: unknown): value is Operation {
  return typeof value === 'object' && value !== null && 'writes' in value && 'access' in value;
}
