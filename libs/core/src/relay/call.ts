import { clip, JsonObject, RookeryError } from '@rookery/contracts';
import type { Platform } from '@rookery/platform';
import type { z } from 'zod';
import { actAs } from '../external/act-as.ts';
import { admit, auditRefusal, explain, invoke } from '../operations/invoke.ts';
import type { AgentToken, ExternalAgent } from '../operations/principal.ts';
import { reader, transact } from '../operations/transaction.ts';
import type { Waiters } from '../operations/waiters.ts';
import { RELAY_TOOLS } from './catalogue.ts';
import type { RelayTool } from './tool.ts';

const BY_NAME = new Map(RELAY_TOOLS.map((tool) => [tool.operation.name, tool]));

type Arguments = Record<string, unknown>;

/** A token, with the project and the agent that its URL names. */
export interface RelayClient {
  platform: Platform;
  waiters: Waiters;
  token: AgentToken;
  project?: string;
  agent?: string;
}

export async function callRelayTool(
  client: RelayClient,
  name: string,
  args: Arguments,
): Promise<unknown> {
  const tool = BY_NAME.get(name);
  if (!tool) throw new RookeryError('not_found', `There is no tool "${clip(name, 100)}".`);
  const { as, project, ...input } = tidied(tool, args);
  const principal = await identify(client, tool, {
    as: tool.actor === 'name' ? input.name : as,
    project,
  });
  const { platform, waiters } = client;
  const run = ({ operation }: RelayTool, input: unknown): Promise<unknown> =>
    invoke(platform, waiters, { operation, principal, input });
  if (!tool.each) return run(tool, input);

  const { tasks } = admit(platform, tool.operation, principal, input) as { tasks: unknown[] };
  const done: unknown[] = [];
  const errors: string[] = [];
  for (const [index, task] of tasks.entries()) {
    const item = JsonObject.safeParse(task).data ?? {};
    try {
      const output = (await run(tool.each.tool, tidied(tool.each.tool, item))) as Arguments;
      const { id, title, status } = (output.task ?? output) as Arguments;
      done.push({ id, title, status });
    } catch (error) {
      if (!(error instanceof RookeryError)) throw error;
      errors.push(`Item ${index + 1}: ${error.message}`);
    }
  }
  return { [tool.each.listedAs]: done, errors, total: tasks.length };
}

/** Clients write null or "" for an argument that they leave out. A text that may be empty keeps it. */
function tidied({ aliases = {}, operation }: RelayTool, args: Arguments): Arguments {
  const given = Object.entries(args).filter(([key, value]) => {
    if (value !== '') return value !== null;
    const field =
      Object.hasOwn(operation.input.shape, key) && (operation.input.shape[key] as z.ZodType);
    return field && field.safeParse('').success;
  });
  return Object.fromEntries(
    given.map(([key, value]) => [Object.hasOwn(aliases, key) ? aliases[key] : key, value]),
  ) as Arguments;
}

async function identify(
  client: RelayClient,
  tool: RelayTool,
  given: Arguments,
): Promise<ExternalAgent> {
  const { platform, token } = client;
  const { actor, purpose, operation } = tool;
  if (actor === 'name' && given.as === undefined)
    throw new RookeryError('invalid_input', 'name: is required');
  const as = given.as ?? client.agent ?? (actor === 'any' ? token.agents[0] : undefined);
  const ctx = { ...reader(platform, token.tenant_id), principal: token };
  try {
    return await actAs(ctx, { as, project: given.project ?? client.project }, purpose);
  } catch (error) {
    if (error instanceof RookeryError && error.code === 'forbidden') {
      await transact(platform, token.tenant_id, (tx) =>
        Promise.resolve(auditRefusal(tx, operation.name, token)),
      );
    }
    throw explain(error);
  }
}
