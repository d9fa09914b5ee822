import { Json, parseInput } from '@rookery/contracts';
import { z } from 'zod';
import type { Purpose } from '../external/act-as.ts';
import { externalAgent } from '../operations/access.ts';
import { listOf } from '../operations/lists.ts';
import {
  defineOperation,
  defineQuery,
  type Command,
  type CommandDefinition,
  type Operation,
  type Query,
} from '../operations/operation.ts';
import type { ExternalAgent } from '../operations/principal.ts';

// The relay is what an MCP client sees: wrai.th's tools and result shapes, over Rookery's core.

export interface RelayTool {
  operation: Operation;
  /** Who it acts as: `as`, the argument `name`, or any agent of the token's, as the answer is the same. */
  actor: 'as' | 'name' | 'any';
  purpose: Purpose;
  /** Other spellings of its arguments. */
  aliases?: Record<string, string>;
  /** For a batch: the tool that each item of `tasks` goes to, in a transaction of its own. */
  each?: { tool: RelayTool; listedAs: string };
}

export type Reading = Query<ExternalAgent>;
export type Writing = Command<ExternalAgent>;

interface Definition<In extends z.ZodObject, Context> extends Partial<
  Pick<RelayTool, 'actor' | 'purpose' | 'aliases'>
> {
  name: string;
  summary: string;
  input: In;
  run(input: z.output<In>, ctx: Context): Promise<unknown>;
}

export function reading<In extends z.ZodObject>({
  actor = 'any',
  aliases,
  ...definition
}: Definition<In, Reading>): RelayTool {
  const operation = defineQuery({ ...definition, access: externalAgent, output: Json });
  return { operation, actor, aliases, purpose: 'read' };
}

export function writing<In extends z.ZodObject>({
  actor = 'as',
  purpose = 'write',
  aliases,
  ...definition
}: Definition<In, Writing> &
  Pick<
    CommandDefinition<ExternalAgent, In, typeof Json>,
    'before' | 'after' | 'changes'
  >): RelayTool {
  const operation = defineOperation({ ...definition, access: externalAgent, output: Json });
  return { operation, actor, aliases, purpose };
}

/** A tool of hosted agents that external ones have too, as it is. */
export function shared(hosted: Operation, summary = hosted.summary): RelayTool {
  return {
    operation: { ...hosted, summary, access: externalAgent },
    actor: 'as',
    purpose: hosted.writes ? 'write' : 'read',
  };
}

/** Runs a hosted agents' tool, for one here that only gives its result another shape. */
export async function through<Output>(
  hosted: Operation,
  input: object,
  ctx: Reading | Writing,
  output: z.ZodType<Output>,
): Promise<Output> {
  return output.parse(await hosted.run(parseInput(hosted.input, input), ctx as Writing, undefined));
}

/** A list as an array, as JSON text, or with commas. */
export function list<Item extends z.ZodType>(item: Item, max: number): z.ZodType<z.output<Item>[]> {
  return listOf(z.array(item).max(max));
}

/** More than the most is the most, since clients were written for a server with no limit. */
export function limit(usual: number, most = 200): z.ZodType<number> {
  return z.coerce
    .number()
    .int()
    .min(1)
    .overwrite((given) => Math.min(given, most))
    .default(usual);
}

const MAX_RESULT_BYTES = 256 * 1024;

/** As many as fit, and always the first, so that one large item cannot hide a list for ever. */
export function within<Item>(items: Item[], bytes = MAX_RESULT_BYTES): Item[] {
  let room = bytes;
  return items.filter(
    (item, index) => (room -= Buffer.byteLength(JSON.stringify(item)) + 1) >= 0 || index === 0,
  );
}

/** The usual shape of a list. `more` says that some did not fit. */
export function counted(noun: string, all: unknown[]): Record<string, unknown> {
  const items = within(all);
  return { count: items.length, [noun]: items, more: items.length < all.length || undefined };
}
